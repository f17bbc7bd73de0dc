//! The tables of a SQL collation, as generated code fills them in.

mod cell;
mod level_table;
mod short_weights;

pub use self::cell::{Contents, MatchState, UcaCell, UcaStep};
pub use self::level_table::{Detour, ImplicitBlock, ImplicitRule, Layers, LevelTable};
pub use self::short_weights::ShortWeights;
pub use super::text::{ByteClass, Code, CodeMap, Conversion, Encoding, Gb18030};

/// Everything that a [`SqlCollation`](crate::SqlCollation) is.
#[derive(Clone, Copy, Debug)]
pub struct SqlDefinition<'a> {
    /// The server's name for the collation.
    pub name: &'a str,
    /// The server's number for the collation.
    pub id: Option<u32>,
    /// The server's name for the character set.
    pub charset: &'a str,
    /// How bytes form characters.
    pub encoding: Encoding<'a>,
    /// How Unicode becomes the character set. It is empty for the Unicode ones, and for `binary`.
    pub conversion: Conversion<'a>,
    /// How characters weigh.
    pub order: SqlOrder<'a>,
    /// What comparison tries first. Only UTF-8 under [`SqlOrder::General`] or [`SqlOrder::Uca`] has it.
    pub short_weights: Option<ShortWeights<'a>>,
    /// `PAD SPACE` rather than `NO PAD`.
    pub pad_space: bool,
    /// How long a weight string is.
    pub weight_string_len: WeightStringLen,
    /// Characters that map to the same code match under `LIKE`. Without it, their weights decide.
    pub like: Option<&'a CodeMap<'a>>,
    /// Which character escapes in a `LIKE` pattern.
    pub escapes: LikeEscapes,
    /// `UPPER`.
    pub upper: &'a CodeMap<'a>,
    /// `LOWER`.
    pub lower: &'a CodeMap<'a>,
    /// A digest of what decides the keys.
    pub fingerprint: u64,
}

impl SqlDefinition<'_> {
    /// Whether any UTF-8 is text in the character set as it is.
    pub fn takes_utf8(&self) -> bool {
        self.encoding == Encoding::Utf8 || self.charset == "binary"
    }

    /// The bytes of a code point, if the character set has it. The Unicode ones have the surrogates.
    pub fn encode(&self, point: u32) -> Option<impl Iterator<Item = u8> + use<'_>> {
        let (encoding, code) = match self.encoding {
            _ if self.charset == "binary" => (Encoding::Utf8, char::from_u32(point)?.into()),
            encoding if encoding.is_bmp() && point > 0xFFFF => return None,
            encoding if encoding.is_unicode() => (encoding, point),
            Encoding::Gb18030 if point > 0xFFFF => {
                (Encoding::Gb18030, Gb18030::FIRST_SUPPLEMENTARY + (point - 0x1_0000))
            }
            encoding => (encoding, self.conversion.get(point)?.0),
        };
        Some(encoding.encode(Code(code)))
    }
}

/// How a server chooses the escape character of a `LIKE`.
#[derive(Clone, Copy, Debug)]
pub struct LikeEscapes {
    /// Without an `ESCAPE`.
    pub default: u8,
    /// With `ESCAPE ''`.
    pub empty: u8,
    /// Whether `%` or `_` ceases to be a wildcard when it is named as the escape.
    pub overrides_wildcards: bool,
}

/// What the `n` of `WEIGHT_STRING(text AS CHAR(n))` counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeightStringLen {
    /// MySQL weighs the first `n` characters.
    Characters,
    /// MariaDB gives `n` weights at each level, except where a weight is the bytes of a character.
    Weights,
    /// The same, and without an `n` MariaDB keeps only eight weights for each character of the text.
    FewWeights,
    /// As [`Self::Weights`], but newer releases of MariaDB stop after a level that had more than `n`.
    WeightsUntilCut,
}

/// The ways in which the servers weigh text.
#[derive(Clone, Copy, Debug)]
pub enum SqlOrder<'a> {
    /// Each byte is its own weight.
    Bytes,
    /// Each byte has one weight.
    ByteMap(&'a [u8; 256]),
    /// A character weighs as the bytes of the code that it maps to.
    Codes {
        /// The map that comparison uses.
        compared: &'a CodeMap<'a>,
        /// The map that `WEIGHT_STRING` uses. It differs for Big5, and for MySQL's EUC-KR.
        shown: &'a CodeMap<'a>,
    },
    /// `gb18030_chinese_ci`. The map leads to a character, or for an ideograph to its place by
    /// pinyin, which counts from [`PINYIN_ORIGIN`].
    Pinyin(&'a CodeMap<'a>),
    /// Each code point is its own weight.
    CodePoints,
    /// Each code point weighs as the one that it maps to.
    MappedCodePoints(&'a CodeMap<'a>),
    /// Each code point of the BMP has one 16-bit weight, and all others weigh `FFFD`.
    General(&'a CodeMap<'a>),
    /// The servers' cut of the Unicode Collation Algorithm.
    Uca(Uca<'a>),
    /// Two passes of [`CZECH_PASS`] bytes over the whole text.
    Czech(&'a [u8]),
    /// Four such passes, of which the first two take turns word by word.
    CzechWords(&'a [u8]),
    /// TIS-620, with leading vowels swapped and tone marks moved to the end.
    Thai,
}

/// The levels of a UCA collation.
#[derive(Clone, Copy, Debug)]
pub struct Uca<'a> {
    /// The level that tells letters apart.
    pub first: &'a LevelTable<'a>,
    /// The other levels that count, strongest first.
    pub later: &'a [&'a LevelTable<'a>],
    /// MySQL's `0900` family: `0000` parts the levels, and none of them is padded.
    pub is_0900: bool,
    /// MySQL's `LIKE` also compares what is left of a character's weights from before a rule shortened
    /// them. This moves each character that has such a rest to a number for that rest.
    pub leftovers: Option<&'a CodeMap<'a>>,
    /// If the text is GB 18030, the code point of each of its characters in the BMP.
    pub gb18030_to_unicode: Option<&'a CodeMap<'a>>,
}

/// In [`SqlOrder::Pinyin`]: above every character of GB 18030, and below every stray byte.
pub const PINYIN_ORIGIN: u32 = 0x1F_0000;

/// The length of one Czech pass: the weight of each byte, then of each of [`CZECH_DIGRAPHS`]. Zero
/// is no weight.
pub const CZECH_PASS: usize = 256 + CZECH_DIGRAPHS.len();
/// The spellings of the Czech letter ch.
pub const CZECH_DIGRAPHS: [[u8; 2]; 3] = [*b"ch", *b"Ch", *b"CH"];
