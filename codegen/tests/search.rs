//! Searching. The expected values are from UTS #10 section 8 and ICU's guide to string search.

#[allow(dead_code)]
mod subjects;

use std::ops::Range;

use fastrand::Rng;
use precollate_codegen::{MatchBoundaries, MatchStyle, Spec};
use precollate_runtime::Collator;
use subjects::{for_each_collation, random_pair};

/// Checks that the matches of `needle` are what `marked` has in `⟦⟧`, in both layouts.
#[track_caller]
fn check(spec: &Spec, needle: &str, marked: &str) {
    let text = marked.replace(['⟦', '⟧'], "");
    for spec in [spec.clone(), spec.clone().optimize_for_size()] {
        let (mut found, mut at) = (String::new(), 0);
        for Range { start, end } in spec.build_collator().unwrap().find_iter(&text, needle) {
            found += &format!("{}⟦{}⟧", &text[at..start], &text[start..end]);
            at = end;
        }
        assert_eq!(found + &text[at..], marked);
    }
}

#[test]
fn the_strength_decides_what_matches() {
    let at = |level| Spec::locale(format!("und-u-ks-{level}"));
    check(&at("level1"), "cote", "⟦cote⟧ ⟦Côte⟧ ⟦cote\u{301}⟧ ⟦COTE⟧");
    check(&at("level2"), "cote", "⟦cote⟧ Côte cote\u{301} ⟦COTE⟧");
    check(&at("level3"), "cote", "⟦cote⟧ Côte ⟦co\0te⟧ COTE");
    check(&at("identic"), "côte", "⟦co\u{302}te⟧ cô\0te");
    check(&at("identic"), "\0a\0", "a\0 \0⟦\0a\0⟧\0");
    check(&at("identic"), "\0", "a⟦\0⟧⟦\0⟧\u{1}");
    check(&at("level1-kc"), "A", "⟦A⟧BC⟦Å⟧a");
}

#[test]
fn a_match_splits_nothing() {
    let loose = Spec::locale("und-u-ks-level1");
    check(&Spec::locale("es-u-co-trad"), "har", "uno charo ⟦har⟧");
    check(&Spec::locale("cs"), "c", "⟦c⟧ ch č c\u{30C}");
    check(&loose, "s", "ß ⟦s⟧");
    check(&loose, "ss", "⟦ß⟧ ⟦ss⟧ s⟦ß⟧");
    check(&Spec::locale("und"), "a\u{300}", "a\u{325}\u{300} a\u{300}\u{325} ⟦à⟧");
    check(&Spec::locale("und"), "\u{301}", "⟦\u{301}⟧e\u{301}");
    check(&Spec::locale("und-u-kn"), "12", "123 ⟦012⟧ 312 ⟦١٢⟧");
    check(&Spec::locale("th"), "ก", "เก ⟦ก⟧");
    check(&loose, "가", "각 \u{1100}\u{1161}\u{11A8} ⟦\u{1100}\u{1161}⟧");
    check(&loose, "🇪🇸", "🇸🇪🇸🇪⟦🇪🇸⟧");
    check(&loose, "👩", "👨\u{200D}👩 ⟦👩⟧");
}

#[test]
fn canonical_equivalents_match() {
    check(&Spec::locale("vi"), "ậ", "⟦a\u{302}\u{323}⟧ ⟦ạ\u{302}⟧ ⟦â\u{323}⟧ â ạ");
    check(&Spec::locale("da"), "\u{212B}", "⟦A\u{30A}⟧⟦Å⟧A");
}

#[test]
fn the_style_decides_how_much_leeway_is_taken() {
    let spec = |style| {
        Spec::rules(format!(
            "[strength 2][alternate shifted][maxVariable currency][match-style {style}]"
        ))
    };
    check(&spec("minimal"), "*!abc!*", "def$!⟦Abc⟧%$ghi");
    check(&spec("medial"), "*!abc!*", "def$⟦!Abc⟧%$ghi");
    check(&spec("maximal"), "*!abc!*", "def⟦$!Abc%$⟧ghi");
    check(&spec("maximal"), "a", "⟦-a-⟧⟦a-⟧b");
    check(&Spec::locale("da-u-ks-level1-ka-shifted"), "baad", "a--⟦båd⟧--man");
    check(&Spec::locale("und-u-ks-level4-ka-shifted"), "a-b", "ab a b ⟦a-b⟧");
}

#[test]
fn boundaries_are_read_from_rules() {
    let spec = |boundaries| Spec::rules(format!("[strength 1][match-boundaries {boundaries}]"));
    check(&spec("none"), "क", "⟦क⟧ि ⟦क⟧");
    check(&spec("whole-character"), "क", "कि ⟦क⟧");
    check(&spec("whole-word"), "can", "⟦Can⟧ scan can't cans (⟦cán⟧)");
    check(&spec("whole-word"), "a a", "ba ⟦a a⟧");
}

#[test]
fn a_needle_without_weight_matches_between_characters() {
    check(&Spec::locale("und"), "", "⟦⟧a⟦⟧e\u{301}⟦⟧");
    check(&Spec::locale("cs-u-ka-shifted"), "-", "⟦⟧ch⟦⟧");
    let root = Spec::locale("und").build_collator().unwrap();
    assert!(root.starts_with("", "") && root.ends_with("ab", "") && !root.contains("", "a"));
}

#[test]
fn the_ends_are_found_past_ignorable_text() {
    let shifted = Spec::locale("und-u-ka-shifted").build_collator().unwrap();
    assert!(shifted.starts_with("- a b", "ab") && !shifted.starts_with("b-ab", "ab"));
    assert!(shifted.ends_with("aaa!", "aa") && !shifted.ends_with("aa!b", "aa"));
}

fn random_part(text: &str, random: &mut Rng) -> String {
    text.chars().skip(random.usize(..=text.chars().count())).take(random.usize(1..4)).collect()
}

fn answers(collator: &Collator, text: &str, needle: &str) -> (Vec<Range<usize>>, bool, bool) {
    let matches = collator.find_iter(text, needle).collect();
    (matches, collator.starts_with(text, needle), collator.ends_with(text, needle))
}

/// The first match, as a range of `text`, and whether the text starts with one.
fn answers_in_utf16(collator: &Collator, text: &str, needle: &str) -> (Option<Range<usize>>, bool) {
    let [text, needle] = [text, needle].map(|it| Vec::from_iter(it.encode_utf16()));
    let bytes = |units| String::from_utf16(&text[..units]).unwrap().len();
    let found = collator.find_utf16(&text, &needle).map(|it| bytes(it.start)..bytes(it.end));
    (found, collator.starts_with_utf16(&text, &needle))
}

#[test]
fn words_end_in_utf16_where_they_do_in_utf8() {
    const PIECES: [&str; 20] = [
        "a", "b", "1", "'", ".", ",", ":", "_", "\"", " ", "\r", "\n", "\u{301}", "\u{AD}",
        "\u{200D}", "🇸", "🇪", "👩", "א", "カ",
    ];
    let root = Spec::locale("und").build_collator().unwrap();
    let words = root.with_match_boundaries(MatchBoundaries::WholeWord);
    let random = &mut Rng::with_seed(1);
    for _ in 0..20_000 {
        let pieces = random.choose_multiple(PIECES, 4);
        let text: String = (0..8).map(|_| *random.choice(&pieces).unwrap()).collect();
        let needle = random_part(&text, random);
        let expected = (words.find(&text, &needle), words.starts_with(&text, &needle));
        assert_eq!(answers_in_utf16(&words, &text, &needle), expected, "{needle:?} in {text:?}");
    }
    assert_eq!(root.find_utf16(&[0xDC00, 0x61, 0xD800], &[0x61]), Some(1..2));
    assert_eq!(root.find_utf16(&[0xD83D, 0xDC69], &[0xD83D]), None);
}

#[test]
fn a_filter_finds_what_is_typed_under_any_settings() {
    let strict =
        Spec::locale("sv-u-kn-kc-kb-ks-identic").match_boundaries(MatchBoundaries::WholeWord);
    for spec in [strict.clone(), strict.optimize_for_size(), Spec::locale("sv").optimize_for_size()]
    {
        let filter = spec.build_collator().unwrap().for_filtering();
        assert_eq!(filter.find("Van Halen: 1984", "19"), Some(11..13));
        assert_eq!(filter.find("AC/DC", "acdc"), Some(0..5));
        assert!(filter.starts_with("Émilie", "emi") && !filter.contains("Åsa", "as"));
    }
}

#[test]
fn layouts_agree_and_matches_equal_their_needles() {
    use MatchBoundaries::{WholeCharacter, WholeWord};
    for_each_collation(10, |fast, plain, own, random| {
        // A part of a text may weigh otherwise there than on its own, if a mapping has a context.
        let has_context = own.contains(['·', 'ー', '까']);
        for _ in 0..1500 {
            let boundaries =
                random.choice([MatchBoundaries::None, WholeCharacter, WholeWord]).unwrap();
            let style = random
                .choice([MatchStyle::Minimal, MatchStyle::Medial, MatchStyle::Maximal])
                .unwrap();
            let [fast, plain] = [fast, plain]
                .map(|it| it.with_match_boundaries(boundaries).with_match_style(style));
            let (text, other) = random_pair(own, random);
            let needle = random_part(&other, random);
            let context = || format!("{needle:?} in {text:?}, {boundaries:?} {style:?} {fast:?}");

            let found = answers(&fast, &text, &needle);
            assert_eq!(found, answers(&plain, &text, &needle), "{}", context());
            for collator in [&fast, &plain] {
                let expected = (found.0.first().cloned(), found.1);
                assert_eq!(answers_in_utf16(collator, &text, &needle), expected, "{}", context());
            }
            assert!(found.0.is_sorted_by(|a, b| a.end <= b.start), "{}", context());
            assert!(!(found.1 || found.2) || !found.0.is_empty(), "{}", context());
            for range in found.0.into_iter().filter(|_| !has_context) {
                assert!(fast.compare(&text[range], &needle).is_eq(), "{}", context());
            }
            assert!(
                matches!(answers(&fast, &text, &text), (_, true, true)),
                "itself: {}",
                context()
            );
        }
    });
}

/// U+034F has primaries here, but does not begin with one. So no match ends within the cluster.
#[test]
fn trimming_levels_does_not_change_where_a_match_may_end() {
    let spec = Spec::rules("&\u{34F}ß <<<< \u{34F} [strength 2]");
    check(&spec, "\u{34F}", "\u{34F}\u{34F}");
    check(&spec, "\u{34F}", "⟦\u{34F}⟧ ");
}

/// Each of these would take hours if its time were quadratic.
#[test]
fn long_runs_are_read_a_bounded_number_of_times() {
    let shifted = Spec::locale("und-u-ka-shifted").build_collator().unwrap();
    let words = shifted.with_match_boundaries(MatchBoundaries::WholeWord);
    for (unit, needle) in
        [("\u{301}", "\u{301}"), ("\u{F72}", "\u{F72}x"), ("🇸🇪", "🇪🇸"), ("-", "b"), ("a", "ab")]
    {
        let text = format!("a{}", unit.repeat(300_000));
        assert_eq!((shifted.find(&text, needle), words.find(&text, needle)), (None, None));
    }
}
