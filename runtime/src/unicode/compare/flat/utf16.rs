//! Decides most comparisons in UTF-16 from the first units that differ.
//!
//! As in [`utf8`](super::utf8), the first unit chooses a path for the script, and the difference is
//! found without a branch. Nearly every character is one unit, so the paths differ only in what they
//! pass over: in a script with case, a first letter that differs in nothing else.
//!
//! ```text
//! a    0053 0074 0061 0072    Star
//! b    0073 0074 006F 0070    stop      the ranks of `a` and `o` decide
//! ```
//!
//! [`latin`](mod@latin) and [`letters`] say when two characters decide.

use core::cmp::Ordering;
use core::hint::select_unpredictable as select;

use super::{latin, letters, primaries, ties};
use crate::text::Unit;
use crate::text::difference::{common_prefix, first_difference};
use crate::text::hangul::Syllable;
use crate::unicode::layout::{FirstByte, Flat};
use crate::unicode::setup::Setup;

#[inline(always)]
pub(in crate::unicode::compare) fn compare(
    setup: &Setup,
    flat: &Flat,
    a: &[u16],
    b: &[u16],
) -> Ordering {
    match a.first() {
        Some(..0x300) => latin(setup, a, b, flat),
        Some(..0x800) => alphabets(setup, a, b, flat),
        Some(0xAC00..0xD800) => syllables(setup, a, b, flat),
        _ => letters::compare(setup, flat, a, b),
    }
}

#[inline(never)]
fn latin(setup: &Setup, a: &[u16], b: &[u16], flat: &Flat) -> Ordering {
    let first = a.first().and_then(|first| first.ascii()).unwrap_or_default();
    let case = flat.first_byte(first).0 & FirstByte::FOLDS.0;
    latin::compare_at(setup, flat, a, b, first_difference(a, b, case.into()))
}

/// Greek, Cyrillic and Arabic, where first letters with the same primary are passed over.
#[inline(never)]
fn alphabets(setup: &Setup, a: &[u16], b: &[u16], flat: &Flat) -> Ordering {
    let (Some(&x @ ..0x800), Some(&y @ ..0x800)) = (a.first(), b.first()) else {
        return letters::compare(setup, flat, a, b);
    };
    let is_tie =
        letters::weigh_alike(setup, flat, (flat.lead(x.into()), a), (flat.lead(y.into()), b), 1);
    let at = first_difference(a, b, select(is_tie, u16::MAX, 0));
    // `ties` cannot skip first letters that differ, unless they are ASCII.
    letters::order_at(setup, flat, a, b, at)
        .unwrap_or_else(|| ties::compare(setup, flat, a, b, select(x == y, at, 0)))
}

/// Compares Hangul syllables by code point, where the generator has found them in that order.
#[inline(never)]
fn syllables(setup: &Setup, a: &[u16], b: &[u16], flat: &Flat) -> Ordering {
    let at = common_prefix(a, b);
    // At the start this reads the first unit, which must be a syllable anyway.
    if let (Some(&x), Some(&y), Some(&previous)) =
        (a.get(at), b.get(at), a.get(at.saturating_sub(1)))
        && Syllable::new(previous.into()).is_some()
        && let Some(order) = letters::order_of_syllables(flat, x.into(), y.into())
    {
        return order;
    }
    primaries::compare(setup, flat, a, b, at)
}
