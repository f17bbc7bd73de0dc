//! Reads the weights that a search compares, and the places where it may cut the text.

use crate::unicode::elements::Elements;
use crate::unicode::layout::Element;
use crate::unicode::level::{Level, Shifted, Shifter, Weight};
use crate::unicode::setup::Setup;

/// An element's weight at each level that counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Weights([Weight; 5]);

impl Weights {
    pub(super) fn primary(&self) -> Weight {
        self.0[0]
    }
}

/// A reader of elements, with the state of variable weighting.
pub(super) struct Weighed<'a, E> {
    setup: &'a Setup<'a>,
    pub(super) elements: &'a mut E,
    pub(super) shifter: Shifter,
}

/// A place where a reader rests, from which it can go on as if it had never stopped.
#[derive(Clone, Copy, Default)]
pub(super) struct Cut {
    pub(super) offset: usize,
    shifter: Shifter,
}

impl Cut {
    /// The place before an element with a primary weight, which nothing earlier can shift.
    pub(super) fn fresh(offset: usize) -> Self {
        Self { offset, ..Self::default() }
    }
}

/// The text from one cut to the next: a character, a contraction, a number or some marks.
pub(super) struct Unit {
    /// Its first weights, unless it is ignorable.
    pub(super) first: Option<Weights>,
    /// Whether those belong to its first element and hold a primary.
    pub(super) opens_with_primary: bool,
    pub(super) end: Cut,
}

impl<'a, E: Elements> Weighed<'a, E> {
    pub(super) fn new(setup: &'a Setup<'a>, elements: &'a mut E) -> Self {
        Self { setup, elements, shifter: Shifter::default() }
    }

    #[inline]
    pub(super) fn go_to(&mut self, cut: Cut) {
        self.elements.seek(cut.offset);
        self.shifter = cut.shifter;
    }

    /// The next weights, skipping what is ignorable.
    #[inline]
    pub(super) fn next_weights(&mut self) -> Option<Weights> {
        loop {
            let element = self.elements.next()?;
            if let Some(weights) = self.weigh(element) {
                return Some(weights);
            }
        }
    }

    /// Reads on to the next cut.
    #[inline]
    pub(super) fn next_unit(&mut self) -> Option<Unit> {
        let element = self.elements.next()?;
        let mut first = self.weigh(element);
        let opens_with_primary = first.is_some_and(|weights| weights.primary() != 0);
        loop {
            if let Some(end) = self.cut() {
                return Some(Unit { first, opens_with_primary, end });
            }
            let element = self.elements.next()?;
            first = first.or(self.weigh(element));
        }
    }

    /// Where the reader is, if it rests.
    #[inline]
    pub(super) fn cut(&self) -> Option<Cut> {
        self.elements.resting_offset().map(|offset| Cut { offset, shifter: self.shifter })
    }

    /// Reads on to the end of a unit that has been begun, unless more of it has weight.
    pub(super) fn finish_unit(&mut self) -> Option<Cut> {
        self.cut()
            .or_else(|| self.next_unit().filter(|rest| rest.first.is_none()).map(|rest| rest.end))
    }

    #[inline(always)]
    fn weigh(&mut self, element: Element) -> Option<Weights> {
        let setup = self.setup;
        let at = |level| if setup.has_level(level) { setup.weight(level, element) } else { 0 };
        let weights = match self.shifter.shift(setup, element) {
            Shifted::Kept(_) => [
                // Reordering does not change what is equal.
                element.primary.0,
                at(Level::Secondary),
                at(Level::Case),
                at(Level::Tertiary),
                at(Level::Quaternary),
            ],
            Shifted::Variable(primary) if setup.has_level(Level::Quaternary) => {
                [0, 0, 0, 0, primary.0]
            }
            Shifted::Variable(_) | Shifted::Ignored => return None,
        };
        weights.iter().any(|&weight| weight != 0).then_some(Weights(weights))
    }
}
