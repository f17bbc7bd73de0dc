//! Rule text (UTS #35 part 5, "Collation Rule Syntax"): `&z < å <<< Å`.

mod bracket;
mod lexicon;
mod pasted;
mod string;

use precollate_source::{Diagnostic, Span};

use self::lexicon::{StringForm, is_syntax};
use super::collector::{Collector, Importer};
use crate::text::Text;
use crate::text::cursor::{Cursor, is_line_end, is_white_space};
use crate::tree::{Anchor, Level, Relation, Reset};

pub(crate) fn read(collector: &mut Collector, importer: &mut dyn Importer, text: &Text) {
    let mut parser = RuleTextParser { collector, importer, cursor: Cursor::new(text) };
    parser.cursor.eat("\u{FEFF}");
    while !parser.collector.has_given_up() {
        parser.cursor.skip_white_space();
        let start = parser.cursor;
        let Some(next) = start.peek() else { break };
        if let Err(problem) = parser.statement(next) {
            parser.collector.report_rule(problem);
            parser.recover(start);
        }
    }
    parser.collector.end_chain();
}

struct RuleTextParser<'a> {
    collector: &'a mut Collector,
    importer: &'a mut dyn Importer,
    cursor: Cursor<'a>,
}

impl RuleTextParser<'_> {
    fn statement(&mut self, next: char) -> Result<(), Diagnostic> {
        match next {
            '<' | '=' | ';' | ',' => return self.relation(),
            '#' => _ = self.cursor.take_while(|c| !is_line_end(c)),
            '&' => {
                if let Some(problem) = pasted::entity(self.cursor) {
                    self.collector.doubts.raise(problem)?;
                }
                self.collector.end_chain();
                self.reset()?;
            }
            '[' => {
                self.collector.end_chain();
                self.command()?;
            }
            // `@` is the older `[backwards 2]`. `!` once reversed Thai vowels, as the root now does.
            '@' | '!' => {
                self.collector.end_chain();
                self.cursor.next();
                if next == '@' {
                    self.collector.tailoring.settings.backwards = Some(true);
                }
            }
            _ => return Err(self.unexpected(next)),
        }
        Ok(())
    }

    fn unexpected(&self, next: char) -> Diagnostic {
        pasted::explain(self.cursor).or_else(|| self.reset_without_sign()).unwrap_or_else(|| {
            let remedy = match next {
                '>' => "rules go from lesser to greater: write `&a < b`".into(),
                '\\' | '\'' => "a space ends a string: remove it, or put a relation here".into(),
                '"' => "quote with apostrophes, as in `'-'`; the character itself is `'\"'`".into(),
                _ if is_syntax(next) => format!("write `'{next}'` for the character itself"),
                _ => "expected a reset (`&a`), a relation (`< b`) or a setting; a comment starts \
                      with `#`, and a space inside a string is `' '`"
                    .into(),
            };
            self.cursor.error(format!("unexpected `{next}`")).help(remedy)
        })
    }

    /// The error for a line that starts as `n < ng` does.
    fn reset_without_sign(&self) -> Option<Diagnostic> {
        let before = self.cursor.read_since(0).trim_end_matches([' ', '\t', '\u{FEFF}']);
        let mut ahead = self.cursor;
        let anchor = ahead.take_while(|c| !is_syntax(c) && !is_white_space(c));
        ahead.skip_white_space();
        let is_rule = !anchor.is_empty() && ahead.rest.starts_with(['<', '=']);
        (is_rule && before.chars().next_back().is_none_or(is_line_end)).then(|| {
            let problem = self.cursor.error("this rule does not start with `&`");
            problem.help(format!("put `&` before `{anchor}`"))
        })
    }

    /// Moves past the statement at `start`, which was wrong, to where the next one seems to begin.
    fn recover(&mut self, start: Cursor<'_>) {
        let is_command = start.rest.starts_with('[');
        if self.cursor.offset() == start.offset() {
            self.cursor.next();
        }
        while let Some(next) = self.cursor.peek() {
            let starts_statement = match next {
                '<' | '=' => !is_command,
                '[' => !is_command && !self.cursor.read_since(start.offset()).starts_with('&'),
                _ => next == '&' || next == '#' || is_line_end(next),
            };
            if starts_statement || is_command && self.cursor.read_since(0).ends_with("] ") {
                break;
            }
            self.cursor.next();
            if next == '\'' {
                self.cursor.take_while(|c| c != '\'' && !is_line_end(c));
                self.cursor.eat("'");
            }
        }
    }

    fn reset(&mut self) -> Result<(), Diagnostic> {
        let start = self.cursor.offset();
        self.cursor.next();
        let before = self.before()?;
        let anchor = match self.position()? {
            Some(position) => Anchor::Position(position),
            None => Anchor::Text(self.string(StringForm::Whole)?),
        };
        self.collector.reset(Reset { before, anchor, span: self.cursor.span_since(start) });
        Ok(())
    }

    fn relation(&mut self) -> Result<(), Diagnostic> {
        let start = self.cursor.offset();
        let level = match self.cursor.next() {
            Some('<') if self.cursor.eat("<<<") => Some(Level::Quaternary),
            Some('<') if self.cursor.eat("<<") => Some(Level::Tertiary),
            Some('<') if self.cursor.eat("<") => Some(Level::Secondary),
            Some('<') => Some(Level::Primary),
            Some(';') => Some(Level::Secondary),
            Some(',') => Some(Level::Tertiary),
            _ => None,
        };
        if self.cursor.eat("*") {
            return self.starred(level);
        }
        if self.variable_top() {
            self.collector.variable_top(level, self.cursor.span_since(start));
            return Ok(());
        }
        let (mut context, mut text) = (String::new(), self.string(StringForm::Whole)?);
        if self.eat_token("|") {
            context = std::mem::replace(&mut text, self.string(StringForm::Whole)?);
        }
        let extension =
            if self.eat_token("/") { self.string(StringForm::Whole)? } else { String::new() };
        let span = self.cursor.span_since(start);
        self.collector.relation(Relation { level, context, text, extension, span });
        Ok(())
    }

    /// Reads the characters and ranges after `<*`. Each relation's span is its own character, or
    /// the range that holds it.
    fn starred(&mut self, level: Option<Level>) -> Result<(), Diagnostic> {
        self.expect_string()?;
        let mut characters = string::StringReader::new(StringForm::Starred);
        let mut previous: Option<(char, usize)> = None;
        while !self.collector.has_given_up() {
            let start = self.cursor.offset();
            if let Some(c) = characters.next(&mut self.cursor, &mut self.collector.doubts)? {
                self.single(level, c, self.cursor.span_since(start));
                previous = Some((c, start));
                continue;
            }
            if !self.cursor.eat("-") {
                break;
            }
            let ends =
                (previous.take(), characters.next(&mut self.cursor, &mut self.collector.doubts)?);
            let (Some((first, start)), Some(last)) = ends else {
                let remedy = "write a range as `a-z`, without spaces, and a hyphen as `'-'`";
                return Err(self.cursor.error_since(start, "this range lacks an end").help(remedy));
            };
            self.range(level, first, last, start)?;
        }
        Ok(())
    }

    /// Adds the characters after `first`, which has been added.
    fn range(
        &mut self,
        level: Option<Level>,
        first: char,
        last: char,
        start: usize,
    ) -> Result<(), Diagnostic> {
        let (fault, remedy) = if last < first {
            ("runs backwards", "put the lower code point first")
        } else if first <= '\u{D7FF}' && last >= '\u{E000}' {
            ("holds surrogates", "split it around U+D800 to U+DFFF")
        } else if first < '\u{FFFD}' && last >= '\u{FFFD}' {
            ("holds U+FFFD", "split it around U+FFFD to U+FFFF, which have fixed places")
        } else {
            let span = self.cursor.span_since(start);
            (first..=last).skip(1).for_each(|c| self.single(level, c, span.clone()));
            return Ok(());
        };
        let message = format!("the range `{}` {fault}", self.cursor.read_since(start));
        Err(self.cursor.error_since(start, message).help(remedy))
    }

    fn single(&mut self, level: Option<Level>, character: char, span: Span) {
        let (context, extension) = (String::new(), String::new());
        self.collector.relation(Relation {
            level,
            context,
            text: character.into(),
            extension,
            span,
        });
    }

    fn string(&mut self, form: StringForm) -> Result<String, Diagnostic> {
        self.expect_string()?;
        string::read(&mut self.cursor, form, &mut self.collector.doubts)
    }

    /// Moves to the start of a string that must come next.
    fn expect_string(&mut self) -> Result<(), Diagnostic> {
        let operator_end = self.cursor;
        let gap = self.cursor.take_while(is_white_space);
        match self.cursor.peek() {
            Some(next) if !is_syntax(next) || matches!(next, '\'' | '\\') => Ok(()),
            Some(next) if !gap.contains(is_line_end) => {
                let problem = self.cursor.error(format!("expected a string, found `{next}`"));
                if next != '&' {
                    self.cursor.take_while(|c| c == next);
                }
                Err(problem.help(format!("write `'{next}'` for the character itself")))
            }
            _ => {
                self.cursor = operator_end;
                let remedy = "add the characters that this rule is about";
                Err(self.cursor.error("expected a string").help(remedy))
            }
        }
    }

    /// Reads `token`, and any white space before it, if it comes next.
    fn eat_token(&mut self, token: &str) -> bool {
        let mut ahead = self.cursor;
        ahead.skip_white_space();
        let is_next = ahead.eat(token);
        if is_next {
            self.cursor = ahead;
        }
        is_next
    }
}
