//! A collation of an 8-bit character set. Its maps are in the `Index.xml`, or in the file beside it
//! that is named after the character set.

use precollate_ldml::{IndexCollation, IndexFlag, IndexXml};
use precollate_runtime::layout::sql::SqlOrder;
use precollate_source::Diagnostic;

use super::file::{IndexFile, find};
use crate::inputs::Inputs;
use crate::packed::Arena;
use crate::sql::catalog::Vendor;
use crate::sql::parts::{CaseMaps, Parts, byte_map};
use crate::sql::{built_in, code_map};

pub(super) fn parts<'a>(
    arena: &'a Arena,
    index: &IndexFile,
    entry: &IndexCollation,
    inputs: &mut Inputs,
    problems: &mut Vec<Diagnostic>,
) -> Result<Parts<'a>, Diagnostic> {
    let beside = index.charset_file(&entry.charset, inputs).unwrap_or_else(|error| {
        problems.extend(error.into_diagnostics());
        None
    });
    let files: Vec<_> = std::iter::once(&index.xml).chain(&beside).collect();
    let named = |name| files.iter().filter_map(move |file| find(file, name));
    // Either file can say that the map is another collation's.
    let import = named(&entry.name).find_map(|own| own.import.as_ref());
    let name = import.map_or(&entry.name, |import| &import.value);
    let mut sources: Vec<_> = named(&entry.name).collect();
    sources.extend(import.into_iter().flat_map(|import| named(&import.value)));
    let others = sources.iter().filter(|source| !std::ptr::eq(**source, entry));
    problems.extend(others.flat_map(|source| source.problems.iter().cloned()));
    let case = case(arena, index.vendor, &entry.charset, &files, problems);
    let known = index.vendor.find(name).filter(|known| known.charset() == entry.charset);
    if import.is_some() && index.vendor == Vendor::MySql {
        problems.push(index.refusal(entry, "only MariaDB imports a map").help("copy the map here"));
    }
    match (sources.iter().find_map(|source| source.map), known) {
        _ if sources.iter().any(|source| source.is(IndexFlag::Binary)) => {
            Ok(Parts::new(arena, SqlOrder::Bytes, case))
        }
        (Some(map), _) => Ok(Parts::new(arena, byte_map(arena, map), case)),
        (None, Some(known)) => Ok(Parts { case, ..built_in::parts(known) }),
        (None, None) => Err(Diagnostic::error(format!("found no `<map>` for `{name}`"))
            .at(import.map_or(&entry.span, |import| &import.span))
            .help(format!("add one to its `<collation>`, here or in `{}.xml`", entry.charset))),
    }
}

/// From the files, or else from the server's binary collation of the character set.
fn case<'a>(
    arena: &'a Arena,
    vendor: Vendor,
    charset: &str,
    files: &[&IndexXml],
    problems: &mut Vec<Diagnostic>,
) -> CaseMaps<'a> {
    let mut all = vendor.collations().iter();
    let known = all.find(|known| known.charset() == charset && known.name.ends_with("_bin"));
    let same = code_map::pack(arena, &[]);
    let mut case =
        known.map_or(CaseMaps { upper: same, lower: same }, |known| built_in::case(known.name));
    for set in files.iter().flat_map(|file| &file.charsets).filter(|set| set.name == charset) {
        problems.extend(set.problems.iter().cloned());
        case.upper = set.upper.as_ref().map_or(case.upper, |map| code_map::of_bytes(arena, map));
        case.lower = set.lower.as_ref().map_or(case.lower, |map| code_map::of_bytes(arena, map));
    }
    case
}
