//! The old order or the new one, and the place that it gives each row.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;

use precollate_codegen::tooling::{AnyCollation, Inspection};

use super::values::{Row, Values};
use crate::charset::Charset;
use crate::order::{self, Text, Ties};
use crate::parallel;

/// The number of different values that sort before a row's. Equal rows share a place.
pub type Place = u32;

/// So many texts stay in a core's own cache.
const SHARE: usize = 1024;

pub struct Side<'c> {
    /// `old` or `new`.
    pub name: &'static str,
    pub inspection: &'c Inspection,
    pub ties: Ties,
    charset: Option<Charset<'c>>,
}

/// A row that a side's character set cannot hold.
pub struct Loss<'c> {
    pub row: Row,
    /// The first that it lacks.
    pub character: char,
    pub side: &'static str,
    pub charset: &'c str,
}

impl<'c> Side<'c> {
    pub fn new(name: &'static str, inspection: &'c Inspection, ties: Ties) -> Self {
        let charset = match inspection.collation() {
            AnyCollation::Sql(sql) => Some(Charset::of(sql)),
            _ => None,
        };
        Self { name, inspection, ties, charset }
    }

    pub fn loss(&self, values: &Values, row: Row) -> Option<Loss<'c>> {
        let charset = self.charset.as_ref()?;
        let character = values.cells(row).find_map(|cell| charset.convert(cell).err())?;
        Some(Loss { row, character, side: self.name, charset: charset.name() })
    }

    /// Those of `rows` whose keys have the hash of another's. That is all that are equal to another,
    /// and finding them is several times as fast as sorting.
    pub fn maybe_equal(&self, values: &Values, rows: &[Row]) -> Vec<Row> {
        let mut buffer = Vec::new();
        let hashed = |&row: &Row| {
            let mut hasher = DefaultHasher::new();
            for cell in values.cells(row) {
                order::sort_key(self.inspection.collation(), &self.text(cell), &mut buffer)
                    .hash(&mut hasher);
            }
            (hasher.finish(), row)
        };
        let mut hashed: Vec<_> = rows.iter().map(hashed).collect();
        hashed.sort_unstable();
        let shared = hashed.chunk_by(|a, b| a.0 == b.0).filter(|rows| rows.len() > 1);
        shared.flatten().map(|&(_, row)| row).collect()
    }

    /// The place of each of `rows` among them. None of them may be a [`loss`](Self::loss).
    ///
    /// One column is weighed at a time, so a wide key takes no more memory than a narrow one.
    pub fn places(&self, values: &Values, rows: &[Row]) -> Vec<Place> {
        let of_column = |column| {
            let text = |&row: &Row| self.text(values.cell(row, column));
            places_of_texts(
                self.inspection.collation(),
                self.ties,
                &Vec::from_iter(rows.iter().map(text)),
            )
        };
        let combine = |major: Vec<Place>, minor: Vec<Place>| {
            let mut sorted: Vec<_> = major.into_iter().zip(minor).zip(0..).collect();
            sorted.sort_unstable();
            let rises = sorted.windows(2).map(|pair| pair[0].0 != pair[1].0);
            places_of_sorted(&sorted, rises)
        };
        (0..values.width).map(of_column).reduce(combine).unwrap_or_default()
    }

    fn text<'a>(&self, cell: &'a str) -> Text<'a> {
        match &self.charset {
            Some(charset) => Text::Encoded(charset.convert(cell).expect("losses are left out")),
            None => Text::Unicode(cell.into()),
        }
    }
}

fn places_of_texts(collation: &AnyCollation, ties: Ties, texts: &[Text<'_>]) -> Vec<Place> {
    type Item<'a> = (&'a Text<'a>, u32);
    let compare = |(a, _): Item<'_>, (b, _): Item<'_>| -> Ordering {
        order::compare(collation, a, b).then_with(|| ties.order(a.bytes(), b.bytes()))
    };
    let sorted = parallel::sort(texts.iter().zip(0..).collect(), compare, |items| {
        order::sort(collation, items, |item| item.0);
        ties.break_among(collation, items, |item| item.0, |item| item.0.bytes());
    });
    // Neighbours lie far apart in memory. A loop that only fetches them waits for many at once, where
    // comparing would wait for each in turn.
    let rises = |share: &[Item<'_>]| {
        black_box(share.iter().fold(0, |all, (text, _)| {
            all | text.bytes().first().unwrap_or(&0) | text.bytes().last().unwrap_or(&0)
        }));
        Vec::from_iter(share.windows(2).map(|pair| compare(pair[0], pair[1]).is_ne()))
    };
    let share = |start: usize| &sorted[start..sorted.len().min(start + SHARE + 1)];
    let shares = (0..sorted.len()).step_by(SHARE).map(share).collect();
    places_of_sorted(&sorted, parallel::map(shares, rises).into_iter().flatten())
}

/// Each of `sorted` has its index in the result. `rises` says of each but the first whether it is
/// greater than the one before.
fn places_of_sorted<T>(sorted: &[(T, u32)], rises: impl Iterator<Item = bool>) -> Vec<Place> {
    let (mut places, mut place) = (vec![0; sorted.len()], 0);
    for (&(_, index), rises) in sorted.iter().skip(1).zip(rises) {
        place += Place::from(rises);
        places[index as usize] = place;
    }
    places
}
