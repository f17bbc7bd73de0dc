//! The glance at Thai in UTF-8.
//!
//! Five vowels are written before their consonant and weighed after it, and tones have no primary. At
//! half of all differences one of those is near, so the other glances would give up. This one takes the
//! character after it instead, without a branch:
//!
//! ```text
//! a    ก ้ า    the tone is passed over, for `า`
//! b    ก เ ม    so is the vowel, for `ม`, and those two decide
//! ```
//!
//! If those tie, as in `เก` and `แก`, it reads one more primary of each.
//!
//! The generator proves all that it relies on before it sets [`FirstByte::THAI`].

use core::hint::select_unpredictable as select;

use super::step::{Next, Pair};
use crate::text::Unit;
use crate::text::difference::common_prefix;
use crate::text::thai::Thai;
use crate::unicode::layout::{FirstByte, Flags, Flat, Lead, Primary};

#[inline(always)]
pub(super) fn glance(pair @ Pair { setup, flat, a, b }: Pair<u8>) -> Next {
    let alike = common_prefix(a, b);
    let at = u8::likely_start(a, alike);
    let (x, y) = (Weighed::at(flat, a, at), Weighed::at(flat, b, at));
    let previous = Thai::at(a, at.wrapping_sub(3));
    let follows_ascii = a.get(at.wrapping_sub(1)).is_none_or(u8::is_ascii);
    // A tone after a mark is sorted in among the marks, where it may make or break a contraction.
    let stands_apart = (follows_ascii | (previous != Thai::OTHER))
        & (previous != Thai::NIKHAHIT)
        & (!previous.is_prevowel() | x.first.is_consonant() & y.first.is_consonant())
        & !(previous.is_mark() & (x.first.is_tone() | y.first.is_tone()));
    let is_proved = flat.first_byte(Thai::FIRST_BYTE).has(FirstByte::THAI);
    let (mut p, mut q) = (x.primary, y.primary);
    if !(is_proved & stands_apart & (p.min(q) > setup.floor)) {
        return Next::Primaries(alike);
    } else if p == q {
        (p, q) = (x.following(flat, a), y.following(flat, b));
    }
    if p != q && p.min(q) > setup.floor { pair.by_primaries(p, q) } else { Next::Primaries(alike) }
}

/// The first primary at some place of a text.
struct Weighed {
    /// It is [`Primary::NONE`] unless it is sure.
    primary: Primary,
    /// The character at that place, which may have been passed over.
    first: Thai,
    end: usize,
}

impl Weighed {
    #[inline(always)]
    fn at(flat: &Flat, text: &[u8], at: usize) -> Self {
        let (first, second) = (Thai::at(text, at), Thai::at(text, at.wrapping_add(3)));
        let is_passed = first.is_prevowel() | first.is_tone();
        let weighed = select(is_passed, second, first);
        let lead = lead(flat, weighed);
        let is_sure = !lead.has(Flags::HEAD)
            & (weighed != Thai::OTHER)
            & (!first.is_prevowel() | second.is_consonant());
        let end = at.wrapping_add(select(is_passed, 6, 3));
        Self { primary: select(is_sure, lead.primary(), Primary::NONE), first, end }
    }

    /// The primary after this one.
    #[inline(never)]
    fn following(self, flat: &Flat, text: &[u8]) -> Primary {
        let later = Self::at(flat, text, self.end).primary;
        select(self.first.is_prevowel(), lead(flat, self.first).primary(), later)
    }
}

#[inline(always)]
fn lead(flat: &Flat, character: Thai) -> Lead {
    let code_point = character.code_point() as usize;
    flat.far_lead(code_point / Flat::BLOCK, code_point)
}
