//! Compiles collations into static tables, from a build script.
//!
//! A *collation* is the order of strings that a language or a database expects. A [`Spec`] describes one,
//! and a [`Generator`] writes it as Rust source for `precollate-runtime` to read. This page is a tour, and
//! [the manual](https://docs.rs/precollate/latest/precollate/manual/) comes with the crate `precollate`.
//!
//! # Examples
//!
//! ## A build script
//!
//! ```toml
//! [dependencies]
//! precollate-runtime = "0.1"
//!
//! [build-dependencies]
//! precollate-codegen = "0.1"
//! ```
//!
//! ```no_run
//! // build.rs
//! use precollate_codegen::{Error, Generator, Spec};
//!
//! fn main() -> Result<(), Error> {
//!     Generator::new()
//!         .add("SWEDISH", Spec::locale("sv"))
//!         .add("PARTS", Spec::rules("[numericOrdering on] &z < å <<< Å"))
//!         .write("collations.rs")
//! }
//! ```
//!
//! In the crate itself, `include!(concat!(env!("OUT_DIR"), "/collations.rs"));` then defines `SWEDISH` and
//! `PARTS` as statics of type [`Collator`](precollate_runtime::Collator). A mistake in a spec fails the
//! build with an [`Error`] that shows its file, line and column.
//!
//! ## Where an order comes from
//!
//! | Spec | The order of |
//! |---|---|
//! | [`Spec::locale`] | A language, as ICU has it |
//! | [`Spec::rules`], [`Spec::rules_file`] | Your own rules, in ICU's syntax |
//! | [`Spec::alphabet`] | A list of letters |
//! | [`Spec::mysql`], [`Spec::mariadb`] | One of that server's collations |
//! | [`Spec::glibc`] | A locale of glibc |
//!
//! [`Spec::build`] and its kin make the same tables in memory, which is the quickest way to try a spec.
//! They are never freed, so a program that makes collations as it runs calls [`Spec::compile`] instead.
//!
//! ```
//! use precollate_codegen::Spec;
//!
//! // After z comes å, and Å differs from it only in case.
//! let collator = Spec::rules("&z < å <<< Å").build_collator()?;
//! assert!(collator.compare("zebra", "Åre").is_lt());
//!
//! let server = Spec::mysql("utf8mb4_unicode_ci").build_sql()?;
//! assert!(server.compare("Straße", "STRASSE").is_eq());
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! ## Settings
//!
//! A spec's methods choose which differences count. This one ignores case, and reads digits as numbers:
//!
//! ```
//! use precollate_codegen::{Spec, Strength};
//!
//! let files = Spec::locale("en").strength(Strength::Secondary).numeric(true).build_collator()?;
//! assert!(files.compare("File9", "file9").is_eq() && files.compare("file9", "file10").is_lt());
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! ## Small tables
//!
//! Tables cover all of Unicode unless you say which characters to [keep](Spec::keep). With
//! [`Spec::optimize_for_size`] too, an alphabet takes a few kilobytes:
//!
//! ```
//! use precollate_codegen::{Generator, Spec};
//!
//! let swedish = Spec::locale("sv").keep(r"[\u0000-\u017F]").optimize_for_size();
//! let generated = Generator::new().add("SWEDISH", swedish).generate()?;
//! assert!(generated.table_sizes().map(|(_, bytes)| bytes).sum::<usize>() < 8 * 1024);
//! # Ok::<(), precollate_codegen::Error>(())
//! ```
//!
//! # What may change
//!
//! The text of diagnostics and of generated source may change in any release, as may the modules that
//! this documentation does not show.

#[doc(inline)]
pub use precollate_compiler::{Collation, Compiled, Error, Generated, Generator, Spec};
#[doc(hidden)]
pub use precollate_compiler::{catalog, sql, tooling};
pub use precollate_runtime::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
