//! The `precollate` command: try, check and generate collations without a build script.
//!
//! It is a library so that the Python package can hold it too. Any release may change what it exports.

#![doc(hidden)]

mod answers;
mod c;
mod charset;
mod collation;
mod commands;
mod input;
mod interrupt;
mod named;
mod notation;
mod order;
mod outcome;
mod packs;
mod parallel;
mod progress;
mod shown;
mod table;

use std::ffi::OsString;

use clap::{CommandFactory, Parser};

pub use self::collation::{ALTERNATES, CASES, Choices, GROUPS, STRENGTHS};
pub use self::commands::{BOUNDARIES, STYLES, explanation};

/// Sort, compare and compile Unicode, CLDR, glibc, MySQL and MariaDB collations
#[derive(Parser)]
#[command(name = "precollate", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const EXAMPLES: &str = "\
Examples:
  precollate sort --locale sv names.txt
  precollate compare --locale de-u-co-phonebk Müller Muffler
  precollate key --mysql utf8mb4_unicode_ci words.txt
  precollate check rules.txt

Exit status: 0; 1 for a negative answer (sort -c, check, diff); 2 for bad usage or input.";

/// Runs a command line, which starts with the program's name, and returns the exit status.
pub fn run(arguments: &[OsString]) -> u8 {
    outcome::conclude(match Cli::try_parse_from(commands::arguments(arguments)) {
        Ok(cli) => cli.command.run(Cli::command),
        Err(error) => {
            let advice = commands::advice_on_gnu_flag(arguments, &error);
            Err(advice.unwrap_or_else(|| error.exit()).into())
        }
    })
}
