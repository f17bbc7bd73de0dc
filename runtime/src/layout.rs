//! The tables, as the generator fills them in. Not part of the public API.
//!
//! Generated source spells out the structs of [`sql`] and [`glibc`], and must keep compiling. So those
//! keep their fields for ever, and `tests/checked_in` holds them to it.

pub use crate::interface::{InPlaceSort, Sealed};
pub use crate::pack::{Header, Parts, checksum, tags};
pub use crate::packed::*;
pub use crate::text::hangul::Syllable;
pub use crate::text::thai::Thai;
pub use crate::unicode::layout::*;
pub use crate::unicode::search::clusters::RUNS as CLUSTER_RUNS;

/// Only source from before [`source`](crate::source) was fixed looks at this, and then stops the build.
#[deprecated = "an earlier precollate wrote this file: run the same `precollate generate` command again. \
                If it is in someone else's crate, ask them to"]
pub const VERSION: u32 = 3;

/// The tables of a [`SqlCollation`](crate::SqlCollation).
pub mod sql {
    pub use crate::sql::layout::*;
}

/// The tables of a [`GlibcCollation`](crate::GlibcCollation), and the bytes of its keys.
pub mod glibc {
    pub use crate::glibc::key::{BYTE_VALUES, LOWEST_BYTE, MAX_RANK, rank_bytes};
    pub use crate::glibc::layout::*;
    pub use crate::glibc::level::Step;
}

/// Locale tags, and finding collations by them.
pub mod locale {
    pub use crate::locale::*;
}
