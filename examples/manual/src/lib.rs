//! Every page of the manual, as documentation whose snippets `cargo test` runs.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));

/// Source from the first two releases has this check, and stops at it:
///
/// ```compile_fail,E0080
/// const _: () = assert!(precollate_runtime::layout::VERSION == 2, "regenerate them");
/// ```
#[cfg(doctest)]
mod generated_source {}

/// The source for glibc's locales compiles and runs. No page can show that, since a test must not need
/// the system's locales.
///
/// ```
/// include!(concat!(env!("OUT_DIR"), "/glibc.rs"));
///
/// fn main() {
///     assert!(XX.compare("ch", "h").is_gt() && C.compare("ch", "h").is_lt());
///     assert_eq!(XX.key("a"), [5, 1, 2, 1, 2, 1, 2, 9, 1]);
/// }
/// ```
#[cfg(doctest)]
mod generated_glibc_source {}

/// A look-up gives a language its own collation, or one with the same order, and no other. It compiles
/// without a warning, whichever of its calls are used.
///
/// ```
/// #![forbid(warnings)]
/// use precollate_runtime::LocaleError;
///
/// include!(concat!(env!("OUT_DIR"), "/languages.rs"));
///
/// fn main() {
///     let found = |tag| Languages::get(tag).map(|it| it.fingerprint());
///     assert_eq!(found("fr-BE"), Ok(TAILORED.fingerprint()));
///     assert_eq!(found("it"), Ok(ENGLISH.fingerprint()));
///     assert_eq!(found("de@collation=phonebook"), Ok(PHONEBOOK.fingerprint()));
///     assert_eq!(found("de"), Ok(ENGLISH.fingerprint()));
///     assert_eq!(found("sv-u-kn-false"), Ok(SWEDISH.with_numeric(false).fingerprint()));
///     assert_eq!(found("fr-CA"), Err(LocaleError::NotIncluded));
///     assert_eq!(found("svv"), Err(LocaleError::InvalidTag));
/// }
/// ```
#[cfg(doctest)]
mod generated_lookup {}
