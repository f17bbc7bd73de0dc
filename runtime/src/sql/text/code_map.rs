//! The table behind case conversion, and behind every order that gives a character one weight.

use super::code::Code;

/// A map from codes to codes, in which most codes map to themselves.
#[derive(Clone, Copy, Debug)]
pub struct CodeMap<'a> {
    /// A `u16` block number for every [`Self::BLOCK`] codes. Codes past the end are unchanged.
    pub index: &'a [u8],
    /// A `u32` for each code of a block: what to add to it, so that like blocks are equal.
    pub deltas: &'a [u8],
}

impl CodeMap<'_> {
    /// The number of codes in a block.
    pub const BLOCK: usize = 64;

    /// What `code` maps to.
    #[inline]
    pub fn get(&self, code: Code) -> Code {
        let Some(&block) = self.index.as_chunks().0.get(code.0 as usize / Self::BLOCK) else {
            return code;
        };
        let at =
            usize::from(u16::from_le_bytes(block)) * Self::BLOCK + code.0 as usize % Self::BLOCK;
        let delta = self.deltas.as_chunks().0.get(at).map_or(0, |&delta| u32::from_le_bytes(delta));
        Code(code.0.wrapping_add(delta))
    }
}
