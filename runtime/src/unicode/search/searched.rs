//! What a search needs of its texts beside their weights, in UTF-8 and in UTF-16.

use core::ops::Range;

use crate::text::Unit;

/// A text that can be searched. Offsets count its units.
pub(crate) trait Searched {
    type Unit: Unit + PartialEq;

    fn units(&self) -> &[Self::Unit];

    /// The two sides of `offset`, unless that is within a character or beyond the end.
    fn sides(&self, offset: usize) -> Option<(&Self, &Self)>;

    fn forwards(&self) -> impl Iterator<Item = char>;

    fn backwards(&self) -> impl Iterator<Item = char>;

    fn width(character: char) -> usize;

    /// The text as a string, if it is one.
    #[cfg(feature = "whole-word")]
    fn as_str(&self) -> Option<&str>;

    #[inline]
    fn part(&self, range: Range<usize>) -> Option<&Self> {
        Some(self.sides(range.end)?.0.sides(range.start)?.1)
    }
}

impl Searched for str {
    type Unit = u8;

    #[inline]
    fn units(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline]
    fn sides(&self, offset: usize) -> Option<(&str, &str)> {
        self.split_at_checked(offset)
    }

    #[inline]
    fn forwards(&self) -> impl Iterator<Item = char> {
        self.chars()
    }

    #[inline]
    fn backwards(&self) -> impl Iterator<Item = char> {
        self.chars().rev()
    }

    #[inline]
    fn width(character: char) -> usize {
        character.len_utf8()
    }

    #[cfg(feature = "whole-word")]
    fn as_str(&self) -> Option<&str> {
        Some(self)
    }
}

/// A lone surrogate has the boundaries of U+FFFD.
impl Searched for [u16] {
    type Unit = u16;

    #[inline]
    fn units(&self) -> &[u16] {
        self
    }

    fn sides(&self, offset: usize) -> Option<(&[u16], &[u16])> {
        let sides = self.split_at_checked(offset)?;
        (!matches!(sides, ([.., 0xD800..0xDC00], [0xDC00..0xE000, ..]))).then_some(sides)
    }

    fn forwards(&self) -> impl Iterator<Item = char> {
        let characters = char::decode_utf16(self.iter().copied());
        characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn backwards(&self) -> impl Iterator<Item = char> {
        let mut rest = self;
        core::iter::from_fn(move || {
            let start = rest.len().checked_sub(1)?;
            let last;
            (rest, last) = rest.sides(start).or_else(|| rest.sides(start - 1))?;
            last.forwards().next()
        })
    }

    fn width(character: char) -> usize {
        character.len_utf16()
    }

    #[cfg(feature = "whole-word")]
    fn as_str(&self) -> Option<&str> {
        None
    }
}
