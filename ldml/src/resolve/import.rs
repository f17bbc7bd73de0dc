//! Reads a collation with those that it builds on: by `[import de-u-co-phonebk]`, or by an alias.

use std::path::Path;
use std::rc::Rc;

use precollate_runtime::layout::locale::{CollationId, Tag};
use precollate_source::{Diagnostic, Span};

use super::alias::Alias;
use super::document::{Document, type_of};
use super::release::Release;
use super::tag::read_tag;
use crate::limits::{MAX_IMPORTS, MAX_NESTING};
use crate::syntax::{Collector, Importer, elements, sil};
use crate::tree::Spanned;
use crate::xml::Element;

/// The files that imports are looked for in, and how far importing has come.
#[derive(Default)]
pub(super) struct Imports {
    /// Whether Chinese comes in full rather than in its short form.
    full_han: bool,
    /// The user's file, whose collations may import one another.
    pub(super) own: Option<Rc<Document>>,
    /// Has CLDR's files.
    pub(super) release: Release,
    /// The start tags of the collations that are being read, outermost first.
    open: Vec<Span>,
    count: usize,
}

impl Importer for Imports {
    /// Reads the collation that `tag` names. As in ICU, its type is `standard` unless one is
    /// given, and no other type stands in for one that is missing.
    fn import(
        &mut self,
        collector: &mut Collector,
        tag: &Spanned<String>,
        collation_type: Option<&str>,
    ) {
        if self.admit(collector, &tag.span)
            && let Err(problem) = self.try_import(collector, tag, collation_type)
        {
            collector.report(problem.at(&tag.span));
        }
    }
}

impl Imports {
    /// `release` is the folder of a release of CLDR, if not the shipped one is meant.
    pub(super) fn new(full_han: bool, release: Option<&Path>) -> Self {
        Self { full_han, release: Release::new(release), ..Self::default() }
    }

    /// Counts an import, and says whether it is within the limits.
    fn admit(&mut self, collector: &mut Collector, span: &Span) -> bool {
        collector.end_chain();
        self.count += 1;
        if self.count > MAX_IMPORTS || self.open.len() > MAX_NESTING {
            let message =
                format!("imports are beyond the limit of {MAX_IMPORTS}, nested {MAX_NESTING} deep");
            collector.give_up(Diagnostic::error(message).at(span));
        }
        !collector.has_given_up()
    }

    /// The locale that an import or an alias names.
    pub(super) fn tag_of<'a>(
        collector: &mut Collector,
        name: &'a str,
        span: &Span,
    ) -> Result<Tag<'a>, Diagnostic> {
        let tag = read_tag(name, &mut collector.doubts, |_| span.clone())?;
        if tag.is_c_locale {
            let problem = Diagnostic::error("code point order has no rules to build on").at(span);
            return Err(problem.help("`en-US-u-va-posix` puts ASCII in that order"));
        }
        Ok(tag)
    }

    fn try_import(
        &mut self,
        collector: &mut Collector,
        Spanned { value: written, span }: &Spanned<String>,
        given_type: Option<&str>,
    ) -> Result<(), Diagnostic> {
        // The type is cut off here, because the user's own file may define any name.
        let lower = written.to_ascii_lowercase();
        let (name, tagged_type) = match lower.split_once("-u-co-") {
            Some((name, tagged_type)) => (name, Some(tagged_type)),
            None => (written.as_str(), None),
        };
        let tag = Self::tag_of(collector, name, span)?;
        let named_type = given_type.or(tagged_type).or(tag.keywords.collation_type);
        let wanted = named_type.unwrap_or("standard");
        let wanted = precollate_runtime::layout::locale::collation_type(wanted).unwrap_or(wanted);

        let own = self.own.clone().filter(|own| own.locale() == Some(tag.name()));
        if let Some(collation) = own.as_ref().and_then(|own| own.find(wanted, None)) {
            return self.read_own(collector, collation, written);
        }
        let found = tag.find_in(&self.release, wanted);
        self.report_on_release(collector);
        let id = found.ok_or_else(|| {
            let types = CollationId::all().map(|id| id.collation_type);
            let mut types: Vec<_> =
                types.filter(|known| tag.find_in(&self.release, known).is_some()).collect();
            types.sort_unstable();
            types.dedup();
            Diagnostic::error(format!("`{name}` has no collation of type `{wanted}`"))
                .help(format!("its types are `{}`", types.join("`, `")))
        })?;
        if named_type.is_none() && id != tag.collation_in(&self.release) {
            let message = format!("importing `{name}` gives its type `standard`, the root order");
            let remedy =
                format!("name the type: `{name}-u-co-{}`", tag.default_type_in(&self.release));
            collector.doubts.warn(Diagnostic::warning(message).at(span).help(remedy));
        }
        self.read_cldr(collector, id);
        Ok(())
    }

    /// Reads another collation of the user's file, which was referred to as `written`.
    fn read_own(
        &mut self,
        collector: &mut Collector,
        collation: &Element,
        written: &str,
    ) -> Result<(), Diagnostic> {
        if self.open.iter().any(|open| open.range() == collation.span.range()) {
            let message = format!("importing `{written}` makes a cycle");
            return Err(Diagnostic::error(message).help("remove one import of the cycle"));
        }
        self.read_collation(collector, collation);
        Ok(())
    }

    /// Reads the collation that `child` leads to, if it is an `<alias>` or a `<base>` with one.
    fn follow(
        &mut self,
        collector: &mut Collector,
        collation: &Element,
        child: &Element,
    ) -> Result<(), Diagnostic> {
        // An alias stands for the same place in another file, and a base for a locale's own order.
        let (alias, same_type) = match (child.name.as_str(), child.elements().next()) {
            ("alias", _) => (Alias::read(child)?, Some(type_of(collation))),
            ("base", Some(alias)) if alias.name == "alias" => (Alias::read(alias)?, None),
            ("base", inside) if inside.is_some() || child.stray_text().is_some() => {
                let remedy = "write `<base><alias source=\"de\"/></base>`";
                return Err(Diagnostic::error("this `<base>` names no locale").help(remedy));
            }
            _ => return Ok(()),
        };
        if !self.admit(collector, &child.span) {
            return Ok(());
        }
        let wanted = alias.collation_type.as_deref().or(same_type);
        let Some(Spanned { value, span }) = &alias.locale else {
            let (own, wanted) = (self.own.clone(), wanted.unwrap_or("standard"));
            let other = own.as_ref().and_then(|own| own.find(wanted, None)).ok_or_else(|| {
                Diagnostic::error(format!("this file has no collation of type `{wanted}`"))
            })?;
            return self.read_own(collector, other, wanted);
        };
        let mut tag = Self::tag_of(collector, value, span)?;
        if let Some(wanted) = wanted.filter(|_| tag.keywords.collation_type.is_none()) {
            let unknown = || Diagnostic::error(format!("CLDR has no collation of type `{wanted}`"));
            let known =
                precollate_runtime::layout::locale::collation_type(wanted).ok_or_else(unknown)?;
            tag.keywords.collation_type = Some(known);
        }
        self.read_cldr(collector, tag.collation_in(&self.release));
        Ok(())
    }

    /// Reads one of CLDR's collations.
    pub(super) fn read_cldr(&mut self, collector: &mut Collector, id: CollationId) {
        self.report_on_release(collector);
        if id == CollationId::ROOT {
            return;
        }
        let document = self.release.document(id.locale).expect("the release has named this file");
        let short = document.find(id.collation_type, Some("short"));
        let collation = short.filter(|_| !self.full_han);
        let collation = collation.or_else(|| document.find(id.collation_type, None));
        // CLDR's imports mean CLDR's files, even when the user's file has the same name.
        let own = self.own.take();
        self.read_collation(collector, collation.expect("the release has named this type"));
        self.own = own;
    }

    /// A file that cannot be read must not pass for one that has no collation.
    fn report_on_release(&self, collector: &mut Collector) {
        self.release.take_problems().into_iter().for_each(|problem| collector.report(problem));
    }

    /// Reads a `<collation>` element.
    pub(super) fn read_collation(&mut self, collector: &mut Collector, collation: &Element) {
        self.open.push(collation.span.clone());
        let rules_before = collector.tailoring.rules.len();
        for child in collation.elements() {
            if let Err(problem) = self.follow(collector, collation, child) {
                collector.report(problem.at(&child.span));
            }
        }
        elements::read(collector, self, collation);
        let has_rules = collector.tailoring.rules.len() > rules_before;
        if let Err(problem) = sil::read(collector, collation, has_rules) {
            collector.report(problem);
        }
        collector.end_chain();
        self.open.pop();
    }
}
