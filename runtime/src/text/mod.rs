//! What every kind of collation needs to know about text: how to decode it, where two texts differ,
//! and what Hangul syllables are made of.

mod chars;
mod checkpoints;
pub(crate) mod difference;
pub(crate) mod hangul;
mod unit;
mod vector;

pub(crate) use self::chars::Chars;
pub(crate) use self::unit::{Near, Text, Unit};
