//! Finding one string in another.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::CollatorView;
use crate::text::Text;
use crate::unicode::flat::FlatReader;
use crate::unicode::search::{Anchor, Progress, next_match};
use crate::unicode::store::StoreReader;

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

    /// Always inlined, so that the path that a static collator does not take is never linked.
    #[inline(always)]
    fn search(
        &self,
        text: &str,
        needle: &str,
        anchor: Anchor,
        progress: &mut Progress,
    ) -> Option<Range<usize>> {
        let bytes = [text.as_bytes(), needle.as_bytes()];
        match self.0.flat() {
            Some(flat) => {
                let [scan, pattern] =
                    &mut bytes.map(|bytes| FlatReader::new(&self.0, flat, bytes, 0));
                next_match(&self.0, (text, scan), (needle, pattern), anchor, progress)
            }
            None => {
                let [scan, pattern] =
                    &mut bytes.map(|bytes| StoreReader::new(&self.0, Text::Utf8(bytes), 0));
                next_match(&self.0, (text, scan), (needle, pattern), anchor, progress)
            }
        }
    }
}

/// The byte ranges that [`Collator::find_iter`] gives.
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
