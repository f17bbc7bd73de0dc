//! Releases before 2.28. Each order here is what `strcoll` of both 2.12 and 2.17 gave for the same source.

use precollate_codegen::tooling::Inspection;
use precollate_codegen::{Generator, Spec};
use precollate_runtime::GlibcCollation;

use crate::{assert_rising, locale, saved, scratch, source, spec, warnings};

fn old(spec: Spec) -> GlibcCollation {
    spec.glibc_version("2.17").build_glibc().unwrap()
}

/// A folder with a locale `xx_XX`, a locale `alone`, and a common table that declares `symbol`.
fn sources(folder: &str, symbol: &str) -> impl Fn(&str) -> Spec + use<> {
    let folder = scratch().join(folder);
    let order = "order_start forward|<U0062>|<U0061>|order_end";
    std::fs::create_dir_all(&folder).unwrap();
    for (name, lines) in [
        ("iso14651_t1_common", &*format!("collating-symbol {symbol} # plain|{order}")),
        ("xx_XX", "copy \"iso14651_t1_common\""),
        ("alone", order),
    ] {
        std::fs::write(folder.join(name), source(lines)).unwrap();
    }
    move |name| Spec::glibc(name).glibc_locales(&folder)
}

#[test]
fn nothing_of_a_backward_run_is_skipped() {
    assert_rising(old(spec("base")), &["11", ".11--a", "1-1a", "11a", "11A"]);
    assert_rising(old(spec("base")), &["1一", "一 1", "一1", "一1 ", "一11"]);
}

#[test]
fn what_follows_a_backward_run_gets_a_level_ahead() {
    assert_rising(old(spec("base")), &["a", "a-", "a--", "A", "A-", "--a", "-a", "-a-", "-A"]);
    assert_rising(old(spec("base")), &["1ae", "1æ", "1aé", "1Ae"]);
    assert_rising(old(spec("base")), &["一", "жж一", "ж一", "一ж"]);
}

#[test]
fn the_version_changes_the_fingerprint_only_where_it_changes_the_order() {
    let of = |spec: Spec, version| spec.glibc_version(version).build_glibc().unwrap().fingerprint();
    let today = locale("base").fingerprint();
    assert_eq!(["2.28", "2.36-9+deb12u15", "2.39"].map(|it| of(spec("base"), it)), [today; 3]);
    assert_eq!(of(spec("base"), "2.12"), of(spec("base"), "2.17-326.el7_9"));
    assert_ne!(of(spec("base"), "2.17"), today);
    let forward = saved("forward", source("order_start forward|<U0062>|<U0061>|order_end"));
    assert_eq!(of(forward.clone(), "2.17"), of(forward, "2.36"));
}

#[test]
fn the_character_map_is_that_of_unicode_6() {
    let all = old(saved("old-map", source("order_start forward|<U0061>|..|<U0002F800>|order_end")));
    assert_rising(all, &["b", "₹", "\u{9FBF}", "😁", "\u{2A6D6}"]);
    for (unlisted, same) in
        [("₺", "aaa"), ("\u{9FC0}", "aaa"), ("😀", "aaaa"), ("\u{2A700}", "aaaa")]
    {
        assert!(all.compare(unlisted, same).is_eq(), "{unlisted}");
    }
}

/// 2.28 still did this, and 2.34 did not.
#[test]
fn what_follows_a_range_goes_before_its_last_character() {
    let spec =
        saved("stranded", source("order_start forward|<U0070>|..|<U0074>|<U0062>|order_end"));
    let of = |version| spec.clone().glibc_version(version).build_glibc().unwrap();
    for version in ["2.12", "2.17", "2.28"] {
        assert_rising(of(version), &["p", "s", "b", "t"]);
    }
    assert_rising(of("2.34"), &["p", "s", "t", "b"]);
}

/// CentOS 7's `szl_PL` does this.
#[test]
fn given_a_version_what_localedef_loses_is_lost() {
    let lines = "order_start forward|<U0001>|<U0061>|<U0062>|<U0063>|<U0064>|<U0065>|order_end|\
                 reorder-after <U0063>|<U0063>|<U0065>|reorder-after <U0061>|<U0066>|..|<U0068>|reorder-end";
    let spec = saved("lost", source(lines)).glibc_version("2.17");
    let lossy = spec.build_glibc().unwrap();
    assert_rising(lossy, &["z", "a", "f", "h", "b", "d"]);
    assert!(["c", "e", "g"].iter().all(|lost| lossy.compare(lost, "z").is_eq()));
    assert!(["lost:11:1", "lost:15:1"].iter().all(|place| warnings(&spec).contains(place)));
}

#[test]
fn an_old_table_needs_its_version() {
    let old_sources = sources("old-sources", "<BAS>");
    let error = old_sources("xx_XX").build_glibc().unwrap_err().to_string();
    assert!(error.contains("before 2.28") && error.contains("`--glibc-version`"), "{error}");
    assert_eq!(warnings(&old_sources("xx_XX").glibc_version("2.17")), "");
    assert_eq!(warnings(&old_sources("alone")), "");
}

#[test]
fn sources_of_another_age_than_the_version_get_a_warning() {
    let (before, since) = (sources("before", "<BAS>"), sources("since", "<BASE>"));
    for name in ["xx_XX", "alone"] {
        assert!(warnings(&before(name).glibc_version("2.36")).contains("and not from 2.36"));
        assert!(warnings(&since(name).glibc_version("2.17")).contains("and not from 2.17"));
        assert!(!Inspection::new(&before(name).glibc_version("2.36")).unwrap().0.is_verified());
    }
}

#[test]
fn a_version_that_was_never_run_says_so() {
    let is_verified = |spec: &Spec| Inspection::new(spec).unwrap().0.is_verified();
    for (version, nearest) in
        [("2.5", "2.12"), ("2.19", "2.17"), ("2.27", "2.28"), ("2.41", "2.39")]
    {
        let [guess, run] = [version, nearest].map(|it| spec("base").glibc_version(it));
        assert!(warnings(&guess).contains(&format!("glibc {version} could not be run")));
        assert!(!is_verified(&guess) && is_verified(&run) && warnings(&run).is_empty());
        let [guess, run] = [guess, run].map(|it| it.build_glibc().unwrap().fingerprint());
        assert_eq!(guess, run);
    }
    assert!(is_verified(&Spec::glibc("C").glibc_version("2.27")));
}

#[test]
fn a_version_is_refused_if_it_is_none_or_has_no_use() {
    for version in ["", "7", "2.", "2.+17", "2.x", "3.1"] {
        let error = spec("base").glibc_version(version).build_glibc().unwrap_err();
        assert!(error.to_string().contains("is not a version of glibc"), "{version}");
    }
    for other in [Spec::locale("sv"), Spec::mysql("binary")] {
        let error = other.glibc_version("2.17").build().unwrap_err();
        assert!(error.to_string().contains("only a glibc locale"));
    }
}

#[test]
fn only_an_old_collation_refers_to_the_old_code() {
    let refers =
        |spec| Generator::new().add("A", spec).generate().unwrap().source().contains("OldStrcoll");
    assert!(refers(spec("base").glibc_version("2.17")) && !refers(spec("base")));
}
