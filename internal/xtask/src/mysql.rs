//! Records MySQL's list of collations, and the tables that MariaDB lacks, by calling its collation
//! code. `codegen/compiler/data/mysql/README.md` describes the files.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use mysql_library::{Collation, Library, RELEASES, Result};

use crate::in_repository;
use crate::recording::{Map, Tables, code};

/// What the weights of the ideographs start with, in `gb18030_chinese_ci`.
const PINYIN_LEAD: [u8; 2] = [0xFF, 0xA0];

pub(crate) fn run(_: &[PathBuf]) -> crate::Result {
    record().map_err(|error| error.to_string().into())
}

fn record() -> Result {
    let library = Library::load(RELEASES[0], None)?;
    let mut tables = Tables::default();
    let chinese = library.by_name("gb18030_chinese_ci")?;
    let characters = chinese.legacy_characters();
    let gbk = library.by_name("gbk_bin")?;
    tables.add("changes-from-gbk", "gb18030", &changes_from_gbk(&chinese, &characters, &gbk));
    tables.add("pinyin", chinese.name, &pinyin(&chinese, &characters)?);
    for name in ["gb18030_chinese_ci", "gb18030_bin", "gb18030_unicode_520_ci"] {
        record_case(&library.by_name(name)?, &characters, &mut tables);
    }
    let kana_sensitive = library.by_name("utf8mb4_ja_0900_as_cs_ks")?;
    let japanese = library.by_name("utf8mb4_ja_0900_as_cs")?;
    tables.add("like", "ja_0900_as_cs_ks", &like_classes(&kana_sensitive, &japanese));

    let all = library.collations();
    let list: String = all.iter().map(|it| format!("{} {}\n", it.id, it.name)).collect();
    let folder = in_repository("codegen/compiler/data/mysql");
    fs::write(folder.join("collations.txt"), list)?;
    fs::write(folder.join("tables.txt"), tables.text())?;
    println!("recorded {} collations from MySQL {}", all.len(), RELEASES[0]);
    Ok(())
}

/// The code of each code point of the BMP, where GBK lacks it or has another.
fn changes_from_gbk(gb18030: &Collation, characters: &[Vec<u8>], gbk: &Collation) -> Map {
    let mut codes = Map::new();
    for bytes in characters {
        // The first is kept, since all that Unicode lacks decodes to the question mark too.
        if let Some(point @ ..=0xFFFF) = gb18030.code_point(bytes) {
            codes.entry(point).or_insert(code(bytes));
        }
    }
    for bytes in gbk.legacy_characters() {
        if let Some(point) =
            gbk.code_point(&bytes).filter(|point| codes.get(point) == Some(&code(&bytes)))
        {
            codes.remove(&point);
        }
    }
    codes
}

/// For each place in the order by pinyin, where that ideograph is in the shipped Chinese rules.
fn pinyin(chinese: &Collation, characters: &[Vec<u8>]) -> Result<Map> {
    let rules = fs::read_to_string(in_repository("codegen/compiler/data/cldr/rules.txt"))?;
    let lines = rules.split_once("## zh\n").ok_or("there are no Chinese rules")?.1.lines();
    let listed = lines.filter_map(|line| line.strip_prefix("<*")).flat_map(str::chars);
    let listed: Map = listed.map(u32::from).zip(0..).collect();
    let mut places = Map::new();
    for bytes in characters {
        if let Some(&[high, low]) = chinese.weight_string(bytes, None).strip_prefix(&PINYIN_LEAD) {
            let at = chinese.code_point(bytes).and_then(|point| listed.get(&point));
            places.insert(
                u16::from_be_bytes([high, low]).into(),
                *at.ok_or("an ideograph is not listed")?,
            );
        }
    }
    Ok(places)
}

/// Under `unicode_520_ci`, MySQL turns characters above U+FFFF into others that have nothing to do with
/// them. That is not recorded.
fn record_case(collation: &Collation, characters: &[Vec<u8>], tables: &mut Tables) {
    let is_sound = |bytes: &&Vec<u8>| {
        !collation.name.contains("unicode") || code(bytes) <= code(b"\x84\x31\xA4\x39")
    };
    let changes = |convert: fn(&Collation, &[u8]) -> Vec<u8>| -> Map {
        let pairs = characters
            .iter()
            .filter(is_sound)
            .map(|from| (code(from), code(&convert(collation, from))));
        pairs.filter(|(from, to)| from != to).collect()
    };
    tables.add("upper", collation.name, &changes(Collation::upper));
    tables.add("lower", collation.name, &changes(Collation::lower));
}

/// Maps each character to the lowest that it is `LIKE`. Only those that are equal under `coarser` are
/// tried.
fn like_classes(collation: &Collation, coarser: &Collation) -> Map {
    let (mut classes, mut lowest) = (Map::new(), BTreeMap::<_, Vec<char>>::new());
    for character in char::MIN..=char::MAX {
        let text = character.to_string().into_bytes();
        let others = lowest.entry(coarser.weight_string(&text, None)).or_default();
        match others
            .iter()
            .find(|other| collation.like(&text, format!("\\{other}").as_bytes(), b'\\'))
        {
            Some(&other) => drop(classes.insert(character.into(), other.into())),
            None => others.push(character),
        }
    }
    classes
}
