//! Under numeric ordering, decides by a number of ASCII digits where the [ranks](super::ranks) stop.
//!
//! Two numbers are compared as integers. Against anything else a number sorts where its first digit
//! would, since both are in the digits' group.

use core::cmp::Ordering;

use super::ranks::Ranked;
use crate::text::Text;
use crate::unicode::compare::levels::Starts;
use crate::unicode::layout::{Flags, Ranks};
use crate::unicode::setup::Setup;

/// The order of two texts, if what stands at `starts` decides it.
pub(crate) fn order(
    setup: &Setup,
    ranks: &Ranks,
    [a, b]: &[Text<'_>; 2],
    [i, j]: Starts,
) -> Option<Ordering> {
    let (x, y) = (first(setup, ranks, a, i)?, first(setup, ranks, b, j)?);
    Some(x.cmp(&y)).filter(|order| order.is_ne())
}

/// The place of what stands at `at`, if that counts, and its value if it is a number. All numbers have the
/// place of `0`.
#[inline(never)]
fn first(setup: &Setup, ranks: &Ranks, text: &Text<'_>, at: usize) -> Option<(u32, u32)> {
    let &Text::Utf8(text) = text else { return None };
    let (rank, zero) = (text.rank_at(ranks, at).0, ranks.of_ascii(b'0'));
    if rank.group() != setup.floor.group() {
        let counts = rank.group() > setup.variable_top.group() && !rank.has(Flags::HEAD);
        return counts.then_some((rank.place(), 0));
    }
    let mut value = None;
    for &byte in text.get(at..)? {
        match byte {
            b'0'..=b'9' => {
                value =
                    Some(value.unwrap_or(0u32).checked_mul(10)?.checked_add((byte & 15).into())?);
            }
            // The number may go on with digits of another script.
            0x80.. => return None,
            _ => break,
        }
    }
    (zero.group() == setup.floor.group()).then_some((zero.place(), value?))
}
