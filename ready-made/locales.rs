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

use precollate_runtime::Collator;
#[doc(inline)]
pub use precollate_runtime::LocaleError;
use precollate_runtime::layout::locale::Lookup;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/locale_tables.rs"));
}

include!(concat!(env!("OUT_DIR"), "/locales.rs"));

static ENABLED: Lookup = Lookup {
    has_features: true,
    offers: include!(concat!(env!("OUT_DIR"), "/enabled_locales.rs")),
};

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
    use super::{Collator, LocaleError, Lookup};

    mod tables {
        include!(concat!(env!("OUT_DIR"), "/small_locale_tables.rs"));
    }

    include!(concat!(env!("OUT_DIR"), "/small_locales.rs"));

    static ENABLED: Lookup = Lookup {
        has_features: true,
        offers: include!(concat!(env!("OUT_DIR"), "/small_enabled_locales.rs")),
    };

    /// [`locales::get`](super::get) among the small collations.
    ///
    /// # Errors
    ///
    /// As there, and also for a keyword that asks for more than the small tables hold.
    ///
    /// # Examples
    ///
    /// ```
    /// use precollate::locales::small;
    ///
    /// assert!(small::get("sv_SE.UTF-8")?.compare("zebra", "äpple").is_lt());
    /// assert!(small::get("sv-u-ks-level1").is_ok() && small::get("sv-u-kn").is_err());
    /// # Ok::<(), precollate::locales::LocaleError>(())
    /// ```
    pub fn get(tag: &str) -> Result<Collator, LocaleError> {
        ENABLED.get(tag)
    }

    /// [`locales::negotiate`](super::negotiate) among the small collations.
    ///
    /// # Examples
    ///
    /// ```
    /// let collator = precollate::locales::small::negotiate("de;q=0.5, sv-FI;q=0.8").unwrap();
    /// assert!(collator.compare("zebra", "äpple").is_lt());
    /// ```
    pub fn negotiate(accept_language: &str) -> Option<Collator> {
        ENABLED.negotiate(accept_language)
    }

    /// [`locales::negotiate_tags`](super::negotiate_tags) among the small collations.
    ///
    /// # Examples
    ///
    /// ```
    /// let collator = precollate::locales::small::negotiate_tags(["not a tag", "sv"]).unwrap();
    /// assert!(collator.compare("zebra", "äpple").is_lt());
    /// ```
    pub fn negotiate_tags(tags: impl IntoIterator<Item: AsRef<str>>) -> Option<Collator> {
        ENABLED.negotiate_tags(tags)
    }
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
/// assert!(precollate::locales::get("sw3dish").is_err());
/// # Ok::<(), precollate::locales::LocaleError>(())
/// ```
pub fn get(tag: &str) -> Result<Collator, LocaleError> {
    ENABLED.get(tag)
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
    ENABLED.negotiate(accept_language)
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
    ENABLED.negotiate_tags(tags)
}
