//! A collation of a Unicode character set, which rules define.

use precollate_ldml::{IndexCollation, IndexVersion, Level, ShiftMethod};
use precollate_runtime::layout::sql::Encoding;
use precollate_source::Diagnostic;

use super::file::IndexFile;
use crate::packed::Arena;
use crate::sql::built_in;
use crate::sql::catalog::Vendor;
use crate::sql::parts::Parts;
use crate::sql::uca::{self, Method, UcaVersion};

/// `None` comes with an error among the `problems`.
pub(super) fn parts<'a>(
    arena: &'a Arena,
    index: &IndexFile,
    entry: &IndexCollation,
    encoding: Encoding,
    problems: &mut Vec<Diagnostic>,
) -> Option<Parts<'a>> {
    problems.extend(import_problem(index, entry));
    problems.extend(content_problem(index, entry));
    let (version, case_of) = match entry.version.unwrap_or_default() {
        IndexVersion::V400 => (UcaVersion::V400, "general_ci"),
        IndexVersion::V520 => (UcaVersion::V520, "unicode_520_ci"),
        IndexVersion::V1400 => (UcaVersion::V1400, "uca1400_ai_ci"),
    };
    let method = Method {
        version,
        expand: entry.shift_method == Some(ShiftMethod::Expand),
        vendor: index.server_for(entry),
        is_utf8: encoding.is_utf8(),
    };
    let rules = entry.rules.as_deref().unwrap_or_default();
    let first = uca::tailor(arena, rules, method, Level::Primary, problems)?;
    let later = match entry.strength {
        Some(Level::Secondary) => {
            Some(uca::tailor(arena, rules, method, Level::Secondary, problems)?)
        }
        _ => None,
    };
    Some(Parts::of_levels(arena, first, later.as_slice(), version, built_in::case(case_of)))
}

fn import_problem(index: &IndexFile, entry: &IndexCollation) -> Option<Diagnostic> {
    let import = entry.import.as_ref()?;
    let problem = if index.lenient && index.vendor == Vendor::MySql {
        Diagnostic::warning("MySQL imports nothing: skipped")
    } else {
        Diagnostic::error("the servers import only 8-bit maps")
    };
    Some(problem.at(&import.span).help("copy the rules here"))
}

/// Why the server would not load the collation, whatever its rules say.
fn content_problem(index: &IndexFile, entry: &IndexCollation) -> Option<Diagnostic> {
    if index.vendor == Vendor::MySql {
        let is_mariadbs = entry.version == Some(IndexVersion::V1400) || entry.strength.is_some();
        return is_mariadbs
            .then(|| index.refusal(entry, "only MariaDB has UCA 14.0.0 and `strength`"));
    }
    // MariaDB joins these to the rules as text, and needs only that the whole is not empty.
    let has_options =
        entry.version.is_some() || entry.shift_method.is_some() || entry.strength.is_some();
    match entry.rules.as_deref() {
        _ if has_options || entry.import.is_some() => None,
        None => {
            let problem = Diagnostic::error(format!("`{}` has no rules", entry.name));
            Some(problem.at(&entry.span).help("add `<rules>`"))
        }
        Some([]) if entry.problems.is_empty() => {
            Some(index.refusal(entry, "it has no rules, which can crash it"))
        }
        Some(_) => None,
    }
}
