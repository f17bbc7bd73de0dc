//! Lists the collations that CLDR has, and the letters of a locale.

use std::path::Path;

use precollate_runtime::layout::locale::{
    CollationId, Inventory, Name, Shipped, TYPES, Table, Tag, locales,
};
use precollate_source::{Error, Source};

use super::locale::{LocaleOptions, resolve_locale};
use super::release_data;
use super::shipped::{ALPHABETS, LANGUAGE_NAMES, PARENTS};
use super::tag::explain;
use crate::text::cursor::Cursor;
use crate::text::{Text, escape};

/// One of CLDR's collations.
#[derive(Clone, Debug)]
pub struct CldrCollation {
    /// The shortest BCP 47 tag that names it: `sv`, `de-AT-u-co-phonebk`, `und`.
    pub tag: String,
    /// The name of its file: `de_AT`, `root`.
    pub locale: &'static str,
    /// Its type as CLDR's files spell it: `phonebook`.
    pub collation_type: &'static str,
    /// Whether the locale gets it when no type is asked for.
    pub is_default: bool,
    /// The English name of its language.
    pub language_name: &'static str,
}

impl CldrCollation {
    /// Its rules with imports spelled out, as ICU's library takes them.
    pub fn rule_text(&self) -> Result<String, Error> {
        Ok(resolve_locale(&self.tag, LocaleOptions::default())?.to_string())
    }
}

/// Every collation in CLDR that is an order by itself, by locale.
pub fn collations() -> Vec<CldrCollation> {
    let mut all: Vec<_> = CollationId::all().map(describe).collect();
    let key =
        |it: &CldrCollation| (it.locale != "root", it.locale, !it.is_default, it.collation_type);
    all.sort_by_key(key);
    all
}

/// An order, under a name that people would look for.
#[derive(Clone, Debug)]
pub struct NamedOrder {
    /// The tag that gives it.
    pub tag: String,
    /// The type of the collation that the tag gets.
    pub collation_type: &'static str,
    /// Whether the locale gets it when no type is asked for.
    pub is_default: bool,
    /// Whether the collation is another locale's, as German's is the root's.
    pub is_inherited: bool,
    /// The English name of its locale: `German (Austria)`.
    pub name: String,
}

/// The English names of the scripts and regions that have a collation file.
const QUALIFIERS: Table = Table(
    "AF Afghanistan\nAT Austria\nAdlm Adlam\nArab Arabic\nCA Canada\nCyrl Cyrillic\n\
     Hant Traditional\nLatn Latin\nUS United States\n",
);

/// [`collations`], and with them each locale that has a file but inherits its order, as German does.
pub fn named_orders() -> Vec<NamedOrder> {
    let mut all = collations();
    for locale in locales() {
        let has_own = all.iter().any(|it| it.locale == locale && it.is_default);
        let inherited = Tag::parse(locale).ok().filter(|_| !has_own).map(|tag| tag.collation());
        all.extend(inherited.map(|id| describe(CollationId { locale, ..id })));
    }
    all.sort_by_key(|it| (it.locale != "root", it.locale, !it.is_default));
    let named = |CldrCollation { tag, locale, collation_type, is_default, language_name }| {
        let qualifiers = locale.split('_').skip(1).map(|it| QUALIFIERS.get(it).unwrap_or(it));
        let name = match qualifiers.collect::<Vec<_>>().join(", ") {
            none if none.is_empty() => language_name.to_owned(),
            qualifiers => format!("{language_name} ({qualifiers})"),
        };
        let is_inherited = Shipped.defined(locale, collation_type).is_none();
        NamedOrder { tag, collation_type, is_default, is_inherited, name }
    };
    all.into_iter().map(named).collect()
}

fn describe(id: CollationId) -> CldrCollation {
    let CollationId { locale, collation_type } = id;
    let is_default =
        Tag::parse(locale).is_ok_and(|tag| tag.default_type_in(&Shipped) == collation_type);
    let mut tag = locale.replace("root", "und").replace("_POSIX", "-u-va-posix").replace('_', "-");
    if !is_default {
        let spellings = TYPES.into_iter().find(|&(long, _)| long == collation_type);
        tag += "-u-co-";
        tag += spellings.map_or(collation_type, |(_, short)| short);
    }
    let language_name =
        LANGUAGE_NAMES.get(id.language()).filter(|_| locale != "root").unwrap_or("Root");
    CldrCollation { tag, locale, collation_type, is_default, language_name }
}

/// The letters that head the sections of an index in a locale, as CLDR lists them. It lists none
/// for the root or for many small languages. `release` is as in [`LocaleOptions`].
pub fn index_letters(tag: &str, release: Option<&Path>) -> Result<Vec<String>, Error> {
    let mut lineage = Tag::parse_leniently(tag).map_err(explain)?.name().lineage(PARENTS);
    let listed = |name: Name| release_data::index_letters(release, name.as_str()).transpose();
    let set = lineage.find_map(listed).transpose()?.unwrap_or_default();
    exemplars("cldr/index-letters.txt", &set)
}

/// The letters that a locale's language is written with, as CLDR lists them: in lower case, and with
/// their accents. It lists none for the root or for many small languages.
pub fn alphabet_of(tag: &str) -> Result<Vec<String>, Error> {
    let mut lineage = Tag::parse_leniently(tag).map_err(explain)?.name().lineage(PARENTS);
    let set = lineage.find_map(|name| ALPHABETS.get(name.as_str())).unwrap_or_default();
    exemplars("cldr/alphabets.txt", set)
}

fn exemplars(file: &str, set: &str) -> Result<Vec<String>, Error> {
    let set = Source::new(file, set.trim_matches(['[', ']']).to_owned());
    let text = Text::literal(&set, 0..set.text().len());

    // The order of the letters matters, so this is no job for the reader of sets.
    let mut cursor = Cursor::new(&text);
    let (mut letters, mut letter, mut is_braced) = (Vec::new(), String::new(), false);
    while let Some(next) = cursor.peek() {
        match next {
            '\\' => letter.push(escape::character(&mut cursor)?),
            '{' | '}' => is_braced = cursor.next() == Some('{'),
            ' ' => cursor.skip_white_space(),
            _ => letter.extend(cursor.next()),
        }
        if !is_braced && !letter.is_empty() {
            letters.push(std::mem::take(&mut letter));
        }
    }
    Ok(letters)
}
