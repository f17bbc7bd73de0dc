//! The keys and prefixes of short ASCII text, in which each letter is one byte of the first level.
//!
//! That byte comes straight from [`Flat::ascii_slots`]. Under the usual levels, all that is left to
//! write is where the capitals are:
//!
//! ```text
//! Cote    4F 67 71 53  01  11  7F 11    four letters; four common secondaries; a capital, three common
//! ```
//!
//! The generator's `pack::flat::bytes` gives a character a slot only if that is its whole primary,
//! needs no change of group, and it contracts with no other ASCII.

use super::minors::{END, Minors};
use crate::Strength;
use crate::output::{Buffer, Sink};
use crate::text::difference::first_word;
use crate::unicode::layout::{Flat, Minor, Style};
use crate::unicode::level::Level;
use crate::unicode::setup::Setup;

/// Writes the key of `text` and gives its length, if it is of that kind and fits.
#[inline(never)]
pub(crate) fn write(setup: &Setup, flat: &Flat, text: &[u8], buffer: &mut [u8]) -> Option<usize> {
    let is_usual = setup.options.strength == Strength::Tertiary
        && !setup.options.case_level
        && setup.floor.group() == 0;
    if !is_usual || text.len() > u64::BITS as usize || !text.is_ascii() {
        return None;
    }
    let (primaries, rest) = buffer.split_at_mut_checked(text.len())?;
    let mut capitals = 0u64;
    for (index, (primary, &byte)) in primaries.iter_mut().zip(text).enumerate() {
        let (slot, style) = (flat.ascii_slot(byte), flat.style(u32::from(byte & 0x7F)));
        let is_capital = style == Style::inline(Minor::CAPITAL);
        if slot == 0 || !(is_capital | (style == Style::COMMON)) {
            return None;
        }
        *primary = slot;
        capitals |= u64::from(is_capital) << index;
    }

    let sink = &mut Buffer::new(rest);
    sink.push(END);
    let mut secondaries = Minors::new(setup, Level::Secondary);
    secondaries.run = text.len();
    secondaries.finish(sink);

    let (mut tertiaries, mut done) = (Minors::new(setup, Level::Tertiary), 0);
    while capitals != 0 {
        let index = capitals.trailing_zeros() as usize;
        tertiaries.run += index - done;
        tertiaries.push(setup, setup.letter_weight(Level::Tertiary, Minor::CAPITAL), sink);
        (done, capitals) = (index + 1, capitals & (capitals - 1));
    }
    tertiaries.run += text.len() - done;
    tertiaries.finish(sink);
    Some(text.len() + sink.contents()?.len())
}

/// The key prefix of a text whose first eight characters each take one byte of it.
#[inline(always)]
pub(crate) fn prefix(setup: &Setup, flat: &Flat, text: &[u8]) -> Option<u64> {
    const ONES: u64 = u64::MAX / 255;
    let word = first_word(text);
    if word & ONES << 7 != 0
        || setup.floor.group() != 0
        || text.get(8).is_some_and(|next| !next.is_ascii())
    {
        return None;
    }
    let slots = u64::from_le_bytes(word.to_le_bytes().map(|byte| flat.ascii_slot(byte)));
    // The lowest bit set marks the first slot that is 0, which only the padding may have.
    let zeros = slots.wrapping_sub(ONES) & !slots & ONES << 7;
    (zeros.trailing_zeros() as usize / 8 == text.len().min(8)).then_some(slots.swap_bytes())
}

/// Begins the first level with the bytes of the first characters, and says how many are sure. Unless it
/// ends the text, the last one is not, since it may join what follows.
#[inline(always)]
pub(crate) fn write_start(setup: &Setup, flat: &Flat, text: &[u8], start: &mut [u8]) -> usize {
    let slots = text.iter().map(|&byte| flat.ascii_slot(byte));
    let slots = slots.take_while(|&slot| slot != 0 && setup.floor.group() == 0);
    let written = start.iter_mut().zip(slots).map(|(byte, slot)| *byte = slot).count();
    written.saturating_sub(usize::from(written < text.len()))
}
