//! What users have stored keeps working: source that the command wrote, and packs.
//!
//! The files beside this are never made again. A release that writes something new adds files of its own.
//! Each pair was written by `precollate generate --headings --keep '[\ -~åäöčÅÄÖČ]'` and these flags:
//!
//! | Files | Flags |
//! |---|---|
//! | `default.rs`, `default.pack` | `--locale sv --name DEFAULT` |
//! | `small.rs`, `small.pack` | `--locale cs-u-kn --name SMALL --optimize-for-size` |

mod structs;

use precollate::{CollatorView, Pack};
use precollate_codegen::Spec;

include!("default.rs");
include!("small.rs");

const TEXTS: [&str; 12] =
    ["", "a", "A", "zebra", "Åsa", "A\u{30A}sa", "öl", "chata", "hrad", "Čech 9", "čech 10", "漢"];

fn assert_agrees(stored: &CollatorView<'_>, tag: &str) {
    let fresh = Spec::locale(tag).keep(r"[\ -~åäöčÅÄÖČ]").build_collator().unwrap();
    assert_eq!(stored.fingerprint(), fresh.fingerprint());
    for a in TEXTS {
        assert_eq!(stored.key(a), fresh.key(a), "{a}");
        assert_eq!(stored.key_prefix(a), fresh.key_prefix(a), "{a}");
        for b in TEXTS {
            assert_eq!(stored.compare(a, b), fresh.compare(a, b), "{a} {b}");
            assert_eq!(stored.find(a, b), fresh.find(a, b), "{a} {b}");
        }
    }
}

#[test]
fn source_that_was_checked_in_gives_the_same_answers() {
    assert_agrees(&DEFAULT, "sv");
    assert_agrees(&SMALL, "cs-u-kn");
    assert_eq!((DEFAULT_HEADINGS.of("öl"), SMALL_HEADINGS.of("chata")), ("Ö", "CH"));
}

#[test]
fn a_stored_pack_gives_the_same_answers() {
    let packs: [(&[u8], _, _); 2] = [
        (include_bytes!("default.pack"), "sv", "C"),
        (include_bytes!("small.pack"), "cs-u-kn", "CH"),
    ];
    for (bytes, tag, heading) in packs {
        let loaded = Pack::new(bytes).unwrap().load(&tag[..2]).unwrap();
        assert_agrees(&loaded.collator(), tag);
        assert_eq!(loaded.headings().unwrap().of("chata"), heading);
    }
}

#[test]
fn a_cache_of_an_unknown_form_is_passed_over() {
    let mut bytes = include_bytes!("small.pack").to_vec();
    // The directory has one collation, whose record names its first cache in its thirteenth word.
    let word = |at: usize| u32::from_le_bytes(*bytes[at..].first_chunk().unwrap()) as usize;
    let record = word(word(28) + 4);
    for at in (record + 4 + 12 * 4..record + 4 + word(record)).step_by(8) {
        assert!(matches!(bytes[at], 1..10));
        bytes[at] += 100;
    }
    assert_agrees(
        &Pack::without_checksum(&bytes).unwrap().load("SMALL").unwrap().collator(),
        "cs-u-kn",
    );
}
