//! What `keep` and `optimize_for_size` promise, against the whole table in the default layout.

use std::collections::BTreeMap;

use fastrand::Rng;
use precollate_codegen::{Alternate, CaseFirst, Generator, Spec, Strength};
use precollate_runtime::Collator;
use precollate_ucd::Ucd;

/// Characters that have to do with each other, by decomposition, contraction or context.
const FAMILIES: [&str; 16] = [
    "aAåÅ\u{212B}äáâấậạǻeéêếệoöơợuüǖǘ\u{301}\u{302}\u{304}\u{308}\u{30A}\u{323}\u{31B}\u{344}\u{341}",
    "cChHčçḉlL·\u{387}sSzdžyK\u{212A}ßṩṡṣ\u{30C}\u{327}\u{334}",
    "αάᾴἄᾄι\u{1FBE}ΐ\u{1FD3}Ω\u{2126};\u{37E}¨\u{385}\u{1FEE}\u{313}\u{345}\u{343}",
    "иИйЙеёӣгѓ\u{306}\u{308}",
    "اآأإلبةשׁ\u{FB2C}\u{FB49}\u{653}\u{654}\u{655}\u{5BC}",
    "เแกขาำํ่\u{E38}",
    "क\u{958}\u{93C}\u{9CB}\u{9C7}\u{9BE}\u{CCB}\u{CCA}\u{CC6}\u{CC2}\u{CD5}\u{DDD}\u{DDC}\u{DD9}\u{DCF}\u{DCA}",
    "ཀ\u{FB2}\u{F76}\u{F71}\u{F72}\u{F73}\u{F80}\u{F81}\u{F74}\u{F75}",
    "かがカガｶーゝゞぁあ\u{3099}",
    "가각간나낙까\u{1100}\u{1101}\u{1102}\u{1161}\u{11A8}伽",
    "阿重庆一丁龠㐀𠀀\u{F900}\u{8C48}\u{2F800}\u{4E3D}⼀",
    "\u{1611E}\u{1611F}\u{16121}\u{16123}\u{16124}\u{16126}\u{16127}\u{16129}",
    "\u{16D63}\u{16D67}\u{16D68}\u{16D69}\u{16D6A}\u{1D15F}\u{1D160}\u{1D165}\u{1D16E}",
    "0129٣٠½",
    " -_$+\0\u{2000}\u{2002}😀ﷺ",
    "\u{378}\u{379}\u{E000}\u{17000}\u{FDD0}\u{FDD1}\u{FFFD}\u{FFFE}\u{FFFF}\u{10FFFF}",
];

/// Canonical equivalence as UAX #15 defines it, from the character data alone.
struct Equivalence {
    /// Each step of decomposition, in both directions.
    steps: BTreeMap<Vec<u32>, Vec<Vec<u32>>>,
    classes: BTreeMap<u32, u8>,
}

impl Equivalence {
    fn new() -> Self {
        let syllables = (0..11172).map(|index| match index % 28 {
            0 => (0xAC00 + index, vec![0x1100 + index / 588, 0x1161 + index / 28 % 21]),
            last => (0xAC00 + index, vec![0xAC00 + index - last, 0x11A7 + last]),
        });
        let ucd = Ucd::shipped();
        let mut steps: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (whole, parts) in ucd.canonical_decompositions().iter().cloned().chain(syllables) {
            steps.entry(vec![whole]).or_default().push(parts.clone());
            steps.entry(parts).or_default().push(vec![whole]);
        }
        Self { steps, classes: ucd.combining_classes().iter().copied().collect() }
    }

    /// A random walk that decomposes, composes and swaps marks.
    fn respell(&self, text: &str, random: &mut Rng) -> String {
        let mut text: Vec<u32> = text.chars().map(u32::from).collect();
        for _ in 0..random.usize(..=12 * text.len()) {
            let start = random.usize(..text.len());
            let span = start..text.len().min(start + random.usize(1..=2));
            let classes: Vec<_> = text[span.clone()].iter().map(|c| self.classes.get(c)).collect();
            if matches!(classes[..], [Some(first), Some(second)] if first != second) {
                text.swap(start, start + 1);
            } else if let Some(spellings) = self.steps.get(&text[span.clone()]) {
                text.splice(span, random.choice(spellings).unwrap().iter().copied());
            }
        }
        text.into_iter().map(|code_point| char::from_u32(code_point).unwrap()).collect()
    }
}

fn key(collator: &Collator, text: &str) -> Vec<u8> {
    let mut key = Vec::new();
    collator.write_key_to(text, |bytes| key.extend_from_slice(bytes));
    key
}

fn set_of(characters: &[char]) -> String {
    let escapes = characters.iter().map(|&c| format!("\\U{:08X}", u32::from(c)));
    format!("[{}]", escapes.collect::<String>())
}

fn with_random_settings(spec: Spec, random: &mut Rng) -> Spec {
    use Strength::{Identical, Primary, Quaternary, Secondary, Tertiary};
    let spec = match random.u8(..6) {
        0 => spec.reorder(["others", "Latn", "digit"]),
        1 => spec.implicit_han(),
        2 => return spec,
        _ => spec,
    };
    spec.strength(random.choice([Primary, Secondary, Tertiary, Quaternary, Identical]).unwrap())
        .alternate(random.choice([Alternate::NonIgnorable, Alternate::Shifted]).unwrap())
        .case_first(random.choice([CaseFirst::Off, CaseFirst::Upper]).unwrap())
        .case_level(random.u8(..4) == 0)
        .backwards(random.u8(..4) == 0)
        .numeric(random.u8(..3) == 0)
}

#[test]
fn kept_strings_and_their_equivalents_compare_as_under_the_whole_table() {
    let equivalence = Equivalence::new();
    let collations = precollate_ldml::collations();
    let tags = collations.iter().map(|collation| collation.tag.as_str());
    for (seed, tag) in (0..).zip(tags.chain(["und"; 100])) {
        let random = &mut Rng::with_seed(seed);
        let spec = with_random_settings(Spec::locale(tag), random);
        let whole = spec.build_collator().unwrap();

        let own = collations.get(seed as usize).map(|collation| collation.rule_text().unwrap());
        let mut letters: Vec<char> = own.unwrap_or_default().chars().take(400).collect();
        letters.retain(|_| random.u8(..8) == 0);
        for family in random.choose_multiple(FAMILIES, 4) {
            letters.extend(family.chars().filter(|_| random.bool()));
        }
        let spec = spec.keep(set_of(&letters));
        let spec = if random.bool() { spec.optimize_for_size() } else { spec };
        let trimmed = spec.build_collator().unwrap();

        let mut previous = String::new();
        for _ in 0..400 {
            // Neighbours in the list are of one family, and so likely to combine.
            let near = &letters[random.usize(..letters.len())..];
            let pick = |_| near[random.usize(..near.len().min(12))];
            let kept: String = (0..1 + previous.len() % 5).map(pick).collect();
            let text = equivalence.respell(&kept, random);
            let context = format!("{:?} in {tag}, seed {seed}", text.escape_unicode().to_string());
            assert_eq!(key(&trimmed, &text), key(&whole, &kept), "{context}");
            assert_eq!(trimmed.compare(&text, &previous), whole.compare(&kept, &previous));
            assert!(key(&trimmed, &text).len() <= trimmed.max_key_len(text.len()), "{context}");
            previous = text;
        }
    }
}

#[test]
fn every_other_character_sorts_after_the_kept_ones_in_code_point_order() {
    // None of these has an equivalent among the others.
    let kept = ['\u{1}', '-', '7', 'b', 'я', '\u{378}', '丁', '龠', '\u{FFFD}', '\u{FFFF}'];
    for spec in [
        Spec::locale("und-u-ks-level1-ka-shifted-kn"),
        Spec::locale("zh").reorder(["others", "Latn", "punct"]),
        Spec::ducet().optimize_for_size(),
    ] {
        let collator = spec.keep(set_of(&kept)).build_collator().unwrap();
        let kept_texts = kept.map(|character| character.to_string().repeat(2));
        let mut previous = kept_texts.into_iter().max_by(|a, b| collator.compare(a, b)).unwrap();
        for other in ('\0'..=char::MAX).filter(|character| !kept.contains(character)) {
            let other = other.to_string();
            assert!(collator.compare(&previous, &other).is_lt(), "{other:?} under {collator:?}");
            if other.len() < 3 {
                assert!(key(&collator, &previous) < key(&collator, &other), "{other:?}");
            }
            previous = other;
        }
    }
}

#[test]
fn a_composite_is_kept_only_if_kept_characters_can_spell_it() {
    let is_kept = |set: &str, character: char| {
        let collator = Spec::locale("und").keep(set).build_collator().unwrap();
        collator.compare(&character.to_string(), "\0").is_lt()
    };
    assert!(is_kept("[Å]", '\u{212B}') && is_kept("[ệ]", 'ê') && is_kept("[a\u{30C}]", 'ǎ'));
    assert!(is_kept("[각]", '가') && is_kept("[가\u{11A8}]", '각'));
    assert!(!is_kept("[ač]", 'ǎ') && !is_kept("[âá]", 'ấ') && !is_kept("[ế]", 'é'));
    assert!(!is_kept("[가낙]", '각'));
}

#[test]
fn keeping_everything_changes_no_key() {
    for spec in [Spec::locale("ja"), Spec::locale("sv").implicit_han()] {
        let whole = spec.build_collator().unwrap();
        let trimmed = spec.keep(r"[\u0000-\U0010FFFF]").build_collator().unwrap();
        for character in ('\0'..'\u{34000}').chain('\u{E0000}'..'\u{E1000}').chain([char::MAX]) {
            let text = character.to_string();
            assert_eq!(key(&trimmed, &text), key(&whole, &text), "{character:?}");
        }
    }
}

#[test]
fn a_digit_that_is_not_kept_ends_a_number() {
    let collator = Spec::locale("und-u-kn").keep("[1-8]").build_collator().unwrap();
    assert!(collator.compare("8", "11").is_lt());
    assert!(collator.compare("19", "2").is_lt() && collator.compare("01", "88").is_gt());
}

#[test]
fn mistakes_in_what_to_keep_are_all_reported() {
    let spec = Spec::locale("sv").keep("[a-").keep("[[a]&[b]]").keep_file("no-such-font.txt");
    let message = spec.build().unwrap_err().to_string();
    for expected in ["<keep>:1:", "has no characters to keep", "cannot read `no-such-font.txt`"] {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn keep_alone_leaves_the_settings_open() {
    let spec = Spec::locale("sv").strength(Strength::Primary).keep(r"[\u0000-\u017F]");
    let collator = spec.build_collator().unwrap().with_strength(Strength::Tertiary);
    assert!(collator.with_case_first(CaseFirst::Upper).compare("A", "a").is_lt());
    assert!(collator.with_numeric(true).compare("9", "10").is_lt());
}

#[test]
#[should_panic = "`optimize_for_size` left out what this setting needs"]
fn a_level_that_was_left_out_is_refused() {
    let spec = Spec::locale("sv").strength(Strength::Primary).optimize_for_size();
    let _ = spec.build_collator().unwrap().with_strength(Strength::Secondary);
}

/// `conformance/firmware/run` pins whole images, and `docs/firmware.md` quotes those.
#[test]
fn the_tables_are_no_larger_than_they_were() {
    let small = || Spec::locale("sv").optimize_for_size();
    for (spec, most) in [
        (small().keep(r"[\u0000-\u017F]"), 2250),
        (small().keep(r"[\u0000-\u017F]").strength(Strength::Primary), 1950),
        (small().keep("[[:Latn:][:Grek:][:Cyrl:][:P:][:Nd:][:M:][:Zs:]]"), 25_050),
        (small().implicit_han(), 76_500),
    ] {
        let generated = Generator::new().add("X", spec).generate().unwrap();
        // An image that only compares does not link the cells.
        let cells = generated.table_sizes().find(|(label, _)| *label == "cells").unwrap().1;
        assert!(cells <= 2048, "{cells} bytes of cells");
        let bytes = generated.table_sizes().map(|(_, len)| len).sum::<usize>() - cells;
        assert!((most * 9 / 10..=most).contains(&bytes), "{bytes} bytes, pinned at {most}");
    }
}

#[test]
fn keep_warns_of_what_the_locale_is_likely_to_need() {
    let warnings = |spec: Spec| {
        let generated = Generator::new().add("KEPT", spec).generate().unwrap();
        String::from_iter(generated.warnings())
    };
    assert_eq!(warnings(Spec::locale("sv-u-kn").keep(r"[\u0000-\u017F]")), "");
    assert!(warnings(Spec::locale("sv").keep("[:Latn:]")).contains("drops the space"));
    assert!(
        warnings(Spec::locale("en").keep("[a-z A-Z]"))
            .contains("a space typed in a set is ignored")
    );
    assert!(warnings(Spec::locale("sv").keep("[ -~åÅöÖ]")).contains("alphabet: `"));
    assert!(warnings(Spec::locale("ru").keep("[ -~]")).contains("more"));
    assert!(warnings(Spec::locale("sv-u-kn").keep("[[:Latn:][:Zs:]]")).contains("drops digits"));
    assert_eq!(warnings(Spec::locale("sv").keep("[[:Latn:][:Zs:]]")), "");
}
