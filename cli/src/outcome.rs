//! How a command ends: its exit status, and what it says on standard error.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use precollate_codegen::tooling;
use precollate_source::{Diagnostic, Error, Style};

use crate::interrupt::Deferred;

/// The answer of a command that could do its work.
#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    No,
}

/// Why a command could not do its work.
pub enum Failure {
    Input(Error),
    Output(io::Error),
}

pub type Result<T = Answer> = std::result::Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl From<precollate_codegen::Error> for Failure {
    fn from(error: precollate_codegen::Error) -> Self {
        Self::Input(precollate_codegen::tooling::problems(error))
    }
}

impl From<Diagnostic> for Failure {
    fn from(problem: Diagnostic) -> Self {
        Self::Input(problem.into())
    }
}

/// Errors in reading name their file, so a bare one is about standard output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The exit status.
pub fn conclude(result: Result) -> u8 {
    match result {
        Ok(Answer::Yes) => return 0,
        Ok(Answer::No) => return 1,
        // The reader, such as `head`, has all it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return 0;
        }
        Err(Failure::Output(error)) => {
            report(&Diagnostic::error(format!("cannot write the output: {error}")));
        }
        Err(Failure::Input(error)) => say(&error.render(style())),
    }
    2
}

pub fn report(problem: &Diagnostic) {
    say(&problem.render(style()));
}

/// Prints a line on standard error. If that is closed, there is nobody left to tell.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn style() -> Style {
    let is_declined = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if is_rich_terminal() && !is_declined { Style::Coloured } else { Style::Plain }
}

/// Whether standard error is a terminal that obeys escape sequences.
pub fn is_rich_terminal() -> bool {
    io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// Standard output, buffered. It must be flushed, or a failed write goes unnoticed.
pub fn output() -> io::BufWriter<io::StdoutLock<'static>> {
    io::BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

/// Fails if an output has no place, is read-only, or is one of the files that the collation was made
/// from, by whatever path or link. A command calls this before its long work.
pub fn check_outputs<'a>(outputs: &[&Path], inputs: impl Iterator<Item = &'a Path>) -> Result<()> {
    let inputs: Vec<_> = inputs.filter_map(|it| Some((it, it.canonicalize().ok()?))).collect();
    for output in outputs.iter().filter(|output| output.as_os_str() != "-") {
        tooling::check_output(output)?;
        // A terminal or a pipe loses nothing by being written to.
        let Some(real) = output.canonicalize().ok().filter(|it| it.is_file()) else { continue };
        // A folder stands for the XML files in it, such as CLDR's.
        let is_xml = real.extension().is_some_and(|it| it == "xml");
        let holds_it = |input: &Path| real == input || is_xml && real.starts_with(input);
        if let Some((input, _)) = inputs.iter().find(|(_, input)| holds_it(input)) {
            let (output, input) = (output.display(), input.display());
            let message = format!("writing `{output}` would overwrite the input `{input}`");
            return Err(Diagnostic::error(message).help("give `-o` another file").into());
        }
    }
    Ok(())
}

/// Writes the file of an `-o` whole or not at all. `-` is standard output.
pub fn write_to(file: &Path, contents: &[u8]) -> Result<()> {
    if file.as_os_str() != "-" {
        return write_files(&[(file, contents)]);
    }
    let mut output = output();
    output.write_all(contents)?;
    Ok(output.flush()?)
}

/// Writes all of some files or none, and leaves no draft behind if it is interrupted.
pub fn write_files(files: &[(&Path, &[u8])]) -> Result<()> {
    // A pipe has no draft, and may keep the command waiting for ever.
    let has_pipe = files.iter().any(|(path, _)| path.exists() && !path.is_file());
    let _interrupts = (!has_pipe).then(Deferred::new);
    Ok(tooling::write_files(files)?)
}
