//! Packs a map from codes to codes.

use std::collections::BTreeMap;

use precollate_runtime::layout::sql::CodeMap;

use crate::packed::Arena;

/// `entries` are by rising block, and other codes map to themselves.
pub(super) fn pack<'a>(arena: &'a Arena, entries: &[(u32, u32)]) -> &'a CodeMap<'a> {
    const BLOCK: usize = CodeMap::BLOCK;
    let mut numbers = BTreeMap::from([([0; 4 * BLOCK], 0u16)]);
    let (mut index, mut deltas) = (Vec::new(), vec![0; 4 * BLOCK]);
    for entries in entries.chunk_by(|a, b| a.0 as usize / BLOCK == b.0 as usize / BLOCK) {
        let mut block = [0; 4 * BLOCK];
        for &(from, to) in entries {
            let at = 4 * (from as usize % BLOCK);
            block[at..at + 4].copy_from_slice(&to.wrapping_sub(from).to_le_bytes());
        }
        let next = u16::try_from(numbers.len()).expect("all codes fill fewer blocks");
        let number = *numbers.entry(block).or_insert_with(|| {
            deltas.extend_from_slice(&block);
            next
        });
        index.resize(2 * (entries[0].0 as usize / BLOCK), 0);
        index.extend_from_slice(&number.to_le_bytes());
    }
    if index.is_empty() {
        deltas.clear();
    }
    arena.place(CodeMap { index: arena.list(index), deltas: arena.list(deltas) })
}

/// Packs the value of each of the 256 bytes.
pub(super) fn of_bytes<'a>(arena: &'a Arena, values: &[u8; 256]) -> &'a CodeMap<'a> {
    pack(arena, &(0..).zip(values).map(|(from, &to)| (from, to.into())).collect::<Vec<_>>())
}
