//! A pack finds for a tag what `Spec::locale` would compile for it.

use precollate_codegen::{Generator, Spec};
use precollate_runtime::{Pack, PackError};

use super::{pack_of, tiny};

const TAGS: &str = "und root en en-GB en_US.UTF-8 en_US_POSIX en-US-u-va-posix C POSIX C.UTF-8 SV sv-FI swe \
    sv_SE.ISO-8859-1 sv-u-co-trad sv-u-co-phonebk de de-AT de-u-co-phonebk de-CH-u-co-phonebk \
    de-AT-u-co-phonebk de@collation=phonebook de_DE@euro de-DE_phoneb nb nn_NO no nob da fr fr-CA fr_CA.UTF-8 \
    fr-u-ca-gregory fr-Latn-CA sr sr-Latn sr_RS@latin sr-ME sr-Cyrl-ME sh hr es es-419 es-ES_tradnl \
    es-u-co-trad iw he fi-u-co-eor en-u-co-emoji sv-u-co-search sv-x-da sv-u-kn sv-u-kn-false-kf-upper \
    sv-u-ks-level1-kc sv-u-ka-shifted-kv-space-kb SV-U-KN sv-t-k0-osx de-t-kn de-t-kn-u-kf-upper sv-u-kh-false";

fn spec(tag: &str) -> Spec {
    Spec::locale(tag).keep("[a-zA-Zåäöñ0-9абв]")
}

#[test]
fn a_tag_finds_its_order_or_nothing() {
    let fingerprint = |tag| spec(tag).build_collator().unwrap().fingerprint();
    let sets: [&[&str]; 3] = [
        &["und", "sv", "no", "de-u-co-phonebk", "sr", "fr-CA", "es", "C"],
        &["sv", "sr-Latn", "he", "es-u-co-trad", "en-US-u-va-posix"],
        &["en"],
    ];
    for set in sets {
        let add = |all: Generator, (number, tag): (usize, &&str)| {
            all.add(format!("N{number}"), spec(tag))
        };
        let bytes = set.iter().enumerate().fold(Generator::new(), add).pack().unwrap();
        let pack = Pack::new(&bytes).unwrap();
        for tag in TAGS.split_whitespace() {
            let order =
                |tag| precollate_runtime::layout::locale::Tag::parse(tag).unwrap().collation();
            let is_packed = set.iter().any(|packed| order(packed) == order(tag));
            let wanted = if is_packed { Ok(fingerprint(tag)) } else { Err(PackError::NotFound) };
            assert_eq!(
                pack.load(tag).map(|it| it.collator().fingerprint()),
                wanted,
                "{tag} in {set:?}"
            );
        }
    }
}

#[test]
fn chinese_goes_by_script_and_region() {
    let specs = [("PINYIN", spec("zh")), ("STROKE", spec("zh-Hant"))];
    let bytes = pack_of(specs).pack().unwrap();
    let name = |tag| Pack::new(&bytes).unwrap().load(tag).map(|it| it.name());
    for tag in ["zh", "zh_CN.UTF-8", "zh-Hans-TW", "zh-TW-u-co-pinyin", "cmn", "zh-CHS"] {
        assert_eq!(name(tag), Ok("PINYIN"), "{tag}");
    }
    for tag in ["zh_TW", "zh-HK", "zh-Hant-CN", "yue", "zh-u-co-stroke", "zh-CHT"] {
        assert_eq!(name(tag), Ok("STROKE"), "{tag}");
    }
    assert_eq!(name("zh-u-co-zhuyin"), Err(PackError::NotFound));
}

#[test]
fn a_setting_is_never_passed_over() {
    let bytes = pack_of([("SV", tiny("sv"))]).pack().unwrap();
    for tag in ["sv-u-kn", "sv-u-kr-grek", "sv-u-ks-level9", "sv@colNumeric=yes", "sv-u-vt-0020"] {
        assert_eq!(Pack::new(&bytes).unwrap().load(tag).err(), Some(PackError::Setting), "{tag}");
    }
}

#[test]
fn a_mistyped_name_is_no_language() {
    let bytes = pack_of([("SWEDISH", tiny("sv")), ("ENGLISH", tiny("en"))]).pack().unwrap();
    for name in ["swedish", "SWEDSH", "Svenska_Sverige", "s", "-"] {
        assert_eq!(
            Pack::new(&bytes).unwrap().load(name).err(),
            Some(PackError::NotFound),
            "{name}"
        );
    }
}
