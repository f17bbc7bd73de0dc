//! Any glibc locale source gives a collation that keeps the laws on any bytes, or is refused with a
//! message. What follows a form feed is texts, whose length chooses the old `strcoll` or the new.

#![no_main]

use precollate_codegen::Spec;
use precollate_fuzz::{accepted, file, texts};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(2, |&byte| byte == b'\x0C');
    let (source, rest) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    // A `copy` would read whatever file the input happens to name.
    if source.windows(4).any(|word| word == b"copy") {
        return;
    }
    let spec = Spec::glibc(file(source).display().to_string());
    let spec = if rest.len() % 2 == 0 { spec } else { spec.glibc_version("2.17") };
    let Some(collation) = accepted(spec.build_glibc()) else { return };
    let mut texts = texts(rest);
    for a in &texts {
        let key = collation.key(a);
        assert!(!key.contains(&0) && key.len() <= collation.max_key_len(a.len()), "{a:02X?}");
        for b in &texts {
            let order = collation.compare(a, b);
            assert_eq!(order, key.cmp(&collation.key(b)), "{a:02X?} and {b:02X?}");
            let prefixes = collation.key_prefix(a).cmp(&collation.key_prefix(b));
            assert_eq!(order, prefixes.then(order), "the prefixes of {a:02X?} and {b:02X?}");
        }
    }
    collation.sort_cached(&mut texts);
    assert!(texts.is_sorted_by(|a, b| collation.compare(a, b).is_le()));
});
