//! The boundary condition of UTS #10 section 8: where the settings let a match begin and end.

use super::clusters;

/// Answers whether offsets are boundaries, in linear time if they are asked about in rising order.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Boundaries {
    cluster: usize,
    /// The start and the end of the last word that was found.
    #[cfg(feature = "whole-word")]
    word: (usize, usize),
}

impl Boundaries {
    /// Every word boundary that counts is a boundary of clusters too.
    #[inline]
    #[cfg_attr(not(feature = "whole-word"), allow(unused_variables))]
    pub(super) fn allows(
        &mut self,
        setup: &crate::unicode::setup::Setup,
        text: &str,
        offset: usize,
    ) -> bool {
        #[cfg(feature = "whole-word")]
        if setup.options.match_boundaries == crate::MatchBoundaries::WholeWord
            && !self.is_between_words(text, offset)
        {
            return false;
        }
        clusters::is_boundary(text, offset, &mut self.cluster)
    }

    #[cfg(feature = "whole-word")]
    fn is_between_words(&mut self, text: &str, offset: usize) -> bool {
        use unicode_segmentation::UnicodeSegmentation;

        let (mut start, mut end) = if offset < self.word.0 { (0, 0) } else { self.word };
        let mut words = text.get(end..).unwrap_or_default().split_word_bounds();
        while end < offset
            && let Some(word) = words.next()
        {
            (start, end) = (end, end + word.len());
        }
        self.word = (start, end);
        offset == start || offset == end
    }
}
