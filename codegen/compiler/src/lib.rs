//! The pipeline behind [`precollate-codegen`](https://docs.rs/precollate-codegen), which is the crate to use.
//!
//! This is a crate of its own only for the sake of build time. The ready-made locales of `precollate` take it
//! without the feature `all`, which no user of `precollate-codegen` can turn off.

#![cfg_attr(not(feature = "all"), allow(dead_code, unused_imports))]

mod cargo;
#[doc(hidden)]
pub mod catalog;
mod characters;
mod collation;
mod compiled;
mod emit;
mod error;
#[cfg(feature = "all")]
mod export;
mod generator;
#[cfg(feature = "all")]
mod glibc;
mod inputs;
mod output_files;
#[cfg(feature = "all")]
mod pack_file;
mod packed;
#[cfg(feature = "all")]
mod read_pack;
mod snapshot;
mod spec;
#[cfg(feature = "all")]
#[doc(hidden)]
pub mod sql;
#[cfg(feature = "all")]
#[doc(hidden)]
pub mod tooling;
mod unicode;

pub use collation::Collation;
pub use compiled::Compiled;
pub use error::Error;
pub use generator::{Generated, Generator};
pub use precollate_runtime::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
pub use spec::Spec;
