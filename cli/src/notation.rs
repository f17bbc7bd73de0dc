//! From a string as it is written in the input to the form that its collation takes.

use std::borrow::Cow;
use std::cell::Cell;

use precollate_codegen::tooling::AnyCollation;
use precollate_source::Diagnostic;

use crate::charset::Charset;
use crate::input::{CONVERT, Line};
use crate::order::Text;
use crate::outcome::report;

#[derive(clap::Args, Clone, Copy)]
pub struct Notation {
    /// Strings are hex code points: 0061 0301
    #[arg(long)]
    hex: bool,
    /// Strings are hex bytes in the SQL collation's character set: C4 E4
    #[arg(long, conflicts_with = "hex")]
    bytes: bool,
}

/// Reads the strings of one command, in its notation and for its collation.
pub struct Decoder<'c> {
    notation: Notation,
    takes: Takes<'c>,
    has_warned: Cell<bool>,
}

/// The strings that a collation, or a command, can be given.
enum Takes<'c> {
    /// Characters. Ill-formed UTF-8 becomes U+FFFD.
    Characters,
    /// The same, and the lone surrogates that Unicode's test files have.
    CodePoints,
    /// UTF-8 or any other bytes, as a glibc locale does.
    Bytes,
    /// The bytes of a SQL collation's character set.
    Charset(Box<Charset<'c>>),
}

impl Notation {
    pub fn decoder<'c>(self, collation: &AnyCollation<'c>) -> Result<Decoder<'c>, Diagnostic> {
        let takes = match collation {
            AnyCollation::Sql(sql) => Takes::Charset(Charset::of(sql).into()),
            AnyCollation::Unicode(_) if self.bytes => {
                let remedy =
                    "name one with `--mysql` or `--mariadb`, or give code points with `--hex`";
                return Err(Diagnostic::error("`--bytes` needs a SQL collation").help(remedy));
            }
            AnyCollation::Unicode(_) => Takes::CodePoints,
            AnyCollation::Glibc(_) => Takes::Bytes,
        };
        Ok(Decoder { notation: self, takes, has_warned: Cell::new(false) })
    }
}

impl Decoder<'_> {
    /// For a command that has no use for UTF-16.
    pub fn without_surrogates(self) -> Self {
        match self.takes {
            Takes::CodePoints => Self { takes: Takes::Characters, ..self },
            _ => self,
        }
    }

    pub fn whole<'a>(&self, line: &Line<'a>) -> Result<Text<'a>, Diagnostic> {
        self.part(line, line.bytes)
    }

    /// The string that `part`, a slice of `line`, writes.
    pub fn part<'a>(&self, line: &Line<'_>, part: &'a [u8]) -> Result<Text<'a>, Diagnostic> {
        if self.notation.bytes {
            return Ok(Text::Encoded(hex_bytes(line, part)?.into()));
        }
        if self.notation.hex {
            return self.hex(line, part);
        }
        match (&self.takes, str::from_utf8(part)) {
            (Takes::Charset(charset), Ok(text)) if charset.takes_as_is(text) => {
                Ok(Text::Encoded(part.into()))
            }
            (Takes::Charset(charset), Ok(text)) => {
                let placed = |(at, c): (usize, char)| (c.into(), &part[at..at + c.len_utf8()]);
                encode(charset, line, text.char_indices().map(placed))
            }
            (_, Ok(text)) => Ok(Text::Unicode(text.into())),
            (_, Err(error)) => self.ill_formed(line, part, &part[error.valid_up_to()..][..1]),
        }
    }

    fn hex(&self, line: &Line<'_>, part: &[u8]) -> Result<Text<'static>, Diagnostic> {
        let code_points = hex_code_points(line, part)?;
        if let Takes::Charset(charset) = &self.takes {
            return encode(charset, line, code_points);
        }
        let text = unicode(code_points.iter().map(|&(code_point, _)| code_point));
        let message = match (&text, &self.takes) {
            (Text::Utf16(_), Takes::Bytes) => "a glibc locale takes no surrogates",
            (Text::Utf16(_), Takes::Characters) => "this command takes no surrogates",
            _ => return Ok(text),
        };
        let remedy = "write the code point itself, as in `1F600`";
        Err(line.blame(part, Diagnostic::error(message).help(remedy)))
    }

    fn ill_formed<'a>(
        &self,
        line: &Line<'_>,
        part: &'a [u8],
        bad: &[u8],
    ) -> Result<Text<'a>, Diagnostic> {
        let message = format!("invalid UTF-8: `{:02X}`", bad[0]);
        let text = match &self.takes {
            Takes::Bytes => Text::Encoded(Cow::Borrowed(part)),
            Takes::Characters | Takes::CodePoints => Text::Unicode(String::from_utf8_lossy(part)),
            Takes::Charset(charset) if charset.is_utf8() => Text::Encoded(Cow::Borrowed(part)),
            Takes::Charset(_) => {
                return Err(line.blame(bad, Diagnostic::error(message).help(CONVERT)));
            }
        };
        if !self.has_warned.replace(true) {
            let message = format!("{message}; such bytes do not sort as letters");
            report(&line.blame(bad, Diagnostic::warning(message).help(CONVERT)));
        }
        Ok(text)
    }
}

fn unicode(code_points: impl Iterator<Item = u32> + Clone) -> Text<'static> {
    if let Some(text) = code_points.clone().map(char::from_u32).collect::<Option<String>>() {
        return Text::Unicode(text.into());
    }
    let mut units = Vec::new();
    for code_point in code_points {
        match char::from_u32(code_point) {
            Some(c) => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
            None => units.push(code_point as u16),
        }
    }
    Text::with_surrogates(units)
}

/// Each code point comes with the slice of the line that wrote it.
fn encode<'w>(
    charset: &Charset,
    line: &Line<'_>,
    code_points: impl IntoIterator<Item = (u32, &'w [u8])>,
) -> Result<Text<'static>, Diagnostic> {
    let mut bytes = Vec::new();
    for (code_point, written) in code_points {
        charset.encode(code_point, &mut bytes).map_err(|problem| line.blame(written, problem))?;
    }
    Ok(Text::Encoded(bytes.into()))
}

/// The words before any `;` or `#`, which start the comments of Unicode's test files.
fn words(part: &[u8]) -> impl Iterator<Item = &[u8]> {
    let data = part.split(|byte| matches!(byte, b';' | b'#')).next().unwrap_or_default();
    data.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

fn number(digits: &[u8]) -> Option<u32> {
    let push =
        |value: u32, &digit| value.checked_mul(16)?.checked_add(char::from(digit).to_digit(16)?);
    digits.iter().try_fold(0, push).filter(|_| !digits.is_empty())
}

fn hex_code_points<'a>(
    line: &Line<'_>,
    part: &'a [u8],
) -> Result<Vec<(u32, &'a [u8])>, Diagnostic> {
    let read = |word: &'a [u8]| {
        let value = number(word.strip_prefix(b"U+").unwrap_or(word));
        let value = value.filter(|&value| value <= char::MAX.into()).map(|value| (value, word));
        value.ok_or_else(|| invalid(line, word, "a hex code point", "0061 0301"))
    };
    words(part).map(read).collect()
}

fn hex_bytes(line: &Line<'_>, part: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let pairs = words(part).flat_map(|word| word.chunks(2).map(move |pair| (word, pair)));
    let read = |(word, pair): (_, &[u8])| {
        let value = number(pair).filter(|_| pair.len() == 2).map(|value| value as u8);
        value.ok_or_else(|| invalid(line, word, "a run of hex bytes", "C3 A4"))
    };
    pairs.map(read).collect()
}

fn invalid(line: &Line<'_>, word: &[u8], what: &str, example: &str) -> Diagnostic {
    let problem = Diagnostic::error(format!("`{}` is not {what}", String::from_utf8_lossy(word)));
    line.blame(word, problem.help(format!("write a string as in `{example}`")))
}
