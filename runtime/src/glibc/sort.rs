//! Sorting slices.

use core::cmp::Ordering;

use super::GlibcView;
use super::layout::{Cell, Level, LevelEntry, Tables};

impl GlibcView<'_> {
    /// Sorts strings in place. It never allocates, and may reorder strings that compare equal. It uses
    /// 2 KiB of stack for key prefixes.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut words = ["äpple", "apa", "Zebra"];
    /// BYTES.sort(&mut words);
    /// assert_eq!(words, ["Zebra", "apa", "äpple"]);
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn sort<T: AsRef<[u8]>>(&self, items: &mut [T]) {
        self.sort_by_key(items, T::as_ref);
    }

    /// [`sort`](Self::sort) by a string that each item lends.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut towns = [("Örebro", 3), ("Ystad", 1)];
    /// BYTES.sort_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns, [("Ystad", 1), ("Örebro", 3)]);
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn sort_by_key<T, K>(&self, items: &mut [T], text: impl Fn(&T) -> &K)
    where
        K: AsRef<[u8]> + ?Sized + 'static,
    {
        crate::sort::sort_in_place(items, |item| text(item).as_ref(), self);
    }

    /// Sorts strings, keeping the order of those that compare equal. It is faster than
    /// [`sort`](Self::sort), and needs the `alloc` feature.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut words = ["äpple", "apa", "Zebra"];
    /// BYTES.sort_cached(&mut words);
    /// assert_eq!(words, ["Zebra", "apa", "äpple"]);
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort_cached<T: AsRef<[u8]>>(&self, items: &mut [T]) {
        self.sort_cached_by_key(items, T::as_ref);
    }

    /// [`sort_cached`](Self::sort_cached) by a string that each item lends.
    ///
    /// # Examples
    ///
    /// ```
    /// # let BYTES = precollate_codegen::Spec::glibc("C").build_glibc()?;
    /// let mut towns = [("Örebro", 3), ("Ystad", 2), ("Ystad", 1)];
    /// BYTES.sort_cached_by_key(&mut towns, |town| town.0);
    /// assert_eq!(towns, [("Ystad", 2), ("Ystad", 1), ("Örebro", 3)]);
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn sort_cached_by_key<T, K>(&self, items: &mut [T], text: impl Fn(&T) -> &K)
    where
        K: AsRef<[u8]> + ?Sized + 'static,
    {
        super::sort_cached::sort(self, items, |item| text(item).as_ref());
    }
}

impl crate::sort::Keys for GlibcView<'_> {
    #[inline]
    fn prefix(&self, text: &[u8]) -> u64 {
        self.key_prefix(text)
    }

    #[inline]
    fn compare(&self, a: &[u8], b: &[u8]) -> Ordering {
        self.compare(a, b)
    }

    fn skippable(&self, text: &[u8], shared: usize) -> usize {
        let shared = text.get(..shared).unwrap_or_default();
        self.0.tables.map_or(shared.len(), |tables| last_clean_cut(tables, shared))
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn write_key(&self, text: &[u8], buffer: &mut [u8]) -> Result<usize, crate::BufferTooSmall> {
        self.write_key(text, buffer)
    }
}

/// The last place in `shared` after which texts that begin with it order as the wholes do.
///
/// The character before it must be an element by itself whatever surrounds it, and have no bearing on
/// how a backward run is read. Something must be left after it, since the empty text has a place of its
/// own in the order.
fn last_clean_cut(tables: &Tables, shared: &[u8]) -> usize {
    let cut_after = |start: usize| {
        let element = tables.element_at(shared, start)?;
        let is_alone = !element.cell.has_any(Cell::UNLISTED | Cell::EXTENDS | Cell::CONTINUES)
            && tables.character_at(shared, start)?.end == element.end;
        let bears_on_runs = |level: &Level| {
            let entry = LevelEntry(level.entries.get(element.slot));
            level.has_backward && (entry.is_backward() || entry.is_ignored())
        };
        (is_alone && element.end < shared.len() && !tables.levels.iter().any(bears_on_runs))
            .then_some(element.end)
    };
    (0..shared.len()).rev().find_map(cut_after).unwrap_or(0)
}
