//! Cuts out of a line the parts that `-k` and `-t` name.

use std::ops::Range;

use memchr::memmem;
use precollate_runtime::Direction;

use super::flags::Key;
use crate::input::Line;

/// Where the fields of a line end.
#[derive(PartialEq)]
pub enum Cut {
    AtBlanks,
    At(Vec<u8>),
    /// The reader has found them.
    Csv,
}

pub struct Columns {
    pub(super) keys: Vec<Key>,
    pub(super) cut: Cut,
    /// Whether a key of several fields compares them one by one, as a database does. Otherwise it is
    /// one string with the separators in it, as in GNU sort.
    is_by_field: bool,
    /// The most fields that a line has had, if that matters.
    width: usize,
    /// What each of a line's parts is. With none, the one part is the whole line.
    parts: Vec<Key>,
}

impl Columns {
    pub(super) fn new(keys: &[Key], cut: Cut) -> Self {
        let is_by_field = cut == Cut::Csv;
        Self { keys: keys.into(), cut, is_by_field, width: 0, parts: keys.into() }
    }

    /// Compares the fields that `-t` divides one by one, as those of a CSV always are.
    pub fn compare_by_field(&mut self) {
        self.is_by_field = self.cut != Cut::AtBlanks;
    }

    /// Makes room for the fields of `line`, so that it has as many parts as any line before it.
    pub fn fit(&mut self, line: &Line<'_>) {
        if !self.is_by_field || self.count_fields(line) <= self.width {
            return;
        }
        self.width = self.count_fields(line);
        let all = self.keys.is_empty().then_some(Key { first: 0, last: None, is_reversed: false });
        let fields = |key: Key| {
            let last = key.last.unwrap_or(usize::MAX).min(self.width - 1).max(key.first);
            (key.first..=last).map(move |first| Key { first, last: Some(first), ..key })
        };
        self.parts = self.keys.iter().copied().chain(all).flat_map(fields).collect();
    }

    /// The direction of each of the [`parts`](Self::parts). As in GNU sort, `-r` and a key's own `r` do
    /// not cancel.
    pub fn directions(&self, is_all_reversed: bool) -> Vec<Direction> {
        let whole_line = self.parts.is_empty().then_some(false);
        let direction = |is_reversed| match is_reversed || is_all_reversed {
            true => Direction::Descending,
            false => Direction::Ascending,
        };
        self.parts.iter().map(|key| key.is_reversed).chain(whole_line).map(direction).collect()
    }

    /// What to compare `line` by. Fields that it lacks are empty.
    pub fn parts<'l>(&self, line: &Line<'l>) -> impl Iterator<Item = &'l [u8]> {
        let whole_line = self.parts.is_empty().then_some(line.bytes);
        self.parts.iter().map(|key| self.part(key, line)).chain(whole_line)
    }

    pub(super) fn count_fields(&self, line: &Line<'_>) -> usize {
        if self.cut == Cut::Csv { line.cells.count() } else { self.fields(line.bytes).count() }
    }

    fn part<'l>(&self, key: &Key, line: &Line<'l>) -> &'l [u8] {
        if self.cut == Cut::Csv {
            return line.cells.get(key.first).unwrap_or_default();
        }
        let bytes = line.bytes;
        let mut part = bytes.len()..bytes.len();
        for (number, field) in self.fields(bytes).enumerate() {
            if number == key.first {
                part.start = field.start;
            }
            if Some(number) == key.last {
                part.end = field.end;
                break;
            }
        }
        &bytes[part]
    }

    fn fields(&self, line: &[u8]) -> impl Iterator<Item = Range<usize>> {
        let is_blank = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n');
        let mut next = 0;
        std::iter::from_fn(move || {
            let rest = line.get(next..)?;
            let (start, len, gap) = match &self.cut {
                Cut::At(separator) => (next, memmem::find(rest, separator), separator.len()),
                _ => {
                    let start = next + rest.iter().position(|byte| !is_blank(byte))?;
                    (start, line[start..].iter().position(is_blank), 1)
                }
            };
            let end = len.map_or(line.len(), |len| start + len);
            next = end + gap;
            Some(start..end)
        })
    }
}
