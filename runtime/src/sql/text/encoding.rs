//! Reads and writes the characters of the servers' character sets.

use super::code::{Code, Decode};
use super::gb18030::Gb18030;
use super::utf8::Utf8;
use crate::text::Unit;

/// EUC-JP's three-byte characters, which start with `8F`, decode to this plus their other bytes.
const EUC_THIRD_SET: u32 = 0x1_0000;

/// How bytes form characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding<'a> {
    /// Every byte is a character.
    Byte,
    /// One or two bytes, by a table that has the [`ByteClass`]es of each of the 256 bytes.
    DoubleByte(&'a [u8]),
    /// EUC-JP.
    EucJp,
    /// EUC-JP as MySQL reads it, which accepts the unassigned `8E A0` and takes it for two characters.
    MySqlEucJp,
    /// GB 18030.
    Gb18030,
    /// UTF-8 of the BMP. As in the servers, surrogates are characters.
    Utf8Bmp,
    /// UTF-8. As in the servers, surrogates are characters.
    Utf8,
    /// Big-endian 16-bit units, each a character.
    Ucs2,
    /// Big-endian UTF-16. A lone surrogate is a character.
    Utf16,
    /// Little-endian UTF-16. A lone surrogate is a character.
    Utf16Le,
    /// Big-endian UTF-32.
    Utf32,
}

/// What a byte can be in [`Encoding::DoubleByte`]. Each is one bit of the byte's entry.
#[derive(Clone, Copy, Debug)]
pub enum ByteClass {
    /// A character on its own.
    Single = 1,
    /// The start of a pair.
    Lead = 2,
    /// The end of a pair.
    Trail = 4,
}

impl Decode for Encoding<'_> {
    #[inline]
    fn decode(self, text: &[u8]) -> Option<(Code, &[u8])> {
        let (&first, rest) = text.split_first()?;
        let character = match self {
            Self::Utf8 => return Utf8 { has_supplementary: true }.decode(text),
            Self::Utf8Bmp => return Utf8 { has_supplementary: false }.decode(text),
            Self::Byte => Some((Code::of_byte(first), rest)),
            Self::DoubleByte(classes) => double_byte(classes, text),
            Self::MySqlEucJp if matches!(text, [0x8E] | [0x8E, 0xA0, ..] | [0xA0, ..]) => {
                Some((Code::of_byte(first), rest))
            }
            Self::EucJp | Self::MySqlEucJp => euc_jp(text),
            Self::Gb18030 => Gb18030::decode(text),
            Self::Ucs2 => unit(text, u16::from_be_bytes),
            Self::Utf16 => utf16(text, u16::from_be_bytes),
            Self::Utf16Le => utf16(text, u16::from_le_bytes),
            Self::Utf32 => text.split_first_chunk().map(|(unit, rest)| {
                let code = u32::from_be_bytes(*unit);
                (if code <= char::MAX as u32 { Code(code) } else { Code::stray(0xFF) }, rest)
            }),
        };
        character.or(Some((Code::stray(first), rest)))
    }
}

impl Encoding<'_> {
    /// The characters and stray bytes of `text`.
    pub fn codes(self, text: &[u8]) -> impl Iterator<Item = Code> + Clone {
        self.decode_all(text)
    }

    /// The bytes of a character, which the character set must have.
    pub fn encode(self, code: Code) -> impl Iterator<Item = u8> + Clone {
        let (bytes, len) = self.packed_bytes(code);
        (0..len).rev().map(move |index| (bytes >> (8 * index)) as u8)
    }

    /// The bytes of a character with the last one lowest, and their number.
    fn packed_bytes(self, character @ Code(code): Code) -> (u32, u32) {
        let tail = |shift: u32| 0x80 | (code >> shift & 0x3F);
        let units = || match code.checked_sub(0x1_0000) {
            Some(offset) => ((0xD800 + (offset >> 10)) << 16 | 0xDC00 | (offset & 0x3FF), 4),
            None => (code, 2),
        };
        match (self, code) {
            (Self::Utf8 | Self::Utf8Bmp, ..0x80) => (code, 1),
            (Self::Utf8 | Self::Utf8Bmp, ..0x800) => ((0xC0 | code >> 6) << 8 | tail(0), 2),
            (Self::Utf8 | Self::Utf8Bmp, ..0x1_0000) => {
                ((0xE0 | code >> 12) << 16 | tail(6) << 8 | tail(0), 3)
            }
            (Self::Utf8 | Self::Utf8Bmp, _) => {
                ((0xF0 | code >> 18) << 24 | tail(12) << 16 | tail(6) << 8 | tail(0), 4)
            }
            (Self::Ucs2 | Self::Utf16, _) => units(),
            (Self::Utf16Le, _) => {
                let (bytes, len) = units();
                ((bytes & 0x00FF_00FF) << 8 | (bytes >> 8 & 0x00FF_00FF), len)
            }
            (Self::Utf32, _) => (code, 4),
            (_, ..0x100) => (code, 1),
            (_, ..0x1_0000) => (code, 2),
            // No character of these sets starts with FF, so a stray byte weighs more than all.
            _ if character.stray_byte().is_some() => (0xFF00 | (code & 0xFF), 2),
            (Self::Gb18030, _) => (Gb18030::long_bytes(character), 4),
            _ => (0x8F_0000 | (code & 0xFFFF), 3),
        }
    }

    /// A place at or before `at` where a character starts in both texts, which are equal up to `at`.
    #[inline]
    pub(in crate::sql) fn boundary(self, a: &[u8], b: &[u8], at: usize) -> usize {
        let after_unit = |high_byte: usize| {
            let at = at & !1;
            let previous = at.checked_sub(2).and_then(|previous| a.get(previous + high_byte));
            if previous.is_some_and(|byte| byte & 0xFC == 0xD8) { at - 2 } else { at }
        };
        // The East Asian sets cannot be read backwards, but some bytes always end a character.
        let after_last =
            |ends: fn(&u8) -> bool| a.iter().take(at).rposition(ends).map_or(0, |end| end + 1);
        match self {
            Self::Utf8 | Self::Utf8Bmp => u8::shared_start(a, b, at),
            Self::Byte => at,
            Self::DoubleByte(_) | Self::EucJp | Self::MySqlEucJp => after_last(u8::is_ascii),
            Self::Gb18030 => after_last(|byte| byte.is_ascii() && !byte.is_ascii_digit()),
            Self::Ucs2 => at & !1,
            Self::Utf16 => after_unit(0),
            Self::Utf16Le => after_unit(1),
            Self::Utf32 => at & !3,
        }
    }

    /// Whether codes are code points.
    pub const fn is_unicode(self) -> bool {
        !matches!(
            self,
            Self::Byte | Self::DoubleByte(_) | Self::EucJp | Self::MySqlEucJp | Self::Gb18030
        )
    }

    /// Whether the character set stops at U+FFFF.
    pub const fn is_bmp(self) -> bool {
        matches!(self, Self::Utf8Bmp | Self::Ucs2)
    }

    /// Whether this is either kind of UTF-8.
    pub const fn is_utf8(self) -> bool {
        matches!(self, Self::Utf8 | Self::Utf8Bmp)
    }
}

fn double_byte<'a>(classes: &[u8], text: &'a [u8]) -> Option<(Code, &'a [u8])> {
    let is = |byte: &u8, class: ByteClass| {
        classes.get(usize::from(*byte)).is_some_and(|set| set & class as u8 != 0)
    };
    match text {
        [byte, rest @ ..] if is(byte, ByteClass::Single) => Some((Code::of_byte(*byte), rest)),
        [lead, trail, ..] if is(lead, ByteClass::Lead) && is(trail, ByteClass::Trail) => {
            unit(text, u16::from_be_bytes)
        }
        _ => None,
    }
}

fn euc_jp(text: &[u8]) -> Option<(Code, &[u8])> {
    match text {
        [byte @ ..0x80, rest @ ..] => Some((Code::of_byte(*byte), rest)),
        [0xA1..=0xFE, 0xA1..=0xFE, ..] | [0x8E, 0xA1..=0xDF, ..] => unit(text, u16::from_be_bytes),
        [0x8F, high @ 0xA1..=0xFE, low @ 0xA1..=0xFE, rest @ ..] => {
            Some((Code(EUC_THIRD_SET + u32::from(u16::from_be_bytes([*high, *low]))), rest))
        }
        _ => None,
    }
}

fn unit(text: &[u8], read: fn([u8; 2]) -> u16) -> Option<(Code, &[u8])> {
    text.split_first_chunk().map(|(unit, rest)| (Code(read(*unit).into()), rest))
}

#[inline]
fn utf16(text: &[u8], read: fn([u8; 2]) -> u16) -> Option<(Code, &[u8])> {
    let (Code(high), rest) = unit(text, read)?;
    if high & 0xFC00 == 0xD800
        && let Some((Code(low @ 0xDC00..=0xDFFF), rest)) = unit(rest, read)
    {
        return Some((Code(0x1_0000 + ((high & 0x3FF) << 10 | (low & 0x3FF))), rest));
    }
    Some((Code(high), rest))
}
