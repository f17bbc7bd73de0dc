//! The orders of glibc's locales: [`GlibcCollation`].
//!
//! `elements` splits a text, `level` turns the elements into what is compared at one level, and
//! `compare` and `key` use that. `old` takes the place of part of `level` for the `strcoll` of glibc 2.17.
//! All of it was learnt by running `strcoll`.

mod bounds;
mod compare;
mod elements;
mod explain;
pub(crate) mod key;
pub(crate) mod layout;
pub(crate) mod level;
mod old;
mod sort;

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;

use self::layout::Definition;
use crate::BufferTooSmall;
use crate::output::{Buffer, Chunks};

/// The order of glibc's `strcoll` under one locale, for UTF-8.
///
/// It is constant data, which `precollate-codegen` wrote from the locale's source. It needs no
/// initialising, and threads can share it. These laws hold for every locale:
///
/// - [`compare`](Self::compare) is a total order.
/// - Comparing [keys](Self::write_key) bytewise gives the same answer, and a
///   [key prefix](Self::key_prefix) never contradicts it.
/// - Equal strings [hash](Self::hash) alike.
///
/// A text is a string or bytes. As in glibc, it is not normalised, and each byte that is ill-formed or
/// belongs to a character that the locale does not list weighs the same. A NUL does not end a text: it
/// is a character like any other.
///
/// # Examples
///
/// ```
/// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
/// assert!(EN_US.compare("apple", "Zebra").is_lt());
/// assert!(EN_US.compare("é", "e\u{301}").is_ne());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
pub type GlibcCollation = GlibcView<'static>;

/// A [`GlibcCollation`] whose tables are borrowed for `'a`, rather than static.
#[derive(Clone, Copy)]
pub struct GlibcView<'a>(Definition<'a>);

impl<'a> GlibcView<'a> {
    #[doc(hidden)]
    pub const fn from_layout(definition: Definition<'a>) -> Self {
        Self(definition)
    }

    #[doc(hidden)]
    pub const fn layout(&self) -> Definition<'a> {
        self.0
    }

    /// Compares two strings as `strcoll` does.
    ///
    /// Different strings can be equal. PostgreSQL and `sort` then go by the bytes, as the last line
    /// here does.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// assert!(EN_US.compare("Dean", "de la Cruz").is_lt());
    ///
    /// // The locale lists no Hangul syllable.
    /// let (a, b) = ("가", "나");
    /// assert!(EN_US.compare(a, b).is_eq());
    /// assert!(EN_US.compare(a, b).then_with(|| a.cmp(b)).is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[inline]
    pub fn compare(&self, a: impl AsRef<[u8]>, b: impl AsRef<[u8]>) -> Ordering {
        let (a, b) = (a.as_ref(), b.as_ref());
        match self.0.tables {
            Some(tables) => compare::compare(tables, a, b),
            None => a.cmp(b),
        }
    }

    /// Writes the sort key of `text` to the start of `buffer`, and returns its length.
    ///
    /// Keys compare bytewise as their strings do, and hold no zero byte. They are not those of
    /// `strxfrm`, which can contradict `strcoll`. The same locale source gives the same keys in every
    /// release, so they can be stored.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let (mut a, mut b) = ([0; 64], [0; 64]);
    /// let zebra = EN_US.write_key("Zebra", &mut a)?;
    /// let apple = EN_US.write_key("apple", &mut b)?;
    /// assert!(b[..apple] < a[..zebra]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_key(
        &self,
        text: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        self.write_to_buffer(text.as_ref(), buffer)
    }

    /// Hands the sort key of `text` to `sink` a piece at a time.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let mut key = Vec::new();
    /// EN_US.write_key_to("côté", |bytes| key.extend_from_slice(bytes));
    /// assert_eq!(EN_US.write_key("côté", &mut [0; 64]), Ok(key.len()));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn write_key_to(&self, text: impl AsRef<[u8]>, mut sink: impl FnMut(&[u8])) {
        self.write_chunks(text.as_ref(), &mut sink);
    }

    /// A length that the key of no text of `len` bytes exceeds. It allows for the longest expansion in
    /// every character, so where memory matters try a small buffer first.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let mut buffer = vec![0; EN_US.max_key_len("côté".len())];
    /// assert!(EN_US.write_key("côté", &mut buffer).is_ok());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub const fn max_key_len(&self, len: usize) -> usize {
        key::max_len(self.0.tables, len)
    }

    /// An integer that orders as `text` does, as far as its first letters tell. If two prefixes differ,
    /// the strings compare the same way; if not, compare the strings. Prefixes can be stored.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// assert!(EN_US.key_prefix("apple") < EN_US.key_prefix("Zebra"));
    /// assert_eq!(EN_US.key_prefix("cote"), EN_US.key_prefix("Côté"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[inline]
    pub fn key_prefix(&self, text: impl AsRef<[u8]>) -> u64 {
        key::prefix(self.0.tables, text.as_ref())
    }

    /// Feeds a hasher so that strings that compare equal hash alike. [`Collated`](crate::Collated)
    /// does this for the keys of a map.
    ///
    /// # Examples
    ///
    /// ```
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// use std::hash::{DefaultHasher, Hasher};
    ///
    /// let (mut a, mut b) = (DefaultHasher::new(), DefaultHasher::new());
    /// EN_US.hash("a가", &mut a);
    /// EN_US.hash("a나", &mut b);
    /// assert_eq!(a.finish(), b.finish());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn hash(&self, text: impl AsRef<[u8]>, hasher: &mut impl Hasher) {
        self.write_key_to(text, |bytes| hasher.write(bytes));
        // No key holds a zero, so this keeps the columns of a row apart.
        hasher.write_u8(0);
    }

    /// A digest of the order and the key format, to store beside keys. It changes when keys would, and
    /// depends neither on the locale's name nor on how its source is written.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::Spec;
    /// # let EN_US = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;
    /// let (c, posix) = (Spec::glibc("C").build_glibc()?, Spec::glibc("POSIX").build_glibc()?);
    /// assert_eq!(c.fingerprint(), posix.fingerprint());
    /// assert_ne!(c.fingerprint(), EN_US.fingerprint());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub const fn fingerprint(&self) -> u64 {
        self.0.fingerprint
    }

    fn write_to_buffer(&self, text: &[u8], buffer: &mut [u8]) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| key::write(self.0.tables, text, sink))
    }

    fn write_chunks(&self, text: &[u8], sink: &mut dyn FnMut(&[u8])) {
        let mut chunks = Chunks::new(sink);
        key::write(self.0.tables, text, &mut chunks);
        chunks.flush();
    }
}

impl fmt::Debug for GlibcView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GlibcCollation")
            .field("fingerprint", &format_args!("{:016X}", self.0.fingerprint))
            .finish_non_exhaustive()
    }
}
