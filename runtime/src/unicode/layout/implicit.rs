//! The weights of Han ideographs and of code points without a mapping (UTS #10 section 10.1).

use super::Primary;
use crate::packed::Column;

/// Computes the primaries that a store does not hold.
#[derive(Clone, Copy, Debug)]
pub struct Implicit<'a> {
    /// The first code point of each range of ideographs, in order.
    pub han_firsts: Column<'a>,
    /// The last code point of each range.
    pub han_lasts: Column<'a>,
    /// The place of each range's first ideograph in the UCA's order of Han.
    pub han_places: Column<'a>,
    /// For each place its rank in radical-stroke order. Empty if the places are the ranks.
    pub han_ranks: Column<'a>,
    /// Where ranges of characters that were trimmed away start and end, by turns. Only what it says
    /// of code points that are neither in a store nor among the ideographs above is right.
    pub trimmed: Column<'a>,
    /// The slot where the series of Han weights starts.
    pub han: Primary,
    /// The slot where the series for all other code points starts.
    pub unassigned: Primary,
}

impl Implicit<'_> {
    /// The spacing of Han weights, for [`Primary::series`]. It leaves a lead's flag bits clear.
    pub const HAN_BITS: u32 = 3;
    /// The spacing of the weights of other code points.
    pub const UNASSIGNED_BITS: u32 = 6;
    /// The slot where the series for trimmed characters starts, in a group that no table has and no
    /// reordering moves.
    const TRIMMED: Primary = Primary::new(u8::MAX, Primary::FIRST_SCRIPT_SLOT);

    /// The primary of a code point that has no mapping.
    #[inline(never)]
    pub fn primary(&self, code_point: u32) -> Primary {
        let (slot, index, bits) = match self.han_firsts.floor(code_point) {
            Some((range, first)) if code_point <= self.han_lasts.get(range) => {
                let place = self.han_places.get(range).wrapping_add(code_point.wrapping_sub(first));
                let rank = if self.han_ranks.len == 0 { place } else { self.han_ranks.get(place) };
                (self.han, rank, Self::HAN_BITS)
            }
            _ => match self.trimmed.floor_in(0..self.trimmed.len, code_point) {
                Some(bound) if bound % 2 == 0 => (Self::TRIMMED, code_point, Self::UNASSIGNED_BITS),
                _ => (self.unassigned, code_point, Self::UNASSIGNED_BITS),
            },
        };
        slot.series(index, bits)
    }
}
