//! Finds the collation for a tag (UTS #35 part 5, "Collation Type Fallback").

use super::collations::DEFINED;
use super::tag::{ALIASES, SCRIPTS};
use super::{CollationId, Name, Table, Tag};

const DEFAULTS: Table = Table(include_str!("../../data/locale/default-types.txt"));
const PARENTS: Table = Table(include_str!("../../data/locale/parents.txt"));

/// The collations that one release of CLDR has.
pub trait Inventory {
    /// The locales whose parent is not the name without its last subtag.
    fn parents(&self) -> Table;

    /// The default type that this very locale's file names.
    fn default_type(&self, locale: &str) -> Option<&'static str>;

    /// The collation of this type in this very locale's file.
    fn defined(&self, locale: &str, wanted: &str) -> Option<CollationId>;
}

/// The release that ships with precollate.
#[derive(Clone, Copy, Debug)]
pub struct Shipped;

impl Inventory for Shipped {
    fn parents(&self) -> Table {
        PARENTS
    }

    fn default_type(&self, locale: &str) -> Option<&'static str> {
        DEFAULTS.get(locale)
    }

    fn defined(&self, locale: &str, wanted: &str) -> Option<CollationId> {
        let (locale, types) = DEFINED.get_entry(locale)?;
        let collation_type = types.split_ascii_whitespace().find(|&name| name == wanted)?;
        Some(CollationId { locale, collation_type })
    }
}

impl Tag<'_> {
    /// The collation that the tag stands for in the shipped release.
    pub fn collation(&self) -> CollationId {
        self.collation_in(&Shipped)
    }

    /// The collation that the tag stands for.
    pub fn collation_in(&self, release: &impl Inventory) -> CollationId {
        if self.is_c_locale {
            return CollationId::C;
        }
        let default = self.default_type_in(release);
        let wanted = self.keywords.collation_type.unwrap_or(default);
        let wider = if wanted.starts_with("search") { "search" } else { default };
        let found = [wanted, wider, default].into_iter().find_map(|it| self.find_in(release, it));
        found.unwrap_or(CollationId::ROOT)
    }

    /// The type that the locale has when no keyword names one.
    pub fn default_type_in(&self, release: &impl Inventory) -> &'static str {
        let named = self.lineage(release).find_map(|name| release.default_type(name.as_str()));
        named.unwrap_or("standard")
    }

    /// The collation of exactly this type, in the locale or its ancestors.
    pub fn find_in(&self, release: &impl Inventory, wanted: &str) -> Option<CollationId> {
        self.lineage(release).find_map(|name| release.defined(name.as_str(), wanted))
    }

    fn lineage(&self, release: &impl Inventory) -> impl Iterator<Item = Name> {
        /// Far more than any locale has. It ends the search where a release's parents form a circle.
        const MAX_ANCESTORS: usize = 16;
        // ICU4C sorts Serbian as Cyrillic in every region, unless the tag names a script.
        let is_serbian = self.language.as_str() == "sr" && self.script.as_str().is_empty();
        let name = if is_serbian { self.language } else { self.name() };
        name.lineage(release.parents()).take(MAX_ANCESTORS)
    }
}

/// Every name whose subtags can lead a tag to another collation than that of its first subtag alone, such
/// as `zh_TW`, and every other name of a language. Some come with a script that they stand for.
pub fn telling_names() -> impl Iterator<Item = (&'static str, &'static str)> {
    let names = ALIASES.entries().chain(PARENTS.entries()).map(|(name, _)| name);
    names.chain(super::locales()).map(|name| (name, "")).chain(SCRIPTS.entries())
}
