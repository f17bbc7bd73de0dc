//! Reads lines from files or standard input, as people save them.
//!
//! A byte-order mark and line endings are no part of a line, and UTF-16 becomes UTF-8. Every other
//! byte is kept, well-formed or not.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use precollate_source::{Diagnostic, Form, Source};

use crate::outcome::{Result, report};

const CHUNK: usize = 1 << 20;
/// The remedy for bytes that are not UTF-8.
pub const CONVERT: &str =
    "if the file is in a legacy encoding, convert it: `iconv -f WINDOWS-1252 -t UTF-8`";

const NUL_OR_UTF16: &str = "use `sort -z`, or `tr '\\0' '\\n'`; if it is UTF-16, end its line";

/// What ends a line.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// LF or CRLF, or CR in a file that has no LF.
    Newline,
    Nul,
}

/// Whole lines of one file.
pub struct Batch {
    file: Arc<str>,
    /// The number of the first line.
    first: usize,
    bytes: Vec<u8>,
    separator: u8,
}

/// A line without its ending.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub bytes: &'a [u8],
    file: &'a str,
    number: usize,
}

impl Batch {
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let lines = self.bytes.split_inclusive(|&byte| byte == self.separator);
        lines.zip(self.first..).map(|(line, number)| {
            let bytes = line.strip_suffix(&[self.separator]).unwrap_or(line);
            let bytes =
                bytes.strip_suffix(b"\r").filter(|_| self.separator == b'\n').unwrap_or(bytes);
            Line { bytes, file: &self.file, number }
        })
    }
}

impl<'a> Line<'a> {
    /// A string that was given as an argument.
    pub fn argument(bytes: &'a [u8]) -> Self {
        Self { bytes, file: "argument", number: 1 }
    }

    /// Whether the line is the first of its file.
    pub fn is_first(&self) -> bool {
        self.number == 1
    }

    /// The line, which has to be UTF-8.
    pub fn text(&self) -> std::result::Result<&'a str, Diagnostic> {
        str::from_utf8(self.bytes).map_err(|error| {
            let problem = Diagnostic::error("invalid UTF-8").help(CONVERT);
            self.blame(&self.bytes[error.valid_up_to()..][..1], problem)
        })
    }

    /// Points a problem at `part`, which is a slice of the line.
    pub fn blame(&self, part: &[u8], problem: Diagnostic) -> Diagnostic {
        let offset = part.as_ptr().addr().wrapping_sub(self.bytes.as_ptr().addr());
        let (before, rest) = self.bytes.split_at(offset.min(self.bytes.len()));
        let mut text = "\n".repeat(self.number - 1) + &String::from_utf8_lossy(before);
        let start = text.len();
        text += &String::from_utf8_lossy(rest);
        let end = start + String::from_utf8_lossy(part).len();
        problem.at(&Source::new(self.file, text).span(start..end))
    }

    /// The strings on each side of the line's one tab. `form` shows the line that is expected.
    pub fn pair(&self, form: &str) -> std::result::Result<[&'a [u8]; 2], Diagnostic> {
        let mut fields = self.bytes.splitn(3, |&byte| byte == b'\t');
        if let (Some(first), Some(second), None) = (fields.next(), fields.next(), fields.next()) {
            return Ok([first, second]);
        }
        let problem = Diagnostic::error("expected two strings with one tab between them")
            .help(format!("write `{form}`; with `--hex` the strings may hold tabs"));
        Err(self.blame(self.bytes, problem))
    }
}

/// Hands over the lines of each file as they arrive, so that a command can answer a pipe line by
/// line. No file, or `-`, means standard input.
pub fn read(
    files: &[PathBuf],
    ending: Ending,
    mut take: impl FnMut(Batch) -> Result<()>,
) -> Result<()> {
    let standard_input = [PathBuf::from("-")];
    for path in if files.is_empty() { &standard_input } else { files } {
        if path == Path::new("-") {
            read_one(&mut io::stdin().lock(), "stdin", ending, &mut take)?;
        } else {
            let name = path.display().to_string();
            let mut file = File::open(path).map_err(|error| unreadable(&name, &error))?;
            read_one(&mut file, &name, ending, &mut take)?;
        }
    }
    Ok(())
}

pub fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{name}`: {error}"))
}

fn read_one(
    reader: &mut dyn Read,
    name: &str,
    ending: Ending,
    take: &mut dyn FnMut(Batch) -> Result<()>,
) -> Result<()> {
    let mut chunks = Chunks { reader, name, buffer: vec![0; CHUNK], has_ended: false };
    let mut separator = if ending == Ending::Nul { 0 } else { b'\n' };
    let mut pending = Vec::new();
    chunks.read_past(separator, &mut pending)?;

    let is_doubtful = ending == Ending::Newline && pending.contains(&0);
    if is_doubtful || Form::marked(&pending).is_some_and(|(form, _)| form != Form::Bytes) {
        while chunks.read_past(separator, &mut pending)? {}
    }
    let guess = || if is_doubtful { Form::guess_for_lines(&pending) } else { Form::Bytes };
    pending = match Form::marked(&pending).unwrap_or_else(|| (guess(), &pending)) {
        (Form::Bytes, rest) => rest.to_vec(),
        (form, rest) => form.decode(name, rest)?.into_bytes(),
    };
    if ending == Ending::Newline && !pending.contains(&b'\n') {
        separator = b'\r';
        if pending.ends_with(b"\0") {
            let message = format!("`{name}` has NULs and no line feed, but NUL ends no line");
            report(&Diagnostic::warning(message).help(NUL_OR_UTF16));
        }
    }

    let (file, mut first) = (Arc::<str>::from(name), 1);
    loop {
        let whole_lines =
            pending.iter().rposition(|&byte| byte == separator).map_or(0, |at| at + 1);
        let rest = if chunks.has_ended { Vec::new() } else { pending.split_off(whole_lines) };
        let bytes = std::mem::replace(&mut pending, rest);
        let count = bytes.iter().filter(|&&byte| byte == separator).count();
        take(Batch { file: Arc::clone(&file), first, bytes, separator })?;
        first += count;
        if chunks.has_ended {
            return Ok(());
        }
        chunks.read_past(separator, &mut pending)?;
    }
}

struct Chunks<'a> {
    reader: &'a mut dyn Read,
    name: &'a str,
    buffer: Vec<u8>,
    has_ended: bool,
}

impl Chunks<'_> {
    /// Appends to `bytes` until a separator has come, and says whether there may be more.
    fn read_past(&mut self, separator: u8, bytes: &mut Vec<u8>) -> Result<bool> {
        while !self.has_ended {
            let chunk = match self.reader.read(&mut self.buffer) {
                Ok(length) => &self.buffer[..length],
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(unreadable(self.name, &error).into()),
            };
            self.has_ended = chunk.is_empty();
            if bytes.try_reserve(chunk.len()).is_err() {
                return Err(unreadable(self.name, &io::ErrorKind::OutOfMemory.into()).into());
            }
            bytes.extend_from_slice(chunk);
            if chunk.contains(&separator) {
                break;
            }
        }
        Ok(!self.has_ended)
    }
}
