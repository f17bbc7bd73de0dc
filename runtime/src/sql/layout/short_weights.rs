//! The small table that comparison looks in first.

use core::ops::Range;

use crate::sql::text::Code;

/// The first level of the most common characters, as a `u16` for each.
///
/// | Value | Meaning |
/// |---|---|
/// | [`Self::UNKNOWN`] | Ask the full tables: there is no weight, or several, or a neighbour can change it |
/// | [`Self::BY_CODE`] | It sorts by its code point among others like it, and after all with a weight here |
/// | Any other | Its only weight |
///
/// The values come in blocks of [`Self::BLOCK`]. The first blocks are those of the characters below
/// [`Self::FIRST_LONG`], in order. After the last block, one byte for each 64 code points of the BMP
/// gives the number of their block, for characters of three bytes in UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct ShortWeights<'a>(pub &'a [u8; ShortWeights::LEN]);

impl ShortWeights<'_> {
    /// See the table above.
    pub const UNKNOWN: u16 = 0;
    /// See the table above.
    pub const BY_CODE: u16 = u16::MAX;
    /// The number of values in a block.
    pub const BLOCK: usize = 64;
    /// The first code point of three bytes.
    pub const FIRST_LONG: u32 = 0x800;
    /// The code points that have blocks of their own: the alphabets up to Tibetan, the letters of
    /// Vietnamese, and kana with their punctuation.
    pub const LISTED: [Range<u32>; 3] = [0..0x1000, 0x1E80..0x1F00, 0x3000..0x3100];
    /// After the blocks of [`Self::LISTED`], one that holds only [`Self::UNKNOWN`].
    pub const UNKNOWN_BLOCK: u8 = 70;
    /// The last block, which holds only [`Self::BY_CODE`].
    pub const BY_CODE_BLOCK: u8 = Self::UNKNOWN_BLOCK + 1;
    /// The number of bytes.
    pub const LEN: usize = Self::INDEX_AT + 0x1_0000 / Self::BLOCK;
    const INDEX_AT: usize = 2 * Self::BLOCK * (Self::BY_CODE_BLOCK as usize + 1);

    /// The value of a character of one or two bytes.
    #[inline(always)]
    pub(in crate::sql) fn of_short(self, code: Code) -> u16 {
        self.value(code.0 as usize)
    }

    /// The value of a character of three bytes. It is [`Self::UNKNOWN`] for a shorter one.
    #[inline(always)]
    pub(in crate::sql) fn of_long(self, code: Code) -> u16 {
        let code = code.0 as usize;
        let block = self.0.get(Self::INDEX_AT + code / Self::BLOCK).unwrap_or(&Self::UNKNOWN_BLOCK);
        self.value(usize::from(*block) * Self::BLOCK + code % Self::BLOCK)
    }

    #[inline(always)]
    fn value(self, at: usize) -> u16 {
        self.0.as_chunks().0.get(at).copied().map_or(Self::UNKNOWN, u16::from_le_bytes)
    }
}
