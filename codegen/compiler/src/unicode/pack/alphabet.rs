//! Chooses the characters that get a rank in the small layout: those that a collation is for, as far as
//! a small budget goes.

use std::ops::Range;

use precollate_runtime::layout::Syllable;
use precollate_ucd::CodePointSet;

use crate::unicode::tailor::Tailored;

/// ASCII always has ranks, and the control characters after it need none.
const FIRST: u32 = 0xA0;
/// Characters are taken this many at a time, so that ranges are few.
const CHUNK: u32 = 16;
/// The most chunks beyond ASCII: 1,152 bytes of ranks.
const BUDGET: usize = 36;
/// Most scripts lie within an aligned stretch of this many code points.
const SCRIPT: u32 = 128;

/// What names in any language hold: accented Latin, and dashes and quotes.
const EVERYDAY: [Range<u32>; 2] = [0xA0..0x180, 0x2010..0x2020];
/// The modern letters of Greek, Cyrillic and Arabic, which a device meets whatever its own language.
const WIDESPREAD: [Range<u32>; 3] = [0x380..0x3D0, 0x400..0x460, 0x620..0x660];
/// Scripts that are too large to rank one character at a time.
const LARGE: [Range<u32>; 2] = [0x4E00..0xA000, *Syllable::ALL.start()..*Syllable::ALL.end() + 1];

/// The characters to rank.
pub(super) struct Alphabet {
    /// Each character of these gets its own rank. The likeliest come first.
    pub(super) ranges: Vec<Range<u32>>,
    /// The large scripts that the collation is for, which get one rank for all their characters.
    pub(super) large: Vec<Range<u32>>,
    /// Its other letters, with their capitals.
    pub(super) own: Vec<u32>,
}

impl Alphabet {
    /// `letters` are those of the collation's language. Without any, those of its rules are taken.
    pub(super) fn choose(
        collation: &Tailored,
        letters: &CodePointSet,
        keep: Option<&CodePointSet>,
    ) -> Self {
        let mut own: Vec<u32> = letters.iter().collect();
        if own.is_empty() {
            own.extend(collation.overlay.entries().into_iter().map(|(head, _)| head));
        }
        let large =
            LARGE.into_iter().filter(|range| own.iter().any(|it| range.contains(it))).collect();
        own.retain(|&letter| {
            !(0x3400..0xA000).contains(&letter) && Syllable::new(letter).is_none()
        });

        let capitals = own.iter().filter_map(|&it| char::from_u32(it)?.to_uppercase().next());
        let own: Vec<u32> = own.iter().copied().chain(capitals.map(u32::from)).collect();
        let scripts = own.iter().filter(|&&letter| letter >= 0x370).map(|it| it - it % SCRIPT);
        let kept = keep.into_iter().flat_map(|keep| keep.ranges());
        let wanted = own
            .iter()
            .copied()
            .chain(EVERYDAY.into_iter().flatten())
            .chain(scripts.flat_map(|start| (start..start + SCRIPT).step_by(CHUNK as usize)))
            .chain(WIDESPREAD.into_iter().flatten())
            .chain(kept.flat_map(Clone::clone));

        let mut chunks: Vec<u32> = Vec::new();
        for code_point in
            wanted.filter(|&it| it >= FIRST && keep.is_none_or(|keep| keep.contains(it)))
        {
            if chunks.len() == BUDGET {
                break;
            } else if !chunks.contains(&(code_point / CHUNK)) {
                chunks.push(code_point / CHUNK);
            }
        }
        Self { ranges: join(&chunks), large, own }
    }
}

/// Joins neighbouring chunks into ranges, in the order of each range's earliest chunk.
fn join(chunks: &[u32]) -> Vec<Range<u32>> {
    let mut ranges: Vec<Range<u32>> = Vec::new();
    for &chunk in chunks {
        if !ranges.iter().any(|range| range.contains(&(chunk * CHUNK))) {
            let first = (0..=chunk).rev().take_while(|it| chunks.contains(it)).last();
            let last = (chunk..).take_while(|it| chunks.contains(it)).last();
            ranges.extend(first.zip(last).map(|(first, last)| first * CHUNK..(last + 1) * CHUNK));
        }
    }
    ranges
}
