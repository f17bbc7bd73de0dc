//! Decides most comparisons of UTF-8 in a straight line, by weighing one character of each text.
//!
//! A loop over the characters would end at a place that the processor cannot guess, and a wrong guess
//! costs as much as all the rest. What it can guess is the script, so there is one route for each
//! length of character, and the first characters choose it.
//!
//! Texts that a sort compares often start with one letter in two cases. So the first characters are
//! weighed while the first difference after them is sought. If they tie, that difference decides.
//!
//! ```text
//!            first          same bytes    difference
//! Genf       47             65 6E         66
//! genau      67             65 6E         61
//! weights    1CF4 = 1CF4                  1CE5 > 1C47      under 0900_ai_ci
//! ```
//!
//! Equal bytes can be passed over because the [`ShortWeights`] have a weight only for a character that
//! no neighbour can change, which `codegen/compiler/src/sql/short_weights.rs` sees to. Any byte that is not a
//! continuation byte starts a character, so only the two characters that are weighed have to be
//! well-formed. Whatever is left open goes to [`walk`](super::walk).

use core::cmp::Ordering;
use core::hint::select_unpredictable as select;

use super::pair::Pair;
use crate::sql::layout::{Code, ShortWeights};
use crate::text::Unit;

/// From this lead byte on, which is U+3000, texts mostly differ within two characters.
const EAST_ASIAN_LEAD: u8 = 0xE3;
/// Characters from here on are mostly ideographs and syllables, which one more look can order.
const FIRST_UNLISTED: u32 = 0x3100;

/// What was found.
pub(super) enum Glance {
    Decided(Ordering),
    /// The texts are the same up to these characters, which the short weights cannot order.
    Differ(Code, Code),
    /// Nothing in so many bytes tells the texts apart. That may be in the middle of a character, or
    /// past the end of a short text.
    AlikeFor(usize),
}

#[inline(always)]
pub(super) fn glance(short: ShortWeights, a: &[u8], b: &[u8]) -> Glance {
    let route = |pair: Pair| {
        let firsts = pair.words(0)?;
        if firsts.iter().all(|&word| (word as u8).is_ascii()) {
            ascii(short, pair, firsts)
        } else if let Some(firsts) = two_bytes(firsts) {
            alphabet(short, pair, firsts)
        } else {
            long_characters(short, pair, firsts)
        }
    };
    let mut padded = [[0; 4]; 2];
    Pair::padded(a, b, &mut padded).and_then(route).unwrap_or(Glance::AlikeFor(0))
}

#[inline(always)]
fn ascii(short: ShortWeights, pair: Pair, firsts: [u32; 2]) -> Option<Glance> {
    let weigh = |bytes: [u8; 2]| bytes.map(|byte| short.of_short(Code::of_byte(byte)));
    let is_tied = is_tie(weigh(firsts.map(|word| word as u8)));
    let at = select(is_tied, pair.difference_in_8(1)?, 0);
    let [x, y] = pair.bytes(at)?;
    let ordering = if (x | y).is_ascii() { order(weigh([x, y])) } else { None };
    Some(ordering.map_or(Glance::AlikeFor(at), Glance::Decided))
}

/// Greek, Cyrillic, Hebrew, Arabic and the like.
#[inline(always)]
fn alphabet(short: ShortWeights, pair: Pair, firsts: [Code; 2]) -> Option<Glance> {
    let weigh = |codes: [Code; 2]| codes.map(|code| short.of_short(code));
    let difference = pair.difference_in_16().or_else(|| pair.difference_in_8(2))?;
    let at = select(is_tie(weigh(firsts)), difference, 0);
    let start = at.wrapping_sub(pair.bytes(at)?[0].continues().into());
    let codes = pair.halves(start).and_then(two_bytes);
    Some(codes.map(weigh).and_then(order).map_or(Glance::AlikeFor(at), Glance::Decided))
}

/// Scripts of three bytes have no case. This loads a word for each of the first characters, which
/// ends with that character, and picks the first words that differ.
#[inline(always)]
fn long_characters(short: ShortWeights, pair: Pair, firsts: [u32; 2]) -> Option<Glance> {
    let nth = |index: usize| pair.words(pair.last_word().min(3 * index - 1));
    let or = |[x, y]: [u32; 2], [next_x, next_y]: [u32; 2]| {
        [select(x != y, x, next_x), select(x != y, y, next_y)]
    };
    let mut words = or(firsts.map(|word| word << 8), nth(1)?);
    if (firsts[0] as u8) < EAST_ASIAN_LEAD || words[0] == words[1] {
        words = or(words, or(nth(2)?, nth(3)?));
    }
    let [x, y] = three_bytes(words)?;
    match order_with_codes([short.of_long(x), short.of_long(y)], [x, y]) {
        Some(ordering) => Some(Glance::Decided(ordering)),
        None => (x.0.min(y.0) >= FIRST_UNLISTED).then_some(Glance::Differ(x, y)),
    }
}

#[inline(always)]
fn is_tie([x, y]: [u16; 2]) -> bool {
    (x == y) & (x != ShortWeights::UNKNOWN)
}

#[inline(always)]
fn order([x, y]: [u16; 2]) -> Option<Ordering> {
    (x != y && x != ShortWeights::UNKNOWN && y != ShortWeights::UNKNOWN).then(|| x.cmp(&y))
}

/// [`order`] for characters that may be [`ShortWeights::BY_CODE`]. Japanese mixes both kinds, so this
/// takes no branch on which they are.
#[inline(always)]
fn order_with_codes([v, w]: [u16; 2], [x, y]: [Code; 2]) -> Option<Ordering> {
    let by_code = v & w == ShortWeights::BY_CODE;
    let (x, y) = (select(by_code, x.0, v.into()), select(by_code, y.0, w.into()));
    (x != y && v != ShortWeights::UNKNOWN && w != ShortWeights::UNKNOWN).then(|| x.cmp(&y))
}

/// Decodes `110xxxxx 10xxxxxx` from the low half of each word, both in one register.
#[inline(always)]
fn two_bytes([x, y]: [u32; 2]) -> Option<[Code; 2]> {
    const fn twice(bits: u32) -> u32 {
        bits << 16 | bits
    }
    let both = y << 16 | x & 0xFFFF;
    let codes = (both & twice(0x1F)) << 6 | both >> 8 & twice(0x3F);
    // The sum carries into the top bit of a half unless that is ASCII, which must have one byte.
    let is_not_ascii = (codes + twice(0x8000 - 0x80)) & twice(0x8000) == twice(0x8000);
    (both & twice(0xC0E0) == twice(0x80C0) && is_not_ascii)
        .then_some([Code(codes & 0xFFFF), Code(codes >> 16)])
}

/// Likewise `1110xxxx 10xxxxxx 10xxxxxx` from the top of each word, even if fewer bytes would have done.
#[inline(always)]
fn three_bytes([x, y]: [u32; 2]) -> Option<[Code; 2]> {
    const fn twice(bits: u64) -> u64 {
        bits << 32 | bits
    }
    let both = u64::from(y) << 32 | u64::from(x);
    let codes = both << 4 & twice(0xF000) | both >> 10 & twice(0xFC0) | both >> 24 & twice(0x3F);
    (both & twice(0xC0C0_F000) == twice(0x8080_E000))
        .then_some([Code(codes as u32), Code((codes >> 32) as u32)])
}
