//! The weights of one level, after the settings have had their say (UTS #10 section 4, and
//! UTS #35 part 5, "Case Parameters").

use crate::unicode::elements::Elements;
use crate::unicode::layout::{Case, Element, Minor, Options, Primary};
use crate::unicode::setup::Setup;
use crate::{CaseFirst, Strength};

/// A level that is made of weights. The identical level is made of code points instead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Level {
    Primary,
    Secondary,
    Case,
    Tertiary,
    Quaternary,
}

impl Level {
    pub(crate) const ALL: [Self; 5] =
        [Self::Primary, Self::Secondary, Self::Case, Self::Tertiary, Self::Quaternary];
}

/// A weight of some level. 0 is none, and stands for the end of the text, which sorts first.
pub(crate) type Weight = u32;

/// A case's place is above this bit of a tertiary or case weight.
pub(crate) const CASE_SHIFT: u32 = 12;
/// Added to a quaternary weight to put it above the shifted primaries.
pub(crate) const UNSHIFTED: Weight = 0xFFFF_FF00;

/// Backward accents are reversed in each field between U+FFFE separators by itself. This secondary
/// weight ends a field that another follows, and the generator gives no element so low a one.
pub(crate) const FIELD_SEPARATOR: Weight = 1;

impl Setup<'_> {
    /// Whether `primary` is a weight of the first level: neither none nor shifted.
    #[inline(always)]
    pub(crate) fn counts(&self, primary: Primary) -> bool {
        primary > self.variable_top || primary == Primary::SEPARATOR
    }

    /// Reads a field, and gives its number of secondary weights and the weight that ends it.
    pub(crate) fn measure_field(&self, elements: &mut impl Elements) -> (usize, Weight) {
        let (mut len, mut shifter) = (0, Shifter::default());
        loop {
            match shifter.next_in_field(self, elements) {
                end @ ..=FIELD_SEPARATOR => return (len, end),
                _ => len += 1,
            }
        }
    }

    /// The weight of a plain small letter at a level below the primary.
    #[inline(always)]
    pub(crate) fn common_weight(&self, level: Level) -> Weight {
        self.letter_weight(level, Minor::COMMON)
    }

    /// The weight of a letter at a level below the primary, for which it does not matter which letter.
    #[inline(always)]
    pub(crate) fn letter_weight(&self, level: Level, minor: Minor) -> Weight {
        self.weight(level, Element { primary: Primary::top_of(1), minor })
    }

    #[inline]
    pub(crate) fn has_level(&self, level: Level) -> bool {
        match level {
            Level::Primary => true,
            Level::Secondary => self.options.strength >= Strength::Secondary,
            Level::Case => self.options.case_level,
            Level::Tertiary => self.options.strength >= Strength::Tertiary,
            Level::Quaternary => self.options.strength >= Strength::Quaternary,
        }
    }

    /// The weight at `level` of an element that is neither shifted nor ignored after a shifted one.
    #[inline(always)]
    pub(crate) fn weight(&self, level: Level, element: Element) -> Weight {
        match level {
            Level::Primary => self.tables.facts.groups.reorder(element.primary).0,
            _ => self.options.weight(level, element),
        }
    }
}

impl Options {
    /// [`Setup::weight`], but for the reordering of primaries.
    #[inline(always)]
    pub(crate) fn weight(&self, level: Level, Element { primary, minor }: Element) -> Weight {
        match level {
            Level::Primary => primary.0,
            Level::Secondary => minor.secondary().into(),
            _ if minor == Minor::NONE => 0,
            // Accents must not count here when the strength ignores them.
            Level::Case if primary == Primary::NONE && self.strength == Strength::Primary => 0,
            Level::Case if minor.secondary() == 0 => 0,
            Level::Case => self.case_weight(minor.case()),
            Level::Tertiary if self.case_level || self.case_first == CaseFirst::Off => {
                minor.tertiary().into()
            }
            // An element with only a tertiary weight stays above all others (UTS #10, WF2).
            Level::Tertiary if minor.secondary() == 0 => {
                3 << CASE_SHIFT | Weight::from(minor.tertiary())
            }
            Level::Tertiary => self.case_weight(minor.case()) | Weight::from(minor.tertiary()),
            Level::Quaternary => UNSHIFTED | Weight::from(minor.quaternary()),
        }
    }

    #[inline]
    fn case_weight(&self, case: Case) -> Weight {
        let place = if self.case_first == CaseFirst::Upper {
            3 - case as Weight
        } else {
            1 + case as Weight
        };
        place << CASE_SHIFT
    }
}

/// Applies variable weighting, for which it has to remember one thing.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Shifter {
    after_variable: bool,
}

/// An element after variable weighting.
pub(crate) enum Shifted {
    Kept(Element),
    Variable(Primary),
    Ignored,
}

impl Shifter {
    #[inline(always)]
    pub(crate) fn shift(&mut self, setup: &Setup, element: Element) -> Shifted {
        if setup.counts(element.primary) {
            self.after_variable = false;
        } else if element.primary != Primary::NONE {
            self.after_variable = true;
            return Shifted::Variable(element.primary);
        } else if self.after_variable {
            return Shifted::Ignored;
        }
        Shifted::Kept(element)
    }

    /// The weight of `element` at `level`, which may be none.
    #[inline(always)]
    pub(crate) fn weigh(&mut self, setup: &Setup, level: Level, element: Element) -> Weight {
        match self.shift(setup, element) {
            Shifted::Kept(element) => setup.weight(level, element),
            Shifted::Variable(primary) if level == Level::Quaternary => {
                setup.tables.facts.groups.reorder(primary).0
            }
            Shifted::Variable(_) | Shifted::Ignored => 0,
        }
    }

    /// The next weight at `level`, or 0 at the end.
    #[inline(always)]
    pub(crate) fn next_weight(
        &mut self,
        setup: &Setup,
        level: Level,
        elements: &mut impl Elements,
    ) -> Weight {
        elements.next_weight(
            #[inline(always)]
            |element| self.weigh(setup, level, element),
        )
    }

    /// The next secondary weight for reading backwards: [`FIELD_SEPARATOR`] at U+FFFE, and 0 at the end.
    pub(crate) fn next_in_field(&mut self, setup: &Setup, elements: &mut impl Elements) -> Weight {
        elements.next_weight(|element| {
            let weight = self.weigh(setup, Level::Secondary, element);
            if element.primary == Primary::SEPARATOR { FIELD_SEPARATOR } else { weight }
        })
    }
}
