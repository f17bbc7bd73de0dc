//! What a collation has to be like to get functions in another language.

use precollate_runtime::MatchBoundaries;
use precollate_source::{Diagnostic, Error};

use crate::generator::kind::Kind;

/// Checks the names that begin those of functions in `language`. Apart from numbers, they are the only
/// text of a user's that reaches generated code.
pub fn check_names(names: &[&str], language: &str) -> Result<(), Error> {
    let problems = names.iter().enumerate().filter_map(|(index, name)| {
        let is_identifier = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().all(|character| character.is_ascii_alphanumeric() || character == '_');
        if !is_identifier {
            let message = format!("{name:?} cannot begin the names of {language} functions");
            let remedy = "use an ASCII letter and then letters, digits and `_`, as in `swedish`";
            Some(Diagnostic::error(message).help(remedy))
        } else if names[..index].contains(name) {
            let problem = Diagnostic::error(format!("two collations are named {name:?}"));
            Some(problem.help("give each a name of its own"))
        } else {
            None
        }
    });
    Error::check(problems.collect()).map(drop)
}

/// Refuses to search for whole words, whose boundaries come from a crate of Rust's.
pub fn check_search(name: &str, kind: &Kind) -> Result<(), Diagnostic> {
    let Kind::Unicode { boundaries: MatchBoundaries::WholeWord } = kind else { return Ok(()) };
    let message = format!("{name:?} searches for whole words, which only Rust can");
    let remedy = "add `--rule-text '[match-boundaries none]'`, which leaves the order as it is";
    Err(Diagnostic::error(message).help(remedy))
}
