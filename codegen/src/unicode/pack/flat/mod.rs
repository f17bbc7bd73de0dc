//! Builds the flat tables of the default layout.
//!
//! A base table has blocks for the scripts in living use. A tailoring has its own copy of only the
//! blocks that it changes, and a collation that is cut down by `keep` has blocks for all that it keeps.

mod blocks;
mod bytes;
mod extent;
mod latin;

use precollate_runtime::layout::{Flat, Groups, NearBlock, Pool, Syllable};
use precollate_ucd::CodePointSet;

use self::blocks::{Lists, Packed};
use super::describe::Describer;
use super::joins::Joins;
use crate::unicode::trim::Repertoire;

/// The blocks of a base table or of a repertoire, before any tailoring takes the place of some.
pub(super) struct BaseBlocks {
    near: [&'static NearBlock; Flat::NEAR / Flat::BLOCK],
    index: Vec<u16>,
    pool: Pool<'static>,
    lists: Lists,
}

impl BaseBlocks {
    /// `describer` is that of an untailored base table.
    pub(super) fn living(describer: &Describer<'_>) -> Self {
        Self::new(blocks::pack(describer, &extent::living(), None))
    }

    fn new(Packed { pool, lists, near, far }: Packed) -> Self {
        let index = vec![Flat::UNLISTED; Flat::PLACES];
        let near_blocks = [blocks::unlisted(); Flat::NEAR / Flat::BLOCK];
        let mut this = Self { near: near_blocks, index, pool, lists };
        near.into_iter().for_each(|(number, block)| this.near[number] = block);
        far.into_iter().for_each(|(place, entry)| this.index[place] = entry);
        this
    }
}

/// The flat tables of a whole collation.
pub(super) fn tailored(
    describer: &Describer<'_>,
    groups: &Groups,
    base: &BaseBlocks,
    base_joins: &Joins,
    letters: &CodePointSet,
) -> &'static Flat<'static> {
    let (mut near, mut index, mut own) = (base.near, base.index.clone(), Vec::new());
    for (block, is_worth_a_copy) in extent::changed(describer, base_joins, letters) {
        index[Flat::place(block.0)] = Flat::UNLISTED;
        own.extend(is_worth_a_copy.then_some(block));
    }
    let own = blocks::pack(describer, &own, Some(&base.lists));
    own.near.into_iter().for_each(|(number, block)| near[number] = block);
    own.far.into_iter().for_each(|(place, entry)| index[place] = entry);
    finish(describer, groups, near, &index, [base.pool, own.pool])
}

/// The flat tables of a collation that is cut down to a repertoire.
pub(super) fn trimmed(
    describer: &Describer<'_>,
    groups: &Groups,
    repertoire: &Repertoire,
) -> &'static Flat<'static> {
    let kept = BaseBlocks::new(blocks::pack(describer, &extent::kept(repertoire), None));
    finish(describer, groups, kept.near, &kept.index, [kept.pool; 2])
}

fn finish(
    describer: &Describer<'_>,
    groups: &Groups,
    near: [&'static NearBlock; Flat::NEAR / Flat::BLOCK],
    index: &[u16],
    pools: [Pool<'static>; 2],
) -> &'static Flat<'static> {
    let letters = latin::letters(&near, &bytes::contracting_ascii(describer));
    let ranks = latin::ranks(&letters, groups);
    let jamo = (Syllable::FIRST_JAMO..=*Syllable::JAMO[2].end())
        .map(|jamo| describer.collation.entry(jamo).elements[0].primary);
    Box::leak(Box::new(Flat {
        near,
        index: leak_array(index.iter().flat_map(|entry| entry.to_le_bytes())),
        pools,
        latin_ranks: leak_array(ranks.into_iter().flat_map(|rank| rank.0.to_le_bytes())),
        ascii_slots: leak_array(bytes::ascii_slots(&letters, groups).into_iter()),
        first_bytes: leak_array(bytes::first_bytes(describer).into_iter().map(|byte| byte.0)),
        jamo: leak_array(jamo.flat_map(|primary| primary.0.to_le_bytes())),
        han: describer.collation.base.implicit.han,
        syllables_in_order: describer.syllables_are_in_order(),
        has_all_syllables: describer.keeps_all(Syllable::ALL),
    }))
}

/// An array of `bytes`, with zeros for any that are missing.
fn leak_array<const N: usize>(bytes: impl Iterator<Item = u8>) -> &'static [u8; N] {
    let mut array = Box::new([0; N]);
    array.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = byte);
    Box::leak(array)
}
