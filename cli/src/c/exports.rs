//! The collations of a library or an extension, compiled and named.

use precollate_codegen::tooling::{self, Kind, c};
use precollate_codegen::{Generated, Generator, Spec};
use precollate_source::Error;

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
        c::check_names(&names, language)?;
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
        let problems = collations.iter().filter_map(|it| c::check_search(&it.name, &it.kind).err());
        Error::check(problems.collect())?;
        Ok(Self { generated, collations })
    }
}
