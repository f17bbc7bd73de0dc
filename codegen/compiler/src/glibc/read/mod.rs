//! Reads the statements of one file's `LC_COLLATE`. Its other categories are passed over.

mod conditions;
mod scanner;
mod statement;

use precollate_source::{Diagnostic, Source, Span};

use self::conditions::Conditions;
pub(super) use self::conditions::Defined;
use self::scanner::Scanner;
pub(super) use self::statement::{Directives, Statement, Weight, Weights};
use super::items::Items;

const CATEGORY: &str = "LC_COLLATE";

/// Whether a file is a locale source with a collation.
pub(crate) fn has_collation(source: &Source) -> bool {
    Reader::open(source).is_ok()
}

/// A place in the `LC_COLLATE` of a file.
pub(super) struct Reader<'a> {
    scanner: Scanner<'a>,
    conditions: Conditions,
    /// The line that opens the category, until the one that ends it has been read.
    opening: Option<Span>,
    pub(super) warnings: Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    pub(super) fn open(source: &'a Source) -> Result<Self, Diagnostic> {
        let mut scanner = Scanner::new(source);
        while let Some(start) = scanner.start_of_line() {
            match &*scanner.word() {
                "comment_char" => scanner.comment = scanner.sign()?,
                "escape_char" => scanner.escape = scanner.sign()?,
                CATEGORY => {
                    let opening = Some(scanner.span_from(start));
                    scanner.leave_line();
                    let conditions = Conditions::default();
                    return Ok(Self { scanner, conditions, opening, warnings: Vec::new() });
                }
                _ => {}
            }
            scanner.leave_line();
        }
        Err(Diagnostic::error(format!("`{}` has no `{CATEGORY}`", source.name()))
            .help("give the source of a locale, not what `localedef` has made of it"))
    }

    /// The next statement with its line, or the next problem, after which reading can go on.
    pub(super) fn next(
        &mut self,
        items: &mut Items,
        defined: &mut Defined,
    ) -> Option<Result<(Statement, Span), Diagnostic>> {
        self.opening.as_ref()?;
        let Some(start) = self.scanner.start_of_line() else {
            let problem = Diagnostic::error(format!("`{CATEGORY}` never ends"));
            let remedy = format!("add `END {CATEGORY}`, or check that the file is whole");
            return Some(Err(problem.at(&self.opening.take()?).help(remedy)));
        };
        let statement = self.statement(items, defined);
        let statement = statement.map_err(|problem| self.scanner.broken_join().unwrap_or(problem));
        let line = self.scanner.span_from(start);
        self.scanner.leave_line();
        Some(match statement {
            Ok(statement) => Ok((statement, line)),
            Err(problem) => Err(problem.or_at(&line)),
        })
    }

    fn statement(
        &mut self,
        items: &mut Items,
        defined: &mut Defined,
    ) -> Result<Statement, Diagnostic> {
        let scanner = &mut self.scanner;
        let keyword = scanner.word();
        let statement = if keyword == "END" {
            self.opening = None;
            self.conditions.finish()?;
            if scanner.word() != CATEGORY {
                let remedy = format!("write `END {CATEGORY}`");
                return Err(Diagnostic::error("another category ends here").help(remedy));
            }
            Statement::Declaration
        } else if !keyword.is_empty() && self.conditions.apply(&keyword, scanner, defined)? {
            Statement::Declaration
        } else if self.conditions.hold() {
            statement::parse(&keyword, scanner, items)?
        } else {
            return Ok(Statement::Declaration);
        };
        self.check_end_of_line(&statement)?;
        Ok(statement)
    }

    fn check_end_of_line(&mut self, statement: &Statement) -> Result<(), Diagnostic> {
        let scanner = &mut self.scanner;
        if scanner.is_at_line_end() {
            return Ok(());
        }
        let Some(escape) = scanner.joining_comment() else {
            let comment = char::from(scanner.comment);
            let remedy = format!("put `;` between weights, and `{comment}` before a comment");
            return Err(scanner.expected("the end of the line").help(remedy));
        };
        let problem =
            "this joins the next line to a comment, so `localedef` does not read that line";
        let remedy = "end the comment with something else";
        // After most statements `localedef` drops it in silence. After these it finds an error.
        if let Statement::Place(..) | Statement::Range(_) | Statement::OrderStart(..) = statement {
            return Err(Diagnostic::error(problem).at(&escape).help(remedy));
        }
        self.warnings.push(Diagnostic::warning(problem).at(&escape).help(remedy));
        Ok(())
    }
}
