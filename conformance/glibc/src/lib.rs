//! Compiles locales with `localedef` and compares by `strcoll`, of this system or of another release.
//!
//! They are kept in the folder that `LOCPATH` names, which `conformance/run` sets. Nothing is installed.

mod archive;
mod localedef;
mod oracle;
mod outcome;
mod release;
mod source;
mod system;

pub use localedef::locales_folder;
pub use oracle::{Glibc, Strcoll};
pub use outcome::Result;
pub use release::Release;
pub use source::{Definition, SOURCES, read_source, utf8_locales};
pub use system::{Locale, System, version};
