//! A stable sort that weighs the start of each string once, and again only the strings that tie.
//!
//! Strings are sorted by the *starts* of their keys, a few bytes in each round. Several that tie mostly
//! begin with the same bytes, so they are sorted again by the starts of what follows those:
//!
//! ```text
//! Central African Republic (Bangui)     The starts tie,
//! Central African Republic (Bimbo)      and then those of "Bangui)" and "Bimbo)" decide
//! ```
//!
//! Where that gets no further, a few strings are compared, and many have their whole keys written out.

use alloc::vec;
use alloc::vec::Vec;

use super::heap;
use super::steps::{permute, skippable};
use crate::interface::Collate;
use crate::output::Tail;

/// Fewer strings than this are cheaper to compare than to take new starts of.
const SEVERAL: usize = 4;
/// Fewer strings than this are cheaper to compare than to write keys for.
const MANY: usize = 24;
/// Longer strings are compared, which stops at their first difference, rather than weighed whole.
const LONG: usize = 4096;
/// More strings than this have left the cache before they are read again, so their starts are longer.
const CACHED: usize = 1 << 16;

/// The sorted order of a list, as an entry for each of its items.
pub(in crate::interface) struct Order {
    entries: Vec<u64>,
    /// The bits of an entry that hold its index. They are whole bytes.
    mask: u64,
}

impl Order {
    fn unsorted(len: usize) -> Self {
        let mask = u64::MAX >> ((len as u64 | 1).leading_zeros() & !7);
        Self { entries: (0..len as u64).collect(), mask }
    }

    /// Sorts items by a text that each lends.
    pub(in crate::interface) fn sort<T>(
        collation: &(impl Collate + ?Sized),
        items: &mut [T],
        text: impl Fn(&T) -> &[u8],
    ) {
        Self::of_texts(collation, &Vec::from_iter(items.iter().map(text))).apply(items);
    }

    pub(in crate::interface) fn of_texts(
        collation: &(impl Collate + ?Sized),
        texts: &[&[u8]],
    ) -> Self {
        let Self { mut entries, mask } = Self::unsorted(texts.len());
        let rest = |entry: &u64, skip: usize| {
            texts.get((entry & mask) as usize).and_then(|text| text.get(skip..)).unwrap_or_default()
        };
        let width = round_len(mask) * if texts.len() > CACHED { 6 } else { 3 };
        // The padding lets the last round of the last start read a whole integer.
        let mut starts = vec![0; texts.len() * width + size_of::<u64>()];
        // Groups of strings, each with the number of first bytes that cannot change its order.
        let mut unsorted = vec![(&mut entries[..], skippable(texts.iter().copied(), collation))];
        while let Some((group, skip)) = unsorted.pop() {
            let text = |entry: &u64| rest(entry, skip);
            for entry in &*group {
                let at = (entry & mask) as usize * width;
                let start = starts.get_mut(at..at + width).unwrap_or_default();
                collation.write_key_start(text(entry), start);
            }
            let bytes = |index, depth| match starts.get(index * width + depth..) {
                Some(bytes) if depth < width => bytes,
                _ => &[],
            };
            sort_by_bytes(group, mask, bytes, |tied, depth| {
                let may_go_on = depth >= width && tied.len() >= SEVERAL;
                match may_go_on.then(|| skippable(tied.iter().map(text), collation)) {
                    Some(shared @ 1..) => unsorted.push((tied, skip + shared)),
                    _ => sort_whole(collation, tied, text),
                }
            });
        }
        Self { entries, mask }
    }

    /// The order of keys, of which key `i` is `keys[offsets[i]..offsets[i + 1]]`.
    pub(in crate::interface) fn of_keys(keys: &[u8], offsets: &[usize]) -> Self {
        let Self { mut entries, mask } = Self::unsorted(offsets.len().saturating_sub(1));
        let rest = |index: usize, depth: usize| match offsets.get(index..) {
            Some(&[start, end, ..]) => keys.get(start + depth..end).unwrap_or_default(),
            _ => &[],
        };
        sort_by_bytes(&mut entries, mask, rest, |tied, _| {
            tied.sort_unstable_by_key(|&entry| (rest((entry & mask) as usize, 0), entry));
        });
        Self { entries, mask }
    }

    pub(in crate::interface) fn apply<T>(self, items: &mut [T]) {
        permute(items, &mut self.into_indexes(), &mut vec![0; items.len()]);
    }

    pub(in crate::interface) fn into_indexes(self) -> Vec<usize> {
        self.entries.into_iter().map(|entry| (entry & self.mask) as usize).collect()
    }
}

/// Sorts entries, which differ only in their indexes and are in the order of those, by all levels.
fn sort_whole<'a>(
    collation: &(impl Collate + ?Sized),
    tied: &mut [u64],
    text: impl Fn(&u64) -> &'a [u8],
) {
    if tied.len() < MANY || tied.iter().any(|entry| text(entry).len() > LONG) {
        heap::sort_few(tied, |a, b| {
            collation.compare_bytes(text(a), text(b)).then(a.cmp(b)).is_lt()
        });
    } else if !tied.is_sorted_by(|a, b| text(a) == text(b)) {
        let (mut keys, mut offsets) = (Vec::new(), Vec::with_capacity(tied.len() + 1));
        let mut tail = Tail::new(&mut keys);
        offsets.push(0);
        for text in tied.iter().map(text) {
            tail.append(text.len(), |buffer| collation.write_key_bytes(text, buffer));
            offsets.push(tail.len());
        }
        drop(tail);
        Order::of_keys(&keys, &offsets).apply(tied);
    }
}

/// How many bytes of a key an entry has room for.
fn round_len(mask: u64) -> usize {
    mask.leading_zeros() as usize / 8
}

/// Sorts in rounds, by the `bytes` that each index has from some depth on. A group whose bytes seem to
/// have run out goes to `take_ties`, with the depth that was reached.
fn sort_by_bytes<'e, 'b>(
    entries: &'e mut [u64],
    mask: u64,
    bytes: impl Fn(usize, usize) -> &'b [u8],
    mut take_ties: impl FnMut(&'e mut [u64], usize),
) {
    let mut unsorted = vec![(entries, 0)];
    while let Some((group, depth)) = unsorted.pop() {
        for entry in &mut *group {
            *entry = first_bytes(bytes((*entry & mask) as usize, depth)) & !mask | *entry & mask;
        }
        group.sort_unstable();
        for tied in group.chunk_by_mut(|a, b| a ^ b <= mask) {
            let &mut [first, _, ..] = tied else { continue };
            // A zero may also be part of a key. Only a few strings are cheap to give up on.
            let ends_in_zero = first & (mask << 8 | mask) <= mask;
            if first <= mask || ends_in_zero && tied.len() < SEVERAL {
                take_ties(tied, depth);
            } else {
                unsorted.push((tied, depth + round_len(mask)));
            }
        }
    }
}

/// The first eight bytes as an integer that orders as they do, with zeros for those that are missing.
#[inline]
fn first_bytes(bytes: &[u8]) -> u64 {
    crate::text::difference::first_word(bytes).swap_bytes()
}
