//! A stable sort that reads each text's first level only as far as it takes to tell it from the others.
//!
//! The texts are sorted by the first eight bytes of that level. Each group that ties is sorted by its
//! next eight, and so on. The other three levels take several times as long to write, and only texts
//! that tie to the end of the first need them. Those go to the sort that all collations share.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::replace;

use super::GlibcView;
use super::layout::Tables;
use super::level::FirstLevel;

#[derive(Clone, Copy)]
struct Entry {
    bytes: u64,
    index: usize,
}

pub(super) fn sort<T>(collation: &GlibcView, items: &mut [T], text: impl Fn(&T) -> &[u8]) {
    let Some(tables @ Tables { levels: [first, ..], is_first_level_simple: true, .. }) =
        collation.0.tables
    else {
        return crate::sort::sort_cached(items, text, collation);
    };
    let text = |index: usize| items.get(index).map(&text).unwrap_or_default();
    let mut places = vec![FirstLevel::new(tables, first, &[], 0).place; items.len()];
    let next_bytes = |index: usize| {
        let Some(place) = places.get_mut(index) else { return 0 };
        let mut level = FirstLevel::new(tables, first, text(index), 0);
        level.place = *place;
        let bytes = level.next_bytes();
        *place = level.place;
        bytes
    };
    let mut order: Vec<Entry> = (0..items.len()).map(|index| Entry { bytes: 0, index }).collect();
    sort_by_first_level(&mut order, next_bytes, |tied| sort_whole(collation, tied, text));
    for start in 0..order.len() {
        // Follows one cycle of moves. A place that is done gets its own index.
        let mut to = start;
        while let Some(from) = order.get_mut(to).map(|entry| replace(&mut entry.index, to))
            && from != start
        {
            items.swap(to, from);
            to = from;
        }
    }
}

/// `next_bytes` goes on reading the text of an index. Ties are left to `sort_ties`.
fn sort_by_first_level(
    order: &mut [Entry],
    mut next_bytes: impl FnMut(usize) -> u64,
    sort_ties: impl Fn(&mut [Entry]),
) {
    let mut unsorted = vec![order];
    while let Some(group) = unsorted.pop() {
        group.iter_mut().for_each(|entry| entry.bytes = next_bytes(entry.index));
        group.sort_unstable_by_key(|entry| entry.bytes);
        for tied in group.chunk_by_mut(|a, b| a.bytes == b.bytes) {
            match tied {
                [] | [_] => {}
                // No weight holds a zero, so the level may go on. Two texts are cheaper to compare.
                [first, _, _, ..] if first.bytes as u8 != 0 => unsorted.push(tied),
                _ => sort_ties(tied),
            }
        }
    }
}

/// Sorts by all levels.
fn sort_whole<'a>(collation: &GlibcView, tied: &mut [Entry], text: impl Fn(usize) -> &'a [u8]) {
    /// Fewer texts than this are cheaper to compare than to allocate for.
    const MANY: usize = 24;
    let text = |entry: &Entry| text(entry.index);
    if tied.len() < MANY {
        return tied.sort_unstable_by(|a, b| {
            collation.compare(text(a), text(b)).then(a.index.cmp(&b.index))
        });
    }
    tied.sort_unstable_by_key(|entry| entry.index);
    let mut texts: Vec<_> = tied.iter().map(|entry| (text(entry), *entry)).collect();
    crate::sort::sort_cached(&mut texts, |(text, _)| text, collation);
    tied.iter_mut().zip(texts).for_each(|(place, (_, entry))| *place = entry);
}
