//! Compares Thai and Lao by their [ranks].
//!
//! These scripts write some vowels before the consonant that they are spoken after, and sort them as
//! they are spoken. The tables have a contraction for each such pair, which ranks alone leave to the
//! store. This reads the pair's two ranks the other way round instead:
//!
//! ```text
//! เ ก ม    is read as    ก เ ม
//! ก า      is read as    ก า       `ก` ties, and `เ` against `า` decides
//! ```
//!
//! The generator's `pack::prevowels` proves that each pair of [`Prevowels`] weighs just so.

use core::cmp::Ordering;

use super::ranks::{self, RankReader, Verdict};
use super::unranked;
use crate::text::Text;
use crate::unicode::compare::levels::Starts;
use crate::unicode::layout::{Flags, Prevowels, Rank, Ranks};
use crate::unicode::setup::Setup;
use crate::unicode::setup::ShortCuts;

/// The short cuts of a collator whose alphabet has such vowels.
pub(crate) static SHORT_CUTS: ShortCuts = ShortCuts { order, ..unranked::SHORT_CUTS };

fn order(setup: &Setup, ranks: &Ranks, [a, b]: &[Text<'_>; 2], [i, j]: Starts) -> Option<Ordering> {
    let prevowels = ranks.unranked?.prevowels?;
    let reader = |text, at| SwappingReader { ranks: RankReader { text, at }, vowel: None };
    let (mut a, mut b) = (reader(a, i), reader(b, j));
    let next = || ([i, j], [&mut a, &mut b].map(|reader| reader.next(setup, ranks, &prevowels)));
    match ranks::first_level(next) {
        Verdict::Decided(order) => Some(order),
        Verdict::Open(_) => None,
    }
}

/// Reads ranks in the order in which they are weighed.
struct SwappingReader<'a> {
    ranks: RankReader<'a, Text<'a>>,
    /// The rank of a vowel whose consonant has just been read.
    vowel: Option<Rank>,
}

impl SwappingReader<'_> {
    #[inline(never)]
    fn next(&mut self, setup: &Setup, ranks: &Ranks, prevowels: &Prevowels) -> Rank {
        if let Some(vowel) = self.vowel.take() {
            return vowel;
        }
        let RankReader { text, at } = self.ranks;
        if let Some((vowel, between)) = text.decode_quickly(at)
            && prevowels.vowels.contains(vowel)
            && let Some((consonant, end)) = text.decode_quickly(between)
            && prevowels.consonants.contains(consonant)
        {
            (self.vowel, self.ranks.at) = (Some(ranks.of(vowel)), end);
            return ranks.of(consonant);
        }
        self.ranks.next(setup, ranks, Flags::NONE)
    }
}
