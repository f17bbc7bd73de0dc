//! `precollate diff`
//!
//! The [`values`] get a place from each [`side`]. The [`findings`] come from those places alone, and
//! are written as [`text`] or as [`json`].

mod describe;
mod findings;
mod json;
mod moves;
mod side;
mod summary;
mod text;
mod values;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Parser;
use precollate_runtime::Collate;

use self::findings::{Findings, Question};
use self::side::Side;
use self::values::{PROBES, Values};
use crate::collation::CollationArgs;
use crate::order::Ties;
use crate::outcome::{Answer, Result, output};
use crate::table::TableArgs;

/// Show what sorts differently under two collations; exit with 1 if an index must be rebuilt
#[derive(clap::Args)]
#[command(
    override_usage = "precollate diff [OPTIONS] [OLD COLLATION] -- <NEW COLLATION>",
    mut_group("TableArgs", |flags| flags.requires("words")),
    after_help = "\
Examples:
  precollate diff --locale sv -- --locale fi
  precollate diff --rules old.txt -- --rules new.txt
  precollate diff --glibc en_US -- --cldr cldr-42/common --locale en
  precollate diff --words names.txt --mysql utf8mb4_0900_ai_ci -- --mariadb utf8mb4_uca1400_ai_ci
  precollate diff --collisions --words users.csv --csv --header -k2,3 \\
      --mysql utf8mb4_general_ci -- --mysql utf8mb4_0900_ai_ci"
)]
pub struct Diff {
    /// Compare the lines of this file, and not all characters and contractions
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
    /// List only the lines that become equal or cannot be stored, and exit with 1 if there are any
    #[arg(long, requires = "words")]
    collisions: bool,
    /// List everything, and not only 40 of each kind
    #[arg(long)]
    all: bool,
    /// Print everything as JSON
    #[arg(long)]
    json: bool,
    /// What becomes of values that a collation holds equal, in both orders
    #[arg(long, value_name = "HOW", value_enum, default_value_t)]
    ties: Ties,
    #[command(flatten)]
    table: TableArgs,
    /// The flags of the new collation
    #[arg(last = true, required = true, value_name = "NEW COLLATION")]
    new: Vec<OsString>,
    #[command(flatten)]
    old: CollationArgs,
}

#[derive(Parser)]
#[command(name = "precollate diff [OLD COLLATION] --", no_binary_name = true)]
struct New {
    /// What becomes of values that the new collation holds equal [default: as before the --]
    #[arg(long, value_name = "HOW", value_enum)]
    ties: Option<Ties>,
    #[command(flatten)]
    collation: CollationArgs,
}

impl Diff {
    pub fn run(self) -> Result {
        let new = New::parse_from(&self.new);
        let inspections = [self.old.inspect()?, new.collation.inspect()?];
        let findings = self.findings([
            Side::new("old", &inspections[0], self.ties),
            Side::new("new", &inspections[1], new.ties.unwrap_or(self.ties)),
        ])?;
        let mut output = output();
        let printed = match self.json {
            true => json::print(&findings, &mut output),
            false => text::print(&findings, self.all, &mut output),
        };
        match printed.and_then(|()| output.flush()) {
            // A reader that leaves early, such as `head`, must not turn the answer into "the same".
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
            _ => Ok(if findings.is_safe() { Answer::Yes } else { Answer::No }),
        }
    }

    fn findings<'c>(&self, sides: [Side<'c>; 2]) -> Result<Findings<'c>> {
        if let Some(file) = &self.words {
            let mut table = self.table.table(false)?;
            table.columns.compare_by_field();
            let question = if self.collisions { Question::Collisions } else { Question::Order };
            return Ok(Findings::new(
                question,
                sides,
                Values::read(file, table, self.table.header)?,
            ));
        }
        let [old, new] =
            sides.each_ref().map(|it| (it.inspection.collation().fingerprint(), it.ties));
        let values = match old == new {
            true => Values::new(),
            false => Values::repertoire(sides.each_ref().map(|side| side.inspection)),
        };
        let mut findings = Findings::new(Question::AnyText, sides, values);
        // They would be puzzling as landmarks.
        findings.moves.staying.retain(|it| !PROBES.contains(&findings.values.cell(it.row, 0)));
        Ok(findings)
    }
}
