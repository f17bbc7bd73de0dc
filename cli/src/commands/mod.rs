//! The commands, a module each.

mod check;
mod compare;
mod completions;
mod diff;
mod explain;
mod export;
mod find;
mod generate;
mod key;
mod like;
mod list;
mod sort;

pub use self::explain::explanation;
pub use self::find::{BOUNDARIES, STYLES};
pub use self::sort::{advice_on_gnu_flag, arguments};
use crate::outcome::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    Sort(sort::Sort),
    Compare(compare::Compare),
    Key(key::Key),
    Find(find::Find),
    Like(like::Like),
    Explain(explain::Explain),
    Diff(diff::Diff),
    Check(check::Check),
    Generate(generate::Generate),
    Export(export::Export),
    List(list::List),
    Completions(completions::Completions),
}

impl Command {
    /// `whole` describes the whole command line.
    pub fn run(self, whole: fn() -> clap::Command) -> Result {
        match self {
            Self::Sort(command) => command.run(),
            Self::Compare(command) => command.run(),
            Self::Key(command) => command.run(),
            Self::Find(command) => command.run(),
            Self::Like(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Diff(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Generate(command) => command.run(),
            Self::Export(command) => command.run(),
            Self::List(command) => command.run(),
            Self::Completions(command) => command.run(whole()),
        }
    }
}
