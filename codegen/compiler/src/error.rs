//! The generator's error.

use std::fmt;

/// Every problem that one run found, each with its file, line, column and remedy.
///
/// `Debug` prints the same text as `Display`, since that is what a failing `main` shows. The text
/// does not start with `error:`, because `main` puts `Error:` before it.
///
/// # Examples
///
/// ```
/// let error = precollate_codegen::Spec::rules("&a < b\n&c <").build().unwrap_err();
/// assert!(error.to_string().contains("<rules>:2:"));
/// assert!(error.to_string().starts_with("expected a string"));
/// assert_eq!(format!("{error:?}"), error.to_string());
/// ```
#[derive(Clone)]
pub struct Error(pub(crate) precollate_source::Error);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let problems = self.0.to_string();
        f.write_str(problems.strip_prefix("error: ").unwrap_or(&problems))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
