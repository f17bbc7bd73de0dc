//! Carries out the statements of a locale, and of the files that it copies.

mod builder;
mod list;

use std::path::PathBuf;

use precollate_source::{Diagnostic, Error, Source, Span};

use self::builder::Builder;
pub(super) use self::builder::{Order, Placed};
use super::files::Files;
use super::read::{Defined, Reader, Statement};
use super::{Version, limits};

/// The order that a locale defines, or `None` if that is the order of code points.
pub(super) fn of_locale(
    source: &Source,
    files: &mut Files<'_>,
    version: Option<Version>,
) -> Result<Option<Order>, Error> {
    let mut locale = Interpreter {
        files,
        builder: Builder::new(version),
        defined: Defined::new(),
        open: vec![source.name().into()],
        finished: Vec::new(),
        problems: Vec::new(),
    };
    locale.read(source);
    locale.problems.append(&mut locale.builder.warnings);
    locale.files.warn(Error::check(locale.problems)?);
    Ok(locale.builder.finish(source)?)
}

/// A locale that is being read.
struct Interpreter<'a, 'b> {
    files: &'a mut Files<'b>,
    builder: Builder,
    defined: Defined,
    /// The files that are being read, each of which copies the next.
    open: Vec<PathBuf>,
    finished: Vec<PathBuf>,
    problems: Vec<Diagnostic>,
}

impl Interpreter<'_, '_> {
    fn read(&mut self, source: &Source) {
        let mut reader = match Reader::open(source) {
            Ok(reader) => reader,
            Err(problem) => return self.problems.push(problem),
        };
        while let Some(line) = reader.next(&mut self.builder.order.items, &mut self.defined) {
            let done = line.and_then(|(statement, line)| {
                let done = match statement {
                    Statement::Copy(name) => self.copy(&name, &line),
                    statement => self.builder.apply(statement, &line),
                };
                done.map_err(|problem| problem.or_at(&line))
            });
            if let Err(problem) = done {
                self.problems.push(problem);
            }
            if self.problems.len() >= limits::PROBLEMS.0 {
                return;
            }
        }
        self.problems.extend(self.builder.end_of_file().err());
        reader.warnings.into_iter().for_each(|warning| self.builder.warn(warning));
    }

    /// A file counts once, however many copy it: `om_ET` copies two that share their base.
    fn copy(&mut self, name: &str, line: &Span) -> Result<(), Diagnostic> {
        self.builder.check_outside_blocks()?;
        let path = self.files.copied(name, line);
        // All that follows would complain of names that the file was to give a place.
        let path = path.inspect_err(|_| self.builder.is_incomplete = true)?;
        if self.open.contains(&path) {
            self.builder.is_incomplete = true;
            let problem = Diagnostic::error(format!("`{name}` is copied into itself"));
            return Err(problem.help("copy another locale, such as `iso14651_t1`"));
        }
        if self.finished.contains(&path) {
            return Ok(());
        }
        limits::FILES.check(self.open.len() + self.finished.len())?;
        let source = self.files.read(&path);
        self.open.push(path);
        match source {
            Ok(source) => self.read(&source),
            Err(error) => self.problems.extend(error.into_diagnostics()),
        }
        self.finished.extend(self.open.pop());
        Ok(())
    }
}
