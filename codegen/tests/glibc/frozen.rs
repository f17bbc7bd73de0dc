//! Keys and fingerprints that users have stored. A change here corrupts their indexes: it needs a new
//! key format, never new values. The keys were worked out from `docs/glibc.md`.

use precollate_codegen::Spec;
use precollate_runtime::GlibcCollation;

use crate::{locale, saved, source, spec};

fn key(collation: GlibcCollation, text: &str) -> String {
    collation.key(text).iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// All the ideographs of Unicode 3.1, whose 70,195 weights need codes of every length.
fn large() -> GlibcCollation {
    let lines = "order_start forward;forward,position|<U0061>|<U002D> IGNORE;IGNORE|\
                 <U0062> \"<U0061><U0061>\";\"<U0061><U0062>\"|<U3400>|..|<U4DB5>|<U4E00>|..|<U9FA5>|\
                 <U00020000>|..|<U0002A6D6>|order_end";
    saved("large", source(lines)).build_glibc().unwrap()
}

#[test]
fn keys_never_change() {
    let base = locale("base");
    let levels = ["05 07 02 01", "02 02 03 02 01", "03 02 02 02 01", "02 0A 02 0E 02 04 02 06 01"];
    assert_eq!(key(base, "Aé-1"), levels.join(" "));
    assert_eq!(key(base, "丁a"), "0A 03 05 01 02 01 02 01 03 09 01");
    assert_eq!(key(base, ""), "");
    assert_eq!(key(Spec::glibc("C").build_glibc().unwrap(), "\0\u{1}é"), "01 01 01 02 C3 A9");
}

#[test]
fn long_codes_and_gaps_never_change() {
    let large = large();
    assert_eq!(key(large, "b"), "02 02 01 02 02 FF 03 01");
    assert_eq!(key(large, &("-".repeat(253) + "a")), "02 01 FE 03 02 01");
    // The ranks of these are 2, 256 and 70,196 at the first level, and one more at the second.
    assert_eq!(key(large, "\u{3400}"), "03 02 01 02 04 01");
    assert_eq!(key(large, "\u{34FE}"), "04 02 01 02 80 84 01");
    assert_eq!(key(large, "\u{2A6D6}"), "FF 1A 5C 01 02 F0 A5 DE 01");
}

#[test]
fn prefixes_and_fingerprints_never_change() {
    assert_eq!(locale("base").key_prefix("Aé-1丁zzzz"), 0x0507_020A_0309_0909);
    let all = [locale("C"), locale("base"), locale("xx_XX"), locale("yy_YY@old"), large()];
    let pinned =
        "E8D483A48E6D5E67 2F3F4BA4D8DA9FCD 4085EAF0D35F300A 949D8B7787B726A5 76B7D4D4F5CB9730";
    assert_eq!(all.map(|it| format!("{:016X}", it.fingerprint())).join(" "), pinned);
}

#[test]
fn the_keys_and_fingerprint_of_an_old_release_never_change() {
    let old = spec("base").glibc_version("2.17").build_glibc().unwrap();
    // `a` is read twice at the second level. At the fourth it has the first weight of `c`, whose rank is 5.
    assert_eq!(key(old, "-a"), "05 01 02 02 01 09 01 02 04 02 06 01");
    assert_eq!(format!("{:016X}", old.fingerprint()), "40B453DB8A682514");
}
