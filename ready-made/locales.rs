//! CLDR's collations for the languages that are enabled as Cargo features.
//!
//! A static is named by its locale and, unless it is the locale's default, its type: `SV`,
//! `SR_LATN`, `DE_PHONEBOOK`. The linker drops those that a program does not name, unless it calls
//! [`get`], which can return any of them.
//!
//! # Examples
//!
//! ```
//! use precollate::locales::{DE, DE_PHONEBOOK};
//!
//! assert!(DE.compare("Müller", "Muffler").is_gt());
//! assert!(DE_PHONEBOOK.compare("Müller", "Muffler").is_lt());
//! ```
//!
//! With the `headings` feature each has the [`Headings`](crate::Headings) of an index beside it:
//!
//! ```
//! use precollate::locales::{DE_HEADINGS, SV_HEADINGS};
//!
//! assert_eq!((DE_HEADINGS.of("Öberg"), SV_HEADINGS.of("Öberg")), ("O", "Ö"));
//! ```

use core::fmt;
use core::iter::once;

use precollate_locale::{CollationId, Keywords, Tag};
use precollate_runtime::Collator;

use crate::accept_language;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/locale_tables.rs"));
}

include!(concat!(env!("OUT_DIR"), "/locales.rs"));

static ENABLED: &[(CollationId, &Collator)] =
    include!(concat!(env!("OUT_DIR"), "/enabled_locales.rs"));

/// The same collations in the small layout, with the `small` feature.
///
/// They give the same order and keys from fewer bytes, and are slower outside their own
/// alphabets. They hold only what their own settings need, so they cannot be given a greater strength,
/// case settings or numeric ordering.
///
/// # Examples
///
/// ```
/// use precollate::locales::{SV, small};
///
/// assert!(small::SV.compare("zebra", "äpple").is_lt());
/// assert_eq!(small::SV.key_prefix("äpple"), SV.key_prefix("äpple"));
/// ```
#[cfg(feature = "small")]
pub mod small {
    mod tables {
        include!(concat!(env!("OUT_DIR"), "/small_locale_tables.rs"));
    }

    include!(concat!(env!("OUT_DIR"), "/small_locales.rs"));
}

/// The collator for a locale, chosen at run time without allocating.
///
/// It takes BCP 47 tags, POSIX names and ICU identifiers, and gives the order that
/// `Spec::locale` gives for the same tag. The keywords `co`, `ka`, `kb`, `kc`, `kf`, `kk`, `kn`,
/// `ks` and `kv` apply.
///
/// # Errors
///
/// No other order ever stands in for the one that was asked for. A language that sorts as the root
/// does needs no feature, but any other that is not enabled is an error. To take the root order
/// instead, write `get(tag).unwrap_or(ROOT)`.
///
/// # Examples
///
/// ```
/// let austrian = precollate::locales::get("de-AT-u-co-phonebk-kn")?;
/// assert!(austrian.compare("Bazar", "Bär").is_lt());
/// assert!(austrian.compare("Tür 9", "Tür 10").is_lt());
/// # Ok::<(), precollate::locales::LocaleError>(())
/// ```
pub fn get(tag: &str) -> Result<Collator, LocaleError> {
    let tag = Tag::parse(tag).map_err(|_| LocaleError::InvalidTag)?;
    if tag.keywords.collation_type.is_some_and(|name| name.starts_with("private-")) {
        return Err(LocaleError::InvalidTag);
    }
    let id = tag.collation();
    let (_, collator) = ENABLED
        .iter()
        .find(|(enabled, _)| *enabled == id)
        .ok_or(LocaleError::NotEnabled { feature: id.language() })?;
    with_keywords(**collator, tag.keywords)
}

/// The collator for the best language of an HTTP `Accept-Language` value that this build can serve, or
/// `None` if it can serve none. It does not allocate.
///
/// The highest weight wins, and among equal weights the first. So a list of tags with commas between
/// them will do as well. Tags are read as by [`negotiate_tags`], and an entry whose weight is zero or
/// malformed is passed over. `*` gives [`ROOT`] if no other entry is served (RFC 4647, section 3.4).
///
/// # Examples
///
/// ```
/// use precollate::locales::{self, ROOT};
///
/// let collator = locales::negotiate("de;q=0.5, sv-FI;q=0.8").unwrap_or(ROOT);
/// assert!(collator.compare("zebra", "äpple").is_lt());
/// ```
pub fn negotiate(accept_language: &str) -> Option<Collator> {
    accept_language::best(accept_language, get_by_known_start)
}

/// The collator for the first of `tags` that this build can serve, or `None` if it can serve none.
///
/// A language that sorts as the root does, such as English, needs no feature and so is always served.
/// Unlike [`get`], this reads a tag that ends in something unknown as far as it is known.
///
/// # Examples
///
/// ```
/// use precollate::locales::{self, SV};
///
/// let collator = locales::negotiate_tags(["not a tag", "sv-SE-unknown", "en"]).unwrap();
/// assert_eq!(collator.fingerprint(), SV.fingerprint());
/// ```
pub fn negotiate_tags(tags: impl IntoIterator<Item: AsRef<str>>) -> Option<Collator> {
    tags.into_iter().find_map(|tag| get_by_known_start(tag.as_ref()))
}

/// Drops subtags from the end until the tag is valid, as the look-up of RFC 4647, section 3.4 does.
fn get_by_known_start(tag: &str) -> Option<Collator> {
    // The language, the script and the region. Trying every length would be quadratic in a header.
    const SUBTAGS: usize = 3;
    let ends = (0..SUBTAGS).rev().filter_map(|count| tag.match_indices(['-', '_']).nth(count));
    let mut results = once(tag).chain(ends.map(|(end, _)| &tag[..end])).map(get);
    results.find(|result| !matches!(result, Err(LocaleError::InvalidTag)))?.ok()
}

fn with_keywords(collator: Collator, keywords: Keywords<'_>) -> Result<Collator, LocaleError> {
    fn given<T>(to: Collator, value: Option<T>, apply: fn(&Collator, T) -> Collator) -> Collator {
        value.map_or(to, |value| apply(&to, value))
    }

    let unsupported = |key| Err(LocaleError::UnsupportedKeyword { key });
    match keywords {
        Keywords { reorder: Some(_), .. } => return unsupported("kr"),
        Keywords { variable_top: Some(_), .. } => return unsupported("vt"),
        Keywords { hiragana_quaternary: Some(true), .. } => return unsupported("kh"),
        _ => {}
    }
    let collator = given(collator, keywords.strength, Collator::with_strength);
    let collator = given(collator, keywords.alternate, Collator::with_alternate);
    let collator = given(collator, keywords.max_variable, Collator::with_max_variable);
    let collator = given(collator, keywords.backwards, Collator::with_backwards);
    let collator = given(collator, keywords.case_level, Collator::with_case_level);
    let collator = given(collator, keywords.case_first, Collator::with_case_first);
    Ok(given(collator, keywords.numeric, Collator::with_numeric))
}

/// Why [`get`] has no collator for a tag.
///
/// # Examples
///
/// ```
/// use precollate::locales::{self, LocaleError};
///
/// assert_eq!(locales::get("sw3dish").err(), Some(LocaleError::InvalidTag));
/// assert!(matches!(
///     locales::get("sv-u-kr-grek"),
///     Err(LocaleError::UnsupportedKeyword { key: "kr", .. })
/// ));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LocaleError {
    /// The tag is malformed, or names a language, region, keyword or value that does not exist.
    InvalidTag,
    /// The locale has an order of its own, which this build lacks.
    #[non_exhaustive]
    NotEnabled {
        /// The Cargo feature that adds it.
        feature: &'static str,
    },
    /// A keyword asks for other tables, which only a build script can make.
    #[non_exhaustive]
    UnsupportedKeyword {
        /// Its BCP 47 key.
        key: &'static str,
    },
}

impl fmt::Display for LocaleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidTag => f.write_str("not a locale tag such as `sv` or `de-u-co-phonebk`"),
            Self::NotEnabled { feature } => {
                write!(f, "this locale needs the `{feature}` feature of precollate")
            }
            Self::UnsupportedKeyword { key } => {
                write!(f, "`-u-{key}` needs its own tables: pass the tag to `Spec::locale`")
            }
        }
    }
}

impl core::error::Error for LocaleError {}
