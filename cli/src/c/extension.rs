//! What SQLite loads: a shared library that registers collations and their functions.

use precollate_codegen::Spec;
use precollate_codegen::tooling::Kind;
use precollate_source::{Diagnostic, Error};

use super::exports::{Export, Exports};
use super::package::{Build, Package};
use crate::outcome::Result;

const GLUE: &[(&str, &str)] = &[
    ("lib.rs", include_str!("glue/extension.rs")),
    ("memory.rs", include_str!("glue/memory.rs")),
    ("sqlite.rs", include_str!("glue/sqlite.rs")),
];

/// Replacing one of these would put every index that uses it out of order.
const BUILT_IN: [&str; 3] = ["BINARY", "NOCASE", "RTRIM"];
/// The character sets in which SQLite's UTF-8 means what it says.
const CHARSETS: [&str; 3] = ["utf8mb4", "utf8mb3", "binary"];
/// SQLite takes 255 bytes for the name of a function.
const MAX_NAME_LEN: usize = 255 - "_fingerprint".len();

pub struct Extension {
    pub exports: Exports,
}

impl Extension {
    pub fn compile(specs: Vec<(&str, Spec)>) -> Result<Self> {
        let exports = Exports::compile(specs, "SQL")?;
        let all = &exports.collations;
        let problems = all.iter().enumerate().filter_map(|(index, it)| problem(it, &all[..index]));
        Error::check(problems.collect())?;
        Ok(Self { exports })
    }

    /// The bytes of the shared library.
    pub fn build(&self, build: &Build) -> Result<Vec<u8>> {
        let entry = |Export { name, identifier, .. }: &Export| {
            format!(
                r#"registered!({identifier}, c"{name}", c"{name}_key", c"{name}_fingerprint"),"#
            )
        };
        let entries: String = self.exports.collations.iter().map(entry).collect();
        let tables = self.exports.generated.source();
        let source = format!("{tables}static COLLATIONS: &[Registered] = &[{entries}];\n");
        Ok(Package::new(GLUE, &source, build)?.shared_library()?)
    }
}

/// Why SQLite cannot have this collation beside the `earlier` ones.
fn problem(Export { name, kind, .. }: &Export, earlier: &[Export]) -> Option<Diagnostic> {
    let is_same = |other: &str| other.eq_ignore_ascii_case(name);
    let (message, remedy) = match kind {
        _ if BUILT_IN.into_iter().any(is_same) => (
            format!("{name:?} is one of SQLite's own collations"),
            "choose another name, so that existing indexes stay in order",
        ),
        _ if earlier.iter().any(|other| is_same(&other.name)) => (
            format!("two collations are named {name:?}, since SQLite ignores case"),
            "give each a name of its own",
        ),
        _ if name.len() > MAX_NAME_LEN => (
            format!("{name:?} is longer than the limit of {MAX_NAME_LEN} characters"),
            "choose a shorter name",
        ),
        Kind::Sql { charset } if !CHARSETS.contains(&charset.as_str()) => (
            format!("SQLite cannot hold text in the character set `{charset}`"),
            "choose a `utf8mb4` or `utf8mb3` collation",
        ),
        _ => return None,
    };
    Some(Diagnostic::error(message).help(remedy))
}
