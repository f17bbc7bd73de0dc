//! Where the keys of every kind of collation are written.

mod error;
pub(crate) mod field;
mod sink;
#[cfg(feature = "alloc")]
mod tail;

pub use error::{BufferTooSmall, EncodeError};
pub use field::Direction;
pub(crate) use sink::{Buffer, CHUNK, Chunks, Outlined, Sink, Start};
#[cfg(feature = "alloc")]
pub(crate) use tail::Tail;

/// Turns the first `len` bytes into the lowest key above all that begin with them, if there is one.
pub(crate) fn successor(buffer: &mut [u8], len: usize) -> Option<usize> {
    let (index, last) =
        buffer.iter_mut().take(len).enumerate().rfind(|(_, byte)| **byte != u8::MAX)?;
    *last += 1;
    Some(index + 1)
}
