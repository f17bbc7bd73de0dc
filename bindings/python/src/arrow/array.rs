//! The columns that we give back.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule, PyIterator, PyList};

use super::ffi::{ArrowArray, ArrowSchema, Releasable};

/// An Arrow array: keys as `large_binary`, or indexes as `int64`.
///
/// `pyarrow.array` and `polars.Series` take it without a copy.
#[pyclass(frozen, sequence, module = "precollate")]
pub struct Array(Arc<Values>);

enum Values {
    Keys { bytes: Vec<u8>, offsets: Vec<i64>, validity: Validity },
    Indexes(Vec<i64>),
}

/// Which rows are not null.
pub struct Validity {
    bits: Vec<u8>,
    nulls: usize,
}

impl Validity {
    pub fn new(len: usize) -> Self {
        Self { bits: vec![u8::MAX; len.div_ceil(8)], nulls: 0 }
    }

    /// It is called at most once for a row.
    pub fn set_null(&mut self, row: usize) {
        self.bits[row / 8] &= !(1 << (row % 8));
        self.nulls += 1;
    }

    fn is_null(&self, row: usize) -> bool {
        self.bits[row / 8] >> (row % 8) & 1 == 0
    }
}

impl Array {
    pub fn of_keys(bytes: Vec<u8>, offsets: Vec<i64>, validity: Validity) -> Self {
        Self(Arc::new(Values::Keys { bytes, offsets, validity }))
    }

    pub fn of_indexes(indexes: Vec<usize>) -> Self {
        Self(Arc::new(Values::Indexes(indexes.into_iter().map(|it| it as i64).collect())))
    }

    fn item<'py>(&self, py: Python<'py>, row: usize) -> PyResult<Bound<'py, PyAny>> {
        match &*self.0 {
            Values::Keys { bytes, offsets, validity } => {
                let key = &bytes[offsets[row] as usize..offsets[row + 1] as usize];
                (!validity.is_null(row)).then(|| PyBytes::new(py, key)).into_bound_py_any(py)
            }
            Values::Indexes(indexes) => indexes[row].into_bound_py_any(py),
        }
    }
}

#[pymethods]
impl Array {
    fn __len__(&self) -> usize {
        match &*self.0 {
            Values::Keys { offsets, .. } => offsets.len() - 1,
            Values::Indexes(indexes) => indexes.len(),
        }
    }

    fn __getitem__<'py>(&self, py: Python<'py>, index: isize) -> PyResult<Bound<'py, PyAny>> {
        let len = self.__len__();
        let row = usize::try_from(index).ok().or_else(|| len.checked_add_signed(index));
        let row = row.filter(|&row| row < len);
        self.item(py, row.ok_or_else(|| PyIndexError::new_err("array index out of range"))?)
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        self.to_pylist(py)?.try_iter()
    }

    fn __repr__(&self) -> String {
        let what = if let Values::Keys { .. } = *self.0 { "keys" } else { "indexes" };
        format!("<precollate.Array of {} {what}>", self.__len__())
    }

    /// The values as Python's objects, with `None` for a null.
    pub fn to_pylist<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        let items = (0..self.__len__()).map(|row| self.item(py, row));
        PyList::new(py, items.collect::<PyResult<Vec<_>>>()?)
    }

    fn __arrow_c_schema__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyCapsule>> {
        let format = if let Values::Keys { .. } = *self.0 { c"Z" } else { c"l" };
        PyCapsule::new_with_value(py, ArrowSchema::new(format), ArrowSchema::CAPSULE)
    }

    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<(Bound<'py, PyCapsule>, Bound<'py, PyCapsule>)> {
        // The interface lets a producer pass over the request. The consumer then casts.
        drop(requested_schema);
        let nulls = if let Values::Keys { validity, .. } = &*self.0 { validity.nulls } else { 0 };
        let array = ArrowArray::new(&self.0, (self.__len__(), nulls), |values| match values {
            Values::Keys { bytes, offsets, validity } => {
                vec![validity.bits.as_ptr(), offsets.as_ptr().cast(), bytes.as_ptr()]
            }
            Values::Indexes(indexes) => vec![std::ptr::null(), indexes.as_ptr().cast()],
        });
        Ok((
            self.__arrow_c_schema__(py)?,
            PyCapsule::new_with_value(py, array, ArrowArray::CAPSULE)?,
        ))
    }
}
