//! What the suites ask of a glibc, whether it is the system's or another release.

use std::cmp::Ordering;
use std::ffi::CStr;
use std::path::{Path, PathBuf};

use crate::Result;

pub trait Glibc: Sync {
    /// What to tell precollate, which needs no telling for the system's.
    fn version(&self) -> Option<&'static str>;

    /// The folder of its locales' sources.
    fn sources(&self) -> PathBuf;

    /// One of its locales, such as `sv_SE`. It serves until another with the same definition is asked for.
    fn locale(&self, name: &str) -> Result<Box<dyn Strcoll + '_>>;

    /// What its `localedef` makes of a source. A small character map is read far faster than `UTF-8`.
    fn compile(&self, name: &str, source: &str, map: &Path) -> Result<Box<dyn Strcoll + '_>>;
}

/// The `strcoll` of one compiled locale.
pub trait Strcoll {
    /// Where the compiled files are.
    fn folder(&self) -> &Path;

    fn compare_all(&self, pairs: &[[&CStr; 2]]) -> Result<Vec<Ordering>>;
}
