//! Columns in and out through Arrow's PyCapsule interface.
//!
//! The `arrow` crates would build for longer than all else here, to read four layouts and write two.
//! So this follows the specifications itself: "The Arrow C data interface", "The Arrow C stream
//! interface" and "Arrow Columnar Format". `ffi` and `import` hold all that is unsafe.

mod array;
mod chunk;
mod ffi;
mod import;

pub use self::array::{Array, Validity};
pub use self::chunk::Chunk;
pub use self::import::Imported;
