//! Compares two texts.
//!
//! Each step decides what it can, and hands the rest to a later one that is slower and more general.
//! None of them guesses: a step answers only where its preconditions make the answer exact.
//!
//! | Default layout | Small layout | Decides |
//! |---|---|---|
//! | [`utf8`], [`utf16`] | [`ranks`] | The first letters that differ, with hardly a branch |
//! | [`latin`] | | Texts of letters below U+0180, at the first three levels |
//! | [`letters`] | | The letters at a difference that has been found, in any script |
//! | [`ties`] | | Texts of letters, at the first three levels in one pass |
//! | [`primaries`] | [`ranks`], then [`unranked`] | The first level, past marks and shifted characters |
//! | [`levels`] | [`levels`] | Everything, element by element |
//!
//! Three modules serve one setting or script each, and are linked only for a collator that has it:
//! [`backwards`], [`numbers`] and [`prevowels`]. [`chars`] compares characters from iterators.

pub(crate) mod backwards;
pub(crate) mod chars;
pub(crate) mod flat;
mod levels;
pub(crate) mod small;

use core::cmp::Ordering;

use self::flat::{letters, utf8, utf16};
pub(crate) use self::levels::identical;
use self::small::ranks;
use crate::text::{Text, Unit};
use crate::unicode::layout::Cache;
use crate::unicode::setup::Setup;

/// Always inlined, so that the path that a static collator does not take is never linked.
#[inline(always)]
pub(crate) fn compare<U: Unit>(setup: &Setup, a: &[U], b: &[U]) -> Ordering {
    match (setup.cache(), U::text(a), U::text(b)) {
        (Cache::Ranks(ranks), ..) => ranks::compare(setup, ranks, a, b),
        (Cache::Flat(flat), Text::Utf8(a), Text::Utf8(b)) => utf8::compare(setup, flat, a, b),
        (Cache::Flat(flat), Text::Utf16(a), Text::Utf16(b)) => utf16::compare(setup, flat, a, b),
        (Cache::Flat(flat), ..) => letters::compare(setup, flat, a, b),
    }
}
