//! The steps of [`letters`] for the characters below U+0180, whose [`LatinRank`] holds in one word all
//! that those read from a lead and a style. The generator's `pack::flat::latin` gives a rank to no other.

use core::cmp::Ordering;

use super::letters;
use super::step::{Alike, Next, Pair};
use super::tie::{self, Note};
use crate::text::Unit;
use crate::text::difference::difference_from;
use crate::unicode::layout::{Flat, LatinRank};

/// Goes on looking for the difference, and reads letters from there.
#[inline(always)]
pub(super) fn after<U: Unit>(pair: Pair<U>, alike: Alike) -> Next {
    let alike = difference_from(pair.a, pair.b, alike);
    // A second copy of the walk saves a jump, which is not worth a device's flash.
    if cfg!(target_os = "none") { Next::Latin(alike) } else { walk(pair, alike) }
}

/// Reads letters for as long as their primaries tie.
#[inline(always)]
pub(super) fn walk<U: Unit>(pair @ Pair { setup, flat, a, b }: Pair<U>, alike: Alike) -> Next {
    pair.assert_alike(alike);
    if pair.are_same(alike) {
        return Next::Decided(Ordering::Equal);
    }
    let start = U::likely_start(a, alike);
    let (mut i, mut j, mut accents, mut case) = (start, start, Note::default(), Note::default());
    // The bits that the next two ranks must not have. A tail may join what was passed over.
    let mut suspect = setup.latin_floor | if start > 0 { LatinRank::TAIL } else { 0 };
    while let Some((x, end_a)) = rank_at(flat, a, i)
        && let Some((y, end_b)) = rank_at(flat, b, j)
    {
        let (either, note) = (LatinRank(x.0 | y.0), Note::new(x.0, y.0));
        if either.0 & suspect != 0 {
            return Next::Letters(alike);
        }
        if note.differs_in(LatinRank::PRIMARY) {
            return match flat.either_contracts((x.head(), a, end_a), (y.head(), b, end_b)) {
                true => Next::Primaries(alike),
                false => Next::Decided(x.primary().cmp(&y.primary())),
            };
        }
        accents = accents.or_if_same(LatinRank::SECONDARY, note);
        case = case.or_if_same(LatinRank::TERTIARY, note);
        (i, j, suspect) = (end_a, end_b, setup.latin_floor | either.joining_bit());
    }
    if (i, j) != (a.len(), b.len()) {
        return letters::against_end(pair, i, j).map_or(Next::Letters(alike), Next::Decided);
    }
    let [x, y] = accents.words().map(|rank| rank & LatinRank::SECONDARY);
    tie::settle(pair, start, x.cmp(&y), case.words().map(|rank| LatinRank(rank).minor()))
}

/// The rank of the character at `at`, if it is well-formed and has one, and where it ends.
#[inline(always)]
fn rank_at<U: Unit>(flat: &Flat, text: &[U], at: usize) -> Option<(LatinRank, usize)> {
    let near = U::decode_near(text, at)?;
    Some((flat.latin_rank(near.block * Flat::BLOCK + near.offset)?, near.end))
}
