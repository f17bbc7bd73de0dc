//! Chooses among some collators by a tag, at run time.

use core::fmt;
use core::iter::once;

use super::{CollationId, Keywords, Tag, accept_language};
use crate::{Collator, CollatorView, Setting};

/// Which tags a collation of some set answers to.
#[derive(Clone, Copy, Debug)]
pub struct Offer<'a> {
    /// Every such tag stands for this.
    pub id: CollationId,
    /// The [name](Tag::name) of the locale that it was made for.
    pub name: &'a str,
    /// Whether it also serves other languages that have that order. One with added rules does not.
    pub is_shared: bool,
}

impl Tag<'_> {
    /// The place of the offer that suits this tag best: the first that was made for its locale, else
    /// for its language, else for the root, else for another language with the same order.
    pub fn choose<'o>(&self, offers: impl Iterator<Item = Offer<'o>>) -> Option<usize> {
        let (id, name) = (self.collation(), self.name());
        let distance = |offer: Offer<'_>| match offer.name {
            _ if offer.id != id => None,
            own if own == name.as_str() => Some(0),
            own if own.split('_').next() == Some(self.language.as_str()) => Some(1),
            "root" => Some(2),
            _ => offer.is_shared.then_some(3),
        };
        let suited = offers.enumerate().filter_map(|(at, offer)| Some((distance(offer)?, at)));
        suited.min().map(|(_, at)| at)
    }
}

impl Keywords<'_> {
    /// `collator` with the settings that these ask for.
    pub fn apply<'c>(&self, collator: CollatorView<'c>) -> Result<CollatorView<'c>, LocaleError> {
        let unsupported = |key| LocaleError::UnsupportedKeyword { key };
        match self {
            Self { reorder: Some(_), .. } => return Err(unsupported("kr")),
            Self { variable_top: Some(_), .. } => return Err(unsupported("vt")),
            Self { hiragana_quaternary: Some(true), .. } => return Err(unsupported("kh")),
            _ => {}
        }
        // The strength comes first, since below the third the order of cases needs no data.
        let settings = [
            ("ks", self.strength.map(Setting::Strength)),
            ("ka", self.alternate.map(Setting::Alternate)),
            ("kv", self.max_variable.map(Setting::MaxVariable)),
            ("kb", self.backwards.map(Setting::Backwards)),
            ("kc", self.case_level.map(Setting::CaseLevel)),
            ("kf", self.case_first.map(Setting::CaseFirst)),
            ("kn", self.numeric.map(Setting::Numeric)),
        ];
        settings.into_iter().try_fold(collator, |collator, (key, setting)| {
            setting.map_or(Ok(collator), |it| collator.try_with(it).map_err(|_| unsupported(key)))
        })
    }
}

/// Static collators that can be found by tag. `precollate::locales` documents the calls.
#[derive(Clone, Copy, Debug)]
pub struct Lookup {
    /// The collators.
    pub offers: &'static [(Offer<'static>, &'static Collator)],
    /// Whether a Cargo feature adds a collation that is missing.
    pub has_features: bool,
}

#[allow(missing_docs, reason = "each call is that of the same name in `precollate::locales`")]
impl Lookup {
    /// The place in [`Self::offers`] of the collator for a tag, and the tag's keywords.
    pub fn find<'t>(&self, tag: &'t str) -> Result<(usize, Keywords<'t>), LocaleError> {
        let tag = Tag::parse(tag).map_err(|_| LocaleError::InvalidTag)?;
        if tag.keywords.collation_type.is_some_and(|name| name.starts_with("private-")) {
            return Err(LocaleError::InvalidTag);
        }
        match tag.choose(self.offers.iter().map(|(offer, _)| *offer)) {
            Some(place) => Ok((place, tag.keywords)),
            None if self.has_features => {
                Err(LocaleError::NotEnabled { feature: tag.collation().language() })
            }
            None => Err(LocaleError::NotIncluded),
        }
    }

    pub fn get(&self, tag: &str) -> Result<Collator, LocaleError> {
        let (place, keywords) = self.find(tag)?;
        keywords.apply(*self.offers.get(place).ok_or(LocaleError::NotIncluded)?.1)
    }

    pub fn negotiate(&self, accept_language: &str) -> Option<Collator> {
        accept_language::best(accept_language, |tag| self.get_by_known_start(tag))
    }

    pub fn negotiate_tags(&self, tags: impl IntoIterator<Item: AsRef<str>>) -> Option<Collator> {
        tags.into_iter().find_map(|tag| self.get_by_known_start(tag.as_ref()))
    }

    /// Drops subtags from the end until the tag is valid, as the look-up of RFC 4647, section 3.4 does.
    fn get_by_known_start(&self, tag: &str) -> Option<Collator> {
        // The language, the script and the region. Trying every length would be quadratic in a header.
        const SUBTAGS: usize = 3;
        let ends = (0..SUBTAGS).rev().filter_map(|count| tag.match_indices(['-', '_']).nth(count));
        let starts = once(tag).chain(ends.filter_map(|(end, _)| tag.get(..end)));
        let mut results = starts.map(|start| self.get(start));
        results.find(|result| !matches!(result, Err(LocaleError::InvalidTag)))?.ok()
    }
}

/// Why a look-up has no collator for a tag.
///
/// # Examples
///
/// ```
/// use precollate_runtime::LocaleError;
///
/// assert!(LocaleError::InvalidTag.to_string().starts_with("not a locale tag"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LocaleError {
    /// The tag is malformed, or names a language, region, keyword or value that does not exist.
    InvalidTag,
    /// The locale has an order of its own, which this build of `precollate` lacks.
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
    /// None of the collations that were generated for the look-up has the locale's order.
    NotIncluded,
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
            Self::NotIncluded => f.write_str("no collation was generated for this locale"),
        }
    }
}

impl core::error::Error for LocaleError {}
