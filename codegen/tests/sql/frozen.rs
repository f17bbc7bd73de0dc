//! Keys and fingerprints are stored by users, so these values change only where an order is corrected.
//!
//! Each key is the server's weights, put together as `docs/sql.md` specifies.

use std::collections::BTreeMap;

use precollate_codegen::sql::{BuiltIn, Family, Vendor};

use crate::{encoded, hex, key, mariadb, mysql, tailored};

#[test]
fn keys_have_format_1() {
    for (collation, text, expected) in [
        (mariadb("binary"), "a b ", "61 20 62 20"),
        (mariadb("utf8mb4_bin"), "é  b \t ", "C3A9 20FE 62 2001 09 2080"),
        (mariadb("utf16_bin"), "a😀", "000061 01F600 00002080"),
        (mariadb("utf8mb4_general_ci"), "á b", "0041 0020FF 0042 002080"),
        (mariadb("utf8mb4_general_nopad_ci"), "á ", "0041 0020"),
        (mariadb("utf8mb4_unicode_ci"), "ß ", "0FEA0FEA 020980"),
        (mariadb("utf8mb4_unicode_520_ci"), "a", "120F 020A80"),
        (mariadb("utf8mb4_czech_ci"), "ch", "0EE2 020980"),
        (mariadb("utf8mb4_thai_520_w2"), "a", "120F 020A80 002080"),
        (mariadb("utf8mb4_uca1400_as_cs"), "Á", "2075 020980 0020FF 0024 002080 0008 000280"),
        (mariadb("utf8mb4_uca1400_nopad_as_ci"), "a", "2075 0000 002080"),
        (mysql("utf8mb4_0900_ai_ci"), "a ", "1C47 0209"),
        (mysql("utf8mb4_0900_as_cs"), "A", "1C47 0000 0020 0000 0008"),
        (mysql("latin1_swedish_ci"), "ä", "5C 2080"),
        (mysql("latin1_german2_ci"), "ä", "4145 2080"),
        (mysql("cp1250_czech_cs"), "ch ", "AD03"),
        (mysql("latin2_czech_cs"), "ch", "0C0119012F012F00"),
        (mysql("tis620_thai_ci"), "เก", "A1E0 2080"),
        (mysql("sjis_japanese_ci"), "aぢ", "41 82C0 2080"),
        (mysql("gbk_chinese_ci"), "伆", "C286 2080"),
        (mysql("big5_chinese_ci"), "乙", "A441 2080"),
        (mysql("gb18030_chinese_ci"), "a阿ı", "41 FFA00001 8049 2080"),
        (mysql("utf8mb4_lt_0900_ai_ci"), "i\u{307}\u{300}", "1D32 0001"),
        (mariadb("utf8mb4_general1400_as_ci"), "á", "0000C1 00002080"),
    ] {
        let found = hex(&key(&collation, encoded(&collation, text)));
        assert_eq!(found, expected.replace(' ', ""), "{collation:?}");
    }
    let run = hex(&key(&mysql("latin1_bin"), " ".repeat(130) + "a"));
    assert_eq!(run, "208120FD612080");
    assert_eq!(hex(&key(&mysql("utf8mb4_0900_ai_ci"), b"\xC3")), "FFFFFFC3");
}

/// A collation of MySQL whose order was corrected after the first release.
struct Corrected {
    name: &'static str,
    old_fingerprint: u64,
    /// A text whose key had to change, and the key that it had.
    text: Vec<u8>,
    old_key: &'static str,
}

fn corrected() -> Vec<Corrected> {
    let row = |line: &'static str| {
        let [name, fingerprint, text, old_key] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let byte = |at| u8::from_str_radix(&text[at..at + 2], 16).unwrap();
        let text = (0..text.len()).step_by(2).map(byte).collect();
        Corrected {
            name,
            old_fingerprint: u64::from_str_radix(fingerprint, 16).unwrap(),
            text,
            old_key,
        }
    };
    include_str!("corrected.txt").lines().filter(|line| !line.starts_with('#')).map(row).collect()
}

fn is_in_first_release(known: &BuiltIn) -> bool {
    match known.vendor {
        Vendor::MySql => !matches!(known.id, 76 | 248..=250 | 310..),
        Vendor::MariaDb => !matches!(known.id, 255..=309 | 579 | 611),
    }
}

/// One sum for each family pins the fingerprint of every collation in it.
fn sums(fingerprint: impl Fn(&BuiltIn, u64) -> Option<u64>) -> BTreeMap<Family, u64> {
    let mut sums = BTreeMap::<_, u64>::new();
    for (vendor, build) in [(Vendor::MariaDb, mariadb as fn(&str) -> _), (Vendor::MySql, mysql)] {
        for known in vendor.collations() {
            let term = fingerprint(known, build(known.name).fingerprint()).unwrap_or(0);
            let sum = sums.entry(known.family()).or_default();
            *sum = sum.wrapping_add(term.wrapping_mul(2 * u64::from(known.id) + 1));
        }
    }
    sums
}

#[test]
fn each_corrected_collation_has_a_new_key_and_a_new_fingerprint() {
    assert_eq!(corrected().len(), 29);
    for Corrected { name, old_fingerprint, text, old_key } in corrected() {
        assert_ne!(hex(&key(&mysql(name), text)), old_key, "{name}");
        assert_ne!(mysql(name).fingerprint(), old_fingerprint, "{name}");
    }
}

/// With the old fingerprints of the corrected collations, the sums are those of the first release.
#[test]
fn all_other_fingerprints_stay() {
    assert_eq!(mysql("utf8mb4_0900_ai_ci").fingerprint(), 0xD11DE4CBE24DFC8B);
    let corrected = corrected();
    let sums = sums(|known, fingerprint| {
        let old =
            corrected.iter().find(|it| (Vendor::MySql, it.name) == (known.vendor, known.name));
        is_in_first_release(known).then(|| old.map_or(fingerprint, |old| old.old_fingerprint))
    });
    let expected = [
        (Family::Uca0900, 0xC74B1B86F999CE73),
        (Family::General, 0x89BA48891A73D6D7),
        (Family::Legacy, 0xE16BCA5935155307),
        (Family::Uca1400, 0xD3ECB5C0C8AF0E80),
        (Family::Unicode, 0xED6A9B817797BB66),
    ];
    assert_eq!(sums, BTreeMap::from(expected), "{sums:#X?}");
}

#[test]
fn corrected_and_added_fingerprints_stay_too() {
    let sums = sums(|_, fingerprint| Some(fingerprint));
    let expected = [
        (Family::Uca0900, 0x9F4796F7A4108CC3),
        (Family::General, 0x46B7E6FAA907EFE4),
        (Family::Legacy, 0xFCE388E76DB8B1DE),
        (Family::Uca1400, 0x9E659F22C7951032),
        (Family::Unicode, 0xED6A9B817797BB66),
    ];
    assert_eq!(sums, BTreeMap::from(expected), "{sums:#X?}");
}

#[test]
fn a_fingerprint_follows_the_keys_and_not_the_spelling() {
    let of = |attributes, rules| tailored(attributes, rules).fingerprint();
    let spanish = mysql("utf8mb4_spanish_ci").fingerprint();
    assert_eq!(of("", "<reset>n</reset><p>Ñ</p><s>ñ</s><reset>a</reset><t>A</t>"), spanish);
    assert_eq!(mysql("utf8mb3_bin").fingerprint(), mysql("utf8mb4_bin").fingerprint());
    for other in [
        of("", "<reset>n</reset><p>Ñ</p><p>ñ</p>"),
        of("", "<reset>n</reset><p>Ñ</p><s>ñ</s><s>nn</s>"),
        of("flag='nopad'", "<reset>n</reset><p>Ñ</p><s>ñ</s>"),
        of("version='5.2.0'", "<reset>n</reset><p>Ñ</p><s>ñ</s>"),
        mysql("utf8mb3_spanish_ci").fingerprint(),
    ] {
        assert_ne!(other, spanish);
    }
}

#[test]
fn a_text_has_one_key_under_one_fingerprint() {
    let mut keys = BTreeMap::new();
    for known in Vendor::MariaDb.collations().iter().filter(|known| known.name.ends_with("_bin")) {
        let collation = mariadb(known.name);
        for text in ["é", "ž", "я", "あ", "中"] {
            let Ok(bytes) = precollate_codegen::sql::encode(&collation, text) else { continue };
            let key = key(&collation, bytes);
            let first = keys.entry((collation.fingerprint(), text)).or_insert(key.clone());
            assert_eq!(*first, key, "{text} under {collation:?}");
        }
    }
}

#[test]
fn the_manual_gives_the_corrected_fingerprints() {
    let page = include_str!("../../../docs/corrections.md");
    let (_, table) = page.split_once("| Collation | Wrong | Corrected |").unwrap();
    let rows = Vec::from_iter(table.lines().skip(2).take_while(|line| line.starts_with('|')));
    assert_eq!(rows.len(), 29);
    for row in rows {
        let cells = Vec::from_iter(row.split('`').skip(1).step_by(2));
        assert_eq!(format!("{:016X}", mysql(cells[0]).fingerprint()), cells[2], "{row}");
    }
}
