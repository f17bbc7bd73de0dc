//! Problems in the input, printed as rustc prints them.

use std::collections::BTreeSet;
use std::fmt;

use annotate_snippets::Level;

use crate::Span;
use crate::render::{Style, render};

/// The most problems that an [`Error`] prints. It counts the rest.
const MAX_PROBLEMS_SHOWN: usize = 100;

/// One error or warning, with its place and its remedy.
#[derive(Clone)]
pub struct Diagnostic {
    is_error: bool,
    message: String,
    span: Option<Span>,
    help: Option<String>,
    note: Option<&'static str>,
}

impl Diagnostic {
    /// A problem that stops the build.
    pub fn error(message: impl Into<String>) -> Self {
        Self { is_error: true, message: message.into(), span: None, help: None, note: None }
    }

    /// A problem that leaves the order right.
    pub fn warning(message: impl Into<String>) -> Self {
        Self { is_error: false, ..Self::error(message) }
    }

    /// Points at the offending text.
    #[must_use]
    pub fn at(mut self, span: &Span) -> Self {
        self.span = Some(span.clone());
        self
    }

    /// Points at the offending text, unless a more precise place has been given.
    #[must_use]
    pub fn or_at(self, span: &Span) -> Self {
        if self.span.is_some() { self } else { self.at(span) }
    }

    /// Names the remedy.
    #[must_use]
    pub fn help(mut self, remedy: impl Into<String>) -> Self {
        self.help = Some(remedy.into());
        self
    }

    /// Names a remedy, unless a more precise one has been named.
    #[must_use]
    pub fn or_help(self, remedy: &str) -> Self {
        if self.help.is_some() { self } else { self.help(remedy) }
    }

    /// Adds a remark after the remedy.
    #[must_use]
    pub fn note(mut self, remark: &'static str) -> Self {
        self.note = Some(remark);
        self
    }

    /// The same problem as a warning.
    #[must_use]
    pub fn into_warning(self) -> Self {
        Self { is_error: false, ..self }
    }

    /// Whether this is an error rather than a warning.
    pub fn is_error(&self) -> bool {
        self.is_error
    }

    /// What is wrong, for a caller that lays the problem out by itself.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The offending text.
    pub fn span(&self) -> Option<&Span> {
        self.span.as_ref()
    }

    /// What to do about it.
    pub fn remedy(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// Leaves out each problem that has the message and the place of an earlier one.
    pub fn distinct(mut problems: Vec<Self>) -> Vec<Self> {
        let place = |span: &Span| (span.source.name().to_owned(), span.range.start);
        let mut seen = BTreeSet::new();
        problems.retain(|it| seen.insert((it.message.clone(), it.span.as_ref().map(place))));
        problems
    }

    /// The message, the source line with a caret, and the remedy.
    pub fn render(&self, style: Style) -> String {
        let level = if self.is_error { Level::ERROR } else { Level::WARNING };
        render(level, &self.message, self.span.as_ref(), self.help.as_deref(), self.note, style)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Style::Plain))
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Every problem that was found in one run.
#[derive(Clone)]
pub struct Error(Vec<Diagnostic>);

impl Error {
    /// Fails if any of `diagnostics` is an error, and otherwise hands back the warnings to show.
    pub fn check(mut diagnostics: Vec<Diagnostic>) -> Result<Vec<Diagnostic>, Self> {
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Self(diagnostics));
        }
        if diagnostics.len() > MAX_PROBLEMS_SHOWN {
            let more = diagnostics.drain(MAX_PROBLEMS_SHOWN..).len();
            diagnostics.push(Diagnostic::warning(format!("{more} more warnings are not shown")));
        }
        Ok(diagnostics)
    }

    /// The values of two steps, or the problems of both.
    pub fn both<A, B>(first: Result<A, Self>, second: Result<B, Self>) -> Result<(A, B), Self> {
        match second {
            Ok(second) => Ok((first?, second)),
            Err(error) => Err(error.after(first.err())),
        }
    }

    /// These problems, after those of an earlier step.
    #[must_use]
    pub fn after(self, earlier: Option<Self>) -> Self {
        let Some(earlier) = earlier else { return self };
        Self(Diagnostic::distinct([earlier.0, self.0].concat()))
    }

    /// The problems, in the order found.
    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.0
    }

    /// The problems, a blank line between each and the next.
    pub fn render(&self, style: Style) -> String {
        // When some must be left out, warnings never crowd out the errors.
        let is_crowded = self.0.len() > MAX_PROBLEMS_SHOWN;
        let shown = self.0.iter().filter(|problem| problem.is_error || !is_crowded);
        let mut parts: Vec<_> =
            shown.take(MAX_PROBLEMS_SHOWN).map(|problem| problem.render(style)).collect();
        if is_crowded {
            let message = format!("{} more problems are not shown", self.0.len() - parts.len());
            parts.push(Diagnostic::error(message).render(style));
        }
        parts.join("\n\n")
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Style::Plain))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
