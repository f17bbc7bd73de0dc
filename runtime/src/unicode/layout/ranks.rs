//! The ranks, which make the small layout fast for the alphabets that a collation is for.
//!
//! They are the narrow form of the [flat tables](super::Flat): two bytes for each character, which
//! answer only which of two letters comes first.

use super::Flags;

/// The place of a character's first primary among those of all ranked characters.
///
/// From the top it has ten bits of place, after reordering; a bit for whether it is *vague*; three bits
/// of group, in which 7 stands for every script; and [`Flags::TAIL`] and [`Flags::HEAD`]. Those are
/// stored in two bytes, but held in a whole word, which spares a device from cutting it down again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank(u32);

impl Rank {
    /// The greatest place.
    pub const MAX_PLACE: usize = 1023;
    /// That of a character of which nothing is known.
    pub const UNKNOWN: Self = Self::new(0, 0, Flags::ALL).vague();

    const VAGUE: u32 = 1 << 5;

    /// Packs a rank. A character without a primary is in group 0.
    pub const fn new(place: u16, group: u8, flags: Flags) -> Self {
        let group = if group < 7 { group } else { 7 };
        let flags = flags.0 & (Flags::HEAD.0 | Flags::TAIL.0);
        Self((place as u32) << 6 | (group as u32) << 2 | flags as u32)
    }

    /// The rank as the tables hold it.
    pub const fn to_bytes(self) -> [u8; 2] {
        (self.0 as u16).to_le_bytes()
    }

    /// This rank for a character that need not equal others of the same place: one with several
    /// primaries, or one of a whole script that has a single place. In group 0 it means that only the
    /// store knows the character's weights.
    #[must_use]
    pub const fn vague(self) -> Self {
        Self(self.0 | Self::VAGUE)
    }

    #[inline(always)]
    pub(crate) const fn is_vague(self) -> bool {
        self.0 & Self::VAGUE != 0
    }

    #[inline(always)]
    pub(crate) const fn place(self) -> u32 {
        self.0 >> 6
    }

    #[inline(always)]
    pub(crate) const fn group(self) -> u8 {
        (self.0 >> 2 & 7) as u8
    }

    /// Whether it has [`Flags::HEAD`] or [`Flags::TAIL`].
    #[inline(always)]
    pub(crate) const fn has(self, flag: Flags) -> bool {
        self.0 & flag.0 as u32 != 0
    }
}

/// Some neighbouring code points that have ranks.
#[derive(Clone, Copy, Debug)]
pub struct RankRange {
    /// The first code point.
    pub first: u32,
    /// The number of code points.
    pub len: u16,
    /// The place of the first one's rank in [`Ranks::far`], perhaps with [`Self::ALL_ALIKE`].
    pub place: u16,
}

impl RankRange {
    /// The bit of a place that says the one rank there is that of the whole range.
    pub const ALL_ALIKE: u16 = 1 << 15;

    /// The range as the tables hold it.
    pub const fn to_bytes(self) -> [u8; 8] {
        (self.first as u64 | (self.len as u64) << 32 | (self.place as u64) << 48).to_le_bytes()
    }

    #[inline(always)]
    const fn from_bytes(bytes: [u8; 8]) -> Self {
        let all = u64::from_le_bytes(bytes);
        Self { first: all as u32, len: (all >> 32) as u16, place: (all >> 48) as u16 }
    }
}

/// The ranks of one collation.
#[derive(Clone, Copy, Debug)]
pub struct Ranks<'a> {
    /// Those of ASCII.
    pub ascii: &'a [u8; 256],
    /// The first code point of [`Self::near`].
    pub first_near: u32,
    /// Those of the likeliest stretch between U+0080 and U+07FF.
    pub near: &'a [u8],
    /// A [`RankRange`] for each other stretch, the likeliest first.
    pub ranges: &'a [u8],
    /// The ranks of those.
    pub far: &'a [u8],
    /// What else is known, if the collation keeps many characters without a rank of their own.
    pub unranked: Option<Unranked>,
}

/// What lets a comparison take a short cut through the store for characters without a rank of their own.
#[derive(Clone, Copy, Debug)]
pub struct Unranked {
    /// Bit `n` is set if a code point that leaves `n` when divided by 32 is in the middle of a
    /// contraction. The store knows only which characters begin one.
    pub middles: u32,
    /// Whether Hangul syllables sort by code point, as [`Flat`](super::Flat) has it.
    pub syllables_in_order: bool,
    /// Whether `keep` has left all syllables.
    pub has_all_syllables: bool,
    /// Those of the collation's own alphabet, if it has any.
    pub prevowels: Option<Prevowels>,
}

/// Vowels that are written before a consonant and weighed after it, as in Thai and Lao.
///
/// Each of the vowels followed by each of the consonants is a contraction, which nothing extends. It has
/// two common elements: that of the consonant's rank, and then that of the vowel's. Both are letters.
#[derive(Clone, Copy, Debug)]
pub struct Prevowels {
    /// The vowels.
    pub vowels: CodePoints,
    /// The consonants.
    pub consonants: CodePoints,
}

/// Neighbouring code points.
#[derive(Clone, Copy, Debug)]
pub struct CodePoints {
    /// The first.
    pub first: u32,
    /// How many there are.
    pub len: u32,
}

impl CodePoints {
    #[inline(always)]
    pub(crate) const fn contains(self, code_point: u32) -> bool {
        code_point.wrapping_sub(self.first) < self.len
    }
}

impl Ranks<'_> {
    /// The cache of a collation that has none: it leaves every character to the stores.
    pub(crate) const NONE: Self = {
        const ASCII: [[u8; 2]; 128] = [Rank::UNKNOWN.to_bytes(); 128];
        let Some(ascii) = ASCII.as_flattened().first_chunk() else { unreachable!() };
        Self { ascii, first_near: 0, near: &[], ranges: &[], far: &[], unranked: None }
    };

    /// The rank of any character.
    #[inline(never)]
    pub(crate) fn of(&self, code_point: u32) -> Rank {
        let ascii = rank(self.ascii, code_point as usize);
        let found = ascii.or_else(|| self.of_near(code_point)).or_else(|| self.of_far(code_point));
        found.unwrap_or(Rank::UNKNOWN)
    }

    #[inline(always)]
    pub(crate) fn of_ascii(&self, byte: u8) -> Rank {
        rank(self.ascii, byte.into()).unwrap_or(Rank::UNKNOWN)
    }

    #[inline(always)]
    pub(crate) fn of_near(&self, code_point: u32) -> Option<Rank> {
        rank(self.near, code_point.wrapping_sub(self.first_near) as usize)
    }

    /// The rank of a character beyond ASCII and the near range.
    #[inline(always)]
    pub(crate) fn of_far(&self, code_point: u32) -> Option<Rank> {
        for &range in self.ranges.as_chunks().0 {
            let RankRange { first, len, place } = RankRange::from_bytes(range);
            let offset = code_point.wrapping_sub(first);
            if offset < len.into() {
                let all_alike = place.checked_sub(RankRange::ALL_ALIKE).map(u32::from);
                return rank(self.far, all_alike.unwrap_or(u32::from(place) + offset) as usize);
            }
        }
        None
    }
}

#[inline(always)]
fn rank(ranks: &[u8], index: usize) -> Option<Rank> {
    ranks.as_chunks().0.get(index).map(|rank| Rank(u16::from_le_bytes(*rank).into()))
}
