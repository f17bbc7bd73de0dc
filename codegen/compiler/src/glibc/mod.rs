//! Compiles the `LC_COLLATE` part of a glibc locale source.
//!
//! | Step | Module | Gives |
//! |---|---|---|
//! | Find the file | `files` | A source |
//! | Read it, and those that it copies | `read` | Statements |
//! | Carry them out | `order` | A list of symbols, characters and contractions |
//! | Number that list | `listing`, with `stored` | Each element's ranks |
//! | Pack | `pack`, with `primaries` and `fingerprint` | The runtime's tables |
//!
//! POSIX ("LC_COLLATE") and ISO/IEC 14652 describe the format. Where glibc departs from them, which
//! was found by running `localedef` and `strcoll`, we follow glibc and the comments say so.

mod character_map;
mod emit;
mod files;
mod fingerprint;
mod items;
mod limits;
mod listing;
mod order;
mod pack;
mod primaries;
mod read;
mod stored;
mod version;

use std::path::Path;

use precollate_runtime::GlibcView;
use precollate_runtime::layout::glibc::Definition;
use precollate_source::{Error, Source};

use self::files::Files;
pub(crate) use self::listing::Listing;
pub(crate) use self::read::has_collation;
use self::version::Strcoll;
pub(crate) use self::version::Version;
use crate::inputs::Inputs;
use crate::packed::Arena;

/// Which locale to compile.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Locale {
    /// A name such as `sv_SE.UTF-8`, or the path of a source.
    Named(String),
    /// A source that has been read.
    Read(Source),
}

impl Locale {
    /// Whether every release of glibc has it as the order of bytes, and opens no file for it.
    pub(crate) fn is_built_in(&self) -> bool {
        matches!(self, Self::Named(name) if name == "C" || name == "POSIX")
    }
}

/// Gives the collation, and unless that is the order of code points, what it was packed from.
/// `folder` holds the sources, if they are not the system's. With no `version` it is today's.
pub(crate) fn compile<'a>(
    arena: &'a Arena,
    locale: &Locale,
    folder: Option<&Path>,
    version: Option<Version>,
    inputs: &mut Inputs,
) -> Result<(GlibcView<'a>, Option<Listing>), Error> {
    let mut files = Files::new(folder, inputs);
    let source = match locale {
        _ if locale.is_built_in() => None,
        Locale::Named(name) => Some(files.named(name)?),
        Locale::Read(source) => Some(files.given(source)),
    };
    let mut listing = None;
    if let Some(source) = source {
        let order = order::of_locale(&source, &mut files, version)?;
        // A source that has been read is only being checked, and any release may be meant to compile it.
        if let Locale::Named(_) = locale {
            check_version(version, folder.is_some(), &mut files)?;
        }
        let strcoll = version.map_or(Strcoll::New, Version::strcoll);
        listing = order.map(|order| Listing::new(order, strcoll)).transpose()?;
    }
    let definition = Definition {
        tables: listing.as_ref().map(|listing| pack::tables(arena, listing)),
        fingerprint: fingerprint::of(listing.as_ref()),
    };
    Ok((GlibcView::from_layout(definition), listing))
}

/// Checks the version against the sources that have been read. `is_chosen` says whether the user named
/// their folder.
fn check_version(
    version: Option<Version>,
    is_chosen: bool,
    files: &mut Files<'_>,
) -> Result<(), Error> {
    if version.is_some() {
        files.read_common_table()?;
    }
    let table = files.common_table.as_ref();
    let mismatch = table.and_then(|table| version::check_table(table, version, is_chosen));
    files.inputs.mixes_releases |= mismatch.is_some();
    let problems = mismatch.into_iter().chain(version.and_then(Version::warning));
    files.warn(Error::check(problems.collect())?);
    Ok(())
}
