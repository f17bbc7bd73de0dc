//! The strings of rule text, with their quotes and escapes.
//!
//! ICU's tools unescape the whole text before they look for syntax. Here an escaped character is
//! always literal, which reads their files alike and spares the quotes around `\u0020`.

use precollate_source::Diagnostic;

use super::lexicon::{StringForm, is_syntax};
use super::pasted;
use crate::syntax::doubts::Doubts;
use crate::text::compose::{self, Joining};
use crate::text::cursor::{Cursor, is_line_end, is_white_space};
use crate::text::escape;

pub(super) fn read(
    cursor: &mut Cursor<'_>,
    form: StringForm,
    doubts: &mut Doubts,
) -> Result<String, Diagnostic> {
    let mut characters = StringReader::new(form);
    std::iter::from_fn(|| characters.next(cursor, doubts).transpose()).collect()
}

/// Reads a string a character at a time.
pub(super) struct StringReader {
    form: StringForm,
    is_quoted: bool,
    previous: Option<char>,
    /// Where the string last had an apostrophe in hex that waits for a second.
    hex_apostrophe: Option<usize>,
}

impl StringReader {
    pub(super) fn new(form: StringForm) -> Self {
        Self { form, is_quoted: false, previous: None, hex_apostrophe: None }
    }

    pub(super) fn next(
        &mut self,
        cursor: &mut Cursor<'_>,
        doubts: &mut Doubts,
    ) -> Result<Option<char>, Diagnostic> {
        let start = cursor.offset();
        let next = match cursor.peek() {
            Some('\'') if cursor.eat("''") => Some('\''),
            Some('\'') => {
                check_closed(cursor, doubts)?;
                cursor.next();
                self.is_quoted = true;
                return self.next(cursor, doubts);
            }
            // ICU's library, which does not unescape, writes a backslash as `'\'`.
            Some('\\') if self.is_quoted && cursor.rest.starts_with("\\'") => cursor.next(),
            Some('\\') => Some(self.escape(cursor, doubts).inspect_err(|_| self.leave(cursor))?),
            _ if self.is_quoted => cursor.next(),
            Some(c) if is_syntax(c) || is_white_space(c) => return Ok(None),
            Some(c) if c.is_ascii() => cursor.next(),
            _ => {
                pasted::check(cursor, self.previous, self.form, doubts)?;
                cursor.next()
            }
        };
        if next == Some('\'') && cursor.read_since(start).ends_with("27") {
            self.note_hex_apostrophe(start, cursor, doubts);
        }
        let next = match self.form {
            StringForm::Starred => next.map(|first| compose::letter(first, cursor, Joining::Marks)),
            StringForm::Whole => next,
        };
        if self.is_quoted
            && matches!(cursor.rest.as_bytes(), [b'\''] | [b'\'', ..=b'&' | b'('.., ..])
        {
            cursor.next();
            self.is_quoted = false;
        }
        self.previous = next;
        Ok(next)
    }

    /// FieldWorks escapes every apostrophe and unescapes before ICU reads the rules, so to it a pair
    /// of them is syntax.
    fn note_hex_apostrophe(&mut self, start: usize, cursor: &Cursor<'_>, doubts: &mut Doubts) {
        let Some(first) = self.hex_apostrophe.take() else {
            self.hex_apostrophe = Some(start);
            return;
        };
        let meaning = if start - first == cursor.offset() - start { "one" } else { "quotes" };
        let message =
            format!("these are two apostrophes here, but FieldWorks means {meaning} by them");
        let remedy = "write `''` for one apostrophe, `''''` for two, and `'-'` to quote";
        doubts.warn(cursor.error_since(first, message).into_warning().help(remedy));
    }

    /// To ICU's library a backslash that starts no escape is itself between quotes, and elsewhere
    /// quotes the character after it.
    fn escape(&self, cursor: &mut Cursor<'_>, doubts: &mut Doubts) -> Result<char, Diagnostic> {
        let mut literal = *cursor;
        escape::character(cursor).or_else(|problem| {
            let backslash = literal.next();
            let meant = if self.is_quoted { backslash } else { literal.next() };
            let Some(meant) = meant else { return Err(problem) };
            doubts.raise(problem)?;
            *cursor = literal;
            Ok(meant)
        })
    }

    /// Moves past the closing quote, so that it is not taken for an opening one.
    fn leave(&self, cursor: &mut Cursor<'_>) {
        if self.is_quoted {
            cursor.take_while(|c| c != '\'');
            cursor.next();
        }
    }
}

/// A stray apostrophe would pair with one further down and swallow the rules between them, so only
/// white space may be quoted across lines.
fn check_closed(cursor: &mut Cursor<'_>, doubts: &mut Doubts) -> Result<(), Diagnostic> {
    let mut ahead = *cursor;
    ahead.next();
    let start = ahead.offset();
    ahead.take_while(|c| c != '\'');
    while ahead.eat("''") {
        ahead.take_while(|c| c != '\'');
    }
    let quoted = ahead.read_since(start);
    let is_closed = ahead.eat("'");
    if is_closed && (!quoted.contains(is_line_end) || quoted.chars().all(is_white_space)) {
        return Ok(());
    }
    let problem = cursor.error("this quote is not closed on its line");
    let problem = problem.help("add the closing `'`, or write `''` for an apostrophe");
    let outcome = if is_closed { doubts.raise(problem) } else { Err(problem) };
    outcome.inspect_err(|_| _ = cursor.take_while(|c| !is_line_end(c)))
}
