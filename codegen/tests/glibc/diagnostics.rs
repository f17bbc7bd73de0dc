//! What is refused, and how.

use precollate_codegen::Spec;

use crate::{LOCALES, saved, source, spec};

fn assert_refused(spec: &Spec, words: &[&str]) {
    let message = spec.build_glibc().unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{words:?} in:\n{message}");
}

#[test]
fn a_mistake_in_a_source_has_its_place_and_a_remedy() {
    let in_order = |lines: &str| format!("order_start forward|<U0061>|{lines}|order_end");
    let reordered =
        |lines: &str| format!("copy \"base\"|reorder-after <U0061>|{lines}|reorder-end");
    let cases = [
        ("reorder_after <U0061>".to_owned(), ":2:1", "did you mean `reorder-after`?"),
        ("copy \"bsae\"".to_owned(), ":2:1", "did you mean `base`?"),
        ("copy base".to_owned(), ":2:6", "in double quotes"),
        ("copy \"base".to_owned(), ":2:11", "to end the string"),
        ("collating-element <ch> \"ch\"".to_owned(), ":2:24", "expected `from`"),
        ("collating-element <x> from \"<MIN>\"".to_owned(), ":2:30", "is not a character"),
        ("order_start forward;sideways".to_owned(), ":2:21", "expected one direction"),
        ("order_start forward|<U0061>".to_owned(), ":2:1", "add `order_end`"),
        ("copy \"base\"|order_start forward|order_end".to_owned(), ":3:1", "give it 4 rules"),
        ("copy \"base\"|<U0062>".to_owned(), ":3:1", "outside any section"),
        ("copy \"base\"|reorder-after <U0062>|reorder-end".to_owned(), ":3:1", "has no place"),
        ("copy \"base\"|ifdef X".to_owned(), ":3:1", "add `endif`"),
        ("else".to_owned(), ":2:1", "follows no `ifdef`"),
        ("reorder-sections-after <A>".to_owned(), ":2:1", "add `reorder-sections-end`"),
        (in_order("....|<U0064>"), ":4:1", "is not supported"),
        (in_order("b"), ":4:1", "as in `<U00E5>`"),
        (in_order("<U0062"), ":4:7", "and then `>`"),
        (in_order("<U0061>"), ":4:1", "already has a place"),
        (in_order("<U0062> <MIM>"), ":4:9", "`<MIM>` has no place"),
        (in_order("<U0062> \"a\""), ":4:1", "not in angle brackets"),
        (in_order("<U0062> IGNORE IGNORE"), ":4:16", "put `;` between"),
        (in_order("<U0062> IGNORE # \\|<U0063>"), ":4:18", "joins the next line to a comment"),
        (in_order("<U0062> \\ |<U0061>"), ":4:9", "remove the blanks"),
        (in_order("..|<U0041>"), ":4:1", "a higher one on the line below"),
        (reordered("<U0061>"), ":4:1", "is put after itself"),
        (reordered("<U0062>|..|<U0064>"), ":5:1", "one by one"),
        (format!("order_start forward{}", ";forward".repeat(16)), ":2:1", "limit of 16 levels"),
        (in_order(&format!("<U0062> \"{}\"", "<U0061>".repeat(257))), ":4:1", "limit of 256"),
    ];
    for (lines, place, words) in cases {
        assert_refused(&saved("mistake", source(&lines)), &[&format!("mistake{place}"), words]);
    }
}

#[test]
fn a_file_that_is_no_whole_locale_is_refused() {
    assert_refused(&saved("empty", ""), &["has no `LC_COLLATE`"]);
    assert_refused(
        &saved("compiled", b"\x17\x10\x05\x20\x13\0\0\0\xFF"),
        &["not what `localedef`"],
    );
    assert_refused(&saved("cut", "LC_COLLATE\ncopy \"base\"\n"), &["cut:1:1", "never ends"]);
    assert_refused(&saved("blank", source("")), &["defines no order"]);
    let latin1 = b"LC_COLLATE\ncollating-element <x> from \"\xE5a\"\nEND LC_COLLATE\n";
    assert_refused(&saved("latin1", latin1), &["latin1:2:29", "invalid UTF-8"]);
    let _ = saved("ping", source("copy \"pong\""));
    assert_refused(&saved("pong", source("copy \"ping\"")), &["ping:2:1", "copied into itself"]);
}

#[test]
fn a_name_that_finds_no_source_is_refused() {
    assert_refused(&spec("xx_XY"), &["did you mean `xx_XX`?"]);
    assert_refused(&spec("xx_XX.ISO-8859-1"), &["use `xx_XX.UTF-8`"]);
    assert_refused(&Spec::glibc("en_US").glibc_locales("no-such-folder"), &["`--glibc-locales`"]);
}

#[test]
fn the_calls_and_options_of_other_kinds_are_refused() {
    let glibc = spec("base");
    for error in [glibc.build().err(), glibc.build_collator().err(), glibc.build_sql().err()] {
        assert!(error.unwrap().to_string().contains("call `build_glibc`"));
    }
    assert_refused(&glibc.numeric(true), &["cannot be given numeric ordering"]);
    assert_refused(&Spec::locale("sv"), &["`Spec::glibc`"]);
    let error = Spec::locale("sv").glibc_locales(LOCALES).build().unwrap_err();
    assert!(error.to_string().contains("only a glibc locale"));
}
