//! Builds a collation that a server has built in, from what its name says.

use precollate_ldml::Level;
use precollate_runtime::SqlCollation;
use precollate_runtime::layout::sql::{Code, CodeMap, Encoding, SqlOrder, Uca};

use super::catalog::{BuiltIn, Family, Vendor};
use super::data::{self, Recording};
use super::memo::Memo;
use super::parts::{CaseMaps, Identity, Parts, byte_map};
use super::uca::{self, UcaVersion};
use super::{charset, code_map, gb18030};
use crate::packed::SHIPPED;

pub(super) fn build(collation: BuiltIn) -> SqlCollation {
    let BuiltIn { vendor, id, name, .. } = collation;
    let (charset, pad_space) = (collation.charset(), collation.is_pad_space());
    parts(collation).named(Identity { vendor, name, id: Some(id), charset, pad_space })
}

pub(super) fn parts(collation: BuiltIn) -> Parts<'static> {
    static UNICODE: Memo<String, Parts> = Memo::new();
    static LEGACY: Memo<(bool, &str), Parts> = Memo::new();
    if collation.family() == Family::Legacy {
        let key = (collation.vendor == Vendor::MySql, collation.name);
        return LEGACY.get(key, || legacy(collation));
    }
    let (charset, name) = collation.original.split_once('_').expect("only `binary` has one word");
    let name = match (name.replace("nopad_", "").as_str(), collation.vendor) {
        // The one name that the servers give to different orders.
        ("croatian_ci", Vendor::MySql) => "croatian_mysql561_ci".to_owned(),
        // Its weights are as wide as the character set needs.
        ("general1400_as_ci", _) => format!("{charset}_general1400_as_ci"),
        (name, _) => name.to_owned(),
    };
    UNICODE.get(name.clone(), || unicode(&name))
}

/// `name` has neither the character set nor `nopad`.
fn unicode(name: &str) -> Parts<'static> {
    if let Some((language, ending)) = name.split_once("0900_") {
        let language = rules_of_0900(language.trim_end_matches('_'));
        return match ending {
            "bin" => Parts::new(&SHIPPED, SqlOrder::Bytes, case_900()),
            _ => Parts {
                like: data::map(Recording::Like, name),
                ..tailored(UcaVersion::V900, language, &later_levels(ending), case_900())
            },
        };
    }
    if let Some(rest) = name.strip_prefix("uca1400_") {
        let (language, ending) = rest.split_at(rest.len() - "ai_ci".len());
        let language = language.trim_end_matches('_');
        let case_of = if language == "turkish" { "uca1400_turkish_ai_ci" } else { "uca1400_ai_ci" };
        return tailored(UcaVersion::V1400, language, &later_levels(ending), case(case_of));
    }
    let general = || case("general_ci");
    match name {
        "bin" => Parts::new(&SHIPPED, SqlOrder::CodePoints, general()),
        "general_ci" | "general_mysql500_ci" => {
            Parts::new(&SHIPPED, SqlOrder::General(recorded(Recording::Weights, name)), general())
        }
        "tolower_ci" => Parts::new(&SHIPPED, SqlOrder::General(general().lower), general()),
        "utf8mb3_general1400_as_ci" | "utf8mb4_general1400_as_ci" => {
            let case = case("uca1400_ai_ci");
            let is_bmp = name.starts_with("utf8mb3");
            Parts::new(
                &SHIPPED,
                if is_bmp { SqlOrder::General } else { SqlOrder::MappedCodePoints }(case.upper),
                case,
            )
        }
        "unicode_ci" => tailored(UcaVersion::V400, "", &[], general()),
        "turkish_ci" => tailored(UcaVersion::V400, "turkish", &[], case(name)),
        "unicode_520_ci" => tailored(UcaVersion::V520, "", &[], case(name)),
        "myanmar_ci" => tailored(UcaVersion::V520, "my", &[], case("unicode_520_ci")),
        "thai_520_w2" => {
            tailored(UcaVersion::V520, "thai", &[Level::Secondary], case("unicode_520_ci"))
        }
        _ => tailored(UcaVersion::V400, name.trim_end_matches("_ci"), &[], general()),
    }
}

fn tailored(
    version: UcaVersion,
    language: &str,
    later: &[Level],
    case: CaseMaps<'static>,
) -> Parts<'static> {
    let level = |level| uca::built_in(version, language, level);
    let later: Vec<_> = later.iter().copied().map(level).collect();
    Parts {
        rules: data::rules(language).map_or(&[], |tailoring| &tailoring.rules),
        ..Parts::of_levels(&SHIPPED, level(Level::Primary), &later, version, case)
    }
}

/// Each language that MySQL 8.0.30 added has the rules of an older one.
fn rules_of_0900(language: &str) -> &str {
    match language {
        "sr_latn" | "bs" => "hr",
        "bg" | "mn_cyrl" => "ru",
        "gl" => "es",
        "nb" | "nn" => "no",
        _ => language,
    }
}

/// The levels after the first that an ending such as `as_cs` asks for.
fn later_levels(ending: &str) -> Vec<Level> {
    let all = [("as", Level::Secondary), ("cs", Level::Tertiary), ("ks", Level::Quaternary)];
    all.into_iter().filter(|(word, _)| ending.contains(word)).map(|(_, level)| level).collect()
}

fn legacy(collation: BuiltIn) -> Parts<'static> {
    let (name, encoding) = (collation.name, charset::encoding(collation.charset()));
    let passes = || data::bytes(Recording::Passes, name).expect("they are recorded");
    let order = match name {
        "cp1250_czech_cs" => SqlOrder::Czech(passes()),
        "latin2_czech_cs" => SqlOrder::CzechWords(passes()),
        "tis620_thai_ci" | "tis620_thai_nopad_ci" => SqlOrder::Thai,
        "euckr_korean_ci" if collation.vendor == Vendor::MySql => return euckr(name),
        "gb18030_bin" => SqlOrder::Bytes,
        "gb18030_chinese_ci" => SqlOrder::Pinyin(gb18030::pinyin()),
        "gb18030_unicode_520_ci" => {
            let mut parts = tailored(UcaVersion::V520, "", &[], case(name));
            if let SqlOrder::Uca(Uca { gb18030_to_unicode, .. }) = &mut parts.order {
                *gb18030_to_unicode = Some(gb18030::to_unicode());
            }
            return parts;
        }
        _ => mapped(name, encoding),
    };
    Parts { like: data::map(Recording::Like, name), ..Parts::new(&SHIPPED, order, case(name)) }
}

/// MySQL compares the bytes one by one in upper case, even those that are the second half of a
/// character. Its weight strings and `LIKE` leave those as they are.
fn euckr(name: &str) -> Parts<'static> {
    let leads = (0..=0xFE).filter(|&lead| lead == 0 || lead > 0x80);
    let letters = |lead: u32| {
        (b'a'..=b'z').map(move |last| {
            [last, last.to_ascii_uppercase()].map(|last| lead << 8 | u32::from(last)).into()
        })
    };
    let compared = code_map::pack(&SHIPPED, &leads.flat_map(letters).collect::<Vec<_>>());
    let shown = recorded(Recording::Weights, name);
    Parts {
        like: Some(shown),
        ..Parts::new(&SHIPPED, SqlOrder::Codes { compared, shown }, case(name))
    }
}

fn mapped(name: &str, encoding: Encoding) -> SqlOrder<'static> {
    let shown = recorded(Recording::Weights, name);
    let singles = (0..256).map(|byte| u8::try_from(shown.get(Code(byte)).0).ok());
    let singles = singles.collect::<Option<Vec<u8>>>().and_then(|all| all.try_into().ok());
    match singles {
        _ if shown.index.is_empty() => SqlOrder::Bytes,
        Some(weights) if encoding == Encoding::Byte => byte_map(&SHIPPED, weights),
        // Big5's weight strings give only the stroke count of a character. Comparison uses its code.
        Some(weights) if name.starts_with("big5_") => {
            SqlOrder::Codes { compared: code_map::of_bytes(&SHIPPED, &weights), shown }
        }
        _ => SqlOrder::Codes { compared: shown, shown },
    }
}

/// The recorded case tables of a collation.
pub(super) fn case(name: &str) -> CaseMaps<'static> {
    CaseMaps { upper: recorded(Recording::Upper, name), lower: recorded(Recording::Lower, name) }
}

/// Case pairs are stable (The Unicode Standard, section 5.18), so those of Unicode 9 are those of
/// Unicode 14 between the characters that it has.
fn case_900() -> CaseMaps<'static> {
    static CASE: Memo<(), CaseMaps> = Memo::new();
    let known = |code| uca::has_entry(UcaVersion::V900, code);
    let map = |recording| {
        let mut pairs = data::table(recording, "uca1400_ai_ci").expect("they are recorded");
        pairs.retain(|&(from, to)| known(from) && known(to));
        code_map::pack(&SHIPPED, &pairs)
    };
    CASE.get((), || CaseMaps { upper: map(Recording::Upper), lower: map(Recording::Lower) })
}

fn recorded(recording: Recording, name: &str) -> &'static CodeMap<'static> {
    data::map(recording, name).expect("every listed collation has its tables")
}
