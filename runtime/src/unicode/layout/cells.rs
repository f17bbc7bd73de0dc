//! The cells, which give the small layout the whole weights of ASCII and of a language's own letters.
//!
//! [Ranks](super::Ranks) only order letters, and so cannot make a key. Cells are one string of words,
//! each of four bytes in little-endian order:
//!
//! ```text
//! 0 to 31       inline styles, in place of the control characters; the first is the common one
//! 32 to 127     the cells of the rest of ASCII
//! 128 to 135    a byte for each style: the last of the primary, which few letters need
//! then          ranges, the likeliest first: a word `first | len << 16`, and then `len` cells
//! ```
//!
//! They hold the jamo only if every Hangul syllable is kept, and weighs as its jamo do.

use core::ops::Range;

use super::{CellsPass, Flags, Primary, Style};

/// A character that is one element, or a letter and one accent.
///
/// From the top it has the first three bytes of its primary; five bits for the place of its style; and
/// a bit each for [`Flags::MARK`], [`Flags::TAIL`] and [`Flags::HEAD`]. Unless the place is 0, it
/// counts as [`Flags::STYLED`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(pub u32);

impl Cell {
    /// The number of styles. The last place marks a character that is left to the store.
    pub const STYLES: usize = 31;
    /// Han and Hangul are from here on, and no code point that has a cell.
    pub const LIMIT: u32 = 0x3400;
    /// That of a character of which nothing is known.
    pub const UNKNOWN: Self = Self::unlisted(Flags::ALL);
    /// That of the end of a text.
    pub(crate) const END: Self = Self::unlisted(Flags::NONE);

    const MARK: u32 = 4;
    const STYLE_SHIFT: u32 = 3;

    /// Packs a cell. The last byte of the primary goes with the style.
    pub const fn new(primary: Primary, style: usize, flags: Flags) -> Self {
        let unlisted = Self::unlisted(flags);
        let flags = unlisted.0 % (1 << Self::STYLE_SHIFT);
        let cell = Self(primary.0 & !0xFF | (style as u32) << Self::STYLE_SHIFT | flags);
        if style < Self::STYLES { cell } else { unlisted }
    }

    /// That of a character of which only the flags are known.
    pub const fn unlisted(flags: Flags) -> Self {
        let mark = if flags.has(Flags::MARK) { Self::MARK } else { 0 };
        let others = flags.0 & (Flags::HEAD.0 | Flags::TAIL.0);
        Self((Self::STYLES as u32) << Self::STYLE_SHIFT | mark | others as u32)
    }

    /// [`Self::UNKNOWN`], with a code point of the first plane in place of a primary. That is in group 0,
    /// and so no letter's.
    #[inline(always)]
    pub(crate) const fn holding(code_point: u32) -> Self {
        Self(Self::UNKNOWN.0 | code_point << 8)
    }

    /// What [`Self::holding`] was given, or 0 for another cell that is not listed.
    #[inline(always)]
    pub(crate) const fn code_point(self) -> u32 {
        self.0 >> 8
    }

    /// Whether it is [`Self::holding`] one of these code points. Its low byte goes on top, so that one
    /// comparison tests both.
    #[inline(always)]
    pub(crate) const fn holds_any(self, code_points: Range<u32>) -> bool {
        let first = Self::holding(code_points.start).0.rotate_right(8);
        self.0.rotate_right(8).wrapping_sub(first) < code_points.end - code_points.start
    }

    /// The primary without its last byte, which is all of it unless the cell is styled.
    #[inline(always)]
    pub(crate) const fn short_primary(self) -> Primary {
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

/// Where a collation's cells are. Without any, keys and search are only slower.
#[derive(Clone, Copy, Debug)]
pub enum CellBytes<'a> {
    /// In these bytes.
    Held(&'a [u8]),
    /// In a static, which an image that never reads cells does not link.
    Linked(fn(CellsPass) -> &'static [u8]),
}

/// The words before the ranges.
const FIXED: usize = 136;

/// The cells of a collation.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    fixed: &'a [[u8; 4]; FIXED],
    ranges: &'a [[u8; 4]],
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
    pub(crate) fn new(bytes: CellBytes<'a>) -> Option<Self> {
        let bytes = match bytes {
            CellBytes::Held(bytes) => bytes,
            CellBytes::Linked(bytes) => bytes(CellsPass::get()),
        };
        let (fixed, ranges) = bytes.as_chunks().0.split_first_chunk()?;
        Some(Self { fixed, ranges })
    }

    #[inline(always)]
    pub(crate) fn first_range(self) -> CellRange<'a> {
        CellRange::new(self.ranges).unwrap_or_default()
    }

    /// The cell of a code point, if it is ASCII and no control character.
    #[inline(always)]
    pub(crate) fn of_ascii(self, code_point: u32) -> Option<Cell> {
        word(self.fixed, code_point as usize).filter(|_| matches!(code_point, 0x20..0x80)).map(Cell)
    }

    #[inline(always)]
    pub(crate) fn of(self, code_point: u32) -> Option<Cell> {
        let (mut found, mut words) = (self.of_ascii(code_point), self.ranges);
        while found.is_none() {
            let range = CellRange::new(words)?;
            (found, words) = (range.get(code_point), range.later);
        }
        found
    }

    /// The whole primary and the style of a cell that is listed.
    #[inline(always)]
    pub(crate) fn weights(self, cell: Cell) -> (Primary, Style) {
        let last = self.fixed.as_flattened().get(4 * 0x80 + cell.style()).copied().unwrap_or(0);
        let style = word(self.fixed, cell.style()).map_or(Style::COMMON, Style);
        (Primary(cell.short_primary().0 | u32::from(last)), style)
    }
}

#[inline(always)]
fn word(words: &[[u8; 4]], index: usize) -> Option<u32> {
    words.get(index).map(|word| u32::from_le_bytes(*word))
}
