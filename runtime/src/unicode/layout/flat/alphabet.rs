//! The tables of the vector path, which know up to 255 characters: ASCII and a language's letters.
//!
//! They are plain bytes, and any bytes are safe to read. The generator's `pack::flat::alphabet` admits
//! a character only if no neighbour in the alphabet changes its weights, but in ways that are listed
//! here: as a [pair of ASCII](Alphabet::HEADS), a [swap](Alphabet::SWAPS), or a [mark](Accents).

/// Where the `N` bytes of one table are in an [`Alphabet`].
#[derive(Clone, Copy, Debug)]
pub struct Part<const N: usize>(usize);

impl<const N: usize> Part<N> {
    /// Its bytes among all.
    pub const fn range(self) -> core::ops::Range<usize> {
        self.0..self.0 + N
    }

    const fn next<const M: usize>(self) -> Part<M> {
        Part(self.0 + N)
    }
}

/// Tables by *id*, and those that give a character its id.
///
/// Id 0 is any character that the alphabet lacks, and ASCII follows from the space on. The others lie
/// in up to 16 *rows*. A row is a range of characters that differ only in their last four bits:
///
/// ```text
/// ж    D0 B6    its row is BASES[D0 % 16] + B, modulo 16. That row has PREVIOUS = D0, LOWEST = B0 and
///               SPANS = 15, so `ж` is in it, and its id is FIRST_IDS + 6
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Alphabet<'a>(pub &'a [u8; Alphabet::SIZE]);

impl<'a> Alphabet<'a> {
    /// For each id, its [`Spelling`].
    pub const SPELLINGS: Part<1024> = Part(0);
    /// The [`Accents`] that spellings refer to.
    pub const ACCENTS: Part<{ 16 * Accents::COUNT }> = Self::SPELLINGS.next();
    /// For each of the 128 characters whose first byte is [`Self::PAGE`] or the next, its *rank*: the
    /// place of its only primary, from [`Self::FIRST_RANK`] on, or else 0. No rank is among both these and
    /// the signs. The table holds [differences](Self::to_differences).
    pub const PAGE_RANKS: Part<128> = Self::ACCENTS.next();
    /// Likewise those of the *signs*: ASCII from the space to `?`.
    pub const SIGN_RANKS: Part<32> = Self::PAGE_RANKS.next();
    /// For ASCII from the space on, as differences: its one byte at the first level of a key. It is 0
    /// unless the character is no tail of a pair, and is plain or else a capital with the accents of `A`.
    pub const SLOTS: Part<96> = Self::SIGN_RANKS.next();
    /// For each byte: 0 unless it begins characters of the alphabet.
    pub const STARTS: Part<256> = Self::SLOTS.next();
    /// By the low four bits of the last byte but one: what to add to the high four of the last for a row.
    pub const BASES: Part<16> = Self::STARTS.next();
    /// For each row, the first of three bytes, or 0 if its characters have two.
    pub const LEADS: Part<16> = Self::BASES.next();
    /// For each row, the last byte but one.
    pub const PREVIOUS: Part<16> = Self::LEADS.next();
    /// For each row, the last byte of its first character.
    pub const LOWEST: Part<16> = Self::PREVIOUS.next();
    /// For each row, how many characters it has after the first.
    pub const SPANS: Part<16> = Self::LOWEST.next();
    /// For each row, the id of its first character.
    pub const FIRST_IDS: Part<16> = Self::SPANS.next();
    /// Two ASCII characters may contract if the entry here for the low four bits of the first shares a
    /// bit with that in [`Self::TAILS`] for the second.
    pub const HEADS: Part<16> = Self::FIRST_IDS.next();
    /// See [`Self::HEADS`].
    pub const TAILS: Part<16> = Self::HEADS.next();
    /// The first id and the span of vowels, and then of consonants, that weigh as if each such consonant
    /// came before such a vowel that it follows. All are of three bytes.
    pub const SWAPS: Part<4> = Self::TAILS.next();
    /// The settings that these tables are for, as `Options::for_alphabet` gives them.
    pub const SETTINGS: Part<2> = Self::SWAPS.next();
    /// [`Self::HAS_PAIRS`] and [`Self::HAS_SWAPS`].
    pub const TRAITS: Part<1> = Self::SETTINGS.next();
    /// The even first byte of the language's letters, if they have two bytes and vectors are the quickest to
    /// compare them, or else 0.
    pub const PAGE: Part<1> = Self::TRAITS.next();
    /// The number of bytes.
    pub const SIZE: usize = Self::PAGE.range().end;

    /// An ASCII character's id is its byte less this.
    pub const BEFORE_ASCII: u8 = 0x1F;
    /// The lowest rank of a character. The one below it is that of the end of a text.
    pub const FIRST_RANK: u8 = 2;

    /// Some of its ASCII contracts.
    pub const HAS_PAIRS: u8 = 1;
    /// It has vowels that swap.
    pub const HAS_SWAPS: u8 = 2;

    /// Whether this target has a vector path. If not, nothing refers to the bytes, and the linker drops them.
    pub(crate) const IS_READ: bool = cfg!(all(target_arch = "x86_64", target_feature = "sse2"));

    /// Turns a table into the form that vectors read. They look up in 16 entries at a time, and each such
    /// stretch also answers for the later ones. So it holds only its XOR with the stretch before.
    pub fn to_differences<const N: usize>(table: [u8; N]) -> [u8; N] {
        let at = |id: usize| table.get(id).copied().unwrap_or_default();
        core::array::from_fn(|id| if id < 16 { at(id) } else { at(id) ^ at(id - 16) })
    }

    /// One of its tables.
    #[inline(always)]
    pub const fn part<const N: usize>(self, part: Part<N>) -> &'a [u8; N] {
        match self.0.split_at(part.0).1.first_chunk() {
            Some(bytes) => bytes,
            None => &[0; N],
        }
    }
}

/// What a character adds to a key: up to three bytes of the first level, and then a byte with their
/// number in its low two bits, and the index of its [`Accents`] above.
#[derive(Clone, Copy, Debug)]
pub struct Spelling(pub [u8; 4]);

impl Spelling {
    /// The index of accents that a plain small letter has. They are not read.
    pub const PLAIN: u8 = 0;
    /// That of a character whose key must be left to others.
    pub const UNKNOWN: u8 = Accents::COUNT as u8 - 1;

    /// Packs the parts.
    pub const fn new([a, b, c]: [u8; 3], len: u8, accents: u8) -> Self {
        Self([a, b, c, accents << 2 | len])
    }

    /// The number of bytes that it adds to the first level.
    #[inline(always)]
    pub const fn primary_len(self) -> usize {
        self.0[3] as usize & 3
    }

    /// The index of its accents.
    #[inline(always)]
    pub const fn accents(self) -> u8 {
        self.0[3] >> 2
    }
}

/// What a character that is no plain small letter adds to the lower levels of a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Accents {
    /// At the secondary and the tertiary level.
    pub levels: [Stretch; 2],
    /// Its combining class or that of its last part. It is 254 if it is shifted, which changes any mark
    /// after it.
    pub class: u8,
    /// The highest `class` that the character before may have: its own if it is a mark, and else 255.
    pub tolerates: u8,
}

/// The weights of one character at one level: common ones, then others, then common ones again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stretch {
    /// The number of common weights before the others, or of all if there are no others.
    pub before: u8,
    /// The number after them.
    pub after: u8,
    /// Whether the first of the others is below the common weight.
    pub is_lower: bool,
    /// The number of `bytes` that count.
    pub len: u8,
    /// The others, as a key has them.
    pub bytes: [u8; 3],
}

/// An element's weight at the secondary or the tertiary level, under some settings.
#[derive(Clone, Copy, Debug)]
pub struct MinorWeight {
    /// It is 0 if the element has none.
    pub weight: u32,
    /// Its order against the common weight.
    pub beside_common: core::cmp::Ordering,
    /// Its bytes in a key unless it is common, and then zeros.
    pub bytes: [u8; 3],
}

impl Accents {
    /// How many an alphabet has room for.
    pub const COUNT: usize = 64;

    /// As the table holds them: each level in eight bytes, the last of which is another field.
    pub fn to_bytes(self) -> [[u8; 8]; 2] {
        let [secondary, tertiary] = self.levels;
        [(secondary, self.class), (tertiary, self.tolerates)].map(|(stretch, last)| {
            let Stretch { before, after, is_lower, len, bytes: [a, b, c] } = stretch;
            [a, b, c, len, before, after, is_lower.into(), last]
        })
    }
}

impl Stretch {
    /// Reads one half of [`Accents::to_bytes`].
    #[inline(always)]
    pub const fn from_bytes(&[a, b, c, len, before, after, is_lower, _]: &[u8; 8]) -> Self {
        Self { before, after, is_lower: is_lower != 0, len, bytes: [a, b, c] }
    }
}
