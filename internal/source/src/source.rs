//! A named text, and places in it.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// The decoded text of a file, or of a string given in code. Cheap to clone.
#[derive(Clone, PartialEq)]
pub struct Source(Arc<Named>);

struct Named {
    name: String,
    /// The number of the line that the text starts on.
    first_line: usize,
    text: Cow<'static, str>,
    /// Where each line but the first starts, once a place has been asked for.
    line_starts: OnceLock<Vec<usize>>,
}

impl PartialEq for Named {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, self.first_line, &self.text) == (&other.name, other.first_line, &other.text)
    }
}

impl Source {
    /// Wraps text that is already decoded. `name` stands for it in diagnostics.
    pub fn new(name: impl Into<String>, text: impl Into<Cow<'static, str>>) -> Self {
        Self::excerpt(name, 1, text)
    }

    /// The same for a part of a file, which starts at the line of that number.
    pub fn excerpt(
        name: impl Into<String>,
        first_line: usize,
        text: impl Into<Cow<'static, str>>,
    ) -> Self {
        Self(Arc::new(Named {
            name: name.into(),
            first_line,
            text: text.into(),
            line_starts: OnceLock::new(),
        }))
    }

    /// The path, or a description of where the text came from.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The place of a byte range of the text.
    pub fn span(&self, range: Range<usize>) -> Span {
        Span { source: self.clone(), range }
    }

    /// The place of `part`, which is a slice of the text. Any other string is placed at the end.
    pub fn span_of(&self, part: &str) -> Span {
        let length = self.text().len();
        let start = part.as_ptr().addr().wrapping_sub(self.text().as_ptr().addr()).min(length);
        self.span(start..length.min(start + part.len()))
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A byte range of a [`Source`]. It displays as `name:line:column`.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub(crate) source: Source,
    pub(crate) range: Range<usize>,
}

impl Span {
    /// The source that this is a part of.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The bytes of the source that are covered.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The text covered.
    pub fn text(&self) -> &str {
        self.source.text().get(self.range.clone()).unwrap_or_default()
    }

    /// The line and the column in characters where the span starts, both counted from 1.
    pub fn line_and_column(&self) -> (usize, usize) {
        let Named { first_line, text, line_starts, .. } = &*self.source.0;
        let before = text.get(..self.range.start).unwrap_or_default();
        let starts =
            line_starts.get_or_init(|| text.match_indices('\n').map(|it| it.0 + 1).collect());
        let passed = &starts[..starts.partition_point(|&start| start <= before.len())];
        (
            first_line + passed.len(),
            before[passed.last().copied().unwrap_or(0)..].chars().count() + 1,
        )
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (line, column) = self.line_and_column();
        write!(f, "{}:{line}:{column}", self.source.name())
    }
}
