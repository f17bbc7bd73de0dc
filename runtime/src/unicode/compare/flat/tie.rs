//! What a walk over letters remembers while their primaries tie, so that a tie to the end needs no second
//! pass: the first two letters that differ in their accent, and the first two that differ in case.
//!
//! ```text
//! r É s u m e
//! r e s u m é     the primaries tie, and the accent of `É` against none decides
//!   ^ first difference of accent, and of case
//! ```

use core::cmp::Ordering;
use core::hint::select_unpredictable as select;

use super::step::{Next, Pair};
use crate::Strength;
use crate::text::Unit;
use crate::unicode::layout::{Flags, Minor, Options};
use crate::unicode::level::Level;

/// A word for each of two letters: that of the first text above the bits in which the other differs.
#[derive(Clone, Copy, Default)]
pub(super) struct Note(u64);

impl Note {
    #[inline(always)]
    pub(super) fn new(x: u32, y: u32) -> Self {
        Self(u64::from(x) << 32 | u64::from(x ^ y))
    }

    #[inline(always)]
    pub(super) fn words(self) -> [u32; 2] {
        let first = (self.0 >> 32) as u32;
        [first, first ^ self.0 as u32]
    }

    #[inline(always)]
    pub(super) fn differs_in(self, bits: u32) -> bool {
        self.0 as u32 & bits != 0
    }

    /// This note if it differs in `bits`, and else a later one. It takes no branch, since accents and
    /// capitals come at random.
    #[inline(always)]
    pub(super) fn or_if_same(self, bits: u32, later: Self) -> Self {
        select(self.differs_in(bits), self, later)
    }
}

/// Decides between texts whose letters from `start` on tie to the end. `accents` is their order by
/// accents, read forwards, and `case` has the weights of the first two that differ in case, if any do.
#[inline(always)]
pub(super) fn settle<U: Unit>(
    pair: Pair<U>,
    start: usize,
    accents: Ordering,
    case: [Minor; 2],
) -> Next {
    let Options { strength, backwards, case_level, .. } = pair.setup.options;
    match strength {
        Strength::Primary if case_level => Next::LowerLevels,
        Strength::Primary => Next::Decided(Ordering::Equal),
        _ if accents.is_ne() && !backwards => Next::Decided(accents),
        // Only the last step knows backward accents, the case level and the levels after the third.
        _ if accents.is_ne() || case_level => Next::LowerLevels,
        Strength::Secondary => Next::Decided(Ordering::Equal),
        // The case of the first letter has been passed over, and now counts.
        _ if start > 0 && pair.a.first() != pair.b.first() => {
            let first = first_case(pair, pair.a).zip(first_case(pair, pair.b));
            first.map_or(Next::LowerLevels, |case| by_case(pair, case.into()))
        }
        _ => by_case(pair, case),
    }
}

#[inline(always)]
fn by_case<U: Unit>(pair: Pair<U>, case: [Minor; 2]) -> Next {
    let [x, y] = case.map(|minor| pair.setup.letter_weight(Level::Tertiary, minor));
    if x == y { Next::LowerLevels } else { Next::Decided(x.cmp(&y)) }
}

/// The weights of the first character, if it is a letter by itself.
#[inline(always)]
fn first_case<U: Unit>(Pair { setup, flat, .. }: Pair<U>, text: &[U]) -> Option<Minor> {
    let first = text.first()?.ascii()?.into();
    let (lead, style) = (flat.lead(first), flat.style(first));
    let is_alone = flat.head_before(lead.flags(), text, 1) == Flags::NONE;
    (lead.primary() > setup.floor && style.is_inline() && is_alone).then(|| style.minor())
}
