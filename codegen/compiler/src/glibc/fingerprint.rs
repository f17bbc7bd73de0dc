//! A digest of what decides a collation's keys.
//!
//! It is taken of ranks, never of packed tables, so that packing can change. Users store it: nothing
//! here may change unless keys do.

use precollate_runtime::layout::Digest;

use super::Listing;

const KEY_FORMAT: u64 = 1;

/// `listing` is `None` for the order of code points.
pub(super) fn of(listing: Option<&Listing>) -> u64 {
    let start = Digest::new().with_all(*b"glibc").with(KEY_FORMAT);
    let Some(listing) = listing else { return start.finish() };
    let start = if listing.overrun.is_some() { start.with_all(*b"2.17") } else { start };
    let unlisted = with_weights(Digest::new(), listing, None);
    // A sum, because the order in which elements are listed counts only through their ranks.
    let mut sum = 0u64;
    for (index, element) in listing.elements.iter().enumerate() {
        let text = Digest::new().with_all(element.text.bytes());
        let digest = with_weights(text, listing, Some(index));
        sum = sum.wrapping_add(digest.finish());
    }
    let positions = listing.levels.iter().map(|level| level.by_position);
    start.with_all(positions).with(unlisted.finish()).with(sum).finish()
}

/// `element` is `None` for a byte that begins none.
fn with_weights(mut digest: Digest, listing: &Listing, element: Option<usize>) -> Digest {
    for (number, level) in listing.levels_read().enumerate() {
        let ranks = level.ranks(element.unwrap_or(listing.stand_in));
        digest = digest.with(listing.is_backward(element, number).into()).with(ranks.len() as u64);
        for &rank in ranks {
            digest = digest.with(rank.into());
        }
    }
    digest
}
