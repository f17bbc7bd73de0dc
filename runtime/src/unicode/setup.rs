//! What every reader is given: a view of a collation's tables, and the settings to read them by.

use core::cmp::Ordering;

use crate::text::Text;
use crate::unicode::layout::{
    Alphabet, Cache, Cell, CellsPass, Element, Flat, Ideographs, Options, Primary, Ranks, Tables,
    Value,
};
use crate::unicode::nfd::Scan;
use crate::unicode::numeric::{self, Number};

/// Tables and options, and what follows from the two.
#[derive(Clone, Copy)]
pub(crate) struct Setup<'a> {
    /// By value, so that the compiler sees the layout of a static, and drops the other layout's code.
    pub(crate) tables: Tables<'a>,
    pub(crate) options: Options,
    /// Primaries up to this one are shifted, unless they are in group 0.
    pub(crate) variable_top: Primary,
    /// A primary above this one is a letter's: it is neither shifted nor part of a number.
    pub(crate) floor: Primary,
    /// The bits of a [`LatinRank`](super::layout::LatinRank) that say it is not above the floor.
    pub(crate) latin_floor: u32,
    /// The tables of the vector path, if there are any for these options.
    pub(crate) alphabet: Option<Alphabet<'a>>,
    pub(crate) rare: Rare,
}

/// The code of the rarer features, for a collation that has them. Only these pointers lead to it, so
/// the linker drops it from an image whose collators do not. Each is described where it is defined.
#[derive(Clone, Copy)]
#[allow(clippy::type_complexity, reason = "each type is written only here")]
pub(crate) struct Rare {
    pub(crate) numeric: Option<fn(&Tables, &Text<'_>, &mut Number) -> Option<Element>>,
    pub(crate) store_numbers: Option<fn(&mut Scan<'_>) -> Element>,
    pub(crate) ascii_numbers: Option<fn(&Flat, &[u8], &[u8], usize) -> Option<Ordering>>,
    /// The same in the small layout, from places before which the primaries are equal.
    pub(crate) ranked_numbers: Option<ShortCut>,
    pub(crate) backwards: Option<fn(&Setup, &[Text<'_>; 2]) -> Ordering>,
    pub(crate) context: Option<fn(&Scan<'_>, Value, &mut u32) -> Value>,
    pub(crate) mark_heads: Option<fn(&mut Scan<'_>, Value) -> Value>,
    pub(crate) unranked: Option<&'static ShortCuts>,
}

/// The small layout's short cuts through the store, for characters without a rank of their own.
pub(crate) struct ShortCuts {
    pub(crate) is_closed: fn(&Setup, &Ranks, &Text<'_>, usize) -> bool,
    pub(crate) order: ShortCut,
    pub(crate) ideograph: fn(&mut Ideographs, CellsPass, &Tables, Cell) -> Option<Primary>,
}

type ShortCut = fn(&Setup, &Ranks, &[Text<'_>; 2], [usize; 2]) -> Option<Ordering>;

impl<'a> Setup<'a> {
    /// The cache, for choosing between the code of the two layouts.
    #[inline(always)]
    pub(crate) fn cache(&self) -> Cache<'a> {
        #[cfg(target_os = "none")]
        if let Cache::Flat(flat) = self.tables.cache {
            (flat.pass)().show();
        }
        self.tables.cache
    }

    /// The flat tables, which only the default layout has.
    #[inline(always)]
    pub(crate) fn flat(&self) -> Option<&'a Flat<'a>> {
        match self.cache() {
            Cache::Flat(flat) => Some(flat),
            Cache::Ranks(_) => None,
        }
    }

    /// Whether the vector path has ranks for the characters that begin with this byte of UTF-8.
    #[inline(always)]
    pub(crate) fn is_vector_page(&self, first: u8) -> bool {
        Alphabet::IS_READ
            && self.alphabet.is_some_and(|it| *it.part(Alphabet::PAGE) == [first & !1])
    }

    /// Whether a character may be part of a number if its lead has this primary. The generator gives
    /// none to a digit that rules have moved out of the digits' group.
    #[inline(always)]
    pub(crate) fn may_be_digit(&self, primary: Primary) -> bool {
        self.options.numeric && (primary == Primary::NONE || primary.group() == self.floor.group())
    }

    /// Whether a code point is a decimal digit, for a collator that is numeric.
    #[inline]
    pub(crate) fn is_digit(&self, code_point: u32) -> bool {
        numeric::digit(&self.tables, code_point).is_some()
    }
}
