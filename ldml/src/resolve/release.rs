//! The release of CLDR that collations come from: the shipped one, or the `common` folder of another.
//!
//! A folder's files are parsed only when a tag leads to them, since Chinese alone takes a megabyte.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use precollate_runtime::layout::locale::{CollationId, Inventory, Shipped, Table};
use precollate_source::{Diagnostic, Error};

use super::document::Document;
use super::release_data::{self, kept};
use super::shipped;
use crate::xml;

#[derive(Default)]
pub(super) struct Release {
    /// `None` for the shipped release.
    folder: Option<PathBuf>,
    parents: OnceCell<Table>,
    /// The file of each locale that has been asked about, if it has one.
    documents: RefCell<BTreeMap<String, Option<Rc<Document>>>>,
    problems: RefCell<Vec<Diagnostic>>,
}

impl Release {
    pub(super) fn new(folder: Option<&Path>) -> Self {
        Self { folder: folder.map(Path::to_owned), ..Self::default() }
    }

    /// The file of a locale. The shipped release must be asked only for one that defines a collation.
    pub(super) fn document(&self, locale: &str) -> Option<Rc<Document>> {
        let read = || match &self.folder {
            Some(folder) => self.noted(self.read_document(folder, locale)).flatten(),
            None => Some(shipped::document(locale)),
        };
        let mut documents = self.documents.borrow_mut();
        documents.entry(locale.to_owned()).or_insert_with(|| read().map(Rc::new)).clone()
    }

    /// What was wrong with the files that have been read since the last call.
    pub(super) fn take_problems(&self) -> Vec<Diagnostic> {
        self.problems.take()
    }

    fn read_document(&self, folder: &Path, locale: &str) -> Result<Option<Document>, Error> {
        // A parent's name comes from a file, and must not lead out of the folder.
        let is_plain = locale.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let path = folder.join(format!("collation/{locale}.xml"));
        if !is_plain || !path.exists() {
            return Ok(None);
        }
        let root = xml::parse(&release_data::read(&path)?)?;
        Ok(Some(Document::new(root, &mut |problem| self.problems.borrow_mut().push(problem))))
    }

    fn noted<T>(&self, result: Result<T, Error>) -> Option<T> {
        result.map_err(|error| self.problems.borrow_mut().extend(error.into_diagnostics())).ok()
    }
}

impl Inventory for Release {
    fn parents(&self) -> Table {
        let read = |folder: &PathBuf| self.noted(release_data::parents(folder));
        *self
            .parents
            .get_or_init(|| self.folder.as_ref().and_then(read).unwrap_or(Shipped.parents()))
    }

    fn default_type(&self, locale: &str) -> Option<&'static str> {
        if self.folder.is_none() {
            return Shipped.default_type(locale);
        }
        self.document(locale)?.default_type.as_deref().map(kept)
    }

    fn defined(&self, locale: &str, wanted: &str) -> Option<CollationId> {
        if self.folder.is_none() {
            return Shipped.defined(locale, wanted);
        }
        self.document(locale)?.find(wanted, None)?;
        Some(CollationId { locale: kept(locale), collation_type: kept(wanted) })
    }
}
