//! Cuts the rules that the servers took from old releases of CLDR out of those releases.
//! `codegen/compiler/data/cldr/README.md` says where they come from.

use std::fs;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::{Result, in_repository};

pub(crate) const ARGUMENTS: &[&str] = &["CLDR_24_COMMON", "CLDR_30_COMMON", "CLDR_33_1_COMMON"];

/// The languages whose name in MySQL is the locale, and whose type is `standard`.
const STANDARD: [&str; 17] = [
    "cs", "da", "eo", "es", "et", "hr", "hu", "is", "lt", "lv", "pl", "ro", "ru", "sk", "sl", "tr",
    "vi",
];
const TYPED: [(&str, &str, &str); 3] =
    [("de_pb", "de", "phonebook"), ("es_trad", "es", "traditional"), ("sv", "sv", "reformed")];
/// Classical Latin is MySQL's own.
const LATIN: &str = "&I<<j<<<J\n&V<<u<<<U\n";

pub(crate) fn run(folders: &[PathBuf]) -> Result {
    let [cldr_24, cldr_30, cldr_33] = folders else { return Err("expected three folders".into()) };
    let mut text = format!("## my\n{}## la\n{LATIN}", rules(cldr_24, "my", "standard")?);
    let standard = STANDARD.map(|locale| (locale, locale, "standard"));
    for (name, locale, kind) in standard.into_iter().chain(TYPED) {
        // MySQL normalises nothing, and tailors the precomposed letters.
        text += &format!("## {name}\n{}", rules(cldr_30, locale, kind)?.nfc());
    }
    // MySQL's Norwegian is its Danish with lower case first.
    let danish: String = rules(cldr_30, "da", "standard")?.nfc().collect();
    text += &format!("## no\n{}", danish.replace("[caseFirst upper]\n", ""));
    text += "## ja\n";
    text += &(rules(cldr_30, "ja", "private-kana")? + &rules(cldr_30, "ja", "standard")?);
    text += &format!("## zh\n{}", pinyin_letters(&rules(cldr_33, "zh", "private-pinyin")?));
    text += &chinese(&rules(cldr_33, "zh", "pinyin")?);
    Ok(fs::write(in_repository("codegen/compiler/data/cldr/rules.txt"), text)?)
}

/// The rule text of one collation, without comments, indentation and imports.
fn rules(common: &Path, locale: &str, kind: &str) -> Result<String> {
    let path = common.join(format!("collation/{locale}.xml"));
    let file = fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?;
    let is_wanted = |collation: &&str| {
        let tag = collation.split('>').next().unwrap_or_default().replace('\'', "\"");
        tag.contains(&format!("type=\"{kind}\"")) && !tag.contains("alt=")
    };
    let text = file
        .split("<collation ")
        .find(is_wanted)
        .and_then(|collation| Some(collation.split_once("<![CDATA[")?.1.split_once("]]>")?.0));
    let text = text.ok_or_else(|| format!("{} has no type `{kind}`", path.display()))?;
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default().trim_ascii());
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with("[import"));
    Ok(lines.map(|line| format!("{line}\n")).collect())
}

/// MySQL has the tones of ê as contractions of decomposed text, and as letters where those exist.
fn pinyin_letters(rules: &str) -> String {
    let line = |line: &str| -> String {
        if line.starts_with("&e<<") { line.nfd().collect() } else { line.nfc().collect() }
    };
    let letters = "ếẾềỀ".chars().map(|letter| format!("&{}={letter}", letter.nfd()));
    rules.lines().map(line).chain(letters).map(|line| line + "\n").collect()
}

/// MySQL has no index letters, and chains the rules that start from the same character. In doing so
/// it also put U+32A9 after the radical on the line before, rather than after U+533B.
fn chinese(rules: &str) -> String {
    let (mut text, mut previous) = (String::new(), "");
    for line in rules.lines().filter(|line| !line.contains(r"\uFDD0")) {
        text += &match line.split_once("<<<") {
            Some((reset, item)) if reset == previous || item == "\u{32A9}" => {
                format!("<<<{item}\n")
            }
            parts => {
                previous = parts.map_or("", |(reset, _)| reset);
                format!("{line}\n")
            }
        };
    }
    text
}
