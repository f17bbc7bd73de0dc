//! The collations of a library or an extension, compiled and named.

use precollate_codegen::tooling::{self, Kind};
use precollate_codegen::{Generated, Generator, MatchBoundaries, Spec};
use precollate_source::{Diagnostic, Error};

use crate::outcome::Result;

pub struct Exports {
    pub generated: Generated,
    pub(super) collations: Vec<Export>,
}

pub(super) struct Export {
    /// What the user calls it: the start of the names of its functions.
    pub name: String,
    /// Its static in the generated source. The user's name might be a keyword of Rust.
    pub identifier: String,
    pub kind: Kind,
}

impl Exports {
    /// `language` is the one that the functions will be called from.
    pub(super) fn compile(specs: Vec<(&str, Spec)>, language: &str) -> Result<Self> {
        let names: Vec<&str> = specs.iter().map(|(name, _)| *name).collect();
        check_names(&names, language)?;
        let identifier = |number| format!("COLLATION_{number}");
        let add =
            |generator: Generator, (number, (_, spec))| generator.add(identifier(number), spec);
        let generated = specs.into_iter().enumerate().fold(Generator::new(), add).generate()?;
        let export = |(number, (name, kind)): (usize, (&str, &Kind))| Export {
            name: name.to_owned(),
            identifier: identifier(number),
            kind: kind.clone(),
        };
        let kinds = tooling::kinds(&generated);
        let collations: Vec<_> = names.into_iter().zip(kinds).enumerate().map(export).collect();
        Error::check(collations.iter().filter_map(Export::needs_more_than_the_runtime).collect())?;
        Ok(Self { generated, collations })
    }
}

impl Export {
    /// The boundaries of words come from another crate, and a library is built without a network.
    fn needs_more_than_the_runtime(&self) -> Option<Diagnostic> {
        let Kind::Unicode { boundaries: MatchBoundaries::WholeWord } = self.kind else {
            return None;
        };
        let message = format!("{:?} searches for whole words, which only Rust can", self.name);
        let remedy = "add `--rule-text '[match-boundaries none]'`, which leaves the order as it is";
        Some(Diagnostic::error(message).help(remedy))
    }
}

/// Names are the only text of a user's that reaches the header or the glue.
fn check_names(names: &[&str], language: &str) -> std::result::Result<(), Error> {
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
