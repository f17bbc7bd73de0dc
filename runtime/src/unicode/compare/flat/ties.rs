//! Compares two texts a [letter](crate::unicode::elements::Letter) at a time for as long as their
//! primaries tie, at the first three levels at once.
//!
//! The loop remembers the first two letters that differ in their accent, and the first two that differ
//! in case, so that a tie to the end needs no second pass:
//!
//! ```text
//! r É s u m e
//! r e s u m é     the primaries tie, and the accent of `É` against none decides
//!   ^ first difference of accent, and of case
//! ```
//!
//! That is exact if each character has one primary above the floor, and joins no neighbour, which its
//! lead says. The generator's `pack::describe` proves what a lead says. Anything else goes to
//! [`primaries`], which starts again.

use core::cmp::Ordering;
use core::hint::select_unpredictable as select;

use super::primaries;
use crate::Strength;
use crate::text::Unit;
use crate::unicode::compare::levels;
use crate::unicode::layout::{Flags, Flat, Minor, Options, Style};
use crate::unicode::level::Level;
use crate::unicode::setup::Setup;

/// Compares two texts whose first `at` units are the same, but for the case of a first ASCII letter.
#[inline(never)]
pub(super) fn compare<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    a: &[U],
    b: &[U],
    at: usize,
) -> Ordering {
    let start = U::likely_start(a, at);
    if let Some(order) = walk(setup, flat, a, b, start) {
        return order;
    }
    primaries::compare(setup, flat, a, b, at)
}

#[inline(always)]
fn walk<U: Unit>(setup: &Setup, flat: &Flat, a: &[U], b: &[U], start: usize) -> Option<Ordering> {
    let (mut i, mut j, mut notes) = (start, start, Notes::default());
    // The flags of the last two letters. Until one has been read, any are possible.
    let mut previous = if start == 0 { Flags::NONE } else { Flags::ALL };
    while let (Some(x), Some(y)) = (flat.entry_at(a, i), flat.entry_at(b, j)) {
        let (p, q, flags) = (x.lead.primary(), y.lead.primary(), x.lead.flags() | y.lead.flags());
        // Taking every letter for styled leaves every mark to a later step.
        if (previous | Flags::STYLED).may_join(flags) || p <= setup.floor {
            return None;
        }
        if p != q {
            let contracts = || flat.either_contracts((x.lead, a, x.end), (y.lead, b, y.end));
            return (q > setup.floor && !contracts())
                .then(|| setup.tables.facts.groups.order_of(p, q));
        }
        notes.note(x.style, y.style);
        (i, j, previous) = (x.end, y.end, flags);
    }
    match (i == a.len(), j == b.len()) {
        (true, true) => Some(notes.settle(setup, flat, a, b, start)),
        (false, true) => adds_a_letter(setup, flat, a, i).then_some(Ordering::Greater),
        (true, false) => adds_a_letter(setup, flat, b, j).then_some(Ordering::Less),
        (false, false) => None,
    }
}

/// Whether the character at `at` has a primary, and leaves what comes before it as it is.
#[inline(never)]
pub(super) fn adds_a_letter<U: Unit>(setup: &Setup, flat: &Flat, text: &[U], at: usize) -> bool {
    U::decode_bmp(text, at).is_some_and(|(code_point, end)| {
        let lead = flat.lead(code_point);
        (lead.primary() > setup.floor || flat.style(code_point) == Style::SYLLABLE)
            && !(lead.has(Flags::HEAD) && flat.contracts(lead, text, end))
            && !(lead.has(Flags::TAIL) && flat.joins_previous(text, at, lead.flags()))
    })
}

/// A word for each of two letters: that of the first text above the bits in which the other differs.
#[derive(Clone, Copy, Default)]
pub(super) struct Pair(u64);

impl Pair {
    #[inline(always)]
    pub(super) fn new(x: u32, y: u32) -> Self {
        Self(u64::from(x) << 32 | u64::from(x ^ y))
    }

    #[inline(always)]
    pub(super) fn words(self) -> [u32; 2] {
        let first = (self.0 >> 32) as u32;
        [first, first ^ self.0 as u32]
    }

    #[inline(always)]
    pub(super) fn differs_in(self, bits: u32) -> bool {
        self.0 as u32 & bits != 0
    }

    /// This pair if it differs in `bits`, and else a later one. It takes no branch, since accents and
    /// capitals come at random.
    #[inline(always)]
    pub(super) fn or_if_same(self, bits: u32, later: Self) -> Self {
        select(self.differs_in(bits), self, later)
    }
}

/// What is known about the lower levels of letters whose primaries have been equal.
#[derive(Default)]
struct Notes {
    /// The styles of the first letters that differ in their secondary weights, or else of the last.
    secondary: Pair,
    /// Those of the first letters that differ in case or tertiary weight, or else of the last.
    tertiary: Pair,
    /// The bits of all their styles, which make an inline style only if each was inline.
    styles: u32,
}

impl Notes {
    #[inline(always)]
    fn note(&mut self, x: Style, y: Style) {
        let pair = Pair::new(x.0, y.0);
        self.secondary = self.secondary.or_if_same(Style::SECONDARY, pair);
        self.tertiary = self.tertiary.or_if_same(Style::TERTIARY, pair);
        self.styles |= x.0 | y.0;
    }

    /// Compares two texts whose letters from `start` on have all been noted.
    #[inline(never)]
    fn settle<U: Unit>(
        self,
        setup: &Setup,
        flat: &Flat,
        a: &[U],
        b: &[U],
        start: usize,
    ) -> Ordering {
        let has_lower_levels = setup.has_level(Level::Secondary) || setup.has_level(Level::Case);
        if !Style(self.styles).is_inline() && has_lower_levels {
            return levels::in_flat(setup, flat, [a, b], [a.len(), b.len()]);
        }
        let [x, y] = self.secondary.words().map(|style| Style(style).secondary_order());
        let tertiary = self.tertiary.words().map(|style| Style(style).minor());
        Tie { secondary: x.cmp(&y), tertiary }.settle(setup, flat, [a, b], start, compare)
    }
}

/// Where the letters of two texts first differ below the first level, at which they tie to the end.
pub(super) struct Tie {
    /// Their order by accents, read forwards.
    pub(super) secondary: Ordering,
    /// The weights of the first two that differ in case or tertiary weight, if any do.
    pub(super) tertiary: [Minor; 2],
}

impl Tie {
    /// The order of texts that were read from `start` on by `read`.
    #[inline(always)]
    pub(super) fn settle<U: Unit>(
        self,
        setup: &Setup,
        flat: &Flat,
        [a, b]: [&[U]; 2],
        start: usize,
        read: impl Fn(&Setup, &Flat, &[U], &[U], usize) -> Ordering,
    ) -> Ordering {
        let Options { strength, backwards, case_level, .. } = setup.options;
        if strength == Strength::Primary {
            if !case_level {
                return Ordering::Equal;
            }
        } else if self.secondary.is_ne() {
            if !backwards {
                return self.secondary;
            }
        } else if strength == Strength::Secondary && !case_level {
            return Ordering::Equal;
        } else if start > 0 && a.first() != b.first() {
            // The case of the first letter has been passed over, and now counts.
            return read(setup, flat, a, b, 0);
        } else if !case_level {
            let [x, y] = self.tertiary.map(|minor| setup.letter_weight(Level::Tertiary, minor));
            if x != y {
                return x.cmp(&y);
            }
        }
        // Only the general path knows backward accents, the case level and the levels after the third.
        levels::in_flat(setup, flat, [a, b], [a.len(), b.len()])
    }
}
