//! What a long list of moves means for real text.
//!
//! Between two providers, or two versions of Unicode, thousands of rare marks and symbols move. What the
//! owner of an index wants to know is whether anything does among the characters that the data has.

use std::collections::BTreeMap;
use std::io::{self, Write};

use precollate_ucd::Ucd;

use super::describe::describe;
use super::moves::{Entry, Moves};
use super::values::{PROBES, Values};

/// The scripts in everyday use (UAX #31, table 5), with kana as one, since its two forms sort together.
#[rustfmt::skip]
const SCRIPTS: [(&str, &str); 27] = [
    ("Latn", "Latin"), ("Grek", "Greek"), ("Cyrl", "Cyrillic"), ("Armn", "Armenian"),
    ("Hebr", "Hebrew"), ("Arab", "Arabic"), ("Thaa", "Thaana"), ("Deva", "Devanagari"),
    ("Beng", "Bengali"), ("Guru", "Gurmukhi"), ("Gujr", "Gujarati"), ("Orya", "Oriya"),
    ("Taml", "Tamil"), ("Telu", "Telugu"), ("Knda", "Kannada"), ("Mlym", "Malayalam"),
    ("Sinh", "Sinhala"), ("Thai", "Thai"), ("Laoo", "Lao"), ("Tibt", "Tibetan"),
    ("Mymr", "Myanmar"), ("Geor", "Georgian"), ("Ethi", "Ethiopic"), ("Khmr", "Khmer"),
    ("Hang", "Hangul"), ("Kana", "kana"), ("Hani", "Han"),
];
/// The letters that are named as examples, for each script.
const EXAMPLES: usize = 5;

/// `entries` are in the new order, and then in the old.
pub fn print(values: &Values, entries: &[Entry], output: &mut impl Write) -> io::Result<()> {
    let is_everyday = |entry: &Entry| {
        let text = values.cell(entry.row, 0);
        matches!(text.as_bytes(), [b' '..=b'~']) || PROBES.contains(&text)
    };
    let everyday = Moves::new(&Vec::from_iter(entries.iter().copied().filter(is_everyday)));
    writeln!(output, "Among printable ASCII and a few short words:")?;
    if everyday.moving.is_empty() {
        writeln!(output, "  nothing moves")?;
    }
    for run in everyday.runs() {
        writeln!(output, "  {}", describe(values, &run, false))?;
    }
    writeln!(output, "\nAmong the letters of one script:")?;
    print_scripts(values, entries, output)
}

fn print_scripts(values: &Values, entries: &[Entry], output: &mut impl Write) -> io::Result<()> {
    let (by_script, mut still) = (letters_by_script(values, entries), Vec::new());
    for (code, name) in SCRIPTS {
        let Some(letters) = by_script.get(code) else { continue };
        let moving = Moves::new(letters).moving.into_iter();
        let mut moving: Vec<&str> = moving.map(|entry| values.cell(entry.row, 0)).collect();
        if moving.is_empty() {
            still.push(name);
            continue;
        }
        // A script's first code points are its commonest letters.
        moving.sort_unstable();
        let examples = moving[..moving.len().min(EXAMPLES)].join(" ");
        let (moved, count) = (moving.len(), letters.len());
        writeln!(output, "  {name}: {moved} of {count} move, such as {examples}")?;
    }
    if !still.is_empty() {
        writeln!(output, "  nothing moves in {}", still.join(", "))?;
    }
    Ok(())
}

/// The entries that are one letter, by the code of its script.
fn letters_by_script(values: &Values, entries: &[Entry]) -> BTreeMap<&'static str, Vec<Entry>> {
    let mut by_script: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for &entry in entries {
        let letter = values.cell(entry.row, 0).parse::<char>().ok().filter(|it| it.is_alphabetic());
        if let Some(script) = letter.and_then(|letter| Ucd::shipped().script(letter.into())) {
            let script = if script == "Hira" { "Kana" } else { script };
            by_script.entry(script).or_default().push(entry);
        }
    }
    by_script
}
