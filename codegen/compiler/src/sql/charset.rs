//! The servers' character sets.

use precollate_runtime::layout::sql::{Code, Conversion, Encoding, Gb18030};
use precollate_runtime::{Collate, EncodeError, SqlView};
use precollate_source::{Diagnostic, Error};

use super::data::{self, Recording};
use super::gb18030;
use super::memo::Memo;
use crate::packed::SHIPPED;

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

/// How Unicode becomes a character set. One that no server knows has only ASCII.
pub(super) fn conversion(charset: &str) -> Conversion<'static> {
    static PACKED: Memo<String, Conversion> = Memo::new();
    static ASCII: [u8; 6] = Conversion::run(0, 0, 0x7F);
    let packed =
        |pairs: &dyn Fn() -> Vec<(u32, u32)>| PACKED.get(charset.to_owned(), || runs(&pairs()));
    match data::conversion(charset) {
        _ if charset == "binary" || unicode(charset).is_some() => Conversion(&[]),
        _ if charset == "gb18030" => packed(&|| gb18030::bmp_codes().collect()),
        Some(pairs) => packed(&|| pairs.to_vec()),
        None => Conversion(&ASCII),
    }
}

/// Packs code points and their codes, by rising code point.
fn runs(pairs: &[(u32, u32)]) -> Conversion<'static> {
    let runs = pairs.chunk_by(|a, b| (a.0 + 1, a.1 + 1) == *b).flat_map(|run| run.chunks(256));
    let bytes = runs.flat_map(|run| {
        let (point, code) = run[0];
        assert!(code < 1 << 24, "no character set has so many codes");
        let point = u16::try_from(point).expect("only GB 18030 goes beyond the BMP, by arithmetic");
        Conversion::run(point, code, (run.len() - 1) as u8)
    });
    Conversion(SHIPPED.list(bytes.collect()))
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
    let mut bytes = Vec::with_capacity(text.len());
    let encoded = collation.encode_to(text, &mut |piece| bytes.extend_from_slice(piece));
    encoded.map_err(|EncodeError { character, .. }| {
        let (shown, point) = (character.escape_debug(), u32::from(character));
        Diagnostic::error(format!(
            "cannot write `{shown}` (U+{point:04X}) in `{}`",
            collation.charset()
        ))
    })?;
    Ok(bytes)
}

/// The bytes of a code point, if the character set has it. The Unicode ones have the surrogates.
pub fn encode_code_point(collation: &SqlView, point: u32) -> Option<impl Iterator<Item = u8>> {
    collation.0.encode(point)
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
