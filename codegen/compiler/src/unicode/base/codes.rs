//! Counts through the primary weights that take one, two or three bytes in a key.
//!
//! No byte of a weight is zero, and no weight's bytes begin another's. So a short weight uses up all the
//! longer ones that it begins. In one group, the next weight of each width is:
//!
//! | After | `Slot` | `Pair` | `Coarse` | `Fine` |
//! |---|---|---|---|---|
//! | `4B` | `4C` | `4C 01` | `4C 01 10` | `4C 01 01` |
//! | `4C 01 10` | `4D` | `4C 02` | `4C 01 30` | `4C 01 11` |

use precollate_runtime::layout::Primary;

/// The values of a key byte, which is never zero.
pub(crate) const BYTE_VALUES: u32 = 255;
/// The bits of a primary's third key byte, and of its second and third.
const THIRD_BYTE: u32 = 0xFF;
const LAST_TWO_BYTES: u32 = 0xFFFF;
/// The lowest second byte.
const FIRST_PAIR: u32 = 0x100;
/// A coarse weight is the middle one of so many third bytes, which leaves room on both sides of it.
const COARSE_STEP: u32 = 0x20;

/// How much room a primary takes, from most to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    /// One byte: a whole slot.
    Slot,
    /// Two bytes.
    Pair,
    /// Three bytes, with only eight values of the third. The flat tables need fewer bits for those.
    Coarse,
    /// Three bytes, with any third.
    Fine,
}

impl Width {
    pub(crate) const ALL: [Self; 4] = [Self::Slot, Self::Pair, Self::Coarse, Self::Fine];

    /// The first primary of this width whose bytes sort after those of `primary`, whatever follows.
    pub(crate) fn after(self, primary: Primary) -> Primary {
        let end = end_of(primary).0;
        let next = match self {
            Self::Slot => return Primary((end | LAST_TWO_BYTES) + 1),
            Self::Pair => (end | THIRD_BYTE) + 1,
            Self::Coarse => ((end - COARSE_STEP / 2) | (COARSE_STEP - 1)) + 1 + COARSE_STEP / 2,
            // After a third byte of FF comes 01, not 00.
            Self::Fine => end + 1 + u32::from(end & THIRD_BYTE == THIRD_BYTE),
        };
        let has_second_byte = next & LAST_TWO_BYTES >= FIRST_PAIR;
        Primary(if has_second_byte { next } else { next | FIRST_PAIR })
    }

    /// The first `count` primaries of this width between two others, if there are so many.
    pub(crate) fn between(self, low: Primary, high: Primary, count: usize) -> Option<Vec<Primary>> {
        let series =
            std::iter::successors(Some(self.after(low)), |&primary| Some(self.after(primary)));
        let primaries: Vec<Primary> =
            series.take_while(|&primary| end_of(primary) < high).take(count).collect();
        (primaries.len() == count).then_some(primaries)
    }
}

/// The greatest value that starts with the bytes of `primary`.
fn end_of(Primary(bits): Primary) -> Primary {
    Primary(if fills_slot(Primary(bits)) {
        bits | LAST_TWO_BYTES
    } else if bits & THIRD_BYTE == 0 {
        bits | THIRD_BYTE
    } else {
        bits
    })
}

/// Whether `primary` is one byte in a key.
pub(super) fn fills_slot(Primary(bits): Primary) -> bool {
    bits & LAST_TWO_BYTES == 0
}

/// The lowest weight of two bytes in a slot.
pub(super) fn first_pair(group: u8, slot: u8) -> Primary {
    Primary(Primary::new(group, slot).0 | FIRST_PAIR)
}
