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
//! The generator proves all that it relies on before it sets [`FirstByte::THAI`].

use core::hint::select_unpredictable as select;

use super::step::{Next, Pair};
use crate::text::Unit;
use crate::text::difference::common_prefix;
use crate::text::thai::Thai;
use crate::unicode::layout::{FirstByte, Flags};

#[inline(always)]
pub(super) fn glance(pair @ Pair { setup, flat, a, b }: Pair<u8>) -> Next {
    let alike = common_prefix(a, b);
    let at = u8::likely_start(a, alike);
    let previous = Thai::at(a, at.wrapping_sub(3));
    let first_weighed = |text: &[u8]| {
        let (first, second) = (Thai::at(text, at), Thai::at(text, at.wrapping_add(3)));
        let weighed = select(first.is_prevowel() | first.is_tone(), second, first);
        let lead = flat.far_lead(weighed.code_point() as usize / 64, weighed.code_point() as usize);
        let is_sound = (lead.primary() > setup.floor)
            & !lead.has(Flags::HEAD)
            & (weighed != Thai::OTHER)
            & (!first.is_prevowel() | second.is_consonant())
            & (!previous.is_prevowel() | first.is_consonant());
        (lead.primary(), is_sound)
    };
    let ((p, is_a_sound), (q, is_b_sound)) = (first_weighed(a), first_weighed(b));
    let is_proved = flat.first_byte(Thai::FIRST_BYTE).has(FirstByte::THAI);
    match is_proved & is_a_sound & is_b_sound & (previous != Thai::NIKHAHIT) & (p != q) {
        true => pair.by_primaries(p, q),
        false => Next::Primaries(alike),
    }
}
