//! The one way in which writing a key can fail.

use core::fmt;

/// The caller's buffer cannot hold the result. Its contents are then unspecified.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// let needed = ROOT.write_key("word", &mut []).unwrap_err().needed;
/// assert_eq!(ROOT.write_key("word", &mut vec![0; needed]), Ok(needed));
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BufferTooSmall {
    /// The length of the whole result in bytes.
    pub needed: usize,
}

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the buffer is too small: {} bytes are needed", self.needed)
    }
}

impl core::error::Error for BufferTooSmall {}
