//! The collations of MySQL and MariaDB, for the families that are enabled as Cargo features.
//!
//! | Feature | Collations |
//! |---|---|
//! | `sql-general` | `general_ci`, its kin and `bin` of the Unicode character sets |
//! | `sql-unicode` | `unicode_ci`, `unicode_520_ci` and the languages built on them |
//! | `sql-0900` | MySQL's `utf8mb4_0900_ai_ci` and its kin |
//! | `sql-uca1400` | MariaDB's `uca1400` collations, and its `0900` aliases for them |
//! | `sql-legacy` | every character set that is not Unicode, and `binary` |
//! | `all-sql` | all of these |
//!
//! Each server has a module, since one name can be two orders. The linker drops the statics that a
//! program does not name, unless it looks collations up by name or id.
//!
//! # Examples
//!
//! ```
//! use precollate::sql::{mariadb, mysql};
//!
//! assert!(mysql::UTF8MB4_UNICODE_CI.compare("Straße", "STRASSE").is_eq());
//! assert!(mariadb::by_id(45)?.compare("Straße", "STRASE").is_eq());
//! # Ok::<(), precollate::sql::LookupError>(())
//! ```

use core::fmt;

use precollate_runtime::SqlCollation;

mod tables {
    include!(concat!(env!("OUT_DIR"), "/sql_tables.rs"));
}

/// A collation in a server's list.
struct ListedCollation {
    id: u32,
    name: &'static str,
    /// The collation, or else the feature that adds it.
    found: Result<&'static SqlCollation, &'static str>,
}

/// The place of each name in a server's list.
type NameMap = phf::Map<&'static str, u16>;

/// No name of a collation is longer.
const LONGEST_NAME: usize = 64;

macro_rules! server {
    ($module:ident, $title:literal) => {
        #[doc = concat!("The collations of ", $title, ", each a static under its name in capitals.")]
        ///
        /// # Examples
        ///
        /// ```
        #[doc = concat!("use precollate::sql::", stringify!($module), "::LATIN1_SWEDISH_CI;")]
        ///
        /// assert!(LATIN1_SWEDISH_CI.compare(b"\xE4", b"Z").is_gt()); // ä
        /// ```
        pub mod $module {
            use super::{ListedCollation, LookupError, NameMap, SqlCollation};

            include!(concat!(env!("OUT_DIR"), "/", stringify!($module), ".rs"));
            static PLACES: NameMap =
                include!(concat!(env!("OUT_DIR"), "/", stringify!($module), "_names.rs"));

            /// The collation with this name, or with this id in decimal. As in the server, case does
            /// not count, and `utf8` is `utf8mb3`.
            ///
            /// # Errors
            ///
            /// No other collation ever stands in for one that is unknown or not enabled.
            ///
            /// # Examples
            ///
            /// ```
            #[doc = concat!("# use precollate::sql::", stringify!($module), "::by_name;")]
            /// assert_eq!(by_name("UTF8_bin")?.name(), "utf8mb3_bin");
            /// assert_eq!(by_name("45")?.name(), "utf8mb4_general_ci");
            /// # Ok::<(), precollate::sql::LookupError>(())
            /// ```
            pub fn by_name(name: &str) -> Result<&'static SqlCollation, LookupError> {
                super::by_name(ALL, &PLACES, name)
            }

            /// The collation with this id, as the client protocol and the binary log give it.
            ///
            /// # Errors
            ///
            /// No other collation ever stands in for one that is unknown or not enabled.
            ///
            /// # Examples
            ///
            /// ```
            #[doc = concat!("# use precollate::sql::", stringify!($module), "::by_id;")]
            /// assert_eq!(by_id(8)?.name(), "latin1_swedish_ci");
            /// # Ok::<(), precollate::sql::LookupError>(())
            /// ```
            pub fn by_id(id: u32) -> Result<&'static SqlCollation, LookupError> {
                super::by_id(ALL, id)
            }
        }
    };
}

server!(mysql, "MySQL 8.4");
server!(mariadb, "MariaDB");

/// `all` is by rising id.
fn by_id(all: &[ListedCollation], id: u32) -> Result<&'static SqlCollation, LookupError> {
    let listed = all.binary_search_by_key(&id, |listed| listed.id).ok().and_then(|at| all.get(at));
    listed.map_or(Err(LookupError::Unknown { nearest: None }), enabled)
}

fn by_name(
    all: &[ListedCollation],
    places: &NameMap,
    name: &str,
) -> Result<&'static SqlCollation, LookupError> {
    if let Ok(id) = name.parse() {
        return by_id(all, id);
    }
    let mut buffer = [0; LONGEST_NAME];
    let name = canonical(name, &mut buffer).ok_or(LookupError::Unknown { nearest: None })?;
    match places.get(name).and_then(|&place| all.get(usize::from(place))) {
        Some(listed) => enabled(listed),
        None => {
            let names = all.iter().map(|listed| listed.name);
            Err(LookupError::Unknown { nearest: precollate_spelling::nearest(name.chars(), names) })
        }
    }
}

/// The name as a server's list would spell it, if it fits.
fn canonical<'a>(name: &str, buffer: &'a mut [u8]) -> Option<&'a str> {
    let (charset, rest) = match name.split_at_checked("utf8_".len()) {
        Some((start, rest)) if start.eq_ignore_ascii_case("utf8_") => ("utf8mb3_", rest),
        _ => ("", name),
    };
    let canonical = buffer.get_mut(..charset.len() + rest.len())?;
    for (to, from) in canonical.iter_mut().zip(charset.bytes().chain(rest.bytes())) {
        *to = from.to_ascii_lowercase();
    }
    core::str::from_utf8(canonical).ok()
}

fn enabled(listed: &ListedCollation) -> Result<&'static SqlCollation, LookupError> {
    listed.found.map_err(|feature| LookupError::NotEnabled { feature })
}

/// Why a name or an id gives no collation.
///
/// # Examples
///
/// ```
/// let error = precollate::sql::mysql::by_name("utf8mb4_genral_ci").unwrap_err();
/// assert!(error.to_string().ends_with("did you mean `utf8mb4_general_ci`?"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LookupError {
    /// The server has no such collation.
    #[non_exhaustive]
    Unknown {
        /// A name that is near enough to be what was meant.
        nearest: Option<&'static str>,
    },
    /// This build lacks the collation.
    #[non_exhaustive]
    NotEnabled {
        /// The Cargo feature that adds it.
        feature: &'static str,
    },
}

impl fmt::Display for LookupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown { nearest: None } => f.write_str("unknown collation"),
            Self::Unknown { nearest: Some(name) } => {
                write!(f, "unknown collation: did you mean `{name}`?")
            }
            Self::NotEnabled { feature } => {
                write!(f, "this collation needs the `{feature}` feature of precollate")
            }
        }
    }
}

impl core::error::Error for LookupError {}
