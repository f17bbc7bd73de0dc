//! Sort keys, in format 1 of `docs/keys.md`.

pub(crate) mod ascii;
pub(crate) mod bounds;
pub(crate) mod minors;
pub(crate) mod prefix;
mod primaries;
mod reversed;

use self::minors::{END, Minors};
use self::primaries::Primaries;
use crate::Strength;
use crate::output::{Buffer, Sink};
use crate::unicode::elements::Elements;
use crate::unicode::layout::{Minor, Primary, Style};
use crate::unicode::level::{Level, Shifted, Shifter, Weight};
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

/// The code for the levels that few collators have, which an image without those does not link.
pub(crate) struct RareLevels<E, S> {
    backwards: Option<fn(&Setup, &mut E, &mut S)>,
    identical: Option<fn(&Setup, &E, &mut S)>,
}

impl<E: Elements + Clone, S: Sink> RareLevels<E, S> {
    #[inline(always)]
    pub(crate) fn of(setup: &Setup) -> Self {
        let is_identical = setup.options.strength == Strength::Identical;
        Self {
            backwards: if setup.options.backwards { Some(reversed::write) } else { None },
            identical: if is_identical { Some(write_identical) } else { None },
        }
    }
}

/// Writes the key of the text that `elements` is at the start of.
///
/// The secondary and tertiary levels of most keys are a few bytes, which are gathered on the stack
/// while the primaries are written. Only longer ones, and the rarer levels, read the text again.
#[inline(always)]
pub(crate) fn write<E: Elements, S: Sink>(
    setup: &Setup,
    elements: &mut E,
    rare: RareLevels<E, S>,
    sink: &mut S,
) {
    let (mut secondary_bytes, mut tertiary_bytes) = ([0; 32], [0; 32]);
    let mut lower = Lower {
        secondary: Gathered::new(setup, Level::Secondary, &mut secondary_bytes),
        tertiary: Gathered::new(setup, Level::Tertiary, &mut tertiary_bytes),
    };
    let (mut primaries, mut shifter) =
        (Primaries::new(&setup.tables.facts.groups), Shifter::default());
    loop {
        elements.take_letters(
            #[inline(always)]
            |letter| {
                primaries.push(letter.primary, sink);
                shifter = Shifter::default();
                match letter.style {
                    None => lower.push_common(),
                    Some(style) => lower.push_letter(setup, style),
                }
                true
            },
        );
        let Some(element) = elements.next() else { break };
        if let Shifted::Kept(element) = shifter.shift(setup, element) {
            if element.primary != Primary::NONE {
                primaries.push(element.primary, sink);
            }
            match element.minor {
                Minor::COMMON => lower.push_common(),
                minor => lower.push(setup, minor),
            }
        }
    }
    if !setup.has_level(Level::Secondary) && !setup.has_level(Level::Case) {
        return;
    }
    sink.push(END);
    match rare.backwards {
        _ if !setup.has_level(Level::Secondary) => {}
        Some(reverse) => reverse(setup, elements, sink),
        None => lower.secondary.write(setup, elements, sink),
    }
    if setup.has_level(Level::Case) {
        read_level_again(setup, Level::Case, elements, sink);
    }
    if setup.has_level(Level::Tertiary) {
        lower.tertiary.write(setup, elements, sink);
    }
    if setup.has_level(Level::Quaternary) {
        read_level_again(setup, Level::Quaternary, elements, sink);
    }
    if let Some(write_identical) = rare.identical {
        write_identical(setup, elements, sink);
    }
}

/// The levels that are gathered while the primaries are written. A device has one copy of their
/// larger functions, which saves flash.
struct Lower<'a> {
    secondary: Gathered<'a>,
    tertiary: Gathered<'a>,
}

impl Lower<'_> {
    #[inline(always)]
    fn push_common(&mut self) {
        self.secondary.minors.run += 1;
        self.tertiary.minors.run += 1;
    }

    #[inline(always)]
    fn push_letter(&mut self, setup: &Setup, style: Style) {
        let (minor, accent) = style.of_letter();
        self.push(setup, minor);
        if let Some(accent) = accent {
            self.secondary.push(setup, accent.secondary().into());
            self.tertiary.minors.run += 1;
        }
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn push(&mut self, setup: &Setup, minor: Minor) {
        self.secondary.push(setup, minor.secondary().into());
        self.tertiary.push(setup, setup.letter_weight(Level::Tertiary, minor));
    }
}

/// The bytes of one level, as far as they fit.
struct Gathered<'a> {
    minors: Minors,
    bytes: Buffer<'a>,
}

impl<'a> Gathered<'a> {
    #[inline(always)]
    fn new(setup: &Setup, level: Level, bytes: &'a mut [u8]) -> Self {
        Self { minors: Minors::new(setup, level), bytes: Buffer::new(bytes) }
    }

    #[inline(always)]
    fn push(&mut self, setup: &Setup, weight: Weight) {
        self.minors.push(setup, weight, &mut self.bytes);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn write(&mut self, setup: &Setup, elements: &mut impl Elements, sink: &mut impl Sink) {
        let Some(bytes) = self.bytes.contents() else {
            return read_level_again(setup, self.minors.level, elements, sink);
        };
        bytes.iter().for_each(|&byte| sink.push(byte));
        self.minors.finish(sink);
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
