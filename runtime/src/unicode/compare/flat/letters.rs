//! Decides a comparison from the two [letters](crate::unicode::elements::Letter) at which the texts
//! differ, in any script and either encoding.
//!
//! ```text
//! a    6B 6F C5 A1    koš
//! b    6B 6F 74       kot     the lead of `š` has a lower primary than that of `t`
//! ```
//!
//! That is exact if each has one primary above the collator's floor, those differ, neither is a tail,
//! and neither is a head before a tail. Their leads say so, and the generator's `pack::describe` proves
//! what a lead says. Anything else goes to [`ties`].

use core::cmp::Ordering;

use super::ties;
use crate::text::Unit;
use crate::text::difference::common_prefix;
use crate::text::hangul::Syllable;
use crate::unicode::layout::{FirstByte, Flags, Flat, Lead, Style};
use crate::unicode::setup::Setup;

/// Compares two texts of which nothing is known.
#[inline(never)]
pub(in crate::unicode::compare) fn compare<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    a: &[U],
    b: &[U],
) -> Ordering {
    let at = common_prefix(a, b);
    match order_at(setup, flat, a, b, U::likely_start(a, at)) {
        Some(order) => order,
        None if (at == a.len()) & (at == b.len()) => Ordering::Equal,
        None => ties::compare(setup, flat, a, b, at),
    }
}

/// The order of two texts that weigh the same before `start`, if the characters there decide it.
#[inline(always)]
pub(super) fn order_at<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    a: &[U],
    b: &[U],
    start: usize,
) -> Option<Ordering> {
    let (x, y) = (flat.entry_at(a, start)?, flat.entry_at(b, start)?);
    let (p, q) = (x.lead.primary(), y.lead.primary());
    let joins = (x.lead.flags() | y.lead.flags()) & Flags::TAIL
        | flat.head_before(x.lead, a, x.end)
        | flat.head_before(y.lead, b, y.end);
    (joins == Flags::NONE && p != q && p.min(q) > setup.floor)
        .then(|| setup.tables.facts.groups.order_of(p, q))
}

/// Whether the first characters of two texts, each `len` units long, are letters with the same primary
/// that leave what follows them as it is. It takes no branch, and errs on the side of caution.
#[inline(always)]
pub(super) fn weigh_alike<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    (x, a): (Lead, &[U]),
    (y, b): (Lead, &[U]),
    len: usize,
) -> bool {
    let first_byte = |text: &[U]| flat.first_byte(text.first().map_or(0, |it| it.first_byte()));
    (x.primary() == y.primary())
        & (x.primary() > setup.floor)
        & (flat.head_before(x, a, len) | flat.head_before(y, b, len) == Flags::NONE)
        & !(first_byte(a).has(FirstByte::IN_CONTEXT) | first_byte(b).has(FirstByte::IN_CONTEXT))
}

/// The order of two different characters, if they are Hangul syllables that decide.
#[inline(always)]
pub(super) fn order_of_syllables(flat: &Flat, x: u32, y: u32) -> Option<Ordering> {
    let is_kept = |syllable| flat.has_all_syllables || flat.style(syllable) == Style::SYLLABLE;
    let order = Syllable::new(x)?.order(Syllable::new(y)?)?;
    (flat.syllables_in_order && is_kept(x) && is_kept(y)).then_some(order)
}
