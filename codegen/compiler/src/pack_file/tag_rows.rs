//! Works out the rows by which a pack's reader finds the collation for a tag.
//!
//! It asks the reader's own function about every tag that could matter, the most general first. Wherever
//! the answer is not CLDR's, it puts a row for that tag in front.

use std::collections::{BTreeMap, BTreeSet};

use precollate_runtime::layout::locale::{Offer, Shipped, TYPES, Tag, telling_names};
use precollate_runtime::layout::tags::{MISSING, find};

/// A language that has no collation, and so stands for all such.
const ANY: &str = "und";
/// Windows' names of collation types.
const WINDOWS_TYPES: [(&str, &str); 4] = [
    ("phonebook", "phoneb"),
    ("traditional", "tradnl"),
    ("unihan", "radstr"),
    ("zhuyin", "pronun"),
];

/// The rows for collations that offer these locales, unless they are too many to number.
pub(super) fn rows(offers: &[Option<Offer<'_>>]) -> Option<Vec<u8>> {
    u16::try_from(offers.len()).ok()?;
    let pack = Locales(
        (0..).zip(offers).filter_map(|(number, offer)| Some((number, (*offer)?))).collect(),
    );
    let subtags = subtags_by_language();

    // Rows with a type come before those without, and within each a language's own before those for any.
    let any = pack.rows_of(ANY, &BTreeSet::new(), &Rows::default());
    let mut own = Rows::default();
    for &language in subtags.keys() {
        let Ok(tag) = Tag::parse(language) else { continue };
        let (name, id) = (tag.name(), tag.collation());
        let target = name.as_str().split('_').next().unwrap_or_default();
        if pack.0.iter().any(|(_, it)| [ANY, target, id.language()].contains(&it.id.language())) {
            let all = [language, target].into_iter().filter_map(|it| subtags.get(it)).flatten();
            let rows = pack.rows_of(language, &all.copied().collect(), &any);
            own.typed.extend(rows.typed);
            own.plain.extend(rows.plain);
        }
    }
    Some(own.before(&any))
}

/// For each language, the scripts, regions and variants that can make a difference to it.
fn subtags_by_language() -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let mut all = BTreeMap::<_, BTreeSet<_>>::new();
    // The last two are .NET's old names.
    let others = ["C", "POSIX", "zh_CHS", "zh_CHT"].map(|name| (name, ""));
    for (name, script) in telling_names().chain(others) {
        let mut subtags = name.split('_').chain([script]).filter(|it| !it.is_empty());
        all.entry(subtags.next().unwrap_or_default()).or_default().extend(subtags);
    }
    all
}

#[derive(Default)]
struct Rows {
    typed: Vec<u8>,
    plain: Vec<u8>,
}

impl Rows {
    fn before(&self, any: &Self) -> Vec<u8> {
        [&self.typed[..], &any.typed, &self.plain, &any.plain].concat()
    }
}

/// The collations of a pack that are locales, with their numbers.
struct Locales<'a>(Vec<(u16, Offer<'a>)>);

impl Locales<'_> {
    fn wanted(&self, tag: &Tag<'_>) -> Option<u16> {
        tag.choose(self.0.iter().map(|&(_, offer)| offer)).map(|place| self.0[place].0)
    }

    fn rows_of(&self, language: &str, subtags: &BTreeSet<&str>, any: &Rows) -> Rows {
        let (mut rows, names) = (Rows::default(), names(language, subtags));
        let is_wrong = |rows: &Rows, text: &str| {
            Tag::parse(text)
                .is_ok_and(|tag| find(&rows.before(any), text.as_bytes()) != self.wanted(&tag))
        };
        for name in &names {
            if is_wrong(&rows, name) {
                rows.plain.splice(..0, self.row(name));
            }
        }
        for ending in type_endings(language) {
            let typed = Vec::from_iter(names.iter().map(|name| with_type(name, &ending)));
            // A row for the language and type alone mostly saves one for each region.
            if typed.iter().any(|text| is_wrong(&rows, text)) {
                for (place, text) in typed.iter().enumerate() {
                    if place == 0 || is_wrong(&rows, text) {
                        rows.typed.splice(..0, self.row(text));
                    }
                }
            }
        }
        rows
    }

    fn row(&self, text: &str) -> Vec<u8> {
        let number = Tag::parse(text).ok().and_then(|tag| self.wanted(&tag)).unwrap_or(MISSING);
        let words = text.replace("-u-co-", " ").replace(['_', '@'], " ").to_lowercase();
        let words = words.strip_prefix(ANY).map_or(words.clone(), |rest| format!("*{rest}"));
        [&number.to_le_bytes()[..], &[words.len() as u8], words.as_bytes()].concat()
    }
}

/// The names that can be made of a language and its subtags, the shortest first.
fn names(language: &str, subtags: &BTreeSet<&str>) -> Vec<String> {
    let of_length = |lengths: &[usize]| {
        let fitting = subtags.iter().filter(|it| lengths.contains(&it.len()));
        Vec::from_iter([String::new()].into_iter().chain(fitting.map(|it| format!("_{it}"))))
    };
    let (scripts, regions, variants) = (of_length(&[4]), of_length(&[2, 3]), of_length(&[5]));
    let mut names = Vec::new();
    for (region, variant) in
        regions.iter().flat_map(|it| variants.iter().map(move |other| (it, other)))
    {
        names.extend(scripts.iter().map(|script| format!("{language}{script}{region}{variant}")));
        // As glibc writes a script.
        let modifiers = ["latin", "cyrillic"].iter().filter(|_| scripts.len() > 1);
        names.extend(modifiers.map(|script| format!("{language}{region}{variant}@{script}")));
    }
    names.sort_by_key(|name| name.matches(['_', '@']).count());
    names
}

/// The ways to ask for each type of collation that a language has or inherits.
fn type_endings(language: &str) -> BTreeSet<String> {
    let Ok(tag) = Tag::parse(language) else { return BTreeSet::new() };
    let has = |&(long, _): &(&str, &str)| {
        long.starts_with("search") || tag.find_in(&Shipped, long).is_some()
    };
    let usual = TYPES
        .into_iter()
        .filter(has)
        .flat_map(<[&str; 2]>::from)
        .map(|name| format!("-u-co-{name}"));
    usual.chain(WINDOWS_TYPES.into_iter().filter(has).map(|(_, name)| format!("_{name}"))).collect()
}

fn with_type(name: &str, ending: &str) -> String {
    let (name, modifier) = name.split_at(name.find('@').unwrap_or(name.len()));
    format!("{name}{ending}{modifier}")
}
