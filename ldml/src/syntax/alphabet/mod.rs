//! An alphabet: the letters in their order.
//!
//! `lines` reads the syntax that SIL's tools define. `typed` finds such lines in what a person
//! wrote, and `paratext` and `toolbox` in the settings files of those programs.

mod lines;
pub(crate) mod paratext;
pub(crate) mod toolbox;
pub(crate) mod typed;

pub(crate) use self::lines::{read_accents, read_lines};
