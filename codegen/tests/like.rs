//! `LIKE` under a `Collator`.

#[expect(dead_code, reason = "keys play no part here")]
mod subjects;

use fastrand::Rng;
use precollate_codegen::Spec;
use precollate_runtime::Collator;
use subjects::{for_each_collation, random_pair, random_settings};

fn collator(tag: &str) -> Collator {
    Spec::locale(tag).build_collator().unwrap()
}

/// The definition, for patterns without escapes: try every way to cut the text.
fn by_every_cut(collator: &Collator, text: &str, pattern: &str) -> bool {
    if pattern.is_empty() {
        return text.is_empty();
    }
    let (step, later) = pattern.split_at(pattern.find(['%', '_']).unwrap_or(pattern.len()).max(1));
    (0..=text.len()).filter_map(|len| text.split_at_checked(len)).any(|(piece, rest)| {
        let fits = match step {
            "%" => true,
            "_" => piece.chars().count() == 1,
            _ => !text.is_empty() && collator.compare(piece, step).is_eq(),
        };
        fits && by_every_cut(collator, rest, later)
    })
}

#[test]
fn it_finds_a_match_just_where_trying_every_cut_does() {
    let (mut matches, mut trials) = (0, 0);
    for_each_collation(3, |fast, small, own, random| {
        for _ in 0..80 {
            let (text, mut pattern) = random_pair(own, random);
            if text.len() > 30 {
                continue;
            }
            if random.bool() {
                pattern.clone_from(&text);
            }
            let wild = |letter| match random.u8(..10) {
                0 | 1 => "%".to_owned(),
                2 | 3 => "_".to_owned(),
                4 => format!("{letter}%"),
                _ => String::from(letter),
            };
            let pattern: String = pattern.chars().map(wild).collect();
            let expected = by_every_cut(fast, &text, &pattern);
            for collator in [fast, small] {
                assert_eq!(
                    collator.like(&text, &pattern),
                    expected,
                    "{text:?} {pattern:?} {fast:?}"
                );
            }
            (matches, trials) = (matches + usize::from(expected), trials + 1);
        }
    });
    assert!(matches > trials / 4 && matches < trials * 9 / 10, "{matches} of {trials}");
}

/// Long runs are where the matcher drops what cannot matter, or gives up early.
#[test]
fn it_cuts_long_runs_as_trying_every_cut_does() {
    const MARKS: &str = "\u{301}\u{308}\u{323}\u{334}\u{30A}\u{344}\u{F71}\u{F72}\u{F73}\u{34F}";
    let rules = [
        "",
        "&z < a\u{301}\u{301} < a\u{323}\u{308} < a\u{30A}b < a0 &y < a\u{301}|b < 00|b < '-'|a",
        "&z < \u{323}\u{301} < \u{308}b < \u{301}\u{301} < \u{334}\u{323}\u{30A}",
        "&[last tertiary ignorable] = \u{F71}\u{F72} = '--' = \u{301}\u{308} &'-' < \u{323}",
    ];
    let (random, mut matches, mut trials) = (&mut Rng::with_seed(0), 0, 0);
    let letters: Vec<char> = "ab-0٠7".chars().chain(MARKS.chars()).collect();
    for rules in rules.into_iter().cycle().take(48) {
        let collator = random_settings(Spec::rules(rules), random).build_collator().unwrap();
        for _ in 0..60 {
            let mut text = Vec::new();
            for _ in 0..random.usize(1..5) {
                let few = [(); 3].map(|()| letters[random.usize(..letters.len())]);
                let (few, len) = (&few[random.usize(..3)..], [1, 1, 7, 20][random.usize(..4)]);
                text.extend((0..len).map(|_| few[random.usize(..few.len())]));
            }
            let start = random.usize(..text.len());
            let (end, rarity) = (random.usize(start..text.len()), random.u8(1..6));
            let kept = text[start + 1..=end].iter().filter(|_| random.u8(..rarity) == 0);
            let literal: String = text[start..=start].iter().chain(kept).collect();
            let before = ["%".to_owned(), "_".repeat(start)];
            let after = ["%".to_owned(), "_".repeat(text.len() - end - 1)];
            let pattern =
                format!("{}{literal}{}", before[random.usize(..2)], after[random.usize(..2)]);
            let text = String::from_iter(text);
            let expected = by_every_cut(&collator, &text, &pattern);
            assert_eq!(
                collator.like(&text, &pattern),
                expected,
                "{rules:?} {text:?} {pattern:?} {collator:?}"
            );
            (matches, trials) = (matches + usize::from(expected), trials + 1);
        }
    }
    assert!(matches > trials / 4 && matches < trials * 9 / 10, "{matches} of {trials}");
}

/// The answers are PostgreSQL 18's.
#[test]
fn it_answers_as_postgresql() {
    for (tag, text, pattern, expected) in [
        ("und-u-ka-shifted", ".foo.", "foo", true),
        ("und-u-ka-shifted", ".foo.", "f_o", true),
        ("und-u-ka-shifted", ".foo.", "_oo", false),
        ("und-u-ka-shifted", "a--c", "a_c", true),
        ("und-u-ka-shifted", "", ".", false),
        ("und-u-ka-shifted", "a", "a%.", false),
        ("und-u-ka-shifted", "ab", "a%.%b", true),
        ("und-u-ks-level1", "ß", "ss", true),
        ("und-u-ks-level1", "ß", "s%", false),
        ("und-u-ks-level1", "cba\u{308}", "cb_", false),
        ("und-u-ks-level1", "a\u{308}bc", "%äbc", true),
        ("und-u-ks-level2", "100%", r"100\%", true),
        ("und-u-ks-level2", "1000", r"100\%", false),
        ("und-u-ks-level2", "", "", true),
        ("und-u-ks-level2", "", "%%", true),
        ("und-u-ks-level2", "", "%_", false),
        ("cs", "chata", "c%", true),
        ("und-u-kn", "v007.1", "v7.%", true),
    ] {
        assert_eq!(collator(tag).like(text, pattern), expected, "{tag}: {text:?} LIKE {pattern:?}");
    }
}

#[test]
fn an_escape_makes_the_next_character_ordinary() {
    let root = collator("und");
    for (text, pattern, escape, expected) in [
        (r"a\b", r"a\\b", r"\", true),
        ("ab", r"a\\b", r"\", false),
        ("ab_c", r"\ab\_c", r"\", true),
        (r"a\", r"a\", r"\", false),
        ("a", r"a\", r"\", false),
        (r"a\b", r"a\_", "", true),
        ("a%", "_€%", "€", true),
        ("a%", "_%%", "%", true),
        ("ab", "_%%", "%", false),
    ] {
        let is_match = root.like_with_escape(text, pattern, escape);
        assert_eq!(is_match, expected, "{text:?} LIKE {pattern:?} ESCAPE {escape:?}");
    }
}

/// Backing up would try more than 2^60 cuts of the first two, and the last would not finish if every
/// piece of its text were compared.
#[test]
fn hard_patterns_finish() {
    let shifted = collator("und-u-ka-shifted");
    let (spaced, many) = ("a--".repeat(70), "a".repeat(300));
    assert!(!shifted.like(&spaced, &format!("{}b", "a_".repeat(70))));
    assert!(shifted.like(&spaced, &"a_".repeat(70)));
    assert!(!shifted.like(&many, &format!("{}b", "%a".repeat(60))));
    let long = "the quick brown fox ".repeat(5000);
    assert!(!shifted.like(&long, "%quick brown dog%") && shifted.like(&long, "%fox_the%fox"));
}
