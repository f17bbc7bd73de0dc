//! Sort keys: bytes that order as their strings do.

use super::with_elements;
use crate::output::{Buffer, CHUNK, Chunks};
use crate::text::{Chars, Text, Unit};
use crate::unicode::key::{self, prefix};
use crate::unicode::store::StoreReader;
use crate::unicode::vector::Kernel;
use crate::{BufferTooSmall, CollatorView};

impl CollatorView<'_> {
    /// Writes the sort key of `text` to the start of `buffer`, and returns its length.
    ///
    /// Keys compare bytewise as their strings do, and hold no zero byte. The same spec gives the
    /// same keys in every release, so they can be stored.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let (mut a, mut b) = ([0; 32], [0; 32]);
    /// let zebra = SWEDISH.write_key("zebra", &mut a)?;
    /// let apple = SWEDISH.write_key("äpple", &mut b)?;
    /// assert!(a[..zebra] < b[..apple]);
    /// assert_eq!(SWEDISH.write_key("zebra", &mut []).unwrap_err().needed, zebra);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write_key(&self, text: &str, buffer: &mut [u8]) -> Result<usize, BufferTooSmall> {
        self.write_key_utf8(text.as_bytes(), buffer)
    }

    /// [`write_key`](Self::write_key) for UTF-8 bytes. Each ill-formed part weighs as U+FFFD.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let (mut a, mut b) = ([0; 32], [0; 32]);
    /// ROOT.write_key_utf8(b"caf\xE9", &mut a)?;
    /// ROOT.write_key("caf\u{FFFD}", &mut b)?;
    /// assert_eq!(a, b);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write_key_utf8(&self, text: &[u8], buffer: &mut [u8]) -> Result<usize, BufferTooSmall> {
        if let Some(len) =
            self.key_kernel(text).and_then(|it| it.write_key(self.0.options.strength, text, buffer))
        {
            return Ok(len);
        }
        let flat = self.0.flat().filter(|_| text.first().is_some_and(u8::is_ascii));
        match flat.and_then(|flat| key::ascii::write(&self.0, flat, text, buffer)) {
            Some(len) => Ok(len),
            None => self.write_key_of_units(text, buffer),
        }
    }

    /// [`write_key`](Self::write_key) for UTF-16. A string has the same key in either form.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let (mut a, mut b) = ([0; 32], [0; 32]);
    /// ROOT.write_key_utf16(&[0x00E4], &mut a)?;
    /// ROOT.write_key("ä", &mut b)?;
    /// assert_eq!(a, b);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write_key_utf16(
        &self,
        text: &[u16],
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        self.write_key_of_units(text, buffer)
    }

    /// [`write_key`](Self::write_key) for the characters of an iterator, as
    /// [`compare_chars`](Self::compare_chars) takes them.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let (mut a, mut b) = ([0; 32], [0; 32]);
    /// ROOT.write_key_chars(b"caf\xE9".iter().map(|&byte| char::from(byte)), &mut a)?;
    /// ROOT.write_key("café", &mut b)?;
    /// assert_eq!(a, b);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write_key_chars(
        &self,
        text: impl Iterator<Item = char> + Clone,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        let (text, mut buffer) = (Chars::new(text), Buffer::new(buffer));
        let elements = &mut StoreReader::new(&self.0, Text::Chars(&text), 0);
        key::write(&self.0, elements, key::RareLevels::of(&self.0), &mut buffer);
        buffer.finish()
    }

    /// Hands the sort key of `text`, a string or UTF-8 bytes, to `sink` a piece at a time.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let mut key = Vec::new();
    /// ROOT.write_key_to("côté", |bytes| key.extend_from_slice(bytes));
    /// let mut buffer = [0; 32];
    /// let len = ROOT.write_key("côté", &mut buffer)?;
    /// assert_eq!(key, buffer[..len]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn write_key_to(&self, text: impl AsRef<[u8]>, mut sink: impl FnMut(&[u8])) {
        self.write_chunks(text.as_ref(), &mut sink);
    }

    /// A length that the key of no string of `len` bytes of UTF-8 exceeds. For UTF-16, pass three
    /// times the number of code units.
    ///
    /// The bound allows for the longest expansion in every character. A typical key is about as long
    /// as its string, so where memory matters try a small buffer first.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let mut buffer = vec![0; ROOT.max_key_len("ﷺ".len())];
    /// assert!(ROOT.write_key("ﷺ", &mut buffer).is_ok());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn max_key_len(&self, len: usize) -> usize {
        key::max_len(&self.0, len)
    }

    /// An integer that orders as `text`, a string or UTF-8 bytes, does, as far as its first letters
    /// tell. If two prefixes differ, the strings compare the same way; if not, compare the strings.
    ///
    /// Only as much of the text is read as fills the integer. Prefixes can be stored, as keys can.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// assert!(SWEDISH.key_prefix("zebra") < SWEDISH.key_prefix("äpple"));
    /// assert_eq!(SWEDISH.key_prefix("zebra"), SWEDISH.key_prefix("Zebra"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn key_prefix(&self, text: impl AsRef<[u8]>) -> u64 {
        self.prefix_of_bytes(text.as_ref())
    }

    #[inline(always)]
    fn key_kernel(&self, text: &[u8]) -> Option<Kernel<'_>> {
        Kernel::for_text(&self.0, text).filter(|_| !self.0.options.backwards)
    }

    #[inline(always)]
    fn prefix_of_bytes(&self, text: &[u8]) -> u64 {
        let setup = &self.0;
        match setup.flat().and_then(|flat| key::ascii::prefix(setup, flat, text)) {
            Some(prefix) => prefix,
            None => with_elements!(setup, text, |elements| prefix::prefix(setup, elements)),
        }
    }

    #[inline(always)]
    fn write_chunks(&self, text: &[u8], sink: &mut dyn FnMut(&[u8])) {
        if let Some(kernel) = self.key_kernel(text) {
            let mut key = [0; CHUNK];
            if let Some(len) = kernel.write_key(self.0.options.strength, text, &mut key) {
                return key.get(..len).filter(|key| !key.is_empty()).map_or((), sink);
            }
        }
        let setup = &self.0;
        with_elements!(setup, text, |elements, rare| {
            let mut chunks = Chunks::new(sink);
            key::write(setup, elements, rare, &mut chunks);
            chunks.flush();
        });
    }

    #[inline(always)]
    fn write_key_of_units<U: Unit>(
        &self,
        text: &[U],
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        let setup = &self.0;
        with_elements!(setup, text, |elements, rare| {
            let mut buffer = Buffer::new(buffer);
            key::write(setup, elements, rare, &mut buffer);
            buffer.finish()
        })
    }
}
