//! The headings of an index (UTS #35 part 5, "Collation Indexes").

use core::cmp::Ordering;
use core::fmt;

use crate::Collator;
use crate::unicode::collator::with_elements;
use crate::unicode::elements::Elements;
use crate::unicode::layout::Section;
use crate::unicode::level::{Level, Shifter};

/// The headings of a contact list or of a book's index, and which one a string belongs under.
///
/// `precollate-codegen` writes them for a spec that asks for `headings`. The first and the last are
/// `…`, for everything that sorts before and after the language's own letters, and there is one more
/// wherever other scripts come between two of its own.
///
/// # Examples
///
/// ```
/// # let CZECH_HEADINGS = precollate_codegen::Spec::locale("cs").build_headings()?;
/// assert_eq!(CZECH_HEADINGS.of("Chomutov"), "CH");
/// assert_eq!(CZECH_HEADINGS.of("Cheb"), CZECH_HEADINGS.of("chléb"));
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Headings {
    collator: Collator,
    labels: &'static [&'static str],
    /// In order, of which the first starts at the empty string.
    sections: &'static [Section<'static>],
}

impl Headings {
    #[doc(hidden)]
    pub const fn from_layout(
        collator: Collator,
        labels: &'static [&'static str],
        sections: &'static [Section<'static>],
    ) -> Self {
        Self { collator, labels, sections }
    }

    #[doc(hidden)]
    pub const fn sections(&self) -> &'static [Section<'static>] {
        self.sections
    }

    /// Every heading, in order.
    ///
    /// # Examples
    ///
    /// ```
    /// # let JAPANESE = precollate_codegen::Spec::locale("ja").build_headings()?;
    /// assert_eq!(JAPANESE.labels().concat(), "…あかさたなはまやらわ…");
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub const fn labels(&self) -> &'static [&'static str] {
        self.labels
    }

    /// The heading of `text`, a string or UTF-8 bytes.
    ///
    /// # Examples
    ///
    /// ```
    /// # let CHINESE = precollate_codegen::Spec::locale("zh").build_headings()?;
    /// assert_eq!((CHINESE.of("北京"), CHINESE.of("Berlin"), CHINESE.of("7")), ("B", "B", "…"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[inline]
    pub fn of(&self, text: impl AsRef<[u8]>) -> &'static str {
        self.labels.get(self.position(text)).copied().unwrap_or_default()
    }

    /// The place in [`labels`](Self::labels) of the heading of `text`. To lay out an index, sort by
    /// this first and by the collation second.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_headings()?;
    /// assert_eq!((SWEDISH.position("007"), SWEDISH.position("Åsa")), (0, 27));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[inline]
    pub fn position(&self, text: impl AsRef<[u8]>) -> usize {
        with_elements!(&self.collator.0, text.as_ref(), |elements| self.position_of(elements))
    }

    fn position_of<E: Elements>(&self, elements: &mut E) -> usize {
        let next = |elements: &mut E| {
            Shifter::default().next_weight(&self.collator.0, Level::Primary, elements)
        };
        let first = next(elements);
        let after = self.sections.partition_point(|section| match *section.start {
            [own, _, ..] if own == first => {
                elements.seek(0);
                section.start.iter().map(|own| own.cmp(&next(elements))).find(|it| it.is_ne())
                    != Some(Ordering::Greater)
            }
            [own, ..] => own <= first,
            [] => true,
        });
        self.sections.get(after.wrapping_sub(1)).map_or(0, |section| section.label)
    }
}

impl fmt::Debug for Headings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Headings").field(&self.labels).finish()
    }
}
