//! The characters that a locale can list.
//!
//! `localedef` leaves out what its character map lacks, which is all that Unicode has not assigned. The
//! map is not among the locale sources, so one version of Unicode stands in for it.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use precollate_ucd::{CodePointSet, Ucd, Version};

/// Keys depend on this choice, so it does not follow the shipped data.
const VERSION: Version = Version::new(17, 0, 0);

static MAP: LazyLock<CodePointSet> = LazyLock::new(|| {
    let ends_of_planes = (0..=16).map(|plane| plane << 16 | 0xFFFE..=plane << 16 | 0xFFFF);
    let noncharacters = ends_of_planes.chain([0xFDD0..=0xFDEF]);
    let left_out: CodePointSet = noncharacters.chain(misencoded()).collect();
    Ucd::shipped().assigned_by(VERSION).intersection(&left_out.complement())
});

/// The ideographs to which the map of glibc 2.36 gives the wrong bytes, so that no text matches them.
///
/// It lists a block in runs of 64 from the block's start, and counts up only the last byte within a run.
/// CJK Extensions E and F do not start at a multiple of 64, so there that byte runs past `BF`.
fn misencoded() -> impl Iterator<Item = RangeInclusive<u32>> {
    [(0x2_B820, 0x2_CEA1), (0x2_CEB0, 0x2_EBE0)].into_iter().flat_map(|(first, last)| {
        let runs = (first..=last).step_by(64);
        let overflows = runs.map(move |run: u32| run.next_multiple_of(64)..=last.min(run + 63));
        overflows.filter(|overflow| !overflow.is_empty())
    })
}

pub(super) fn contains(character: char) -> bool {
    MAP.contains(character.into())
}

/// The characters of the map that are above one code point and below another.
pub(super) fn between(low: u32, end: u32) -> impl Iterator<Item = char> {
    let first = low + 1;
    let part =
        move |range: &RangeInclusive<u32>| first.max(*range.start())..end.min(range.end() + 1);
    MAP.ranges().iter().flat_map(part).filter_map(char::from_u32)
}
