//! [`Collator`](crate::Collator): the Unicode Collation Algorithm, as ICU applies it.
//!
//! From the bottom up: [`layout`] defines the tables, [`nfd`] decomposes a text by them, and [`setup`]
//! joins them with settings. By that, [`store`] and [`flat`] read [`elements`], [`level`] turns elements
//! into weights, and [`compare`], [`key`] and [`search`] use those. [`vector`] is a short cut to
//! comparisons and keys, and [`collator`] is the public type.

mod cells;
pub(crate) mod collator;
pub(crate) mod compare;
mod elements;
mod fingerprint;
mod flat;
pub(crate) mod headings;
mod key;
pub(crate) mod layout;
mod level;
#[cfg(feature = "alloc")]
mod like;
mod nfd;
mod numeric;
pub(crate) mod search;
pub(crate) mod settings;
pub(crate) mod setup;
mod store;
mod vector;
