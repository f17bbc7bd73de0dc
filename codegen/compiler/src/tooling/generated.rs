//! What the command needs to wrap generated source as a library for another language.

use std::path::{Path, PathBuf};

use precollate_source::{Diagnostic, Error};

use crate::generator::kind::Kind;
use crate::inputs::Inputs;
use crate::{Generated, Generator, Spec};

/// The kind of each collation, in the order in which they were added.
pub fn kinds(generated: &Generated) -> &[Kind] {
    &generated.kinds
}

/// Every file that the source was made from.
pub fn files_read(generated: &Generated) -> impl Iterator<Item = &Path> {
    generated.files_read.iter().map(PathBuf::as_path)
}

/// Asks for headings, if the spec is of a kind that has them.
pub fn with_any_headings(spec: Spec) -> Spec {
    if spec.can_have_headings() { spec.headings() } else { spec }
}

/// A pack, and what came with making it.
pub struct MadePack {
    /// The file's contents.
    pub bytes: Vec<u8>,
    /// Remarks on the input that leave the order right.
    pub warnings: Vec<Diagnostic>,
    /// What it was made from.
    pub files_read: Vec<PathBuf>,
}

/// What [`Generator::pack`] gives, with its warnings and files.
pub fn pack(generator: &Generator) -> Result<MadePack, Error> {
    let mut inputs = Inputs::default();
    let bytes = generator.pack_with(&mut inputs)?;
    Ok(MadePack {
        bytes,
        warnings: inputs.warnings,
        files_read: inputs.files.into_iter().collect(),
    })
}
