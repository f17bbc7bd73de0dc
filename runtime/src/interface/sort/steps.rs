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

/// Moves to each place the item whose index `sources` has there. `targets` is room of the same length.
///
/// Following cycles would need no room, but each of its reads of memory waits for the one before.
#[inline]
pub(super) fn permute<T, I>(items: &mut [T], sources: &mut [I], targets: &mut [I])
where
    I: Copy + Into<usize> + TryFrom<usize>,
{
    let set = |table: &mut [I], at: I, value: I| {
        table.get_mut(at.into()).into_iter().for_each(|slot| *slot = value);
    };
    for (&source, place) in sources.iter().zip((0..).map_while(|it| I::try_from(it).ok())) {
        set(targets, source, place);
    }
    for place in 0..items.len() {
        let (Some(&source), Some(&target)) = (sources.get(place), targets.get(place)) else {
            break;
        };
        // The item that was here goes where the right one was, so both tables have to follow it.
        items.swap(place, source.into());
        set(sources, target, source);
        set(targets, source, target);
    }
}
