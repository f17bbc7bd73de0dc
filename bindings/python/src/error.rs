//! Our diagnostics as Python's exceptions and warnings.

use std::ffi::CString;
use std::fmt::Display;

use pyo3::create_exception;
use pyo3::exceptions::{PyUserWarning, PyValueError};
use pyo3::prelude::*;

create_exception!(
    precollate,
    CollationError,
    PyValueError,
    "A collation cannot be made, or cannot do what was asked of it."
);
create_exception!(
    precollate,
    CollationWarning,
    PyUserWarning,
    "A collation was made, but may not be the one that was meant."
);

pub fn error(message: impl Display) -> PyErr {
    CollationError::new_err(message.to_string().trim_end().to_owned())
}

pub fn warn(py: Python<'_>, warning: &str) -> PyResult<()> {
    let message = warning.strip_prefix("warning: ").unwrap_or(warning).trim_end();
    let message = CString::new(message.replace('\0', r"\0"))?;
    PyErr::warn(py, &py.get_type::<CollationWarning>(), &message, 1)
}

pub fn type_name(object: &Bound<'_, PyAny>) -> String {
    object.get_type().name().map_or_else(|_| "this".to_owned(), |name| name.to_string())
}
