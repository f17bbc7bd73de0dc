//! `precollate diff`

mod moves;
mod orders;
mod summary;

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Parser;
use precollate_codegen::tooling::{AnyCollation, Inspection};
use precollate_runtime::Collate;
use precollate_ucd::Ucd;

use self::orders::Orders;
use crate::collation::CollationArgs;
use crate::input::{self, Format};
use crate::outcome::{Answer, Result, output};

/// Show what sorts differently under two collations; exit with 1 if an index must be rebuilt
#[derive(clap::Args)]
#[command(
    override_usage = "precollate diff [OPTIONS] [OLD COLLATION] -- <NEW COLLATION>",
    after_help = "\
Examples:
  precollate diff --locale sv -- --locale fi
  precollate diff --rules old.txt -- --rules new.txt
  precollate diff --glibc en_US -- --cldr cldr-42/common --locale en
  precollate diff --words names.txt --mysql utf8mb4_0900_ai_ci -- --mariadb utf8mb4_uca1400_ai_ci"
)]
pub struct Diff {
    /// Compare the lines of this file, and not all characters and contractions
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// List every move, and not only 40
    #[arg(long)]
    all: bool,
    /// The flags of the new collation
    #[arg(last = true, required = true, value_name = "NEW COLLATION")]
    new: Vec<OsString>,
    #[command(flatten)]
    old: CollationArgs,
}

#[derive(Parser)]
#[command(name = "precollate diff [OLD COLLATION] --", no_binary_name = true)]
struct New {
    #[command(flatten)]
    collation: CollationArgs,
}

const MAX_SHOWN: usize = 40;

/// Strings that show settings which no single character does: numbers, the direction of accents,
/// shifting, padding, and the level of a difference in case or accents.
const PROBES: [&str; 12] =
    ["10", "côte", "coté", "a-c", "a c", "ab", "Ab", "áb", "ac", "Ac", "a ", "a\t"];

impl Diff {
    pub fn run(self) -> Result {
        let both = [self.old.inspect()?, New::parse_from(&self.new).collation.inspect()?];
        let [old, new] = both.each_ref().map(|it| it.collation.fingerprint());
        let strings = match &self.words {
            Some(file) => lines(file)?,
            None if old == new => Vec::new(),
            None => repertoire(&both),
        };
        let given = strings.len();
        let mut orders = Orders::new(strings, &both);
        if self.words.is_none() {
            // They would be puzzling as landmarks.
            orders.staying.retain(|&index| !PROBES.contains(&orders.strings[index].as_str()));
        }
        let runs = orders.runs();
        let is_same = if self.words.is_some() { runs.is_empty() } else { old == new };

        let print = || {
            let mut output = output();
            self.print_moves(&orders, &runs, given, &mut output)?;
            if old == new {
                writeln!(output, "the keys are the same: fingerprint {old:016X}")?;
            } else {
                writeln!(output, "the keys differ: fingerprint {old:016X} becomes {new:016X}")?;
            }
            output.flush()
        };
        match print() {
            // A reader that leaves early, such as `head`, must not turn the answer into "the same".
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(if is_same { Answer::Yes } else { Answer::No }),
        }
    }

    /// `given` counts the strings, with those that a character set lacks.
    fn print_moves(
        &self,
        orders: &Orders,
        runs: &[Vec<usize>],
        given: usize,
        output: &mut impl Write,
    ) -> io::Result<()> {
        let has_words = self.words.is_some();
        let mut shown: Vec<&Vec<usize>> = runs.iter().collect();
        if !self.all && !has_words && runs.len() > MAX_SHOWN {
            summary::print(orders, &PROBES, output)?;
            writeln!(output, "\nAmong all characters and contractions, the commonest first:")?;
            shown.sort_by_cached_key(|run| {
                let texts = run.iter().map(|&index| orders.strings[index].as_str());
                texts.map(|text| (!text.starts_with(is_visible), text)).min()
            });
        }
        shown.truncate(if self.all { runs.len() } else { MAX_SHOWN });
        for run in &shown {
            writeln!(output, "{}", orders.describe(run, !has_words))?;
        }
        if shown.len() < runs.len() {
            writeln!(output, "and {} more, which --all lists", runs.len() - shown.len())?;
        }
        let (moved, count) = (runs.iter().map(Vec::len).sum::<usize>(), orders.strings.len());
        if given > 0 {
            let noun = if has_words { "different lines" } else { "characters and contractions" };
            writeln!(output, "{moved} of {count} {noun} move")?;
        }
        if has_words && count < given {
            let lacking = given - count;
            writeln!(output, "{lacking} lines are left out, since a character set lacks them")?;
        }
        Ok(())
    }
}

fn lines(file: &PathBuf) -> Result<Vec<String>> {
    let mut lines = BTreeSet::new();
    for batch in input::batches(std::slice::from_ref(file), Format::default()) {
        for line in batch?.lines() {
            lines.insert(line.text(line.bytes)?.to_owned());
        }
    }
    Ok(lines.into_iter().collect())
}

/// Whether a character is one that text is made of, rather than a control or a mark.
fn is_visible(character: char) -> bool {
    character.is_ascii_graphic() || character.is_alphanumeric()
}

fn repertoire(both: &[Inspection; 2]) -> Vec<String> {
    let mut longer: BTreeSet<String> = both.iter().flat_map(Inspection::contractions).collect();
    longer.extend(PROBES.map(String::from));
    // glibc holds all the characters equal that a locale does not list, so against any other order the
    // million code points that are no character would move, and bury the count of those that are.
    let has_glibc = both.iter().any(|it| matches!(it.collation, AnyCollation::Glibc(_)));
    let counts = |&it: &char| !has_glibc || Ucd::shipped().script(it.into()).is_some();
    ('\0'..=char::MAX).filter(counts).map(String::from).chain(longer).collect()
}
