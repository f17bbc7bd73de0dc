//! `precollate diff --words`: what a change of collation does to a table's own rows.
//!
//! `conformance/upgrades` asks real servers the same questions.

mod run;

use run::{assert_says, run};
use serde_json::{Value, json};

const TO_0900: &str = "--mysql utf8mb4_general_ci -- --mysql utf8mb4_0900_ai_ci";
const TO_LATIN1: &str = "--mysql utf8mb4_general_ci -- --mysql latin1_swedish_ci";
/// MySQL's manual has `ß` equal to `s` in the first of [`TO_0900`], and to `ss` in the second.
const GERMAN: &str = "Buße\nBusens\nBüßerhemden\nBüßerhemdes\nBusse\n";

fn audit(flags: &str, collations: &str, lines: &str) -> (i32, String) {
    let run = run(&format!("diff --words - {flags} {collations}"), lines);
    assert_eq!(run.stderr, "", "{flags}");
    (run.status, String::from_utf8(run.stdout).unwrap())
}

fn report(flags: &str, collations: &str, lines: &str) -> Value {
    let (status, printed) = audit(&format!("--json {flags}"), collations, lines);
    let report: Value = serde_json::from_str(&printed).expect(&printed);
    assert_eq!(status, i32::from(report["safe"] == false));
    report
}

/// The line numbers of each group that collides.
fn groups(flags: &str, collations: &str, lines: &str) -> Value {
    let numbers = |group: &Value| -> Value {
        group.as_array().unwrap().iter().map(|row| row["line"].clone()).collect()
    };
    let [alone, among_moves] = ["--collisions", ""].map(|question| -> Value {
        let report = report(&format!("{question} {flags}"), collations, lines);
        report["collisions"].as_array().unwrap().iter().map(numbers).collect()
    });
    assert_eq!(alone, among_moves);
    alone
}

#[test]
fn values_that_become_equal_are_named_with_their_lines() {
    let expected = "\"Buße\" (line 1), \"Busse\" (line 5) become equal\n\
                    2 of 5 lines collide, in 1 group\n";
    assert_eq!(audit("--collisions", TO_0900, GERMAN), (1, expected.to_owned()));
    let (status, printed) = audit("--all", TO_0900, GERMAN);
    assert!(status == 1 && printed.contains(expected), "{printed}");
    let (_, printed) = audit("--collisions", TO_0900, "ab\na\u{200B}b\n");
    assert!(printed.starts_with(r#""ab" (line 1), "a\u{200b}b" (line 2)"#), "{printed}");
}

#[test]
fn only_what_was_not_equal_before_collides() {
    for (lines, expected) in [
        ("a\nA\na\ná\n", json!([])),
        ("a\na \n", json!([])),
        ("ss\nx\nß\nSS\nss\n", json!([[1, 3, 4, 5]])),
        ("ß\næ\nss\nae\n", json!([[1, 3], [2, 4]])),
    ] {
        assert_eq!(groups("", TO_0900, lines), expected, "{lines}");
    }
    // These move, but no unique index minds that.
    let none = (0, "0 of 2 lines collide\n".to_owned());
    assert_eq!(audit("--collisions", TO_0900, "Buße\nBusens\n"), none);
    assert_eq!(audit("", TO_0900, "Buße\nBusens\n").0, 1);
}

#[test]
fn a_value_that_cannot_be_stored_is_never_safe() {
    let named = "\"Łukasz\" (line 2): the new character set, latin1, lacks \"Ł\" (U+0141)\n";
    for flags in ["", "--collisions"] {
        let (status, printed) = audit(flags, TO_LATIN1, "Müller\nŁukasz\n");
        assert!(status == 1 && printed.contains(named), "{printed}");
    }
    let lost = report("", "--mysql utf8mb3_bin -- --mysql utf8mb4_bin", "a😀\n");
    let row =
        json!({"line": 1, "value": "a😀", "character": "😀", "charset": "utf8mb3", "side": "old"});
    assert_eq!((&lost["lost"], &lost["safe"]), (&json!([row]), &json!(false)));
}

#[test]
fn a_key_of_several_columns_collides_only_in_all() {
    let table = "id;shop;name\n1;a;Buße\n2;b;Busse\n3;a;\"x\ny\"\n4;A;\"Busse\"\n5;aB;usse\n";
    for (flags, expected) in [
        ("-k2,3", json!([[2, 6]])),
        ("-k3,3 -k2,2", json!([[2, 6]])),
        ("-k3", json!([[2, 3, 6]])),
        ("", json!([])),
    ] {
        assert_eq!(groups(&format!("--csv --header {flags}"), TO_0900, table), expected, "{flags}");
    }
    assert_eq!(groups(r"-t \t", TO_0900, "s\tsa\nss\ta\nß\ta\n"), json!([[2, 3]]));
    let (_, printed) = audit("--collisions --csv --header -k2,3", TO_0900, table);
    assert!(printed.starts_with(r#"("a", "Buße") (line 2), ("A", "Busse") (line 6) become"#));
}

#[test]
fn the_first_column_decides_the_order_of_rows() {
    let to_swedish = "--locale de -- --locale sv";
    assert_eq!(report("--csv", to_swedish, "a,ä\nb,z\n")["moved"], 0);
    assert_eq!(report("--csv", to_swedish, "a,ä\na,z\n")["moved"], 1);
}

#[test]
fn a_table_that_is_misread_is_not_called_safe() {
    for (flags, lines, words) in [
        ("--csv -k3", "1,ß\n2,ss\n", "no line has a field 3"),
        ("-k2", "1,ß\n2,ss\n", "`--csv`"),
        ("-t, -k2,2", "1,\"a\nß\"\n2,\"a\nss\"\n", "`--csv`"),
        ("--csv", "a\nb,c\n", "stdin:2:1"),
    ] {
        assert_says(&format!("diff --words - {flags} {TO_0900}"), lines, 2, words);
    }
    assert_says(&format!("diff --words - --collisions {TO_0900}"), "", 0, "nothing is checked");
    for flag in ["--collisions", "--csv", "-k1"] {
        assert_says(&format!("diff {flag} {TO_0900}"), "", 2, "--words");
    }
}

#[test]
fn ties_that_bytes_break_neither_move_nor_collide() {
    let (to_caseless, lines) = ("-- --strength 2", "a\nA\n");
    assert_eq!(groups("--case-first upper", to_caseless, lines), json!([[1, 2]]));
    assert_eq!(audit("--ties bytes --case-first upper", to_caseless, lines).0, 0);
    assert_eq!(report("--ties bytes", to_caseless, lines)["moved"], 1);
    assert_eq!(groups("--ties bytes", "-- --ties equal", "é\ne\u{301}\n"), json!([[1, 2]]));
    assert_eq!(
        run("diff --mysql ascii_general_ci -- --mysql ascii_general_ci --ties bytes", "").status,
        1
    );
}

#[test]
fn json_has_what_the_text_has() {
    let found = report("", "-- --locale cs", "hrad\n\"c\\\t\nchata\nhrad\n");
    let moved = json!({
        "rows": [{"line": 3, "value": "chata"}],
        "was": {"after": {"line": 2, "value": "\"c\\\t"}},
        "is": {"after": {"line": 1, "value": "hrad"}},
    });
    let either = json!({
        "rows": [{"line": 1, "value": "hrad"}],
        "was": {"after": {"line": 3, "value": "chata"}},
        "is": {"after": {"line": 2, "value": "\"c\\\t"}},
    });
    assert!([json!([moved]), json!([either])].contains(&found["moves"]), "{found}");
    assert_eq!((&found["rows"], &found["moved"]), (&json!(4), &json!(1)));

    let any_text = run("diff --json --mysql utf8mb3_unicode_ci -- --mysql utf8mb3_spanish_ci", "");
    let found: Value = serde_json::from_slice(&any_text.stdout).unwrap();
    assert_eq!(found["moves"][0]["rows"], json!([{"value": "Ñ"}, {"value": "ñ"}]));
    assert_eq!(found["moves"][0]["was"], json!({"equal_to": {"value": "N"}}));
    assert_ne!(found["fingerprints"]["old"], found["fingerprints"]["new"]);
}

#[test]
fn every_group_is_found_among_many_rows() {
    // Each thousandth number is there in both spellings, and the others in one.
    let mut lines: String =
        (0..60_000).map(|n| format!("straße {}\n", n * 7919 % 60_000)).collect();
    lines.extend((0..60).map(|n| format!("strasse {}\n", n * 1000 * 7919 % 60_000)));
    let expected: Value = (0..60).map(|n| json!([n * 1000 + 1, 60_001 + n])).collect();
    assert_eq!(groups("", TO_0900, &lines), expected);
    assert_eq!(audit("--collisions", TO_0900, &lines).1.lines().count(), 61);
    assert!(audit("", TO_0900, &lines).1.contains("and 20 more, which --all lists\n120 of 60060"));
}
