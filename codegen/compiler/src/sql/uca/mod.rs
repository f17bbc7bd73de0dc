//! Builds the levels of the servers' UCA collations from allkeys and rules.
//!
//! `base` makes an untailored level. `shift` tailors it as an `Index.xml` does, and `languages` as
//! MySQL's `0900` family does. Both fill a `table`, which `pack` makes ready for the runtime.

mod base;
mod chains;
mod closure;
mod draft;
mod languages;
mod pack;
mod shift;

use precollate_ldml::Level;

pub(super) use self::base::UcaVersion;
use self::base::{BaseLevel, Ducet};
use self::draft::DraftLevel;
pub(super) use self::pack::PackedLevel;
pub(super) use self::shift::{Method, tailor};
use super::catalog::Vendor;
use super::data;
use super::memo::Memo;
use crate::packed::SHIPPED;

/// One level of a language that a server has built in. The root is `""`.
pub(super) fn built_in(version: UcaVersion, language: &str, level: Level) -> PackedLevel<'static> {
    static BUILT: Memo<(UcaVersion, String, Level), PackedLevel> = Memo::new();
    let rules = || data::rules(language).expect("every listed language has rules");
    BUILT.get((version, language.to_owned(), level), || match language {
        "" => BaseLevel::get(version, level).packed,
        "thai" => thai(level),
        _ if version == UcaVersion::V900 => languages::level(language, rules(), level),
        _ => {
            let expand = language == "my";
            // The languages of UCA 4.0.0 are older than the fork, and the others are MariaDB's.
            let vendor = if version == UcaVersion::V400 { Vendor::MySql } else { Vendor::MariaDb };
            let method = Method { version, expand, vendor, is_utf8: false };
            let packed = tailor(&SHIPPED, &rules().rules, method, level, &mut Vec::new());
            packed.expect("the shipped rules apply")
        }
    })
}

pub(super) fn has_entry(version: UcaVersion, code: u32) -> bool {
    Ducet::get(version).entry(code).is_some()
}

/// `thai_520_w2` has the Thai contractions of allkeys, and no others.
fn thai(level: Level) -> PackedLevel<'static> {
    let mut table = DraftLevel::new(BaseLevel::get(UcaVersion::V520, level));
    for entry in &Ducet::get(UcaVersion::V520).contractions {
        if (0x0E00..0x0E80).contains(&entry.text[0]) {
            table.set(entry.text, base::at_level(entry.elements, level));
        }
    }
    table.pack(&SHIPPED).expect("the shipped table fits")
}
