//! Compares two texts in the default layout.

mod latin;
pub(super) mod letters;
pub(crate) mod numbers;
mod primaries;
mod ties;
pub(super) mod utf16;
pub(super) mod utf8;
