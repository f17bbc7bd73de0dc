//! What the `precollate` command shows of a collator's work. Not part of the public API.

use crate::CollatorView;
use crate::text::Text;
use crate::unicode::elements::Elements;
use crate::unicode::layout::Element;
use crate::unicode::level::{Level, Shifter};
use crate::unicode::store::StoreReader;

#[doc(hidden)]
impl CollatorView<'_> {
    /// Whether the primary, secondary, case, tertiary and quaternary level count.
    pub fn counted_levels(&self) -> [bool; 5] {
        Level::ALL.map(|level| self.0.has_level(level))
    }

    /// Each element of `text` with its weights at those levels, and the offset if a unit ends there.
    pub fn for_each_weighed(
        &self,
        text: &str,
        mut take: impl FnMut(Element, [u32; 5], Option<usize>),
    ) {
        let (mut reader, mut shifter) =
            (StoreReader::new(&self.0, Text::Utf8(text.as_bytes()), 0), Shifter::default());
        while let Some(element) = reader.next() {
            take(
                element,
                Level::ALL.map(|level| shifter.weigh(&self.0, level, element)),
                reader.resting_offset(),
            );
        }
    }
}
