//! Turns the bytes of a file into text, by what the file itself says about its encoding.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Diagnostic, Source};

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// How the Unicode text of a file is laid out in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// UTF-8, or any other encoding that keeps ASCII as it is.
    Bytes,
    /// UTF-16, little-endian.
    Utf16Le,
    /// UTF-16, big-endian.
    Utf16Be,
    /// UTF-32, which is recognised only so that it is not mistaken for UTF-16.
    Utf32,
}

impl Form {
    /// The form that a leading byte-order mark names, and the bytes after the mark.
    pub fn marked(bytes: &[u8]) -> Option<(Self, &[u8])> {
        match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => Some((Self::Bytes, rest)),
            [0xFF, 0xFE, 0, 0, rest @ ..] | [0, 0, 0xFE, 0xFF, rest @ ..] => {
                Some((Self::Utf32, rest))
            }
            [0xFF, 0xFE, rest @ ..] => Some((Self::Utf16Le, rest)),
            [0xFE, 0xFF, rest @ ..] => Some((Self::Utf16Be, rest)),
            _ => None,
        }
    }

    /// The form of text that has no byte-order mark.
    ///
    /// UTF-16 shows in the zero byte beside each ASCII character. A stray NUL in other text does
    /// not pass for it, because the line feeds of such text have no zero beside them. Where
    /// the bytes also read as UTF-8 with NULs between or after its strings, half the text must be
    /// ASCII.
    pub fn guess(bytes: &[u8]) -> Self {
        let sample = &bytes[..bytes.len().min(8192)];
        if !bytes.len().is_multiple_of(2) || !sample.contains(&0) {
            return Self::Bytes;
        }
        let all_units = |test: fn(&[u8]) -> bool| sample.chunks(4).all(test);
        if all_units(|unit| matches!(unit, [_, _, ..=3, 0]))
            || all_units(|unit| matches!(unit, [0, ..=3, _, _]))
        {
            return Self::Utf32;
        }
        let count = |zero: usize, wanted: fn(u8) -> bool| {
            sample.chunks_exact(2).filter(|unit| unit[zero] == 0 && wanted(unit[1 - zero])).count()
        };
        let ascii = |zero| count(zero, |byte| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~'));
        let (form, zero) =
            if ascii(1) >= ascii(0) { (Self::Utf16Le, 1) } else { (Self::Utf16Be, 0) };
        let line_feeds = sample.iter().filter(|&&byte| byte == b'\n').count();
        let lines_agree = match count(zero, |byte| byte == b'\n') {
            0 => line_feeds == 0 && ascii(zero) * 16 >= sample.len(),
            // U+4E0A and all of Gurmukhi hold the byte of a line feed too.
            paired => paired * 16 > line_feeds,
        };
        let last_line_agrees = !bytes.ends_with(b"\n") || bytes.ends_with(b"\0\n") && zero == 0;
        let is_likely = ascii(zero) * 4 >= sample.len() || !reads_as_utf8(sample);
        if lines_agree && last_line_agrees && is_likely { form } else { Self::Bytes }
    }

    /// [`guess`](Self::guess) for lines to be sorted or searched. Those may be strings that each end
    /// in NUL, and `b\0a\0` is also `ba` in UTF-16. Only a line ending tells the two apart.
    pub fn guess_for_lines(bytes: &[u8]) -> Self {
        let has_line_end = bytes.iter().any(|byte| matches!(byte, b'\n' | b'\r'));
        if has_line_end || !reads_as_utf8(bytes) { Self::guess(bytes) } else { Self::Bytes }
    }

    /// Decodes `bytes`, which hold no byte-order mark, and changes nothing else. `name` stands
    /// for them in the error.
    pub fn decode(self, name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
        match self {
            Self::Bytes => decode_as(UTF_8, name, bytes),
            Self::Utf16Le => decode_as(UTF_16LE, name, bytes),
            Self::Utf16Be => decode_as(UTF_16BE, name, bytes),
            Self::Utf32 => Err(Diagnostic::error(format!("`{name}` is UTF-32")).help(SAVE_AS_UTF8)),
        }
    }
}

/// Whether the start of a file is UTF-8 with no control characters but NUL and white space.
fn reads_as_utf8(sample: &[u8]) -> bool {
    let is_text = |byte: &u8| !byte.is_ascii_control() || b"\0\t\n\r".contains(byte);
    str::from_utf8(sample).err().is_none_or(|error| error.error_len().is_none())
        && sample.iter().all(is_text)
}

/// The text of a file, with a line feed for each line ending.
pub(crate) fn decode(name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    if let Some((what, remedy)) = binary_format(bytes) {
        return Err(Diagnostic::error(format!("`{name}` is {what}, not text")).help(remedy));
    }
    let text = match Form::marked(bytes) {
        Some((form, rest)) => form.decode(name, rest)?,
        None => match (Form::guess(bytes), declared_label(bytes)) {
            (Form::Bytes, Some(label)) => decode_declared(&label, name, bytes)?,
            (form, _) => form.decode(name, bytes)?,
        },
    };
    Ok(with_line_feeds(text))
}

/// What a file is and what to do with it, if its first bytes mark it as no text at all.
fn binary_format(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    Some(match bytes {
        [b'P', b'K', 3, 4, ..] => {
            ("a zip archive or an office document", "unpack it, or save its text as UTF-8")
        }
        [0x1F, 0x8B, ..] => ("compressed", "unpack it with `gunzip`"),
        [b'%', b'P', b'D', b'F', b'-', ..] => ("a PDF", "copy its text to a file"),
        [_, _, 0xDA, 0x27, 0, 20, ..] | [_, _, 0xDA, 0x27, 20, 0, ..] => (
            "ICU's compiled data",
            "name the locale, or use the CLDR XML file that it was made from",
        ),
        _ => return None,
    })
}

fn with_line_feeds(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// The value of `encoding` in a leading XML declaration.
fn declared_label(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    // `<?xml-stylesheet ...?>` is an instruction like any other, and may name its own file's encoding.
    rest.first().filter(|next| next.is_ascii_whitespace())?;
    let declaration = rest.split(|&byte| byte == b'>').next()?;
    let key = declaration.windows(8).position(|window| window == b"encoding")?;
    let value = declaration[key + 8..].split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    Some(String::from_utf8_lossy(value))
}

fn decode_declared(label: &str, name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    let refuse = |message: String, remedy: &str| {
        let source = Source::new(name, String::from_utf8_lossy(bytes).into_owned());
        let start = source.text().find(label).unwrap_or_default();
        Diagnostic::error(message).at(&source.span(start..start + label.len())).help(remedy)
    };
    let Some(encoding) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        let remedy = "save the file as UTF-8 and declare `encoding=\"UTF-8\"`";
        return Err(refuse(format!("unknown encoding `{label}`"), remedy));
    };
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    let encoding = encoding.output_encoding();
    // Text in a legacy encoding is all but never well-formed UTF-8: an editor saved this file anew.
    if encoding != UTF_8 && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() {
        let message = format!("the file declares `{label}`, but its bytes are UTF-8");
        let remedy = "declare `encoding=\"UTF-8\"`; if the declaration is right, convert the \
                      file to UTF-8 first";
        return Err(refuse(message, remedy));
    }
    decode_as(encoding, name, bytes)
}

fn decode_as(encoding: &'static Encoding, name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    // The standard library is optimised even in a build script.
    if let (true, Ok(text)) = (encoding == UTF_8, str::from_utf8(bytes)) {
        return Ok(text.to_owned());
    }
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(capacity.unwrap_or_default());
    let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let DecoderResult::Malformed(length, after) = result else { return Ok(text) };

    let start = read.saturating_sub(usize::from(length + after));
    let bad = bytes[start..].iter().take(length.into()).map(|byte| format!("{byte:02X}"));
    let bad = bad.collect::<Vec<_>>().join(" ");
    let place = with_line_feeds(text);
    let context = &bytes[start..bytes.len().min(start + 80)];
    let shown = format!("{place}{}", encoding.decode_without_bom_handling(context).0);
    let span = Source::new(name, shown).span(place.len()..place.len() + '\u{FFFD}'.len_utf8());
    let remedy = if encoding == UTF_8 {
        "the file seems to be in a legacy encoding: save it as UTF-8, or, if it is XML, name the \
         encoding, as in `<?xml version=\"1.0\" encoding=\"windows-1252\"?>`"
    } else {
        SAVE_AS_UTF8
    };
    Err(Diagnostic::error(format!("invalid {}: `{bad}`", encoding.name())).at(&span).help(remedy))
}
