//! Sorts that order most strings by an integer prefix of their keys, instead of by comparing them.
//!
//! An *entry* is a `u64` with some bytes of a key in its high bits, and the index of the string in the
//! low ones. So sorting the entries sorts the indexes, and keeps those that tie in their order.

#[cfg(feature = "alloc")]
mod cached;
mod heap;
mod in_place;
mod inherent;
mod steps;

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
