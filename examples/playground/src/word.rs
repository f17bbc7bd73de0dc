//! A word of the list, in the form that its collation takes.

use std::cmp::Ordering;
use std::ops::Range;

use precollate_codegen::sql;
use precollate_codegen::tooling::{AnyCollation, Decision, Inspection, Row, Side};
use precollate_runtime::Collate;

pub struct Word<'a> {
    pub text: &'a str,
    /// UTF-8, or the character set of a SQL collation.
    pub bytes: Vec<u8>,
    /// For each character and for the end, where it starts in `bytes` and in `text`.
    starts: Vec<(usize, usize)>,
}

/// A word with its weights.
pub struct Weighed<'a> {
    pub word: &'a Word<'a>,
    pub rows: Vec<Row>,
}

/// How two words compare, and why.
pub struct Comparison {
    pub order: Ordering,
    /// The name of the level that decides, `codes` if the characters' own codes do, or `equal`.
    pub level: &'static str,
    pub decision: Option<Decision>,
}

impl<'a> Word<'a> {
    /// `None` if the collation's character set lacks one of the characters.
    pub fn new(inspection: &Inspection, text: &'a str) -> Option<Self> {
        let (mut bytes, mut starts) = (Vec::new(), Vec::new());
        for (start, character) in text.match_indices(|_| true) {
            starts.push((bytes.len(), start));
            match inspection.collation() {
                AnyCollation::Sql(collation) => {
                    bytes.extend(sql::encode(collation, character).ok()?)
                }
                _ => bytes.extend(character.as_bytes()),
            }
        }
        starts.push((bytes.len(), text.len()));
        Some(Self { text, bytes, starts })
    }

    /// The whole characters of the text that a row weighs. Under `binary` a row is a single byte.
    pub fn part_of(&self, row: &Row) -> Range<usize> {
        let first = self.starts.partition_point(|&(start, _)| start <= row.part.start) - 1;
        let after = self.starts.partition_point(|&(start, _)| start < row.part.end);
        self.starts[first].1..self.starts[after].1
    }
}

impl<'a> Weighed<'a> {
    /// Without the rules that gave the weights.
    pub fn quickly(inspection: &Inspection, word: &'a Word<'a>) -> Self {
        Self { word, rows: inspection.quick_rows(&word.bytes) }
    }
}

impl Comparison {
    pub fn new(inspection: &Inspection, a: &Weighed<'_>, b: &Weighed<'_>) -> Self {
        let order = inspection.collation().compare_bytes(&a.word.bytes, &b.word.bytes);
        let texts = [a, b].map(|it| (&it.word.bytes[..], &it.rows[..]));
        let decision = order.is_ne().then(|| inspection.decision(texts)).flatten();
        let level = match &decision {
            Some(decision) => decision.name,
            None if order.is_eq() => "equal",
            None => "codes",
        };
        Self { order, level, decision }
    }

    /// The place of the row that decides, in the first word (0) or the second (1).
    pub fn row_in(&self, word: usize) -> Option<usize> {
        match self.decision.as_ref()?.sides[word] {
            Side::Weights(row) | Side::Stray(row, _) | Side::Position { row, .. } => Some(row),
            Side::Padding(_) | Side::End => None,
        }
    }

    /// Whether that word has ended there, and goes on as if with spaces.
    pub fn is_padded(&self, word: usize) -> bool {
        self.decision.as_ref().is_some_and(|it| matches!(it.sides[word], Side::Padding(_)))
    }
}
