//! What the `precollate` command needs beyond the public API. It pins this crate's exact version.
//!
//! The command never looks into a table's layout. What it shows of one comes from [`Inspection`], which
//! asks `inspect_unicode`, `inspect_sql` or `inspect_glibc` for the [`Row`]s of a text. The list of SQL
//! collations, and their character sets, are in [`sql`](crate::sql).

pub mod c;
mod decision;
mod generated;
mod inspect;
mod inspect_glibc;
mod inspect_sql;
mod inspect_unicode;
mod row;

use precollate_source::{Diagnostic, Error, Source};

pub use self::decision::{Decision, Side};
pub use self::generated::{MadePack, files_read, kinds, pack, with_any_headings};
pub use self::inspect::Inspection;
pub use self::row::Row;
use crate::Spec;
pub use crate::cargo::write_file;
pub use crate::compiled::AnyCollation;
pub use crate::export::{Exported, ServerCollation, Syntax, export};
pub use crate::generator::kind::Kind;
use crate::inputs::Inputs;
pub use crate::output_files::{check_output, write_files};
pub use crate::spec::PackFiles;

/// The rules of a file that has been read, which may be a pipe and so cannot be read again.
pub fn rules(source: &Source) -> Spec {
    Spec::from_source(source.clone())
}

/// The alphabet of a file that has been read.
pub fn alphabet(source: &Source) -> Spec {
    Spec::from_alphabet_source(source.clone())
}

/// The glibc locale of a file that has been read, if that is a locale source with a collation.
pub fn glibc_locale(source: &Source) -> Option<Spec> {
    crate::glibc::has_collation(source).then(|| Spec::from_glibc_source(source.clone()))
}

/// Builds a collation in memory, and hands back its warnings too.
pub fn build(spec: &Spec) -> Result<(AnyCollation<'static>, Vec<Diagnostic>), Error> {
    let mut inputs = Inputs::default();
    Ok((*spec.compile_with(&mut inputs)?.0.leak().collation(), inputs.warnings))
}

/// The problems behind an error.
pub fn problems(error: crate::Error) -> Error {
    error.0
}
