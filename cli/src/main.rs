//! The `precollate` command: try, check and generate collations without a build script.

mod answers;
mod c;
mod charset;
mod collation;
mod commands;
mod input;
mod interrupt;
mod memory;
mod named;
mod notation;
mod order;
mod outcome;
mod packs;
mod parallel;
mod progress;
mod shown;
mod table;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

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

fn main() -> ExitCode {
    outcome::conclude(match Cli::try_parse_from(commands::arguments()) {
        Ok(cli) => cli.command.run(Cli::command),
        Err(error) => {
            Err(commands::advice_on_gnu_flag(&error).unwrap_or_else(|| error.exit()).into())
        }
    })
}
