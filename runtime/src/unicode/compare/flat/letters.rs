//! Compares texts by their [letters](crate::unicode::elements::Letter), in any script and either encoding.
//!
//! ```text
//! a    6B 6F C5 A1    koš
//! b    6B 6F 74       kot     the lead of `š` has a lower primary than that of `t`
//! ```
//!
//! That is exact if each character has one primary above the floor, and joins no neighbour. Its lead
//! says so.

use core::cmp::Ordering;

use super::step::{Alike, Next, Pair};
use super::tie::{self, Note};
use crate::text::Unit;
use crate::text::difference::common_prefix;
use crate::text::hangul::Syllable;
use crate::unicode::layout::{FirstByte, Flags, Flat, Lead, Primary, Style};
use crate::unicode::level::Level;
use crate::unicode::setup::Setup;

/// Finds the difference, and tries the letters there.
#[inline(always)]
pub(super) fn at_difference<U: Unit>(pair: Pair<U>) -> Next {
    let alike = common_prefix(pair.a, pair.b);
    let next = by_leads(pair, U::likely_start(pair.a, alike));
    next.unwrap_or_else(|| pair.equal_or(alike, Next::Letters(alike)))
}

/// The order of two texts that weigh the same before `start`, if the characters there decide it.
#[inline(always)]
pub(super) fn by_leads<U: Unit>(
    pair @ Pair { setup, flat, a, b }: Pair<U>,
    start: usize,
) -> Option<Next> {
    let ((x, i), (y, j)) = (flat.listing_at(a, start)?, flat.listing_at(b, start)?);
    let (p, q, x, y) = (x.lead.primary(), y.lead.primary(), x.lead.flags(), y.lead.flags());
    let joins = (x | y) & Flags::TAIL | flat.head_before(x, a, i) | flat.head_before(y, b, j);
    (joins == Flags::NONE && p != q && p.min(q) > setup.floor).then(|| pair.by_primaries(p, q))
}

/// Whether the first characters, each `len` units long, are letters with the same primary that leave
/// what follows them as it is. It takes no branch, and errs on the side of caution.
#[inline(always)]
pub(super) fn weigh_alike<U: Unit>(pair: Pair<U>, [x, y]: [Lead; 2], len: usize) -> bool {
    let Pair { setup, flat, a, b } = pair;
    let first_byte = |text: &[U]| flat.first_byte(text.first().map_or(0, |it| it.first_byte()));
    (x.primary() == y.primary())
        & (x.primary() > setup.floor)
        & (flat.head_before(x.flags(), a, len) | flat.head_before(y.flags(), b, len) == Flags::NONE)
        & !(first_byte(a).has(FirstByte::IN_CONTEXT) | first_byte(b).has(FirstByte::IN_CONTEXT))
}

/// The order of two different characters, if they are Hangul syllables that decide. They are in the
/// order of their code points where the generator has found their jamo so.
#[inline(always)]
pub(super) fn order_of_syllables(flat: &Flat, x: u32, y: u32) -> Option<Ordering> {
    let is_kept = |syllable| flat.has_all_syllables || flat.style(syllable) == Style::SYLLABLE;
    let order = Syllable::new(x)?.order(Syllable::new(y)?)?;
    (flat.syllables_in_order && is_kept(x) && is_kept(y)).then_some(order)
}

/// Where two syllables begin with the same two jamo, compares the third of each text.
#[inline(always)]
pub(super) fn past_open_syllable<U: Unit>(
    pair @ Pair { flat, a, b, .. }: Pair<U>,
    at: Alike,
) -> Next {
    let jamo_at = |text, at| {
        let (code_point, end) = U::decode_bmp(text, at)?;
        let syllable = Syllable::new(code_point).filter(|_| flat.has_all_syllables)?;
        Some((flat.jamo_of(syllable), end))
    };
    let first_three = |text| match jamo_at(text, at)? {
        ([leading, vowel, Primary::NONE], end) if end < text.len() => {
            Some([leading, vowel, jamo_at(text, end)?.0[0]])
        }
        (jamo, _) => Some(jamo),
    };
    match (first_three(a), first_three(b)) {
        (Some([x @ .., p]), Some([y @ .., q])) if flat.syllables_in_order && x == y && p != q => {
            pair.by_primaries(p, q)
        }
        _ => Next::Primaries(at),
    }
}

/// Reads letters for as long as their primaries tie.
#[inline(always)]
pub(super) fn walk<U: Unit>(pair @ Pair { setup, flat, a, b }: Pair<U>, alike: Alike) -> Next {
    pair.assert_alike(alike);
    let start = U::likely_start(a, alike);
    let (mut i, mut j, mut accents, mut case) = (start, start, Note::default(), Note::default());
    // The bits of all styles, which make an inline style only if each was inline.
    let mut styles = 0;
    // The flags of the last two letters. Until one has been read, any are possible.
    let mut previous = if start == 0 { Flags::NONE } else { Flags::ALL };
    while let Some((x, end_a)) = flat.listing_at(a, i)
        && let Some((y, end_b)) = flat.listing_at(b, j)
    {
        let (p, q, flags) = (x.lead.primary(), y.lead.primary(), x.lead.flags() | y.lead.flags());
        // Taking every letter for styled leaves every mark to a later step.
        let joins = |previous: Flags| (previous | Flags::STYLED).may_join(flags);
        if joins(previous) && (i > start || joins(flags_before(flat, a, start))) || p <= setup.floor
        {
            return Next::Primaries(alike);
        }
        if p != q {
            let contracts =
                || flat.either_contracts((x.lead.flags(), a, end_a), (y.lead.flags(), b, end_b));
            return if q > setup.floor && !contracts() {
                pair.by_primaries(p, q)
            } else {
                Next::Primaries(alike)
            };
        }
        let note = Note::new(x.style.0, y.style.0);
        accents = accents.or_if_same(Style::SECONDARY, note);
        case = case.or_if_same(Style::TERTIARY, note);
        (i, j, previous, styles) = (end_a, end_b, flags, styles | x.style.0 | y.style.0);
    }
    if (i, j) != (a.len(), b.len()) {
        return against_end(pair, i, j).map_or(Next::Primaries(alike), Next::Decided);
    } else if !Style(styles).is_inline() && setup.has_level(Level::Secondary) {
        return Next::LowerLevels;
    }
    let [x, y] = accents.words().map(|style| Style(style).secondary_order());
    tie::settle(pair, start, x.cmp(&y), case.words().map(|style| Style(style).minor()))
}

/// The order of texts that tie up to `i` and `j`, if one ends there and the other has one more letter.
#[inline(always)]
pub(super) fn against_end<U: Unit>(
    Pair { setup, flat, a, b }: Pair<U>,
    i: usize,
    j: usize,
) -> Option<Ordering> {
    match (i == a.len(), j == b.len()) {
        (false, true) => adds_a_letter(setup, flat, a, i).then_some(Ordering::Greater),
        (true, false) => adds_a_letter(setup, flat, b, j).then_some(Ordering::Less),
        _ => None,
    }
}

/// The flags of the character before `at`, or all unless that is ASCII.
#[inline(always)]
fn flags_before<U: Unit>(flat: &Flat, text: &[U], at: usize) -> Flags {
    let previous = text.get(at.wrapping_sub(1)).and_then(|unit| unit.ascii());
    previous.map_or(Flags::ALL, |ascii| flat.lead(ascii.into()).flags())
}

/// Whether the character at `at` has a primary, and leaves what comes before it as it is.
#[inline(never)]
fn adds_a_letter<U: Unit>(setup: &Setup, flat: &Flat, text: &[U], at: usize) -> bool {
    U::decode_bmp(text, at).is_some_and(|(code_point, end)| {
        let lead = flat.lead(code_point);
        (lead.primary() > setup.floor || flat.style(code_point) == Style::SYLLABLE)
            && !(lead.has(Flags::HEAD) && flat.contracts(lead.flags(), text, end))
            && !(lead.has(Flags::TAIL) && flat.joins_previous(text, at, lead.flags()))
    })
}
