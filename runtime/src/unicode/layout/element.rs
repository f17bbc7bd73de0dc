//! Collation elements (UTS #10 section 3.2), and the bits of their weights.

/// A primary weight: a reordering group in the top byte, then up to three key bytes.
///
/// The key bytes are a *slot* and up to two more. None is zero except for trailing padding, and
/// within a group no weight's bytes begin another's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Primary(pub u32);

impl Primary {
    /// The weight of an ignorable.
    pub const NONE: Self = Self(0);
    /// The weight of U+FFFE where it separates fields. It is alone in group 0.
    pub const SEPARATOR: Self = Self::new(0, 2);
    /// The first slot of the groups below the letters, which number their slots in common.
    pub const FIRST_SPECIAL_SLOT: u8 = 5;
    /// The first slot of each script's group.
    pub const FIRST_SCRIPT_SLOT: u8 = 0x4A;
    /// The last slot of each script's group.
    pub const LAST_SCRIPT_SLOT: u8 = 0xFD;

    /// The one-byte weight that fills `slot`.
    pub const fn new(group: u8, slot: u8) -> Self {
        Self(u32::from_be_bytes([group, slot, 0, 0]))
    }

    /// A bound above every weight of `group`.
    pub const fn top_of(group: u8) -> Self {
        Self(u32::from_be_bytes([group, 0xFF, 0xFF, 0xFF]))
    }

    /// The reordering group.
    #[inline]
    pub const fn group(self) -> u8 {
        (self.0 >> 24) as u8
    }

    /// The first key byte.
    #[inline]
    pub const fn slot(self) -> u8 {
        (self.0 >> 16) as u8
    }

    /// The same key bytes in another group.
    #[inline]
    pub const fn in_group(self, group: u8) -> Self {
        Self(self.0 & 0x00FF_FFFF | (group as u32) << 24)
    }

    /// The weight at `index` in an even series of three-byte weights from this slot on, in which the
    /// last byte takes `1 << bits` values and leaves room for tailoring between them.
    #[inline]
    pub const fn series(self, index: u32, bits: u32) -> Self {
        let (high, low) = (index >> bits, index & ((1 << bits) - 1));
        let bytes = (high / 255) << 16 | (high % 255 + 1) << 8 | (2 * low + 1) << (7 - bits);
        Self(self.0.wrapping_add(bytes))
    }
}

/// The case of a tertiary weight (UTS #35 part 5, "Case Parameters").
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// Lower case, or uncased.
    Lower,
    /// A contraction such as `Ch`.
    Mixed,
    /// Upper case.
    Upper,
}

/// The weights below the primary: 15 bits of secondary, 2 of case, 12 of tertiary, 3 of quaternary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Minor(pub u32);

impl Minor {
    /// The secondary weight of a letter without accents.
    pub const COMMON_SECONDARY: u16 = 4 << 8;
    /// Accents have secondary weights from this one on, and letters below it (UTS #10, WF2). It leaves
    /// letters and accents about as many weights of one byte each.
    pub const FIRST_ACCENT: u16 = 50 << 8;
    /// A bound above every secondary weight that a key can hold.
    pub const SECONDARY_LIMIT: u16 = 90 << 8;
    /// The tertiary weight of a plain small letter.
    pub const COMMON_TERTIARY: u16 = 4 << 6;
    /// The tertiary weight of a plain capital.
    pub const CAPITAL_TERTIARY: u16 = 26 << 6;
    /// A bound above every tertiary weight.
    pub const TERTIARY_LIMIT: u16 = 64 << 6;
    /// The usual quaternary weight.
    pub const COMMON_QUATERNARY: u16 = 3;
    /// A bound above every quaternary weight.
    pub const QUATERNARY_LIMIT: u16 = 8;

    /// Of an element that is completely ignorable, or that only continues a long primary.
    pub const NONE: Self = Self(0);
    /// Of a plain small letter.
    pub const COMMON: Self = Self::new(
        Self::COMMON_SECONDARY,
        Case::Lower,
        Self::COMMON_TERTIARY,
        Self::COMMON_QUATERNARY,
    );
    /// Of a plain capital.
    pub const CAPITAL: Self = Self::new(
        Self::COMMON_SECONDARY,
        Case::Upper,
        Self::CAPITAL_TERTIARY,
        Self::COMMON_QUATERNARY,
    );

    /// Packs weights, each of which must be below its limit.
    pub const fn new(secondary: u16, case: Case, tertiary: u16, quaternary: u16) -> Self {
        Self(
            (secondary as u32) << 17
                | (case as u32) << 15
                | (tertiary as u32) << 3
                | quaternary as u32,
        )
    }

    /// The secondary weight.
    #[inline]
    pub const fn secondary(self) -> u16 {
        (self.0 >> 17) as u16
    }

    /// These weights with another secondary one.
    #[inline]
    #[must_use]
    pub const fn with_secondary(self, secondary: u16) -> Self {
        Self(self.0 & 0x1_FFFF | (secondary as u32) << 17)
    }

    /// The case.
    #[inline]
    pub const fn case(self) -> Case {
        match self.0 >> 15 & 3 {
            0 => Case::Lower,
            1 => Case::Mixed,
            _ => Case::Upper,
        }
    }

    /// The tertiary weight, without the case.
    #[inline]
    pub const fn tertiary(self) -> u16 {
        (self.0 >> 3 & 0xFFF) as u16
    }

    /// The quaternary weight.
    #[inline]
    pub const fn quaternary(self) -> u16 {
        (self.0 & 7) as u16
    }
}

/// A collation element.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element {
    /// The primary weight, before reordering.
    pub primary: Primary,
    /// The other weights.
    pub minor: Minor,
}

impl Element {
    /// The completely ignorable element.
    pub const IGNORABLE: Self = Self::continuation(Primary::NONE);

    /// The element of a plain small letter.
    #[inline]
    pub const fn common(primary: Primary) -> Self {
        Self { primary, minor: Minor::COMMON }
    }

    /// An element without a primary weight.
    #[inline]
    pub const fn accent(minor: Minor) -> Self {
        Self { primary: Primary::NONE, minor }
    }

    /// An element that only lengthens the primary weight before it.
    #[inline]
    pub const fn continuation(primary: Primary) -> Self {
        Self { primary, minor: Minor::NONE }
    }

    /// The element as a blob holds it.
    pub const fn to_bytes(self) -> [u8; 8] {
        (self.primary.0 as u64 | (self.minor.0 as u64) << 32).to_le_bytes()
    }

    #[inline]
    pub(crate) const fn from_bytes(bytes: [u8; 8]) -> Self {
        let bits = u64::from_le_bytes(bytes);
        Self { primary: Primary(bits as u32), minor: Minor((bits >> 32) as u32) }
    }
}
