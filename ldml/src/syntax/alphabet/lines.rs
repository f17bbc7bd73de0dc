//! The syntax of an alphabet, as SIL's tools keep it in `<sil:simple>`.
//!
//! ```text
//! a/A á/Á      a <<< A << á <<< Á
//! b/B          < b <<< B
//! (ch Ch)      < ch <<< Ch
//! ```
//!
//! A line is a letter. Spaces part its accented forms, and slashes or parentheses join the cases
//! of one form. Nothing else is syntax but `\u00E5`, since punctuation often serves as a letter.

use std::ops::Range;

use crate::syntax::collector::Collector;
use crate::text::cursor::is_line_end;
use crate::text::{Text, escape};
use crate::tree::{Anchor, Level, Position, Relation, Reset};

/// The spellings of one form of a letter, which differ only in case. Each is a slice of the text.
pub(super) type Form<'a> = Vec<&'a str>;

/// Reads a letter from each line of `part`, which is a slice of `text`.
pub(crate) fn read_lines(collector: &mut Collector, text: &Text, part: &str) {
    for line in part.trim_start_matches('\u{FEFF}').split(is_line_end) {
        add_letter(collector, text, forms(line));
    }
}

/// Adds one letter in all its `forms`.
pub(super) fn add_letter<'a>(
    collector: &mut Collector,
    text: &Text,
    forms: impl IntoIterator<Item = Form<'a>>,
) {
    let mut level = Level::Primary;
    for form in forms {
        for spelling in form {
            if collector.has_given_up() {
                return;
            }
            collector.letter(relation(text, spelling, Some(level)));
            level = Level::Tertiary;
        }
        level = Level::Secondary;
    }
}

/// Reads a list of strings that count only as accents do. `part` is a slice of `text`.
pub(crate) fn read_accents(collector: &mut Collector, text: &Text, part: &str) {
    read_after(collector, text, part, Position::LastPrimaryIgnorable, Some(Level::Secondary));
}

/// Reads a list of strings that do not count at all.
pub(super) fn read_ignored(collector: &mut Collector, text: &Text, part: &str) {
    read_after(collector, text, part, Position::LastTertiaryIgnorable, None);
}

fn read_after(
    collector: &mut Collector,
    text: &Text,
    part: &str,
    position: Position,
    level: Option<Level>,
) {
    if !part.trim().is_empty() {
        let (anchor, span) = (Anchor::Position(position), text.span_of(text.range_of(part)));
        collector.reset(Reset { before: None, anchor, span });
        part.split_whitespace().for_each(|word| collector.relation(relation(text, word, level)));
    }
}

/// The forms that white space parts.
pub(super) fn forms(line: &str) -> impl Iterator<Item = Form<'_>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        if let Some((group, after)) = parenthesised(rest) {
            rest = after;
            return Some(group.split_whitespace().collect());
        }
        let (word, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        rest = after;
        let cases: Vec<_> = word.split('/').filter(|case| !case.is_empty()).collect();
        // A slash with nothing to join is itself a letter.
        if cases.is_empty() { word.get(..1).map(|slash| vec![slash]) } else { Some(cases) }
    })
}

/// The inside of a leading `(a A)`, and what follows it. Any other parenthesis is a letter.
fn parenthesised(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('(')?;
    let (group, rest) = inside.split_at(inside.find(['(', ')'])?);
    Some((group, rest.strip_prefix(')')?)).filter(|_| group.trim().contains(char::is_whitespace))
}

/// Places `letter`, which is a slice of `text`.
fn relation(text: &Text, letter: &str, level: Option<Level>) -> Relation {
    let range: Range<usize> = text.range_of(letter);
    let (context, extension) = (String::new(), String::new());
    let span = text.span_of(range.clone());
    Relation { level, context, text: escape::lax(text, range), extension, span }
}
