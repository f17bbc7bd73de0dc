//! The command under a glibc locale. The orders are those that `codegen/tests/glibc` has from `strcoll`.

mod run;

use run::{answer, assert_says, folder, run, save};

/// The flags for one of the generator's test locales, from a copy that the command can name.
fn glibc(test: &str, locale: &str) -> String {
    std::fs::create_dir_all(folder().join(test)).unwrap();
    save(&format!("{test}/base"), include_str!("../../codegen/tests/glibc/locales/base"));
    save(&format!("{test}/xx_XX"), include_str!("../../codegen/tests/glibc/locales/xx_XX"));
    format!("--glibc {locale} --glibc-locales {test}")
}

#[test]
fn sort_compare_and_key_take_a_locale() {
    let flags = glibc("glibc-sort", "xx_XX.UTF-8");
    assert_eq!(answer(&format!("sort {flags}"), "æ\nch\nz\nh\nA\na\n"), "a\nA\nh\nch\nz\næ\n");
    assert_eq!(answer(&format!("compare {flags}"), "ch\tz\nax\tay\n"), "<\n=\n");
    assert_eq!(answer(&format!("key {flags}"), "a\n"), "050102010201020901\n");
}

#[test]
fn ill_formed_bytes_weigh_as_glibc_weighs_them() {
    let flags = glibc("glibc-bytes", "base");
    assert_eq!(run(&format!("compare {flags}"), b"a\xFF\tab\n").stdout, b"=\n");
    assert_eq!(answer(&format!("compare {flags} --bytes 61FF 6162"), ""), "=\n");
    assert_says(&format!("key {flags} --hex"), "D800\n", 2, "takes no surrogates");
}

#[test]
fn explain_names_the_line_of_each_element_and_what_decides() {
    let flags = glibc("glibc-explain", "xx_XX");
    let explain = |texts: &str| answer(&format!("explain {flags} {texts}"), "");
    assert!(explain("ch").contains("xx_XX:15: <c-h> <after-h>;<BASE>;<MIN>;IGNORE"));
    assert!(
        explain("chа ha")
            .ends_with("A > B by the level 1 weights: 0902 at 1 in A against 08 at 1 in B\n")
    );
    let by_position =
        "A > B by the level 4 weights: 1 ignored before 2 in A against 0 ignored before 1 in B\n";
    assert!(explain("-- æ- -æ").ends_with(by_position));
}

#[test]
fn diff_compares_a_locale_with_any_other_order() {
    let (old, new) = (glibc("glibc-diff", "base"), glibc("glibc-diff", "xx_XX"));
    save("glibc-words.txt", "a\nch\ne\nh\nz\n");
    for new in [new.as_str(), "--locale cs"] {
        let diff = run(&format!("diff --words glibc-words.txt {old} -- {new}"), "");
        let moves = "\"ch\": was after \"a\", is after \"h\"\n1 of 5 different lines move\n";
        assert!(diff.status == 1 && diff.stdout.starts_with(moves.as_bytes()), "{new}");
    }
    assert!(answer(&format!("diff {old} -- {old}"), "").starts_with("the keys are the same"));
}

#[test]
fn diff_calls_nothing_safe_under_a_release_that_was_never_run() {
    let flags = glibc("glibc-unverified", "base");
    let unverified = format!("{flags} --glibc-version 2.23");
    assert_eq!(run(&format!("diff {unverified} -- {unverified}"), "").status, 1);
    for question in ["--words -", "--words - --collisions", "--words - --json"] {
        let diff = |old: &str, new: &str| {
            let sides = format!("{flags} --glibc-version {old} -- {flags} --glibc-version {new}");
            run(&format!("diff {question} {sides}"), "a\nb\n")
        };
        assert_eq!(diff("2.17", "2.17").status, 0, "{question}");
        for run in [diff("2.23", "2.17"), diff("2.17", "2.23")] {
            let printed = String::from_utf8(run.stdout).unwrap();
            let says_so = printed.contains("no proof") || printed.contains("\"verified\": false");
            assert!(run.status == 1 && says_so, "{question}: {printed}");
        }
    }
}

#[test]
fn system_is_the_users_locale() {
    let flags = glibc("glibc-system", "system");
    for (locale, sorted) in [("xx_XX.UTF-8", "h\nch\n"), ("C", "ch\nh\n")] {
        let mut command = std::process::Command::new(run::PROGRAM);
        command.arg("sort").args(flags.split(' ')).env_remove("LC_ALL");
        let run = run::finish(command.env("LC_COLLATE", locale).env("LANG", "base"), b"h\nch\n");
        assert_eq!(run.stdout, sorted.as_bytes(), "{}", run.stderr);
    }
}

#[test]
fn check_and_generate_take_a_locale() {
    let flags = glibc("glibc-check", "xx_XX");
    assert_eq!(answer("check glibc-check/xx_XX", ""), "`glibc-check/xx_XX` has no errors\n");
    save(
        "glibc-check/bad",
        "LC_COLLATE\ncopy \"base\"\nreorder-after <Q>\nreorder-end\nEND LC_COLLATE\n",
    );
    save("glibc-here.txt", "");
    assert_says("sort --glibc glibc-here.txt", "", 2, "write `./glibc-here.txt`");
    assert_says("check glibc-check/bad", "", 1, "bad:3:1");
    let source = String::from_utf8(run(&format!("generate {flags} --name XX"), "").stdout).unwrap();
    assert!(source.contains("pub static XX: ::precollate_runtime::GlibcCollation"));
    assert_says(&format!("sort {flags} --numeric"), "", 2, "cannot be given numeric ordering");
    assert_says(&format!("find {flags}"), "", 2, "needs a locale or rules");
}

#[test]
fn a_long_diff_begins_with_what_it_means_for_everyday_text() {
    let diff = run(&format!("diff {} -- --locale sv", glibc("glibc-summary", "base")), "");
    let text = String::from_utf8(diff.stdout).unwrap();
    assert!(diff.status == 1 && text.starts_with("Among printable ASCII and a few short words:\n"));
    assert!(text.contains("\n  Greek: ") && text.contains("more, which --all lists\n"), "{text}");
}

#[test]
fn a_version_chooses_how_texts_are_compared() {
    let flags = glibc("glibc-version", "base");
    let old = format!("{flags} --glibc-version 2.17");
    assert_eq!(answer(&format!("sort {flags}"), "a-\n-a\n"), "-a\na-\n");
    assert_eq!(answer(&format!("sort {old}"), "-a\na-\n"), "a-\n-a\n");
    let stray = "the end of A against 03 at 2 in B (read from a later level)\n";
    assert!(answer(&format!("explain {old} -- A- -A"), "").ends_with(stray));
    assert_says(&format!("sort {flags} --glibc-version 2.27"), "", 0, "2.27 could not be run");
}
