//! Builds the collations that an `Index.xml` defines.

mod file;
mod maps;
mod rules;

use precollate_ldml::{IndexCollation, IndexFlag};
use precollate_runtime::SqlView;
use precollate_runtime::layout::sql::Encoding;
use precollate_source::Diagnostic;

pub(super) use self::file::IndexFile;
use super::catalog::{Vendor, canonical};
use super::parts::Identity;
use super::{built_in, charset};
use crate::inputs::Inputs;
use crate::packed::Arena;

/// `None` comes with an error among the `problems`.
pub(super) fn build<'a>(
    arena: &'a Arena,
    index: &IndexFile,
    entry: &IndexCollation,
    inputs: &mut Inputs,
    problems: &mut Vec<Diagnostic>,
) -> Option<SqlView<'a>> {
    problems.extend(entry.problems.iter().cloned());
    problems.extend(index.identity_problem(entry));
    let (vendor, charset) = (index.vendor, canonical(&entry.charset));
    let (encoding, known) = (charset::encoding(&charset), vendor.find(&entry.name));
    let has_rules = entry.rules.as_ref().is_some_and(|rules| !rules.is_empty());
    let is_compiled = entry.is(IndexFlag::Compiled);
    let fail =
        |message: String, remedy: &str| Diagnostic::error(message).at(&entry.span).help(remedy);
    let parts = match (known, encoding) {
        (Some(known), _) if has_rules || (is_compiled && entry.map.is_some()) => Err(fail(
            format!("`{}` is built in, so a server would not read this", known.name),
            "give the collation a name of its own",
        )),
        (Some(known), _) if is_compiled || encoding != Encoding::Byte => {
            return Some(built_in::build(known));
        }
        (None, _) if is_compiled => {
            Err(vendor.unknown(&entry.name, std::iter::empty()).at(&entry.span))
        }
        (_, Encoding::Byte) if !has_rules => maps::parts(arena, index, entry, inputs, problems),
        (_, Encoding::Utf16Le) => Err(fail("`utf16le` takes no rules".into(), "use `utf16`")),
        _ if encoding.is_unicode() => Ok(rules::parts(arena, index, entry, encoding, problems)?),
        _ => Err(fail(
            format!("a collation of `{charset}` cannot be defined like this"),
            "rules need a Unicode character set such as `utf8mb4`, and a map an 8-bit one",
        )),
    };
    let parts = parts.map_err(|problem| problems.push(problem)).ok()?;
    let pad_space = known.is_none_or(|known| known.is_pad_space()) && pads(index, entry, problems);
    let (name, id) = (arena.keep(entry.name.clone()), entry.id.or(known.map(|known| known.id)));
    Some(parts.named(Identity { vendor, name, id, charset: arena.keep(charset), pad_space }))
}

fn pads(index: &IndexFile, entry: &IndexCollation, problems: &mut Vec<Diagnostic>) -> bool {
    let is_ignored = entry.is(IndexFlag::NoPad) && index.server_for(entry) == Vendor::MySql;
    if is_ignored {
        let problem = Diagnostic::warning("as in MySQL, `nopad` has no effect");
        problems.push(problem.at(&entry.span).help("remove the flag: only MariaDB reads it"));
    }
    is_ignored || !entry.is(IndexFlag::NoPad)
}
