//! The headings of an index (UTS #35 part 5, "Collation Indexes").

use core::cmp::Ordering;
use core::fmt;

use crate::Collator;
use crate::unicode::collator::with_elements;
use crate::unicode::elements::Elements;
use crate::unicode::layout::Sections;
use crate::unicode::level::{Level, Shifter};
use crate::unicode::setup::Setup;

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
    sections: Sections<'static>,
}

impl Headings {
    #[doc(hidden)]
    pub const fn from_layout(
        collator: Collator,
        labels: &'static [&'static str],
        sections: Sections<'static>,
    ) -> Self {
        Self { collator, labels, sections }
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
        position(&self.collator.0, self.sections, text.as_ref())
    }
}

/// The place of the heading of `text`.
#[inline(always)]
pub(crate) fn position(setup: &Setup, sections: Sections<'_>, text: &[u8]) -> usize {
    with_elements!(setup, text, |elements| position_of(setup, sections, elements))
}

fn position_of<E: Elements>(setup: &Setup, sections: Sections<'_>, elements: &mut E) -> usize {
    let entries: &[[[u8; 4]; 3]] = sections.entries.as_chunks().0.as_chunks().0;
    let (starts, number) = (sections.starts.as_chunks().0, u32::from_le_bytes);
    let next = |elements: &mut E| Shifter::default().next_weight(setup, Level::Primary, elements);
    let first = next(elements);
    let after = entries.partition_point(|&[from, to, _]| {
        match starts.get(number(from) as usize..number(to) as usize).unwrap_or_default() {
            start @ &[own, _, ..] if number(own) == first => {
                elements.seek(0);
                let mut orders = start.iter().map(|&own| number(own).cmp(&next(elements)));
                orders.find(|it| it.is_ne()) != Some(Ordering::Greater)
            }
            &[own, ..] => number(own) <= first,
            [] => true,
        }
    });
    entries.get(after.wrapping_sub(1)).map_or(0, |&[_, _, label]| number(label) as usize)
}

impl fmt::Debug for Headings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Headings").field(&self.labels).finish()
    }
}
