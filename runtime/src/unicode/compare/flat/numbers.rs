//! Under numeric ordering, compares numbers of ASCII digits without making their elements.
//!
//! `file109` and `file12` first differ at `0` and `2`. Both numbers begin at the `1` before that, and
//! are read as integers from there. That is exact if the neighbours of both are ASCII, and so no
//! digits of another script, and if the one before is no head, which could contract with a digit.

use core::cmp::Ordering;

use crate::unicode::layout::{Flags, Flat};

/// The order of two texts that are the same before `at`, if the numbers around it decide.
pub(crate) fn compare(flat: &Flat, a: &[u8], b: &[u8], at: usize) -> Option<Ordering> {
    let shared = a.get(..at)?;
    let before = shared.iter().rposition(|byte| !byte.is_ascii_digit());
    let stands_apart = |&byte: &u8| byte.is_ascii() && !flat.lead(byte.into()).has(Flags::HEAD);
    if !before.and_then(|before| shared.get(before)).is_none_or(stands_apart) {
        return None;
    }
    let start = before.map_or(0, |before| before + 1);
    Some(value(a, start)?.cmp(&value(b, start)?)).filter(|order| order.is_ne())
}

/// The number at `start`, if there is one that fits and that ends before ASCII.
#[inline(always)]
fn value(text: &[u8], start: usize) -> Option<u64> {
    let mut value = None;
    for &byte in text.get(start..)? {
        if !byte.is_ascii_digit() {
            return value.filter(|_| byte.is_ascii());
        }
        value = Some(value.unwrap_or(0u64).checked_mul(10)?.checked_add((byte & 15).into())?);
    }
    value
}
