//! The first bytes of a key's primary level, as an integer.

use super::primaries::Primaries;
use crate::output::{Buffer, Sink, Start};
use crate::unicode::elements::Elements;
use crate::unicode::layout::{Flags, Flat};
use crate::unicode::setup::Setup;

/// Keeps the first eight bytes, with zeros for those that never come.
struct Leading {
    bytes: u64,
    used_bits: u32,
}

/// A sink for only the first bytes of a key.
pub(crate) trait Limited: Sink {
    fn has_room(&self) -> bool;
}

impl Limited for Start<'_> {
    #[inline(always)]
    fn has_room(&self) -> bool {
        self.room() > 0
    }
}

impl Limited for Buffer<'_> {
    #[inline(always)]
    fn has_room(&self) -> bool {
        self.len < self.capacity()
    }
}

impl Limited for Leading {
    #[inline(always)]
    fn has_room(&self) -> bool {
        self.used_bits < u64::BITS
    }
}

impl Leading {
    /// Appends the highest `len` bytes of `bytes`, the rest of which are zero.
    #[inline(always)]
    fn append(&mut self, bytes: u64, len: u32) {
        self.bytes |= bytes.checked_shr(self.used_bits).unwrap_or(0);
        self.used_bits += 8 * len;
    }
}

impl Sink for Leading {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.append(u64::from(byte) << 56, 1);
    }

    #[inline(always)]
    fn push_weight(&mut self, bits: u32) {
        self.append(u64::from(bits) << 40, 3u32.saturating_sub(bits.trailing_zeros() / 8));
    }
}

/// Fills `leading` if the text begins with enough characters of one primary each, none of which joins
/// the one before. Unlike [`fill`], it takes no branch on their case, accents or length.
#[inline(always)]
pub(crate) fn fill_with_letters<L: Limited>(
    setup: &Setup,
    flat: &Flat,
    text: &[u8],
    mut leading: L,
) -> Option<L> {
    let mut primaries = Primaries::new(&setup.tables.facts.groups);
    let (mut at, mut previous) = (0, Flags::NONE);
    while at < text.len() {
        let (next, end) = flat.listing_at(text, at)?;
        if previous.may_join(next.lead.flags()) {
            return None;
        } else if !leading.has_room() {
            break;
        } else if next.lead.primary() <= setup.floor {
            return None;
        }
        primaries.push(next.lead.primary(), &mut leading);
        (at, previous) = (end, next.lead.flags());
    }
    Some(leading)
}

/// Reads only as many elements as fill the integer.
#[inline(always)]
pub(crate) fn prefix(setup: &Setup, elements: &mut impl Elements) -> u64 {
    if cfg!(target_pointer_width = "64") {
        return fill(setup, elements, Leading { bytes: 0, used_bits: 0 }).bytes;
    }
    // A device takes a dozen instructions to shift so wide an integer.
    let mut bytes = [0; 8];
    fill(setup, elements, Buffer::new(&mut bytes));
    u64::from_be_bytes(bytes)
}

#[inline(always)]
pub(crate) fn fill<L: Limited>(setup: &Setup, elements: &mut impl Elements, mut leading: L) -> L {
    let mut primaries = Primaries::new(&setup.tables.facts.groups);
    while leading.has_room() {
        elements.take_letters(
            #[inline(always)]
            |letter| {
                primaries.push(letter.primary, &mut leading);
                leading.has_room()
            },
        );
        match leading.has_room().then(|| elements.next()).flatten() {
            Some(element) if setup.counts(element.primary) => {
                primaries.push(element.primary, &mut leading);
            }
            Some(_) => {}
            None => break,
        }
    }
    leading
}
