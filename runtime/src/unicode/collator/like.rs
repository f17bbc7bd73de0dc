//! SQL's `LIKE`, as PostgreSQL 18 has it for a non-deterministic collation.
//!
//! The wildcards split a pattern into *literals*. A text matches if it can be cut, between any two code
//! points, into a piece for each wildcard and literal, such that each literal compares equal to its
//! piece. A piece can be longer or shorter than its literal, and can often end in several places. With
//! punctuation ignored, `a_c` is matched against `a--c` like this:
//!
//! ```text
//! step    the text matched so far can be
//! a       a    a-    a--
//! _       a-   a--   a--c
//! c       a--c                 which is all of it
//! ```
//!
//! Following one choice at a time and backing up takes exponential time. This keeps all the places that
//! each step can reach, and so needs an allocator. [`Literal`] finds them in one pass over the text.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::CollatorView;
use crate::unicode::like::Literal;

impl CollatorView<'_> {
    /// Evaluates `text LIKE pattern` as PostgreSQL 18 does under a non-deterministic collation. It needs
    /// the `alloc` feature.
    ///
    /// `%` is any text and `_` is one code point. What stands between them must compare equal, as a
    /// whole, to its part of the text. A backslash makes the next character an ordinary one, and a
    /// pattern that ends in an unpaired one matches nothing.
    ///
    /// The time is at most in proportion to the product of the two lengths.
    ///
    /// # Examples
    ///
    /// ```
    /// # let LOOSE = precollate_codegen::Spec::locale("und-u-ks-level1").build_collator()?;
    /// assert!(LOOSE.like("Große Straße", "%STRASS_"));
    /// assert!(!LOOSE.like("Große", "gros_e")); // `_` cannot be half of the ß
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn like(&self, text: &str, pattern: &str) -> bool {
        self.like_with_escape(text, pattern, "\\")
    }

    /// Evaluates `text LIKE pattern ESCAPE escape`. The escape is the first character of `escape`,
    /// and there is none if that is empty. It needs the `alloc` feature.
    ///
    /// # Examples
    ///
    /// ```
    /// # let LOOSE = precollate_codegen::Spec::locale("und-u-ks-level1").build_collator()?;
    /// assert!(LOOSE.like_with_escape(r"C:\é_b", r"c:\e|_%", "|"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn like_with_escape(&self, text: &str, pattern: &str, escape: &str) -> bool {
        let mut steps = Steps { rest: pattern, escape: escape.chars().next() }.peekable();
        let mut places = Places::Only(vec![0]);
        while let Some(step) = steps.next() {
            let Some(first) = places.first() else { return false };
            places = match step {
                Step::AnyRun => Places::From(first),
                Step::AnyOne => places.one_further(text),
                Step::Unfinished => return false,
                Step::Literal(literal) => match (&places, steps.peek()) {
                    (Places::Only(offsets), None) if offsets.len() == 1 => {
                        let rest = text.get(first..).filter(|rest| !rest.is_empty());
                        return rest.is_some_and(|rest| self.compare(rest, &literal).is_eq());
                    }
                    (_, next) => {
                        // Before a `%` the first end is enough: it leads to every later place.
                        let only_first = matches!(next, Some(Step::AnyRun));
                        let literal = Literal::new(&self.0, &literal, text);
                        Places::Only(literal.ends(places.starts(text), only_first))
                    }
                },
            };
        }
        match places {
            Places::From(_) => true,
            Places::Only(offsets) => offsets.contains(&text.len()),
        }
    }
}

enum Step<'a> {
    /// `%`
    AnyRun,
    /// `_`
    AnyOne,
    /// All that stands before the next wildcard, without its escapes.
    Literal(Cow<'a, str>),
    /// A literal that ends in an escape with nothing to escape.
    Unfinished,
}

/// Reads a pattern. A wildcard that is also the escape is an escape.
struct Steps<'a> {
    rest: &'a str,
    escape: Option<char>,
}

impl<'a> Iterator for Steps<'a> {
    type Item = Step<'a>;

    fn next(&mut self) -> Option<Step<'a>> {
        let (pattern, mut characters) = (self.rest, self.rest.chars());
        let mut unescaped: Option<String> = None;
        while let Some(character) = characters.next() {
            let before = self.taken_from(pattern);
            if Some(character) == self.escape {
                let Some(escaped) = characters.next() else {
                    self.rest = "";
                    return Some(Step::Unfinished);
                };
                unescaped.get_or_insert_with(|| before.into()).push(escaped);
            } else if matches!(character, '%' | '_') {
                if !before.is_empty() {
                    break;
                }
                self.rest = characters.as_str();
                return Some(if character == '%' { Step::AnyRun } else { Step::AnyOne });
            } else if let Some(unescaped) = &mut unescaped {
                unescaped.push(character);
            }
            self.rest = characters.as_str();
        }
        let literal = unescaped.map_or(Cow::Borrowed(self.taken_from(pattern)), Cow::Owned);
        (!literal.is_empty()).then_some(Step::Literal(literal))
    }
}

impl<'a> Steps<'a> {
    /// What has been read since `earlier` was the rest.
    fn taken_from(&self, earlier: &'a str) -> &'a str {
        earlier.get(..earlier.len() - self.rest.len()).unwrap_or_default()
    }
}

/// The offsets in the text at which the pattern so far can end.
enum Places {
    /// This one, and each after it.
    From(usize),
    /// These, in order.
    Only(Vec<usize>),
}

impl Places {
    fn first(&self) -> Option<usize> {
        match self {
            Self::From(offset) => Some(*offset),
            Self::Only(offsets) => offsets.first().copied(),
        }
    }

    fn one_further(&self, text: &str) -> Self {
        let after = |offset: &usize| Some(offset + text.get(*offset..)?.chars().next()?.len_utf8());
        match self {
            Self::From(offset) => after(offset).map_or(Self::Only(Vec::new()), Self::From),
            Self::Only(offsets) => Self::Only(offsets.iter().filter_map(after).collect()),
        }
    }

    /// The places where a literal may start, in order.
    ///
    /// The end of the text is left out: PostgreSQL matches no literal there, not even an ignorable one.
    fn starts(&self, text: &str) -> impl Iterator<Item = usize> {
        let (from, only) = match self {
            Self::From(offset) => (*offset, &[][..]),
            Self::Only(offsets) => (text.len(), &offsets[..]),
        };
        let offsets = (from..text.len()).chain(only.iter().copied());
        offsets.filter(|&offset| offset < text.len() && text.is_char_boundary(offset))
    }
}
