//! The range of keys that holds every string with a given beginning.
//!
//! Such a string has the beginning's weights at the start of its first level, but for those of the last
//! few characters, which may become part of a contraction, and those that are read backwards.

use super::layout::{Level, Tables};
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
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let mut lower = [0; 16];
    /// let len = EN_US.write_lower_bound("caf", &mut lower)?;
    /// assert!(lower[..len] <= EN_US.key("Café")[..]);
    /// assert!(EN_US.key("cab")[..] < lower[..len]);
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
            Some(
                tables @ Tables { levels: [first @ Level { by_position: false, .. }, ..], .. },
            ) => {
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
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let mut upper = [0; 16];
    /// let len = EN_US.write_upper_bound("caf", &mut upper)?.unwrap();
    /// assert!(EN_US.key("café")[..] < upper[..len]);
    /// assert!(upper[..len] <= EN_US.key("cage")[..]);
    /// assert_eq!(EN_US.write_upper_bound("", &mut upper)?, None);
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

/// The start of `prefix` that the first level reads in the same way whatever follows.
fn settled<'a>(tables: &Tables, prefix: &'a [u8]) -> &'a [u8] {
    let mut end = 0;
    while let Some(element) = tables.element_at(prefix, end)
        && !element.cell.entry().is_backward()
        && !tables.begins_longer(prefix, end)
    {
        end = element.end;
    }
    prefix.get(..end).unwrap_or_default()
}
