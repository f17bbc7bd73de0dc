//! Cuts the order of Han ideographs down to a repertoire.

use precollate_runtime::layout::Implicit;
use precollate_ucd::CodePointSet;

use crate::packed::Record;
use crate::unicode::trim::Repertoire;

/// The part of `whole` that the characters of a repertoire without a mapping need. A collation that
/// `shares` its base keeps the whole order of Han rather than much of it, since the others can share that.
pub(super) fn trimmed(whole: &Implicit, repertoire: &Repertoire, shares: bool) -> Record {
    let han = |range| whole.han_firsts.get(range)..=whole.han_lasts.get(range);
    let all_han: CodePointSet = (0..whole.han_firsts.len).map(han).collect();
    let computed = &repertoire.computed;
    // A range may span characters that the store has, since those are never looked up here.
    let needed = |part: CodePointSet| {
        let mut ranges = repertoire.characters.intersection(&part).ranges().to_vec();
        ranges.retain(|range| range.clone().any(|character| computed.contains(character)));
        ranges
    };

    let mut placed = Vec::new();
    for index in 0..whole.han_firsts.len {
        let place = |ideograph| whole.han_places.get(index) + (ideograph - han(index).start());
        let ranges = needed([han(index)].into_iter().collect()).into_iter();
        placed.extend(ranges.map(|range| (*range.start(), *range.end(), place(*range.start()))));
    }
    let count: u32 = placed.iter().map(|(first, last, _)| last - first + 1).sum();
    let mut ranks = Vec::new();
    if shares && count > whole.han_ranks.len / 3 {
        ranks.extend((0..whole.han_ranks.len).map(|place| whole.han_ranks.get(place)));
    } else if whole.han_ranks.len > 0 {
        for (first, last, place) in &mut placed {
            let start = std::mem::replace(place, ranks.len() as u32);
            ranks.extend((start..=start + (*last - *first)).map(|it| whole.han_ranks.get(it)));
        }
    }
    let unassigned: CodePointSet = needed(all_han.complement()).into_iter().collect();
    let gaps = unassigned.complement();
    let bounds = gaps.ranges().iter().flat_map(|gap| [*gap.start(), gap.end() + 1]);
    Record::default()
        .column_of("Han ranges", &placed, |range| range.0)
        .column_of("Han ranges", &placed, |range| range.1)
        .column_of("Han ranges", &placed, |range| range.2)
        .column("Han order", &ranks)
        .column("index", &Vec::from_iter(bounds.filter(|&bound| bound <= char::MAX.into())))
        .word(whole.han.0)
        .word(whole.unassigned.0)
}
