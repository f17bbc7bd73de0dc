//! Watches the lines for signs that the flags do not describe the file.
//!
//! A table that is cut in the wrong places sorts without complaint, and wrongly. Under `-u` its rows
//! then seem to be duplicates.

use std::ops::Range;
use std::path::Path;

use memchr::{memchr, memmem};
use precollate_source::{Diagnostic, Span};

use super::columns::{Columns, Cut};
use crate::input::{Line, declared_separator};
use crate::outcome::report;

const USE_CSV: &str = "add `--csv`; or `--no-csv`, if the file only looks like one";

pub struct Doubts {
    may_be_csv: bool,
    may_be_torn: bool,
    lines: usize,
    first_line: Option<Span>,
    /// The most fields that a line has had, until that is enough for every key.
    width: usize,
    /// The characters that stand in every line as a CSV's separator would.
    in_every_line: Vec<u8>,
    /// A quote that starts a field and that no line has closed yet.
    open_quote: Option<Span>,
    /// The first thing that only a CSV would have.
    sign: Option<(&'static str, Span)>,
}

impl Doubts {
    /// `may_be_torn` is whether a line break ends a line.
    pub(super) fn new(may_be_csv: bool, may_be_torn: bool) -> Self {
        Self {
            may_be_csv,
            may_be_torn,
            lines: 0,
            first_line: None,
            width: 0,
            in_every_line: b",;".into(),
            open_quote: None,
            sign: None,
        }
    }

    /// Fails if `line` ends a record that began on an earlier one.
    pub fn watch(&mut self, line: &Line<'_>, columns: &Columns) -> Result<(), Diagnostic> {
        self.lines += 1;
        self.first_line.get_or_insert_with(|| line.span(line.bytes));
        if columns.keys.iter().any(|key| key.first >= self.width) {
            self.width = self.width.max(columns.count_fields(line));
        }
        if !self.may_be_csv {
            return Ok(());
        }
        if line.is_first {
            self.open_quote = None;
            if declared_separator(line.bytes).is_some() {
                self.sign = Some(("Excel begins a CSV with this line", line.span(line.bytes)));
            }
        }
        self.in_every_line.retain(|&separator| divides(separator, line.bytes));
        if memchr(b'"', line.bytes).is_none() {
            return Ok(());
        }
        let is_table = |it: &str| ["csv", "tsv"].iter().any(|name| it.eq_ignore_ascii_case(name));
        match &columns.cut {
            Cut::At(separator) => self.watch_quotes(line, &[separator], columns),
            _ if Path::new(line.file)
                .extension()
                .and_then(|it| it.to_str())
                .is_some_and(is_table) =>
            {
                self.watch_quotes(line, &[b",", b";", b"\t"], columns)
            }
            _ => Ok(()),
        }
    }

    fn watch_quotes(
        &mut self,
        line: &Line<'_>,
        separators: &[&[u8]],
        columns: &Columns,
    ) -> Result<(), Diagnostic> {
        let bytes = line.bytes;
        let starts_field =
            |at: usize| at == 0 || separators.iter().any(|it| bytes[..at].ends_with(it));
        let ends_field = |end: usize| {
            end == bytes.len() || separators.iter().any(|it| bytes[end..].starts_with(it))
        };
        if let Some(quote) = &self.open_quote {
            let Some(end) = end_of_quotes(bytes, 0) else { return Ok(()) };
            if ends_field(end) {
                let message =
                    "this cell goes on in the next line, so its record would be torn apart";
                return Err(Diagnostic::error(message).at(quote).help(USE_CSV));
            }
            self.open_quote = None;
        }
        let mut from = 0;
        while let Some(start) =
            (from..bytes.len()).find(|&at| bytes[at] == b'"' && starts_field(at))
        {
            let Some(end) = end_of_quotes(bytes, start + 1) else {
                self.open_quote = self.may_be_torn.then(|| line.span(&bytes[start..]));
                break;
            };
            if self.sign.is_none() && ends_field(end) && shifts_a_key(bytes, start..end, columns) {
                self.sign = Some(("this field ends inside quotes", line.span(&bytes[start..end])));
            }
            from = end;
        }
        Ok(())
    }

    /// Warns of what the lines have shown. Where an answer would do harm, it fails instead.
    pub fn conclude(&self, columns: &Columns, would_harm: bool) -> Result<(), Diagnostic> {
        let Some((message, place, remedy)) = self.doubt(columns) else { return Ok(()) };
        if would_harm {
            return Err(Diagnostic::error(message).at(place).help(remedy));
        }
        report(&Diagnostic::warning(message).at(place).help(remedy));
        Ok(())
    }

    fn doubt(&self, columns: &Columns) -> Option<(String, &Span, &'static str)> {
        if let Some((message, place)) = &self.sign {
            return Some(((*message).into(), place, USE_CSV));
        }
        // One line is in order whatever its fields are.
        let first_line = self.first_line.as_ref().filter(|_| self.lines > 1)?;
        let needed = columns.keys.iter().map(|key| key.first + 1).max()?;
        let (message, remedy) = match (&columns.cut, self.in_every_line.first()) {
            (Cut::AtBlanks, Some(&separator)) if self.may_be_csv => {
                let separator = char::from(separator);
                (format!("every line has a `{separator}`, but blanks divide the fields"), USE_CSV)
            }
            _ if needed <= self.width.max(1) => return None,
            (Cut::At(separator), _) if self.width == 1 => (
                format!(
                    "no line has the separator `{}`",
                    String::from_utf8_lossy(separator).escape_debug()
                ),
                "give `-t` the character that is between the fields",
            ),
            _ => (
                format!("no line has a field {needed}: the most that one has is {}", self.width),
                "check `-k`, and give `-t` the character that is between the fields",
            ),
        };
        Some((message, first_line, remedy))
    }
}

/// Whether the `quoted` part of a line is cut at a separator, in a key or before one.
fn shifts_a_key(line: &[u8], quoted: Range<usize>, columns: &Columns) -> bool {
    let Cut::At(separator) = &columns.cut else { return false };
    memmem::find(&line[quoted.clone()], separator).is_some() && {
        let field = memmem::find_iter(&line[..quoted.start], separator).count();
        columns.keys.iter().any(|key| field < key.last.map_or(key.first, |last| last + 1))
    }
}

/// Whether `separator` is in `line` other than as prose and numbers have it.
fn divides(separator: u8, line: &[u8]) -> bool {
    line.windows(3).any(|around| {
        let is_number = around[0].is_ascii_digit() && around[2].is_ascii_digit();
        around[1] == separator && around[2] != b' ' && !is_number
    })
}

/// The place after the next quote that is not doubled.
fn end_of_quotes(bytes: &[u8], mut from: usize) -> Option<usize> {
    loop {
        from += memchr(b'"', &bytes[from..])? + 1;
        if bytes.get(from) != Some(&b'"') {
            return Some(from);
        }
        from += 1;
    }
}
