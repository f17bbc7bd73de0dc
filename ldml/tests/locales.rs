//! Locale tags. The expected collations are those that ICU4C 78 opens, except where noted.

use precollate_ldml::{LocaleOptions, collations, index_letters, parse_rules, resolve_locale};
use precollate_runtime::layout::locale::Tag;
use precollate_source::Source;

fn rules(tag: &str) -> String {
    resolve_locale(tag, LocaleOptions::default()).unwrap().to_string()
}

fn assert_resolves(cases: &[(&str, &str)]) {
    for (tags, expected) in cases {
        for tag in tags.split(' ') {
            let id = Tag::parse(tag).unwrap().collation();
            assert_eq!(format!("{}/{}", id.locale, id.collation_type), *expected, "{tag}");
        }
    }
}

#[test]
fn tags_fall_back_as_in_icu() {
    assert_resolves(&[
        (
            "und root en de-AT ht ca sa und-SE de-1996 en-u-va-posix zh-u-co-standard",
            "root/standard",
        ),
        ("sv SV sv-FI sv_SE sv_SE.UTF-8 sv_FI@euro swe sv-u-co-reformed sv-x-mine", "sv/standard"),
        ("zh zh-SG zh-Hans-TW zh-Latn yue-CN yue-Hans zh-u-co-phonebk zh-u-co-gb2312", "zh/pinyin"),
        ("zh-TW zh-HK zh-US zh-Hant-CN yue yue-Hant-CN zh-Hant-u-co-phonebk", "zh/stroke"),
        ("no nb nn nb-NO no-bok", "no/standard"),
        ("de-u-co-phonebk de@coLLation=PhoneBook de-CH-u-nu-latn-co-phonebk", "de/phonebook"),
        ("de-AT-u-co-phonebk de-Latn-AT-u-co-phonebk", "de_AT/phonebook"),
        ("sr sr-ME sr-RO sr-Cyrl-ME", "sr/standard"),
        ("sr-Latn sr-Latn-ME sh sh-BA", "sr_Latn/standard"),
        ("kk-CN kk-Arab", "kk_Arab/standard"),
        ("iw", "he/standard"),
        ("mo", "ro/standard"),
        ("ars", "ar/standard"),
        ("en-US-u-va-posix en_US_POSIX en-US-posix", "en_US_POSIX/standard"),
        ("fr-CA fr-CA-u-co-phonebk", "fr_CA/standard"),
        ("da-u-co-searchjl", "da/search"),
        ("el-u-co-search el-u-co-searchjl @collation=search", "root/search"),
    ]);
}

/// `ucol_open` leaves these to its caller, and so gives the root order for most of them.
#[test]
fn every_language_alias_of_cldr_is_followed() {
    assert_resolves(&[
        ("tl", "fil/standard"),
        ("ji", "yi/standard"),
        ("prs", "fa_AF/standard"),
        ("cmn-TW zh-yue zh-cmn-Hant", "zh/stroke"),
        ("sr_RS@latin", "sr_Latn/standard"),
    ]);
}

#[test]
fn tags_are_read_as_programs_print_them() {
    assert_resolves(&[
        ("C POSIX c C.UTF-8 C.utf8", "C/standard"),
        ("en-US@posix en_US.UTF-8@POSIX", "en_US_POSIX/standard"),
        ("zh_CN_#Hans zh_TW_#Hans zh__#Hans zh__PINYIN zh-CHS zh-guoyu", "zh/pinyin"),
        ("zh_CN_#Hant zh_CN_#Hant_x-java zh_CN_STROKE zh-CN_stroke zh-CHT", "zh/stroke"),
        ("zh-TW_pronun", "zh/zhuyin"),
        ("ja_JP_JP ja_JP_JP_#u-ca-japanese ja-JP-u-ca-japanese-x-lvariant-JP", "ja/standard"),
        ("ja-JP_radstr", "ja/unihan"),
        ("th_TH_TH th_TH_TH_#u-nu-thai", "th/standard"),
        ("no_NO_NY no-nyn", "no/standard"),
        ("sr_BA_#Latn sr-BA-Latn", "sr_Latn/standard"),
        ("es__TRADITIONAL es_ES_TRADITIONAL es-ES_tradnl", "es/traditional"),
        (
            "de__PHONEBOOK de-DE_phoneb de_DE_#u-co-phonebk de@collation=phonebook;x=a",
            "de/phonebook",
        ),
        ("hu-HU_technl", "hu/standard"),
        ("_GB de_DE_EURO", "root/standard"),
    ]);
}

/// Most are the examples of RFC 5646, appendix A.
#[test]
fn every_part_of_a_bcp_47_tag_is_read() {
    assert_resolves(&[
        (
            "i-enochian i-klingon i-default en-GB-oed art-lojban sgn-BE-FR zh-min-nan zh-hakka \
             x-whatever qaa-Qaaa-QM-x-southern en-US-u-islamcal en-a-myext-b-another ar-aao \
             de-CH-1901 de-CH-x-phonebk sgn-ase ms-zsm",
            "root/standard",
        ),
        ("zh-cmn-Hans-CN zh-CN-a-myext-x-private", "zh/pinyin"),
        ("sl-rozaj-biske sl-IT-nedis sl-newer", "sl/standard"),
        ("hy-Latn-IT-arevela", "hy/standard"),
        ("es-419 es-t-en-h0-hybrid es-0-abc", "es/standard"),
        ("de-u-attr-co-phonebk de-a-bbb-u-zz-abc-co-phonebk-x-u-kn", "de/phonebook"),
    ]);
    let lenient = LocaleOptions { lenient: true, ..LocaleOptions::default() };
    for (tag, as_if) in [("xx", "und"), ("abcde-US", "und"), ("sv-Abcd-999-u-kx-co-other", "sv")] {
        let tailoring = resolve_locale(tag, lenient).unwrap();
        assert_eq!((tailoring.to_string(), tailoring.warnings.len()), (rules(as_if), 1), "{tag}");
    }
}

#[test]
fn keywords_become_settings() {
    assert_eq!(
        rules("de-u-kv-sPace-ka-shifTed-kn-kk-falsE-kf-Upper-kc-tRue-ks-leVel4"),
        "[strength 4]\n[alternate shifted]\n[maxVariable space]\n[caseLevel on]\n\
         [caseFirst upper]\n[numericOrdering on]\n"
    );
    assert_eq!(
        rules("fr@colbAckwards=yes;ColStrength=Quaternary;kv=currencY;colalternate=shifted"),
        "[strength 4]\n[alternate shifted]\n[maxVariable currency]\n[backwards 2]\n"
    );
    assert_eq!(rules("el-u-kr-kana-SYMBOL"), "[reorder kana SYMBOL]\n");
    assert_eq!(rules("fr-CA-u-kb-false-vt-002d"), "[variableTop '-']\n[backwards off]\n");
}

#[test]
fn a_slip_in_a_tag_is_an_error_with_a_remedy() {
    for (tag, remedy) in [
        ("sw3dish", "did you mean `sv` (Swedish)?"),
        ("German", "did you mean `de` (German)?"),
        ("svv", "did you mean `sv` (Swedish)?"),
        ("", "starts with a language code"),
        ("xx", "starts with a language code"),
        ("de-phonebk", "-u-co-phonebk"),
        ("de-u-phonebk", "unknown keyword `phonebk`"),
        ("sr-latin", "unknown script, region or variant `latin`"),
        ("sr-Latm", "unknown script, region or variant `Latm`"),
        ("C@euro", "unknown keyword"),
        ("de-phonebook", "-u-co-phonebook"),
        ("de-u-co-phonbk", "did you mean `phonebk`?"),
        ("de-u-ks-level9", "did you mean `level1`?"),
        ("de@colation=phonebook", "did you mean `collation`?"),
        ("de-u-kx", "expected one of `co`"),
        ("de-u", "unknown keyword `u`"),
        ("sv-SWE", "unknown script, region or variant `SWE`"),
        ("sv-", "unknown script, region or variant"),
        ("und-u-co-ducet", "Spec::ducet()"),
        ("ja-u-co-private-kana", "only for `[import]`"),
        ("und-u-vt-xyz", "hex code points"),
        ("é-ü", "unknown language"),
    ] {
        let error = resolve_locale(tag, LocaleOptions::default()).unwrap_err().to_string();
        assert!(error.contains(remedy), "{error}");
    }
}

#[test]
fn options_choose_the_type_and_the_length_of_chinese() {
    let phonebook = LocaleOptions { collation_type: Some("phonebook"), ..Default::default() };
    assert_eq!(resolve_locale("de", phonebook).unwrap().to_string(), rules("de-u-co-phonebk"));
    let count = |full_han| {
        resolve_locale("zh", LocaleOptions { full_han, ..Default::default() }).unwrap().rules.len()
    };
    assert!(count(false) + 10_000 < count(true));
}

#[test]
fn every_collation_is_found_by_its_tag_and_survives_printing() {
    assert_eq!(collations().len(), 154);
    for collation in collations() {
        let id = Tag::parse(&collation.tag).unwrap().collation();
        assert_eq!((id.locale, id.collation_type), (collation.locale, collation.collation_type));
        let text = collation.rule_text().unwrap();
        let again = parse_rules(&Source::new("printed", text.clone()), None).unwrap();
        assert!(again.to_string() == text, "{}", collation.tag);
    }
}

#[test]
fn index_letters_are_inherited() {
    let letters = |tag| index_letters(tag, None).unwrap().join(" ");
    assert!(letters("sv-FI").ends_with("X Y Z Å Ä Ö"));
    assert!(letters("cs").contains("H CH I"));
    assert!(letters("nb").ends_with("Æ Ø Å"));
    assert!(letters("sr").starts_with("А Б В") && letters("sr-Latn").starts_with("A B C"));
    assert_eq!(letters("und"), "");
}
