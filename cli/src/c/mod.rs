//! Collations for programs that are not written in Rust: a C library, or a SQLite extension.
//!
//! Either is a small Cargo package, made of the generated tables, a copy of the runtime and the
//! files in `glue/`, and built in a temporary folder. Those files are no modules of the command.

mod archive;
mod exports;
mod extension;
mod library;
mod package;
pub mod paths;

pub use self::extension::Extension;
pub use self::library::Library;
pub use self::package::Build;
