//! Turns 32 bytes of UTF-8 into the ids of an [`Alphabet`].
//!
//! A character's id stands in the lane of its last byte:
//!
//! ```text
//! text      М       и       р       !   €
//! bytes     D0  9C  D0  B8  D1  80  21  E2  82  AC
//! ids       0   6E  0   8A  0   92  02  0   0   0
//! ends          x       x       x   x   x   x   x     `€` is not in the alphabet: three ids of 0
//! ```
//!
//! Every byte of a known character is checked, so ill-formed text too gives ids of 0.

use super::Kernel;
use super::lanes::Lanes;
use crate::unicode::layout::{Alphabet, Part};

/// Of a text that goes on, only the characters that end in so many lanes are taken, so that whatever
/// may join them has been seen.
const TAKEN: usize = 26;
/// The lanes in which a known character cannot have been cut off.
const SEEN: usize = TAKEN + 3;

/// A bit for each of the first `count` lanes, which are at most 32.
#[inline(always)]
pub(super) fn first_lanes(count: usize) -> u32 {
    ((1u64 << count) - 1) as u32
}

impl Kernel<'_> {
    /// The ids at the start of `text` in the order in which they are weighed, and a bit for each lane to
    /// take one from. It fails if the alphabet lacks a character there.
    #[inline(always)]
    pub(super) fn read(self, text: &[u8]) -> Option<([u8; 32], u32)> {
        let (avx2, bytes) = (self.avx2, self.avx2.start_of(text));
        let (mut ids, ends) = self.ids(bytes);
        if self.has(Alphabet::HAS_PAIRS) {
            let heads = self.table(Alphabet::HEADS).at(bytes.earlier::<15>());
            ids = ids & (heads & self.table(Alphabet::TAILS).at(bytes)).equals(avx2.splat(0));
        }
        let mut parted = 0;
        if self.has(Alphabet::HAS_SWAPS) {
            let &[vowel, vowels, consonant, consonants] = self.alphabet.part(Alphabet::SWAPS);
            let next = ids.later::<3>();
            let swaps = ids.wrapping_sub(avx2.splat(vowel)).is_at_most(avx2.splat(vowels))
                & next.wrapping_sub(avx2.splat(consonant)).is_at_most(avx2.splat(consonants));
            let change = swaps & (ids ^ next);
            ids = ids ^ change ^ change.earlier::<13>();
            parted = swaps.bits() & !first_lanes(TAKEN - 3);
        }
        let (seen, taken) = match text.len() {
            len @ ..=32 => (first_lanes(len), first_lanes(len)),
            _ => (first_lanes(SEEN), first_lanes(TAKEN) & !parted),
        };
        (ids.equals(avx2.splat(0)).bits() & ends & seen == 0)
            .then_some((ids.to_array(), ends & taken))
    }

    /// The ids, and a bit for each lane that is not within a known character.
    #[inline(always)]
    fn ids(self, bytes: Lanes) -> (Lanes, u32) {
        let (avx2, previous) = (self.avx2, bytes.earlier::<15>());
        let base = self.table(Alphabet::BASES).at(previous & avx2.splat(15));
        let row = base.wrapping_add(bytes.high_nibbles()) & avx2.splat(15);
        let offset = bytes.wrapping_sub(self.table(Alphabet::LOWEST).at(row));
        let lead = self.table(Alphabet::LEADS).at(row);
        let has_two_bytes = lead.equals(avx2.splat(0));
        let is_in_row = offset.is_at_most(self.table(Alphabet::SPANS).at(row))
            & previous.equals(self.table(Alphabet::PREVIOUS).at(row))
            & (has_two_bytes | lead.equals(bytes.earlier::<14>()));
        let ids = bytes.select(
            is_in_row & offset.wrapping_add(self.table(Alphabet::FIRST_IDS).at(row)),
            bytes.saturating_sub(avx2.splat(Alphabet::BEFORE_ASCII)),
        );
        let (last, of_two) = (is_in_row.bits(), has_two_bytes.bits());
        (ids, !(last >> 1 | (last & !of_two) >> 2))
    }

    #[inline(always)]
    fn table(self, part: Part<16>) -> Lanes {
        self.avx2.table(self.alphabet.part(part))
    }
}
