//! An unstable sort with no allocator: a quicksort that stops at batches small enough for their key
//! prefixes to fit on the stack.
//!
//! The comparisons that this saves are the dearest, those between strings that are nearly alike.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::heap;
use super::steps::{permute, skippable};
use crate::interface::Collate;

/// A batch takes 2.5 KiB of stack, and a string's place in it the last byte of its prefix.
const BATCH: usize = 256;
const PLACE: u64 = BATCH as u64 - 1;
/// Fewer strings than this are cheaper to compare than to weigh.
const FEW: usize = 10;

pub(super) fn sort<T>(
    items: &mut [T],
    text: impl Fn(&T) -> &[u8],
    collation: &(impl Collate + ?Sized),
) {
    if !items.is_sorted_by(|a, b| collation.compare_bytes(text(a), text(b)).is_le()) {
        let depth = 2 * (usize::BITS - items.len().leading_zeros());
        Sorter { text, collation, item: PhantomData }.sort(items, depth);
    }
}

struct Sorter<'a, T, F, C: ?Sized> {
    text: F,
    collation: &'a C,
    item: PhantomData<T>,
}

impl<T, F: Fn(&T) -> &[u8], C: Collate + ?Sized> Sorter<'_, T, F, C> {
    /// Partitions at most `depth` times, which keeps it from being quadratic.
    fn sort(&self, mut items: &mut [T], mut depth: u32) {
        while items.len() > BATCH {
            let Some(left) = depth.checked_sub(1) else { return self.sort_by_comparing(items) };
            self.choose_pivot(items);
            // With nothing below it, the pivot is probably one of many equals, which are then done with.
            let (lower, are_equal) = match self.partition(items, Ordering::Equal) {
                0 => (self.partition(items, Ordering::Greater), true),
                lower => (lower, false),
            };
            let Some((lower, [_pivot, rest @ ..])) = items.split_at_mut_checked(lower) else {
                return;
            };
            depth = left;
            if !are_equal {
                self.sort(lower, depth);
            }
            items = rest;
        }
        self.sort_batch(items);
    }

    /// Moves the median of an even sample to the front.
    fn choose_pivot(&self, items: &mut [T]) {
        const SAMPLE: usize = 15;
        let step = items.len() / SAMPLE;
        (0..SAMPLE).for_each(|index| items.swap(index, index * step + step / 2));
        self.sort_by_comparing(items.get_mut(..SAMPLE).unwrap_or_default());
        items.swap(0, SAMPLE / 2);
    }

    /// Moves the first item behind all whose order against it is below `bound`, and gives its new place.
    fn partition(&self, items: &mut [T], bound: Ordering) -> usize {
        let [pivot, rest @ ..] = items else { return 0 };
        let (pivot, mut lower) = ((self.text)(pivot), 0);
        for index in 0..rest.len() {
            let text = rest.get(index).map_or(pivot, &self.text);
            let is_less = self.collation.compare_bytes(text, pivot) < bound;
            // Swapping either way costs less than a branch that is wrong half the time.
            rest.swap(lower, index);
            lower += usize::from(is_less);
        }
        items.swap(0, lower);
        lower
    }

    /// Never inlined, so that the recursion does not hold a batch for each level.
    #[inline(never)]
    fn sort_batch(&self, items: &mut [T]) {
        let mut batch = [0; BATCH];
        let Some(batch) = batch.get_mut(..items.len()).filter(|batch| batch.len() >= FEW) else {
            return self.sort_by_comparing(items);
        };
        self.sort_by_prefixes(items, batch, 0, 3);
    }

    /// Sorts by the prefixes of what follows the shared start, which is at least `skipped` bytes. Those
    /// that tie share more, so they get up to `rounds` more turns.
    fn sort_by_prefixes(&self, mut items: &mut [T], batch: &mut [u64], skipped: usize, rounds: u8) {
        let skip = skippable(items.iter().map(&self.text), self.collation);
        if skip < skipped || rounds == 0 {
            return self.sort_by_comparing(items);
        }
        for ((entry, item), place) in batch.iter_mut().zip(&*items).zip(0..) {
            let rest = (self.text)(item).get(skip..).unwrap_or_default();
            *entry = self.collation.key_prefix_bytes(rest) & !PLACE | place;
        }
        batch.sort_unstable();
        let mut sources = [0; BATCH];
        sources.iter_mut().zip(&*batch).for_each(|(source, &entry)| *source = entry as u8);
        permute(items, sources.get_mut(..batch.len()).unwrap_or_default(), &mut [0; BATCH]);
        for tied in batch.chunk_by_mut(|a, b| a ^ b <= PLACE) {
            let tied_items = items.split_off_mut(..tied.len()).unwrap_or_default();
            match tied.len() {
                1 => {}
                ..FEW => self.sort_by_comparing(tied_items),
                _ => self.sort_by_prefixes(tied_items, tied, skip + 1, rounds - 1),
            }
        }
    }

    fn sort_by_comparing(&self, items: &mut [T]) {
        heap::sort_few(items, |a, b| {
            self.collation.compare_bytes((self.text)(a), (self.text)(b)).is_lt()
        });
    }
}
