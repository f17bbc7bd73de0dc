//! Compares two texts.
//!
//! Each layout has its own quick steps, in [`flat`] and [`small`], and both end in [`levels`], which can
//! decide anything. [`backwards`] is linked only for a collator with backward accents, and [`chars`]
//! compares characters from iterators.

pub(crate) mod backwards;
pub(crate) mod chars;
pub(crate) mod flat;
mod levels;
pub(crate) mod small;

use core::cmp::Ordering;

pub(crate) use self::levels::identical;
use crate::text::Unit;
use crate::unicode::layout::Cache;
use crate::unicode::setup::Setup;

/// Always inlined, so that the path that a static collator does not take is never linked.
#[inline(always)]
pub(crate) fn compare<U: Unit>(setup: &Setup, a: &[U], b: &[U]) -> Ordering {
    match setup.cache() {
        Cache::Flat(tables) => flat::compare(setup, tables, a, b),
        Cache::Ranks(ranks) => small::compare(setup, ranks, a, b),
    }
}
