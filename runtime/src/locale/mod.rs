//! Resolves a locale tag to one of CLDR's collations and the settings that the tag asks for.
//!
//! The generator and the look-up at run time both resolve through this module, so they cannot
//! disagree.

mod accept_language;
mod collations;
mod error;
mod fallback;
mod keywords;
mod legacy;
mod lookup;
mod name;
mod subtags;
mod table;
mod tag;

pub use collations::{CollationId, TYPES, collation_type, locales};
pub use error::{Fault, TagError};
pub use fallback::{Inventory, Shipped, telling_names};
pub use keywords::{KEYS, Keywords};
pub use lookup::{LocaleError, Lookup, Offer};
pub use name::Name;
pub use table::Table;
pub use tag::Tag;
