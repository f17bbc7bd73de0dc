//! The table of Latin letters, which says in one word what a lead and a style say in two.

use super::{Flags, Lead};
use crate::unicode::layout::{Case, Minor};

/// All that it takes to compare one letter below U+0180 with another, at the first three levels.
///
/// Its weights are *places*: each counts the lower weights of that level among these letters. The top
/// bits of its bytes line up with UTF-8 around an ASCII character, so that one AND tests that the
/// character is ASCII and that neither neighbour can join it:
///
/// | Byte | Lines up with | Its top bit is set | The rest holds |
/// |---|---|---|---|
/// | 0 | The byte before | If the letter is a tail | A bit for whether it contracts with ASCII, two of case, and the tertiary place |
/// | 1 | The character | Always | A bit for its group, if that can be shifted or numeric |
/// | 2 | The byte after | If the letter is a head | The secondary place |
///
/// Byte 3 is the primary place, after reordering. The masks below name these parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LatinRank(pub u32);

impl LatinRank {
    /// The number of code points that have one.
    pub const COUNT: usize = 0x180;
    /// How many places there are at each of the three levels.
    pub const PLACES: [usize; 3] = [256, 128, 16];
    /// That of a character that is no simple letter. It is in group 0, which is never a letter's.
    pub const UNDECIDED: Self = Self(1 << 8);

    /// The bits that meet the top bit of a byte that is not ASCII.
    pub(crate) const NOT_ASCII: u32 = 0x80_8080;
    pub(crate) const PRIMARY: u32 = 0xFF00_0000;
    pub(crate) const SECONDARY: u32 = 0x7F_0000;
    /// The bits of the case and the tertiary place.
    pub(crate) const TERTIARY: u32 = 0x3F;
    /// It is an ASCII character that contracts with another, which no top bit would show.
    pub(crate) const JOINS_ASCII: u32 = 0x40;

    pub(crate) const TAIL: u32 = 0x80;
    const HEAD: u32 = 0x80_0000;

    /// Packs the rank of a letter with `lead`, from its place at each level.
    pub const fn new(lead: Lead, places: [u8; 3], case: Case, joins_ascii: bool) -> Self {
        let [primary, secondary, tertiary] = places;
        let group = if lead.primary().group() < 7 { 1 << lead.primary().group() } else { 0 };
        let [tail, head] = [lead.has(Flags::TAIL) as u8, lead.has(Flags::HEAD) as u8];
        Self(u32::from_le_bytes([
            tail << 7 | (joins_ascii as u8) << 6 | (case as u8) << 4 | tertiary,
            1 << 7 | group,
            head << 7 | secondary,
            primary,
        ]))
    }

    /// The bits of the groups up to `group`.
    pub(crate) const fn groups_to(group: u8) -> u32 {
        if group < 7 { (0x200 << group) - 0x100 } else { 0x7F00 }
    }

    #[inline(always)]
    pub(crate) const fn primary(self) -> u32 {
        self.0 >> 24
    }

    /// The bit of a tail if this is a head, and otherwise none.
    #[inline(always)]
    pub(crate) const fn joining_bit(self) -> u32 {
        (self.0 & Self::HEAD) / (Self::HEAD / Self::TAIL)
    }

    /// [`Flags::HEAD`] if it is a head.
    #[inline(always)]
    pub(crate) const fn head(self) -> Flags {
        Flags((self.0 / Self::HEAD) as u8 & Flags::HEAD.0)
    }

    /// Weights that order letters with the same accent as their own weights do.
    #[inline(always)]
    pub(crate) const fn minor(self) -> Minor {
        let case = match self.0 >> 4 & 3 {
            0 => Case::Lower,
            1 => Case::Mixed,
            _ => Case::Upper,
        };
        Minor::new(
            Minor::COMMON_SECONDARY,
            case,
            1 + (self.0 & 15) as u16,
            Minor::COMMON_QUATERNARY,
        )
    }
}
