//! Comparing two strings.

use core::cmp::Ordering;

use crate::CollatorView;
use crate::text::{Chars, Text};
use crate::unicode::compare::{chars, compare};

impl CollatorView<'_> {
    /// Compares two strings.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.compare("äpple", "Zebra").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn compare(&self, a: &str, b: &str) -> Ordering {
        compare(&self.0, a.as_bytes(), b.as_bytes())
    }

    /// Compares two strings of UTF-8 bytes. Each ill-formed part weighs as U+FFFD.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.compare_utf8(b"caf\xE9", "caf\u{FFFD}".as_bytes()).is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn compare_utf8(&self, a: &[u8], b: &[u8]) -> Ordering {
        compare(&self.0, a, b)
    }

    /// Compares two strings of UTF-16. A lone surrogate weighs as an unassigned code point.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.compare_utf16(&[0x00E4], &[0x0061, 0x0308]).is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn compare_utf16(&self, a: &[u16], b: &[u16]) -> Ordering {
        compare(&self.0, a, b)
    }

    /// Compares two strings that are not in one piece of UTF-8 or UTF-16, without copying them: Latin-1,
    /// the UTF-16LE of a FAT directory, or the two halves of a ring buffer.
    ///
    /// The iterators are cloned and read more than once, so each clone must give the same characters.
    /// It is slower than [`compare`](Self::compare), above all for strings that start alike.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let latin1 = b"\xE4pple".iter().map(|&byte| char::from(byte));
    /// assert!(SWEDISH.compare_chars("zebra".chars(), latin1).is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn compare_chars(
        &self,
        a: impl Iterator<Item = char> + Clone,
        b: impl Iterator<Item = char> + Clone,
    ) -> Ordering {
        chars::compare(&self.0, &[Text::Chars(&Chars::new(a)), Text::Chars(&Chars::new(b))])
    }
}
