//! What each step of a comparison is given, and what it gives back.

use core::cmp::Ordering;

use crate::text::Unit;
use crate::unicode::layout::{Flat, Primary};
use crate::unicode::setup::Setup;

/// Two texts, and what to compare them by.
#[derive(Clone, Copy)]
pub(super) struct Pair<'a, U> {
    pub(super) setup: &'a Setup<'a>,
    pub(super) flat: &'a Flat<'a>,
    pub(super) a: &'a [U],
    pub(super) b: &'a [U],
}

/// A number of units that two texts begin alike with. They are the same, but that a first ASCII letter
/// may differ in case if it [folds](crate::unicode::layout::FirstByte::FOLDS). Lists mix names and other
/// words, so it often does. What follows need not differ, nor begin a character.
pub(super) type Alike = usize;

/// The answer, or the step that may find it.
#[derive(Clone, Copy)]
pub(super) enum Next {
    Decided(Ordering),
    /// The texts are Latin, and alike as far as a glance reaches or to their ends.
    LatinAfter(Alike),
    /// Read on a Latin letter at a time.
    Latin(Alike),
    /// They differ here, after a character that joins nothing, in what may be Hangul syllables.
    Jamo(Alike),
    /// Nothing is known, not even where the texts differ.
    Difference,
    /// Read on a letter at a time.
    Letters(Alike),
    /// There is more than letters, so read on a primary at a time.
    Primaries(Alike),
    /// Read whole elements. The primaries before this place in both texts are equal.
    Elements(usize),
    /// All primaries are equal, so read whole elements for the other levels.
    LowerLevels,
}

impl<U: Unit> Pair<'_, U> {
    #[inline(always)]
    pub(super) fn by_primaries(self, p: Primary, q: Primary) -> Next {
        debug_assert!(p != q, "equal primaries decide nothing");
        Next::Decided(self.setup.tables.facts.groups.order_of(p, q))
    }

    /// Whether the texts are the same from start to end.
    #[inline(always)]
    pub(super) fn are_same(self, alike: Alike) -> bool {
        (alike == self.a.len()) & (alike == self.b.len()) && self.a.first() == self.b.first()
    }

    /// `next`, unless the texts are the same.
    #[inline(always)]
    pub(super) fn equal_or(self, alike: Alike, next: Next) -> Next {
        if self.are_same(alike) { Next::Decided(Ordering::Equal) } else { next }
    }

    #[inline(always)]
    pub(super) fn assert_alike(self, alike: Alike) {
        let folded = |text: &[U]| text.first().map(|&unit| unit.into() | 0x20);
        debug_assert!(alike <= self.a.len().min(self.b.len()), "it is within both texts");
        debug_assert!(self.a.get(1..alike) == self.b.get(1..alike), "only a first unit differs");
        debug_assert!(alike == 0 || folded(self.a) == folded(self.b), "and only in case");
    }
}
