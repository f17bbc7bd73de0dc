//! The commands other than `sort`, and what all commands share.

mod run;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use precollate_codegen::{Generator, Spec};
use run::{PROGRAM, answer, assert_says, folder, run, save};

#[test]
fn compare_answers_for_arguments_and_for_pairs() {
    assert_eq!(answer("compare --locale sv zebra äpple", ""), "<\n");
    assert_eq!(answer("compare --numeric -- -10 -9", ""), ">\n");
    assert_eq!(answer("compare", "a\tb\r\n\n\t\n  \nb\ta"), "<\n=\n>\n");
    assert_eq!(answer("compare --hex", "0061 0301\tU+00E1\nD800\t0061\n"), "=\n>\n");
}

#[test]
fn key_prints_the_runtimes_keys() {
    let collator = Spec::locale("sv").build_collator().unwrap();
    let lines = ["äpple", "", &"long".repeat(1000)];
    let mut expected = String::new();
    for line in lines {
        collator
            .write_key_to(line, |part| expected.extend(part.iter().map(|b| format!("{b:02X}"))));
        expected.push('\n');
    }
    assert_eq!(answer("key --locale sv", lines.join("\n")), expected);
}

#[test]
fn list_names_each_collation() {
    let list = answer("list locales", "");
    let rows: Vec<Vec<_>> = list.lines().map(|line| line.split_whitespace().collect()).collect();
    assert_eq!(rows.len(), 154);
    let start = "\
und                                  standard     Root
und-u-co-emoji                       emoji        Root
und-u-co-eor                         eor          Root
";
    assert!(list.starts_with(start), "{list}");
    let all = answer("list", "").split_whitespace().collect::<Vec<_>>().join(" ");
    for row in [" de standard German ", " it standard Italian ", " fr-CA standard French (Canada) "]
    {
        assert!(all.contains(row), "{row}");
    }
    assert!(rows.contains(&vec!["de-u-co-phonebk", "phonebook", "German"]));
}

#[test]
fn check_prints_every_problem() {
    save("check-good.txt", "&z < å\n");
    assert_eq!(answer("check check-good.txt", ""), "`check-good.txt` has no errors\n");
    save("check-bad.txt", "[strenght 2]\n&z < å < -\n");
    let run = run("check check-bad.txt", "");
    let expected = "\
error: unknown setting `strenght`
 --> check-bad.txt:1:2
  |
1 | [strenght 2]
  |  ^^^^^^^^
  |
  = help: did you mean `strength`?

error: expected a string, found `-`
 --> check-bad.txt:2:10
  |
2 | &z < å < -
  |          ^
  |
  = help: write `'-'` for the character itself
";
    assert_eq!((run.status, run.stderr.as_str()), (1, expected));
}

#[test]
fn a_mistake_in_the_rules_hides_no_other() {
    save("several.txt", "[reorder Gerk]\n[strenght 2]\n");
    for (flags, places) in [
        ("--keep [a", ["several.txt:1:10", "several.txt:2:2", "<keep>:1:1"]),
        ("--keep [a --allkeys absent", ["several.txt:2:2", "`absent`", "<keep>:1:1"]),
    ] {
        let said = run(&format!("sort --rules several.txt {flags}"), "").stderr;
        assert!(places.iter().all(|place| said.matches(place).count() == 1), "{said}");
    }
}

#[test]
fn check_reads_every_collation_of_a_file() {
    let collation =
        |name, rules| format!("<collation type='{name}'><cr>{rules}</cr></collation>\n");
    save("check.xml", collation("standard", "") + &collation("other", "[reorder Gerk]"));
    assert_says("check check.xml", "", 1, "check.xml:2:38");
    assert_eq!(run("check check.xml --type standard", "").status, 0);
    save("check-legacy.txt", b"&z < \xE5");
    assert_says("check check-legacy.txt", "", 1, "save it as UTF-8");
}

#[test]
fn generate_writes_source_and_sizes() {
    let printed = run("generate --locale sv --implicit-han --name SWEDISH", "");
    assert!(String::from_utf8_lossy(&printed.stdout).contains("SWEDISH"));
    let spec = Spec::locale("sv").keep("[:ASCII:]").optimize_for_size();
    let generated = Generator::new().add("COLLATION", spec).generate().unwrap();
    let total = generated.table_sizes().map(|(_, size)| size).sum();
    let lines = generated.table_sizes().chain([("total", total)]);
    let sizes: String = lines.map(|(table, size)| format!("{size:>9} bytes  {table}\n")).collect();
    let small = run("generate --locale sv --keep [:ASCII:] --optimize-for-size", "");
    assert!(total > 0 && small.stderr.ends_with(&sizes), "{}", small.stderr);
    assert_eq!(run("generate --locale sv --implicit-han --name SWEDISH -o sv.rs", "").status, 0);
    assert_says("generate --name 1st -o sv.rs", "", 2, "\"1st\" cannot be the name");
    assert!(std::fs::read(folder().join("sv.rs")).unwrap() == printed.stdout);
}

#[test]
fn generate_gives_other_locales_the_same_settings() {
    let spec = |tag| Spec::locale(tag).keep("[a-z]").numeric(true);
    let expected = Generator::new().add("A", spec("sv")).add("B", spec("cs")).generate().unwrap();
    let printed = run("generate --locale sv --name A --also B=cs --keep [a-z] --numeric", "");
    assert!(printed.stdout == expected.source().as_bytes(), "{}", printed.stderr);
}

/// `conformance/c/run` links the libraries and runs them.
#[test]
fn a_failure_to_generate_for_c_writes_nothing() {
    for (arguments, words) in [
        ("--name */x", "\"*/x\" cannot begin the names of C functions"),
        ("--name å", "cannot begin the names of C functions"),
        ("--name a --also a=cs", "two collations are named \"a\""),
        ("--also czech", "expected a name and a locale"),
        ("--mysql utf8mb4_bin --heading-letters A", "cannot be given headings"),
        ("--keep [a] --target thumb", "cannot build the library for `thumb`"),
    ] {
        assert_says(&format!("generate --c -o failed.h {arguments}"), "", 2, words);
        assert!(!folder().join("failed.h").exists() && !folder().join("libfailed.a").exists());
    }
    assert_says("generate --c -o failed.rs", "", 2, "is not a header");
}

#[test]
fn bad_usage_and_bad_input_exit_with_2() {
    save("usage.xml", "<charsets/>");
    for (arguments, input, words) in [
        ("", "", "Usage"),
        ("srot", "", "'sort'"),
        ("sort --locale sw3dish", "", "did you mean `sv`"),
        ("sort --mysql binary --rules x", "", "cannot be used with"),
        ("sort --strength 7", "", "possible values: 1, 2, 3, 4, identical"),
        ("sort --index-xml x", "", "--mysql"),
        ("sort --keep a-z", "", "expected a set"),
        ("sort missing.txt", "", "cannot read `missing.txt`"),
        ("sort .", "", "cannot read `.`"),
        ("check missing.txt", "", "cannot read `missing.txt`"),
        ("check --mariadb --type search usage.xml", "", "takes no `--type`"),
        ("compare alone", "", "give two strings"),
        ("compare", "a\tb\nc\n", "stdin:2:1"),
        ("key --hex", "0061 110000\n", "stdin:1:6"),
        ("key --bytes", "61\n", "needs a SQL collation"),
        ("like --escape ab", "a\ta\n", "more than one character"),
    ] {
        assert_says(arguments, input, 2, words);
    }
}

#[test]
fn help_has_examples_and_completions_have_flags() {
    for command in ["", "sort", "compare", "key", "like", "check", "generate", "list"] {
        assert!(answer(&format!("{command} --help"), "").contains("Example"), "{command}");
    }
    assert!(answer("completions bash", "").contains("--case-first"));
}

#[test]
fn the_sets_to_keep_in_the_help_draw_no_warning() {
    let help = answer("generate --help", "");
    let sets: Vec<_> = help.split('\'').filter(|quoted| quoted.starts_with("[\\u")).collect();
    assert_eq!(sets.len(), 2, "{help}");
    for set in sets {
        assert_eq!(answer(&format!("compare --locale cs --keep {set} ř s"), ""), "<\n");
    }
}

#[test]
fn lines_are_answered_as_they_come_and_a_closed_pipe_is_no_error() {
    let mut command = Command::new(PROGRAM);
    command.arg("compare").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut questions = child.stdin.take().unwrap();
    questions.write_all(b"a\tb\n").unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "<");
    while questions.write_all(b"a\tb\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_closed_pipe_does_not_change_the_answer_of_diff() {
    let mut command = Command::new(PROGRAM);
    command.args("diff --words - --mysql utf8mb4_bin -- --mysql utf8mb4_general_ci".split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(b"a\nB\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(1), &b""[..]));
}

/// The cap on the size of a file stands for a full disk.
#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let script =
        "rm -rf halfway; mkdir halfway; cd halfway; echo old >file.rs; ln -s file.rs link.rs
        trap '' XFSZ; ulimit -f 1
        for name in file.rs link.rs; do precollate generate --mysql utf8mb4_bin -o $name; done
        ls; cat link.rs";
    let run = run::shell(script);
    assert_eq!(run.stderr.matches("cannot write").count(), 2, "{}", run.stderr);
    assert_eq!(String::from_utf8(run.stdout).unwrap(), "file.rs\nlink.rs\nold\n");
}

#[cfg(unix)]
#[test]
fn the_manuals_transcripts_are_true() {
    let page = concat!(include_str!("../../docs/cli.md"), include_str!("../../docs/concepts.md"));
    // A checkout may have turned line feeds into CRLF.
    let page = page.replace("\r\n", "\n");
    let blocks = page.split("```").filter_map(|block| block.strip_prefix("console\n$ "));
    let transcripts: Vec<_> = blocks.flat_map(|block| block.split("\n$ ")).collect();
    assert!(transcripts.len() > 3);
    for transcript in transcripts {
        let (command, expected) = transcript.split_once('\n').unwrap_or((transcript, ""));
        let printed = String::from_utf8(run::shell(command).stdout).unwrap();
        assert_eq!(printed.trim_end(), expected.trim_end(), "{command}");
    }
}

#[test]
fn like_takes_a_locale() {
    assert_eq!(answer("like --strength 1", "Straße\t%SS_\nStraße\t%s_e\n"), "1\n0\n");
    assert_eq!(answer("like --escape €", "5%\t_€%\n55\t_€%\n"), "1\n0\n");
}
