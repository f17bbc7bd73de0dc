//! `define`, `ifdef` and their kin, which choose the lines that count.

use std::borrow::Cow;
use std::collections::BTreeSet;

use precollate_source::{Diagnostic, Span};

use super::scanner::Scanner;

/// The names that are defined. They hold in the files that are copied afterwards, which is how
/// Canadian French turns on backward accents.
pub(crate) type Defined = BTreeSet<String>;

/// The `ifdef`s of one file that have not ended yet, innermost last.
#[derive(Default)]
pub(super) struct Conditions(Vec<Condition>);

struct Condition {
    start: Span,
    branch: Branch,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    /// The lines here count.
    Taken,
    /// They do not, but those of a later branch may.
    Awaited,
    /// No more lines count before the `endif`.
    Passed,
}

impl Conditions {
    /// Whether the lines here count.
    pub(super) fn hold(&self) -> bool {
        self.0.last().is_none_or(|condition| condition.branch == Branch::Taken)
    }

    /// Carries out the line that begins with `keyword`, and says whether it is one of these.
    pub(super) fn apply(
        &mut self,
        keyword: &str,
        scanner: &mut Scanner<'_>,
        defined: &mut Defined,
    ) -> Result<bool, Diagnostic> {
        match keyword {
            "define" if self.hold() => drop(defined.insert(name(scanner)?.into_owned())),
            "undef" if self.hold() => drop(defined.remove(&*name(scanner)?)),
            "ifdef" | "ifndef" => {
                let branch = if self.hold() { Branch::Awaited } else { Branch::Passed };
                self.0.push(Condition { start: scanner.last_token(), branch });
                self.next_branch(defined.contains(&*name(scanner)?) == (keyword == "ifdef"));
            }
            "elifdef" | "elifndef" | "else" | "endif" if self.0.is_empty() => {
                let problem = Diagnostic::error(format!("`{keyword}` follows no `ifdef`"));
                return Err(problem.at(&scanner.last_token()).help("remove it, or add one"));
            }
            "elifdef" | "elifndef" => {
                self.next_branch(defined.contains(&*name(scanner)?) == (keyword == "elifdef"));
            }
            "else" => self.next_branch(true),
            "endif" => drop(self.0.pop()),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Checks, at the end of `LC_COLLATE`, that none is left open.
    pub(super) fn finish(&mut self) -> Result<(), Diagnostic> {
        let Some(open) = std::mem::take(&mut self.0).pop() else { return Ok(()) };
        Err(Diagnostic::error("this condition never ends").at(&open.start).help("add `endif`"))
    }

    fn next_branch(&mut self, is_met: bool) {
        if let Some(Condition { branch, .. }) = self.0.last_mut() {
            *branch = match *branch {
                Branch::Awaited if is_met => Branch::Taken,
                Branch::Awaited => Branch::Awaited,
                Branch::Taken | Branch::Passed => Branch::Passed,
            };
        }
    }
}

fn name<'a>(scanner: &mut Scanner<'a>) -> Result<Cow<'a, str>, Diagnostic> {
    match scanner.word() {
        name if name.is_empty() => {
            Err(scanner.expected("a name").help("write it as in `ifdef DIACRIT_BACKWARD`"))
        }
        name => Ok(name),
    }
}
