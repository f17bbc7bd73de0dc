//! Compares and sorts lines by their keys.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use precollate_codegen::tooling::AnyCollation;
use precollate_runtime::Direction;

use crate::order::{self, Text, Ties};
use crate::parallel;

/// One key of a line.
pub struct Cell<'a> {
    /// As the file has it.
    pub written: &'a [u8],
    /// As it is weighed.
    pub text: Text<'a>,
}

impl Cell<'_> {
    /// A collation may weigh all bytes that are not UTF-8 alike, though they are different letters.
    fn ill_formed(&self) -> Option<&[u8]> {
        str::from_utf8(self.written).is_err().then_some(self.written)
    }

    fn bytes(&self) -> &[u8] {
        self.ill_formed().unwrap_or(self.text.bytes())
    }
}

pub struct Row<'a> {
    /// As it will be printed.
    pub line: &'a [u8],
    pub cells: &'a [Cell<'a>],
}

/// What still tells apart two rows that compare equal: each key that is not UTF-8, with its index.
pub fn ill_formed<'a>(cells: &'a [Cell<'_>]) -> Vec<(usize, &'a [u8])> {
    let cells = cells.iter().enumerate();
    cells.filter_map(|(index, cell)| Some((index, cell.ill_formed()?))).collect()
}

pub struct RowOrder<'a> {
    pub collation: &'a AnyCollation<'a>,
    pub ties: Ties,
    /// One for each key.
    pub directions: Vec<Direction>,
}

impl RowOrder<'_> {
    pub fn compare(&self, a: &[Cell<'_>], b: &[Cell<'_>]) -> Ordering {
        let by_key = |((a, b), direction): ((&Cell<'_>, &Cell<'_>), &Direction)| {
            let order = order::compare(self.collation, &a.text, &b.text);
            let order = order.then_with(|| self.ties.order(a.bytes(), b.bytes()));
            if *direction == Direction::Descending { order.reverse() } else { order }
        };
        let mut orders = a.iter().zip(b).zip(&self.directions).map(by_key);
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    pub fn sorted<'a>(&self, rows: &'a [Row<'a>]) -> Vec<&'a Row<'a>> {
        let compare = |a: &Row<'_>, b: &Row<'_>| self.compare(a.cells, b.cells);
        parallel::sort(rows.iter().collect(), compare, |rows| self.sort(rows))
    }

    /// The first of each set of duplicates among sorted rows.
    pub fn unique<'a>(&self, rows: &[&'a Row<'a>]) -> Vec<&'a Row<'a>> {
        let mut kept = Vec::new();
        for equals in rows.chunk_by(|a, b| self.compare(a.cells, b.cells).is_eq()) {
            let mut seen = BTreeSet::new();
            let is_new =
                |row: &&&'a Row<'a>| equals.len() == 1 || seen.insert(ill_formed(row.cells));
            kept.extend(equals.iter().filter(is_new));
        }
        kept
    }

    /// Sorts by each key from the last to the first. Each sort is stable, so its ties stay in the
    /// order of the keys after it.
    fn sort(&self, rows: &mut [&Row<'_>]) {
        for (key, &direction) in self.directions.iter().enumerate().rev() {
            // Reversing before and after leaves ties as they were.
            if direction == Direction::Descending {
                rows.reverse();
            }
            order::sort(self.collation, rows, |row| &row.cells[key].text);
            self.ties.break_among(
                self.collation,
                rows,
                |row| &row.cells[key].text,
                |row| row.cells[key].bytes(),
            );
            if direction == Direction::Descending {
                rows.reverse();
            }
        }
    }
}
