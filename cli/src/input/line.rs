//! A line that knows where it came from.

use precollate_source::{Diagnostic, Source, Span};

/// The remedy for bytes that are not UTF-8.
pub const CONVERT: &str =
    "if the file is in a legacy encoding, convert it: `iconv -f WINDOWS-1252 -t UTF-8`";

/// A line, or a record of a CSV.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    /// Without its ending.
    pub bytes: &'a [u8],
    /// With it.
    pub whole: &'a [u8],
    pub cells: Cells<'a>,
    pub file: &'a str,
    /// Counted from 1. A record has that of its first line.
    pub number: usize,
    /// Whether it is the first of its file.
    pub is_first: bool,
}

/// What the cells of a record hold, without their quotes. Only a CSV has any.
#[derive(Clone, Copy, Default)]
pub struct Cells<'a> {
    pub(super) contents: &'a [u8],
    /// Where each cell starts in `contents`, and then where the last one ends.
    pub(super) bounds: &'a [usize],
}

impl<'a> Cells<'a> {
    pub fn count(&self) -> usize {
        self.bounds.len().saturating_sub(1)
    }

    pub fn get(&self, index: usize) -> Option<&'a [u8]> {
        let &[start, end] = self.bounds.get(index..)?.first_chunk()?;
        Some(&self.contents[start..end])
    }
}

impl<'a> Line<'a> {
    /// A string that was given as an argument.
    pub fn argument(bytes: &'a [u8]) -> Self {
        Self { bytes, file: "argument", number: 1, ..Self::default() }
    }

    /// `part` of the line, which has to be UTF-8.
    pub fn text(&self, part: &'a [u8]) -> Result<&'a str, Diagnostic> {
        str::from_utf8(part).map_err(|error| {
            let problem = Diagnostic::error("invalid UTF-8").help(CONVERT);
            self.blame(&part[error.valid_up_to()..][..1], problem)
        })
    }

    /// Points a problem at `part`, which is a slice of the line or of one of its cells.
    pub fn blame(&self, part: &[u8], problem: Diagnostic) -> Diagnostic {
        problem.at(&self.span(part))
    }

    /// The place that [`blame`](Self::blame) would point at.
    pub fn span(&self, part: &[u8]) -> Span {
        let offset = part.as_ptr().addr().wrapping_sub(self.bytes.as_ptr().addr());
        // A cell is a copy, so its place has to be searched for.
        let offset = Some(offset).filter(|&offset| offset <= self.bytes.len());
        let offset = offset.or_else(|| memchr::memmem::find(self.bytes, part)).unwrap_or(0);
        let (before, rest) = self.bytes.split_at(offset);
        let [before, rest, part] = [before, rest, part].map(String::from_utf8_lossy);
        let source = Source::excerpt(self.file, self.number, format!("{before}{rest}"));
        source.span(before.len()..before.len() + part.len())
    }

    /// The strings on each side of the line's one tab. `form` shows the line that is expected.
    pub fn pair(&self, form: &str) -> Result<[&'a [u8]; 2], Diagnostic> {
        let mut fields = self.bytes.splitn(3, |&byte| byte == b'\t');
        if let (Some(first), Some(second), None) = (fields.next(), fields.next(), fields.next()) {
            return Ok([first, second]);
        }
        let problem = Diagnostic::error("expected two strings with one tab between them")
            .help(format!("write `{form}`; with `--hex` the strings may hold tabs"));
        Err(self.blame(self.bytes, problem))
    }
}

/// `terminator` is the last byte of an ending. A line feed may have a carriage return before it.
pub(super) fn without_ending(whole: &[u8], terminator: u8) -> &[u8] {
    let bytes = whole.strip_suffix(&[terminator]).unwrap_or(whole);
    bytes.strip_suffix(b"\r").filter(|_| terminator == b'\n').unwrap_or(bytes)
}
