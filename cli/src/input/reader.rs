//! Reads one file, a batch at a time.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;

use memchr::{memchr, memchr_iter, memrchr};
use precollate_source::{Diagnostic, Form};

use super::batch::{Batch, Saved};
use super::csv::{self, Records};
use super::line::{Line, without_ending};
use crate::outcome::report;

const CHUNK: usize = 1 << 20;
const NUL_OR_UTF16: &str = "use `sort -z`, or `tr '\\0' '\\n'`; if it is UTF-16, end its line";

type Result<T> = std::result::Result<T, Diagnostic>;

/// How the bytes of a file divide into lines.
#[derive(Clone, Copy, Default)]
pub struct Format {
    /// Otherwise LF or CRLF ends a line, or CR in a file that has no LF.
    pub ends_with_nul: bool,
    /// Whether each line is a record of a CSV, which may hold line breaks in quotes.
    pub is_csv: bool,
    /// The byte between the cells of a CSV, if the file itself is not to tell.
    pub separator: Option<u8>,
}

pub struct Reader {
    stream: Stream,
    file: Rc<Saved>,
    /// The number of the line that the pending bytes start on.
    number: usize,
    has_given_a_line: bool,
    /// Whether the last record of a CSV, if it has no ending, needs CRLF to be like the others.
    has_crlf: bool,
    /// How many pending bytes it takes for another batch to be worth cutting.
    wanted: usize,
}

impl Reader {
    pub fn open(path: &Path, format: Format) -> Result<Self> {
        let mut stream = Stream::open(path)?;
        let mut file = stream.recognize(format.ends_with_nul)?;
        let mut number = 1;
        if format.is_csv {
            let declared = stream.take_declaration(&mut file);
            number += usize::from(declared.is_some());
            file.separator = Some(match format.separator.or(declared) {
                Some(separator) => separator,
                None => stream.guess_separator(file.terminator)?,
            });
        }
        let has_crlf = file.preamble.ends_with(b"\r\n");
        let file = Rc::new(file);
        Ok(Self { stream, file, number, has_given_a_line: false, has_crlf, wanted: 0 })
    }

    /// Each file gives at least one, which may have no lines.
    pub fn next_batch(&mut self) -> Result<Option<Batch>> {
        let (stream, terminator) = (&mut self.stream, self.file.terminator);
        if stream.has_ended && stream.pending.is_empty() && self.wanted > 0 {
            return Ok(None);
        }
        while stream.pending.len() < self.wanted && stream.read_past(terminator)? {}
        let whole_lines = memrchr(terminator, &stream.pending).map_or(0, |at| at + 1);
        let records = self.file.separator.map(|it| self.records(whole_lines, it)).transpose()?;

        let pending = &mut self.stream.pending;
        let rest = pending.split_off(match &records {
            Some(records) => records.length,
            None if self.stream.has_ended => pending.len(),
            None => whole_lines,
        });
        let bytes = std::mem::replace(pending, rest);
        // A cell that never ends would otherwise be parsed again for each chunk.
        self.wanted = pending.len() * if bytes.is_empty() { 2 } else { 1 } + 1;
        let (file, first) = (Rc::clone(&self.file), self.number);
        self.number += memchr_iter(terminator, &bytes).count();
        let batch = Batch { file, first, is_first: !self.has_given_a_line, bytes, records };
        self.has_given_a_line |= batch.lines().next().is_some();
        Ok(Some(batch))
    }

    /// The records in the first `length` of the pending bytes, or at the end of the file in all.
    fn records(&mut self, mut length: usize, separator: u8) -> Result<Records> {
        let (pending, terminator) = (&mut self.stream.pending, self.file.terminator);
        if length > 0 {
            self.has_crlf = pending[..length].ends_with(b"\r\n");
        }
        if self.stream.has_ended && length < pending.len() {
            pending.extend((self.has_crlf && !pending.ends_with(b"\r")).then_some(b'\r'));
            pending.push(terminator);
            length = pending.len();
        }
        let bytes = &pending[..length];
        let records = Records::parse(bytes, separator, terminator, self.stream.has_ended);
        let Some(quote) = records.stray_quote else { return Ok(records) };

        let start = memrchr(terminator, &bytes[..quote]).map_or(0, |at| at + 1);
        let end = memchr(terminator, &bytes[quote..]).map_or(length, |at| quote + at);
        let number = self.number + memchr_iter(terminator, &bytes[..start]).count();
        let line =
            Line { bytes: &bytes[start..end], file: &self.file.name, number, ..Line::default() };
        let problem =
            Diagnostic::error("this quote is not closed at the end of its cell").help(format!(
                "put the whole cell in quotes, with no space outside them, and write each quote in it \
                 twice; or, if `{}` is not what is between the cells, give that to `-t`",
                separator.escape_ascii()
            ));
        Err(line.blame(&bytes[quote..=quote], problem))
    }
}

pub fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{name}`: {error}"))
}

struct Stream {
    source: Box<dyn Read>,
    name: String,
    buffer: Vec<u8>,
    /// What has been read, and is in no batch yet.
    pending: Vec<u8>,
    has_ended: bool,
}

impl Stream {
    fn open(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        let (source, name): (Box<dyn Read>, _) = match name.as_str() {
            "-" => (Box::new(io::stdin()), "stdin".to_owned()),
            _ => (Box::new(File::open(path).map_err(|error| unreadable(&name, &error))?), name),
        };
        Ok(Self { source, name, buffer: vec![0; CHUNK], pending: Vec::new(), has_ended: false })
    }

    /// Reads enough to tell how the file was saved, and leaves the pending bytes in UTF-8.
    fn recognize(&mut self, ends_with_nul: bool) -> Result<Saved> {
        let mut terminator = if ends_with_nul { 0 } else { b'\n' };
        self.read_past(terminator)?;
        let is_doubtful = !ends_with_nul && self.pending.contains(&0);
        if is_doubtful || Form::marked(&self.pending).is_some_and(|(form, _)| form != Form::Bytes) {
            while self.read_past(terminator)? {}
        }
        let marked = Form::marked(&self.pending);
        let preamble = if marked.is_some() { "\u{FEFF}".into() } else { Vec::new() };
        let guess = || if is_doubtful { Form::guess_for_lines(&self.pending) } else { Form::Bytes };
        let (form, rest) = marked.unwrap_or_else(|| (guess(), &self.pending));
        self.pending = match form {
            Form::Bytes => rest.to_vec(),
            form => form.decode(&self.name, rest)?.into_bytes(),
        };
        if !ends_with_nul && !self.pending.contains(&b'\n') {
            if self.pending.contains(&b'\r') {
                terminator = b'\r';
            }
            if self.pending.ends_with(b"\0") {
                let message =
                    format!("`{}` has NULs and no line feed, but NUL ends no line", self.name);
                report(&Diagnostic::warning(message).help(NUL_OR_UTF16));
            }
        }
        Ok(Saved { name: self.name.clone(), form, preamble, terminator, separator: None })
    }

    /// Moves Excel's `sep=` line, if there is one, to the file's preamble.
    fn take_declaration(&mut self, file: &mut Saved) -> Option<u8> {
        let line = &self.pending[..=memchr(file.terminator, &self.pending)?];
        let separator = csv::declared_separator(without_ending(line, file.terminator))?;
        file.preamble.extend(self.pending.drain(..line.len()));
        Some(separator)
    }

    fn guess_separator(&mut self, terminator: u8) -> Result<u8> {
        let end = |bytes: &[u8]| memchr_iter(terminator, bytes).nth(csv::SAMPLE);
        while end(&self.pending).is_none() && self.read_past(terminator)? {}
        let lines = &self.pending[..end(&self.pending).unwrap_or(self.pending.len())];
        csv::guess_separator(&[lines, &[terminator]].concat(), terminator).map_err(|both| {
            let [a, b] = both.map(u8::escape_ascii);
            Diagnostic::error(format!(
                "either `{a}` or `{b}` may divide the cells of `{}`",
                self.name
            ))
            .help(format!("say which, as in `-t '{b}'`"))
        })
    }

    /// Reads until a `terminator` has come, and says whether there may be more.
    fn read_past(&mut self, terminator: u8) -> Result<bool> {
        while !self.has_ended {
            let chunk = match self.source.read(&mut self.buffer) {
                Ok(length) => &self.buffer[..length],
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(unreadable(&self.name, &error)),
            };
            self.has_ended = chunk.is_empty();
            self.pending.extend_from_slice(chunk);
            if chunk.contains(&terminator) {
                break;
            }
        }
        Ok(!self.has_ended)
    }
}
