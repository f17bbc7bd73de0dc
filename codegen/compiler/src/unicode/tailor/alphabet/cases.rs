//! The other cases of a letter.

use precollate_ucd::{CodePointSet, Ucd, Version};

/// The case mappings are the standard library's, which grow with each compiler. Tables must not
/// depend on who builds them, so only the characters that the oldest supported compiler knows have
/// a case here. Unicode promises never to change their pairs.
const KNOWN_TO_EVERY_COMPILER: Version = Version::new(16, 0, 0);

/// A glottal stop that has a capital, but mostly leaves it to the next letter: `ꞌb` and `ꞌB`.
const SALTILLO: char = '\u{A78C}';

pub(super) struct Cases {
    known: CodePointSet,
}

impl Cases {
    pub(super) fn new() -> Self {
        Self { known: Ucd::shipped().assigned_by(KNOWN_TO_EVERY_COMPILER) }
    }

    pub(super) fn lower(&self, text: &str) -> String {
        text.chars().map(|c| self.pair(c).map_or(c, |(small, _)| small)).collect()
    }

    pub(super) fn has_case(&self, text: &str) -> bool {
        text.chars().any(|c| self.pair(c).is_some_and(|(small, capital)| small != capital))
    }

    /// Also holds of Turkish `I` and `ı`, and `İ` and `i`, and of `ẞ` and `ß`.
    pub(super) fn differ_only_in_case(&self, first: &str, second: &str) -> bool {
        let is_special = |a, b| matches!((a, b), ("I", "ı") | ("İ", "i") | ("ẞ", "ß"));
        first != second && self.lower(first) == self.lower(second)
            || is_special(first, second)
            || is_special(second, first)
    }

    /// `ch`, `Ch` and `CH` for any of the three, in that order. Some may be the same.
    pub(super) fn all(&self, text: &str) -> [String; 4] {
        let lower = self.lower(text);
        let capital = |c: char| self.pair(c).map_or(c, |(_, capital)| capital);
        let leading = |c: char| if c == SALTILLO { c } else { capital(c) };
        let first = lower.chars().position(|c| leading(c) != c);
        let title = lower.chars().enumerate();
        let title = title.map(|(at, c)| if Some(at) == first { capital(c) } else { c }).collect();
        let (upper, all_upper) = (lower.chars().map(leading), lower.chars().map(capital));
        [lower.clone(), title, upper.collect(), all_upper.collect()]
    }

    /// The small letter and the capital, if `c` is one of two that map only to each other. So `ß`
    /// and `ı` have none: their capitals are those of other letters.
    fn pair(&self, c: char) -> Option<(char, char)> {
        let small = only(c.to_lowercase())?;
        let capital = only(small.to_uppercase())?;
        let is_mutual = only(capital.to_lowercase()) == Some(small) && (c == small || c == capital);
        let is_known = self.known.contains(small.into()) && self.known.contains(capital.into());
        (is_mutual && is_known).then_some((small, capital))
    }
}

fn only(mut characters: impl Iterator<Item = char>) -> Option<char> {
    characters.next().filter(|_| characters.next().is_none())
}
