//! The words in order, each with what sets it after the one before.

use precollate_codegen::tooling::Inspection;
use precollate_runtime::Collate;
use serde::Serialize;

use crate::word::{Comparison, Weighed, Word};

#[derive(Serialize)]
pub struct List {
    /// The first of the words.
    entries: Vec<Entry>,
    /// How many were sorted.
    total: usize,
    /// How many could not be, since the collation's character set cannot hold them.
    unwritable: usize,
}

#[derive(Serialize)]
struct Entry {
    /// The word, cut before and after the characters that decide.
    pieces: [String; 3],
    /// As in [`Comparison`]. The first word has none.
    level: Option<&'static str>,
}

impl List {
    pub fn new(inspection: &Inspection, texts: &[String], limit: usize) -> Self {
        let mut words: Vec<_> = texts.iter().filter_map(|it| Word::new(inspection, it)).collect();
        words.sort_by(|a, b| inspection.collation().compare_bytes(&a.bytes, &b.bytes));
        let shown = words.iter().take(limit);
        let shown: Vec<_> =
            shown.map(|word| Weighed { word, rows: inspection.quick_rows(&word.bytes) }).collect();
        let entry = |(index, word): (usize, &Weighed<'_>)| {
            let previous = index.checked_sub(1).map(|previous| &shown[previous]);
            Entry::new(word, previous.map(|previous| Comparison::new(inspection, previous, word)))
        };
        let entries = shown.iter().enumerate().map(entry).collect();
        Self { entries, total: words.len(), unwritable: texts.len() - words.len() }
    }
}

impl Entry {
    fn new(Weighed { word, rows }: &Weighed<'_>, to_previous: Option<Comparison>) -> Self {
        let row = to_previous.as_ref().and_then(|comparison| comparison.row_in(1));
        let part = row.map_or(0..0, |row| word.part_of(&rows[row]));
        let pieces = [0..part.start, part.clone(), part.end..word.text.len()];
        Self {
            pieces: pieces.map(|piece| word.text[piece].to_owned()),
            level: to_previous.map(|comparison| comparison.level),
        }
    }
}
