//! The glances at UTF-8, each of which finds the first difference by arithmetic on whole words.
//!
//! Two characters decide the order if all of this holds, and otherwise a later step takes over:
//!
//! 1. Each has one primary, above the collator's floor, and those differ. Its lead says so.
//! 2. Neither can contract with a neighbour. Its [`Flags`] say so, with those of the neighbour.
//! 3. What comes before them weighs the same at the first level. It does if it is the same bytes, or
//!    if only a first letter differs, and [`FirstByte`] says that this changes nothing after it.
//!
//! The generator proves what leads say in `pack::describe`, and what bytes say in `pack::flat::bytes`.
//! A [`LatinRank`] repeats both.

use core::num::NonZero;

use super::letters;
use super::step::{Next, Pair};
use crate::text::Unit;
use crate::text::difference::{common_prefix, early_difference, first_word};
use crate::text::hangul::Syllable;
use crate::unicode::layout::{FirstByte, Flags, Flat, LatinRank, Lead};
use crate::unicode::vector::Kernel;

/// Loads eight bytes of each string, and compares the [`LatinRank`]s of the first that differ, if they
/// are ASCII.
///
/// ```text
/// a        53 74 61 72 74 00 00 00    Start
/// b        73 74 6F 70 00 00 00 00    stop
/// a ^ b    20 00 0E 02 74 00 00 00    without the first 20, which only folds `S`, this is at 2
/// around      74 61 72                of `a`: no byte has its top bit, so no neighbour can join
/// ```
#[inline(always)]
pub(super) fn ascii(Pair { setup, flat, a, b }: Pair<u8>) -> Next {
    let (word_a, word_b) = (first_word(a), first_word(b));
    let case = flat.first_byte(word_a as u8).0 & FirstByte::FOLDS.0;
    // The last byte is shifted out: it is only there to be the one after a difference.
    let Some(difference) = NonZero::new(((word_a ^ word_b) & !u64::from(case)) << 8) else {
        return Next::LatinAfter(7);
    };
    let at = difference.trailing_zeros() / 8 - 1;
    // The bytes before, at and after it. The first has the last before it, which is merely cautious.
    let around = |word: u64| word.rotate_right((8 * at).wrapping_sub(8)) as u32;
    let (around_a, around_b) = (around(word_a), around(word_b));
    // A byte that is not ASCII finds some other character's rank, which its top bit then rules out.
    let rank = |around: u32| {
        flat.latin_rank(usize::from((around >> 8) as u8)).unwrap_or(LatinRank::UNDECIDED)
    };
    let (x, y) = (rank(around_a), rank(around_b));
    let may_join = (x.0 & around_a | y.0 & around_b) & LatinRank::NOT_ASCII;
    let is_no_letter = (x.0 | y.0) & (setup.latin_floor | LatinRank::JOINS_ASCII);
    if may_join | is_no_letter == 0 && x.primary() != y.primary() {
        return Next::Decided(x.primary().cmp(&y.primary()));
    }
    // Past the end of a string, its padding may have matched U+0000.
    Next::Latin((at as usize).min(a.len()).min(b.len()))
}

/// Compares the ranks of the first sixteen bytes, if the processor can.
#[inline(always)]
pub(super) fn by_vectors(pair @ Pair { setup, a, b, .. }: Pair<u8>) -> Next {
    match Kernel::new(setup) {
        Some(kernel) => kernel.glance(a, b).map_or(Next::Difference, Next::Decided),
        None => two_bytes(pair),
    }
}

/// Compares the first characters, which decide about half of a sort's comparisons. If those have the
/// same primary, the next difference nearly always decides.
///
/// ```text
/// a    D0 9C  D0 B8  D1 80    Мир
/// b    D0 BC  D0 B8  D0 B3    миг     `М` and `м` tie, bytes 2 and 3 are the same, `р` and `г` decide
/// ```
#[inline(always)]
pub(super) fn two_bytes(pair @ Pair { setup, flat, a, b }: Pair<u8>) -> Next {
    let Some([mut x, mut y]) = two_byte_leads(flat, a, b, 0) else { return Next::Difference };
    let mut at = 0;
    if x.primary() == y.primary() {
        let Some(difference) = early_difference(a, b, 2) else { return Next::Difference };
        let is_same = || a.first_chunk::<2>() == b.first_chunk();
        if !letters::weigh_alike(pair, [x, y], 2) && !is_same() {
            return Next::Difference;
        }
        at = difference - usize::from(a.get(difference).is_some_and(|&byte| byte < 0xC0));
        match two_byte_leads(flat, a, b, at) {
            Some(leads) if !(leads[0].flags() | leads[1].flags()).has(Flags::TAIL) => {
                [x, y] = leads
            }
            _ => return Next::Letters(if is_same() { difference } else { 0 }),
        }
    }
    let (p, q) = (x.primary(), y.primary());
    let contracts = || flat.either_contracts((x.flags(), a, at + 2), (y.flags(), b, at + 2));
    if p != q && p.min(q) > setup.floor && !contracts() {
        pair.by_primaries(p, q)
    } else {
        Next::Difference
    }
}

/// The leads of the characters at `at`, if both are of two bytes.
#[inline(always)]
fn two_byte_leads(flat: &Flat, a: &[u8], b: &[u8], at: usize) -> Option<[Lead; 2]> {
    // Without its marker bits, a sequence is five bits in its first byte and six in its second.
    let bits = |text: &[u8]| {
        Some(u16::from_le_bytes(text.get(at..at.wrapping_add(2))?.try_into().ok()?) ^ 0x80C0)
    };
    let (x, y) = (bits(a)?, bits(b)?);
    let is_overlong = |bits: u16| bits & 0x1E == 0;
    if ((x | y) & 0xC0E0 != 0) | is_overlong(x) | is_overlong(y) {
        return None;
    }
    let lead = |bits: u16| flat.lead(u32::from(bits & 0x1F) << 6 | u32::from(bits >> 8 & 0x3F));
    Some([lead(x), lead(y)])
}

/// Compares the first characters that differ. These scripts have no case to pass over.
///
/// ```text
/// a    E6 9D B1  E4 BA AC    東京
/// b    E6 9D B1  E5 8C 97    東北     the difference is at byte 3, and `京` and `北` decide
/// ```
#[inline(always)]
pub(super) fn three_bytes(pair @ Pair { setup, flat, a, b }: Pair<u8>) -> Next {
    let Some((at, x, y)) = three_byte_difference(a, b) else { return Next::Difference };
    let (x, y) = (x.lead(flat), y.lead(flat));
    let (p, q, flags) = (x.primary(), y.primary(), x.flags() | y.flags());
    if flags.has(Flags::HEAD)
        && flat.either_contracts((x.flags(), a, at + 3), (y.flags(), b, at + 3))
        || p == q
        || p.min(q) <= setup.floor
        || flags.has(Flags::TAIL) && at > 0 && joins_previous(flat, a, at, flags)
    {
        return Next::Primaries(at);
    }
    pair.by_primaries(p, q)
}

#[inline(always)]
fn joins_previous(flat: &Flat, text: &[u8], at: usize, flags: Flags) -> bool {
    ThreeBytes::before(text, at).is_none_or(|previous| previous.lead(flat).flags().may_join(flags))
}

/// Compares Hangul syllables by code point, where the generator has found them in that order.
#[inline(always)]
pub(super) fn syllables(pair @ Pair { flat, a, b, .. }: Pair<u8>) -> Next {
    let Some((at, x, y)) = three_byte_difference(a, b) else {
        let alike = common_prefix(a, b);
        return pair.equal_or(alike, Next::Primaries(alike));
    };
    let is_no_head = |at: usize| match a.get(at.wrapping_sub(1)) {
        Some(&byte @ ..0x80) => !flat.lead(byte.into()).has(Flags::HEAD),
        _ => ThreeBytes::before(a, at).is_some_and(|it| Syllable::new(it.code_point()).is_some()),
    };
    let follows_no_head = at == 0 || is_no_head(at);
    match letters::order_of_syllables(flat, x.code_point(), y.code_point()) {
        Some(order) if follows_no_head => Next::Decided(order),
        None if follows_no_head => Next::Jamo(at),
        _ => Next::Primaries(at),
    }
}

/// Where two texts first have different characters, and those, if both are of three bytes.
#[inline(always)]
fn three_byte_difference(a: &[u8], b: &[u8]) -> Option<(usize, ThreeBytes, ThreeBytes)> {
    let first = |text: &[u8]| text.first_chunk().map(|&[a, b, c]| u32::from_le_bytes([a, b, c, 0]));
    let (mut at, mut x, mut y) = (0, first(a)?, first(b)?);
    if x == y {
        let difference = early_difference(a, b, 3)?;
        // Steps back over up to two continuation bytes.
        let before = word_at(a, difference.wrapping_sub(3))?;
        let [.., previous, last] = before.to_le_bytes().map(u8::continues);
        at = difference - usize::from(last) - usize::from(last & previous);
        // The character may be the last, so the word that holds it starts a byte earlier.
        (x, y) = (word_at(a, at.wrapping_sub(1))? >> 8, word_at(b, at.wrapping_sub(1))? >> 8);
    }
    ThreeBytes::pair(x, y).map(|(x, y)| (at, x, y))
}

#[inline(always)]
fn word_at(text: &[u8], at: usize) -> Option<u32> {
    Some(u32::from_le_bytes(text.get(at..at.wrapping_add(4))?.try_into().ok()?))
}

/// A sequence of three bytes without its marker bits. If it is overlong or a surrogate, the index has
/// its block as unlisted.
#[derive(Clone, Copy)]
struct ThreeBytes([u8; 4]);

impl ThreeBytes {
    /// The sequences in the low bytes of two words, which are checked at once.
    #[inline(always)]
    fn pair(x: u32, y: u32) -> Option<(Self, Self)> {
        let (x, y) = (x ^ 0x80_80E0, y ^ 0x80_80E0);
        ((x | y) & 0xC0_C0F0 == 0).then(|| (Self(x.to_le_bytes()), Self(y.to_le_bytes())))
    }

    /// The sequence that ends at `at`, which is within `text`.
    #[inline(always)]
    fn before(text: &[u8], at: usize) -> Option<Self> {
        let word = word_at(text, at.wrapping_sub(3))?;
        Some(Self::pair(word, word)?.0)
    }

    #[inline(always)]
    fn lead(self, flat: &Flat) -> Lead {
        flat.far_lead(self.block(), self.0[2].into())
    }

    #[inline(always)]
    fn block(self) -> usize {
        usize::from(self.0[0]) * 64 + usize::from(self.0[1])
    }

    #[inline(always)]
    fn code_point(self) -> u32 {
        (self.block() * Flat::BLOCK) as u32 + u32::from(self.0[2])
    }
}
