//! One level of a UCA collation.

use super::cell::{MatchState, UcaCell, UcaStep};
use crate::packed::PerfectHash;
use crate::sql::text::Code;

/// The weights of all text at one level. The servers tailor each level on its own.
#[derive(Clone, Copy, Debug)]
pub struct LevelTable<'a> {
    /// A `u16` for every [`Self::PAGE`] code points: the number of their page in `cells`, perhaps
    /// with [`Self::BARE`]. Code points past the end are bare and implicit.
    pub pages: &'a [u8],
    /// A [`UcaCell`] for each code point of a page.
    pub cells: Layers<'a>,
    /// The `u16` weights of the cells that have several.
    pub expansions: Layers<'a>,
    /// Places each [`UcaStep::key`] in `steps`.
    pub hash: PerfectHash<'a>,
    /// The [`UcaStep`]s of all contractions and contexts.
    pub steps: &'a [u8],
    /// What those can do to the end of a prefix: [`Detour`]s.
    pub detours: &'a [u8],
    /// The weights of code points without an entry.
    pub implicit: ImplicitRule<'a>,
    /// Whether Hangul syllables without an entry weigh as their jamo. Those then have one weight each,
    /// which at the first level rises with the code point.
    pub decomposes_hangul: bool,
    /// Whether some steps start from [`MatchState::in_context`]. Only MySQL's do: for MariaDB, a character
    /// and its context are one contraction.
    pub has_contexts: bool,
    /// Whether a text leaves this level out, with the separator before it, unless one of its characters
    /// has a weight here.
    pub is_optional: bool,
    /// The first weight of a space, or zero.
    pub space: u16,
    /// The most weights that any cell has.
    pub longest: u8,
}

impl<'a> LevelTable<'a> {
    /// The number of code points in a page.
    pub const PAGE: usize = 256;
    /// Marks a page that the server has no table for. Its characters match only themselves under
    /// `LIKE`.
    pub const BARE: u16 = 0x8000;

    /// MySQL gives a weight of zero to a contraction or a context that has none, and that counts. At the
    /// first and the fourth level of its `0900` family, which have no such weight, this stands for it.
    pub const COUNTED_ZERO: u16 = 1;

    /// The cell of a code point.
    #[inline(always)]
    pub fn cell(&self, code: Code) -> UcaCell {
        let Some(page) = self.page(code) else { return UcaCell::IMPLICIT };
        let at = usize::from(page & !Self::BARE) * Self::PAGE + code.0 as usize % Self::PAGE;
        let (base, own) = (self.cells.base.as_chunks().0, self.cells.own.as_chunks().0);
        let cell = base.get(at).or_else(|| own.get(at.wrapping_sub(base.len())));
        cell.map_or(UcaCell::IMPLICIT, |&cell| UcaCell(u32::from_le_bytes(cell)))
    }

    /// Whether the page of a code point is [`Self::BARE`].
    pub fn is_bare(&self, code: Code) -> bool {
        self.page(code).is_none_or(|page| page & Self::BARE != 0)
    }

    #[inline(always)]
    fn page(&self, code: Code) -> Option<u16> {
        self.pages.as_chunks().0.get(code.0 as usize / Self::PAGE).copied().map(u16::from_le_bytes)
    }

    /// `count` of the expansions, from the one at `start` on.
    #[inline]
    pub(in crate::sql) fn expansion(&self, start: usize, count: usize) -> &'a [[u8; 2]] {
        let (base, own) = (self.expansions.base.as_chunks().0, self.expansions.own.as_chunks().0);
        let (layer, start) = start.checked_sub(base.len()).map_or((base, start), |at| (own, at));
        layer.get(start..start + count).unwrap_or_default()
    }

    /// Where `code` leads from a state, if anywhere.
    #[inline]
    pub(in crate::sql) fn step(&self, from: MatchState, code: Code) -> Option<UcaStep> {
        let slot = self.steps.as_chunks().0.get(self.hash.slot(UcaStep::key(from, code))?)?;
        Some(UcaStep::from_bytes(*slot)).filter(|step| (step.from, step.code) == (from, code))
    }

    pub(in crate::sql) fn all_detours(&self) -> impl Iterator<Item = Detour> {
        self.detours.as_chunks::<2>().0.as_chunks::<3>().0.iter().map(|fields| {
            let [first, second, result] = fields.map(u16::from_le_bytes);
            Detour { first, second, result }
        })
    }
}

/// One array in two parts, so that tailorings of a table share its part.
#[derive(Clone, Copy, Debug)]
pub struct Layers<'a> {
    /// The start of the array.
    pub base: &'a [u8],
    /// The rest.
    pub own: &'a [u8],
}

/// Characters that weigh differently together than one by one. Each field is a first weight, or zero
/// for none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Detour {
    /// Of the first character.
    pub first: u16,
    /// Of the second character.
    pub second: u16,
    /// Of all of them together.
    pub result: u16,
}

impl Detour {
    /// The stored form.
    pub fn to_bytes(self) -> [[u8; 2]; 3] {
        [self.first, self.second, self.result].map(u16::to_le_bytes)
    }
}

/// How a code point without an entry weighs.
#[derive(Clone, Copy, Debug)]
pub enum ImplicitRule<'a> {
    /// One weight, or zero for none: the levels after the first.
    Fixed(u16),
    /// Two weights, from the first range that holds the code point (UTS #10 section 10.1.3).
    Ranges(&'a [ImplicitBlock]),
    /// The same in the BMP, and the one weight `FFFD` above it.
    BmpRanges(&'a [ImplicitBlock]),
}

/// Code points whose weights are `lead + (offset >> 15)` and `offset | 0x8000`.
#[derive(Clone, Copy, Debug)]
pub struct ImplicitBlock {
    /// The first code point.
    pub first: u32,
    /// The last code point.
    pub last: u32,
    /// The code point from which offsets count.
    pub origin: u32,
    /// The first weight at offset zero.
    pub lead: u16,
}
