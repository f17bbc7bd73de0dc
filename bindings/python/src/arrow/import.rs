//! Takes a column out of its capsules, and lends its buffers as slices.
//!
//! The C interface gives no sizes of buffers: they follow from the type, the length and the last offset,
//! for which the producer answers. Every other offset, view and index is checked, in `chunk`.

#![allow(unsafe_code, reason = "the interface is C's")]

use std::ffi::{CStr, c_int};
use std::slice;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use super::chunk::{Chunk, Integers, Layout, Malformed, VIEW_LEN};
use super::ffi::{ArrowArray, ArrowArrayStream, ArrowSchema, Releasable};

/// The arrays of a column of texts.
pub struct Imported {
    kind: Type,
    arrays: Vec<ArrowArray>,
}

/// The types that hold texts. A width is in bytes.
enum Type {
    Null,
    Offsets { width: usize, is_utf8: bool },
    Views { is_utf8: bool },
    Dictionary { width: usize, values: Box<Self> },
}

impl Imported {
    /// `None` if the object does not have the interface.
    pub fn new(column: &Bound<'_, PyAny>) -> PyResult<Option<Self>> {
        if let Some(export) = column.getattr_opt("__arrow_c_array__")? {
            let (schema, array) = export.call0()?.extract()?;
            Ok(Some(Self { kind: Type::of(&take(&schema)?)?, arrays: vec![take(&array)?] }))
        } else if let Some(export) = column.getattr_opt("__arrow_c_stream__")? {
            let mut stream: ArrowArrayStream = take(&export.call0()?)?;
            let (get_schema, get_next) = (stream.get_schema, stream.get_next);
            let (kind, mut arrays) = (Type::of(&ask(&mut stream, get_schema)?)?, Vec::new());
            loop {
                match ask(&mut stream, get_next)? {
                    array if array.is_released() => return Ok(Some(Self { kind, arrays })),
                    array => arrays.push(array),
                }
            }
        } else {
            Ok(None)
        }
    }

    pub fn chunks(&self) -> Result<Vec<Chunk<'_>>, Malformed> {
        // SAFETY: The producer gave these arrays with this type.
        self.arrays.iter().map(|array| unsafe { chunk(&self.kind, array) }).collect()
    }
}

/// Moves a struct out of its capsule.
fn take<T: Releasable>(capsule: &Bound<'_, PyAny>) -> PyResult<T> {
    let pointer = capsule.cast::<PyCapsule>()?.pointer_checked(Some(T::CAPSULE))?;
    // SAFETY: A capsule of this name holds this struct, and a consumer may leave it released.
    let taken = unsafe { pointer.cast::<T>().replace(T::released()) };
    if taken.is_released() {
        return Err(PyValueError::new_err("this Arrow column has been consumed already"));
    }
    Ok(taken)
}

/// Calls one of a stream's own functions.
fn ask<T: Releasable>(
    stream: &mut ArrowArrayStream,
    function: Option<unsafe extern "C" fn(*mut ArrowArrayStream, *mut T) -> c_int>,
) -> PyResult<T> {
    let mut answer = T::released();
    // SAFETY: The stream is not released, and has not failed before.
    if unsafe { function.ok_or(Malformed)?(stream, &mut answer) } == 0 {
        return Ok(answer);
    }
    // SAFETY: After a failure this gives null, or a string that lasts until the next call.
    let reason = unsafe {
        let reason = stream.get_last_error.ok_or(Malformed)?(stream);
        if reason.is_null() { c"it gave no reason" } else { CStr::from_ptr(reason) }
    };
    Err(PyValueError::new_err(format!("the Arrow stream failed: {}", reason.to_string_lossy())))
}

impl Type {
    fn of(schema: &ArrowSchema) -> PyResult<Self> {
        if schema.format.is_null() {
            return Err(Malformed.into());
        }
        // SAFETY: A schema has a string here, and null or another schema as its dictionary.
        let (format, dictionary) = unsafe {
            (CStr::from_ptr(schema.format).to_string_lossy(), schema.dictionary.as_ref())
        };
        let is_utf8 = format.ends_with(['u', 'U']);
        let width = ["cC", "sS", "iI", "lL"].iter().position(|it| it.contains(&*format));
        Ok(match (&*format, width.zip(dictionary)) {
            (_, Some((log, values))) => {
                Self::Dictionary { width: 1 << log, values: Box::new(Self::of(values)?) }
            }
            ("n", _) => Self::Null,
            ("u" | "z", _) => Self::Offsets { width: 4, is_utf8 },
            ("U" | "Z", _) => Self::Offsets { width: 8, is_utf8 },
            ("vu" | "vz", _) => Self::Views { is_utf8 },
            ("+s", _) => {
                let message = "this is a table or a struct: pass one column of strings from it";
                return Err(PyTypeError::new_err(message));
            }
            _ => {
                return Err(PyTypeError::new_err(format!(
                    "pass a column of strings or binary values, or a dictionary of them: \
                     cast this one, whose Arrow format is `{format}`, to string"
                )));
            }
        })
    }
}

/// # Safety
///
/// The array must have the buffers that its type and length call for.
unsafe fn chunk<'a>(kind: &Type, array: &'a ArrowArray) -> Result<Chunk<'a>, Malformed> {
    let (len, offset) = (usize::try_from(array.length)?, usize::try_from(array.offset)?);
    if len == 0 || matches!(kind, Type::Null) {
        return Ok(Chunk { len, validity: None, layout: Layout::Null, is_utf8: false });
    }
    let count = usize::try_from(array.n_buffers)?;
    if count < 2 || array.buffers.is_null() {
        return Err(Malformed);
    }
    // SAFETY: The array has that many pointers.
    let pointers = unsafe { slice::from_raw_parts(array.buffers, count) };
    // The items of a buffer from `start` on.
    let buffer = |index: usize, start: usize, items: usize, width: usize| {
        let size = start.checked_add(items).and_then(|it| it.checked_mul(width));
        match (pointers.get(index), size) {
            (_, Some(0)) => Ok(&[][..]),
            (Some(pointer), Some(size)) if !pointer.is_null() && isize::try_from(size).is_ok() => {
                // SAFETY: Each call below passes what the format says that the buffer holds. It stays
                // unchanged until the array is released.
                Ok(&unsafe { slice::from_raw_parts::<'a>(*pointer, size) }[start * width..])
            }
            _ => Err(Malformed),
        }
    };
    let validity = match array.null_count == 0 || pointers[0].is_null() {
        true => None,
        false => Some((buffer(0, 0, (offset + len).div_ceil(8), 1)?, offset)),
    };
    let (layout, is_utf8) = match *kind {
        Type::Null => (Layout::Null, false),
        Type::Offsets { width, is_utf8 } => {
            let offsets = Integers { bytes: buffer(1, offset, len + 1, width)?, width };
            let values = buffer(2, 0, offsets.get(len).ok_or(Malformed)?, 1)?;
            (Layout::Offsets { offsets, values }, is_utf8)
        }
        Type::Views { is_utf8 } => {
            let held = count.checked_sub(3).ok_or(Malformed)?;
            let sizes = Integers { bytes: buffer(count - 1, 0, held, 8)?, width: 8 };
            let data = (0..held).map(|at| buffer(2 + at, 0, sizes.get(at).ok_or(Malformed)?, 1));
            let views = buffer(1, offset, len, VIEW_LEN)?.as_chunks().0;
            (Layout::Views { views, data: data.collect::<Result<_, _>>()? }, is_utf8)
        }
        Type::Dictionary { width, ref values } => {
            // SAFETY: The dictionary is an array of that type, and lives as long as this one.
            let values = unsafe { chunk(values, array.dictionary.as_ref().ok_or(Malformed)?)? };
            let indexes = Integers { bytes: buffer(1, offset, len, width)?, width };
            let is_utf8 = values.is_utf8;
            (Layout::Dictionary { indexes, values: Box::new(values) }, is_utf8)
        }
    };
    Ok(Chunk { len, validity, layout, is_utf8 })
}
