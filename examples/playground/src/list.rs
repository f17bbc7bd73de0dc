//! The words in order, each with what sets it after the one before.

use precollate_codegen::tooling::Inspection;
use precollate_runtime::Collate;
use serde::{Deserialize, Serialize};

use crate::word::{Comparison, Weighed, Word};

/// A word that is found is shown after this many of those before it.
const WORDS_BEFORE: usize = 3;

/// Which part of the list to show.
#[derive(Deserialize)]
pub struct Window {
    /// A word, or a part of one, to start near. If it is empty or in no word, the list starts at its top.
    find: String,
    limit: usize,
}

#[derive(Serialize)]
pub struct List {
    /// The places of the words that were given, in their order.
    sorted: Vec<usize>,
    /// The places of those that the collation's character set cannot hold.
    unwritable: Vec<usize>,
    /// The sorted words from `start` on.
    entries: Vec<Entry>,
    start: usize,
    /// The place among the entries of the word that was looked for.
    found: Option<usize>,
}

#[derive(Serialize)]
struct Entry {
    /// The word, cut before and after the characters that decide.
    pieces: [String; 3],
    /// As in [`Comparison`]. The first word has none.
    level: Option<&'static str>,
}

impl List {
    pub fn new(inspection: &Inspection, texts: &[String], window: &Window) -> Self {
        let (mut words, mut unwritable) = (Vec::new(), Vec::new());
        for (place, text) in texts.iter().enumerate() {
            match Word::new(inspection, text) {
                Some(word) => words.push((place, word)),
                None => unwritable.push(place),
            }
        }
        words.sort_by(|(_, a), (_, b)| inspection.collation().compare_bytes(&a.bytes, &b.bytes));
        let (sorted, words): (Vec<_>, Vec<_>) = words.into_iter().unzip();
        let found = find(&words, &window.find);
        let start = found.map_or(0, |found| found.saturating_sub(WORDS_BEFORE));
        let weighed = |word| Weighed::quickly(inspection, word);
        let mut previous = words[..start].last().map(weighed);
        let mut entries = Vec::new();
        for word in words[start..].iter().take(window.limit).map(weighed) {
            let comparison = previous.as_ref().map(|it| Comparison::new(inspection, it, &word));
            entries.push(Entry::new(&word, comparison));
            previous = Some(word);
        }
        Self { sorted, unwritable, entries, start, found: found.map(|found| found - start) }
    }
}

/// The first word that is `wanted`, or else starts with it, or else holds it, in any case.
fn find(words: &[Word<'_>], wanted: &str) -> Option<usize> {
    let wanted = Some(wanted.to_lowercase()).filter(|wanted| !wanted.is_empty())?;
    let distance = |word: &Word<'_>| {
        let text = word.text.to_lowercase();
        text.find(&wanted).map(|at| (at > 0, text.len() > wanted.len()))
    };
    let matches =
        words.iter().enumerate().filter_map(|(place, word)| Some((distance(word)?, place)));
    matches.min().map(|(_, place)| place)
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
