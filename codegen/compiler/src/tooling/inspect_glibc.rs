//! Takes a text apart into its elements under a glibc locale.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use precollate_runtime::GlibcView;
use precollate_runtime::layout::glibc::{Step, Tables, rank_bytes};

use super::decision::{Compared, Decision, Read, Reading, Side};
use super::row::Row;
use crate::glibc::Listing;

const LEVEL_NAMES: [&str; 16] = [
    "level 1", "level 2", "level 3", "level 4", "level 5", "level 6", "level 7", "level 8",
    "level 9", "level 10", "level 11", "level 12", "level 13", "level 14", "level 15", "level 16",
];

/// Stands for [`Step::More`]. No weight is this high, and only whether values are equal matters here.
const MORE: u32 = u32::MAX;

pub(super) fn level_names(collation: &GlibcView) -> &'static [&'static str] {
    collation.layout().tables.map_or(&["byte"], |tables| &LEVEL_NAMES[..tables.levels.len()])
}

/// A character that the locale does not list has a row for each of its bytes, and no rule.
pub(super) fn rows(collation: &GlibcView, listing: &Listing, text: &[u8]) -> Vec<Row> {
    let Some(tables) = collation.layout().tables else { return rows_of_code_points(text) };
    let lines: BTreeMap<_, _> =
        listing.elements.iter().map(|element| (element.text.as_bytes(), &element.line)).collect();
    let characters = characters(text);
    let row = |bytes: Range<usize>| {
        let element = &text[bytes.clone()];
        let first = &characters[characters.partition_point(|it| it.end <= bytes.start)];
        Row {
            part: first.start..first.end.max(bytes.end),
            weights: (0..tables.levels.len())
                .map(|level| weights(tables, level, element))
                .collect(),
            rule: lines.get(element).map(|&line| line.clone()),
        }
    };
    tables.elements(text).map(row).collect()
}

/// The rows of a locale that compares bytes.
pub(super) fn rows_of_code_points(text: &[u8]) -> Vec<Row> {
    let row =
        |part: Range<usize>| Row { weights: vec![text[part.clone()].to_vec()], part, rule: None };
    characters(text).into_iter().map(row).collect()
}

pub(super) fn reading(collation: &GlibcView, text: &[u8], rows: &[Row], level: usize) -> Reading {
    let Some(tables) = collation.layout().tables else { return Reading::forwards(rows, level) };
    let starts: Vec<usize> = tables.elements(text).map(|bytes| bytes.start).collect();
    let read = |(step, start, is_backwards)| {
        let value = match step {
            Step::Gap(ignored) => Compared::Ignored(ignored),
            Step::More => Compared::Weight(MORE),
            Step::Weight(weight) => Compared::Weight(weight),
        };
        Read { value, row: starts.partition_point(|&other| other < start), is_backwards }
    };
    Reading(tables.steps(&tables.levels[level], text).map(read).collect())
}

/// The old `strcoll` can read the weights of a later level. This shows them where they decide.
pub(super) fn show_strays(decision: &mut Decision, readings: &[Reading; 2], rows: [&[Row]; 2]) {
    let [Reading(a), Reading(b)] = readings;
    let index = a.iter().zip(b).take_while(|(a, b)| a.value == b.value).count();
    for ((side, Reading(reads)), rows) in decision.sides.iter_mut().zip(readings).zip(rows) {
        if decision.level > 0
            && let Some(&Read { value: Compared::Weight(rank), row, .. }) = reads.get(index)
            && rank != MORE
        {
            let bytes = Vec::from_iter(unpadded(rank_bytes(rank)));
            if !rows[row].weights[decision.level].windows(bytes.len()).any(|own| own == bytes) {
                *side = Side::Stray(row, bytes);
            }
        }
    }
}

pub(super) fn contractions(listing: &Listing) -> BTreeSet<String> {
    let texts = listing.elements.iter().map(|element| &element.text);
    texts.filter(|text| text.chars().nth(1).is_some()).cloned().collect()
}

/// The weights of one element at a level, as a key has them.
fn weights(tables: &Tables, level: usize, element: &[u8]) -> Vec<u8> {
    let padded = tables.steps(&tables.levels[level], element).filter_map(|(step, ..)| match step {
        Step::Weight(bytes) if level == 0 => Some(bytes),
        Step::Weight(rank) => Some(rank_bytes(rank)),
        Step::Gap(_) | Step::More => None,
    });
    padded.flat_map(unpadded).collect()
}

fn unpadded(bytes: u32) -> impl Iterator<Item = u8> {
    bytes.to_be_bytes().into_iter().filter(|&byte| byte != 0)
}

/// The bytes of each character, and each ill-formed byte.
fn characters(text: &[u8]) -> Vec<Range<usize>> {
    let lens = text.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
    });
    lens.scan(0, |end, len| Some(std::mem::replace(end, *end + len)..*end)).collect()
}
