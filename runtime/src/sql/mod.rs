//! MySQL's and MariaDB's collations.
//!
//! `text` turns bytes into characters, `layout` defines the tables, and `weigh` turns text into lists
//! of weights. Each other module is one operation on those, which `collation` makes public.
//!
//! Each function that leads to `weigh` is generic or `#[inline]`, so that only the crates that call it
//! compile it. That is most of the time that this crate would take to build.

mod bounds;
mod case;
mod collation;
mod compare;
mod key;
pub(crate) mod layout;
mod like;
mod text;
mod weigh;
mod weight_string;

pub use self::collation::{SqlCollation, SqlView};
