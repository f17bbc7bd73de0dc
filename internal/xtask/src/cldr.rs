//! Cuts `ldml/data` and `runtime/data/locale` from the `common` folder of a CLDR release.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use quick_xml::Reader;
use quick_xml::events::Event;

use crate::{Result, in_repository};

/// The lines of a data file: a key and its values, sorted by key.
type Table = BTreeMap<String, String>;

/// An element, without its children.
pub struct Element {
    pub name: String,
    attributes: Table,
    pub text: String,
}

impl Element {
    fn get(&self, attribute: &str) -> &str {
        self.attributes.get(attribute).map_or("", String::as_str)
    }
}

pub const ARGUMENTS: &[&str] = &["CLDR_COMMON_DIR"];

pub fn run(arguments: &[PathBuf]) -> Result {
    let common = &arguments[0];
    let collations = files(&common.join("collation"))?;
    let locales = files(&common.join("main"))?;
    copy_collations(&collations)?;
    write_types(&collations)?;
    write_parents(common)?;
    write_subtags(common)?;
    write_aliases(common)?;
    write_scripts(common, collations.keys(), locales.keys())?;
    write_exemplars(&locales, "index", "ldml/data/index-letters.txt")?;
    write_exemplars(&locales, "", "ldml/data/alphabets.txt")?;
    write_names(common)?;
    for folder in ["ldml", "runtime"] {
        fs::copy(common.join("../LICENSE"), in_repository(&format!("{folder}/data/LICENSE")))?;
    }
    Ok(())
}

/// The files are kept whole, so that a diagnostic's line number is that of CLDR's own file.
fn copy_collations(files: &BTreeMap<String, PathBuf>) -> Result {
    let folder = in_repository("ldml/data/collation");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    let mut list = String::from("// Written by `cargo xtask cldr`.\n&[\n");
    for (locale, path) in files {
        if elements(path, "collation")?.iter().any(|element| element.get("alt").is_empty()) {
            let text = fs::read_to_string(path)?.replace("\r\n", "\n");
            fs::write(folder.join(format!("{locale}.xml")), text)?;
            list += &format!("    ({locale:?}, include_str!(\"collation/{locale}.xml\")),\n");
        }
    }
    Ok(fs::write(in_repository("ldml/data/collation.rs"), list + "]\n")?)
}

fn write_types(files: &BTreeMap<String, PathBuf>) -> Result {
    let (mut types, mut defaults) = (Table::new(), Table::new());
    for (locale, path) in files {
        let mut defined = Vec::new();
        for element in elements(path, "collation")? {
            if element.get("alt").is_empty() {
                defined.push(element.get("type").to_owned());
            }
        }
        types.insert(locale.clone(), defined.join(" "));
        for element in elements(path, "defaultCollation")? {
            defaults.insert(locale.clone(), element.text);
        }
    }
    write("runtime/data/locale/types.txt", &types)?;
    write("runtime/data/locale/default-types.txt", &defaults)
}

fn write_parents(common: &Path) -> Result {
    let (mut general, mut collations) = (Table::new(), Table::new());
    let mut component = String::new();
    for element in read(&common.join("supplemental/supplementalData.xml"))? {
        match element.name.as_str() {
            "parentLocales" => element.get("component").clone_into(&mut component),
            "parentLocale" => {
                let parent = element.get("parent");
                for child in element.get("locales").split_whitespace() {
                    let entry = (child.to_owned(), parent.to_owned());
                    // Collations follow the general parents only from Bokmål and Nynorsk to
                    // Norwegian, as in ICU4C.
                    if component == "collations" || parent == "no" {
                        collations.extend([entry.clone()]);
                    }
                    if component.is_empty() {
                        general.extend([entry]);
                    }
                }
            }
            _ => {}
        }
    }
    // Names are looked up without their usual script, so this one would catch `yue-Hant-CN`. Plain
    // `yue-CN` reaches the same parent through its likely script.
    collations.remove("yue_CN");
    write("runtime/data/locale/parents.txt", &collations)?;
    write("ldml/data/parents.txt", &general)
}

fn write_subtags(common: &Path) -> Result {
    let mut languages = Table::new();
    for language in valid(common, "language")? {
        let (start, last) = language.split_at(2);
        *languages.entry(start.to_owned()).or_default() += if last.is_empty() { "." } else { last };
    }
    write("runtime/data/locale/languages.txt", &languages)?;
    let mut subtags = Table::new();
    for kind in ["script", "region", "variant"] {
        subtags.extend(valid(common, kind)?.into_iter().map(|subtag| (subtag, String::new())));
    }
    write("runtime/data/locale/subtags.txt", &subtags)
}

/// The codes in a validity file, where `aaa~c` stands for `aaa aab aac`.
fn valid(common: &Path, kind: &str) -> Result<BTreeSet<String>> {
    let mut codes = BTreeSet::new();
    for element in elements(&common.join(format!("validity/{kind}.xml")), "id")? {
        for item in element.text.split_whitespace() {
            let (first, last) = item.split_once('~').unwrap_or((item, &item[item.len() - 1..]));
            let (stem, from) = first.split_at(first.len() - 1);
            let ends = from.parse::<char>()?..=last.parse()?;
            codes.extend(ends.map(|end| format!("{stem}{end}")));
        }
    }
    Ok(codes)
}

fn write_aliases(common: &Path) -> Result {
    // ICU4C sorts Najdi Arabic as Arabic.
    let mut aliases = Table::from([("ars".to_owned(), "ar".to_owned())]);
    for alias in elements(&common.join("supplemental/supplementalMetadata.xml"), "languageAlias")? {
        let (from, to) = (alias.get("type"), alias.get("replacement"));
        let is_language = |subtag: &str| {
            matches!(subtag.len(), 2 | 3) && subtag.bytes().all(|byte| byte.is_ascii_lowercase())
        };
        if from.split('_').count() <= 2 && from.split('_').all(is_language) && !to.contains("_x_") {
            aliases.insert(from.to_owned(), to.to_owned());
        }
    }
    write("runtime/data/locale/aliases.txt", &aliases)
}

/// The likely script of each language whose data depends on script or region, and of each region
/// where that language is written in another.
fn write_scripts<'a>(
    common: &Path,
    collations: impl Iterator<Item = &'a String>,
    locales: impl Iterator<Item = &'a String>,
) -> Result {
    let has_script = |locale: &&String| locale.split('_').nth(1).is_some_and(|s| s.len() == 4);
    let divided = collations.chain(locales.filter(has_script));
    let languages: BTreeSet<_> = divided.filter_map(|name| Some(name.split_once('_')?.0)).collect();
    let mut scripts = Table::new();
    for likely in elements(&common.join("supplemental/likelySubtags.xml"), "likelySubtag")? {
        let from = likely.get("from");
        let (language, rest) = from.split_once('_').unwrap_or((from, ""));
        if languages.contains(language) && rest.len() < 4 {
            let script = likely.get("to").split('_').nth(1).ok_or("a likely tag has no script")?;
            scripts.insert(from.to_owned(), script.to_owned());
        }
    }
    write("runtime/data/locale/scripts.txt", &scripts)
}

/// Writes each locale's exemplar characters of one type. Those of its alphabet have none.
fn write_exemplars(locales: &BTreeMap<String, PathBuf>, of_type: &str, to: &str) -> Result {
    let mut letters = Table::new();
    for (locale, path) in locales {
        for set in elements(path, "exemplarCharacters")? {
            if set.get("type") == of_type && set.get("alt").is_empty() && set.text != "↑↑↑" {
                letters.insert(locale.clone(), set.text);
            }
        }
    }
    write(to, &letters)
}

fn write_names(common: &Path) -> Result {
    let languages = elements(&common.join("main/en.xml"), "language")?;
    let names = languages
        .into_iter()
        .filter(|name| name.get("alt").is_empty() && name.get("menu").is_empty())
        .filter(|name| !name.text.is_empty() && !name.get("type").contains('_'))
        .map(|name| (name.get("type").to_owned(), name.text));
    write("ldml/data/language-names.txt", &names.collect())
}

fn write(path: &str, table: &Table) -> Result {
    let line = |(key, value)| format!("{}\n", format!("{key} {value}").trim_end());
    Ok(fs::write(in_repository(path), table.iter().map(line).collect::<String>())?)
}

/// The XML files of a folder, by locale.
fn files(folder: &Path) -> Result<BTreeMap<String, PathBuf>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))? {
        let entry = entry?;
        if let Some(locale) = entry.file_name().to_string_lossy().strip_suffix(".xml") {
            files.insert(locale.to_owned(), entry.path());
        }
    }
    Ok(files)
}

fn elements(path: &Path, name: &str) -> Result<Vec<Element>> {
    Ok(read(path)?.into_iter().filter(|element| element.name == name).collect())
}

/// The elements of a file in the order of their start tags, each with the text that it starts with.
pub fn read(path: &Path) -> Result<Vec<Element>> {
    let text = fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let mut reader = Reader::from_str(&text);
    let mut elements: Vec<Element> = Vec::new();
    let mut is_open = false;
    loop {
        let event = reader.read_event()?;
        match (&event, elements.last_mut()) {
            (Event::Start(tag) | Event::Empty(tag), _) => {
                let mut attributes = Table::new();
                for attribute in tag.attributes() {
                    let attribute = attribute?;
                    attributes.insert(attribute.key.into_inner().into(), attribute.value.into());
                }
                let name = tag.name().into_inner().into();
                elements.push(Element { name, attributes, text: String::new() });
                is_open = matches!(event, Event::Start(_));
            }
            (Event::Text(text), Some(last)) if is_open => last.text += &text.xml10_content(),
            (Event::GeneralRef(name), Some(last)) if is_open => {
                last.text += &quick_xml::escape::unescape(&format!("&{};", name.xml10_content()))?;
            }
            (Event::End(_), _) => is_open = false,
            (Event::Eof, _) => return Ok(elements),
            _ => {}
        }
    }
}
