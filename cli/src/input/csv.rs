//! Finds the records of a CSV (RFC 4180), and the separator that it uses.

use std::collections::BTreeMap;
use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::line::{Cells, without_ending};

/// What spreadsheets and databases put between cells. The first is the default.
const SEPARATORS: [u8; 3] = *b",;\t";
/// The number of lines that [`guess_separator`] should be given, where a file has as many.
pub const SAMPLE: usize = 100;

/// The whole records at the start of some bytes.
#[derive(Default)]
pub struct Records {
    records: Vec<Record>,
    contents: Vec<u8>,
    /// Where each cell starts in `contents`, and then where the last one ends.
    bounds: Vec<usize>,
    empty_lines: Vec<u8>,
    /// The bytes that were read. Any record after them is cut short, or has a `stray_quote`.
    pub length: usize,
    lines: usize,
    /// The place of a quote that opens a cell and is not closed at the end of one.
    pub stray_quote: Option<usize>,
}

struct Record {
    /// With its ending.
    place: Range<usize>,
    lines_before: usize,
    /// The index in `bounds` of the end of its last cell.
    last_bound: usize,
}

impl Records {
    /// `bytes` end with `terminator`. Unless they are the last, a cell may go on after them.
    pub fn parse(bytes: &[u8], separator: u8, terminator: u8, are_last: bool) -> Self {
        let mut reader = ReaderBuilder::new()
            .delimiter(separator)
            .terminator(Terminator::Any(terminator))
            .build();
        // The reader would drop a U+FEFF from the start of the first bytes that it is given.
        reader.read_field(&[terminator], &mut [0]);
        let mut all = Self { contents: vec![0; bytes.len()], bounds: vec![0], ..Self::default() };
        let (mut at, mut filled) = (0, 0);
        while at < bytes.len() {
            let rest = &bytes[at..];
            if let Some(empty) = empty_line(rest, terminator).filter(|_| at == all.length) {
                all.empty_lines.extend_from_slice(empty);
                at += empty.len();
                (all.length, all.lines) = (at, all.lines + 1);
                continue;
            }
            let (result, read, written) = reader.read_field(rest, &mut all.contents[filled..]);
            let ReadFieldResult::Field { record_end } = result else {
                all.stray_quote = are_last.then_some(at);
                break;
            };
            let cell = match record_end {
                true => without_ending(&rest[..read], terminator),
                false => &rest[..read - 1],
            };
            // To the reader, the carriage return of a CRLF is part of the cell.
            let end = filled + written - (read - 1 - cell.len());
            if !is_well_quoted(cell, &all.contents[filled..end]) {
                all.stray_quote = Some(at);
                break;
            }
            (at, filled) = (at + read, end);
            all.bounds.push(filled);
            if record_end {
                all.end_record(bytes, at, terminator);
            }
        }
        all
    }

    fn end_record(&mut self, bytes: &[u8], end: usize, terminator: u8) {
        let (place, lines_before) = (self.length..end, self.lines);
        self.lines += memchr::memchr_iter(terminator, &bytes[place.clone()]).count();
        self.length = end;
        self.records.push(Record { place, lines_before, last_bound: self.bounds.len() - 1 });
    }

    /// For each record of the `bytes` that were parsed: the lines before it, its bytes and its cells.
    pub fn iter<'a>(
        &'a self,
        bytes: &'a [u8],
    ) -> impl Iterator<Item = (usize, &'a [u8], Cells<'a>)> {
        let mut first_bound = 0;
        self.records.iter().map(move |record| {
            let bounds = &self.bounds[first_bound..=record.last_bound];
            first_bound = record.last_bound;
            let cells = Cells { contents: &self.contents, bounds };
            (record.lines_before, &bytes[record.place.clone()], cells)
        })
    }

    pub fn empty_lines(&self) -> &[u8] {
        &self.empty_lines
    }
}

fn empty_line(bytes: &[u8], terminator: u8) -> Option<&[u8]> {
    let line = &bytes[..=bytes.iter().take(2).position(|&byte| byte == terminator)?];
    without_ending(line, terminator).is_empty().then_some(line)
}

/// The reader makes something of any bytes. But it would take a quote that was never closed to end at
/// the next one, and so make one record of several. And it takes a quote after a space for a character,
/// and so would cut `1, "Berg, Bo"` in three.
fn is_well_quoted(cell: &[u8], content: &[u8]) -> bool {
    let quotes = || content.iter().filter(|&&byte| byte == b'"').count();
    if cell.starts_with(b"\"") {
        return cell.ends_with(b"\"") && cell.len() == content.len() + quotes() + 2;
    }
    !cell.trim_ascii_start().starts_with(b"\"") || quotes() % 2 == 0
}

/// The separator that Excel's first line `sep=;` names.
pub fn declared_separator(line: &[u8]) -> Option<u8> {
    let unquoted = line.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\""));
    let (word, &[separator]) = unquoted.unwrap_or(line).split_first_chunk::<4>()? else {
        return None;
    };
    word.eq_ignore_ascii_case(b"sep=").then_some(separator)
}

/// The separator that divides the most records of `sample` into one number of cells, if it does so for
/// more than half. The error is two that do equally well.
pub fn guess_separator(sample: &[u8], terminator: u8) -> Result<u8, [u8; 2]> {
    let score = |separator| {
        let records = Records::parse(sample, separator, terminator, false);
        let mut widths = BTreeMap::new();
        for (.., cells) in records.iter(sample).filter(|(.., cells)| cells.count() > 1) {
            *widths.entry(cells.count()).or_insert(0) += 1;
        }
        let alike = widths.into_values().max().filter(|alike| 2 * alike > records.records.len());
        // With the wrong separator, quotes seem to close in the middle of a cell.
        alike.map(|alike| (records.stray_quote.is_none(), alike))
    };
    let mut scores = SEPARATORS.map(|separator| (score(separator), separator));
    scores.sort_by_key(|&(score, _)| std::cmp::Reverse(score));
    match scores {
        [(best, a), (next, b), _] if best.is_some() && best == next => Err([a, b]),
        [(_, separator), ..] => Ok(separator),
    }
}
