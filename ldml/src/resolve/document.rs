//! The collations of an LDML file or a fragment of one, and what the file says about them.

use precollate_runtime::layout::locale::{Name, Tag, collation_type};
use precollate_source::{Diagnostic, nearest};

use super::alias::Alias;
use crate::limits::MAX_COLLATIONS;
use crate::text::Text;
use crate::tree::spellings::unknown;
use crate::xml::Element;

/// The parts of LDML, past and present, that are not about collation.
#[rustfmt::skip]
const OTHER_SECTIONS: [&str; 22] = [
    "annotations", "characterLabels", "characters", "contextTransforms", "dates", "delimiters",
    "fallback", "layout", "listPatterns", "localeDisplayNames", "measurement", "metadata",
    "numbers", "personNames", "posix", "rbnf", "references", "segmentations", "special",
    "transforms", "typographicNames", "units",
];
const OWN_ELEMENTS: [&str; 4] = ["collations", "collation", "defaultCollation", "identity"];

/// A file's collations, and what it says about them.
#[derive(Default)]
pub(crate) struct Document {
    collations: Vec<Element>,
    pub(super) default_type: Option<String>,
    /// The subtags of `<identity>`.
    pub(super) identity: Vec<String>,
    /// Where the collations that the file lacks are, if not in its parent locale.
    pub(super) alias: Option<Alias>,
}

impl Document {
    pub(crate) fn new(root: Element, report: &mut dyn FnMut(Diagnostic)) -> Self {
        let mut document = Self::default();
        document.collect(root, report);
        document
    }

    /// A document of one collation, whose content stands in the file with nothing around it.
    pub(super) fn of_fragment(root: Element) -> Self {
        Self { collations: vec![root], ..Self::default() }
    }

    fn collect(&mut self, parent: Element, report: &mut dyn FnMut(Diagnostic)) {
        if let Some(stray) = parent.stray_text() {
            let remedy = "rule text belongs in `<collation><cr><![CDATA[ ... ]]></cr></collation>`";
            report(Diagnostic::error("text outside any collation").at(&stray).help(remedy));
        }
        let is_in_ldml = parent.name == "ldml";
        for element in parent.into_elements() {
            match element.name.as_str() {
                "ldml" | "collations" => self.collect(element, report),
                "collation" if self.collations.len() == MAX_COLLATIONS => {
                    let message = format!("more collations than the limit of {MAX_COLLATIONS}");
                    return report(Diagnostic::error(message).at(&element.span));
                }
                "collation" => self.collations.push(element),
                "identity" => {
                    let subtags = element.elements().filter(|subtag| !subtag.is_foreign());
                    self.identity = subtags.filter_map(|it| value_of(it, "type")).collect();
                }
                "default" | "defaultCollation" => self.read_default(&element),
                "alias" => match Alias::read(&element) {
                    Ok(alias) => self.alias = Some(alias),
                    Err(problem) => report(problem),
                },
                "special" => {}
                _ if element.is_foreign() => {}
                name if is_in_ldml && OTHER_SECTIONS.contains(&name) => {}
                // A later version of LDML may well have more sections.
                name if is_in_ldml && !may_be_about_collation(&element) => {
                    let message = format!("`<{name}>` is no section of LDML, and is passed over");
                    report(Diagnostic::warning(message).at(&element.span));
                }
                name => report(unknown("element", name, &element.span, &OWN_ELEMENTS)),
            }
        }
    }

    fn read_default(&mut self, element: &Element) {
        let text: String = element.texts().map(|text| text.as_str().trim()).collect();
        let name = value_of(element, "type").or_else(|| value_of(element, "choice"));
        // With an `alt` attribute it is only a proposal.
        if self.default_type.is_none() || element.attribute("alt").is_none() {
            self.default_type = name.or(Some(text)).filter(|name| !name.is_empty());
        }
    }

    /// The locale that the file is for.
    pub(crate) fn locale(&self) -> Option<Name> {
        Some(Tag::parse(&self.identity.join("_")).ok()?.name())
    }

    pub(crate) fn find(&self, wanted: &str, alt: Option<&str>) -> Option<&Element> {
        self.matching(wanted, alt).next()
    }

    /// The collation that a label of [`Self::types`] names, if the file has it.
    pub(super) fn labelled(&self, label: &str) -> Result<Option<&Element>, Diagnostic> {
        let (bare, alt) = label.split_once('@').map_or((label, None), |(a, b)| (a, Some(b)));
        let mut matching = self.matching(bare, alt);
        match (matching.next(), matching.next()) {
            (first, None) => Ok(first),
            (_, Some(second)) => {
                let message = format!("a second collation of type `{label}`");
                Err(Diagnostic::error(message).at(&second.span).help("give it another `type`"))
            }
        }
    }

    /// The file's collation, if it has just one.
    pub(super) fn only(&self) -> Option<&Element> {
        self.collations.first().filter(|_| self.collations.len() == 1)
    }

    fn matching(
        &self,
        wanted: &str,
        alt: Option<&str>,
    ) -> impl Iterator<Item = &Element> + use<'_> {
        let wanted = collation_type(wanted).unwrap_or(wanted).to_owned();
        let alt = alt.map(str::to_owned);
        self.collations.iter().filter(move |collation| {
            let name = type_of(collation);
            collation_type(name).unwrap_or(name).eq_ignore_ascii_case(&wanted)
                && collation.attribute("alt").map(Text::as_str) == alt.as_deref()
        })
    }

    /// A label for each collation: `phonebook`, or `pinyin@short` for one with an `alt` attribute.
    pub(super) fn types(&self) -> Vec<String> {
        let label = |collation: &Element| match collation.attribute("alt") {
            Some(alt) => format!("{}@{}", type_of(collation), alt.as_str()),
            None => type_of(collation).to_owned(),
        };
        self.collations.iter().map(label).collect()
    }
}

/// MySQL names a collation where CLDR gives it a type.
pub(super) fn type_of(collation: &Element) -> &str {
    let name = collation.attribute("type").or_else(|| collation.attribute("name"));
    name.map_or("standard", |name| name.as_str().trim())
}

fn value_of(element: &Element, attribute: &str) -> Option<String> {
    let value = element.attribute(attribute)?.as_str().trim();
    (!value.is_empty()).then(|| value.to_owned())
}

/// Whether an unknown section is, or holds, something that it would change the order to pass over.
fn may_be_about_collation(element: &Element) -> bool {
    let is_rule = matches!(&*element.name, "cr" | "rules" | "reset" | "import" | "settings");
    is_rule
        || nearest(&element.name, OWN_ELEMENTS).is_some()
        || element.elements().any(may_be_about_collation)
}
