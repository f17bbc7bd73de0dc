//! The ways of writing a source that `localedef` reads. Each order is what glibc 2.36 made of it.

use precollate_codegen::Spec;

use crate::{assert_rising, saved, source, warnings};

/// A locale of `d`, `c`, `b` and `a`, in that order, and then of `lines`.
fn after_letters(name: &str, declarations: &str, lines: &str) -> Spec {
    let letters = "order_start forward;forward|<U0001>|<U0064>|<U0063>|<U0062>|<U0061>";
    let category = source(&format!("{declarations}|{letters}|{lines}|order_end"));
    saved(name, format!("comment_char %\nescape_char /\n{category}"))
}

#[test]
fn a_line_can_go_on_anywhere() {
    for line in [
        "<U00E4> <U0063>; % as c /|  <U0064>",
        "<U00E4> % as c /|<U0063>;<U0064>",
        "<U00E4> <U0063> % as c /|;<U0064>",
        "<U00E4> <U0063>; /|% as c /|<U0064>",
        "% see https://example.org/|<U00E4> <U0063>;<U0064>",
        "<U00/|E4> <U0063>;<U0064>",
        "<U00E4> <U0063>;IGN/|ORE",
        "ifdef X|<U0065> /|endif|<U0066>|endif|<U00E4> <U0063>;<U0064>",
    ] {
        let spec = after_letters("continued", "", line);
        assert_rising(spec.build_glibc().unwrap(), &["f", "d", "ä", "c", "b"]);
        assert_eq!(warnings(&spec), "", "{line}");
    }
}

#[test]
fn what_localedef_drops_in_silence_is_dropped_with_a_warning() {
    let declarations = "script <X> % x /|collating-element <ch> from \"ch\"";
    let swallowed = after_letters("swallowed", declarations, "<ch> <U0064>");
    assert_rising(swallowed.build_glibc().unwrap(), &["d", "c", "ch"]);
    assert!(warnings(&swallowed).contains("swallowed:4:16"));

    let too_many = after_letters("too-many", "", "<U00E4> <U0063>;<U0064>;<U0061>");
    assert_rising(too_many.build_glibc().unwrap(), &["d", "ä", "c"]);
    assert!(warnings(&too_many).contains("3 weights for 2 levels"));
}

#[test]
fn a_letter_outside_ascii_stands_for_itself() {
    let weighed = after_letters("literal", "", "ä <U0063>;<U0064>|é|<U0065> é;<U0064>");
    assert_rising(weighed.build_glibc().unwrap(), &["d", "ä", "c", "a", "e", "é"]);
    let lines = "order_start forward|<U0061>|ä|<U0062>|<U0063>|order_end|reorder-after ä|<U0063>|é|reorder-end";
    let moved = saved("literal-anchor", source(lines));
    assert_rising(moved.build_glibc().unwrap(), &["a", "ä", "c", "é", "b"]);
}

#[test]
fn a_symbol_can_be_spelled_with_escapes_or_as_a_letter_in_a_string() {
    for line in ["<U0065> \"qq\"", "<U0065> </q>"] {
        let spec = after_letters("spelled", "collating-symbol <q>", &format!("<q>|<U0066>|{line}"));
        assert_rising(spec.build_glibc().unwrap(), &["a", "e", "f"]);
    }
}

#[test]
fn a_section_ends_where_the_next_begins_and_is_never_moved() {
    let sections = "script <A>|script <B>|script <C>|order_start <A>;forward|<U0063>|\
                    order_start <B>;forward|<U0062>|order_start <C>;forward|<U0061>|order_end";
    for rest in ["", "reorder-sections-after <A>|<C>|reorder-sections-end"] {
        let spec = saved("sections", source(&format!("{sections}|{rest}")));
        assert_rising(spec.build_glibc().unwrap(), &["c", "b", "a"]);
    }
}

#[test]
fn a_range_can_end_at_a_surrogate() {
    let lines =
        "order_start forward|<U0000>|..|<UD7FF>|<UD800>|..|<UDFFF>|<UE000>|..|<UFFFF>|order_end";
    let spec = saved("surrogates", source(lines));
    assert_rising(spec.build_glibc().unwrap(), &["B", "a", "\u{D7A3}", "\u{E000}", "\u{FFFD}"]);
}

#[test]
fn the_name_of_a_file_can_have_the_encoding() {
    let _ = saved("zz_ZZ.UTF-8@new", source("order_start forward|<U0062>|<U0061>|order_end"));
    for name in ["zz_ZZ.UTF-8@new", "zz_ZZ.utf8@new", "zz_ZZ@new"] {
        let spec = Spec::glibc(name).glibc_locales(crate::scratch());
        assert_rising(spec.build_glibc().unwrap(), &["b", "a"]);
    }
}
