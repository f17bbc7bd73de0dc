//! The keys and the order of many texts, be they Python's objects or an Arrow column.

use std::borrow::Cow;

use precollate_codegen::tooling::AnyCollation;
use precollate_runtime::{CollateExt, SqlView};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};

use crate::arrow::{Array, Chunk, Validity};
use crate::error::{error, type_name};
use crate::tables::Tables;
use crate::text::{Text, encode};

/// Where the texts and the nulls of a column go.
#[derive(Clone, Copy)]
pub struct Order {
    pub reverse: bool,
    pub nulls_first: bool,
}

/// The items of an iterable. They are held, so that another thread may change a list meanwhile.
pub fn items<'py>(iterable: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let mut items = Vec::with_capacity(iterable.len().unwrap_or(0).min(1 << 20));
    iterable.try_iter()?.try_for_each(|item| item.map(|item| items.push(item)))?;
    Ok(items)
}

/// The same, for what was given as a column.
pub fn rows<'py>(column: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let is_one = column.is_instance_of::<PyString>() || column.is_instance_of::<PyBytes>();
    if is_one || !column.hasattr("__iter__")? {
        let expected = "a list of str or bytes, or an Arrow column of strings";
        return Err(PyTypeError::new_err(format!("pass {expected}, not {}", type_name(column))));
    }
    items(column)
}

/// The text of each row, unless that is `None`.
pub fn texts<'a>(tables: &Tables, rows: &'a [Bound<'_, PyAny>]) -> PyResult<Vec<Option<Text<'a>>>> {
    let text = |row: &'a Bound<'_, PyAny>| {
        (!row.is_none()).then(|| Text::read(tables.collation(), row)).transpose()
    };
    let mut texts = Vec::with_capacity(rows.len());
    rows.iter().try_for_each(|row| text(row).map(|text| texts.push(text)))?;
    Ok(texts)
}

/// About how much work these are, in bytes.
pub fn size(texts: &[Option<Text<'_>>]) -> usize {
    texts.iter().flatten().map(Text::len).sum::<usize>() + texts.len()
}

/// The texts of an Arrow column. They are copied only into another character set.
pub fn arrow_texts<'a>(tables: &Tables, chunks: &[Chunk<'a>]) -> PyResult<Vec<Option<Text<'a>>>> {
    let mut texts = Vec::with_capacity(chunks.iter().map(Chunk::len).sum());
    for chunk in chunks {
        let charset = other_charset(tables, chunk);
        for row in 0..chunk.len() {
            let text = chunk.get(row)?.map(|text| converted(charset, text));
            texts.push(text.transpose()?.map(Text::Bytes));
        }
    }
    Ok(texts)
}

/// The SQL collation whose character set the texts of a chunk are not yet in.
fn other_charset<'t>(tables: &'t Tables, chunk: &Chunk<'_>) -> Option<&'t SqlView<'t>> {
    match tables.collation() {
        AnyCollation::Sql(sql) if chunk.is_utf8() => {
            Some(sql).filter(|sql| !matches!(sql.charset(), "utf8mb4" | "binary"))
        }
        _ => None,
    }
}

#[inline]
fn converted<'a>(charset: Option<&SqlView<'_>>, text: &'a [u8]) -> PyResult<Cow<'a, [u8]>> {
    let Some(sql) = charset else { return Ok(text.into()) };
    let invalid = |_| PyValueError::new_err("a column of strings holds bytes that are not UTF-8");
    encode(sql, str::from_utf8(text).map_err(invalid)?)
}

/// The keys of Python's objects.
pub fn keys(tables: &Tables, texts: &[Option<Text<'_>>]) -> PyResult<Array> {
    let (mut keys, mut offsets, mut validity) = (Vec::new(), vec![0], Validity::new(texts.len()));
    for (row, text) in texts.iter().enumerate() {
        match text {
            Some(Text::Bytes(bytes)) => {
                tables.collate().append_keys([bytes], &mut keys, &mut offsets).map_err(error)?;
                continue;
            }
            Some(text) => keys.extend(text.key(tables.collation())),
            None => validity.set_null(row),
        }
        offsets.push(keys.len() as i64);
    }
    Ok(Array::of_keys(keys, offsets, validity))
}

/// The keys of an Arrow column, as another.
pub fn arrow_keys(tables: &Tables, chunks: &[Chunk<'_>]) -> PyResult<Array> {
    // A key is a few bytes longer than its text. To grow by steps would copy the keys several times.
    const USUAL_EXCESS: usize = 4;
    let len = chunks.iter().map(Chunk::len).sum::<usize>();
    let mut keys = Vec::new();
    let _ = keys.try_reserve(chunks.iter().map(Chunk::size).sum::<usize>() + len * USUAL_EXCESS);
    let (mut offsets, mut validity) = (Vec::with_capacity(len + 1), Validity::new(len));
    offsets.push(0);
    for chunk in chunks {
        let (first, charset) = (offsets.len() - 1, other_charset(tables, chunk));
        if let Some(texts) = chunk.plain().filter(|_| charset.is_none()) {
            tables.collate().append_keys(texts, &mut keys, &mut offsets).map_err(error)?;
        }
        // Whatever is left is read row by row, which also finds what stopped the quick way.
        let (rest, mut failure) = (offsets.len() - 1 - first..chunk.len(), None);
        let mut text = |row| match chunk.get(row)? {
            Some(text) => converted(charset, text),
            None => {
                validity.set_null(first + row);
                Ok(Cow::default())
            }
        };
        let texts = rest.map_while(|row| text(row).map_err(|it| failure = Some(it)).ok());
        tables.collate().append_keys(texts, &mut keys, &mut offsets).map_err(error)?;
        failure.map_or(Ok(()), Err)?;
    }
    Ok(Array::of_keys(keys, offsets, validity))
}

/// The rows in their order. Those that are equal keep theirs, in reverse too, as in Python's sort.
pub fn sorted_rows(tables: &Tables, texts: &[Option<Text<'_>>], order: Order) -> Vec<usize> {
    let mut bytes = Vec::with_capacity(texts.len());
    bytes.extend(texts.iter().map_while(|text| text.as_ref()?.bytes()));
    if bytes.len() == texts.len() && !order.reverse {
        return tables.collate().sorted_indexes(bytes);
    }
    let (mut rows, nulls): (Vec<_>, Vec<_>) = (0..texts.len()).partition(|&it| texts[it].is_some());
    if order.reverse {
        rows.reverse();
    }
    let text = |row: usize| texts[row].as_ref();
    if rows.iter().all(|&row| text(row).and_then(Text::bytes).is_some()) {
        let bytes = rows.iter().map(|&row| text(row).and_then(Text::bytes).unwrap_or_default());
        let mut sorted = tables.collate().sorted_indexes(bytes);
        sorted.iter_mut().for_each(|index| *index = rows[*index]);
        rows = sorted;
    } else {
        rows.sort_by_cached_key(|&row| text(row).map(|it| it.key(tables.collation())));
    }
    if order.reverse {
        rows.reverse();
    }
    let at = if order.nulls_first { 0 } else { rows.len() };
    rows.splice(at..at, nulls);
    rows
}
