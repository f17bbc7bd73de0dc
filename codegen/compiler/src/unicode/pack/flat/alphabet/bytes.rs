//! The vector tables while they are filled in.

use precollate_runtime::layout::{Alphabet, Part};

/// The bytes of an alphabet's tables.
pub(super) struct Bytes(pub(super) [u8; Alphabet::SIZE]);

impl Bytes {
    pub(super) fn of<const N: usize>(&mut self, part: Part<N>) -> &mut [u8] {
        &mut self.0[part.range()]
    }
}
