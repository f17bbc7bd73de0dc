//! Compares texts of Latin letters by their [`LatinRank`]s.
//!
//! It is [`letters`](super::letters) and [`ties`] for the characters below U+0180, where one word holds
//! all that those read from a lead and a style:
//!
//! ```text
//! k o š          r É s u m e
//! k o t          r e s u m é
//!     ^ decides    ^ ties, as do all that follow, so this first difference of accent decides
//! ```
//!
//! That is exact if each letter is above the collator's floor, and no head is before a tail. The
//! generator's `pack::flat::latin` gives a rank only to a letter whose lead and style hold all its
//! weights. Anything else goes to [`ties`].

use core::cmp::Ordering;

use super::primaries;
use super::ties::{self, Pair, Tie};
use crate::text::Unit;
use crate::unicode::layout::{Flags, Flat, LatinRank};
use crate::unicode::setup::Setup;

/// [`compare_at`] out of line, so that it takes no registers from the path for ASCII.
#[inline(never)]
pub(super) fn compare(setup: &Setup, flat: &Flat, a: &[u8], b: &[u8], at: usize) -> Ordering {
    compare_at(setup, flat, a, b, at)
}

/// Compares two texts whose first `at` units are the same, but for the case of a first ASCII letter.
#[inline(always)]
pub(super) fn compare_at<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    a: &[U],
    b: &[U],
    at: usize,
) -> Ordering {
    let start = U::likely_start(a, at);
    if let Some((x, i)) = rank_at(flat, a, start)
        && let Some((y, j)) = rank_at(flat, b, start)
    {
        if (x.0 | y.0) & LatinRank::TAIL != 0 {
            return from_tail(setup, flat, a, b, start);
        }
        let joins = flat.head_before(x.head(), a, i) | flat.head_before(y.head(), b, j);
        let is_no_letter = (x.0 | y.0) & setup.latin_floor;
        if is_no_letter | u32::from(joins.0) == 0 && x.primary() != y.primary() {
            return x.primary().cmp(&y.primary());
        }
        walk(setup, flat, a, b, start)
    } else if (at == a.len()) & (at == b.len()) && a.first() == b.first() {
        Ordering::Equal
    } else {
        ties::compare(setup, flat, a, b, at)
    }
}

/// One of the letters at `start` is a tail, and so may belong with what comes before it.
#[inline(never)]
fn from_tail<U: Unit>(setup: &Setup, flat: &Flat, a: &[U], b: &[U], start: usize) -> Ordering {
    match flat.joins_previous(a, start, Flags::TAIL) {
        true => primaries::compare(setup, flat, a, b, start),
        false => walk(setup, flat, a, b, start),
    }
}

/// Reads letters for as long as their primaries tie. Those at `start` must not join what is before them.
#[inline(never)]
fn walk<U: Unit>(setup: &Setup, flat: &Flat, a: &[U], b: &[U], start: usize) -> Ordering {
    let (mut i, mut j) = (start, start);
    let (mut secondary, mut tertiary) = (Pair::default(), Pair::default());
    // The bits that the next two ranks must not have.
    let mut suspect = setup.latin_floor;
    while let Some((x, end_a)) = rank_at(flat, a, i)
        && let Some((y, end_b)) = rank_at(flat, b, j)
    {
        let (either, pair) = (LatinRank(x.0 | y.0), Pair::new(x.0, y.0));
        if either.0 & suspect != 0 {
            return ties::compare(setup, flat, a, b, start);
        }
        if pair.differs_in(LatinRank::PRIMARY) {
            return match flat.either_contracts((x.head(), a, end_a), (y.head(), b, end_b)) {
                true => primaries::compare(setup, flat, a, b, start),
                false => x.primary().cmp(&y.primary()),
            };
        }
        secondary = secondary.or_if_same(LatinRank::SECONDARY, pair);
        tertiary = tertiary.or_if_same(LatinRank::TERTIARY, pair);
        (i, j, suspect) = (end_a, end_b, setup.latin_floor | either.joining_bit());
    }
    match (i == a.len(), j == b.len()) {
        (true, true) => {
            let [x, y] = secondary.words().map(|rank| rank & LatinRank::SECONDARY);
            let tertiary = tertiary.words().map(|rank| LatinRank(rank).minor());
            Tie { secondary: x.cmp(&y), tertiary }.settle(setup, flat, [a, b], start, walk)
        }
        (false, true) if ties::adds_a_letter(setup, flat, a, i) => Ordering::Greater,
        (true, false) if ties::adds_a_letter(setup, flat, b, j) => Ordering::Less,
        _ => ties::compare(setup, flat, a, b, start),
    }
}

/// The rank of the character at `at`, if it is well-formed and has one, and where it ends.
#[inline(always)]
fn rank_at<U: Unit>(flat: &Flat, text: &[U], at: usize) -> Option<(LatinRank, usize)> {
    let near = U::decode_near(text, at)?;
    Some((flat.latin_rank(near.block * Flat::BLOCK + near.offset)?, near.end))
}
