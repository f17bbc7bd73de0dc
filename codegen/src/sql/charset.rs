//! The servers' character sets.

use precollate_runtime::SqlView;
use precollate_runtime::layout::sql::{Code, Encoding, Gb18030};
use precollate_source::{Diagnostic, Error};

use super::data::{self, Recording};
use super::gb18030;

/// The encoding of a Unicode character set.
pub(super) fn unicode(charset: &str) -> Option<Encoding<'static>> {
    Some(match charset {
        "utf8mb4" => Encoding::Utf8,
        "utf8mb3" => Encoding::Utf8Bmp,
        "ucs2" => Encoding::Ucs2,
        "utf16" => Encoding::Utf16,
        "utf16le" => Encoding::Utf16Le,
        "utf32" => Encoding::Utf32,
        _ => return None,
    })
}

/// The encoding of any character set. One that no server knows has one byte to a character.
pub(super) fn encoding(charset: &str) -> Encoding<'static> {
    let legacy = || match data::bytes(Recording::ByteClasses, charset) {
        Some(classes) => Encoding::DoubleByte(classes),
        None if charset == "gb18030" => Encoding::Gb18030,
        None if matches!(charset, "ujis" | "eucjpms") => Encoding::EucJp,
        None => Encoding::Byte,
    };
    unicode(charset).unwrap_or_else(legacy)
}

/// Whether the collation's character set numbers its characters as Unicode does.
pub fn is_unicode(collation: &SqlView) -> bool {
    collation.0.encoding.is_unicode()
}

/// The codes of the characters of a text: code points, or a legacy character set's own numbers. A
/// byte that is no part of a character gives `Err`.
pub fn codes(collation: &SqlView, text: &[u8]) -> Vec<Result<u32, u8>> {
    collation.0.encoding.codes(text).map(|code| code.stray_byte().map_or(Ok(code.0), Err)).collect()
}

/// Converts text to the collation's character set, as the server does.
///
/// # Errors
///
/// If the character set lacks a character, where a server would write `?`.
pub fn encode(collation: &SqlView, text: &str) -> Result<Vec<u8>, Error> {
    let charset = collation.charset();
    if collation.0.encoding == Encoding::Utf8 || charset == "binary" {
        return Ok(text.into());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        let point = u32::from(character);
        bytes.extend(encode_code_point(collation, point).ok_or_else(|| {
            let shown = character.escape_debug();
            Diagnostic::error(format!("cannot write `{shown}` (U+{point:04X}) in `{charset}`"))
        })?);
    }
    Ok(bytes)
}

/// The bytes of a code point, if the character set has it. The Unicode ones have the surrogates.
pub fn encode_code_point(collation: &SqlView, point: u32) -> Option<impl Iterator<Item = u8>> {
    let (encoding, code) = match collation.0.encoding {
        _ if collation.charset() == "binary" => (Encoding::Utf8, char::from_u32(point)?.into()),
        encoding if encoding.is_bmp() && point > 0xFFFF => return None,
        encoding if encoding.is_unicode() => (encoding, point),
        Encoding::Gb18030 => (Encoding::Gb18030, gb18030::from_unicode(point)?.0),
        encoding => match data::conversion(collation.charset()) {
            Some(table) => (encoding, table[table.binary_search_by_key(&point, |it| it.0).ok()?].1),
            None => (encoding, (point < 0x80).then_some(point)?),
        },
    };
    Some(encoding.encode(Code(code)))
}

/// The character that a code of the collation's character set stands for, if any.
pub fn character(collation: &SqlView, code: u32) -> Option<char> {
    char::from_u32(match collation.0.encoding {
        encoding if encoding.is_unicode() => code,
        Encoding::Gb18030 => Gb18030::to_unicode(Code(code), gb18030::to_unicode()).0,
        _ => match data::conversion(collation.charset()) {
            Some(table) => table.iter().find(|entry| entry.1 == code)?.0,
            None => (code < 0x80).then_some(code)?,
        },
    })
}
