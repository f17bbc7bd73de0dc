//! The glances at UTF-16. Nearly every character is one unit, so they differ only in what they pass
//! over: in a script with case, a first letter that differs in nothing else.
//!
//! ```text
//! a    041C 0438 0440    Мир
//! b    043C 0438 0433    миг      `р` and `г` decide
//! ```

use core::hint::select_unpredictable as select;

use super::step::{Next, Pair};
use super::{latin, letters};
use crate::text::Unit;
use crate::text::difference::{common_prefix, first_difference};
use crate::text::hangul::Syllable;
use crate::unicode::layout::FirstByte;

#[inline(always)]
pub(super) fn latin(pair @ Pair { flat, a, b, .. }: Pair<u16>) -> Next {
    let first = a.first().and_then(|first| first.ascii()).unwrap_or_default();
    let case = flat.first_byte(first).0 & FirstByte::FOLDS.0;
    latin::walk(pair, first_difference(a, b, case.into()))
}

/// Greek, Cyrillic and Arabic, where first letters with the same primary are passed over.
#[inline(always)]
pub(super) fn alphabets(pair @ Pair { flat, a, b, .. }: Pair<u16>) -> Next {
    let (Some(&x @ ..0x800), Some(&y @ ..0x800)) = (a.first(), b.first()) else {
        return Next::Difference;
    };
    let is_tie = letters::weigh_alike(pair, [x, y].map(|unit| flat.lead(unit.into())), 1);
    let at = first_difference(a, b, select(is_tie, u16::MAX, 0));
    letters::by_leads(pair, at).unwrap_or(Next::Letters(select(x == y, at, 0)))
}

#[inline(always)]
pub(super) fn syllables(Pair { flat, a, b, .. }: Pair<u16>) -> Next {
    let at = common_prefix(a, b);
    // At the start this reads the first unit, which must be a syllable anyway.
    if let (Some(&x), Some(&y), Some(&previous)) =
        (a.get(at), b.get(at), a.get(at.saturating_sub(1)))
        && Syllable::new(previous.into()).is_some()
        && let Some(order) = letters::order_of_syllables(flat, x.into(), y.into())
    {
        return Next::Decided(order);
    }
    Next::Primaries(at)
}
