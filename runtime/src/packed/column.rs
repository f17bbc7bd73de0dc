//! Arrays of integers that are only as wide as their largest value.

use core::ops::Range;

/// `len` integers of `width` bits each, least significant bit first.
///
/// The width is at most 25 or exactly 32, and the bytes are padded, so that one 32-bit read finds
/// any value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Column<'a> {
    /// The packed bits.
    pub bytes: &'a [u8],
    /// The number of values.
    pub len: u32,
    /// The bits in each value: at least 1.
    pub width: u8,
}

impl Column<'_> {
    /// The value at `index`, which must be below `len`.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub fn get(&self, index: u32) -> u32 {
        self.read(index)
    }

    /// [`Self::get`] for a loop. Anywhere else a call takes less of a device's flash.
    #[inline(always)]
    pub(crate) fn read(&self, index: u32) -> u32 {
        let bit = index.wrapping_mul(u32::from(self.width)) as usize;
        let bytes = self.bytes.get(bit / 8..bit / 8 + 4).and_then(<[u8]>::first_chunk);
        let Some(&bytes) = bytes else { return 0 };
        let unused = 32u32.wrapping_sub(self.width.into());
        (u32::from_le_bytes(bytes) >> (bit % 8)).wrapping_shl(unused).wrapping_shr(unused)
    }

    /// The index of the last value in a sorted `range` that is at most `value`.
    #[inline(never)]
    pub(crate) fn floor_in(&self, range: Range<u32>, value: u32) -> Option<u32> {
        // The first value that is too great is at `after`, or at most `len` further on.
        let (mut after, mut len) = (range.start, range.end.saturating_sub(range.start));
        while len > 0 {
            let half = len / 2;
            let is_at_most = self.read(after + half) <= value;
            after = core::hint::select_unpredictable(is_at_most, after + len - half, after);
            len = half;
        }
        (after > range.start).then(|| after - 1)
    }

    /// [`Self::floor_in`] the whole column, with the value found.
    #[inline(always)]
    pub(crate) fn floor(&self, value: u32) -> Option<(u32, u32)> {
        self.floor_in(0..self.len, value).map(|index| (index, self.get(index)))
    }

    /// The index of `value` in a sorted `range`.
    #[inline(always)]
    pub(crate) fn position_in(&self, range: Range<u32>, value: u32) -> Option<u32> {
        self.floor_in(range, value).filter(|&index| self.get(index) == value)
    }
}
