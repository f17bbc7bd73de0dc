//! What an index of strings needs beside their keys: hashes, ranges and a fingerprint.

use core::hash::Hasher;

use crate::unicode::fingerprint;
use crate::unicode::key::bounds;
use crate::{BufferTooSmall, CollatorView};

impl CollatorView<'_> {
    /// A digest of the order, the settings and the key format, to store beside keys. It changes when
    /// keys would, and does not depend on the layout of the tables or on the version of this crate.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::Spec;
    /// # let (ROOT, SWEDISH) = (Spec::locale("und").build_collator()?, Spec::locale("sv").build_collator()?);
    /// # let ENGLISH = Spec::locale("en").build_collator()?;
    /// assert_eq!(ROOT.fingerprint(), ENGLISH.fingerprint());
    /// assert_ne!(ROOT.fingerprint(), SWEDISH.fingerprint());
    /// assert_ne!(ROOT.fingerprint(), ROOT.with_numeric(true).fingerprint());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn fingerprint(&self) -> u64 {
        fingerprint::of(&self.0)
    }

    /// Feeds a hasher so that strings that compare equal hash alike. `text` is a string or UTF-8
    /// bytes. [`Collated`](crate::Collated) does this for the keys of a map.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// use std::hash::{DefaultHasher, Hasher};
    ///
    /// let (mut a, mut b) = (DefaultHasher::new(), DefaultHasher::new());
    /// ROOT.hash("é", &mut a);
    /// ROOT.hash("e\u{301}", &mut b);
    /// assert_eq!(a.finish(), b.finish());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn hash(&self, text: impl AsRef<[u8]>, hasher: &mut impl Hasher) {
        self.write_key_to(text, |bytes| hasher.write(bytes));
        // No key holds a zero, so this keeps the columns of a row apart.
        hasher.write_u8(0);
    }

    /// Writes a key that is not above that of any string that begins with `prefix`, and returns its
    /// length.
    ///
    /// A scan from here to just before [`write_upper_bound`](Self::write_upper_bound) misses no
    /// string that [`starts_with`](Self::starts_with) the prefix, and none that begins with its code
    /// points. It can find others too, so test each row.
    ///
    /// # Errors
    ///
    /// If the bound does not fit, the error says how much room it needs.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let (mut lower, mut key) = ([0; 16], [0; 16]);
    /// let lower_len = ROOT.write_lower_bound("Caf", &mut lower)?;
    /// let key_len = ROOT.write_key("café", &mut key)?;
    /// assert!(lower[..lower_len] <= key[..key_len]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_lower_bound(
        &self,
        prefix: &str,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        bounds::lower(&self.0, prefix.as_bytes(), buffer)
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
    /// # let CZECH = precollate_codegen::Spec::locale("cs").build_collator()?;
    /// let (mut upper, mut key) = ([0; 16], [0; 16]);
    /// let upper_len = CZECH.write_upper_bound("c", &mut upper)?.unwrap();
    /// let key_len = CZECH.write_key("chata", &mut key)?; // sorts after h
    /// assert!(key[..key_len] < upper[..upper_len]);
    /// assert_eq!(CZECH.write_upper_bound("", &mut upper)?, None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_upper_bound(
        &self,
        prefix: &str,
        buffer: &mut [u8],
    ) -> Result<Option<usize>, BufferTooSmall> {
        bounds::upper(&self.0, prefix.as_bytes(), buffer)
    }
}
