//! Makes every call of whatever loads from some bytes. None may panic or fail to end.

use std::hint::black_box;

use precollate_codegen::{Generator, Spec, Strength};
use precollate_runtime::{CollateExt, CollatorView, Pack};

const TEXTS: [&str; 12] = [
    "",
    "ab cA-d e",
    "ab Ca-d e",
    "chåä é 0012",
    "chå a\u{323}\u{301}\u{300} 9999999999999999999999",
    "かがカーゝ",
    "가각\u{1100}\u{1161}",
    "一二\u{20000}",
    "เกา",
    "\u{F71}\u{F73}\u{F71}\u{F74}\u{F72}",
    "a\u{FFFE}é\u{FFFF}",
    "aй😀\u{10FFFF}\0",
];

/// Small packs of both layouts, with contractions, contexts, syllables and each rare setting among them.
pub fn sound_packs() -> Vec<Vec<u8>> {
    let keep =
        "[a-eA-C0-9\\ \\-håäéかがカーゝ가각一二เกา\u{300}-\u{303}\u{323}\u{F71}-\u{F74}\u{FFFE}]";
    let tags = ["cs-u-kn", "ja-u-ka-shifted-kc", "th-u-kb", "ko", "sv"];
    let specs = tags.map(|tag| Spec::locale(tag).keep(keep).headings());
    let layouts =
        |spec: Spec| [spec.clone(), spec.strength(Strength::Identical).optimize_for_size()];
    let pack = |spec| Generator::new().add("X", spec).pack().unwrap();
    specs.into_iter().flat_map(layouts).map(pack).collect()
}

/// Gives the number of collations that loaded. The checksum is skipped, as if it had been mended.
pub fn exercise(bytes: &[u8]) -> usize {
    let Ok(pack) = Pack::without_checksum(bytes) else { return 0 };
    black_box((format!("{pack:?}"), pack.load("cs-CZ-u-kf-upper").is_ok()));
    let loaded = pack.names().take(4).filter_map(|name| pack.load(name).ok());
    let exercised = loaded.inspect(|loaded| {
        every_call(&loaded.collator());
        if let Some(headings) = loaded.headings() {
            black_box((headings.labels().count(), TEXTS.map(|text| headings.of(text))));
        }
    });
    exercised.count()
}

fn every_call(collator: &CollatorView<'_>) {
    let buffer = &mut [0; 64];
    for (a, b) in TEXTS.into_iter().zip(TEXTS.into_iter().cycle().skip(1)) {
        let (longer, last) =
            (format!("{a}{b}"), a.char_indices().last().map_or("", |it| &a[it.0..]));
        for b in [b, &longer, &a.to_uppercase()] {
            let [x, y] = [a, b].map(|text| Vec::from_iter(text.encode_utf16()));
            black_box((collator.compare(a, b), collator.compare_utf16(&x, &y)));
            black_box(collator.compare_chars(a.chars(), b.chars()));
        }
        black_box((collator.key(a), collator.key_prefix(a), collator.max_key_len(a.len())));
        black_box(collator.write_key_utf16(&Vec::from_iter(a.encode_utf16()), buffer).is_ok());
        black_box(collator.write_lower_bound(a, buffer).is_ok());
        black_box(collator.write_upper_bound(a, buffer).is_ok());
        black_box((collator.find_iter(&longer, last).count(), collator.starts_with(&longer, a)));
        black_box((collator.ends_with(&longer, b), collator.like(a, &format!("%_{last}%"))));
    }
    let many = Vec::from_iter(TEXTS.into_iter().cycle().take(40));
    collator.sort(&mut many.clone());
    collator.sort_cached(&mut many.clone());
    black_box((collator.sorted_indexes(&many), collator.fingerprint()));
}
