//! A comparison under the SQL collations, beside MySQL's own code and the `db-collation` crate.

use std::cmp::Ordering;

use mysql_library::{Library, RELEASES};
use precollate_runtime::SqlCollation;

use crate::Result;
use crate::peers::{OURS, Peer};
use crate::trials::Input;
use crate::turns::take_turns;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/sql.rs"));
}

impl Peer<[u8]> for SqlCollation {
    const NAME: &'static str = OURS;

    #[inline]
    fn compare(&self, a: &[u8], b: &[u8]) -> Ordering {
        SqlCollation::compare(self, a, b)
    }
}

/// One call through a pointer, as the server makes it.
impl Peer<[u8]> for mysql_library::Collation {
    const NAME: &'static str = "MySQL";

    #[inline]
    fn compare(&self, a: &[u8], b: &[u8]) -> Ordering {
        mysql_library::Collation::compare(self, a, b)
    }
}

impl Peer<str> for db_collation::Collation {
    const NAME: &'static str = "db-collation";

    #[inline]
    fn compare(&self, a: &str, b: &str) -> Ordering {
        db_collation::Collation::compare(self, a, b).expect("MySQL's collations take any text")
    }
}

/// Prints a table for each collation, with a row for each named list of strings.
pub fn measure(corpora: &[(&str, Vec<String>)]) -> Result {
    let library = Library::load(RELEASES[0], None).map_err(|error| error.to_string())?;
    for (ours, other_crate) in [
        (&tables::AI_CI, Some(db_collation::Collation::mysql_0900_ai_ci())),
        (&tables::AS_CS, None),
        (&tables::UNICODE_CI, Some(db_collation::Collation::mysql_unicode_ci())),
        (&tables::GENERAL_CI, None),
        (&tables::BIN, None),
        (&tables::LATIN1, None),
    ] {
        let mysql = library.by_name(ours.name()).map_err(|error| error.to_string())?;
        println!("\n### A comparison under `{}` (ns)\n", ours.name());
        println!("| | {OURS} | MySQL | db-collation | MySQL ÷ {OURS} |\n|---|--:|--:|--:|--:|");
        let mut ratios = Vec::new();
        for (name, strings) in corpora {
            let Some(texts) = encoded(ours, strings) else { continue };
            let ranks = ranks(ours, &texts);
            let bytes = Input::new(texts.iter().map(Vec::as_slice).collect(), &ranks);
            let strings = other_crate
                .as_ref()
                .map(|_| Input::new(strings.iter().map(String::as_str).collect(), &ranks));
            let mut trials = vec![bytes.compare(ours), bytes.compare(&mysql)];
            trials.extend(
                strings.as_ref().zip(other_crate.as_ref()).map(|(input, peer)| input.compare(peer)),
            );
            let cells = take_turns(bytes.parts(), trials)?;
            if !(cells[0].agrees && cells[1].agrees) {
                return Err(format!("{OURS} and MySQL do not agree on `{name}`").into());
            }
            let (own, theirs) = (cells[0].figure, cells[1].figure);
            let other = cells.get(2).map(ToString::to_string);
            println!(
                "| {name} | {own:.1} | {theirs:.1} | {} | {:.2} |",
                other.unwrap_or_default(),
                theirs / own
            );
            ratios.push(theirs / own);
        }
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        let lowest = ratios.into_iter().fold(f64::INFINITY, f64::min);
        println!("\nGeometric mean: {mean:.2}. Lowest: {lowest:.2}.");
    }
    Ok(())
}

/// The strings that the collation's character set can hold, if most are such.
fn encoded(collation: &SqlCollation, strings: &[String]) -> Option<Vec<Vec<u8>>> {
    let encode = |text: &String| match collation.charset() {
        "latin1" => text.chars().map(|character| u8::try_from(character).ok()).collect(),
        _ => Some(text.as_bytes().to_vec()),
    };
    let texts: Vec<_> = strings.iter().filter_map(encode).collect();
    (2 * texts.len() > strings.len()).then_some(texts)
}

/// Ranks by keys, which share none of comparison's short cuts.
fn ranks(collation: &SqlCollation, strings: &[Vec<u8>]) -> Vec<u32> {
    let key = |text| {
        let mut key = Vec::new();
        collation.write_key_to(text, |piece| key.extend_from_slice(piece));
        key
    };
    let keys: Vec<_> = strings.iter().map(key).collect();
    let mut sorted: Vec<_> = keys.iter().collect();
    sorted.sort_unstable();
    keys.iter().map(|key| sorted.partition_point(|other| *other < key) as u32).collect()
}
