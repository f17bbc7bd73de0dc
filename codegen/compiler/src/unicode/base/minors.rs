//! Gives a base table's secondary and tertiary weights their values.
//!
//! A value has a high and a low part. It takes one byte in a key if the low part is zero, and otherwise
//! two. So the high parts go to the weights that real text has, and some are left free for the weights
//! that rules insert, which are a language's own and so are frequent in it.
//!
//! ```text
//! secondary  1    4          44       50  52              70            85   90
//!            |low |common ...|letters |...|frequent accents|other accents|....|
//!
//! tertiary   2    4          14            26 27              52   56         64
//!            |low |common ...|before capital|A |after capital  |....|ignorables|
//! ```
//!
//! The dots are free. Stored keys depend on every number here, so none can ever change.

use std::ops::Range;

use precollate_runtime::layout::Minor;
use precollate_source::Diagnostic;

use super::raw::{Raw, RawElement, RawPrimary};

/// The secondary value with this high part, and no low part.
const fn secondary(high: u16) -> u16 {
    high << 8
}

/// The tertiary value with this high part, and no low part.
const fn tertiary(high: u16) -> u16 {
    high << 6
}

/// For weights below that of a plain letter. No published table has any, but `[before 2]` makes some.
const LOW_SECONDARIES: Range<u16> = secondary(1)..Minor::COMMON_SECONDARY;
/// For letters that differ from another as if by an accent, such as some runes. They are rare, so they
/// are packed at the top. That leaves 39 one-byte values after the common weight for `&a << x`.
const LETTER_SECONDARIES: Range<u16> = secondary(44)..SECONDARY_BOUNDARY;
/// Accents have secondary weights above this one, and letters below (UTS #10, WF2).
pub(crate) const SECONDARY_BOUNDARY: u16 = Minor::FIRST_ACCENT;
/// Tables list the accents of the Latin and Greek alphabets first, and so many get one byte each.
const SHORT_ACCENT_COUNT: u16 = 18;
/// It starts a little above the boundary, so that a rule can put an accent before the first.
const SHORT_ACCENTS: Range<u16> = secondary(52)..secondary(52 + SHORT_ACCENT_COUNT);
/// For the hundreds of other marks. It ends below the limit, so that a rule can put one after the last.
const OTHER_ACCENTS: Range<u16> = SHORT_ACCENTS.end..secondary(85);

/// For weights below that of a small letter: small Hiragana has one.
const LOW_TERTIARIES: Range<u16> = tertiary(2)..Minor::COMMON_TERTIARY;
/// For the forms between a small letter and its capital, such as full-width and circled ones. That
/// leaves nine one-byte values after the common weight for `&a <<< x`.
const TERTIARIES_BEFORE_CAPITAL: Range<u16> = tertiary(14)..Minor::CAPITAL_TERTIARY;
/// For the forms of capitals, and the other variants of letters and accents.
const TERTIARIES_AFTER_CAPITAL: Range<u16> =
    Minor::CAPITAL_TERTIARY + tertiary(1)..TERTIARY_BOUNDARY;
/// Elements with only a tertiary weight have one above this, and all others below (UTS #10, WF2).
pub(crate) const TERTIARY_BOUNDARY: u16 = tertiary(52);
/// The weight of `[first secondary ignorable]`, for which tables have no character. Rules can insert on
/// either side of it.
pub(super) const SECONDARY_IGNORABLE: u16 = tertiary(56);

/// Whatever tertiary weight a table gives this, it gives all plain capitals.
const CAPITAL_A: u32 = 'A' as u32;

/// Values by a file's own weights, of which only the used ones are filled in.
pub(super) struct Minors {
    secondaries: Vec<u16>,
    tertiaries: Vec<u16>,
}

impl Minors {
    pub(super) fn assign(raw: &Raw) -> Result<Self, Diagnostic> {
        let (mut secondaries, mut tertiaries) = (Band::new(), Band::new());
        // The highest secondary of an element with a primary, and tertiary of one with a secondary.
        let (mut top_of_letters, mut top_of_accents) = (raw.common_secondary, raw.common_tertiary);
        let mut capital = None;
        for entry in &raw.entries {
            for element in &entry.elements {
                secondaries.note(element.secondary);
                tertiaries.note(element.tertiary);
                if !matches!(element.primary, RawPrimary::None)
                    && element.secondary > top_of_letters
                {
                    top_of_letters = element.secondary;
                }
                if element.secondary != 0 && element.tertiary > top_of_accents {
                    top_of_accents = element.tertiary;
                }
            }
            if let ([CAPITAL_A], [element]) = (&entry.text[..], &entry.elements[..]) {
                capital = Some(element.tertiary).filter(|&tertiary| tertiary > raw.common_tertiary);
            }
        }

        secondaries.left.sort_unstable();
        secondaries.spread(raw.common_secondary - 1, LOW_SECONDARIES)?;
        secondaries.fix(raw.common_secondary, Minor::COMMON_SECONDARY);
        secondaries.spread(top_of_letters, LETTER_SECONDARIES)?;
        let last_short = secondaries.left.get(usize::from(SHORT_ACCENT_COUNT) - 1).copied();
        secondaries.spread(last_short.unwrap_or(u16::MAX), SHORT_ACCENTS)?;
        secondaries.spread(u16::MAX, OTHER_ACCENTS)?;

        tertiaries.left.sort_unstable();
        tertiaries.spread(raw.common_tertiary - 1, LOW_TERTIARIES)?;
        tertiaries.fix(raw.common_tertiary, Minor::COMMON_TERTIARY);
        if let Some(capital) = capital {
            tertiaries.spread(capital - 1, TERTIARIES_BEFORE_CAPITAL)?;
            tertiaries.fix(capital, Minor::CAPITAL_TERTIARY);
        }
        tertiaries.spread(top_of_accents, TERTIARIES_AFTER_CAPITAL)?;
        tertiaries.spread(u16::MAX, SECONDARY_IGNORABLE..Minor::TERTIARY_LIMIT)?;
        Ok(Self { secondaries: secondaries.values, tertiaries: tertiaries.values })
    }

    pub(super) fn get(&self, element: &RawElement) -> Minor {
        if element.secondary == 0 && element.tertiary == 0 {
            return Minor::NONE;
        }
        let (secondary, tertiary) = (
            self.secondaries[element.secondary as usize],
            self.tertiaries[element.tertiary as usize],
        );
        Minor::new(secondary, element.case, tertiary, Minor::COMMON_QUATERNARY)
    }
}

/// Hands out the values of one level, from low to high.
struct Band {
    /// The file's weights that have no value yet.
    left: Vec<u16>,
    /// Indexed by the file's weight. It is 0 for one that is not used.
    values: Vec<u16>,
}

impl Band {
    fn new() -> Self {
        Self { left: Vec::new(), values: vec![0; usize::from(u16::MAX) + 1] }
    }

    /// Notes that the file uses `weight`.
    fn note(&mut self, weight: u16) {
        if weight != 0 && self.values[weight as usize] == 0 {
            self.values[weight as usize] = 1;
            self.left.push(weight);
        }
    }

    /// Gives `weight` a value that the runtime knows.
    fn fix(&mut self, weight: u16, value: u16) {
        self.left.retain(|&other| other != weight);
        self.values[usize::from(weight)] = value;
    }

    /// Gives the weights up to `last` values in `room`. They are spaced by the greatest power of two that
    /// fits, which leaves as many low parts zero as can be.
    fn spread(&mut self, last: u16, room: Range<u16>) -> Result<(), Diagnostic> {
        let count = self.left.partition_point(|&weight| weight <= last);
        let shift = (room.len() / count.max(1)).checked_ilog2().ok_or_else(|| {
            Diagnostic::error(
                "the base table has more secondary or tertiary weights than keys have room for",
            )
            .help("start from a table that Unicode publishes, and give the changes as rules")
        })?;
        for (index, weight) in (0..).zip(self.left.drain(..count)) {
            self.values[usize::from(weight)] = room.start + (index << shift);
        }
        Ok(())
    }
}
