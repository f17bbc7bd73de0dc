//! What all tasks share.

use std::path::{Path, PathBuf};

/// What a task, or a step of one, ends with.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A path given from the root of the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}
