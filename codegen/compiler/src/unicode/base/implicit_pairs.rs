//! How an allkeys file writes a weight that is computed from a code point (UTS #10, section 10.1).
//!
//! Its primaries have 16 bits, too few for all ideographs. So such a weight is a pair of elements,
//! `[.FB40.0020.0002][.CE00.0000.0000]` for U+4E00, and the first says what kind of character it is.

use super::raw::FileWeight;

/// The lowest first primary of Tangut, Nushu and other scripts that are ordered like Han.
pub(super) const SINIFORM: u16 = 0xFB00;
/// The lowest first primary of the ideographs.
pub(super) const HAN: u16 = 0xFB40;
/// The lowest first primary of unassigned code points.
pub(super) const UNASSIGNED: u16 = 0xFBC0;
/// From here on primaries are single again. They sort after everything else, as that of U+FFFD does.
pub(super) const TRAILING: u16 = 0xFC00;
/// Set in the second primary of a pair, so that it is never zero. Its other bits are the code point's.
pub(super) const SECOND: u16 = 0x8000;

/// The pair as one number that orders as it does. For a single primary, `second` is 0.
pub(super) const fn joined(first: u16, second: u16) -> FileWeight {
    (first as FileWeight) << 16 | second as FileWeight
}

/// The ideograph or unassigned code point that a pair was computed from, if there is such a one.
pub(super) fn code_point(first: u16, second: u16) -> Option<u32> {
    /// Each kind of character has this many first primaries, for the high bits of its code points.
    const FIRSTS_OF_A_KIND: u16 = 0x40;
    let code_point =
        u32::from(first % FIRSTS_OF_A_KIND) * u32::from(SECOND) + u32::from(second & !SECOND);
    (code_point <= u32::from(char::MAX)).then_some(code_point)
}
