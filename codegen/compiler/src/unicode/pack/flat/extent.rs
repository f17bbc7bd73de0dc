//! Chooses the blocks that the flat tables list. Text in any other is read from the stores, which
//! gives the same answers several times more slowly.

use std::collections::BTreeSet;
use std::ops::Range;

use precollate_runtime::layout::{Flat, Syllable};
use precollate_ucd::CodePointSet;

use crate::unicode::pack::describe::Describer;
use crate::unicode::pack::joins::Joins;
use crate::unicode::trim::Repertoire;

/// The scripts in living use, and the symbols that their texts hold.
const LIVING: [Range<u32>; 15] = [
    0x0000..0x0800,     // Latin to N'Ko
    0x0900..0x1680,     // Devanagari to Canadian syllabics
    0x1780..0x18C0,     // Khmer and Mongolian
    0x1C40..0x1CC0,     // Ol Chiki and Georgian capitals
    0x1E00..0x2080,     // More Latin and Greek, and punctuation
    0x2080..0x2140,     // Currency signs and letterlike symbols
    0x2600..0x27C0,     // The older emoji
    0x2D00..0x2D80,     // Tifinagh
    0x3000..0x3140,     // Kana and Bopomofo
    0x4E00..0xA4C0,     // The common ideographs, and Yi
    0xAB40..0xD7C0,     // Small Cherokee, Meetei Mayek and Hangul
    0xFE00..0xFE40,     // Variation selectors
    0xFF00..0xFFC0,     // Fullwidth and halfwidth forms
    0x1_E900..0x1_E980, // Adlam
    0x1_F300..0x1_FB00, // Emoji
];

/// Blocks that rules touch for completeness, though text hardly holds them: radicals, enclosed and rare
/// ideographs, compatibility ideographs, and presentation forms.
const RARE: [Range<u32>; 4] = [0x2E80..0x3000, 0x3140..0x4E00, 0xF900..0xFE00, 0xFE40..0xFF00];

/// What lists in any language hold: the characters of up to two bytes, Vietnamese, and punctuation.
const EVERYDAY: [Range<u32>; 3] = [0..Flat::NEAR as u32, 0x1E80..0x1F00, 0x2000..0x2040];

const COMMON_HAN: Range<u32> = 0x4E00..0xA000;

/// A block, by its first code point.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct BlockStart(pub(super) u32);

impl BlockStart {
    fn of(code_point: u32) -> Self {
        Self(code_point - code_point % Flat::BLOCK as u32)
    }

    pub(super) fn code_points(self) -> Range<u32> {
        self.0..self.0 + Flat::BLOCK as u32
    }

    pub(super) fn is_living(self) -> bool {
        self.is_in(&LIVING)
    }

    pub(super) fn is_common_han(self) -> bool {
        COMMON_HAN.contains(&self.0)
    }

    /// Korean gives each of thousands of ideographs a list: the elements of its Hangul reading.
    pub(super) fn is_bulky(self, describer: &Describer<'_>) -> bool {
        let entries = self.code_points().filter_map(|it| describer.collation.overlay.get(it));
        self.is_common_han() && entries.filter(|it| it.elements.len() > 1).count() > 2
    }

    fn is_in(self, ranges: &[Range<u32>]) -> bool {
        ranges.iter().any(|range| range.contains(&self.0))
    }

    fn has_a_place(self) -> bool {
        Flat::place(self.0) < Flat::PLACES && char::from_u32(self.0).is_some()
    }
}

/// The blocks of a base table.
pub(super) fn living() -> Vec<BlockStart> {
    LIVING.into_iter().flat_map(|range| range.step_by(Flat::BLOCK)).map(BlockStart).collect()
}

/// The blocks of all that is kept. Those of other than living scripts are left out if they would make the
/// tables larger than a whole base's.
pub(super) fn kept(repertoire: &Repertoire) -> Vec<BlockStart> {
    let ranges = repertoire.characters.ranges().iter();
    let starts =
        ranges.flat_map(|it| (BlockStart::of(*it.start()).0..=*it.end()).step_by(Flat::BLOCK));
    let mut blocks: Vec<BlockStart> =
        starts.map(BlockStart).filter(|it| it.has_a_place()).collect();
    blocks.dedup();
    // Rare characters mostly have lists of elements, which take several times the room of letters.
    let rare = blocks.iter().filter(|it| !it.is_living()).count();
    if blocks.len() + 2 * rare > living().len() {
        blocks.retain(|it| it.is_living());
    }
    blocks
}

/// The blocks in which a tailoring differs from its base, each with whether it is worth a copy.
///
/// Rules also change blocks that they never name: to tailor `s` is to move the rare `ṩ`, and one
/// contraction of marks can flag the marks of every script. So where the `letters` of a language are known, such
/// a block is copied only if its texts are likely to need it.
pub(super) fn changed(
    describer: &Describer<'_>,
    base_joins: &Joins,
    letters: &CodePointSet,
) -> Vec<(BlockStart, bool)> {
    let (collation, joins) = (describer.collation, &describer.joins);
    let is_changed = |code_point: u32| {
        collation.overlay.get(code_point).is_some()
            || joins.flags(code_point) != base_joins.flags(code_point)
    };
    let mut tailored = BTreeSet::new();
    let mut last = None;
    for (code_point, _) in collation.overlay.entries() {
        if last.replace(BlockStart::of(code_point)) != last {
            tailored.extend(last);
        }
    }
    let composites = collation.base.normalization.decompositions.entries().into_iter();
    let composites = composites.filter(|(_, parts)| parts.iter().any(|&part| is_changed(part)));
    let has_own_jamo = Syllable::JAMO.into_iter().flatten().any(is_changed);
    let others = (joins.characters().filter(|&code_point| is_changed(code_point)))
        .chain(composites.map(|(composite, _)| composite))
        .chain(Syllable::ALL.step_by(Flat::BLOCK).filter(|_| has_own_jamo));
    let mut blocks: BTreeSet<BlockStart> = others.map(BlockStart::of).collect();
    blocks.extend(&tailored);

    let is_likely = |block: BlockStart| {
        let has_letters = || block.code_points().any(|it| letters.contains(it));
        block.is_living()
            && (letters.ranges().is_empty() || block.is_in(&EVERYDAY) || has_letters())
    };
    let is_worth_it = |block: BlockStart| {
        let is_named = tailored.contains(&block) && (block.is_living() || !block.is_in(&RARE));
        (is_named || is_likely(block)) && !block.is_bulky(describer)
    };
    blocks.into_iter().filter(|it| it.has_a_place()).map(|it| (it, is_worth_it(it))).collect()
}
