//! What every kind of collation needs to know about text: how to decode it, where two texts differ,
//! what Hangul syllables are made of, and which characters of Thai are weighed out of turn.

mod chars;
mod checkpoints;
pub(crate) mod difference;
pub(crate) mod hangul;
pub(crate) mod thai;
mod unit;
mod vector;

pub(crate) use self::chars::Chars;
pub(crate) use self::unit::{Near, Text, Unit};
