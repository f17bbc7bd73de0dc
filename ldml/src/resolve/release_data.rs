//! What a release's folder says beside its collations. Where it lacks the file, the shipped data serves.
//!
//! These files are large, and a line or two of each is wanted. So that part is cut out before it is parsed.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::OnceLock;

use precollate_runtime::layout::locale::{Inventory, Shipped, Table};
use precollate_source::{Diagnostic, Error, Source};

use super::shipped::INDEX_LETTERS;
use crate::text::Text;
use crate::xml::{self, Element};

/// The parents of locales for collation.
pub(super) fn parents(folder: &Path) -> Result<Table, Error> {
    let shipped = Shipped.parents().entries();
    let mut parents: BTreeMap<String, String> =
        shipped.map(|(child, parent)| (child.into(), parent.into())).collect();
    // Until CLDR 39 Norwegian had no file, and was another name for Bokmål.
    if !folder.join("collation/no.xml").exists() {
        parents.retain(|_, parent| parent != "no");
        parents.insert("no".into(), "nb".into());
    }
    let lists = elements(&folder.join("supplemental/supplementalData.xml"), "parentLocales")?;
    let is_ours =
        |list: &&Element| attribute(list, "component").split(' ').any(|it| it == "collations");
    for entry in lists.iter().filter(is_ours).flat_map(Element::elements) {
        // Names are looked up without their usual script, so `yue_CN` would catch `yue-Hant-CN`.
        let children = attribute(entry, "locales").split_whitespace().filter(|&it| it != "yue_CN");
        parents.extend(children.map(|child| (child.into(), attribute(entry, "parent").into())));
    }
    let lines = parents.iter().map(|(child, parent)| format!("{child} {parent}\n"));
    Ok(Table(kept(&lines.collect::<String>())))
}

/// The set of index letters that this very locale lists.
pub(super) fn index_letters(folder: Option<&Path>, locale: &str) -> Result<Option<String>, Error> {
    /// Says that a value is inherited.
    const INHERITED: &str = "↑↑↑";
    let Some(main) = folder.map(|folder| folder.join("main")).filter(|main| main.is_dir()) else {
        return Ok(INDEX_LETTERS.get(locale).map(str::to_owned));
    };
    let sets = elements(&main.join(format!("{locale}.xml")), "characters")?;
    let is_index =
        |set: &&Element| attribute(set, "type") == "index" && set.attribute("alt").is_none();
    let set = sets.iter().flat_map(Element::elements).find(is_index);
    Ok(set
        .map(|set| set.texts().map(Text::as_str).collect::<String>())
        .filter(|it| it != INHERITED))
}

/// A file of the folder. No release has an empty one, and it would give another order in silence.
pub(super) fn read(path: &Path) -> Result<Source, Error> {
    let source = Source::read(path)?;
    if source.text().trim().is_empty() {
        let problem = Diagnostic::error(format!("`{}` is empty", path.display()));
        return Err(problem.help("copy it again from the release of CLDR").into());
    }
    Ok(source)
}

/// The elements of a file that have this name, which stand together. A missing file has none.
fn elements(path: &Path, name: &str) -> Result<Vec<Element>, Error> {
    if !path.exists() {
        return Ok(Vec::new());
    }
    let source = read(path)?;
    let (text, end_tag) = (source.text(), format!("</{name}>"));
    let part = text.find(&format!("<{name}")).zip(text.rfind(&end_tag));
    let Some((start, end)) = part.filter(|(start, end)| start < end) else { return Ok(Vec::new()) };
    // Blank lines stand for what comes before, so that a diagnostic has the file's own line number.
    let before = "\n".repeat(text[..start].matches('\n').count());
    let part = Source::new(source.name(), before + &text[start..end + end_tag.len()]);
    Ok(xml::parse(&part)?.into_elements().collect())
}

fn attribute<'a>(element: &'a Element, name: &str) -> &'a str {
    element.attribute(name).map_or("", Text::as_str)
}

/// A release's name for a locale or type, or its table of parents, in the `'static` form that the shipped
/// ones have. Each different text is kept once, however many specs read it.
pub(super) fn kept(text: &str) -> &'static str {
    struct Texts(OnceLock<Box<(String, Texts)>>);
    static TEXTS: Texts = Texts(OnceLock::new());
    let mut rest = &TEXTS;
    loop {
        match &**rest.0.get_or_init(|| Box::new((text.to_owned(), Texts(OnceLock::new())))) {
            (known, _) if known == text => return known,
            (_, later) => rest = later,
        }
    }
}
