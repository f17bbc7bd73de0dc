//! Compiles a [`Collator`](precollate_runtime::Collator), in these steps: [`base`], [`tailor`],
//! [`trim`], [`pack`] and [`emit`]. Each may use [`model`] and the steps before it.

pub(crate) mod base;
pub(crate) mod emit;
mod fingerprint;
pub(crate) mod headings;
pub(crate) mod model;
pub(crate) mod pack;
pub(crate) mod tailor;
pub(crate) mod trim;
