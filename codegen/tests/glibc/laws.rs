//! What holds for any locale and any bytes.

use std::hash::{DefaultHasher, Hasher};

use fastrand::Rng;
use precollate_runtime::{Collated, GlibcCollation};

use crate::{locale, saved, source, spec};

/// Backward and by position from the first level on, with contractions that overlap.
const AWKWARD: &str = "script <A>|script <B>|collating-element <aa> from \"aa\"|\
    collating-element <ace> from \"ace\"|collating-element <bh> from \"bh\"|\
    order_start <A>;backward,position;backward|<U0061>|<aa> <U0065>|<U002D> IGNORE;IGNORE|<ace>|<bh>|\
    order_end|order_start <B>;forward,position;backward|<U0065> \"<U0061><U0065>\"|<U4E00> IGNORE|\
    order_end";

/// The test locales, under the `strcoll` of today and under the old one.
fn collations(file: &str) -> impl Iterator<Item = GlibcCollation> {
    let specs = ["C", "base", "xx_XX", "yy_YY@old"].map(spec).into_iter();
    let specs = specs.chain([saved(file, source(AWKWARD))]);
    specs.flat_map(|it| [it.clone(), it.glibc_version("2.17")]).map(|it| it.build_glibc().unwrap())
}

fn random_text(random: &mut Rng) -> Vec<u8> {
    const PIECES: [&str; 17] = [
        "a", "a", "A", "b", "c", "h", "e", "é", "æ", "1", "2", "-", " ", "\u{301}", "一", "😀",
        "\0",
    ];
    // A start that many share is what the sorts cut off.
    let mut text = random.choice(["", "", "ze1", "z一"]).unwrap().as_bytes().to_vec();
    for _ in 0..random.usize(..6) {
        let piece = random.choice(PIECES).unwrap().as_bytes();
        text.extend(if random.u8(..12) == 0 { &piece[..1] } else { piece });
    }
    text
}

fn hash(collation: &GlibcCollation, text: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    collation.hash(text, &mut hasher);
    hasher.finish()
}

#[test]
fn keys_prefixes_hashes_and_sorts_follow_compare() {
    let mut random = Rng::with_seed(0);
    for it in collations("awkward") {
        let texts: Vec<Vec<u8>> = (0..2000).map(|_| random_text(&mut random)).collect();
        let [mut by_keys, mut stable, mut unstable] = [texts.clone(), texts.clone(), texts.clone()];
        by_keys.sort_by_cached_key(|text| it.key(text));
        it.sort_cached(&mut stable);
        it.sort(&mut unstable);
        assert!(
            stable == by_keys && unstable.is_sorted_by(|a, b| it.compare(a, b).is_le()),
            "{it:?}"
        );

        for pair in by_keys.windows(2).chain(texts.windows(2)) {
            let (a, b) = (&pair[0], &pair[1]);
            let (order, key) = (it.compare(a, b), it.key(a));
            assert_eq!(order, key.cmp(&it.key(b)), "{it:?} {a:02X?} {b:02X?}");
            assert_eq!(order, it.compare(b, a).reverse());
            assert_eq!(order, it.key_prefix(a).cmp(&it.key_prefix(b)).then(order));
            assert_eq!(order, Collated::new(&it, a).cmp(&Collated::new(&it, b)));
            assert_eq!(order.is_eq(), hash(&it, a) == hash(&it, b));
            assert!(!key.contains(&0) && key.len() <= it.max_key_len(a.len()));
            assert_eq!(it.write_key(a, &mut []).unwrap_or_else(|short| short.needed), key.len());
        }
    }
}

#[test]
fn the_bounds_of_a_prefix_hold_every_text_that_begins_with_it() {
    let (mut random, mut lower, mut upper) = (Rng::with_seed(1), [0; 64], [0; 64]);
    for it in collations("awkward-bounds") {
        for text in (0..2000).filter_map(|_| String::from_utf8(random_text(&mut random)).ok()) {
            let key = it.key(&text);
            for prefix in (0..=text.len()).filter_map(|end| text.get(..end)) {
                let lower_len = it.write_lower_bound(prefix, &mut lower).unwrap();
                let upper_len = it.write_upper_bound(prefix, &mut upper).unwrap();
                let is_below = upper_len.is_none_or(|len| key[..] < upper[..len]);
                assert!(lower[..lower_len] <= key[..] && is_below, "{prefix:?} of {text:?}");
            }
        }
    }
    let len = locale("xx_XX").write_upper_bound("ae", &mut upper).unwrap().unwrap();
    assert!(upper[..len] <= locale("xx_XX").key("ah")[..]);
}

/// Each of these would take hours if reading a run backwards began again from its start.
#[test]
fn long_backward_runs_are_read_in_linear_time() {
    let old = spec("base").glibc_version("2.17").build_glibc().unwrap();
    for run in ["1", "\u{301}", "1-", "1가"] {
        let [a, b] = ["a", "A"].map(|end| run.repeat(50_000) + end);
        for it in [locale("base"), old] {
            assert!(it.compare(&a, &b).is_lt() && it.key(&a) < it.key(&b));
        }
    }
}
