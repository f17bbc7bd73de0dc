//! Reads code points from UTF-8 and UTF-16 that may be ill-formed.
//!
//! Each maximal ill-formed part of UTF-8 is one U+FFFD, as in `String::from_utf8_lossy`. A lone
//! surrogate in UTF-16 is its own code point (UTS #10 section 10.1.1).

use core::hint::select_unpredictable as select;

use super::chars::CharAt;
use super::difference::Packed;

const REPLACEMENT: u32 = 0xFFFD;

/// A character of one or two bytes in UTF-8. Its code point is `64 * block + offset`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Near {
    /// Below 32.
    pub(crate) block: usize,
    /// Below 64.
    pub(crate) offset: usize,
    /// The place in the text after it.
    pub(crate) end: usize,
}

/// For each first byte of UTF-8: the block of its characters, or 255 unless they are [`Near`]; and
/// the top two bits of their last byte, which in ASCII is the same byte.
#[allow(clippy::indexing_slicing, reason = "it is evaluated by the compiler")]
static FIRST_BYTES: [[u8; 2]; 256] = {
    let (mut table, mut first) = ([[u8::MAX, 0]; 256], 0);
    while first < 0xE0u8 {
        table[first as usize] = match first {
            ..0x80 => [first >> 6, first & 0xC0],
            0x80..0xC2 => [u8::MAX, 0],
            _ => [first - 0xC0, 0x80],
        };
        first += 1;
    }
    table
};

/// A code unit of UTF-8 or UTF-16.
pub(crate) trait Unit: Packed + 'static {
    /// The code point that starts at `at`, which is within `text`, and where it ends. This is the
    /// decoder that takes the least code.
    fn decode_compactly(text: &[Self], at: usize) -> (u32, usize);

    /// Hands `take` the code point that starts at `at`, and where it ends. `take` is inlined once for
    /// each length of character, and so can rely on the range of the code point.
    fn decode_with<R>(text: &[Self], at: usize, take: impl Fn(u32, usize) -> R) -> Option<R>;

    /// The first character and the rest, if that is well-formed and in the first plane. It may give
    /// a surrogate otherwise, which no table of letters lists.
    fn split_first(text: &[Self]) -> Option<(u32, &[Self])>;

    /// The character at `at` if it is well-formed and below U+0800. This takes no branch on its length,
    /// which in accented Latin, or between Russian words, cannot be guessed.
    fn decode_near(text: &[Self], at: usize) -> Option<Near>;

    /// Whether the unit can only continue a code point.
    fn continues(self) -> bool;

    /// The unit as a byte if it is ASCII.
    fn ascii(self) -> Option<u8>;

    /// The first byte in UTF-8 of a code point that starts with this unit.
    fn first_byte(self) -> u8;

    /// Where the character that holds the unit at `at` starts, if [`Self::split_first`] accepts it.
    /// No predictor can guess which byte of a character differs, so this takes no branch.
    fn likely_start(text: &[Self], at: usize) -> usize;

    fn text(units: &[Self]) -> Text<'_>;

    /// The code point that starts at `at`, and where it ends.
    #[inline(always)]
    fn decode(text: &[Self], at: usize) -> Option<(u32, usize)> {
        Self::decode_with(text, at, |code_point, end| (code_point, end))
    }

    /// What [`Self::split_first`] finds at `at`, and where that ends.
    #[inline(always)]
    fn decode_bmp(text: &[Self], at: usize) -> Option<(u32, usize)> {
        let (code_point, rest) = Self::split_first(text.get(at..)?)?;
        Some((code_point, text.len() - rest.len()))
    }

    /// The code point that ends at `end` and where it starts, if it is well-formed and in the first plane.
    #[inline(always)]
    fn before(text: &[Self], end: usize) -> Option<(u32, usize)> {
        let start = Self::likely_start(text, end.checked_sub(1)?);
        match Self::split_first(text.get(start..end)?)? {
            (code_point @ (..0xD800 | 0xE000..), []) => Some((code_point, start)),
            _ => None,
        }
    }

    /// The last place up to `at` where a character starts in both of two texts, which are the same
    /// before `at`.
    #[inline(always)]
    fn shared_start(a: &[Self], b: &[Self], mut at: usize) -> usize {
        let continues = |text: &[Self], at: usize| text.get(at).is_some_and(|it| it.continues());
        while at > 0 && (continues(a, at) || continues(b, at)) {
            at -= 1;
        }
        at
    }
}

impl Unit for u8 {
    /// Follows table 3-7 of the Unicode Standard.
    #[inline(never)]
    fn decode_compactly(text: &[u8], at: usize) -> (u32, usize) {
        let first = u32::from(text.get(at).copied().unwrap_or_default());
        // The bits of the first byte, the number of bytes after it, and the values that the first
        // two may make without being overlong or too great.
        let (mut bits, mut left, allowed) = match first {
            ..0x80 => return (first, at + 1),
            0xC0..0xE0 => (first - 0xC0, 1, 0x80..0x800),
            0xE0..0xF0 => (first - 0xE0, 2, 0x20..0x400),
            _ => (first.wrapping_sub(0xF0), 3, 0x10..0x110),
        };
        let mut end = at + 1;
        while let Some(&byte @ 0x80..0xC0) = text.get(end) {
            bits = bits << 6 | u32::from(byte & 0x3F);
            let is_surrogate = first == 0xED && byte >= 0xA0;
            if end == at + 1 && (!allowed.contains(&bits) || is_surrogate) {
                break;
            }
            (end, left) = (end + 1, left - 1);
            if left == 0 {
                return (bits, end);
            }
        }
        (REPLACEMENT, end)
    }

    #[inline(always)]
    fn decode_with<R>(text: &[u8], at: usize, take: impl Fn(u32, usize) -> R) -> Option<R> {
        let bits = |byte: u8| u32::from(byte & 0x3F);
        let first = *text.get(at)?;
        if first < 0x80 {
            return Some(take(first.into(), at + 1));
        }
        match *text.get(at..)? {
            [0xC2..0xE0, last, ..] if last.continues() => {
                return Some(take(u32::from(first & 0x1F) << 6 | bits(last), at + 2));
            }
            [0xE0..0xF0, second, last, ..] if second.continues() & last.continues() => {
                let code_point = u32::from(first & 0xF) << 12 | bits(second) << 6 | bits(last);
                if code_point >= 0x800 && code_point >> 11 != 0xD800 >> 11 {
                    return Some(take(code_point, at + 3));
                }
            }
            _ => {}
        }
        let (code_point, end) = Self::decode_compactly(text, at);
        Some(take(code_point, end))
    }

    #[inline(always)]
    fn split_first(text: &[u8]) -> Option<(u32, &[u8])> {
        // Removing the marker leaves a continuation byte below 64.
        let bits = |byte: u8| u32::from(byte ^ 0x80);
        match *text {
            [ascii @ ..0x80, ref rest @ ..] => Some((ascii.into(), rest)),
            [first @ 0xC2..0xE0, last, ref rest @ ..] if bits(last) < 64 => {
                Some((u32::from(first & 0x1F) << 6 | bits(last), rest))
            }
            [first @ 0xE0..0xF0, second, last, ref rest @ ..] if bits(second) | bits(last) < 64 => {
                let code_point = u32::from(first & 0xF) << 12 | bits(second) << 6 | bits(last);
                (code_point >= 0x800).then_some((code_point, rest))
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn decode_near(text: &[u8], at: usize) -> Option<Near> {
        let first = usize::from(*text.get(at)?);
        let ([block, marker], last) = (*FIRST_BYTES.get(first)?, at + (first >> 7));
        let offset = text.get(last)? ^ marker;
        let near = Near { block: block.into(), offset: offset.into(), end: last + 1 };
        (near.block < 32 && near.offset < 64).then_some(near)
    }

    #[inline]
    fn continues(self) -> bool {
        (self as i8) < -0x40
    }

    #[inline]
    fn ascii(self) -> Option<u8> {
        self.is_ascii().then_some(self)
    }

    #[inline]
    fn first_byte(self) -> u8 {
        self
    }

    #[inline(always)]
    fn likely_start(text: &[u8], at: usize) -> usize {
        let step =
            |at: usize| at.wrapping_sub(text.get(at).is_some_and(|byte| byte.continues()).into());
        step(step(at))
    }

    #[inline]
    fn text(units: &[u8]) -> Text<'_> {
        Text::Utf8(units)
    }
}

impl Unit for u16 {
    #[inline(always)]
    fn decode_compactly(text: &[u16], at: usize) -> (u32, usize) {
        Self::decode(text, at).unwrap_or((0, at))
    }

    #[inline(always)]
    fn decode_with<R>(text: &[u16], at: usize, take: impl Fn(u32, usize) -> R) -> Option<R> {
        let first = *text.get(at)?;
        Some(match (first, text.get(at + 1)) {
            (0xD800..0xDC00, Some(&low)) if low.continues() => {
                take(0x1_0000 + (u32::from(first & 0x3FF) << 10 | u32::from(low & 0x3FF)), at + 2)
            }
            _ => take(first.into(), at + 1),
        })
    }

    #[inline(always)]
    fn split_first(text: &[u16]) -> Option<(u32, &[u16])> {
        text.split_first().map(|(&unit, rest)| (unit.into(), rest))
    }

    #[inline(always)]
    fn decode_near(text: &[u16], at: usize) -> Option<Near> {
        let unit = usize::from(*text.get(at)?);
        (unit < 0x800).then_some(Near { block: unit / 64, offset: unit % 64, end: at + 1 })
    }

    #[inline]
    fn continues(self) -> bool {
        self & 0xFC00 == 0xDC00
    }

    #[inline]
    fn ascii(self) -> Option<u8> {
        (self < 0x80).then_some(self as u8)
    }

    #[inline]
    fn first_byte(self) -> u8 {
        // Surrogates share 0xED with listed characters, and the generator allows for that.
        select(self < 0x80, self, select(self < 0x800, 0xC0 | self >> 6, 0xE0 | self >> 12)) as u8
    }

    #[inline(always)]
    fn likely_start(_: &[u16], at: usize) -> usize {
        at
    }

    #[inline]
    fn text(units: &[u16]) -> Text<'_> {
        Text::Utf16(units)
    }
}

/// Text in any form, so that the code that reads the stores is compiled once.
#[derive(Clone, Copy)]
pub(crate) enum Text<'a> {
    Utf8(&'a [u8]),
    Utf16(&'a [u16]),
    /// Offsets count characters.
    Chars(&'a dyn CharAt),
}

impl Text<'_> {
    /// The code point that starts at `at`, and where it ends.
    #[inline(never)]
    pub(crate) fn decode(&self, at: usize) -> Option<(u32, usize)> {
        match *self {
            Self::Utf8(text) => (at < text.len()).then(|| u8::decode_compactly(text, at)),
            Self::Utf16(text) => (at < text.len()).then(|| u16::decode_compactly(text, at)),
            Self::Chars(text) => text.char_at(at).map(|found| (found.into(), at + 1)),
        }
    }

    /// [`Self::decode`] in half the time, for twice the code.
    #[inline(never)]
    pub(crate) fn decode_quickly(&self, at: usize) -> Option<(u32, usize)> {
        match *self {
            Self::Utf8(text) => u8::decode(text, at),
            _ => self.decode(at),
        }
    }

    /// Where the code point that ends at `end` starts. A unit that begins a longer sequence never
    /// continues one, so the longest that ends there is the one.
    #[inline(never)]
    pub(crate) fn start_before(&self, end: usize) -> Option<usize> {
        (end.saturating_sub(4)..end).find(|&start| self.decode(start).is_some_and(|it| it.1 == end))
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::String;

    use super::Unit;

    #[test]
    fn both_decoders_replace_what_the_standard_library_does() {
        let edges = [0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC2];
        for first in 0..=u8::MAX {
            for rest in 0..8 * 8 * 8 {
                let bytes = [first, edges[rest % 8], edges[rest / 8 % 8], edges[rest / 64]];
                let (mut decoded, mut at) = (String::new(), 0);
                while let Some(found) = u8::decode(&bytes, at) {
                    assert_eq!(u8::decode_compactly(&bytes, at), found, "{bytes:X?}");
                    let near = u8::decode_near(&bytes, at);
                    let near = near.map(|it| ((64 * it.block + it.offset) as u32, it.end));
                    assert_eq!(near, (found.0 < 0x800).then_some(found), "{bytes:X?}");
                    decoded.extend(char::from_u32(found.0));
                    at = found.1;
                }
                assert_eq!(decoded, String::from_utf8_lossy(&bytes), "{bytes:X?}");
            }
        }
    }
}
