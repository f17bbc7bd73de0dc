//! Sort keys, in format 1 of `docs/keys.md`.

pub(crate) mod ascii;
pub(crate) mod bounds;
mod minors;
pub(crate) mod prefix;
mod primaries;
mod reversed;

use self::minors::{END, Minors};
use self::primaries::Primaries;
use crate::Strength;
use crate::output::{Buffer, Sink};
use crate::unicode::elements::Elements;
use crate::unicode::layout::Primary;
use crate::unicode::level::{Level, Shifted, Shifter};
use crate::unicode::nfd::identical_weights;
use crate::unicode::setup::Setup;

/// The most bytes that one element adds to each level.
const BYTES_PER_ELEMENT: [usize; 5] = [5, 3, 2, 4, 6];
/// The most bytes that one byte of text adds to the identical level: four parts of four bytes each
/// for a character of two.
const IDENTICAL_BYTES: usize = 8;

/// A bound on the length of the key of a text of `len` bytes of UTF-8.
pub(crate) fn max_len(setup: &Setup, len: usize) -> usize {
    let levels =
        Level::ALL.into_iter().zip(BYTES_PER_ELEMENT).filter(|&(level, _)| setup.has_level(level));
    let per_element: usize = levels.map(|(_, bytes)| bytes).sum();
    let identical = if setup.options.strength == Strength::Identical { IDENTICAL_BYTES } else { 0 };
    let per_byte = per_element * setup.tables.facts.elements_per_byte as usize + identical;
    len.saturating_mul(per_byte).saturating_add(Level::ALL.len())
}

/// Writes the secondary level backwards.
type Reverse<E, S> = fn(&Setup, &mut E, &mut S);

/// What [`write()`] needs for a collator with backward accents.
#[inline(always)]
pub(crate) fn reverser<E: Elements + Clone, S: Sink>(setup: &Setup) -> Option<Reverse<E, S>> {
    if setup.options.backwards { Some(reversed::write) } else { None }
}

/// Writes the key of the text that `elements` is at the start of.
///
/// The secondary and tertiary levels of most keys are a few bytes, which are gathered on the stack
/// while the primaries are written. Only longer ones, and the rarer levels, read the text again.
#[inline(always)]
pub(crate) fn write<E: Elements, S: Sink>(
    setup: &Setup,
    elements: &mut E,
    reverse: Option<Reverse<E, S>>,
    sink: &mut S,
) {
    let (mut secondary_bytes, mut tertiary_bytes) = ([0; 32], [0; 32]);
    let (mut secondary, mut tertiary) =
        (Buffer::new(&mut secondary_bytes), Buffer::new(&mut tertiary_bytes));
    let mut secondaries = Minors::new(setup, Level::Secondary);
    let mut tertiaries = Minors::new(setup, Level::Tertiary);
    let (mut primaries, mut shifter) =
        (Primaries::new(&setup.tables.facts.groups), Shifter::default());
    loop {
        elements.take_letters(
            #[inline(always)]
            |letter| {
                primaries.push(letter.primary, sink);
                shifter = Shifter::default();
                let Some((minor, accent)) = letter.style.map(|style| style.of_letter()) else {
                    (secondaries.run, tertiaries.run) = (secondaries.run + 1, tertiaries.run + 1);
                    return true;
                };
                secondaries.push(setup, minor.secondary().into(), &mut secondary);
                let weight = setup.letter_weight(Level::Tertiary, minor);
                tertiaries.push(setup, weight, &mut tertiary);
                if let Some(accent) = accent {
                    secondaries.push(setup, accent.secondary().into(), &mut secondary);
                    tertiaries.run += 1;
                }
                true
            },
        );
        let Some(element) = elements.next() else { break };
        if let Shifted::Kept(element) = shifter.shift(setup, element) {
            if element.primary != Primary::NONE {
                primaries.push(element.primary, sink);
            }
            secondaries.push(setup, setup.weight(Level::Secondary, element), &mut secondary);
            tertiaries.push(setup, setup.weight(Level::Tertiary, element), &mut tertiary);
        }
    }
    if !setup.has_level(Level::Secondary) && !setup.has_level(Level::Case) {
        return;
    }
    sink.push(END);
    let mut write_level = |level, gathered: Option<(&[u8], Minors)>| match (gathered, reverse) {
        _ if !setup.has_level(level) => {}
        (_, Some(reverse)) if level == Level::Secondary => reverse(setup, elements, sink),
        (Some((bytes, mut minors)), _) => {
            bytes.iter().for_each(|&byte| sink.push(byte));
            minors.finish(sink);
        }
        (None, _) => read_level_again(setup, level, elements, sink),
    };
    write_level(Level::Secondary, secondary.contents().zip(Some(secondaries)));
    write_level(Level::Case, None);
    write_level(Level::Tertiary, tertiary.contents().zip(Some(tertiaries)));
    write_level(Level::Quaternary, None);
    if setup.options.strength == Strength::Identical {
        write_identical(setup, elements, sink);
    }
}

#[inline(never)]
fn read_level_again(
    setup: &Setup,
    level: Level,
    elements: &mut impl Elements,
    sink: &mut impl Sink,
) {
    let (mut minors, mut shifter) = (Minors::new(setup, level), Shifter::default());
    elements.seek(0);
    while let Some(element) = elements.next() {
        minors.push(setup, shifter.weigh(setup, level, element), sink);
    }
    minors.finish(sink);
}

/// Writes each weight in the pattern of UTF-8, which keeps their order and has no zero byte.
#[inline(never)]
fn write_identical(setup: &Setup, elements: &impl Elements, sink: &mut impl Sink) {
    for weight in identical_weights(&setup.tables, elements.text()) {
        let (marker, more) = match weight {
            ..0x80 => (0, 0),
            0x80..0x800 => (0xC0, 1),
            0x800..0x1_0000 => (0xE0, 2),
            _ => (0xF0, 3),
        };
        sink.push(marker | (weight >> (6 * more)) as u8);
        for index in (0..more).rev() {
            sink.push(0x80 | (weight >> (6 * index)) as u8 & 0x3F);
        }
    }
}
