//! Finding one string in another.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::CollatorView;
use crate::unicode::cells::CellReader;
use crate::unicode::flat::FlatReader;
use crate::unicode::search::{Anchor, Progress, Searched, next_match};

/// Searching, under the collation's strength and settings (UTS #10 section 8).
///
/// A match never splits a contraction, an expansion, a number or a letter from its accents. A needle
/// that is empty or wholly ignorable matches, with no length, between any two characters.
impl CollatorView<'_> {
    /// The bytes of `text` that are the first match of `needle`.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let loose = ROOT.with_strength(precollate_runtime::Strength::Primary);
    /// assert_eq!(loose.find("Große Straße", "STRASSE"), Some(7..14));
    /// assert_eq!(loose.find("Große", "gros"), None); // would split the ß
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn find(&self, text: &str, needle: &str) -> Option<Range<usize>> {
        self.search(text, needle, Anchor::Anywhere, &mut Progress::default())
    }

    /// The matches of `needle` in `text` that do not overlap, from first to last.
    ///
    /// # Examples
    ///
    /// ```
    /// # let CZECH = precollate_codegen::Spec::locale("cs").build_collator()?;
    /// assert!(CZECH.find_iter("cena chce", "c").eq([0..1, 7..8])); // ch is a letter
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn find_iter<'a>(&'a self, text: &'a str, needle: &'a str) -> Matches<'a> {
        Matches { collator: self, text, needle, progress: Progress::default() }
    }

    /// Whether `text` holds a match of `needle`.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.contains("café noir", "e\u{301}") && !ROOT.contains("cafe\u{301}", "e"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn contains(&self, text: &str, needle: &str) -> bool {
        self.find(text, needle).is_some()
    }

    /// Whether `text` holds a match of `prefix` with nothing before it but what is ignorable.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und-u-ks-level1-ka-shifted").build_collator()?;
    /// assert!(ROOT.starts_with("¿Dónde?", "don") && !ROOT.starts_with("Adonde", "don"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn starts_with(&self, text: &str, prefix: &str) -> bool {
        self.search(text, prefix, Anchor::Start, &mut Progress::default()).is_some()
    }

    /// Whether `text` holds a match of `suffix` with nothing after it but what is ignorable.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und-u-ks-level1-ka-shifted").build_collator()?;
    /// assert!(ROOT.ends_with("¿Por qué?", "que") && !ROOT.ends_with("queso", "que"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn ends_with(&self, text: &str, suffix: &str) -> bool {
        self.search(text, suffix, Anchor::End, &mut Progress::default()).is_some()
    }

    /// [`find`](Self::find) in UTF-16, as the names of FAT are. The range counts code units.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let [name, typed] = ["Große Straße", "strasse"].map(|it| Vec::from_iter(it.encode_utf16()));
    /// assert_eq!(ROOT.for_filtering().find_utf16(&name, &typed), Some(6..12));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn find_utf16(&self, text: &[u16], needle: &[u16]) -> Option<Range<usize>> {
        self.search(text, needle, Anchor::Anywhere, &mut Progress::default())
    }

    /// [`contains`](Self::contains) in UTF-16.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.contains_utf16(&[0x0042, 0x00E4], &[0x0061, 0x0308]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn contains_utf16(&self, text: &[u16], needle: &[u16]) -> bool {
        self.find_utf16(text, needle).is_some()
    }

    /// [`starts_with`](Self::starts_with) in UTF-16.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.starts_with_utf16(&[0x00E4, 0x0072], &[0x0061, 0x0308]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn starts_with_utf16(&self, text: &[u16], prefix: &[u16]) -> bool {
        self.search(text, prefix, Anchor::Start, &mut Progress::default()).is_some()
    }

    /// Always inlined, so that the path that a static collator does not take is never linked.
    #[inline(always)]
    fn search<T: Searched + ?Sized>(
        &self,
        text: &T,
        needle: &T,
        anchor: Anchor,
        progress: &mut Progress,
    ) -> Option<Range<usize>> {
        let units = [text.units(), needle.units()];
        match self.0.flat() {
            Some(flat) => {
                let [scan, pattern] =
                    &mut units.map(|units| FlatReader::new(&self.0, flat, units, 0));
                next_match(&self.0, (text, scan), (needle, pattern), anchor, progress)
            }
            None => {
                let reader = |units| CellReader::new(&self.0, units);
                let (scan, pattern) = (&mut reader(units[0]), &mut reader(units[1]));
                next_match(&self.0, (text, scan), (needle, pattern), anchor, progress)
            }
        }
    }
}

/// The byte ranges that [`find_iter`](CollatorView::find_iter) gives.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// let matches: precollate_runtime::Matches<'_> = ROOT.find_iter("banana", "an");
/// assert_eq!(matches.count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use = "nothing is searched until the iterator is read"]
pub struct Matches<'a> {
    collator: &'a CollatorView<'a>,
    text: &'a str,
    needle: &'a str,
    progress: Progress,
}

impl Iterator for Matches<'_> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        self.collator.search(self.text, self.needle, Anchor::Anywhere, &mut self.progress)
    }
}

impl FusedIterator for Matches<'_> {}

impl fmt::Debug for Matches<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut matches = f.debug_struct("Matches");
        matches.field("text", &self.text).field("needle", &self.needle).finish_non_exhaustive()
    }
}
