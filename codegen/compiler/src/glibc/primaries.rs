//! Chooses the bytes that stand for the first level's ranks in a key. Users store keys, so the choice
//! must never change. `docs/glibc.md` specifies it.
//!
//! The shorter these are, the more letters a key prefix holds, and the fewer ties a sort has to settle.
//! So the weights of ASCII's letters and digits take one byte. Those between and after them take two
//! for as long as first bytes last, and then three.

use precollate_runtime::layout::glibc::{BYTE_VALUES, LOWEST_BYTE};

use super::Listing;

/// For each rank, its bytes, padded with zeros to three. Index 0 is no rank's.
pub(super) fn bytes_by_rank(listing: &Listing) -> Vec<u32> {
    let is_short = short_ranks(listing);
    let mut shorts_left = is_short.iter().filter(|&&it| it).count();
    let mut all = vec![0];
    for first_value in 0..BYTE_VALUES {
        let (rank, first) = (all.len(), byte(first_value) << 16);
        let Some(&is_next_short) = is_short.get(rank) else { break };
        if is_next_short {
            all.push(first);
            shorts_left -= 1;
            continue;
        }
        // Each short rank that is left needs a first byte, and so may the ranks after it. Three bytes
        // would hold all the others in these:
        let for_the_rest = (is_short.len() - rank).div_ceil((BYTE_VALUES * BYTE_VALUES) as usize);
        let first_bytes_left = (BYTE_VALUES - first_value - 1) as usize;
        let can_spare = first_bytes_left >= 2 * shorts_left + for_the_rest;
        let room = if can_spare { BYTE_VALUES } else { BYTE_VALUES * BYTE_VALUES };
        let count = is_short[rank..].iter().take(room as usize).take_while(|&&it| !it).count();
        all.extend((0..count as u32).map(|index| match can_spare {
            true => first | byte(index) << 8,
            false => first | byte(index / BYTE_VALUES) << 8 | byte(index % BYTE_VALUES),
        }));
    }
    assert_eq!(all.len(), is_short.len(), "the limit on names leaves every rank its bytes");
    all
}

fn byte(value: u32) -> u32 {
    u32::from(LOWEST_BYTE) + value
}

/// For each rank, whether it is the first weight of a letter or digit of ASCII.
fn short_ranks(listing: &Listing) -> Vec<bool> {
    let level = &listing.levels[0];
    let mut is_short = vec![false; level.highest_rank as usize + 1];
    for (index, element) in listing.elements.iter().enumerate() {
        if let [only] = element.text.as_bytes()
            && only.is_ascii_alphanumeric()
            && let Some(&rank) = level.ranks(index).first()
        {
            is_short[rank as usize] = true;
        }
    }
    is_short
}
