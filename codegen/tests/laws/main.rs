//! The laws that hold for every collation and setting, on seeded random strings. `write_key_chars` reads
//! the stores alone, so its keys are the witness for every fast path of either layout.

mod rules;
#[path = "../subjects/mod.rs"]
mod subjects;
mod vector;

use std::cmp::Ordering;

use precollate_codegen::{Error, Spec};
use precollate_runtime::Collator;
use subjects::{SHARED, SUBJECTS, for_each_collation, key, random_pair, random_settings};

/// The default layout and the small one, which must accept whatever the first does.
fn both_layouts(spec: Spec) -> Result<[Collator; 2], Error> {
    Ok([spec.build_collator()?, spec.optimize_for_size().build_collator().unwrap()])
}

/// The key that the stores give.
fn witness(collator: &Collator, text: &str) -> Vec<u8> {
    let mut key = vec![0; collator.max_key_len(text.len())];
    let len = collator.write_key_chars(text.chars(), &mut key).unwrap();
    key[..len].to_vec()
}

/// The order that the stores give.
fn by_keys(small: &Collator, a: &str, b: &str) -> Ordering {
    witness(small, a).cmp(&witness(small, b))
}

fn check_pair(flat: &Collator, small: &Collator, a: &str, b: &str) {
    let context = || {
        format!(
            "{:?} and {:?} under {flat:?}",
            a.escape_unicode().to_string(),
            b.escape_unicode().to_string()
        )
    };
    let utf16 = |text: &str| text.encode_utf16().collect::<Vec<u16>>();
    let (key_a, key_b) = (witness(small, a), witness(small, b));
    let order = key_a.cmp(&key_b);
    assert!(
        !key_a.contains(&0) && key_a.len() <= flat.max_key_len(a.len()),
        "key of {}",
        context()
    );
    for collator in [flat, small] {
        assert_eq!(collator.compare(a, b), order, "{}", context());
        assert_eq!(collator.compare(b, a), order.reverse(), "reversed {}", context());
        assert_eq!(collator.compare_utf16(&utf16(a), &utf16(b)), order, "UTF-16 {}", context());
        assert_eq!(collator.compare_chars(a.chars(), b.chars()), order, "chars {}", context());

        let mut buffer = vec![0; key_a.len()];
        assert_eq!(collator.write_key(a, &mut buffer), Ok(key_a.len()), "{}", context());
        assert_eq!(buffer, key_a, "{}", context());
        assert_eq!(
            collator.write_key_utf16(&utf16(a), &mut buffer),
            Ok(key_a.len()),
            "{}",
            context()
        );
        assert_eq!(buffer, key_a, "UTF-16 {}", context());
        buffer.fill(0);
        assert_eq!(collator.write_key_chars(a.chars(), &mut buffer), Ok(key_a.len()));
        assert_eq!(buffer, key_a, "chars {}", context());
        if let [_, short @ ..] = &mut buffer[..] {
            assert_eq!(collator.write_key(a, short).unwrap_err().needed, key_a.len());
        }
        assert_eq!(collator.key_prefix(a), small.key_prefix(a), "prefix of {}", context());
        assert!(
            [order, Ordering::Equal].contains(&collator.key_prefix(a).cmp(&collator.key_prefix(b))),
            "prefixes of {}",
            context()
        );
    }
}

#[test]
fn compare_keys_prefixes_encodings_and_layouts_agree() {
    for_each_collation(8, |flat, small, own, random| {
        for _ in 0..250 {
            let (a, b) = random_pair(own, random);
            check_pair(flat, small, &a, &b);
        }
    });
}

/// A set of most of these characters.
fn most_of(characters: &str, random: &mut fastrand::Rng) -> String {
    let kept = characters.chars().filter(|_| random.u8(..8) > 0).chain(['x']);
    format!("[{}]", String::from_iter(kept.map(|it| format!("\\U{:08X}", u32::from(it)))))
}

/// The flat tables and the ranks list more or less of a collation, and texts mix what is listed with
/// what is not.
#[test]
fn the_laws_hold_across_every_extent_of_the_flat_tables() {
    // Historic, rare and supplementary characters, which only `keep` puts in flat tables.
    const UNLISTED: &str = "ᚠⰀ㐀ﬁ𐐀\u{20D0}\u{1DC0}";
    let random = &mut fastrand::Rng::with_seed(11);
    for (tag, own) in SUBJECTS {
        let own = [own, UNLISTED].concat();
        let scripts =
            "[[:Latn:][:Cyrl:][:Thai:][:Hang:][:Kana:][:Hira:][\\u4E00-\\u9FFF][:M:][:Nd:]]";
        let whole = Spec::locale(tag);
        let parts =
            [scripts.to_owned(), most_of(&own, random), most_of(&[&own, SHARED].concat(), random)];
        let specs = parts
            .map(|set| whole.clone().keep(set))
            .into_iter()
            .chain([whole.clone().implicit_han()]);
        for spec in specs {
            let spec = if random.bool() { random_settings(spec, random) } else { spec };
            let [flat, small] = both_layouts(spec).unwrap();
            for _ in 0..400 {
                let (a, b) = random_pair(&own, random);
                check_pair(&flat, &small, &a, &b);
            }
        }
    }
}

/// One pass settles accents and case, so these are texts of letters alone that tie on their primaries.
#[test]
fn spellings_of_one_word_compare_as_their_keys() {
    const SPELLINGS: [&str; 9] = [
        "aAáÀâäÄåªａ",
        "eEéÈêệẽ",
        "yYüÜűý",
        "sSśšſ",
        "еЕёЁ",
        "αΑάΆᾶ",
        "تة",
        "かがカガｶヵ",
        "dDđðĐ",
    ];
    for_each_collation(8, |flat, small, _, random| {
        for _ in 0..100 {
            let word: Vec<_> =
                (0..random.usize(1..7)).map(|_| random.choice(SPELLINGS).unwrap()).collect();
            let [a, b] = [(); 2].map(|()| -> String {
                let variety = random.usize(1..=10);
                let spell = |all: &&str| {
                    random.choice(all.chars().take(variety).collect::<Vec<_>>()).unwrap()
                };
                word.iter().map(spell).collect()
            });
            check_pair(flat, small, &a, &b);
        }
    });
}

#[test]
fn ascii_has_the_same_keys_in_both_layouts_at_every_length() {
    for_each_collation(12, |flat, small, _, random| {
        for len in 0..70 {
            let letters = random.choice(["bdB", "bbbbbbbbbbbbbbbbbbbD -", "acChlLsZ1,\0"]).unwrap();
            let letter = |_| char::from(*random.choice(letters.as_bytes()).unwrap());
            check_pair(flat, small, &String::from_iter((0..len).map(letter)), "b");
        }
    });
}

#[test]
fn ill_formed_utf8_weighs_as_its_lossy_decoding() {
    for_each_collation(2, |flat, small, own, random| {
        for _ in 0..500 {
            let (a, b) = random_pair(own, random);
            let (at, byte) = (
                random.usize(..12),
                random
                    .choice([0x80, 0xBF, 0xC0, 0xC3, 0xE0, 0xED, 0xA0, 0xF0, 0xF4, 0xFF])
                    .unwrap(),
            );
            let [a, b] = [a, b].map(|text| {
                let mut bytes = text.into_bytes();
                let at = at.min(bytes.len());
                bytes.splice(
                    at..bytes.len().min(at + random.usize(..2)),
                    random.bool().then_some(byte),
                );
                bytes
            });
            let (lossy_a, lossy_b) = (String::from_utf8_lossy(&a), String::from_utf8_lossy(&b));
            for collator in [flat, small] {
                assert_eq!(
                    collator.compare_utf8(&a, &b),
                    by_keys(small, &lossy_a, &lossy_b),
                    "{a:X?} and {b:X?}"
                );
                assert_eq!(key(collator, &a), key(small, lossy_a.as_bytes()), "{a:X?}");
                assert_eq!(collator.key_prefix(&a), small.key_prefix(&*lossy_a), "{a:X?}");
            }
        }
    });
}

#[test]
fn sorting_agrees_with_a_stable_sort_by_keys() {
    for_each_collation(3, |flat, small, own, random| {
        for len in [0, 1, 2, 7, 40, 200] {
            let stem = random_pair(own, random).0;
            let pairs = (0..len).map(|_| random_pair(own, random));
            let words: Vec<String> = pairs
                .flat_map(|(a, b)| [format!("{stem}{a}"), format!("{stem}{b}"), a.clone(), b, a])
                .collect();
            let mut expected: Vec<(usize, &str)> =
                words.iter().map(String::as_str).enumerate().collect();
            let shuffled = expected.clone();
            expected.sort_by_cached_key(|(_, word)| key(small, word.as_bytes()));
            for collator in [flat, small] {
                let mut stable = shuffled.clone();
                collator.sort_cached_by_key(&mut stable, |item| item.1);
                assert_eq!(stable, expected, "{collator:?}");
                let mut unstable = shuffled.clone();
                collator.sort_by_key(&mut unstable, |item| item.1);
                assert!(
                    unstable.iter().zip(&expected).all(|(a, b)| small.compare(a.1, b.1).is_eq()),
                    "{collator:?}"
                );
                unstable.sort_unstable();
                assert_eq!(unstable, shuffled);
            }
        }
    });
}

/// The fast paths load words of four, eight and sixteen bytes, and look at the characters on both sides
/// of a difference. So each pair slides across those bounds, behind characters of each length.
#[test]
fn a_difference_is_found_at_every_length_and_alignment() {
    let utf16 = |text: &str| text.encode_utf16().collect::<Vec<u16>>();
    for_each_collation(2, |flat, small, own, random| {
        let letters: Vec<char> = own.chars().chain("bd1 ".chars()).collect();
        for _ in 0..300 {
            let [x, y, end] = [3, 3, 2].map(|longest| -> String {
                let len = random.usize(..=longest);
                (0..len).map(|_| random.choice(&letters).unwrap()).collect()
            });
            let (first_a, first_b) =
                random.choice([("", ""), ("", ""), ("b", "B"), ("я", "Я"), ("語", "語")]).unwrap();
            let filler = random.choice(["x", "x", "я", "語", "나", "😀"]).unwrap();
            let end = end + &filler.repeat(random.choice([0, 0, 1, 3, 17]).unwrap());
            for count in 0..=36 / filler.len() {
                let start = filler.repeat(count);
                let (a, b) =
                    ([first_a, &start, &x, &end].concat(), [first_b, &start, &y, &end].concat());
                let order = by_keys(small, &a, &b);
                assert_eq!(small.compare(&a, &b), order, "{a:?} and {b:?} under {small:?}");
                assert_eq!(flat.compare(&a, &b), order, "{a:?} and {b:?} under {flat:?}");
                assert_eq!(flat.compare_utf16(&utf16(&a), &utf16(&b)), order, "{a:?} and {b:?}");
                assert_eq!(flat.key_prefix(&a), small.key_prefix(&a), "{a:?} under {flat:?}");
            }
        }
    });
}

/// `١` and `¹` have the same primary, but only the first is part of a number.
#[test]
fn a_first_digit_is_not_passed_over_like_a_capital() {
    let spec = Spec::locale("und-u-kn");
    let [flat, small] = both_layouts(spec).unwrap();
    for (a, b) in [("١بب", "¹بت"), ("١بت", "¹بب"), ("١ةت", "¹ةب")] {
        check_pair(&flat, &small, a, b);
    }
}

/// Enough strings to be sorted by radix, in groups that tie on one prefix after another.
#[test]
fn sorting_many_strings_that_share_beginnings_agrees_with_a_stable_sort_by_keys() {
    for_each_collation(1, |flat, small, own, random| {
        let pieces: Vec<String> = (0..3)
            .flat_map(|_| <[String; 2]>::from(random_pair(own, random)))
            .chain(["Central ".into(), "central ".into()])
            .collect();
        let mut words: Vec<String> = (0..700)
            .map(|_| {
                (0..random.usize(1..5)).map(|_| &*pieces[random.usize(..pieces.len())]).collect()
            })
            .collect();
        let mut expected = words.clone();
        expected.sort_by_cached_key(|word| key(small, word.as_bytes()));
        flat.sort_cached(&mut words);
        assert_eq!(words, expected, "under {flat:?}");
    });
}

/// CLDR's Swedish puts å after z, and the ring is the eighth byte here.
#[test]
fn a_mark_at_the_end_of_the_first_word_is_seen() {
    let swedish = Spec::locale("sv").build_collator().unwrap();
    assert!(swedish.compare("Stockha\u{30A}", "Stockhb").is_gt());
}

#[test]
fn numbers_compare_by_value_whatever_their_length_and_neighbours() {
    let numeric = Spec::locale("en-u-kn").build_collator().unwrap();
    let random = &mut fastrand::Rng::with_seed(5);
    for _ in 0..20_000 {
        let x = random.u128(..) >> random.u32(..128);
        let y = x ^ random.u128(..) >> random.u32(..128);
        let [before, after] = [(); 2].map(|()| random.choice(["", "a", "l", "é", "-"]).unwrap());
        let [a, b] = [x, y].map(|number| {
            let mut digits = format!("{}{number}", "0".repeat(random.usize(..3)));
            if random.u8(..4) == 0 {
                let at = random.usize(..digits.len());
                let arabic = char::from_u32(0x630 + u32::from(digits.remove(at))).unwrap();
                digits.insert(at, arabic);
            }
            [before, &digits, after].concat()
        });
        assert_eq!(numeric.compare(&a, &b), x.cmp(&y), "{a} and {b}");
    }
}

/// The pairs are from UAX #15 and the Unicode Standard, section 3.12.
#[test]
fn canonically_equivalent_strings_are_equal() {
    const EQUIVALENTS: [(&str, &str); 9] = [
        ("c\u{344}\u{1D165}\u{344}", "c\u{1D165}\u{308}\u{301}\u{308}\u{301}"),
        ("\u{212B}", "A\u{30A}"),
        ("\u{1EAD}", "a\u{302}\u{323}"),
        ("\u{1E69}", "\u{1E61}\u{323}"),
        ("\u{344}", "\u{308}\u{301}"),
        ("\u{F73}", "\u{F72}\u{F71}"),
        ("\u{AC01}", "\u{AC00}\u{11A8}"),
        ("\u{304C}", "\u{304B}\u{3099}"),
        ("\u{F900}", "\u{8C48}"),
    ];
    for_each_collation(3, |flat, small, own, random| {
        for _ in 0..100 {
            let (before, after) = random_pair(own, random);
            let (x, y) = random.choice(EQUIVALENTS).unwrap();
            let (a, b) = (format!("{before}{x}{after}"), format!("{before}{y}{after}"));
            assert!(small.compare(&a, &b).is_eq(), "{a:?} and {b:?}");
            check_pair(flat, small, &a, &b);
        }
    });
}
