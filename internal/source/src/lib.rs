//! Source files and the diagnostics that point into them.
//!
//! Every reader of [precollate](https://docs.rs/precollate) takes its text from a [`Source`] and
//! reports problems as an [`Error`]. This crate is internal to precollate: use
//! `precollate-codegen`, which pins its exact version. Any release may change anything here.

#[cfg(feature = "decode")]
mod decode;
mod diagnostic;
mod file;
mod format;
mod invisible;
mod render;
mod source;
mod suggest;

#[cfg(feature = "decode")]
pub use decode::Form;
pub use diagnostic::{Diagnostic, Error};
pub use file::MAX_FILE_SIZE;
pub use format::Format;
pub use invisible::invisible_name;
pub use render::Style;
pub use source::{Source, Span};
pub use suggest::{did_you_mean, nearest};
