//! Reads the texts of one Arrow array where they lie.

use std::num::TryFromIntError;

use pyo3::PyErr;
use pyo3::exceptions::PyValueError;

/// A view is four 32-bit numbers: the length, then either the text itself, or its first bytes, the
/// number of its buffer and its offset there.
pub const VIEW_LEN: usize = 16;
const LONGEST_INLINE: usize = 12;

pub struct Chunk<'a> {
    pub(super) len: usize,
    /// A bit that is set for each row that is not null, and the number of the first row's.
    pub(super) validity: Option<(&'a [u8], usize)>,
    pub(super) layout: Layout<'a>,
    pub(super) is_utf8: bool,
}

pub(super) enum Layout<'a> {
    Null,
    Offsets { offsets: Integers<'a>, values: &'a [u8] },
    Views { views: &'a [[u8; VIEW_LEN]], data: Vec<&'a [u8]> },
    Dictionary { indexes: Integers<'a>, values: Box<Chunk<'a>> },
}

/// Integers of 1, 2, 4 or 8 bytes, at any alignment.
#[derive(Clone, Copy)]
pub(super) struct Integers<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) width: usize,
}

/// An array is not what its type says.
pub struct Malformed;

impl<'a> Chunk<'a> {
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it holds strings, and not binary values.
    pub fn is_utf8(&self) -> bool {
        self.is_utf8
    }

    /// The bytes of all its texts, if that is quick to tell.
    pub fn size(&self) -> usize {
        let Layout::Offsets { offsets, values } = self.layout else { return 0 };
        values.len().saturating_sub(offsets.get(0).unwrap_or_default())
    }

    /// All texts at less cost than from [`get`](Self::get), if they lie in a row and none is null. They
    /// end early where the array is malformed.
    #[inline]
    pub fn plain(&self) -> Option<impl Iterator<Item = &'a [u8]>> {
        let Layout::Offsets { offsets, values } = self.layout else { return None };
        let text = move |row| values.get(offsets.get(row)?..offsets.get(row + 1)?);
        self.validity.is_none().then(|| (0..self.len).map_while(text))
    }

    /// The text of a row, unless it is null.
    #[inline]
    pub fn get(&self, row: usize) -> Result<Option<&'a [u8]>, Malformed> {
        if let Some((bits, first)) = self.validity
            && bits.get((first + row) / 8).ok_or(Malformed)? >> ((first + row) % 8) & 1 == 0
        {
            return Ok(None);
        }
        let text = match &self.layout {
            Layout::Null => return Ok(None),
            Layout::Offsets { offsets, values } => {
                offsets.get(row).zip(offsets.get(row + 1)).and_then(|(at, end)| values.get(at..end))
            }
            Layout::Views { views, data } => views.get(row).and_then(|view| viewed(view, data)),
            Layout::Dictionary { indexes, values } => return values.entry(indexes.get(row)),
        };
        text.ok_or(Malformed).map(Some)
    }

    #[inline(never)]
    fn entry(&self, index: Option<usize>) -> Result<Option<&'a [u8]>, Malformed> {
        self.get(index.filter(|&index| index < self.len).ok_or(Malformed)?)
    }
}

#[inline]
fn viewed<'a>(view: &'a [u8; VIEW_LEN], data: &[&'a [u8]]) -> Option<&'a [u8]> {
    let numbers = Integers { bytes: view, width: 4 };
    match numbers.get(0)? {
        len @ ..=LONGEST_INLINE => view[4..].get(..len),
        len => data.get(numbers.get(2)?)?.get(numbers.get(3)?..)?.get(..len),
    }
}

impl Integers<'_> {
    /// A negative one is read as too large to be an offset or an index.
    #[inline]
    pub(super) fn get(self, index: usize) -> Option<usize> {
        match self.width {
            4 => u32::from_ne_bytes(*self.bytes.as_chunks().0.get(index)?).try_into().ok(),
            8 => u64::from_ne_bytes(*self.bytes.as_chunks().0.get(index)?).try_into().ok(),
            2 => Some(u16::from_ne_bytes(*self.bytes.as_chunks().0.get(index)?).into()),
            _ => self.bytes.get(index).map(|&byte| byte.into()),
        }
    }
}

impl From<TryFromIntError> for Malformed {
    fn from(_: TryFromIntError) -> Self {
        Self
    }
}

impl From<Malformed> for PyErr {
    #[cold]
    fn from(_: Malformed) -> Self {
        PyValueError::new_err("this Arrow column is malformed: an offset or an index leads nowhere")
    }
}
