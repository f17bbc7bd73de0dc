//! Packs integers into a [`Column`].

use precollate_runtime::layout::Column;

use super::Arena;

/// The narrowest column that holds `values`.
pub(crate) fn column<'a>(arena: &'a Arena, values: &[u32]) -> Column<'a> {
    let (bytes, len, width) = pack_column(values);
    Column { bytes: arena.list(bytes), len, width }
}

/// The bytes, length and width of that column.
pub(super) fn pack_column(values: &[u32]) -> (Vec<u8>, u32, u8) {
    // Plain loops, because they run unoptimised over every number in the tables.
    let (len, mut index, mut all_bits) = (values.len(), 0, 1);
    while index < len {
        all_bits |= values[index];
        index += 1;
    }
    let width = if all_bits >> 25 == 0 { all_bits.ilog2() as usize + 1 } else { 32 };
    let mut packed = vec![0; if len == 0 { 0 } else { (len - 1) * width / 8 + 4 }];
    let (bytes, mut index) = (packed.as_mut_slice(), 0);
    while index < len {
        let (at, word) = (index * width / 8, values[index] << (index * width % 8));
        bytes[at] |= word as u8;
        bytes[at + 1] = (word >> 8) as u8;
        bytes[at + 2] = (word >> 16) as u8;
        bytes[at + 3] = (word >> 24) as u8;
        index += 1;
    }
    let bits = u32::try_from(len * width).expect("the limit on file size bounds a column");
    (packed, bits / width as u32, width as u8)
}
