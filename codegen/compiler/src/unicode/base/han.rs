//! Packs the order of Han ideographs into an [`Implicit`], which computes their weights.

use std::ops::RangeInclusive;

use precollate_runtime::layout::{Digest, Implicit, Primary};

use crate::packed::{Arena, Record};
use crate::unicode::model::floor_index;

self_cell::self_cell!(
    struct InMemory {
        owner: Arena,
        #[covariant]
        dependent: Implicit,
    }
);

/// An [`Implicit`] with its record.
pub(crate) struct OwnedImplicit {
    pub(crate) record: Record,
    in_memory: InMemory,
}

impl OwnedImplicit {
    /// `ranges` lists the ideographs in the UCA's order, and `order`, if given, in the one to use.
    pub(super) fn new(
        ranges: &[RangeInclusive<u32>],
        order: Option<&[u32]>,
        han: Primary,
        unassigned: Primary,
    ) -> Self {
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
        let record = Record::default()
            .column("Han ranges", &firsts)
            .column_of("Han ranges", &placed, |range| range.1)
            .column_of("Han ranges", &placed, |range| range.2)
            .column("Han order", &ranks)
            .column("index", &[])
            .word(han.0)
            .word(unassigned.0);
        let in_memory =
            InMemory::new(Arena::default(), |arena| Implicit::read(&mut record.view(arena)));
        Self { record, in_memory }
    }

    pub(crate) fn get(&self) -> &Implicit<'_> {
        self.in_memory.borrow_dependent()
    }

    /// The primary of a code point that has no mapping.
    pub(crate) fn primary(&self, code_point: u32) -> Primary {
        self.get().primary(code_point)
    }
}

/// A digest of what [`implicit`] is given. It is part of stored fingerprints, and so must not change.
pub(super) fn digest(ranges: &[RangeInclusive<u32>], order: Option<&[u32]>) -> u64 {
    let mut digest = Digest::new().with_all(ranges.iter().flat_map(|it| [*it.start(), *it.end()]));
    for &ideograph in order.unwrap_or_default() {
        digest = digest.with(ideograph as u64);
    }
    digest.finish()
}
