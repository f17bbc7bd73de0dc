//! Finds the place at which one level tells two texts apart.

use super::row::Row;

/// The first difference between the weights of two texts.
pub struct Decision {
    /// The index of the level in a [`Row`]'s weights.
    pub level: usize,
    /// The name of the level.
    pub name: &'static str,
    /// Whether the level reads either text from its end there.
    pub is_backwards: bool,
    /// What each text has there.
    pub sides: [Side; 2],
}

/// What one text has where two first differ.
pub enum Side {
    /// The weights of the row with this index.
    Weights(usize),
    /// A weight that is not among those of the row with this index, but is read in their place.
    Stray(usize, Vec<u8>),
    /// The row with this index, which follows so many that the level ignores.
    Position {
        /// The index of the row.
        row: usize,
        /// The ignored rows before it.
        ignored: usize,
    },
    /// These weights, of the spaces that pad the text.
    Padding(Vec<u8>),
    /// Nothing more.
    End,
}

/// What a level compares of one text, in the order that it does.
pub(super) struct Reading(pub(super) Vec<Read>);

pub(super) struct Read {
    pub(super) value: Compared,
    /// The index of the row that it comes from.
    pub(super) row: usize,
    pub(super) is_backwards: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compared {
    /// A weight, or one byte of one.
    Weight(u32),
    /// The number of ignored elements before the next, at a level that counts them.
    Ignored(usize),
}

impl Reading {
    pub(super) fn forwards(rows: &[Row], level: usize) -> Self {
        Self::of_bytes(rows.iter().enumerate().collect(), level, false)
    }

    /// U+FFFE separates fields, each of which is reversed by itself.
    pub(super) fn backwards(text: &[u8], rows: &[Row], level: usize) -> Self {
        let mut rows: Vec<_> = rows.iter().enumerate().collect();
        let separates = |(_, row): &(usize, &Row)| &text[row.part.clone()] == "\u{FFFE}".as_bytes();
        rows.split_mut(separates).for_each(<[_]>::reverse);
        Self::of_bytes(rows, level, true)
    }

    fn of_bytes(rows: Vec<(usize, &Row)>, level: usize, is_backwards: bool) -> Self {
        let reads = rows.into_iter().flat_map(|(row, Row { weights, .. })| {
            let values = weights[level].iter().map(|&byte| Compared::Weight(byte.into()));
            values.map(move |value| Read { value, row, is_backwards })
        });
        Self(reads.collect())
    }
}

/// `padding` is the bytes that extend the shorter reading, if it is padded.
pub(super) fn at_level(
    level: usize,
    name: &'static str,
    readings: &[Reading; 2],
    padding: &[u8],
) -> Option<Decision> {
    let value_at = |Reading(reads): &Reading, index: usize| match reads.get(index) {
        Some(read) => Some(read.value),
        None if padding.is_empty() => None,
        None => Some(Compared::Weight(padding[(index - reads.len()) % padding.len()].into())),
    };
    let [a, b] = readings;
    let index = (0..a.0.len().max(b.0.len())).find(|&it| value_at(a, it) != value_at(b, it))?;
    let reads = [a.0.get(index), b.0.get(index)];
    let both_count =
        reads.iter().all(|it| it.is_some_and(|it| matches!(it.value, Compared::Ignored(_))));
    let sides = reads.map(|read| match read {
        Some(&Read { value: Compared::Ignored(ignored), row, .. }) if both_count => {
            Side::Position { row, ignored }
        }
        Some(read) => Side::Weights(read.row),
        None if padding.is_empty() => Side::End,
        None => Side::Padding(padding.to_vec()),
    });
    let is_backwards = reads.iter().flatten().any(|read| read.is_backwards);
    Some(Decision { level, name, is_backwards, sides })
}
