//! The ready-made collations, the look-up among them, and the lists that name them.

use std::collections::BTreeSet;

use precollate::locales::{self, LocaleError};
use precollate::{Collator, ROOT};
use precollate_codegen::Spec;

/// Words that the enabled tailorings and every setting tell apart.
const WORDS: &str = "a A á ä ae å aa z w ö ø č Ћ côte coté a-b a+b a9 a10 Müller 一";

fn keys(collator: &Collator) -> Vec<u8> {
    let mut keys = Vec::new();
    WORDS.split(' ').for_each(|word| collator.write_key_to(word, |part| keys.extend(part)));
    keys
}

#[test]
fn look_up_gives_the_keys_of_a_build_script() {
    let tags = "und en it-CH sv sv_FI.UTF-8 sv-u-co-trad sv-u-co-searchjl de de@collation=phonebook \
                de-AT-u-co-phonebk nb nn-NO sr-ME sh fr fr-CA fr-CA-u-kb-false de-u-kb sv-u-kn-kk \
                C POSIX de-DE_phoneb sv_SE_#Latn sv-a-bcd-u-attr-kn sv-u-ks-level1-kc nb-u-kf-upper de-u-ka-shifted-kv-symbol-ks-level4";
    for tag in tags.split(' ') {
        let built = Spec::locale(tag).build_collator().unwrap();
        assert!(keys(&locales::get(tag).unwrap()) == keys(&built), "{tag}");
    }
}

#[test]
fn statics_are_named_by_locale_and_type() {
    for (collator, tag) in [
        (&ROOT, "und"),
        (&locales::DE, "und"),
        (&locales::C, "C.UTF-8"),
        (&locales::NB, "no"),
        (&locales::SV_TRADITIONAL, "sv-u-co-trad"),
        (&locales::SR_LATN, "sr-Latn"),
        (&locales::DE_AT_PHONEBOOK, "de-AT-u-co-phonebk"),
    ] {
        assert!(keys(collator) == keys(&locales::get(tag).unwrap()), "{tag}");
    }
}

#[test]
fn the_small_layout_has_the_same_keys() {
    for (small, collator) in [
        (&locales::small::ROOT, &ROOT),
        (&locales::small::C, &locales::C),
        (&locales::small::NB, &locales::NB),
        (&locales::small::SV, &locales::SV),
        (&locales::small::FR_CA, &locales::FR_CA),
        (&locales::small::DE_PHONEBOOK, &locales::DE_PHONEBOOK),
    ] {
        assert!(keys(small) == keys(collator) && small.fingerprint() == collator.fingerprint());
    }
}

#[test]
fn look_up_never_gives_another_order() {
    for tag in ["", "sw3dish", "sv-u-co-phonbk", "sv-u-ks-9", "sv-u-co-private-kana"] {
        assert_eq!(locales::get(tag).err(), Some(LocaleError::InvalidTag), "{tag}");
    }
    for tag in ["sv-u-kr-grek", "sv-u-vt-0020", "sv-u-kh"] {
        assert!(matches!(locales::get(tag), Err(LocaleError::UnsupportedKeyword { .. })), "{tag}");
    }
    match locales::get("zh-TW") {
        Ok(strokes) => assert!(strokes.compare("一", "啊").is_lt() && cfg!(feature = "zh")),
        Err(error) => assert!(error.to_string().contains("the `zh` feature")),
    }
}

#[test]
fn each_language_has_a_feature_and_all_locales_has_them_all() {
    let manifest = include_str!("../Cargo.toml");
    let (_, all) = manifest.split_once("all-locales = [").unwrap();
    let all: BTreeSet<_> = all.split(']').next().unwrap().split('"').skip(1).step_by(2).collect();
    let language = |locale: &'static str| locale.split('_').next().unwrap();
    let languages = precollate::layout::locale::locales().map(language);
    assert_eq!(all, languages.map(|it| if it == "root" { "und" } else { it }).collect());
}

#[test]
fn the_manual_lists_every_collation() {
    let mut table = String::from("| Language | Tag | Type | Static |\n|---|---|---|---|\n");
    for it in precollate_ldml::collations() {
        let name = format!("{}_{}", it.locale, it.collation_type).replace("_standard", "");
        let name = name.to_uppercase().replace('-', "_");
        table += &format!(
            "| {} | `{}` | {} | `{name}` |\n",
            it.language_name, it.tag, it.collation_type
        );
    }
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/locales.md"));
    assert!(page.unwrap().replace('\r', "").ends_with(&table), "the table should be:\n{table}");
}

#[test]
fn negotiation_gives_the_best_collation_that_is_enabled() {
    // No test enables Korean, but `--all-features` does.
    let korean_or = |other| Some(if locales::get("ko").is_ok() { "ko" } else { other });
    for (value, expected) in [
        ("ko;q=0.9, sv-FI;q=0.8", korean_or("sv")),
        ("en-US,en;q=0.9,sv;q=0.8", Some("und")),
        ("en;q=0.5,sv", Some("sv")),
        ("nb, sv", Some("nb")),
        ("nb;q=0.45, sv;q=0.5, sr;q=0.500", Some("sv")),
        (" nb ; Q = 0.1 ,,\tSV-se;q=.2", Some("sv")),
        ("sv;q=0, nb;q=0.001", Some("nb")),
        ("sv;q=x, sr;q=2, fr-CA;q=-1, en;q=0.é, sv;q=, nb;q=0.1234567", Some("nb")),
        ("sw3dish, sv;q=1.0", Some("sv")),
        ("sr-Latn-nowhere, sv", Some("sr-Latn")),
        ("de@collation=phonebook;colNumeric=yes;q=0.9", Some("de-u-co-phonebk-kn")),
        ("sv-u-kr-grek, nb;q=0.5", Some("nb")),
        ("*, sv", Some("sv")),
        ("sv;q=0.4, *;q=0.5", Some("sv")),
        ("klingon, *;q=0.1", Some("und")),
        ("sv;q=0.000, *;q=0", None),
        ("klingon, ;q=1, -, é", None),
        ("", None),
    ] {
        let expected = expected.map(|tag| locales::get(tag).unwrap().fingerprint());
        assert_eq!(locales::negotiate(value).map(|it| it.fingerprint()), expected, "{value}");
    }
}

#[test]
fn the_small_collations_are_found_by_the_same_tags() {
    use locales::small;

    for tag in
        ["sv_SE.UTF-8", "nb", "en-US", "C", "de-u-co-phonebk", "sr-Latn-u-ks-level1-ka-shifted-kb"]
    {
        let (small, usual) = (small::get(tag).unwrap(), locales::get(tag).unwrap());
        assert_eq!(
            (small.fingerprint(), small.key("Bär")),
            (usual.fingerprint(), usual.key("Bär"))
        );
    }
    for (tag, expected) in [("sv-u-kn", "kn"), ("sv-u-kf-upper", "kf"), ("sv-u-ks-identic", "ks")] {
        let error = small::get(tag).unwrap_err();
        assert!(
            matches!(error, locales::LocaleError::UnsupportedKeyword { key, .. } if key == expected)
        );
    }
    let swedish = Some(small::SV.fingerprint());
    assert_eq!(small::negotiate("*, de;q=0.1, sv-FI").map(|it| it.fingerprint()), swedish);
    assert_eq!(small::negotiate_tags(["?", "sv-SE-nowhere"]).map(|it| it.fingerprint()), swedish);
}
