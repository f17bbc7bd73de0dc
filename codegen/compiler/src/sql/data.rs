//! The recorded tables and the rules in `data/`, each read when it is first needed.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use precollate_ldml::{Tailoring, parse_rules};
use precollate_runtime::layout::sql::CodeMap;
use precollate_source::Source;

use super::code_map;
use super::memo::Memo;
use crate::packed::SHIPPED;

type Sections = LazyLock<BTreeMap<&'static str, Section>>;

/// A part of a file, which may have several names.
#[derive(Clone, Copy)]
struct Section {
    /// All those names, which tell it from every other section of a recorded table.
    names: &'static str,
    body: &'static str,
}

macro_rules! sections {
    ($path:literal) => {
        LazyLock::new(|| sections(include_str!(concat!("../../data/", $path))))
    };
}

static MARIADB_TABLES: Sections = sections!("mariadb/tables.txt");
static MYSQL_TABLES: Sections = sections!("mysql/tables.txt");
static CONVERSIONS: Sections = sections!("mariadb/conversions.txt");
static MARIADB_RULES: Sections = sections!("mariadb/rules.txt");
static CLDR_RULES: Sections = sections!("cldr/rules.txt");

/// A line for each collation: its id, its name, and for an alias the name that it stands for.
pub(super) const MARIADB_COLLATIONS: &str = include_str!("../../data/mariadb/collations.txt");
/// The same for MySQL.
pub(super) const MYSQL_COLLATIONS: &str = include_str!("../../data/mysql/collations.txt");

/// What a recorded table says. The README beside each file has the details.
#[derive(Clone, Copy)]
pub(super) enum Recording {
    Weights,
    Upper,
    Lower,
    Like,
    /// Of a Czech collation.
    Passes,
    ByteClasses,
    ChangesFromGbk,
    Pinyin,
}

/// MySQL's file has only the tables that MariaDB lacks.
fn section(recording: Recording, name: &str) -> Option<Section> {
    let word = match recording {
        Recording::Weights => "weights",
        Recording::Upper => "upper",
        Recording::Lower => "lower",
        Recording::Like => "like",
        Recording::Passes => "passes",
        Recording::ByteClasses => "bytes",
        Recording::ChangesFromGbk => "changes-from-gbk",
        Recording::Pinyin => "pinyin",
    };
    let name = format!("{word}:{name}");
    MARIADB_TABLES.get(name.as_str()).or_else(|| MYSQL_TABLES.get(name.as_str())).copied()
}

/// A line that starts with `##` gives the names of the text after it.
fn sections(file: &'static str) -> BTreeMap<&'static str, Section> {
    let mut sections = BTreeMap::new();
    for section in file.split("## ").skip(1) {
        let (names, body) = section.split_once('\n').unwrap_or((section, ""));
        sections.extend(names.split_ascii_whitespace().map(|name| (name, Section { names, body })));
    }
    sections
}

/// The entries of a recorded table, by rising key.
pub(super) fn table(recording: Recording, name: &str) -> Option<Vec<(u32, u32)>> {
    section(recording, name).map(|section| entries(section.body))
}

/// The values of a table that has a byte for every key.
pub(super) fn bytes(recording: Recording, name: &str) -> Option<&'static [u8]> {
    let byte = |(_, value): (u32, u32)| u8::try_from(value).expect("the table holds bytes");
    static BYTES: Memo<&str, &[u8]> = Memo::new();
    let Section { names, body } = section(recording, name)?;
    Some(BYTES.get(names, || SHIPPED.list(entries(body).into_iter().map(byte).collect())))
}

/// A recorded table, packed. Equal tables are packed once.
pub(super) fn map(recording: Recording, name: &str) -> Option<&'static CodeMap<'static>> {
    static MAPS: Memo<&str, &CodeMap> = Memo::new();
    let Section { names, body } = section(recording, name)?;
    Some(MAPS.get(names, || code_map::pack(&SHIPPED, &entries(body))))
}

/// The code of each code point that a character set has.
pub(super) fn conversion(charset: &str) -> Option<&'static [(u32, u32)]> {
    static CONVERTED: Memo<&str, &[(u32, u32)]> = Memo::new();
    let &Section { names, body } = CONVERSIONS.get(format!("from-unicode:{charset}").as_str())?;
    Some(CONVERTED.get(names, || SHIPPED.list(entries(body))))
}

fn entries(body: &str) -> Vec<(u32, u32)> {
    let number = |digits| u32::from_str_radix(digits, 16).expect("recorded tables are well-formed");
    let (mut entries, mut key) = (Vec::new(), 0);
    for mut word in body.split_ascii_whitespace() {
        if let Some((first, rest)) = word.split_once(':') {
            (key, word) = (number(first), rest);
        }
        let (value, count) = word.split_once(['+', '*']).unwrap_or((word, "1"));
        let (value, step) = (number(value), u32::from(word.contains('+')));
        for index in 0..number(count) {
            entries.push((key, value + index * step));
            key += 1;
        }
    }
    entries
}

/// The ideographs that the Chinese rules list, in order. This is far quicker than parsing those.
pub(super) fn chinese_ideographs() -> Vec<char> {
    CLDR_RULES["zh"]
        .body
        .lines()
        .filter_map(|line| line.strip_prefix("<*"))
        .flat_map(str::chars)
        .collect()
}

/// The rules of a language, by its name in either server. The root and Thai have none.
pub(super) fn rules(language: &str) -> Option<&'static Tailoring> {
    static PARSED: Memo<String, &Tailoring> = Memo::new();
    let text = MARIADB_RULES.get(language).or_else(|| CLDR_RULES.get(language))?;
    Some(PARSED.get(language.to_owned(), || {
        let source = Source::new(format!("<{language}>"), text.body);
        SHIPPED.keep(parse_rules(&source, None).expect("the shipped rules are well-formed"))
    }))
}
