//! The flat tables, which make the default layout fast.
//!
//! They are a cache in front of the [`Store`](super::Store): they repeat what it says about the
//! scripts in living use, already decomposed and decoded. Any other character is *unlisted*.
//!
//! Characters come in blocks of 64, which is what the last byte of UTF-8 counts. Each has a [`Lead`],
//! and most that are more than a plain small letter have a [`Style`] and a [`Joining`] too. Those
//! below U+0180 also have a [`LatinRank`].

mod alphabet;
mod bytes;
mod latin;
mod lead;
mod style;

use core::hint::select_unpredictable as select;

pub use self::alphabet::{Accents, Alphabet, MinorWeight, Part, Spelling, Stretch};
pub use self::bytes::FirstByte;
pub use self::latin::LatinRank;
pub use self::lead::{Flags, Lead};
pub use self::style::{Form, Joining, Owner, Style};
use super::{Implicit, Label, Primary, State};
use crate::packed::PerfectHash;
use crate::text::Near;
use crate::text::hangul::Syllable;

/// The elements of a character or of a contraction, of eight bytes each.
pub(crate) type List<'a> = &'a [[u8; 8]];

/// A block of characters of one or two bytes in UTF-8: 64 leads, 64 styles, and 64 joinings.
pub type NearBlock = [u8; 9 * Flat::BLOCK];

/// What a base table or a tailoring has beside its [`NearBlock`]s.
#[derive(Clone, Copy, Debug)]
pub struct Pool<'a> {
    /// The leads of blocks of longer characters.
    pub leads: &'a [u8],
    /// The styles of the first of those blocks. The others hold only plain small letters.
    pub styles: &'a [u8],
    /// The joinings of the blocks that have styles.
    pub joinings: &'a [u8],
    /// The elements of lists.
    pub elements: &'a [u8],
    /// Finds the slot of an edge of a contraction or context from its key.
    pub hash: PerfectHash<'a>,
    /// For each slot: the edge's key in eight bytes, its style in four, and its target in four.
    pub edges: &'a [u8],
}

impl Pool<'_> {
    /// Follows an edge, and gives the state that it leads to and the list of the string so far.
    #[inline]
    pub(crate) fn follow(&self, state: State, label: Label) -> Option<(State, Style)> {
        let key = label.key(state);
        let edge = u128::from_le_bytes(*self.edges.as_chunks().0.get(self.hash.slot(key)?)?);
        (edge as u64 == key).then_some((State((edge >> 96) as u32), Style((edge >> 64) as u32)))
    }

    /// An edge as [`Self::edges`] holds it.
    pub const fn edge_bytes(key: u64, style: Style, target: State) -> [u8; 16] {
        (key as u128 | (style.0 as u128) << 64 | (target.0 as u128) << 96).to_le_bytes()
    }
}

/// The flat tables of one collation.
#[derive(Clone, Copy, Debug)]
pub struct Flat<'a> {
    /// The blocks up to U+07FF. Each is a static of its own, which all collations share that have it.
    pub near: [&'a NearBlock; Flat::NEAR / Flat::BLOCK],
    /// For each [place](Self::place) of another block: twice its number in its pool, plus its [`Owner`].
    pub index: &'a [u8; 2 * Flat::PLACES],
    /// The pool of each [`Owner`].
    pub pools: [Pool<'a>; 2],
    /// The [`LatinRank`] of each code point that has one.
    pub latin_ranks: &'a [u8; 4 * LatinRank::COUNT],
    /// For each byte, the whole of its primary in a key that is still in its first script. It is 0
    /// unless the byte is a character that has such a primary, and that joins no other ASCII.
    pub ascii_slots: &'a [u8; 256],
    /// The [`FirstByte`] of each byte.
    pub first_bytes: &'a [u8; 256],
    /// The primaries of the jamo, from U+1100 on, if syllables have [`Form::Syllable`].
    pub jamo: &'a [u8; 4 * Flat::JAMO],
    /// Where the series of the ideographs' primaries starts, for blocks that are [`Self::COMPUTED`].
    pub han: Primary,
    /// Whether the jamo of syllables have rising primaries, so that syllables sort by code point, and
    /// no syllable is a head.
    pub syllables_in_order: bool,
    /// Whether `keep` has left all syllables.
    pub has_all_syllables: bool,
    /// Only flat tables point to this, so that an image without any drops the code that reads them.
    #[cfg(target_os = "none")]
    pub(crate) pass: fn() -> super::FlatPass,
}

impl<'a> Flat<'a> {
    /// The number of code points in a block.
    pub const BLOCK: usize = 64;
    /// The number of code points in [`Self::near`].
    pub const NEAR: usize = 0x800;
    /// The number of entries in [`Self::index`].
    pub const PLACES: usize = Self::FIRST_PLANE + (0x2_0000 - Self::EMOJI) / Self::BLOCK;
    /// The entry of [`Self::index`] for a block that is left to the store.
    pub const UNLISTED: u16 = u16::MAX;
    /// The entry of [`Self::index`] for a block of ideographs that have their [`Self::computed_lead`].
    /// Where Han is in the order of its code points, that saves 82 KiB.
    pub const COMPUTED: u16 = u16::MAX - 1;
    /// The number of primaries in [`Self::jamo`]. The last is none, for a missing final consonant.
    pub const JAMO: usize = 0xC4;

    const FIRST_PLANE: usize = 0x1_0000 / Self::BLOCK;
    /// Beyond the first plane, the index starts again here, for Adlam and emoji.
    const EMOJI: usize = 0x1_E000;

    /// Where the index has the block of a code point. It may be beyond its end.
    #[inline(always)]
    pub const fn place(code_point: u32) -> usize {
        match code_point as usize {
            first_plane @ ..0x1_0000 => first_plane / Self::BLOCK,
            0x1_0000..Self::EMOJI => Self::PLACES,
            emoji => Self::FIRST_PLANE + (emoji - Self::EMOJI) / Self::BLOCK,
        }
    }

    /// The lead of any code point.
    #[inline(always)]
    pub fn lead(&self, code_point: u32) -> Lead {
        match self.near.get(code_point as usize / Self::BLOCK) {
            Some(block) => Lead(word(*block, code_point as usize % Self::BLOCK).unwrap_or(0)),
            None => self.far_lead(Self::place(code_point), code_point as usize),
        }
    }

    /// The lead and style of a character below U+0800.
    #[inline(always)]
    pub(crate) fn near_entry(&self, near: Near) -> Option<(Lead, Style)> {
        let block = *self.near.get(near.block)?;
        Some((Lead(word(block, near.offset)?), Style(word(block, Self::BLOCK + near.offset)?)))
    }

    /// The lead and style of another character of the first plane, unless its lead is not stored.
    #[inline(always)]
    pub(crate) fn far_entry(&self, code_point: u32) -> Option<(Lead, Style)> {
        let (pool, at) = self.locate(code_point as usize / Self::BLOCK, code_point as usize);
        Some((Lead(word(pool.leads, at)?), word(pool.styles, at).map_or(Style::COMMON, Style)))
    }

    /// The lead of a character in the block at `place`, which must not be a near one.
    #[inline(always)]
    pub(crate) fn far_lead(&self, place: usize, offset: usize) -> Lead {
        let (pool, at) = self.locate(place, offset);
        word(pool.leads, at).map_or_else(|| self.missing_lead(place, offset), Lead)
    }

    #[cold]
    fn missing_lead(&self, place: usize, offset: usize) -> Lead {
        let code_point = (place * Self::BLOCK + offset % Self::BLOCK) as u32;
        match self.entry(place) {
            Self::COMPUTED => Self::computed_lead(self.han, code_point),
            _ => Lead::UNLISTED,
        }
    }

    /// The lead of a common ideograph, if those are plain letters in the order of their code points.
    pub fn computed_lead(han: Primary, code_point: u32) -> Lead {
        Lead::new(han.series(code_point.wrapping_sub(0x4E00), Implicit::HAN_BITS), Flags::NONE)
    }

    /// The style of a code point. That of an unlisted one means nothing.
    #[inline(always)]
    pub fn style(&self, code_point: u32) -> Style {
        let offset = code_point as usize % Self::BLOCK;
        if let Some(block) = self.near.get(code_point as usize / Self::BLOCK) {
            return Style(word(*block, Self::BLOCK + offset).unwrap_or(0));
        }
        let (pool, at) = self.locate(Self::place(code_point), offset);
        word(pool.styles, at).map_or(Style::COMMON, Style)
    }

    /// The joining of a character that is listed.
    #[inline]
    pub(crate) fn joining(&self, code_point: u32) -> Joining {
        let offset = code_point as usize % Self::BLOCK;
        let joining = match self.near.get(code_point as usize / Self::BLOCK) {
            Some(block) => block.get(8 * Self::BLOCK + offset),
            None => {
                let (pool, at) = self.locate(Self::place(code_point), offset);
                pool.joinings.get(at)
            }
        };
        Joining(joining.copied().unwrap_or_default())
    }

    #[inline(always)]
    fn entry(&self, place: usize) -> u16 {
        let entry = self.index.as_chunks().0.get(place);
        entry.map_or(Self::UNLISTED, |entry| u16::from_le_bytes(*entry))
    }

    #[inline(always)]
    fn locate(&self, place: usize, offset: usize) -> (&Pool<'a>, usize) {
        let entry = usize::from(self.entry(place));
        let owner = if entry & 1 == 0 { Owner::Base } else { Owner::Tailoring };
        (self.pool(owner), entry / 2 * Self::BLOCK + offset % Self::BLOCK)
    }

    #[inline(always)]
    pub(crate) fn pool(&self, owner: Owner) -> &Pool<'a> {
        let [base, own] = &self.pools;
        select(owner == Owner::Base, base, own)
    }

    /// The elements of a style that is a list.
    #[inline(always)]
    pub(crate) fn list(&self, style: Style) -> List<'a> {
        let elements = self.pool(style.owner()).elements.as_chunks().0;
        elements.get(style.index()..style.index() + style.count()).unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn latin_rank(&self, code_point: usize) -> Option<LatinRank> {
        word(self.latin_ranks, code_point).map(LatinRank)
    }

    #[inline(always)]
    pub(crate) fn ascii_slot(&self, byte: u8) -> u8 {
        self.ascii_slots.get(usize::from(byte)).copied().unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn first_byte(&self, byte: u8) -> FirstByte {
        FirstByte(self.first_bytes.get(usize::from(byte)).copied().unwrap_or_default())
    }

    /// The primaries of a syllable's jamo. The last is [`Primary::NONE`] if it has only two.
    #[inline(always)]
    pub(crate) fn jamo_of(&self, syllable: Syllable) -> [Primary; 3] {
        let primary = |jamo: u32| {
            // A missing consonant is 0, which wraps around and so gets the last entry.
            let index = (jamo.wrapping_sub(Syllable::FIRST_JAMO) as usize).min(Self::JAMO - 1);
            Primary(word(self.jamo, index).unwrap_or(0))
        };
        let [leading, vowel, trailing] = syllable.jamo();
        [primary(leading), primary(vowel), primary(trailing)]
    }
}

/// The word with this index in a table of words of four bytes.
#[inline(always)]
fn word(table: &[u8], index: usize) -> Option<u32> {
    table.as_chunks().0.get(index).map(|word| u32::from_le_bytes(*word))
}
