//! A `str` or `bytes`, in the form that a collation takes.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

use precollate_codegen::sql::encode_code_point;
use precollate_codegen::tooling::AnyCollation;
use precollate_runtime::{BufferTooSmall, Collate, CollateExt, SqlView};
use pyo3::exceptions::{PyTypeError, PyUnicodeEncodeError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};

use crate::error::type_name;

pub enum Text<'a> {
    /// In the collation's character set, though perhaps ill-formed.
    Bytes(Cow<'a, [u8]>),
    /// With a lone surrogate, which a collator reads only in UTF-16.
    Utf16(Box<[u16]>),
}

impl<'a> Text<'a> {
    #[inline]
    pub fn read(collation: &AnyCollation<'_>, object: &'a Bound<'_, PyAny>) -> PyResult<Self> {
        if let Ok(string) = object.cast::<PyString>() {
            match (string.to_str(), collation) {
                (Ok(text), AnyCollation::Sql(sql)) => encode(sql, text).map(Self::Bytes),
                (Ok(text), _) => Ok(Self::Bytes(text.as_bytes().into())),
                (Err(_), _) => Self::with_surrogates(collation, string),
            }
        } else if let Ok(bytes) = object.cast::<PyBytes>() {
            Ok(Self::Bytes(bytes.as_bytes().into()))
        } else {
            Err(PyTypeError::new_err(format!("expected str or bytes, not {}", type_name(object))))
        }
    }

    #[cold]
    fn with_surrogates(
        collation: &AnyCollation<'_>,
        string: &Bound<'_, PyString>,
    ) -> PyResult<Self> {
        let mut bytes = Vec::new();
        match collation {
            AnyCollation::Unicode(_) => {
                let units = encoded(string, "utf-16-be", u16::from_be_bytes)?;
                return Ok(Self::Utf16(units.into()));
            }
            AnyCollation::Sql(sql) if sql.charset() != "binary" => {
                for (at, point) in code_points(string)?.into_iter().enumerate() {
                    let lacked = || lacked(sql, string.clone().unbind(), at);
                    bytes.extend(encode_code_point(sql, point).ok_or_else(lacked)?);
                }
            }
            _ => {
                code_points(string)?.into_iter().for_each(|it| push_as_in_file_name(it, &mut bytes))
            }
        }
        Ok(Self::Bytes(bytes.into()))
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Bytes(bytes) => bytes.len(),
            Self::Utf16(units) => units.len(),
        }
    }

    pub fn bytes(&self) -> Option<&[u8]> {
        if let Self::Bytes(bytes) = self { Some(bytes) } else { None }
    }

    /// The bytes, with U+FFFD for each lone surrogate of a collator's text.
    pub fn lossy(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Bytes(bytes) => Cow::Borrowed(bytes),
            Self::Utf16(units) => String::from_utf16_lossy(units).into_bytes().into(),
        }
    }

    #[inline]
    pub fn write_key(
        &self,
        collation: &AnyCollation<'_>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        match (collation, self) {
            (AnyCollation::Unicode(it), Self::Bytes(bytes)) => it.write_key_utf8(bytes, buffer),
            (AnyCollation::Unicode(it), Self::Utf16(units)) => it.write_key_utf16(units, buffer),
            _ => collation.write_key_bytes(&self.lossy(), buffer),
        }
    }

    pub fn key(&self, collation: &AnyCollation<'_>) -> Vec<u8> {
        match self {
            Self::Bytes(bytes) => collation.key(&**bytes),
            Self::Utf16(_) => written(|buffer| self.write_key(collation, buffer)),
        }
    }

    pub fn compare(&self, other: &Self, collation: &AnyCollation<'_>) -> Ordering {
        match (self, other) {
            (Self::Bytes(a), Self::Bytes(b)) => collation.compare_bytes(a, b),
            _ => self.key(collation).cmp(&other.key(collation)),
        }
    }
}

/// All that `write` has to write.
pub fn written(write: impl Fn(&mut [u8]) -> Result<usize, BufferTooSmall>) -> Vec<u8> {
    let mut buffer = vec![0; 256];
    loop {
        match write(&mut buffer) {
            Ok(len) => {
                buffer.truncate(len);
                return buffer;
            }
            Err(short) => buffer.resize(short.needed, 0),
        }
    }
}

/// `text` in the character set of a SQL collation.
pub fn encode<'t>(sql: &SqlView<'_>, text: &'t str) -> PyResult<Cow<'t, [u8]>> {
    sql.encode(text).map_err(|it| lacked(sql, text.to_owned(), text[..it.offset].chars().count()))
}

/// The error for the character at some index of a text, which a server would turn into `?`.
fn lacked<T>(sql: &SqlView<'_>, text: T, at: usize) -> PyErr
where
    T: for<'py> IntoPyObject<'py> + Send + Sync + 'static,
{
    let remedy = "choose a utf8mb4 collation, or pass the stored bytes";
    PyUnicodeEncodeError::new_err((sql.charset().to_owned(), text, at, at + 1, remedy))
}

/// The code units of a string, its surrogates included.
fn encoded<T, const N: usize>(
    string: &Bound<'_, PyString>,
    encoding: &str,
    unit: fn([u8; N]) -> T,
) -> PyResult<Vec<T>> {
    let class = string.py().get_type::<PyString>();
    let bytes = class.call_method1("encode", (string, encoding, "surrogatepass"))?;
    Ok(bytes.cast::<PyBytes>()?.as_bytes().as_chunks().0.iter().copied().map(unit).collect())
}

fn code_points(string: &Bound<'_, PyString>) -> PyResult<Vec<u32>> {
    encoded(string, "utf-32-be", u32::from_be_bytes)
}

/// Writes UTF-8, but for the surrogates that Python has made of the stray bytes of a name (PEP 383).
fn push_as_in_file_name(point: u32, bytes: &mut Vec<u8>) {
    let trail = |shift: u32| 0x80 | (point >> shift) as u8 & 0x3F;
    match char::from_u32(point) {
        Some(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        None if (0xDC80..=0xDCFF).contains(&point) => bytes.push(point as u8),
        None => bytes.extend([0xED, trail(6), trail(0)]),
    }
}

/// A `str` to search, with U+FFFD for each surrogate, so that its characters keep their indexes.
pub fn searchable<'a>(string: &'a Bound<'_, PyString>) -> PyResult<Cow<'a, str>> {
    string.to_str().map(Cow::Borrowed).or_else(|_| {
        let character = |point| char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER);
        Ok(code_points(string)?.into_iter().map(character).collect())
    })
}

/// Rising ranges of the bytes of `text`, as Python indexes a `str`.
pub fn spans(
    text: &str,
    ranges: impl Iterator<Item = Range<usize>>,
) -> impl Iterator<Item = (usize, usize)> {
    let (mut offset, mut count) = (0, 0);
    let mut index = move |end: usize| {
        count += text[offset..end].chars().count();
        offset = end;
        count
    };
    ranges.map(move |range| (index(range.start), index(range.end)))
}
