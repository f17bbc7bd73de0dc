//! An `Index.xml` as one server sees it.

use std::path::Path;

use precollate_ldml::{IndexCollation, IndexFlag, IndexVersion, IndexXml, Level};
use precollate_source::{Diagnostic, Error, Source};

use crate::inputs::Inputs;
use crate::sql::catalog::{Vendor, canonical};

/// An `Index.xml`, and the way to the character set files beside it.
pub(in crate::sql) struct IndexFile<'a> {
    pub(in crate::sql) xml: IndexXml,
    pub(super) vendor: Vendor,
    pub(super) lenient: bool,
    /// `None` if there is no file, as for standard input.
    path: Option<&'a Path>,
}

impl<'a> IndexFile<'a> {
    pub(in crate::sql) fn new(
        source: &Source,
        path: Option<&'a Path>,
        vendor: Vendor,
        lenient: bool,
    ) -> Result<Self, Error> {
        Ok(Self { xml: IndexXml::parse(source, lenient)?, vendor, lenient, path })
    }

    /// The collation with this name or id.
    pub(in crate::sql) fn find(&self, wanted: &str) -> Option<&IndexCollation> {
        let id = wanted.parse().ok();
        let has_id = |found: &&IndexCollation| id.is_some() && found.id == id;
        self.xml.collations.iter().find(has_id).or_else(|| find(&self.xml, wanted))
    }

    /// The server whose ways a collation follows: MariaDB, if it needs what only MariaDB has.
    pub(super) fn server_for(&self, entry: &IndexCollation) -> Vendor {
        let is_mariadbs =
            entry.version == Some(IndexVersion::V1400) || entry.strength > Some(Level::Primary);
        if is_mariadbs { Vendor::MariaDb } else { self.vendor }
    }

    /// A warning that the server would not load a collation.
    pub(in crate::sql) fn refusal(&self, entry: &IndexCollation, reason: &str) -> Diagnostic {
        let message = format!("{} would refuse this collation: {reason}", self.vendor.name());
        Diagnostic::warning(message).at(&entry.span)
    }

    /// What is wrong with the name or the id of a collation.
    pub(super) fn identity_problem(&self, entry: &IndexCollation) -> Option<Diagnostic> {
        let mut others = self.xml.collations.iter().filter(|other| !std::ptr::eq(*other, entry));
        if let Some(other) = others.clone().find(|other| other.name == entry.name) {
            let message = format!("`{}` is also defined at {}", entry.name, other.span);
            return Some(Diagnostic::error(message).at(&entry.span).help("rename one of the two"));
        }
        let (id, ids) = (entry.id?, self.vendor.ids());
        if !ids.contains(&id) {
            let reason = format!("its ids go from {} to {}", ids.start(), ids.end());
            return Some(self.refusal(entry, &reason).help("use a free id, such as 1029"));
        }
        let in_file = others.find(|other| other.id == Some(id)).map(|other| other.name.as_str());
        let is_new = self.vendor.find(&entry.name).is_none() && !entry.is(IndexFlag::Compiled);
        let built_in = self.vendor.find(&id.to_string()).filter(|_| is_new).map(|known| known.name);
        let message = format!("`{}` has the id {id} too", in_file.or(built_in)?);
        Some(Diagnostic::warning(message).at(&entry.span).help("a server needs a free id"))
    }

    /// The file that is named after a character set, if there is one.
    pub(super) fn charset_file(
        &self,
        charset: &str,
        inputs: &mut Inputs,
    ) -> Result<Option<IndexXml>, Error> {
        // The name comes from the file, and must not lead out of its folder.
        let is_plain = charset.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let beside = self
            .path
            .filter(|_| is_plain)
            .map(|path| path.with_file_name(format!("{charset}.xml")));
        let Some(path) = beside.filter(|path| Some(path.as_path()) != self.path) else {
            return Ok(None);
        };
        inputs.read_if_present(&path)?.map(|file| IndexXml::parse(&file, self.lenient)).transpose()
    }
}

/// The collation of this name in any file.
pub(super) fn find<'a>(file: &'a IndexXml, name: &str) -> Option<&'a IndexCollation> {
    let name = canonical(name);
    file.collations.iter().find(|found| canonical(&found.name) == name)
}
