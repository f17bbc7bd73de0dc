//! The cells, which give the small layout the whole weights of ASCII and of a language's own letters.
//!
//! [Ranks](super::Ranks) only order letters, and so cannot make a key. Cells are one string of words,
//! each of four bytes in little-endian order:
//!
//! ```text
//! 0 to 31      inline styles, in place of the control characters; the first is the common one
//! 32 to 127    the cells of the rest of ASCII
//! then         ranges, the likeliest first: a word `first | len << 16`, and then `len` cells
//! ```
//!
//! They hold the jamo only if every Hangul syllable is kept, and weighs as its jamo do.

use super::{Flags, Primary, Style};

/// A character that is one element, or a letter and one accent.
///
/// From the top it has the first three bytes of its primary; five bits for the place of its style; and
/// a bit each for [`Flags::MARK`], [`Flags::TAIL`] and [`Flags::HEAD`]. It is [`Flags::STYLED`] unless
/// the place is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(pub u32);

impl Cell {
    /// The number of styles. The last place marks a character that is left to the store.
    pub const STYLES: usize = 31;
    /// That of a character of which nothing is known.
    pub const UNKNOWN: Self = Self::unlisted(Flags::ALL);
    /// That of the end of a text.
    pub(crate) const END: Self = Self::unlisted(Flags::NONE);

    const MARK: u32 = 4;
    const STYLE_SHIFT: u32 = 3;

    /// Packs a cell, unless the primary has a fourth byte.
    pub const fn new(primary: Primary, style: usize, flags: Flags) -> Option<Self> {
        let flags = Self::unlisted(flags).0 % (1 << Self::STYLE_SHIFT);
        let cell = Self(primary.0 | (style as u32) << Self::STYLE_SHIFT | flags);
        if primary.0 as u8 == 0 && style < Self::STYLES { Some(cell) } else { None }
    }

    /// That of a character of which only the flags are known.
    pub const fn unlisted(flags: Flags) -> Self {
        let mark = if flags.has(Flags::MARK) { Self::MARK } else { 0 };
        let others = flags.0 & (Flags::HEAD.0 | Flags::TAIL.0);
        Self((Self::STYLES as u32) << Self::STYLE_SHIFT | mark | others as u32)
    }

    #[inline(always)]
    pub(crate) const fn primary(self) -> Primary {
        Primary(self.0 & !0xFF)
    }

    #[inline(always)]
    const fn style(self) -> usize {
        (self.0 as u8 >> Self::STYLE_SHIFT) as usize
    }

    #[inline(always)]
    pub(crate) const fn is_styled(self) -> bool {
        self.style() != 0
    }

    /// Whether it has the weights of its character.
    #[inline(always)]
    pub const fn is_listed(self) -> bool {
        self.style() != Self::STYLES
    }

    /// Whether this character and the next have to be weighed together. Every mark is a tail.
    #[inline(always)]
    pub(crate) const fn may_join(self, next: Self) -> bool {
        next.0 & Flags::TAIL.0 as u32 != 0
            && (self.0 & Flags::HEAD.0 as u32 != 0 || next.0 & Self::MARK != 0 && self.is_styled())
    }
}

/// The cells of a collation, taken apart. Whatever bytes they lack are [`Cell::UNKNOWN`].
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    /// The styles and ASCII.
    fixed: &'a [[u8; 4]],
    /// The first range.
    pub(crate) near: CellRange<'a>,
}

/// The cells of some neighbouring code points, and the words after them.
#[derive(Clone, Copy, Default)]
pub(crate) struct CellRange<'a> {
    first: u32,
    cells: &'a [[u8; 4]],
    later: &'a [[u8; 4]],
}

impl<'a> CellRange<'a> {
    #[inline(always)]
    fn new(words: &'a [[u8; 4]]) -> Option<Self> {
        let (header, rest) = words.split_first()?;
        let header = u32::from_le_bytes(*header);
        let (cells, later) = rest.split_at_checked((header >> 16) as usize)?;
        Some(Self { first: header & 0xFFFF, cells, later })
    }

    #[inline(always)]
    pub(crate) fn get(&self, code_point: u32) -> Option<Cell> {
        word(self.cells, code_point.wrapping_sub(self.first) as usize).map(Cell)
    }
}

impl<'a> Cells<'a> {
    #[inline(always)]
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        let (fixed, ranges) = bytes.as_chunks().0.split_at_checked(0x80).unwrap_or_default();
        Self { fixed, near: CellRange::new(ranges).unwrap_or_default() }
    }

    /// The cell of a code point, if it is ASCII and no control character.
    #[inline(always)]
    pub(crate) fn of_ascii(&self, code_point: u32) -> Option<Cell> {
        word(self.fixed, code_point as usize).filter(|_| code_point >= 0x20).map(Cell)
    }

    #[inline(never)]
    pub(crate) fn of(&self, code_point: u32) -> Cell {
        let mut ranges = core::iter::successors(Some(self.near), |it| CellRange::new(it.later));
        let found = self.of_ascii(code_point).or_else(|| ranges.find_map(|it| it.get(code_point)));
        found.unwrap_or(Cell::UNKNOWN)
    }

    /// The style of a cell that is listed.
    #[inline(always)]
    pub(crate) fn style(&self, cell: Cell) -> Style {
        word(self.fixed, cell.style()).map_or(Style::COMMON, Style)
    }
}

#[inline(always)]
fn word(words: &[[u8; 4]], index: usize) -> Option<u32> {
    words.get(index).map(|word| u32::from_le_bytes(*word))
}
