//! The range of keys that holds every string with a given beginning.
//!
//! Such a string has the beginning's weights at the start of its first level, but for those of the last
//! few characters, which may become part of a contraction.

use super::layout::Tables;
use super::{GlibcView, key};
use crate::BufferTooSmall;
use crate::output::{Buffer, successor};

impl GlibcView<'_> {
    /// Writes a key that is not above that of any string that begins with `prefix`, and returns its
    /// length.
    ///
    /// A scan from here to just before [`write_upper_bound`](Self::write_upper_bound) misses no such
    /// string. It can find others too, so test each row.
    ///
    /// # Errors
    ///
    /// If the bound does not fit, the error says how much room it needs.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut lower = [0; 16];
    /// let len = BYTES.write_lower_bound("caf", &mut lower)?;
    /// assert!(lower[..len] <= BYTES.key("café")[..]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_lower_bound(
        &self,
        prefix: &str,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        let (prefix, mut buffer) = (prefix.as_bytes(), Buffer::new(buffer));
        match self.0.tables {
            None => key::write(None, prefix, &mut buffer),
            Some(tables @ Tables { levels: [first, ..], is_first_level_simple: true, .. }) => {
                key::write_level(tables, first, true, settled(tables, prefix), &mut buffer);
            }
            // No locale of glibc's own has such a first level, so no bound is worth the code.
            Some(_) => {}
        }
        buffer.finish()
    }

    /// Writes a key above that of every string that begins with `prefix`, and returns its length.
    /// `None` means that the scan has to run to the end of the index.
    ///
    /// # Errors
    ///
    /// If the bound does not fit, the error says how much room it needs.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut upper = [0; 16];
    /// let len = BYTES.write_upper_bound("caf", &mut upper)?.unwrap();
    /// assert!(BYTES.key("café")[..] < upper[..len]);
    /// assert_eq!(BYTES.write_upper_bound("", &mut upper)?, None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_upper_bound(
        &self,
        prefix: &str,
        buffer: &mut [u8],
    ) -> Result<Option<usize>, BufferTooSmall> {
        self.write_lower_bound(prefix, buffer).map(|len| successor(buffer, len))
    }
}

/// The start of `prefix` that splits into the same elements whatever follows.
fn settled<'a>(tables: &Tables, prefix: &'a [u8]) -> &'a [u8] {
    let mut elements = tables.elements(prefix);
    let open = elements.find(|element| tables.begins_longer(prefix, element.start));
    open.and_then(|element| prefix.get(..element.start)).unwrap_or(prefix)
}
