//! Keys, prefixes and hashes, and the keys of maps.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashSet};
use std::hash::{DefaultHasher, Hasher};
use std::ops::RangeBounds;

use precollate_codegen::Spec;
use precollate_runtime::{Collate, CollateExt, Collated, Keyed};

use crate::kinds::{for_each_kind, random_text, random_texts};

fn hash(kind: &dyn Collate, text: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    kind.hash_bytes(text, &mut hasher);
    hasher.finish()
}

#[test]
fn keys_prefixes_and_hashes_agree_with_comparing() {
    for_each_kind(|kind, random| {
        for _ in 0..300 {
            let (a, b) = (random_text(random), random_text(random));
            let (order, key) = (kind.compare_bytes(&a, &b), kind.key(&a));
            assert_eq!(key.cmp(&kind.key(&b)), order, "{a:X?} {b:X?} {kind:?}");
            let by_prefix = kind.key_prefix_bytes(&a).cmp(&kind.key_prefix_bytes(&b));
            assert!([order, Ordering::Equal].contains(&by_prefix), "{a:X?} {b:X?} {kind:?}");
            assert_eq!(hash(kind, &a) == hash(kind, &b), order.is_eq(), "{a:X?} {b:X?} {kind:?}");

            let mut buffer = vec![0; kind.max_key_len(a.len())];
            let len = kind.write_key_bytes(&a, &mut buffer).unwrap();
            assert_eq!(buffer[..len], key, "{a:X?} {kind:?}");
        }
    });
}

#[test]
fn a_truncated_key_is_the_start_of_the_key_and_touches_nothing_else() {
    for_each_kind(|kind, random| {
        for _ in 0..200 {
            let text = random_text(random);
            let key = kind.key(&text);
            let mut buffer = vec![0xAA; random.usize(..key.len() + 4)];
            let len = kind.write_truncated_key(&text, &mut buffer);
            assert_eq!(len, key.len().min(buffer.len()), "{text:X?} {kind:?}");
            assert_eq!(buffer[..len], key[..len], "{text:X?} {kind:?}");
            assert!(buffer[len..].iter().all(|&byte| byte == 0xAA), "{text:X?} {kind:?}");
        }
    });
}

#[test]
fn sets_hold_one_of_each_group_of_equal_texts() {
    for_each_kind(|kind, random| {
        let texts = random_texts(100, random);
        let mut distinct = texts.clone();
        distinct.sort_by(|a, b| kind.compare_bytes(a, b));
        distinct.dedup_by(|a, b| kind.compare_bytes(a, b).is_eq());

        let keyed = || texts.iter().map(|text| Keyed::new(kind, text));
        let (tree, hashed) = (BTreeSet::from_iter(keyed()), keyed().collect::<HashSet<_>>());
        let collated: HashSet<_> = texts.iter().map(|text| Collated::new(kind, text)).collect();
        assert_eq!([tree.len(), hashed.len(), collated.len()], [distinct.len(); 3], "{kind:?}");
        for (entry, text) in tree.iter().zip(&distinct) {
            assert!(kind.compare_bytes(entry.text(), text).is_eq(), "{kind:?}");
            let key = kind.key(text);
            assert!(tree.contains(&key) && hashed.contains(&key) && hashed.contains(&key[..]));
        }
    });
}

#[test]
fn the_range_of_a_prefix_holds_the_texts_that_begin_with_its_bytes() {
    for_each_kind(|kind, random| {
        for _ in 0..300 {
            let text = [b"ab", &random_text(random)[..]].concat();
            let prefix = &text[..random.usize(..=text.len())];
            let range = kind.key_range(prefix);
            assert!(range.contains(&kind.key(&text)), "{kind:?}: {prefix:?} of {text:?}");
        }
    });
}

#[test]
fn the_range_of_a_prefix_leaves_out_other_texts() {
    let unicode = Spec::locale("sv").build().unwrap();
    let sql = Spec::mysql("utf8mb4_general_ci").build().unwrap();
    let glibc = Spec::glibc("C").build_glibc().unwrap();
    for kind in [&unicode as &dyn Collate, &sql, &glibc] {
        let range = kind.key_range("bc");
        let found = ["ab", "bcd", "bd"].map(|text| range.contains(&kind.key(text)));
        assert_eq!(found, [false, true, false], "{kind:?}");
    }
}

/// The bytes are those of each character set's own standard.
#[test]
fn text_is_converted_to_the_character_set() {
    let cases: [(&str, &str, &[u8]); 10] = [
        ("latin1_swedish_ci", "Å€", b"\xC5\x80"),
        ("koi8r_general_ci", "aя", b"a\xD1"),
        ("swe7_swedish_ci", "å", b"}"),
        ("sjis_japanese_ci", "あｱ亜", b"\x82\xA0\xB1\x88\x9F"),
        ("ujis_japanese_ci", "あ丂", b"\xA4\xA2\x8F\xB0\xA1"),
        ("gb18030_bin", "啊\u{80}\u{10000}", b"\xB0\xA1\x81\x30\x81\x30\x90\x30\x81\x30"),
        ("utf16le_bin", "a😀", b"a\0\x3D\xD8\x00\xDE"),
        ("utf32_bin", "é", b"\0\0\0\xE9"),
        ("binary", "é", b"\xC3\xA9"),
        ("utf8mb3_bin", "é", b"\xC3\xA9"),
    ];
    for (name, text, bytes) in cases {
        let kind: &dyn Collate = &Spec::mysql(name).build().unwrap();
        assert_eq!(*kind.encode(&text.repeat(70)).unwrap(), bytes.repeat(70), "{name}");
        assert!(kind.encode("").unwrap().is_empty());
    }
    for (name, text, offset) in
        [("latin1_bin", "éŁ", 2), ("swe7_bin", "a}", 1), ("utf8mb3_bin", "😀", 0)]
    {
        let error = Spec::mysql(name).build().unwrap().encode(text).unwrap_err();
        assert_eq!(
            (error.offset, error.character.to_string()),
            (offset, text[offset..].to_owned())
        );
    }
    let root = Spec::locale("und").build_collator().unwrap();
    assert!(matches!(root.encode("é"), Ok(std::borrow::Cow::Borrowed(b"\xC3\xA9"))));
}
