//! The ways in which writing can fail.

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

/// The error of [`Collate::encode_to`](crate::Collate::encode_to): the collation's character set lacks a
/// character, for which a server would write `?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EncodeError {
    /// The first such character.
    pub character: char,
    /// Where it starts in the text, in bytes.
    pub offset: usize,
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (character, point) = (self.character, u32::from(self.character));
        write!(f, "the collation's character set lacks {character:?} (U+{point:04X})")
    }
}

impl core::error::Error for EncodeError {}
