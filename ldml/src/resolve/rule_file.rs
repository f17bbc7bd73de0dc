//! Reads a file of the user's, whichever syntax it is in.

use std::path::Path;

use precollate_source::{Diagnostic, Error, Format, Source};

use super::document::Document;
use super::import::Imports;
use super::inherit::{Inheritance, Neighbours};
use crate::syntax::alphabet::{paratext, toolbox, typed};
use crate::syntax::content::only_text;
use crate::syntax::{Collector, rule_text};
use crate::text::Text;
use crate::tree::Tailoring;
use crate::xml::{self, Element, is_xml};

/// How a rule file is to be read.
#[derive(Default)]
pub struct RuleOptions<'a> {
    /// Picks one collation of an XML file, as `phonebook`, or as `pinyin@short` for one with an
    /// `alt` attribute. Without it the file's default is read.
    pub collation_type: Option<&'a str>,
    /// Whether all that ICU accepts is read as ICU reads it, with warnings in place of errors.
    pub lenient: bool,
    /// Finds the files that the file may inherit from. Without it only CLDR's are.
    pub neighbours: Option<Neighbours<'a>>,
    /// The `common` folder of the release of CLDR to import from, in place of the shipped data.
    pub release: Option<&'a Path>,
}

/// Reads rule text, an LDML file in either syntax, or a fragment of one such as `<rules>`.
pub fn parse_rules(source: &Source, collation_type: Option<&str>) -> Result<Tailoring, Error> {
    let options = RuleOptions { collation_type, ..RuleOptions::default() };
    let (tailoring, outcome) = parse_rules_partly(source, options);
    outcome.map(|()| tailoring)
}

/// [`parse_rules`], which on an error still gives what could be read, so that a later step can
/// report its problems in the same run.
pub fn parse_rules_partly(
    source: &Source,
    options: RuleOptions<'_>,
) -> (Tailoring, Result<(), Error>) {
    let mut collector = Collector::new(options.lenient);
    let stopped = read(&mut collector, Imports::new(false, options.release), source, options);
    let (tailoring, outcome) = collector.finish_partly();
    let outcome = Error::both(outcome, stopped).map(drop);
    // A file of another format has a problem on every line, and none of them is the real one.
    match outcome.as_ref().err().and_then(|_| Format::of(source)) {
        None | Some(Format::RuleText | Format::Xml) => (tailoring, outcome),
        Some(other) => (Tailoring::default(), Err(other.mistaken_for("a rule file", source))),
    }
}

/// Reads an alphabet: a letter a line, all of them on one, or the settings of Paratext or Toolbox.
pub fn parse_alphabet(source: &Source, lenient: bool) -> Result<Tailoring, Error> {
    // Nearly any text can be read as an alphabet, so another format has to be looked for first.
    let (read, remedy): (fn(&mut Collector, &Text), _) = match Format::of(source) {
        None | Some(Format::Alphabet) => (typed::read, "write a letter a line, as in `a/A á/Á`"),
        Some(Format::Paratext) => (paratext::read, "Paratext keeps them under `[Characters]`"),
        Some(Format::Toolbox) => {
            (toolbox::read, "Toolbox keeps them in a sort order's `\\primary`")
        }
        Some(other) => return Err(other.mistaken_for("an alphabet", source)),
    };
    let mut collector = Collector::new(lenient);
    read(&mut collector, &Text::literal(source, 0..source.text().len()));
    let tailoring = collector.finish()?;
    if tailoring.alphabet.is_empty() {
        let problem = Diagnostic::error(format!("`{}` lists no letters", source.name()));
        return Err(problem.help(remedy).into());
    }
    Ok(tailoring)
}

/// The type of each collation in an LDML file, as [`parse_rules`] takes it. Other kinds of file
/// have none.
pub fn collation_types(source: &Source) -> Vec<String> {
    let root = is_xml(source.text()).then(|| xml::parse(source).ok()).flatten();
    root.map_or(Vec::new(), |root| Document::new(root, &mut drop).types())
}

/// What a collation of an LDML file holds as text that people edit.
#[derive(Default)]
pub struct WrittenForms {
    /// The rule text of its `<cr>`, with its comments.
    pub rules: Option<String>,
    /// The alphabet of its `<sil:simple>`.
    pub alphabet: Option<String>,
}

/// The forms of the collation of this type in an LDML file, or else of its default one.
pub fn written_forms(source: &Source, collation_type: Option<&str>) -> WrittenForms {
    let Ok(root) = xml::parse(source) else { return WrittenForms::default() };
    let document = Document::new(root, &mut drop);
    let wanted = collation_type.or(document.default_type.as_deref());
    let labelled = || document.labelled(wanted.unwrap_or("standard")).ok().flatten();
    let collation = document.only().filter(|_| wanted.is_none()).or_else(labelled);
    let text_of = |name: &str| {
        let children = || collation.into_iter().flat_map(Element::elements);
        let mut all = children().chain(children().flat_map(Element::elements));
        let found = all.find(|it| it.local_name() == name && it.attribute("alt").is_none())?;
        let text = only_text(found).ok()?;
        let lines: Vec<_> = text.as_str().trim_ascii().lines().map(str::trim_ascii).collect();
        (!lines.is_empty()).then(|| lines.join("\n") + "\n")
    };
    WrittenForms { rules: text_of("cr"), alphabet: text_of("simple") }
}

/// Whether a file is a database server's `Index.xml`, even a malformed one.
pub fn is_index_xml(source: &Source) -> bool {
    let text = source.text();
    is_xml(text) && text.contains("<charset") && !text.contains("<ldml")
}

/// Reports problems in rules to `collector`, and gives back one that stops the reading.
fn read(
    collector: &mut Collector,
    mut imports: Imports,
    source: &Source,
    options: RuleOptions<'_>,
) -> Result<(), Error> {
    let RuleOptions { collation_type, neighbours, .. } = options;
    if is_xml(source.text()) {
        let document = document(collector, xml::parse(source)?)?;
        let mut none = |_: &str| Ok(None);
        let neighbours: Neighbours<'_> = match neighbours {
            Some(neighbours) => neighbours,
            None => &mut none,
        };
        let mut inheritance = Inheritance { collector, imports: &mut imports, neighbours };
        return inheritance.read(source.name(), document, collation_type);
    }
    if let Some(name) = collation_type {
        let message = format!("`{}` is rule text, so it has no type `{name}`", source.name());
        return Err(Diagnostic::error(message).help("name a type only for a CLDR XML file").into());
    }
    rule_text::read(collector, &mut imports, &Text::literal(source, 0..source.text().len()));
    Ok(())
}

fn document(collector: &mut Collector, root: Element) -> Result<Document, Diagnostic> {
    if let Some(index) = root.elements().find(|top| matches!(&*top.name, "charsets" | "charset")) {
        let remedy = "name one of its collations: `--mariadb NAME --index-xml FILE`, or \
                      `Spec::mariadb(NAME).index_xml(FILE)`; likewise for MySQL";
        let problem = Diagnostic::error("this is a database server's `Index.xml`, not a rule file");
        return Err(problem.at(&index.span).help(remedy));
    }
    if root.elements().all(Element::is_foreign) {
        let span = root.elements().next().map_or(&root.span, |foreign| &foreign.span);
        return Err(Diagnostic::error("this XML holds no element of LDML").at(span));
    }
    let is_wrapper = |top: &Element| matches!(&*top.name, "ldml" | "collations" | "collation");
    Ok(if root.elements().any(is_wrapper) {
        Document::new(root, &mut |problem| collector.report(problem))
    } else {
        Document::of_fragment(root)
    })
}
