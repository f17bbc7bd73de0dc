//! Compiles the collations of MySQL and MariaDB: those built in, and those of an `Index.xml`.
//!
//! `catalog` says which there are. `built_in` and `index_xml` each give `parts`, from recorded `data`
//! or through `uca`, and `emit` writes the result as source.
//!
//! What is public here is for the command line and the ready-made collations, not for users.

mod built_in;
mod catalog;
mod charset;
mod code_map;
mod data;
mod emit;
mod fingerprint;
mod gb18030;
mod index_xml;
mod memo;
mod parts;
mod short_weights;
mod uca;

use std::borrow::Cow;
use std::path::Path;

use precollate_ldml::{IndexFlag, Rule};
use precollate_runtime::SqlView;
use precollate_source::{Diagnostic, Error, Source};

pub use self::catalog::{BuiltIn, Family, Vendor};
pub use self::charset::{character, codes, encode, encode_code_point, is_unicode};
use self::index_xml::IndexFile;
use crate::inputs::Inputs;
use crate::packed::Arena;

/// Which collation is wanted.
pub(crate) struct Request<'a> {
    pub(crate) vendor: Vendor,
    /// A name or an id.
    pub(crate) name: &'a str,
    pub(crate) index_xml: Option<&'a Path>,
    pub(crate) lenient: bool,
}

/// A collation, and the rules that it was made from.
pub(crate) type WithRules<'a> = (SqlView<'a>, Cow<'static, [Rule]>);

pub(crate) fn compile<'a>(
    arena: &'a Arena,
    request: &Request,
    inputs: &mut Inputs,
) -> Result<WithRules<'a>, Error> {
    let Request { vendor, name, index_xml, lenient } = request;
    let index =
        index_xml.map(|path| IndexFile::new(&inputs.read(path)?, Some(path), *vendor, *lenient));
    let index = index.transpose()?;
    let built_in_rules = |known| Cow::Borrowed(built_in::parts(known).rules);
    if let Some(index) = &index
        && let Some(entry) = index.find(name)
    {
        let own_rules = entry.rules.clone().map(Cow::Owned);
        let rules =
            own_rules.or_else(|| vendor.find(&entry.name).map(built_in_rules)).unwrap_or_default();
        let mut problems = Vec::new();
        let collation = index_xml::build(arena, index, entry, inputs, &mut problems);
        // Each level finds the same problems again.
        inputs.warnings.extend(Error::check(Diagnostic::distinct(problems))?);
        return Ok((collation.expect("a failure comes with an error"), rules));
    }
    if let Some(known) = vendor.find(name) {
        return Ok((built_in::build(known), built_in_rules(known)));
    }
    let defined = index.iter().flat_map(|index| &index.xml.collations);
    let unknown = vendor.unknown(name, defined.map(|entry| entry.name.as_str()));
    // A slip outside any collation may be what hides this one.
    let mut problems = index.map_or_else(Vec::new, |index| index.xml.problems);
    problems.push(unknown);
    Err(Error::check(problems).expect_err("an unknown name is an error"))
}

/// The first collation of an `Index.xml` that is meant for a server, unless that would not load it soundly.
pub(crate) fn compile_to_load<'a>(
    arena: &'a Arena,
    source: &Source,
    vendor: Vendor,
) -> Result<SqlView<'a>, Error> {
    let (index, mut problems) = (IndexFile::new(source, None, vendor, false)?, Vec::new());
    let entry = index.xml.collations.first();
    let built = entry
        .and_then(|it| index_xml::build(arena, &index, it, &mut Inputs::default(), &mut problems));
    let is_fatal = |it: &&Diagnostic| it.is_error() || it.message().contains(" would ");
    let fatal = problems.iter().find(is_fatal).map(Diagnostic::message);
    built.filter(|_| fatal.is_none()).ok_or_else(|| {
        let reason = fatal.unwrap_or("it defines no collation");
        Diagnostic::error(format!(
            "{} could not use the file for this order: {reason}",
            vendor.name()
        ))
        .into()
    })
}

/// Every error and warning in an `Index.xml` and in the character set files beside its `path`.
pub fn check(
    source: &Source,
    path: Option<&Path>,
    vendor: Vendor,
    lenient: bool,
) -> Vec<Diagnostic> {
    let index = match IndexFile::new(source, path, vendor, lenient) {
        Ok(index) => index,
        Err(error) => return error.into_diagnostics(),
    };
    let mut problems = index.xml.problems.clone();
    problems.extend(index.xml.charsets.iter().flat_map(|set| set.problems.iter().cloned()));
    for entry in &index.xml.collations {
        if (entry.is(IndexFlag::Compiled) || entry.id.is_none())
            && entry.rules.is_none()
            && entry.map.is_none()
        {
            // The file only mentions it, and may be the other server's.
            problems.extend(entry.problems.iter().cloned());
        } else {
            index_xml::build(
                &Arena::default(),
                &index,
                entry,
                &mut Inputs::default(),
                &mut problems,
            );
            if entry.id.is_none() && entry.rules.is_some() && entry.import.is_none() {
                problems.push(
                    index
                        .refusal(entry, "it has no id")
                        .help("add a free one, such as `id=\"1029\"`"),
                );
            }
        }
    }
    Diagnostic::distinct(problems)
}
