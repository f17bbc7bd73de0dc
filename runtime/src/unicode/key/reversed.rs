//! Writes secondary weights from the end to the start, with no buffer for them all.

use super::minors::Minors;
use crate::output::Sink;
use crate::unicode::elements::Elements;
use crate::unicode::level::{FIELD_SEPARATOR, Level, Shifter, Weight};
use crate::unicode::setup::Setup;

/// This many weights are reversed on the stack. Longer stretches are halved first, so time is
/// `n log n` and the stack holds one reader for each halving.
const WINDOW: usize = 64;

pub(super) fn write<E: Elements + Clone>(setup: &Setup, elements: &mut E, sink: &mut impl Sink) {
    let mut minors = Minors::new(setup, Level::Secondary);
    let mut start = 0;
    loop {
        elements.seek(start);
        let (len, end) = setup.measure_field(elements);
        let next = elements.offset();
        elements.seek(start);
        reverse(setup, elements, Shifter::default(), len, &mut |weight| {
            minors.push(setup, weight, sink)
        });
        // In damaged tables a separator need not end its character.
        if end != FIELD_SEPARATOR || next <= start {
            break;
        }
        minors.push(setup, FIELD_SEPARATOR, sink);
        start = next;
    }
    minors.finish(sink);
}

/// Hands over the next `len` secondary weights, last first.
fn reverse<E: Elements + Clone>(
    setup: &Setup,
    elements: &mut E,
    mut shifter: Shifter,
    mut len: usize,
    take: &mut dyn FnMut(Weight),
) {
    while len > WINDOW {
        let (mut later, mut later_shifter) = (elements.clone(), shifter);
        for _ in 0..len / 2 {
            later_shifter.next_weight(setup, Level::Secondary, &mut later);
        }
        reverse(setup, &mut later, later_shifter, len - len / 2, take);
        len /= 2;
    }
    let mut window = [0u16; WINDOW];
    for weight in window.iter_mut().take(len) {
        *weight = shifter.next_weight(setup, Level::Secondary, elements) as u16;
    }
    window.iter().take(len).rev().for_each(|&weight| take(weight.into()));
}
