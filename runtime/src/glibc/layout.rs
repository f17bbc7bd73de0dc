//! The tables of a [`GlibcCollation`](crate::GlibcCollation).
//!
//! A locale lists *elements*: characters, and contractions of several. Each has a *slot*, which is
//! its index in the [cells](Tables::cells) and in the [entries](Level::entries) of every level.
//!
//! ```text
//! "é" = U+00E9 --blocks--> slot --cells----------> flags, and the first level's entry
//!                               --levels[1].entries--> a list --levels[1].lists--> BASE, ACUTE, 0
//! ```

use super::level::Detour;
use crate::packed::{Column, PerfectHash};

/// All that a collation is.
#[derive(Clone, Copy, Debug)]
pub struct Definition<'a> {
    /// `None` for the order of code points, which is that of the bytes.
    pub tables: Option<&'a Tables<'a>>,
    /// A digest of the order and of the key format.
    pub fingerprint: u64,
}

/// The elements of a locale, and their weights.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'a> {
    /// For each [`BLOCK`](Self::BLOCK) code points, the number of their block of slots, as a `u16`.
    /// Block 0 is for those of which the locale lists none, and ASCII follows it.
    pub blocks: &'a [u8],
    /// A [`Cell`] for each slot, as a `u32`.
    pub cells: &'a [u8],
    /// What leads from a character to the elements that it begins.
    pub contractions: Contractions<'a>,
    /// The levels, strongest first.
    pub levels: &'a [Level<'a>],
    /// `None` unless texts are compared as glibc 2.17 did, and that makes a difference.
    pub old_strcoll: Option<&'a OldStrcoll<'a>>,
    /// Whether the first level is read forwards throughout, and takes no account of position.
    pub is_first_level_simple: bool,
    /// The bytes of the longest element.
    pub longest_element: u32,
    /// The most bytes that one byte of text adds to a key.
    pub key_bytes_per_byte: u32,
}

impl Tables<'_> {
    /// The code points in a block. Larger blocks waste slots, and smaller ones lengthen the index.
    pub const BLOCK: u32 = 64;
    /// The slot of a byte that begins no element.
    pub const UNLISTED_SLOT: u32 = 0;
    /// The slot of U+0000. The rest of ASCII follows it, and so needs no look at the blocks.
    pub const ASCII_SLOTS: u32 = Self::BLOCK;
}

/// What the `strcoll` of glibc 2.17 needs besides the levels. It can read one level's entry at another,
/// so all the levels after the first have the same [lists](Level::lists).
#[derive(Clone, Copy, Debug)]
pub struct OldStrcoll<'a> {
    /// For each slot, the levels at which it is backward, a bit for each.
    pub directions: Column<'a>,
    /// A [`LevelEntry`] for each slot at the level after the last, then at the one after that, and so on.
    pub overrun: Column<'a>,
    /// A pointer, so that a program with no such collation has none of the code.
    pub(super) read: Detour,
}

/// A trie, whose edges are found by a perfect hash of [`Contractions::key`]. Every beginning of a
/// contraction has a slot, whether or not it is an element.
#[derive(Clone, Copy, Debug)]
pub struct Contractions<'a> {
    /// Places an edge in the columns below.
    pub hash: PerfectHash<'a>,
    /// The slot of what has been read.
    pub from: Column<'a>,
    /// The next character.
    pub code_points: Column<'a>,
    /// The slot of the two together.
    pub to: Column<'a>,
}

impl Contractions<'_> {
    /// What an edge is hashed by.
    #[inline]
    pub fn key(from: u32, code_point: u32) -> u64 {
        u64::from(from) << 32 | u64::from(code_point)
    }
}

/// The weights of one level.
///
/// At the first level a weight is its bytes in a key, padded with zeros to three. At the others it is
/// a rank from 1 up, which takes fewer bits.
#[derive(Clone, Copy, Debug)]
pub struct Level<'a> {
    /// A [`LevelEntry`] for each slot. Those of the first level are the cells.
    pub entries: Column<'a>,
    /// The weights of the elements that have several, each list followed by a zero.
    pub lists: Column<'a>,
    /// Whether the number of ignored elements before an element counts.
    pub by_position: bool,
    /// Whether any element is read backwards or, under an [`OldStrcoll`], was at an earlier level.
    pub has_backward: bool,
}

/// What an element weighs at one level.
///
/// | Bits | Meaning |
/// |---|---|
/// | 0 | The element is read backwards |
/// | 1 | The value is an index in [`Level::lists`] |
/// | 2 to 25 | The value: that index, the only weight, or 0 if the element is ignored |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LevelEntry(pub u32);

impl LevelEntry {
    const BACKWARD: u32 = 1;
    const LIST: u32 = 2;
    const VALUE_SHIFT: u32 = 2;
    /// The greatest value.
    pub const MAX_VALUE: u32 = 0xFF_FFFF;

    /// `value` is at most [`Self::MAX_VALUE`].
    pub fn new(value: u32, is_list: bool, is_backward: bool) -> Self {
        let flag = |is_set: bool, flag: u32| if is_set { flag } else { 0 };
        Self(
            value << Self::VALUE_SHIFT
                | flag(is_list, Self::LIST)
                | flag(is_backward, Self::BACKWARD),
        )
    }

    #[inline(always)]
    pub(crate) fn is_backward(self) -> bool {
        self.0 & Self::BACKWARD != 0
    }

    #[inline(always)]
    pub(crate) fn is_list(self) -> bool {
        self.0 & Self::LIST != 0
    }

    #[inline(always)]
    pub(crate) fn is_ignored(self) -> bool {
        self.value() == 0
    }

    #[inline(always)]
    pub(crate) fn value(self) -> u32 {
        self.0 >> Self::VALUE_SHIFT & Self::MAX_VALUE
    }
}

/// The first level's [`LevelEntry`], with flags in its highest bits, so that one read serves most
/// characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(pub u32);

impl Cell {
    /// The slot is no element's. Its entries are those of [`Tables::UNLISTED_SLOT`].
    pub const UNLISTED: u32 = 1 << 31;
    /// Some contraction begins with this, and is longer.
    pub const EXTENDS: u32 = 1 << 30;
    /// Some contraction has this character after its first.
    pub const CONTINUES: u32 = 1 << 29;

    #[inline(always)]
    pub(crate) fn has_any(self, flags: u32) -> bool {
        self.0 & flags != 0
    }

    #[inline(always)]
    pub(crate) fn entry(self) -> LevelEntry {
        LevelEntry(self.0)
    }
}
