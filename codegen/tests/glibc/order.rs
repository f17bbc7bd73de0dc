//! Each order here is what `strcoll` of glibc 2.36 gave for the same source.

use precollate_codegen::{Generator, Spec};

use crate::{LOCALES, assert_rising, locale, saved, source, spec};

#[test]
fn levels_are_compared_in_turn_and_nothing_is_normalised() {
    let letters = ["", "-", "1", "a", "A", "ae", "æ", "c", "ch", "e", "e\u{301}", "é", "eé", "ée"];
    assert_rising(locale("base"), &letters);
    assert_rising(locale("base"), &["h", "z", "一", "丅", "丏"]);
}

#[test]
fn the_last_level_tells_where_punctuation_stands() {
    assert_rising(locale("base"), &["-ac", "a c", "a-c", "ac", "ac-"]);
}

#[test]
fn strcoll_skips_part_of_a_backward_run() {
    assert_rising(locale("base"), &["11", "11a", "11A", ".11--a", "1-1a"]);
    assert_rising(locale("base"), &["一1 ", "一 1", "一1", "一11"]);
}

#[test]
fn each_byte_of_what_is_not_listed_weighs_as_the_lowest_character() {
    let base = locale("base");
    assert_rising(base, &["ab", "aж", "a가"]);
    for (a, b) in [(&b"ab"[..], "a\u{1}"), (b"a\xFF", "ab"), (b"a\x01\x01", "aж")] {
        assert!(base.compare(a, b).is_eq(), "{a:?} = {b:?}");
    }
    let undefined = source("order_start forward|<U0062>|<U0061>|UNDEFINED|<U0063>|order_end");
    let undefined = saved("undefined", undefined).build_glibc().unwrap();
    assert_rising(undefined, &["b", "z", "я", "c"]);
    assert!(undefined.compare("a", "z").is_eq());
}

#[test]
fn a_range_passes_over_what_is_no_character() {
    let all = source("order_start forward|<U0061>|..|<U0010FFFD>|order_end");
    let all = saved("all", all).build_glibc().unwrap();
    assert_rising(all, &["a", "\u{378}", "b", "\u{377}", "\u{37A}", "😀", "\u{10FFFD}"]);
}

#[test]
fn ideographs_that_the_character_map_misencodes_are_not_listed() {
    let all = source("order_start forward|<U0061>|<U0002B800>|..|<U0002F800>|order_end");
    let all = saved("misencoded", all).build_glibc().unwrap();
    assert_rising(
        all,
        &["\u{2B820}", "\u{2B83F}", "\u{2B860}", "\u{2CEA1}", "\u{2CEB0}", "\u{2EBBF}"],
    );
    for unlisted in ["\u{2B840}", "\u{2B85F}", "\u{2CE9F}", "\u{2CEC0}", "\u{2CEEF}", "\u{2EBE0}"] {
        assert!(all.compare(unlisted, "aaaa").is_eq(), "{unlisted:?}");
    }
}

#[test]
fn a_locale_reorders_what_it_copies() {
    assert_rising(locale("xx_XX"), &["c", "cz", "h", "ch", "z", "æ", "一"]);
}

#[test]
fn a_definition_holds_in_the_files_that_are_copied() {
    assert_rising(locale("yy_YY.UTF-8@old"), &["ée", "eé"]);
}

#[test]
fn some_locales_are_in_code_point_order() {
    let declared = saved("code-points", source("copy \"base\"|codepoint_collation"));
    for spec in [Spec::glibc("C"), Spec::glibc("POSIX"), declared] {
        let texts = ["", "\0", "\0\0", "\u{1}", "\u{2}", "Z", "a", "é", "\u{FFFD}", "😀"];
        assert_rising(spec.build_glibc().unwrap(), &texts);
    }
}

#[test]
fn a_source_gives_the_same_order_however_it_is_named_or_saved() {
    let text = std::fs::read_to_string(format!("{LOCALES}/xx_XX")).unwrap();
    let utf16 =
        format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let same = [
        spec("xx_XX.UTF-8"),
        spec("xx_XX.utf8"),
        Spec::glibc(format!("{LOCALES}/xx_XX")),
        saved("crlf", format!("\u{FEFF}{}", text.replace('\n', " \r\n"))),
        saved("utf16", utf16),
        saved("latin1-comment", [b"% Bj\xF8rn\n", text.as_bytes()].concat()),
        saved("no-last-newline", text.trim_end()),
        saved("copied-twice", source("copy \"base\"|copy \"xx_XX\"")),
        saved("xx_XX", source("copy \"xx_XX\"")),
    ];
    for spec in same {
        assert_eq!(
            spec.build_glibc().unwrap().fingerprint(),
            locale("xx_XX").fingerprint(),
            "{spec:?}"
        );
    }
}

#[test]
fn two_names_for_one_order_share_their_tables() {
    let size = |generator: Generator| -> usize {
        generator.generate().unwrap().table_sizes().map(|(_, size)| size).sum()
    };
    let one = Generator::new().add("A", spec("xx_XX"));
    assert_eq!(size(one.clone()), size(one.add("B", spec("xx_XX.UTF-8"))));
}
