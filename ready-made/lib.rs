//! Sorts, compares and searches strings in the order that a language or a database expects.
//!
//! Such an order is a *collation*. This crate has ready-made ones, which are compiled into static tables
//! when it is built. It needs neither `std` nor an allocator, and has nothing to load or start.
//!
//! This page is a tour. [The manual] has a tutorial, the concepts, and a page for each subject.
//!
//! # Examples
//!
//! ## Sorting
//!
//! [`ROOT`], the order of English, German and many other languages, is always there. Each language with
//! an order of its own is a Cargo feature, which adds a static to [`locales`]:
//!
//! ```toml
//! [dependencies]
//! precollate = { version = "0.1", features = ["std", "sv"] }
//! ```
//!
//! ```
//! use precollate::{ROOT, locales::SV};
//!
//! let mut words = ["zebra", "äpple", "Banan"];
//! ROOT.sort(&mut words);
//! assert_eq!(words, ["äpple", "Banan", "zebra"]);
//!
//! // In Swedish, ä is a letter of its own, after z.
//! SV.sort(&mut words);
//! assert_eq!(words, ["Banan", "zebra", "äpple"]);
//!
//! let mut towns = [("Åre", 3_200), ("Ystad", 20_000)];
//! SV.sort_by_key(&mut towns, |town| town.0);
//! assert_eq!(towns[0].0, "Ystad");
//! ```
//!
//! ## Choosing what counts
//!
//! Both statics are a [`Collator`]. It compares letters first, accents only if the letters are the same,
//! and case only if the accents are too. The [`Strength`] says where it stops. That and the other settings
//! are `const` methods, which copy no table.
//!
//! ```
//! use precollate::{Alternate, Collator, ROOT, Strength};
//!
//! static CASELESS: Collator = ROOT.with_strength(Strength::Secondary);
//! assert!(CASELESS.compare("rôle", "RÔLE").is_eq());
//! assert!(CASELESS.compare("role", "rôle").is_lt());
//!
//! assert!(ROOT.with_numeric(true).compare("file9", "file10").is_lt());
//! assert!(ROOT.with_alternate(Alternate::Shifted).compare("e-mail", "email").is_eq());
//! ```
//!
//! ## Searching
//!
//! A search finds what the collator calls equal, and gives its range of bytes.
//!
//! ```
//! use precollate::{ROOT, Strength};
//!
//! let loose = ROOT.with_strength(Strength::Primary);
//! assert_eq!(loose.find("Große Straße", "STRASSE"), Some(7..14));
//! ```
//!
//! ## Keys
//!
//! A *sort key* is a string of bytes that compares as its text does, for a database or whatever else
//! knows only bytes. The same collation gives the same keys in every release.
//!
//! ```
//! use precollate::locales::SV;
//!
//! assert!(SV.key("zebra") < SV.key("äpple"));
//!
//! // Without an allocator:
//! let mut buffer = [0; 32];
//! let len = SV.write_key("zebra", &mut buffer)?;
//! assert_eq!(buffer[..len], SV.key("zebra"));
//! # Ok::<(), precollate::BufferTooSmall>(())
//! ```
//!
//! ## A locale that is chosen at run time
//!
//! [`locales::get`] takes a language tag, with any settings, and looks among the enabled languages.
//!
//! ```
//! let collator = precollate::locales::get("sv-FI-u-kn")?;
//! assert!(collator.compare("å9", "å10").is_lt());
//! # Ok::<(), precollate::locales::LocaleError>(())
//! ```
//!
//! ## A database's order
//!
//! A [`SqlCollation`] is one of MySQL's or MariaDB's. This one needs the feature `sql-unicode`.
//!
//! ```
//! use precollate::sql::mysql::UTF8MB4_UNICODE_CI;
//!
//! assert!(UTF8MB4_UNICODE_CI.compare("Straße", "STRASSE ").is_eq());
//! ```
//!
//! For rules of your own, glibc's orders, or tables cut down to the characters that you use, call
//! `precollate-codegen` from a build script.
//!
//! # Features
//!
//! None is on by default.
//!
//! | Feature | Adds |
//! |---|---|
//! | `sv`, `de` and so on; `all-locales` | That language's collations in [`locales`]; every language's |
//! | `sql-general`, `sql-unicode`, `sql-0900`, `sql-uca1400`, `sql-legacy`; `all-sql` | That family of MySQL's and MariaDB's collations in `sql`; every family |
//! | `alloc` | The calls that fill a `Vec`, such as `key`; `sort_cached`; `Keyed`, for maps |
//! | `std` | All that, and sorting paths and `OsStr` |
//! | `small` | The enabled languages again in `locales::small`, with smaller and slower tables |
//! | `headings` | The [`Headings`] of an index for each enabled language |
//! | `whole-word` | Searching for [whole words](MatchBoundaries::WholeWord) |
//! | `manual` | No code, but the manual in this documentation |
//!
#![cfg_attr(feature = "manual", doc = "[The manual]: manual")]
#![cfg_attr(
    not(feature = "manual"),
    doc = "[The manual]: https://docs.rs/precollate/latest/precollate/manual/"
)]
#![no_std]

pub mod locales;
#[cfg(any(
    feature = "sql-general",
    feature = "sql-unicode",
    feature = "sql-uca1400",
    feature = "sql-0900",
    feature = "sql-legacy"
))]
pub mod sql;

/// The order of languages that have no rules of their own.
///
/// # Examples
///
/// ```
/// assert!(precollate::ROOT.compare("äpple", "Zebra").is_lt());
/// ```
#[doc(inline)]
pub use locales::ROOT;
pub use precollate_runtime::*;

// `examples/manual` runs its examples, with the statics that they include.
#[cfg(all(feature = "manual", doc, not(doctest)))]
include!(concat!(env!("OUT_DIR"), "/manual.rs"));
