//! The keys of a whole column, in Apache Arrow's layout: all values in one buffer, and beside it the
//! offsets at which they start and end.

use alloc::vec::Vec;
use core::fmt;

use super::{AsText, Collate};
use crate::output::Tail;

/// Why a column has no keys.
#[doc = example!(
    "use precollate_runtime::{CollateExt, ColumnError};"
    r#"let result = kind.append_column_keys(b"ab", &[0, 1, 3], &mut Vec::new(), &mut vec![0]);"#
    "assert!(matches!(result, Err(ColumnError::InvalidOffsets { row: 1, .. })));")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ColumnError {
    /// The offsets of a text are negative, fall, or lie beyond the values.
    #[non_exhaustive]
    InvalidOffsets {
        /// The first such text, counting from 0.
        row: usize,
    },
    /// The keys have more bytes than the type of their offsets can count.
    #[non_exhaustive]
    OffsetOverflow {
        /// The first text whose key does not fit, counting from 0.
        row: usize,
    },
}

impl fmt::Display for ColumnError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidOffsets { row } => {
                write!(f, "the offsets of row {row} are not a range of the column's values")
            }
            Self::OffsetOverflow { row } => {
                write!(
                    f,
                    "the keys outgrow their offsets at row {row}: use wider ones, or fewer rows"
                )
            }
        }
    }
}

impl core::error::Error for ColumnError {}

/// About how much longer than its text a key is, for its lower levels and the ends of them all.
const USUAL_EXCESS: usize = 4;

/// Adds the keys of all texts of a column, or of none.
pub(super) fn append_column_keys<I: Copy + TryInto<usize>, O: TryFrom<usize>>(
    collation: &(impl Collate + ?Sized),
    values: &[u8],
    offsets: &[I],
    keys: &mut Vec<u8>,
    key_offsets: &mut Vec<O>,
) -> Result<(), ColumnError> {
    // Growing by steps would copy the keys several times. This is only a guess, so it may fail.
    if let [start, .., end] = *offsets {
        let len = between(values, start, end).map_or(0, <[u8]>::len);
        let _ = keys.try_reserve(len.saturating_add(offsets.len().saturating_mul(USUAL_EXCESS)));
    }
    append_keys(collation, texts(values, offsets), keys, key_offsets)
}

fn between<I: TryInto<usize>>(values: &[u8], start: I, end: I) -> Option<&[u8]> {
    values.get(start.try_into().ok()?..end.try_into().ok()?)
}

/// The texts of a column.
pub(super) fn texts<'a, I: Copy + TryInto<usize>>(
    values: &'a [u8],
    offsets: &[I],
) -> impl Iterator<Item = Result<&'a [u8], ColumnError>> {
    let ranges = offsets.iter().zip(offsets.get(1..).unwrap_or_default());
    (ranges.enumerate()).map(move |(row, (&start, &end))| {
        between(values, start, end).ok_or(ColumnError::InvalidOffsets { row })
    })
}

/// Adds the keys of all texts, or of none.
pub(super) fn append_keys<O: TryFrom<usize>>(
    collation: &(impl Collate + ?Sized),
    texts: impl Iterator<Item = Result<impl AsText, ColumnError>>,
    keys: &mut Vec<u8>,
    key_offsets: &mut Vec<O>,
) -> Result<(), ColumnError> {
    let (old_len, old_count) = (keys.len(), key_offsets.len());
    let result = try_append_keys(collation, texts, Tail::new(keys), key_offsets);
    if result.is_err() {
        keys.truncate(old_len);
        key_offsets.truncate(old_count);
    }
    result
}

#[inline]
fn try_append_keys<O: TryFrom<usize>>(
    collation: &(impl Collate + ?Sized),
    texts: impl Iterator<Item = Result<impl AsText, ColumnError>>,
    mut keys: Tail<'_>,
    key_offsets: &mut Vec<O>,
) -> Result<(), ColumnError> {
    let offset = |len, row| O::try_from(len).map_err(|_| ColumnError::OffsetOverflow { row });
    key_offsets.reserve(texts.size_hint().0.saturating_add(1));
    if key_offsets.is_empty() {
        key_offsets.push(offset(keys.len(), 0)?);
    }
    for (row, text) in texts.enumerate() {
        let text = text?;
        let text = text.as_text();
        keys.append(text.len(), |buffer| collation.write_key_bytes(text, buffer));
        key_offsets.push(offset(keys.len(), row)?);
    }
    Ok(())
}
