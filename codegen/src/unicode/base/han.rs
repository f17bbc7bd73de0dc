//! Packs the order of Han ideographs into an [`Implicit`], which computes their weights.

use std::ops::RangeInclusive;

use precollate_runtime::layout::{Digest, Implicit, Primary};

use crate::packed::{column, column_of};
use crate::unicode::model::floor_index;

/// `ranges` lists the ideographs in the UCA's order, and `order`, if given, in the one to use.
pub(super) fn implicit(
    ranges: &[RangeInclusive<u32>],
    order: Option<&[u32]>,
    han: Primary,
    unassigned: Primary,
) -> &'static Implicit<'static> {
    let mut count = 0;
    let mut placed: Vec<(u32, u32, u32)> = Vec::new();
    for range in ranges {
        placed.push((*range.start(), *range.end(), count));
        count += range.end() - range.start() + 1;
    }
    placed.sort_unstable();
    let firsts: Vec<u32> = placed.iter().map(|range| range.0).collect();

    let mut ranks = vec![0; order.map_or(0, <[u32]>::len)];
    for (rank, &ideograph) in (0..).zip(order.unwrap_or_default()) {
        let (first, _, place) = placed[floor_index(&firsts, ideograph)];
        ranks[(place + ideograph - first) as usize] = rank;
    }
    Box::leak(Box::new(Implicit {
        han_firsts: column(&firsts),
        han_lasts: column_of(&placed, |range| range.1),
        han_places: column_of(&placed, |range| range.2),
        han_ranks: column(&ranks),
        trimmed: column(&[]),
        han,
        unassigned,
    }))
}

/// A digest of what [`implicit`] is given. It is part of stored fingerprints, and so must not change.
pub(super) fn digest(ranges: &[RangeInclusive<u32>], order: Option<&[u32]>) -> u64 {
    let mut digest = Digest::new().with_all(ranges.iter().flat_map(|it| [*it.start(), *it.end()]));
    for &ideograph in order.unwrap_or_default() {
        digest = digest.with(ideograph as u64);
    }
    digest.finish()
}
