//! Compares the first level of two texts that are more than letters, with the flat tables.
//!
//! Under `th`, a vowel that is written before its consonant is weighed after it, and a tone has no
//! primary. So `เก่า` and `เกม` are read as `ก เ า` and `ก เ ม`. They first differ in their third
//! character, and reading starts there unless that may join the character before.

use super::step::{Alike, Next, Pair};
use crate::text::{Text, Unit};
use crate::unicode::flat::PrimaryReader;
use crate::unicode::layout::Primary;

/// Reads primaries for as long as they tie.
#[inline(always)]
pub(super) fn walk<U: Unit>(pair: Pair<U>, at: Alike) -> Next {
    pair.assert_alike(at);
    let Pair { setup, flat, a, b } = pair;
    if let (Some(compare), Text::Utf8(a), Text::Utf8(b)) =
        (setup.rare.ascii_numbers, U::text(a), U::text(b))
        && let Some(order) = compare(flat, a, b, at)
    {
        return Next::Decided(order);
    }
    let mut start = flat.primary_start(a, b, at);
    if setup.options.numeric && start > 0 {
        // A number is weighed as a whole, so one that may have begun is read from the very start.
        let previous = U::before(a, start);
        start *= usize::from(previous.is_some_and(|(previous, _)| !setup.is_digit(previous)));
    }
    let (mut reader_a, mut reader_b) = (PrimaryReader::new(a, start), PrimaryReader::new(b, start));
    while let Some(p) = reader_a.next(setup, flat)
        && let Some(q) = reader_b.next(setup, flat)
    {
        if p != q {
            return pair.by_primaries(p, q);
        }
        if p == Primary::NONE {
            return Next::LowerLevels;
        }
    }
    Next::Elements(start)
}
