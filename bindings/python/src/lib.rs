//! The compiled part of the Python package. `package/precollate/_native.pyi` has its types.
//!
//! `options` reads the arguments of `Collation`, and `tables` finds or compiles what they name. Each
//! call in `collation` then turns Python's objects into a `text` or a `column`, and asks the runtime.

mod arrow;
mod collation;
mod column;
mod error;
mod options;
mod pack_name;
mod tables;
mod text;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        arrow::Array,
        collation::Collation,
        error::{CollationError, CollationWarning},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }

    /// Runs the `precollate` command, and returns its exit status. It may end the process itself.
    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| precollate_cli::run(&arguments))
    }
}

/// Does `work` on this many bytes of text. If they are many, other Python threads run meanwhile.
fn sharing<T: Send>(py: Python<'_>, bytes: usize, work: impl FnOnce() -> T + Send) -> T {
    // To get the GIL back can take 5 ms, so it is kept for what is over in some microseconds.
    const MANY: usize = 8192;
    if bytes < MANY { work() } else { py.detach(work) }
}
