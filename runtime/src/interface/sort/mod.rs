//! Sorts that order most strings by an integer prefix of their keys, instead of by comparing them.
//!
//! An *entry* is a `u64` with some bytes of a key in its high bits, and the index of the string in the
//! low ones. So sorting the entries sorts the indexes, and keeps those that tie in their order.

#[cfg(feature = "alloc")]
mod cached;
mod heap;
mod in_place;
mod inherent;

#[cfg(feature = "alloc")]
pub(super) use self::cached::Order;
use super::Collate;
use super::collate::InPlaceSort;

/// Sorts without allocating, in the way that suits the collation.
#[inline]
pub(super) fn sort<T>(
    collation: &(impl Collate + ?Sized),
    items: &mut [T],
    text: impl Fn(&T) -> &[u8],
) {
    let compare = |a: &T, b: &T| collation.compare_bytes(text(a), text(b));
    match collation.in_place_sort() {
        InPlaceSort::ByPrefixes => in_place::sort(items, text, collation),
        InPlaceSort::ByComparing => items.sort_unstable_by(compare),
        InPlaceSort::Heapsort => heap::sort(items, |a, b| compare(a, b).is_lt()),
    }
}

/// How many first bytes can be left out of the keys of all `texts` without changing their order.
fn skippable<'a>(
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
fn permute<T>(items: &mut [T], entries: &mut [u64], mask: u64) {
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
