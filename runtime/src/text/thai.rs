//! The characters of Thai that are not weighed where they stand (UTS #10 section 3.5).

/// A character of the Thai block, by its distance from U+0E00.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thai(u8);

impl Thai {
    /// The first of the three bytes of each in UTF-8.
    pub const FIRST_BYTE: u8 = 0xE0;
    /// The unassigned U+0E00, which stands for any other text.
    pub const OTHER: Self = Self(0);
    /// The only character beside the prevowels that begins a contraction.
    pub const NIKHAHIT: Self = Self(0x4D);

    /// The character with this code point.
    pub fn new(code_point: u32) -> Self {
        if code_point >> 7 == 0xE00 >> 7 { Self(code_point as u8) } else { Self::OTHER }
    }

    /// Whether a text in UTF-8 begins with one.
    #[inline(always)]
    pub(crate) fn begins(text: &[u8]) -> bool {
        text.first_chunk().is_some_and(|&start| u16::from_le_bytes(start) & !0x100 == 0xB8E0)
    }

    /// The character at `at` of a text in UTF-8. It takes no branch if that has three bytes or more.
    #[inline(always)]
    pub(crate) fn at(text: &[u8], at: usize) -> Self {
        let start = at.min(text.len().wrapping_sub(3));
        let Some(&[first, second, third]) = text.get(start..).and_then(<[u8]>::first_chunk) else {
            return Self::OTHER;
        };
        let bits = u32::from_le_bytes([third, second, first, 0]) ^ 0xE0_B880;
        let is_thai = (bits & !0x13F == 0) & (start == at);
        Self(core::hint::select_unpredictable(is_thai, (bits >> 2 & 64 | bits & 63) as u8, 0))
    }

    /// Its code point.
    #[inline(always)]
    pub const fn code_point(self) -> u32 {
        0xE00 + self.0 as u32
    }

    /// Whether it is a consonant.
    #[inline(always)]
    pub const fn is_consonant(self) -> bool {
        matches!(self.0, 0x01..=0x2E)
    }

    /// Whether it is a vowel that is written before its consonant.
    #[inline(always)]
    pub const fn is_prevowel(self) -> bool {
        matches!(self.0, 0x40..=0x44)
    }

    /// Whether it has a combining class.
    #[inline(always)]
    pub(crate) const fn is_mark(self) -> bool {
        matches!(self.0, 0x38..=0x3A | 0x48..=0x4B)
    }

    /// Whether it is a tone mark, or one of the two signs beside those.
    #[inline(always)]
    pub const fn is_tone(self) -> bool {
        matches!(self.0, 0x47..=0x4C)
    }
}
