//! Reads any text as if it were in NFD, without a buffer.

mod cursor;
mod place;
mod scan;
mod taken;

#[cfg(feature = "alloc")]
pub(crate) use self::cursor::pieces;
pub(crate) use self::cursor::{Cursor, Decomposed, class_of, identical_weights, is_between_marks};
pub(crate) use self::place::Place;
pub(crate) use self::scan::{Memory, Scan};
