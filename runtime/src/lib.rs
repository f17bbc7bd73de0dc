//! Compares, sorts and searches strings by collation tables that were compiled at build time.
//!
//! A *collation* is the order of strings that a language or a database expects. This crate only reads
//! tables, and needs neither `std` nor an allocator. The tables come from `precollate-codegen`, in a build
//! script, or ready-made from `precollate`, which also has
//! [the manual](https://docs.rs/precollate/latest/precollate/manual/).
//!
//! | Type | Gives the order of |
//! |---|---|
//! | [`Collator`] | A language, or rules of your own, as ICU does |
//! | [`SqlCollation`] | MySQL or MariaDB |
//! | [`GlibcCollation`] | A locale of glibc, as `strcoll` does |
//!
//! # Examples
//!
//! A build script that adds `Spec::locale("sv")` under the name `SWEDISH` gives a static [`Collator`]:
//!
//! ```
//! # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
//! assert!(SWEDISH.compare("zebra", "äpple").is_lt());
//!
//! let mut words = ["äpple", "zebra", "Banan"];
//! SWEDISH.sort(&mut words);
//! assert_eq!(words, ["Banan", "zebra", "äpple"]);
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! It compares letters first, then accents, then case. The [`Strength`] says where it stops, and so which
//! strings are equal, in a search too:
//!
//! ```
//! # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
//! let loose = SWEDISH.with_strength(precollate_runtime::Strength::Primary);
//! assert!(loose.compare("Émile", "emile").is_eq());
//! assert_eq!(loose.find("Ring Émile", "emile"), Some(5..11));
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! A *sort key* is a string of bytes that compares as its text does:
//!
//! ```
//! # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
//! let (mut a, mut b) = ([0; 32], [0; 32]);
//! let a_len = SWEDISH.write_key("zebra", &mut a)?;
//! let b_len = SWEDISH.write_key("äpple", &mut b)?;
//! assert!(a[..a_len] < b[..b_len]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! All three types are [`Collate`], for code that takes any collation:
//!
//! ```
//! # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
//! # let LEGACY = precollate_codegen::Spec::mysql("utf8mb4_general_ci").build_sql()?;
//! let columns: [&dyn precollate_runtime::Collate; 2] = [&SWEDISH, &LEGACY];
//! assert_eq!(columns.map(|column| column.compare_bytes(b"a", b"A").is_eq()), [false, true]);
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `alloc` | The calls that fill a `Vec`, such as `key` and `append_field`; `sort_cached`; `Keyed` |
//! | `std` | All that, and paths and `OsStr` as [texts](AsText) |
//! | `whole-word` | Searching with [`MatchBoundaries::WholeWord`] |
//!
//! What this documentation does not show is for generated code, and any release may change it.

#![no_std]
#![cfg_attr(
    not(test),
    deny(clippy::panic, clippy::unwrap_used, clippy::expect_used, clippy::indexing_slicing)
)]

// Tables are longer than 16 bits can count, in bits if not in bytes.
#[cfg(target_pointer_width = "16")]
compile_error!("precollate needs a target whose `usize` has at least 32 bits");

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod glibc;
mod interface;
#[doc(hidden)]
pub mod layout;
mod locale;
mod output;
mod pack;
mod packed;
#[doc(hidden)]
pub mod source;
mod sql;
mod text;
mod unicode;

pub use glibc::{GlibcCollation, GlibcView};
pub use interface::{AsText, Collate, CollateExt, Collated};
#[cfg(feature = "alloc")]
pub use interface::{ColumnError, Fields, Keyed};
pub use locale::LocaleError;
pub use output::{BufferTooSmall, Direction, EncodeError};
pub use pack::{Loaded, Pack, PackError, PackHeadings};
pub use sql::{SqlCollation, SqlView};
pub use unicode::collator::{Collator, CollatorView, Matches, Setting, UnsupportedSetting};
pub use unicode::headings::Headings;
pub use unicode::settings::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
