//! The parts that the tables of every kind of collation are built from.

mod column;
mod digest;
mod perfect_hash;
mod record;

pub use column::Column;
pub use digest::Digest;
pub use perfect_hash::{Mixed, PerfectHash};
pub use record::{Record, section_at};

/// Starts a blob on a cache line, so that no entry straddles two.
#[repr(C, align(64))]
#[derive(Debug)]
pub struct Aligned<const N: usize>(pub [u8; N]);
