//! The first and last steps of every sort by key prefixes.

use crate::interface::Collate;

/// How many first bytes can be left out of the keys of all `texts` without changing their order.
pub(super) fn skippable<'a>(
    mut texts: impl Iterator<Item = &'a [u8]>,
    collation: &(impl Collate + ?Sized),
) -> usize {
    let first = texts.next().unwrap_or_default();
    let shared = texts.try_fold(first, |shared, text| {
        let len = crate::text::difference::common_prefix(shared, text);
        shared.get(..len).filter(|_| len > 0)
    });
    shared.map_or(0, |shared| collation.skippable_len(shared))
}

/// Moves to each place the item whose index is in the bits `mask` of that place's entry. Those bits
/// end up as the place's own index, and the others stay.
#[inline]
pub(super) fn permute<T>(items: &mut [T], entries: &mut [u64], mask: u64) {
    /// So many items and their entries are likely to be in the processor's cache.
    const CACHED: usize = 1 << 15;
    let places = 0..entries.len();
    // Puts the right item where the one that `place` wants is now, unless `place` is done.
    let mut step = |place: usize| {
        let from = entries.get(place).map_or(place, |entry| (entry & mask) as usize);
        let Ok([waiting, settled]) = entries.get_disjoint_mut([place, from]) else { return false };
        items.swap(from, (*settled & mask) as usize);
        (*waiting, *settled) = (*waiting & !mask | *settled & mask, *settled & !mask | from as u64);
        true
    };
    // Steps at one place wait for each other's reads of memory, and steps at different places do not.
    let mut undone = places.len();
    while undone > CACHED {
        undone = places.clone().filter(|&place| step(place)).count();
    }
    places.for_each(|place| while step(place) {});
}
