//! The boundary condition of UTS #10 section 8: where the settings let a match begin and end.

#[cfg(feature = "whole-word")]
use unicode_segmentation::UnicodeSegmentation;

use super::{Searched, clusters};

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
        text: &(impl Searched + ?Sized),
        offset: usize,
    ) -> bool {
        let is_allowed = clusters::is_boundary(text, offset, &mut self.cluster);
        #[cfg(feature = "whole-word")]
        if is_allowed && setup.options.match_boundaries == crate::MatchBoundaries::WholeWord {
            return match text.as_str() {
                Some(text) => self.is_between_words(text, offset),
                None => parts_words(text, offset) == Some(true),
            };
        }
        is_allowed
    }

    #[cfg(feature = "whole-word")]
    fn is_between_words(&mut self, text: &str, offset: usize) -> bool {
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

/// Whether a boundary of clusters is one of words, in a text that is not UTF-8.
///
/// The rules of UAX #29 section 4.1 look at the character before, and at two on either side that do not
/// just extend another. So those are copied, and asked about.
#[cfg(feature = "whole-word")]
fn parts_words(text: &(impl Searched + ?Sized), offset: usize) -> Option<bool> {
    fn is_parted(characters: &[Option<char>], place: usize) -> bool {
        let (mut bytes, mut len, mut offset) = ([0; 24], 0, 0);
        for (index, character) in characters.iter().enumerate() {
            let room = bytes.get_mut(len..).unwrap_or_default();
            len += character.map_or(0, |character| character.encode_utf8(room).len());
            offset = if index < place { len } else { offset };
        }
        let text = bytes.get(..len).and_then(|it| str::from_utf8(it).ok()).unwrap_or_default();
        offset == len || text.split_word_bound_indices().any(|(start, _)| start == offset)
    }
    let extends = |character: &char| !is_parted(&[Some('!'), Some(*character)], 1);
    let is_regional = |character: &char| ('\u{1F1E6}'..='\u{1F1FF}').contains(character);

    let (before, after) = text.sides(offset)?;
    let (last, next) = (before.backwards().next(), after.forwards().next());
    if next.is_none_or(|next| extends(&next)) {
        return Some(is_parted(&[last, next], 1));
    }
    let bases = || before.backwards().filter(|it| !extends(it));
    // Flags pair up from the first, so only whether their number is even counts.
    let is_half_a_flag =
        next.filter(is_regional).is_some() && bases().take_while(is_regional).count() % 2 == 1;
    let (first, second) = (bases().nth(1).filter(|_| !is_half_a_flag), bases().next());
    let then = after.forwards().skip(1).find(|it| !extends(it));
    Some(is_parted(&[first, second, last.filter(extends), next, then], 3))
}
