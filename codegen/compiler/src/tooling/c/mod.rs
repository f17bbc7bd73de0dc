//! Collations for programs in C: the header that declares their functions, and plain C that defines them.
//!
//! Nothing here writes a file or runs a program.

mod features;
mod functions;
mod handles;
mod header;
mod named;
mod names;
mod source;
mod tables;

pub use self::functions::Functions;
pub use self::handles::Handles;
pub use self::header::header;
pub use self::names::{check_names, check_search};
pub use self::source::{Options, Source, source};
