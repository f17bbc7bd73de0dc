//! What a job is given, and what it returns.

use std::path::PathBuf;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// What every job is given.
pub struct Run {
    /// The folder that holds `conformance/` and `corpora/`.
    pub shared: PathBuf,
    pub output: PathBuf,
    /// Whether to write only a share, as continuous integration does.
    pub is_quick: bool,
}
