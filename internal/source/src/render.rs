//! Lays out a diagnostic as rustc does. The output is short however long the input's lines are.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Span, invisible_name};

/// The characters of a line that are shown on each side of the start of a span.
const CONTEXT: usize = 60;
/// The characters of a message or remedy that are shown.
const LONGEST_MESSAGE: usize = 600;

/// Whether diagnostics carry terminal colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Text only.
    Plain,
    /// With ANSI colours.
    Coloured,
}

pub(crate) fn render(
    level: Level<'_>,
    message: &str,
    span: Option<&Span>,
    help: Option<&str>,
    note: Option<&'static str>,
    style: Style,
) -> String {
    let mut group = Group::with_title(level.primary_title(tidy(message)));
    let mut places = None;
    if let Some(span) = span {
        let (line, column) = span.line_and_column();
        let path = tidy(span.source.name()).replace('\n', " ");
        let (excerpt, range) = excerpt(span);
        let shown_column = excerpt[..range.start].chars().count() + 1;
        places = Some([shown_column, column].map(|column| format!("{path}:{line}:{column}\n")));
        let unseen = excerpt[range.clone()].chars().find_map(invisible_name);
        let snippet = Snippet::source(excerpt).path(path).line_start(line).fold(false);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(range)));
        // The excerpt cannot show what is wrong with such text.
        if let Some(name) = unseen.filter(|name| !message.contains(name)) {
            let note = format!("the marked text holds {name}: remove it, unless it is meant");
            group = group.element(Level::NOTE.message(note));
        }
    }
    if let Some(help) = help {
        group = group.element(Level::HELP.message(tidy(help)));
    }
    if let Some(note) = note {
        group = group.element(Level::NOTE.message(note));
    }
    let renderer = if style == Style::Coloured { Renderer::styled() } else { Renderer::plain() };
    let rendered = renderer.term_width(8 * CONTEXT).render(&[group]);
    // The library counts the column in the excerpt, which may lack the start of the line.
    match places {
        Some([shown, real]) if shown != real => rendered.replacen(&shown, &real, 1),
        _ => rendered,
    }
}

/// The part of the span's first line that is shown, and the span's place in it.
fn excerpt(span: &Span) -> (String, Range<usize>) {
    let text = span.source.text();
    let (before, after) = text.split_at_checked(span.range.start).unwrap_or((text, ""));
    let before = before.rsplit('\n').next().unwrap_or_default();
    // The end of the line may be megabytes away.
    let after = after.char_indices().nth(CONTEXT + 1).map_or(after, |(cut, _)| &after[..cut]);
    let after = after.split(['\n', '\r']).next().unwrap_or_default();
    let mut excerpt = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, last)) => format!("...{}", &before[cut + last.len_utf8()..]),
        None => before.to_owned(),
    };
    let start = excerpt.len();
    let kept = after.char_indices().nth(CONTEXT).map_or(after, |(cut, _)| &after[..cut]);
    excerpt.push_str(kept);
    let is_end = |&length: &usize| kept.is_char_boundary(length);
    let marked = (span.range.len()..kept.len()).find(is_end).unwrap_or(kept.len());
    if kept.len() < after.len() {
        excerpt.push_str("...");
    }
    (excerpt, start..start + marked)
}

/// Messages quote the input, which may be endless or hold what a terminal would obey.
fn tidy(message: &str) -> Cow<'_, str> {
    let is_unsafe = |c: char| c.is_control() && c != '\n';
    if message.len() <= LONGEST_MESSAGE && !message.contains(is_unsafe) {
        return message.into();
    }
    let mut tidied = String::new();
    let mut characters = message.chars();
    for c in characters.by_ref().take(LONGEST_MESSAGE) {
        if is_unsafe(c) {
            tidied.push_str(&format!("\\u{:04X}", u32::from(c)));
        } else {
            tidied.push(c);
        }
    }
    if characters.next().is_some() {
        tidied.push_str("...");
    }
    tidied.into()
}
