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
//! Following one choice at a time and backing up takes exponential time. Keeping all the places that
//! each step can reach takes polynomial time, and is why this needs an allocator.

use alloc::borrow::Cow;
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::CollatorView;

impl CollatorView<'_> {
    /// Evaluates `text LIKE pattern` as PostgreSQL 18 does under a non-deterministic collation. It needs
    /// the `alloc` feature.
    ///
    /// `%` is any text and `_` is one code point. What stands between them must compare equal, as a
    /// whole, to its part of the text. A backslash makes the next character an ordinary one, and a
    /// pattern that ends in an unpaired one matches nothing.
    ///
    /// The time is polynomial, and for ordinary text in proportion to the product of the two lengths
    /// at most.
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
        let mut places = Places::Only(BTreeSet::from([0]));
        while let Some(step) = steps.next() {
            let Some(first) = places.first() else { return false };
            places = match step {
                Step::AnyRun => Places::From(first),
                Step::AnyOne => places.one_further(text),
                Step::Unfinished => return false,
                Step::Literal(literal) if steps.peek().is_none() => {
                    return places.rests(text).any(|rest| self.compare(rest, &literal).is_eq());
                }
                Step::Literal(literal) => {
                    let is_first_enough = matches!(steps.peek(), Some(Step::AnyRun));
                    Literal::new(self, &literal).ends(text, &places, is_first_enough)
                }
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
    Only(BTreeSet<usize>),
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
            Self::From(offset) => after(offset).map_or(Self::Only(BTreeSet::new()), Self::From),
            Self::Only(offsets) => Self::Only(offsets.iter().filter_map(after).collect()),
        }
    }

    /// What is left of the text at each place, longest first.
    ///
    /// The end of the text is left out: PostgreSQL matches no literal there, not even an ignorable one.
    fn rests<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> {
        let (from, only) = match self {
            Self::From(offset) => (*offset, None),
            Self::Only(offsets) => (text.len(), Some(offsets)),
        };
        let offsets = (from..text.len()).chain(only.into_iter().flatten().copied());
        offsets.filter_map(|offset| text.get(offset..)).filter(|rest| !rest.is_empty())
    }
}

/// A literal that is followed by a wildcard, so that its piece may end anywhere.
struct Literal<'a> {
    collator: &'a CollatorView<'a>,
    text: &'a str,
    key: Vec<u8>,
    /// Room for the bounds of a piece.
    bound: Vec<u8>,
}

impl<'a> Literal<'a> {
    fn new(collator: &'a CollatorView<'a>, text: &'a str) -> Self {
        let mut key = Vec::new();
        collator.write_key_to(text, |piece| key.extend_from_slice(piece));
        Self { collator, text, key, bound: Vec::new() }
    }

    /// The ends of the pieces that start at one of `starts` and equal the literal. Before a `%` the
    /// first end is enough, since every later place can be reached from it.
    fn ends(&mut self, text: &str, starts: &Places, is_first_enough: bool) -> Places {
        let (mut ends, mut limit) = (BTreeSet::new(), text.len());
        for rest in starts.rests(text) {
            let start = text.len() - rest.len();
            let Some(room) = text.get(start..limit) else { break };
            let mut next_look_ahead = 1;
            for piece in (0..=room.len()).filter_map(|len| room.get(..len)) {
                let order = self.collator.compare(piece, self.text);
                if order.is_eq() {
                    ends.insert(start + piece.len());
                    if is_first_enough {
                        limit = start + piece.len();
                        break;
                    }
                } else if piece.len() >= next_look_ahead {
                    if !self.may_begin_with(piece, order) {
                        break;
                    }
                    // Looking ahead reads the whole piece, so do it only as the piece doubles.
                    next_look_ahead = 2 * piece.len();
                }
            }
        }
        Places::Only(ends)
    }

    /// Whether more text could make `piece` equal to the literal, against which it compares as
    /// `order`. All that begins with a piece has its key between that piece's bounds.
    fn may_begin_with(&mut self, piece: &str, order: Ordering) -> bool {
        loop {
            let written = match order {
                Ordering::Less => self.collator.write_upper_bound(piece, &mut self.bound),
                _ => self.collator.write_lower_bound(piece, &mut self.bound).map(Some),
            };
            match written.map(|len| self.bound.get(..len?)) {
                Ok(None) => return true,
                Ok(Some(upper)) if order.is_lt() => return *self.key < *upper,
                Ok(Some(lower)) => return *lower <= *self.key,
                Err(error) => self.bound.resize(2 * error.needed, 0),
            }
        }
    }
}
