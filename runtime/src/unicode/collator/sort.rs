//! Sorting slices.

use crate::CollatorView;
use crate::unicode::compare::small::ranks;
use crate::unicode::layout::Cache;

impl CollatorView<'_> {
    /// Sorts strings in place. It never allocates, and may reorder strings that compare equal.
    ///
    /// It uses 2 KiB of stack for key prefixes. For tables that are optimised for size it is a heapsort
    /// instead, which takes little code and stack at any length, and cannot panic.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let mut words = ["äpple", "zebra", "Apa"];
    /// SWEDISH.sort(&mut words);
    /// assert_eq!(words, ["Apa", "zebra", "äpple"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn sort<T: AsRef<str>>(&self, items: &mut [T]) {
        self.sort_by_key(items, T::as_ref);
    }

    /// [`sort`](Self::sort) by a string that each item lends.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let mut towns = [("Örebro", 3), ("Ystad", 1)];
    /// SWEDISH.sort_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns, [("Ystad", 1), ("Örebro", 3)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn sort_by_key<T>(&self, items: &mut [T], key: impl Fn(&T) -> &str) {
        match self.0.tables.cache {
            Cache::Flat(_) => crate::sort::sort_in_place(items, |item| key(item).as_bytes(), self),
            // Not `compare`: in a closure the compiler loses sight of the layout, and links both.
            Cache::Ranks(ranks) => crate::sort::heapsort(items, |a, b| {
                ranks::compare(&self.0, ranks, key(a).as_bytes(), key(b).as_bytes()).is_lt()
            }),
        }
    }

    /// Sorts strings, keeping the order of those that compare equal. It is faster than
    /// [`sort`](Self::sort), and needs the `alloc` feature.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let mut words = ["äpple", "zebra", "a\u{308}pple"];
    /// SWEDISH.sort_cached(&mut words);
    /// assert_eq!(words, ["zebra", "äpple", "a\u{308}pple"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort_cached<T: AsRef<str>>(&self, items: &mut [T]) {
        self.sort_cached_by_key(items, T::as_ref);
    }

    /// [`sort_cached`](Self::sort_cached) by a string that each item lends.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// let mut towns = [("Örebro", 3), ("Ystad", 2), ("Ystad", 1)];
    /// SWEDISH.sort_cached_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns, [("Ystad", 2), ("Ystad", 1), ("Örebro", 3)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort_cached_by_key<T>(&self, items: &mut [T], key: impl Fn(&T) -> &str) {
        crate::sort::sort_cached(items, |item| key(item).as_bytes(), self);
    }
}

impl crate::sort::Keys for CollatorView<'_> {
    #[inline]
    fn prefix(&self, text: &[u8]) -> u64 {
        self.key_prefix(text)
    }

    #[inline]
    fn compare(&self, a: &[u8], b: &[u8]) -> core::cmp::Ordering {
        self.compare_utf8(a, b)
    }

    fn skippable(&self, text: &[u8], shared: usize) -> usize {
        // Backward secondaries compare the shared part last.
        match self.0.flat() {
            Some(flat) if !self.0.options.backwards => {
                flat.last_clean_cut(text.get(..shared).unwrap_or_default(), self.0.floor)
            }
            _ => 0,
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn write_key(&self, text: &[u8], buffer: &mut [u8]) -> Result<usize, crate::BufferTooSmall> {
        self.write_key_utf8(text, buffer)
    }
}
