//! `generate` destroys no input and leaves no half of an output. `conformance/c/run` and
//! `conformance/sqlite/run` use what it builds.

mod run;

use std::fs;

use run::{assert_says, folder, run, save};

const RULES: &str = "&z < a";

#[test]
fn an_input_is_never_overwritten() {
    for (input, arguments) in [
        ("own.txt", "--rules own.txt -o own.txt"),
        ("own.txt", "--rules ./own.txt -o ../tmp/own.txt"),
        ("own.txt", "--keep-file own.txt -o own.txt"),
        ("own.txt", "--rules own.txt --sqlite -o own.txt"),
        ("own.h", "--rules own.h --c -o own.h"),
        ("libmine.a", "--rules libmine.a --c -o mine.h"),
    ] {
        save(input, RULES);
        let arguments = format!("generate --keep [a-z] {arguments}");
        assert_says(&arguments, "", 2, "would overwrite the input");
        assert_eq!(fs::read_to_string(folder().join(input)).unwrap(), RULES, "{arguments}");
    }
}

#[test]
#[cfg(unix)]
fn an_input_is_not_overwritten_through_a_link() {
    save("linked.txt", RULES);
    assert_eq!(run::shell("ln -sf linked.txt link.rs").status, 0);
    for arguments in ["--rules linked.txt -o link.rs", "--rules link.rs -o linked.txt"] {
        assert_says(&format!("generate --keep [a-z] {arguments}"), "", 2, "would overwrite");
    }
}

#[test]
fn an_output_without_a_place_is_refused_and_changes_nothing() {
    let project = folder().join("half");
    let _ = fs::remove_dir_all(&project);
    for name in ["sv.h", "libcs.a"] {
        fs::create_dir_all(project.join(name)).unwrap();
    }
    let old = ["half/libsv.a", "half/cs.h"];
    old.iter().for_each(|name| save(name, "old"));
    for (arguments, words) in [
        ("--c -o half/sv.h", "cannot write `half/sv.h`: it is a folder"),
        ("--c -o half/cs.h", "cannot write `half/libcs.a`: it is a folder"),
        ("-o half", "it is a folder"),
        ("-o half/none/sv.rs", "there is no folder `half/none`"),
        ("--c -o half/none/sv.h", "there is no folder `half/none`"),
        ("--sqlite -o half/cs.h/deeper/sv.so", "`half/cs.h` is not a folder"),
    ] {
        assert_says(&format!("generate --keep [a] {arguments}"), "", 2, words);
        assert_eq!(old.map(|name| fs::read(folder().join(name)).unwrap()), [b"old"; 2]);
        assert_eq!(fs::read_dir(&project).unwrap().count(), 4);
    }
}

#[test]
fn what_sqlite_cannot_take_is_refused() {
    let long = format!("--name {}", "a".repeat(244));
    for (arguments, words) in [
        ("--name sv-SE", "\"sv-SE\" cannot begin the names of SQL functions"),
        ("--name NoCase --keep [a]", "one of SQLite's own collations"),
        ("--name sv --also SV=sv --keep [a]", "since SQLite ignores case"),
        (&long, "longer than the limit of 243"),
        ("--mysql latin1_swedish_ci", "cannot hold text in the character set `latin1`"),
        ("--c", "cannot be used with"),
    ] {
        assert_says(&format!("generate --sqlite -o refused.so {arguments}"), "", 2, words);
        assert!(!folder().join("refused.so").exists());
    }
    assert_eq!(run("generate --sqlite", "").status, 2);
}

#[test]
fn tables_can_be_put_in_a_section() {
    let command = "generate --mysql latin1_swedish_ci --link-section";
    let source = String::from_utf8(run(&format!("{command} .qspi"), "").stdout).unwrap();
    assert!(source.contains(r#"link_section = ".qspi""#), "{source}");
    assert_says(&format!("{command} .qspi --c -o qspi.h"), "", 2, "cannot be used with");
}

#[test]
fn a_library_that_would_search_for_whole_words_is_refused_with_a_remedy() {
    save("words.txt", "[match-boundaries whole-word] &b < a");
    for output in ["--c -o words.h", "--sqlite -o words.so"] {
        let command = format!("generate --rules words.txt --keep [a] {output}");
        assert_says(&command, "", 2, "add `--rule-text '[match-boundaries none]'`");
    }
}

#[test]
fn source_can_have_all_that_a_build_script_gives() {
    let source = |arguments: &str| {
        let run = run(&format!("generate {arguments}"), "");
        assert_eq!(run.status, 0, "{}", run.stderr);
        String::from_utf8(run.stdout).unwrap()
    };
    let greek = "--locale el --name EL --also BG=bg --keep [a-zα-ωа-я] --optimize-for-size";
    let own = source(&format!("{greek} --headings --runtime-crate my-runtime --lookup Languages"));
    assert!(own.contains("pub static BG_HEADINGS: ::my_runtime::Headings"));
    assert!(own.contains("pub struct Languages") && !own.contains(r#""Q""#));
    assert_eq!(source(&format!("{greek} --latin-headings")).matches(r#""Q""#).count(), 2);

    let sql = source("--mysql latin1_swedish_ci --also GERMAN=latin1_german2_ci");
    assert!(sql.contains("GERMAN: ::precollate_runtime::SqlCollation"));
    assert_says("generate --mysql latin1_bin --also SV=sv", "", 2, "sv");
    assert_says("generate --mysql latin1_bin --headings", "", 2, "headings");
}
