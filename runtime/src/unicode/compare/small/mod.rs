//! Compares two texts in the small layout. [`compare`] shows every step.
//!
//! A *rank* is a letter's place in the order. ASCII, the language's own letters, and everyday Latin,
//! Greek, Cyrillic and Arabic have one. The *stores* are the whole tables, which are slow.

pub(crate) mod numbers;
pub(crate) mod prevowels;
pub(crate) mod ranks;
pub(crate) mod unranked;

use core::cmp::Ordering;

use self::ranks::Verdict;
use super::levels;
use crate::text::Unit;
use crate::unicode::layout::Ranks;
use crate::unicode::setup::Setup;

/// A pair tries each step that its collation has, until one decides. All go on from where the ranks stopped.
pub(crate) fn compare<U: Unit>(setup: &Setup, ranks: &Ranks, a: &[U], b: &[U]) -> Ordering {
    // `rok`, `ruka`: the first letters that differ have ranks, and join no neighbour. Or one text ends,
    // or both are identical.
    let starts = match ranks::glance(setup, ranks, a, b) {
        Verdict::Decided(order) => return order,
        Verdict::Open(starts) => starts,
    };
    let texts = &[U::text(a), U::text(b)];
    // `Track 9`, `Track 10` under numeric ordering: a number of ASCII digits. See `numbers`.
    (setup.rare.ranked_numbers.and_then(|order| order(setup, ranks, texts, starts)))
        // `北京`, `上海`: characters without a rank of their own, which `unranked` finds in the stores.
        // A collation of Thai or Lao has `prevowels` here in its place, for `เกม`, `กา`.
        .or_else(|| (setup.rare.unranked?.order)(setup, ranks, texts, starts))
        // `rúž`, `Ruz` tie at the first level, and `chata`, `hrad` have a contraction in Czech.
        // In `가나`, `각` one syllable only adds a last consonant to the other.
        .unwrap_or_else(|| levels::in_store(setup, texts, starts))
}
