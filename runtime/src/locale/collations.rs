//! The collations that CLDR has, and the names of their types.

use super::Table;

/// The collation types that each locale's own file defines.
pub(super) const DEFINED: Table = Table(include_str!("../../data/locale/types.txt"));

/// Each collation type as CLDR's files spell it, and as a tag does. The last four are gone from
/// CLDR and fall back.
pub const TYPES: [(&str, &str); 19] = [
    ("compat", "compat"),
    ("dictionary", "dict"),
    ("digits-after", "digits-after"),
    ("emoji", "emoji"),
    ("eor", "eor"),
    ("phonebook", "phonebk"),
    ("phonetic", "phonetic"),
    ("pinyin", "pinyin"),
    ("search", "search"),
    ("searchjl", "searchjl"),
    ("standard", "standard"),
    ("stroke", "stroke"),
    ("traditional", "trad"),
    ("unihan", "unihan"),
    ("zhuyin", "zhuyin"),
    ("big5han", "big5han"),
    ("direct", "direct"),
    ("gb2312han", "gb2312"),
    ("reformed", "reformed"),
];

/// The name in CLDR's files of a collation type, given in either spelling. The private types,
/// which are only for importing, are among them.
pub fn collation_type(written: &str) -> Option<&'static str> {
    let is_written = |name: &str| name.eq_ignore_ascii_case(written);
    let public = TYPES.into_iter().find(|(long, short)| is_written(long) || is_written(short));
    let mut defined = DEFINED.entries().flat_map(|(_, types)| types.split_ascii_whitespace());
    public.map(|(long, _)| long).or_else(|| defined.find(|name| is_written(name)))
}

/// The locales that CLDR has a collation file for, even one that only says they sort as the root.
pub fn locales() -> impl Iterator<Item = &'static str> {
    DEFINED.entries().map(|(locale, _)| locale)
}

/// A `<collation>` element in CLDR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CollationId {
    /// The name of its file: `de_AT`, `root`.
    pub locale: &'static str,
    /// Its type: `phonebook`.
    pub collation_type: &'static str,
}

impl CollationId {
    /// The root order.
    pub const ROOT: Self = Self { locale: "root", collation_type: "standard" };
    /// Code point order, which the C locale has. It is not CLDR's, and no file defines it.
    pub const C: Self = Self { locale: "C", collation_type: "standard" };

    /// Every collation that is an order by itself.
    pub fn all() -> impl Iterator<Item = Self> {
        let of_locale = |(locale, types): (_, &'static str)| {
            types
                .split_ascii_whitespace()
                .map(move |collation_type| Self { locale, collation_type })
        };
        DEFINED.entries().flat_map(of_locale).filter(|id| !id.is_private())
    }

    /// Whether this is only a part that other collations import.
    pub fn is_private(self) -> bool {
        self.collation_type.starts_with("private-")
    }

    /// The language subtag, which is `und` for the root.
    pub fn language(self) -> &'static str {
        self.locale.split('_').next().filter(|&language| language != "root").unwrap_or("und")
    }
}
