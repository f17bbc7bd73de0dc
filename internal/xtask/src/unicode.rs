//! Cuts Unicode's and CLDR's files down to what `precollate-ucd` reads, into `ucd/data/`.
//!
//! The files keep their publishers' formats, so one reader serves them and a user's own copies.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::{Result, in_repository};

pub const ARGUMENTS: &[&str] =
    &["UCD_DIR", "CLDR_UCA_DIR", "ALLKEYS_4", "ALLKEYS_5", "ALLKEYS_9", "ALLKEYS_14"];

/// CLDR's copy of the DUCET lacks these lines. They are table 16 of UTS #10 for Unicode 17.
const IMPLICIT_WEIGHTS_17: [&str; 6] = [
    "@implicitweights 17000..187FF;FB00",
    "@implicitweights 18800..18AFF;FB01",
    "@implicitweights 18D00..18D7F;FB00",
    "@implicitweights 18D80..18DFF;FB01",
    "@implicitweights 1B170..1B2FF;FB02",
    "@implicitweights 18B00..18CFF;FB03",
];

pub fn run(arguments: &[PathBuf]) -> Result {
    let (ucd, uca) = (&arguments[0], &arguments[1]);
    for (path, version) in arguments[2..].iter().zip(["4.0.0", "5.2.0", "9.0.0", "14.0.0"]) {
        cut_allkeys(path, version, &[])?;
    }
    cut_allkeys(&uca.join("allkeys_DUCET.txt"), "17.0.0", &IMPLICIT_WEIGHTS_17)?;
    cut_fractional(&uca.join("FractionalUCA_SHORT.txt"))?;
    cut_unicode_data(&ucd.join("UnicodeData.txt"))?;
    cut_properties(ucd)?;
    let cut = |name: &str, keep: fn(&str) -> bool| {
        let file = DataFile::read(&ucd.join(name))?;
        file.write(name, file.rows.iter().filter(|row| keep(row)))
    };
    cut("DerivedAge.txt", |_| true)?;
    cut("Scripts.txt", |_| true)?;
    cut("PropList.txt", |row| row.ends_with(";Unified_Ideograph"))?;
    cut("PropertyValueAliases.txt", |row| row.starts_with("sc;"))
}

struct DataFile {
    /// The opening comment, which holds the version and the copyright notice.
    header: Vec<String>,
    /// The lines of data, without comments or spaces around separators.
    rows: Vec<String>,
}

impl DataFile {
    fn read(path: &Path) -> Result<Self> {
        let text = fs::read_to_string(path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        let header = text.lines().take_while(|line| line.starts_with('#')).map(str::to_owned);
        let rows = text.lines().map(|line| {
            let data = line.split('#').next().unwrap_or_default();
            data.split(';').map(str::trim).collect::<Vec<_>>().join(";").replace(", ", ",")
        });
        Ok(Self { header: header.collect(), rows: rows.filter(|row| !row.is_empty()).collect() })
    }

    /// Writes this file's header and `rows` into the data folder.
    fn write(&self, name: &str, rows: impl IntoIterator<Item = impl AsRef<str>>) -> Result {
        let mut text: String = self.header.iter().flat_map(|line| [line, "\n"]).collect();
        text += "# Cut down by `cargo xtask unicode`: see README.md and LICENSE.\n";
        for row in rows {
            text.extend([row.as_ref(), "\n"]);
        }
        Ok(fs::write(in_repository("ucd/data").join(name), text)?)
    }
}

fn cut_allkeys(path: &Path, version: &str, directives: &[&str]) -> Result {
    let mut file = DataFile::read(path)?;
    if file.rows.first() != Some(&format!("@version {version}")) {
        return Err(format!("`{}` is not the table of version {version}", path.display()).into());
    }
    // CLDR's copy spells out the implicit weights of two noncharacters, which no DUCET lists.
    file.rows.retain(|row| !row.starts_with("FFFE;") && !row.starts_with("FFFF;"));
    file.rows.splice(1..1, directives.iter().map(|&line| line.to_owned()));
    file.write(&format!("allkeys-{version}.txt"), &file.rows)
}

/// The order of Han goes into a file of its own, since not every collation reads it.
fn cut_fractional(path: &Path) -> Result {
    let file = DataFile::read(path)?;
    let is_read = |row: &&String| !row.starts_with('[') || row.starts_with("[Unified_Ideograph");
    file.write("FractionalUCA.txt", file.rows.iter().filter(is_read))?;
    let radicals = file.rows.iter().filter(|row| row.starts_with("[radical"));
    file.write("FractionalUCA-radicals.txt", radicals)
}

/// Every build reads the few characters that combine, decompose or count. The categories of all
/// the others are seldom needed, and shrink to a tenth as ranges.
fn cut_unicode_data(path: &Path) -> Result {
    let file = DataFile::read(path)?;
    let mut characters = Vec::new();
    let mut categories: Vec<(u32, u32, &str)> = Vec::new();
    for row in &file.rows {
        let fields: Vec<_> = row.split(';').collect();
        let [hex, name, category, class, _, decomposition, digit, ..] = fields[..] else {
            return Err(format!("`{row}` is not a line of UnicodeData.txt").into());
        };
        let canonical = if decomposition.starts_with('<') { "" } else { decomposition };
        if class != "0" || !canonical.is_empty() || !digit.is_empty() {
            characters.push(format!("{hex};;{category};{class};;{canonical};{digit};"));
        }
        let code_point = u32::from_str_radix(hex, 16)?;
        match categories.last_mut() {
            Some((_, last, same))
                if *same == category && (*last + 1 == code_point || name.ends_with("Last>")) =>
            {
                *last = code_point;
            }
            _ => categories.push((code_point, code_point, category)),
        }
    }
    file.write("UnicodeData.txt", characters)?;
    let ranges =
        categories.iter().map(|(first, last, name)| format!("{first:04X}..{last:04X};{name}"));
    file.write("DerivedGeneralCategory.txt", ranges)
}

const BINARY_FILES: [&str; 3] =
    ["PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt"];
/// The starts of the properties that only serve to derive others, or are large and seldom of use.
const LEFT_OUT: [&str; 5] = ["Other_", "Changes_When_", "Grapheme_Base", "Grapheme_Link", "InCB"];

/// The properties that only Unicode sets ask for.
fn cut_properties(ucd: &Path) -> Result {
    let read = |name: &str| DataFile::read(&ucd.join(name));
    for name in ["Blocks.txt", "ScriptExtensions.txt"] {
        let file = read(name)?;
        file.write(name, &file.rows)?;
    }

    // Unicode splits ranges wherever the general category changes, which triples their number.
    let mut properties: BTreeMap<String, Vec<(u32, u32)>> = BTreeMap::new();
    for name in BINARY_FILES {
        for row in read(name)?.rows {
            let (range, property) = row.split_once(';').ok_or("a row has no property")?;
            if LEFT_OUT.iter().any(|start| property.starts_with(start)) {
                continue;
            }
            let (first, last) = range.split_once("..").unwrap_or((range, range));
            let (first, last) = (u32::from_str_radix(first, 16)?, u32::from_str_radix(last, 16)?);
            let ranges = properties.entry(property.to_owned()).or_default();
            match ranges.last_mut() {
                Some((_, end)) if *end + 1 == first => *end = last,
                _ => ranges.push((first, last)),
            }
        }
    }
    let rows = properties.iter().flat_map(|(property, ranges)| {
        ranges.iter().map(move |(first, last)| format!("{first:X}..{last:X};{property}"))
    });
    read(BINARY_FILES[0])?.write("BinaryProperties.txt", rows)?;

    let is_kept = |row: &String| row.split(';').any(|name| properties.contains_key(name));
    let binary = read("PropertyAliases.txt")?.rows.into_iter().filter(is_kept);
    let values = read("PropertyValueAliases.txt")?;
    let is_read = |row: &&String| row.starts_with("blk;") || row.starts_with("ccc;");
    let rows = values.rows.iter().filter(is_read).cloned();
    values.write("Aliases.txt", rows.chain(binary.map(|row| format!("binary;{row}"))))
}
