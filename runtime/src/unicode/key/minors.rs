//! The levels of a key below the primary, in which most weights are the common one.
//!
//! A run of common weights is one byte that also says what follows: the end of the level, a lower
//! weight or a higher one. Before a higher weight a longer run sorts first, and otherwise last.

use crate::output::{Buffer, Outlined, Sink};
use crate::unicode::layout::{Element, Minor, MinorWeight, Options, Primary};
use crate::unicode::level::{CASE_SHIFT, Level, UNSHIFTED, Weight};
use crate::unicode::setup::Setup;

/// Ends the primary level, and another level that does not end in common weights.
pub(crate) const END: u8 = 1;

pub(crate) const MAX_RUN: u8 = 24;
/// A run of one common weight and then the end. The bytes below are for lower weights.
const FIRST_RUN: u8 = 11;
/// [`MAX_RUN`] common weights and then more of them.
pub(crate) const FULL_RUN: u8 = FIRST_RUN + 2 * MAX_RUN;
/// One common weight and then a higher weight. The bytes above are for higher weights.
const LAST_RUN: u8 = FULL_RUN + MAX_RUN;
/// The high part of the common weight, at the secondary and tertiary levels alike.
const COMMON_HIGH: u8 = (Minor::COMMON_SECONDARY >> 8) as u8;

/// Writes the weights of one level.
pub(super) struct Minors {
    pub(super) level: Level,
    common: Weight,
    /// Common weights that are not written yet.
    pub(super) run: usize,
}

impl Minors {
    #[inline(always)]
    pub(super) fn new(setup: &Setup, level: Level) -> Self {
        Self { level, common: setup.common_weight(level), run: 0 }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, setup: &Setup, weight: Weight, sink: &mut impl Sink) {
        if weight == self.common {
            self.run += 1;
        } else if weight != 0 {
            self.end_run(setup, weight, sink);
        }
    }

    /// A device has one copy of this for all levels, which saves flash.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn end_run(&mut self, setup: &Setup, weight: Weight, sink: &mut impl Sink) {
        let sink = &mut Outlined(sink);
        match self.take_run(sink) {
            0 => {}
            run => sink.push(run_before(run, weight < self.common)),
        }
        self.push_uncommon(setup, weight, sink);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn finish(&mut self, sink: &mut impl Sink) {
        let run = self.take_run(sink);
        sink.push(run_before_end(run));
    }

    /// Writes the full runs, and gives the length of the last.
    #[inline(always)]
    fn take_run(&mut self, sink: &mut impl Sink) -> u8 {
        while self.run > usize::from(MAX_RUN) {
            sink.push(FULL_RUN);
            self.run -= usize::from(MAX_RUN);
        }
        core::mem::take(&mut self.run) as u8
    }

    #[inline(always)]
    fn push_uncommon(&self, setup: &Setup, weight: Weight, sink: &mut impl Sink) {
        match self.level {
            Level::Primary | Level::Secondary => push_secondary(weight, sink),
            Level::Case => push_case(weight, self.common, sink),
            Level::Tertiary => push_tertiary(weight, self.common, sink),
            Level::Quaternary if weight >= UNSHIFTED => {
                push_parts(COMMON_HIGH - Minor::COMMON_QUATERNARY as u8 + weight as u8, 0, sink)
            }
            Level::Quaternary => {
                sink.push(END + 1);
                if !setup.tables.facts.groups.specials_first {
                    sink.push(Primary(weight).group().saturating_add(1));
                }
                sink.push_weight(weight);
            }
        }
    }
}

impl Options {
    /// The secondary and the tertiary weight of an element that is not shifted, for the generator.
    pub fn minor_weights(&self, element: Element) -> [MinorWeight; 2] {
        [Level::Secondary, Level::Tertiary].map(|level| {
            let [weight, common] =
                [element, Element::common(Primary::top_of(1))].map(|it| self.weight(level, it));
            let mut bytes = [0; 3];
            match level {
                Level::Secondary => push_secondary(weight, &mut Buffer::new(&mut bytes)),
                _ => push_tertiary(weight, common, &mut Buffer::new(&mut bytes)),
            }
            MinorWeight { weight, beside_common: weight.cmp(&common), bytes }
        })
    }
}

/// The byte for a run of 1 to [`MAX_RUN`] common weights before another.
#[inline(always)]
pub(crate) fn run_before(run: u8, is_lower: bool) -> u8 {
    if is_lower { FIRST_RUN + 2 * run - 1 } else { LAST_RUN + 1 - run }
}

/// The last byte of a level that ends in a run of up to [`MAX_RUN`] common weights.
#[inline(always)]
pub(crate) fn run_before_end(run: u8) -> u8 {
    if run == 0 { END } else { FIRST_RUN + 2 * run - 2 }
}

#[inline(always)]
fn push_secondary(weight: Weight, sink: &mut impl Sink) {
    push_parts((weight >> 8) as u8, weight as u8, sink)
}

#[inline(always)]
fn push_case(weight: Weight, common: Weight, sink: &mut impl Sink) {
    let (case, common_case) = ((weight >> CASE_SHIFT) as u8, (common >> CASE_SHIFT) as u8);
    if case != common_case {
        sink.push(if case < common_case { END + case } else { case.wrapping_add(0xFC) });
    }
}

#[inline(always)]
fn push_tertiary(weight: Weight, common: Weight, sink: &mut impl Sink) {
    push_case(weight, common, sink);
    push_parts((weight >> 6) as u8 & 63, weight as u8 & 63, sink);
}

/// Writes a weight as one byte for its high part, which is odd or even to say if a low part follows.
#[inline(always)]
fn push_parts(high: u8, low: u8, sink: &mut impl Sink) {
    let base =
        if high < COMMON_HIGH { FIRST_RUN - 2 * COMMON_HIGH } else { LAST_RUN - 2 * COMMON_HIGH };
    sink.push(base.wrapping_add(high.wrapping_mul(2)).wrapping_add((low != 0).into()));
    if low != 0 {
        sink.push(low);
    }
}
