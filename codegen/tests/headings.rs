//! Headings. The expected values are from UTS #35 part 5, "Collation Indexes", and from ICU4C.

use precollate_codegen::{Generator, Spec};

#[track_caller]
fn check(spec: Spec, filed: &[(&str, &str)]) {
    for spec in [spec.clone(), spec.optimize_for_size()] {
        let headings = spec.build_headings().unwrap();
        for &(heading, names) in filed {
            names.split(' ').for_each(|name| assert_eq!(headings.of(name), heading, "{name}"));
        }
    }
}

fn labels(spec: Spec) -> String {
    spec.build_headings().unwrap().labels().join(" ")
}

#[test]
fn several_letters_head_only_what_begins_with_them() {
    let spec = Spec::locale("de").heading_letters(["A", "Æ", "B", "R", "S", "Sch*", "St*", "T"]);
    let filed = [
        ("A", "Adelbert Afrika"),
        ("Æ", "Æsculap Aesthet"),
        ("S", "Sacher Seiler Sultan"),
        ("Sch", "Schiller"),
        ("St", "Steiff"),
        ("T", "Thomas"),
    ];
    check(spec, &filed);
}

#[test]
fn letters_are_fitted_to_the_order() {
    let letters = ["Я", "Á", "CH", "A", "1", "H", "", "\u{301}"];
    assert_eq!(labels(Spec::locale("cs").heading_letters(letters)), "… A H CH … Я …");
    assert_eq!(labels(Spec::locale("ru").heading_letters(letters)), "… Я A H …");
    assert_eq!(labels(Spec::locale("en").heading_letters(["1"])), "…");
}

#[test]
fn a_given_letter_that_heads_nothing_is_pointed_out() {
    let spec = Spec::locale("de").heading_letters(["S", "Sch", "St*", "#", "\u{FFFF}"]);
    let (_, warnings) = spec.build_with_warnings().unwrap();
    let named: Vec<_> = warnings.iter().filter_map(|warning| warning.split('`').nth(1)).collect();
    assert_eq!(named, ["Sch", "#", "\u{FFFF}"]);
}

#[test]
fn chinese_is_filed_by_the_markers_in_its_rules() {
    check(Spec::locale("zh"), &[("A", "阿 apple"), ("Z", "中国"), ("…", "1 ω")]);
    check(Spec::locale("zh-u-co-stroke"), &[("1劃", "一"), ("4劃", "中")]);
    check(Spec::locale("zh-u-co-zhuyin"), &[("ㄅ", "北京")]);
    check(Spec::locale("zh").keep("[北京]"), &[("B", "北京"), ("…", "中")]);
}

#[test]
fn a_string_is_filed_by_its_first_primary_weights() {
    check(Spec::locale("ja"), &[("か", "ガス けむり"), ("…", "漢字 abc")]);
    check(Spec::locale("ko"), &[("ㄱ", "김 까치 金"), ("ㅎ", "한")]);
    check(Spec::locale("th"), &[("ก", "เกาะ -ก")]);
    check(Spec::rules("[alternate shifted]"), &[("T", "'t"), ("…", "- 5")]);
}

#[test]
fn headings_need_a_collator_and_a_free_name() {
    let error = |generator: Generator| generator.generate().unwrap_err().to_string();
    let of_server = Generator::new().add("A", Spec::mysql("latin1_bin").headings());
    assert!(error(of_server).contains("cannot be given headings"));
    let twice =
        Generator::new().add("A_HEADINGS", Spec::ducet()).add("A", Spec::ducet().headings());
    assert!(error(twice).contains("another collation's headings"));
}

#[test]
fn latin_headings_stand_beside_the_languages_own() {
    for (tag, name, heading) in
        [("ja", "さくら", "さ"), ("el", "Ωμέγα", "Ω"), ("bg", "Щурците", "Щ"), ("sv", "Östen", "Ö")]
    {
        let headings = Spec::locale(tag).latin_headings().build_headings().unwrap();
        let found = ["ABBA", "queen", name, "1984"].map(|text| headings.of(text));
        assert_eq!(found, ["A", "Q", heading, "…"], "{tag}");
        assert_eq!(headings.labels().iter().filter(|&&label| label == "A").count(), 1);
    }
    let strokes = Spec::locale("zh-Hant").latin_headings().build_headings().unwrap();
    assert_eq!((strokes.of("ABBA"), strokes.of("一")), ("A", "1劃"));
    assert_eq!(Spec::locale("el").build_headings().unwrap().of("ABBA"), "…");
}
