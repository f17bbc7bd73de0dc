//! The tables, as generated code fills them in. Not part of the public API.

pub use crate::interface::{InPlaceSort, Sealed};
pub use crate::packed::*;
pub use crate::text::hangul::Syllable;
pub use crate::unicode::layout::*;
pub use crate::unicode::setup::Setup;

/// Changes whenever generated code has to be generated again.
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
