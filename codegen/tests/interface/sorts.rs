//! Sorting anything that is bytes or text.

use fastrand::Rng;
use precollate_codegen::Spec;
use precollate_runtime::{Collate, CollateExt, ColumnError};

use crate::kinds::{for_each_kind, random_text, random_texts};

#[test]
fn texts_sort_as_they_compare() {
    for_each_kind(|kind, random| {
        for count in [0, 1, 9, 300] {
            let mut texts = random_texts(count, random);
            let mut rows: Vec<_> = texts.iter().cloned().enumerate().collect();
            let mut bytewise = texts.clone();
            kind.sort_texts(&mut texts);
            kind.sort_by_text(&mut rows, |row| &row.1);
            assert!(texts.is_sorted_by(|a, b| kind.compare_bytes(a, b).is_le()), "{kind:?}");
            assert!(rows.is_sorted_by(|a, b| kind.compare_bytes(&a.1, &b.1).is_le()), "{kind:?}");
            texts.sort();
            bytewise.sort();
            assert_eq!(texts, bytewise, "{kind:?}");
        }
    });
}

#[test]
fn sorting_by_fields_is_the_stable_sort_by_comparing() {
    for_each_kind(|kind, random| {
        let row = |number| (number, random_text(random), random_text(random));
        let mut rows: Vec<(u32, _, _)> = (0..300).map(row).collect();
        let mut expected = rows.clone();
        expected
            .sort_by(|a, b| kind.compare_bytes(&b.1, &a.1).then(kind.compare_bytes(&a.2, &b.2)));
        kind.sort_by_fields(&mut rows, |row, by| by.descending(&row.1).ascending(&row.2));
        assert!(rows == expected, "{kind:?}");
    });
}

/// Texts that share beginnings of every length, so that they tie in every round of a sort.
fn alike_texts(count: usize, random: &mut Rng) -> Vec<Vec<u8>> {
    const WORDS: [&str; 9] =
        ["central ", "Central ", "african, ", "c", "h", "a", "\u{30A}", "12", "αβγδεζηθ"];
    let mut texts = vec![Vec::new()];
    while texts.len() < count {
        let mut text = random.choice(&texts).unwrap().clone();
        match random.u8(..8) {
            0 => {}
            1 => text.extend(random_text(random).into_iter().take(8)),
            _ => text.extend(random.choice(WORDS).unwrap().bytes()),
        }
        texts.push(text);
    }
    random.shuffle(&mut texts);
    texts
}

fn check_cached_sorts(kind: &dyn Collate, mut texts: Vec<Vec<u8>>) {
    let mut expected = Vec::from_iter(0..texts.len());
    expected.sort_by(|&a, &b| kind.compare_bytes(&texts[a], &texts[b]));
    assert!(kind.sorted_indexes(&texts) == expected, "{kind:?}");

    let mut offsets = vec![0];
    texts.iter().for_each(|text| offsets.push(offsets[offsets.len() - 1] + text.len()));
    assert!(kind.sorted_column_indexes(&texts.concat(), &offsets).unwrap() == expected, "{kind:?}");

    let mut rows = Vec::from_iter(texts.iter().cloned().enumerate());
    kind.sort_by_text_cached(&mut rows, |row| &row.1);
    assert!(rows.iter().map(|row| row.0).eq(expected), "{kind:?}");
    kind.sort_texts_cached(&mut texts);
    assert!(rows.into_iter().map(|row| row.1).eq(texts), "{kind:?}");
}

#[test]
fn the_cached_sorts_are_the_stable_sort_by_comparing() {
    for_each_kind(|kind, random| {
        for count in [0, 1, 2, 30, 255, 256, 257, 2000] {
            check_cached_sorts(kind, random_texts(count, random));
            let texts = alike_texts(count, random);
            let shared =
                texts.iter().map(|text| [b"a long path/that all/share/c", &text[..]].concat());
            check_cached_sorts(kind, shared.collect());
            check_cached_sorts(kind, texts);
        }
    });
}

#[test]
fn a_list_too_long_for_the_cache_sorts_as_a_short_one_does() {
    let swedish = Spec::locale("sv").build_collator().unwrap();
    check_cached_sorts(&swedish, alike_texts(70_000, &mut Rng::with_seed(1)));
}

#[test]
fn a_column_with_bad_offsets_has_no_order() {
    let root = Spec::locale("und").build_collator().unwrap();
    let result = root.sorted_column_indexes(b"ab", &[0, 2, 1]);
    assert!(matches!(result, Err(ColumnError::InvalidOffsets { row: 1, .. })));
}
