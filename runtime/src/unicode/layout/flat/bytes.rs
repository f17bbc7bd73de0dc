//! The table that is indexed by a byte of UTF-8, for the paths that do not decode it.

use super::Flags;

/// What a byte tells about the character that it begins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FirstByte(pub u8);

impl FirstByte {
    /// The character may be a mark, or go on with a contraction. This is the bit of [`Flags::HEAD`],
    /// so that one AND tells whether the character before may join it.
    pub const TAIL: Self = Self(Flags::HEAD.0);
    /// The character may be part of another's context.
    pub const IN_CONTEXT: Self = Self(0x10);
    /// It is an ASCII letter whose case changes no primary or secondary weight of any string that it
    /// begins. This is the bit in which ASCII's cases differ, so that it can mask their difference.
    pub const FOLDS: Self = Self(0x20);

    /// On the first byte of Thai: each prevowel and consonant weigh as the consonant and then the vowel,
    /// tones have no primary, and any other contraction that goes on with Thai is of two characters, the
    /// first a prevowel, nikhahit or a noncharacter.
    pub const THAI: Self = Self(0x40);

    /// Whether `bit` is set.
    #[inline(always)]
    pub const fn has(self, bit: Self) -> bool {
        self.0 & bit.0 != 0
    }

    /// [`Flags::HEAD`] if the character with `flags` may join one that begins with this byte.
    #[inline(always)]
    pub(crate) fn after(self, flags: Flags) -> Flags {
        Flags(self.0) & flags & Flags::HEAD
    }
}
