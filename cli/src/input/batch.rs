//! Some lines of a file, and how the file was saved.

use std::rc::Rc;

use precollate_source::Form;

use super::csv::Records;
use super::line::{Cells, Line, without_ending};

/// What a file has besides its lines.
pub struct Saved {
    pub name: String,
    pub(super) form: Form,
    /// The byte-order mark and Excel's `sep=` line, in UTF-8.
    pub(super) preamble: Vec<u8>,
    /// The last byte of each line's ending.
    pub(super) terminator: u8,
    /// The byte between the cells, if it is a CSV.
    pub separator: Option<u8>,
}

impl Saved {
    /// A file that is saved as this one was, and holds `lines`.
    pub fn with<'a>(&self, lines: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
        let mut bytes = self.preamble.clone();
        lines.for_each(|line| bytes.extend_from_slice(line));
        let order = match self.form {
            Form::Utf16Le => u16::to_le_bytes,
            Form::Utf16Be => u16::to_be_bytes,
            Form::Bytes | Form::Utf32 => return bytes,
        };
        // Lines that were read from UTF-16 are well-formed.
        String::from_utf8_lossy(&bytes).encode_utf16().flat_map(order).collect()
    }

    /// Whether the lines of the two can stand in one file, each as it is.
    pub fn is_like(&self, other: &Self) -> bool {
        let kind = |it: &Self| (it.form, it.terminator, it.separator);
        kind(self) == kind(other)
    }
}

/// Whole lines of one file.
pub struct Batch {
    pub file: Rc<Saved>,
    /// The number of the line that `bytes` start on.
    pub(super) first: usize,
    /// Whether no earlier batch of the file had a line.
    pub(super) is_first: bool,
    pub(super) bytes: Vec<u8>,
    /// For a CSV.
    pub(super) records: Option<Records>,
}

impl Batch {
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let terminator = self.file.terminator;
        let plain = if self.records.is_some() { &[] } else { &self.bytes[..] };
        let plain = plain.split_inclusive(move |&byte| byte == terminator).enumerate();
        let plain = plain.map(|(offset, whole)| (offset, whole, Cells::default()));
        let records = self.records.iter().flat_map(|records| records.iter(&self.bytes));
        plain.chain(records).enumerate().map(move |(index, (offset, whole, cells))| Line {
            bytes: without_ending(whole, terminator),
            whole,
            cells,
            file: &self.file.name,
            number: self.first + offset,
            is_first: self.is_first && index == 0,
        })
    }

    /// The empty lines of a CSV, which are no records.
    pub fn empty_lines(&self) -> &[u8] {
        self.records.as_ref().map_or(&[], Records::empty_lines)
    }
}
