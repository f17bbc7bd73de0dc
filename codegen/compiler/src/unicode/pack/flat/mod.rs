//! Builds the flat tables of the default layout.
//!
//! A base table has blocks for the scripts in living use. A tailoring has its own copy of only the
//! blocks that it changes, and a collation that is cut down by `keep` has blocks for what it keeps.

pub(super) mod alphabet;
mod blocks;
mod bytes;
mod extent;
mod latin;

use precollate_runtime::layout::{Flat, Groups, LatinRank, Syllable};
use precollate_ucd::CodePointSet;

use self::blocks::{Lists, Packed};
use super::describe::Describer;
use super::joins::Joins;
use crate::packed::{Record, Section};
use crate::unicode::trim::Repertoire;

/// The blocks of a base table or of a repertoire, before any tailoring takes the place of some.
pub(super) struct BaseBlocks {
    near: [Section; Flat::NEAR / Flat::BLOCK],
    index: Vec<u16>,
    pool: Record,
    lists: Lists,
}

impl BaseBlocks {
    /// `describer` is that of an untailored base table.
    pub(super) fn living(describer: &Describer<'_>) -> Self {
        Self::new(blocks::pack(describer, &extent::living(), None))
    }

    fn new(Packed { pool, lists, near, far }: Packed) -> Self {
        let index = vec![Flat::UNLISTED; Flat::PLACES];
        let near_blocks = std::array::from_fn(|_| blocks::unlisted());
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
) -> Record {
    let (mut index, mut own) = (base.index.clone(), Vec::new());
    for (block, is_worth_a_copy) in extent::changed(describer, base_joins, letters) {
        index[Flat::place(block.0)] = Flat::UNLISTED;
        own.extend(is_worth_a_copy.then_some(block));
    }
    with_own_blocks(describer, groups, base, index, &own)
}

/// The tables in which the blocks `own` take the place of those of `base`.
fn with_own_blocks(
    describer: &Describer<'_>,
    groups: &Groups,
    base: &BaseBlocks,
    mut index: Vec<u16>,
    own: &[extent::BlockStart],
) -> Record {
    let (mut near, own) = (base.near.clone(), blocks::pack(describer, own, Some(&base.lists)));
    own.near.into_iter().for_each(|(number, block)| near[number] = block);
    own.far.into_iter().for_each(|(place, entry)| index[place] = entry);
    finish(describer, groups, near, &index, [base.pool.clone(), own.pool])
}

/// The flat tables of a collation that is cut down to a repertoire. Given the `common` part of that, they
/// have its blocks, which other collations share, and their own only where those say something else.
pub(super) fn trimmed(
    describer: &Describer<'_>,
    groups: &Groups,
    repertoire: &Repertoire,
    common: Option<(Describer<'_>, &Repertoire)>,
    letters: &CodePointSet,
) -> Record {
    let mut own = extent::kept(repertoire);
    let Some((base_describer, common)) = common else {
        own.retain(|block| !block.is_bulky(describer));
        let kept = BaseBlocks::new(blocks::pack(describer, &own, None));
        return finish(describer, groups, kept.near, &kept.index, [kept.pool.clone(), kept.pool]);
    };
    let listed = extent::kept(common);
    let base = BaseBlocks::new(blocks::pack(&base_describer, &listed, None));
    let differs = |block: &extent::BlockStart| {
        block.code_points().any(|it| describer.describe(it) != base_describer.describe(it))
    };
    let mut index = base.index.clone();
    for block in listed.iter().filter(|block| differs(block)) {
        index[Flat::place(block.0)] = Flat::UNLISTED;
    }
    let changed = extent::changed(describer, &base_describer.joins, letters);
    own.retain(|block| differs(block) && changed.binary_search(&(*block, false)).is_err());
    with_own_blocks(describer, groups, &base, index, &own)
}

fn finish(
    describer: &Describer<'_>,
    groups: &Groups,
    near: [Section; Flat::NEAR / Flat::BLOCK],
    index: &[u16],
    pools: [Record; 2],
) -> Record {
    let letters = latin::letters(&near, &bytes::contracting_ascii(describer));
    let ranks = latin::ranks(&letters, groups);
    let jamo = (Syllable::FIRST_JAMO..=*Syllable::JAMO[2].end())
        .map(|jamo| describer.collation.entry(jamo).elements[0].primary);
    let [base_pool, own_pool] = pools;
    (near.into_iter().fold(Record::default(), Record::section))
        .section(table(2 * Flat::PLACES, index.iter().flat_map(|entry| entry.to_le_bytes())))
        .then(base_pool)
        .then(own_pool)
        .section(table(
            4 * LatinRank::COUNT,
            ranks.into_iter().flat_map(|rank| rank.0.to_le_bytes()),
        ))
        .section(table(256, bytes::ascii_slots(&letters, groups)))
        .section(table(256, bytes::first_bytes(describer).into_iter().map(|byte| byte.0)))
        .section(table(4 * Flat::JAMO, jamo.flat_map(|primary| primary.0.to_le_bytes())))
        .word(describer.collation.base.implicit.get().han.0)
        .word(describer.syllables_are_in_order())
        .word(describer.keeps_all(Syllable::ALL))
}

/// A table of `len` bytes, with zeros for any that are missing.
fn table(len: usize, bytes: impl IntoIterator<Item = u8>) -> Section {
    let mut bytes = Vec::from_iter(bytes);
    bytes.resize(len, 0);
    Section::aligned("flat index", bytes)
}
