//! Records the tables that no Unicode file yields, by asking a private MariaDB server.
//! `codegen/compiler/data/mariadb/README.md` describes the files.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::PathBuf;

use private_mariadb::{Collation, Result, Server, unhex};

use crate::in_repository;
use crate::recording::{Map, Tables, code};

const UNICODE: [&str; 6] = ["utf8mb3", "utf8mb4", "ucs2", "utf16", "utf16le", "utf32"];
/// One collation for each of the server's case tables for Unicode.
const CASES: [&str; 5] =
    ["general_ci", "turkish_ci", "unicode_520_ci", "uca1400_ai_ci", "uca1400_turkish_ai_ci"];
const DIGRAPHS: [&[u8]; 3] = [b"ch", b"Ch", b"CH"];

pub(crate) fn run(_: &[PathBuf]) -> crate::Result {
    record().map_err(|error| error.to_string().into())
}

fn record() -> Result {
    let server = Server::start()?;
    let collations = server.collations()?;
    let mut charsets = BTreeMap::<_, Vec<_>>::new();
    for collation in &collations {
        if !UNICODE.contains(&collation.charset.as_str()) {
            charsets.entry(collation.charset.as_str()).or_default().push(collation);
        }
    }
    let [mut tables, mut conversions] = [Tables::default(), Tables::default()];
    record_unicode(&server, &collations, &mut tables)?;
    for (charset, collations) in charsets {
        let characters = server.characters(charset)?;
        if characters.iter().map(Vec::len).max() == Some(2) {
            tables.add("bytes", charset, &byte_classes(&characters));
        }
        conversions.add("from-unicode", charset, &from_unicode(&server, charset)?);
        for collation in collations {
            record_legacy(&server, collation, &characters, &mut tables)?;
        }
    }
    let folder = in_repository("codegen/compiler/data/mariadb");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("collations.txt"), list(&Server::start_newest()?)?)?;
    fs::write(folder.join("tables.txt"), tables.text())?;
    fs::write(folder.join("conversions.txt"), conversions.text())?;
    println!("recorded {} collations from MariaDB {}", collations.len(), server.version()?);
    Ok(())
}

/// A line for each collation: its id, its name, and for an alias the name that it stands for.
fn list(server: &Server) -> Result<String> {
    let aliases = server.query(
        "SELECT collation_name, SUBSTRING_INDEX(comment, ' ', -1) \
         FROM information_schema.collations WHERE comment LIKE 'Alias for %'",
    )?;
    let aliases: BTreeMap<_, _> = aliases.lines().filter_map(|row| row.split_once('\t')).collect();
    let mut list = String::new();
    for Collation { id, name, .. } in server.collations()? {
        let original = aliases.get(name.as_str()).map(|original| format!(" {original}"));
        writeln!(list, "{id} {name}{}", original.unwrap_or_default())?;
    }
    Ok(list)
}

fn record_unicode(server: &Server, collations: &[Collation], tables: &mut Tables) -> Result {
    let changes = |name: &str, last: u32, value: &str| {
        let collation = collations.iter().find(|collation| collation.name == name);
        let text = collation.ok_or(format!("no collation `{name}`"))?.text("CHAR(seq USING utf32)");
        let value = format!("CONV(HEX({}), 16, 10)", value.replace("$a", &text));
        pairs(server, &format!("SELECT seq, {value} FROM seq_0_to_{last} WHERE {value} <> seq"))
    };
    for family in ["general_ci", "general_mysql500_ci"] {
        tables.add(
            "weights",
            family,
            &changes(&format!("ucs2_{family}"), 0xFFFF, "WEIGHT_STRING($a)")?,
        );
    }
    for family in CASES {
        let name = format!("utf32_{family}");
        tables.add("upper", family, &changes(&name, 0x10_FFFF, "UPPER($a)")?);
        tables.add("lower", family, &changes(&name, 0x10_FFFF, "LOWER($a)")?);
    }
    Ok(())
}

fn record_legacy(
    server: &Server,
    collation: &Collation,
    characters: &[Vec<u8>],
    tables: &mut Tables,
) -> Result {
    let name = &collation.name;
    let results = |function: &str, texts: &[Vec<u8>]| -> Result<Vec<Vec<u8>>> {
        let pairs = texts.iter().map(|text| (text, text));
        let column = format!("HEX({function}($a))");
        server.evaluate(collation, &column, pairs)?.lines().map(unhex).collect()
    };
    let changes = |function| -> Result<Map> {
        let results = results(function, characters)?;
        let all = characters.iter().zip(&results).map(|(from, to)| (code(from), code(to)));
        Ok(all.filter(|(from, to)| from != to).collect())
    };
    tables.add("upper", name, &changes("UPPER")?);
    tables.add("lower", name, &changes("LOWER")?);
    let is_czech = name.ends_with("_czech_cs");
    if is_czech {
        let letters = [characters, &DIGRAPHS.map(<[u8]>::to_vec)].concat();
        tables.add("passes", name, &czech_passes(&results("WEIGHT_STRING", &letters)?));
    } else if !name.contains("_thai_") {
        tables.add("weights", name, &changes("WEIGHT_STRING")?);
    }
    if is_czech || name.contains("_thai_") || name == "latin1_german2_ci" {
        tables.add("like", name, &like_classes(server, collation)?);
    }
    Ok(())
}

/// For each byte: 1 if it is a character, 2 if it can start a pair, 4 if it can end one.
fn byte_classes(characters: &[Vec<u8>]) -> Map {
    let mut classes: Map = (0..256).map(|byte| (byte, 0)).collect();
    for character in characters {
        let bits: &[u32] = if character.len() == 1 { &[1] } else { &[2, 4] };
        for (&byte, bit) in character.iter().zip(bits) {
            *classes.entry(byte.into()).or_default() |= bit;
        }
    }
    classes
}

fn from_unicode(server: &Server, charset: &str) -> Result<Map> {
    if charset == "binary" {
        return Ok(Map::new());
    }
    let bytes = format!("HEX(CONVERT(CHAR(seq USING utf32) USING {charset}))");
    let sql = format!("SELECT seq, {bytes} FROM seq_0_to_65535 WHERE {bytes} <> '3F' OR seq = 63");
    let row = |line: &str| {
        let (from, to) = line.split_once('\t').ok_or("expected two columns")?;
        Ok((from.parse()?, code(&unhex(to)?)))
    };
    server.query(&sql)?.lines().map(row).collect()
}

/// The weight of each letter in each pass, one pass after another.
fn czech_passes(weight_strings: &[Vec<u8>]) -> Map {
    let mut passes = Map::new();
    for (letter, string) in (0..).zip(weight_strings) {
        let weights = match string.as_slice() {
            [parts @ .., 0] => {
                let parts = parts.split(|&byte| byte == 1);
                parts.map(|part| part.first().copied().unwrap_or(0)).collect()
            }
            both => both.to_vec(),
        };
        for (pass, weight) in (0..).zip(weights) {
            passes.insert(pass * weight_strings.len() as u32 + letter, weight.into());
        }
    }
    passes
}

/// Maps each byte to the lowest that it is `LIKE`.
fn like_classes(server: &Server, collation: &Collation) -> Result<Map> {
    let (text, pattern) = (collation.text("CHAR(a.seq)"), collation.text("CHAR(92, b.seq)"));
    let sql = format!(
        "SELECT a.seq, MIN(b.seq) FROM seq_0_to_255 a, seq_0_to_255 b WHERE {text} LIKE {pattern} \
         GROUP BY a.seq HAVING MIN(b.seq) <> a.seq"
    );
    pairs(server, &sql)
}

fn pairs(server: &Server, sql: &str) -> Result<Map> {
    let row = |line: &str| {
        let (from, to) = line.split_once('\t').ok_or("expected two columns")?;
        Ok((from.parse()?, to.parse()?))
    };
    server.query(sql)?.lines().map(row).collect()
}
