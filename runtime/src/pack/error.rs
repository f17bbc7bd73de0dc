//! Why a pack, or a collation in it, cannot be used.

use core::fmt;

/// What is wrong with a [`Pack`](crate::Pack), or with what was asked of it. Match on the variants:
/// their numbers mean nothing, and are not the status codes of C.
///
/// # Examples
///
/// ```
/// use precollate_runtime::{Pack, PackError};
///
/// assert_eq!(Pack::new(b"some other file").err(), Some(PackError::NotAPack));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
// A whole word, so that a device moves a `Result` with it by words, and needs no `memcpy` for bytes.
#[repr(u32)]
pub enum PackError {
    /// The bytes do not begin as a pack does.
    NotAPack,
    /// They end before the pack does.
    CutShort,
    /// The checksum is wrong, or the contents contradict themselves.
    Damaged,
    /// The pack has a later format than this runtime reads.
    Newer,
    /// It leaves out what its base has, and was given none.
    NeedsBase,
    /// It was made for another base than the one given, or for none.
    WrongBase,
    /// No collation in it has that name, or is the one that the tag leads to.
    NotFound,
    /// The tag asks for a setting that the collation was not packed with.
    Setting,
    /// The collation matches whole words, and the runtime lacks the `whole-word` feature.
    WholeWord,
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotAPack => "this is not a pack: make one with `precollate generate --pack`",
            Self::CutShort => "the pack is cut short: copy it again",
            Self::Damaged => "the pack is damaged: copy it again",
            Self::Newer => "the pack is newer than this reader: update precollate",
            Self::NeedsBase => "the pack needs the base that it was made for",
            Self::WrongBase => "the pack was not made for this base: make it again with `--base`",
            Self::NotFound => "the pack has no such collation: add it, or ask for one of its names",
            Self::Setting => "the pack lacks a setting of this tag: pack the collation with it",
            Self::WholeWord => "matching whole words needs the runtime's `whole-word` feature",
        })
    }
}

impl core::error::Error for PackError {}
