//! The rows whose order is compared: those of a file, or every character and contraction.

use std::collections::BTreeSet;
use std::path::Path;

use precollate_codegen::tooling::{AnyCollation, Inspection};
use precollate_source::Diagnostic;
use precollate_ucd::Ucd;

use crate::input;
use crate::outcome::{Result, report};
use crate::table::Table;

/// Strings that show settings which no single character does: numbers, the direction of accents,
/// shifting, padding, and the level of a difference in case or accents.
pub const PROBES: [&str; 12] =
    ["10", "côte", "coté", "a-c", "a c", "ab", "Ab", "áb", "ac", "Ac", "a ", "a\t"];

/// The index of a row. A table has millions, and several lists of them are held at once.
pub type Row = u32;

/// Rows of as many cells each, in one string.
pub struct Values {
    pub width: usize,
    text: String,
    /// Where each cell starts in `text`, and then where the last one ends.
    bounds: Vec<usize>,
    /// The line that each row starts on, if they are from a file.
    lines: Vec<usize>,
}

impl Values {
    pub fn new() -> Self {
        Self { width: 1, text: String::new(), bounds: vec![0], lines: Vec::new() }
    }

    fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.bounds.push(self.text.len());
    }

    /// The keys of each line of a file.
    pub fn read(file: &Path, mut table: Table, has_header: bool) -> Result<Self> {
        let mut values = Self::new();
        for batch in input::batches(&[file.into()], table.format) {
            for line in batch?.lines() {
                table.survey(&line)?;
                if has_header && line.is_first {
                    continue;
                }
                let before = values.bounds.len();
                for part in table.columns.parts(&line) {
                    values.push(line.text(part)?);
                }
                let width = values.bounds.len() - before;
                if values.lines.is_empty() {
                    values.width = width;
                } else if width != values.width {
                    let problem =
                        Diagnostic::error("this line has more fields than those above it")
                            .help("name each field that the index has, as in `-k1,1 -k2,2`");
                    return Err(line.blame(line.bytes, problem).into());
                }
                values.lines.push(line.number);
            }
        }
        table.doubts.conclude(&table.columns, true)?;
        if values.lines.is_empty() {
            let problem = Diagnostic::warning("the file has no rows, so nothing is checked");
            report(&problem.help("unless the table is empty, export it again"));
        }
        if Row::try_from(values.lines.len()).is_err() {
            let message = format!("the file has more lines than the limit of {}", Row::MAX);
            return Err(Diagnostic::error(message).help("export only distinct values").into());
        }
        Ok(values)
    }

    pub fn repertoire(both: [&Inspection; 2]) -> Self {
        let mut longer: BTreeSet<_> = both.into_iter().flat_map(Inspection::contractions).collect();
        longer.extend(PROBES.map(String::from));
        // glibc holds all the characters equal that a locale does not list, so against any other order
        // the million code points that are no character would move, and bury the count of those that are.
        let has_glibc = both.iter().any(|it| matches!(it.collation(), AnyCollation::Glibc(_)));
        let counts = |&it: &char| !has_glibc || Ucd::shipped().script(it.into()).is_some();
        let mut values = Self::new();
        ('\0'..=char::MAX).filter(counts).for_each(|it| values.push(it.encode_utf8(&mut [0; 4])));
        longer.iter().for_each(|it| values.push(it));
        values
    }

    pub fn rows(&self) -> std::ops::Range<Row> {
        0..((self.bounds.len() - 1) / self.width) as Row
    }

    pub fn cell(&self, row: Row, column: usize) -> &str {
        let index = row as usize * self.width + column;
        &self.text[self.bounds[index]..self.bounds[index + 1]]
    }

    pub fn cells(&self, row: Row) -> impl Iterator<Item = &str> {
        (0..self.width).map(move |column| self.cell(row, column))
    }

    pub fn line(&self, row: Row) -> Option<usize> {
        self.lines.get(row as usize).copied()
    }
}
