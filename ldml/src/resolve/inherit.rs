//! Picks the collation of a user's file, or the one that the file inherits in its place (UTS #35
//! part 1, "Locale Inheritance and Matching").

use std::rc::Rc;

use precollate_runtime::layout::locale::{CollationId, Tag, collation_type};
use precollate_source::{Diagnostic, Error, Source};

use super::alias::Alias;
use super::document::Document;
use super::import::Imports;
use crate::limits::MAX_NESTING;
use crate::syntax::Collector;
use crate::xml;

/// Gives the file of this name that lies beside the user's, if there is one.
pub type Neighbours<'a> = &'a mut dyn FnMut(&str) -> Result<Option<Source>, Error>;

/// A walk from a file through its ancestors, up to the first that has the collation.
pub(super) struct Inheritance<'a, 'n> {
    pub(super) collector: &'a mut Collector,
    pub(super) imports: &'a mut Imports,
    pub(super) neighbours: Neighbours<'n>,
}

impl Inheritance<'_, '_> {
    /// Reads the collation of type `wanted`, or else the default one, of the file called `name`.
    pub(super) fn read(
        &mut self,
        name: &str,
        document: Document,
        wanted: Option<&str>,
    ) -> Result<(), Error> {
        self.collector.tailoring.identity.clone_from(&document.identity);
        let first = Rc::new(document);
        let mut wanted = wanted.map(str::to_owned);
        let mut document = Rc::clone(&first);
        for _ in 0..MAX_NESTING {
            wanted = wanted.or_else(|| document.default_type.clone());
            let only = first.only().filter(|_| wanted.is_none());
            let own = || document.labelled(wanted.as_deref().unwrap_or("standard"));
            if let Some(collation) = only.map_or_else(own, |only| Ok(Some(only)))? {
                self.imports.own = Some(Rc::clone(&document));
                self.imports.read_collation(self.collector, collation);
                return Ok(());
            }
            let Some(parent) = self.parent_beside(&document)? else {
                let id = self.in_cldr(&document, wanted.as_deref())?;
                let id = id.ok_or_else(|| missing(name, &first, wanted.as_deref()))?;
                let is_spelled_out = first.alias.is_some() && id != CollationId::ROOT;
                if wanted.is_none() && !is_spelled_out {
                    self.collector.doubts.warn(inherits(name, &first, id));
                }
                self.imports.read_cldr(self.collector, id);
                return Ok(());
            };
            document = Rc::new(parent);
        }
        let message =
            format!("`{name}` inherits through more files than the limit of {MAX_NESTING}");
        Err(Diagnostic::error(message).help("look for aliases that lead in a circle").into())
    }

    /// The nearest ancestor that has a file beside the user's: `acr.xml` for `acr_x_rabinal.xml`.
    fn parent_beside(&mut self, document: &Document) -> Result<Option<Document>, Error> {
        let (locale, nearest) = match &document.alias {
            Some(Alias { locale: Some(locale), .. }) => (locale.value.replace('-', "_"), 0),
            _ => (document.identity.join("_").replace('-', "_"), 1),
        };
        // The name comes from the file, and must not lead out of its folder.
        if !locale.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            return Ok(None);
        }
        let ancestors = std::iter::successors(Some(&*locale), |it| Some(it.rsplit_once('_')?.0));
        let tag = Tag::parse_leniently(&locale).ok();
        for ancestor in ancestors.skip(nearest).take(MAX_NESTING) {
            // CLDR knows better than to give `zh_Hant` the order of `zh`.
            let shortened = Tag::parse_leniently(ancestor).ok();
            if shortened.map(|it| it.collation()) != tag.map(|it| it.collation()) {
                continue;
            }
            if let Some(source) = (self.neighbours)(&format!("{ancestor}.xml"))? {
                let report = &mut |problem| self.collector.report(problem);
                return Ok(Some(Document::new(xml::parse(&source)?, report)));
            }
        }
        Ok(None)
    }

    /// The collation that CLDR has for the locale of a file, or for the one that it is an alias of.
    fn in_cldr(
        &mut self,
        document: &Document,
        wanted: Option<&str>,
    ) -> Result<Option<CollationId>, Diagnostic> {
        let identity = document.identity.join("_");
        let tag = match document.alias.as_ref().and_then(|alias| alias.locale.as_ref()) {
            Some(locale) => Imports::tag_of(self.collector, &locale.value, &locale.span)?,
            // Several collations and no locale: nothing says that none of them is meant.
            None if identity.is_empty() && !document.types().is_empty() => return Ok(None),
            None => Tag::parse_leniently(&identity).unwrap_or_default(),
        };
        Ok(match wanted {
            Some(wanted) => {
                tag.find_in(&self.imports.release, collation_type(wanted).unwrap_or(wanted))
            }
            None => Some(tag.collation_in(&self.imports.release)),
        })
    }
}

fn inherits(file: &str, document: &Document, id: CollationId) -> Diagnostic {
    let order = match id {
        CollationId::ROOT => "the root order".to_owned(),
        _ => format!("CLDR's order for `{}`", id.locale),
    };
    let message = format!("`{file}` has no default collation of its own, so it inherits {order}");
    Diagnostic::warning(message).help(choices(document))
}

fn missing(file: &str, document: &Document, wanted: Option<&str>) -> Diagnostic {
    let wanted = wanted.unwrap_or("standard");
    Diagnostic::error(format!("`{file}` has no collation of type `{wanted}`, and inherits none"))
        .help(choices(document))
}

fn choices(document: &Document) -> String {
    match document.types().join("`, `").as_str() {
        "" => "check that it is the right file, or name the locale instead".to_owned(),
        types => format!("choose one of `{types}` with `--type` or `Spec::collation_type`"),
    }
}
