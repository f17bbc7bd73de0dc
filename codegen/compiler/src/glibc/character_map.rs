//! The characters that a locale can list.
//!
//! `localedef` leaves out what its character map lacks, which is all that Unicode has not assigned. The
//! map is not among the locale sources, so a version of Unicode stands in for it. Keys depend on which,
//! so that does not follow the shipped data.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use precollate_ucd::{CodePointSet, Ucd, Version};

use super::version::Strcoll;

static NEW: LazyLock<CodePointSet> = LazyLock::new(|| map(Version::new(17, 0, 0), misencoded()));

/// The map of glibc 2.12 and 2.17 lacks the newest ideographs of its day, and gives the wrong bytes to
/// U+9FC0 to U+9FC3.
static OLD: LazyLock<CodePointSet> =
    LazyLock::new(|| map(Version::new(6, 0, 0), [0x9FC0..=0x9FCB, 0x2_A700..=0x2_B81D]));

fn map(unicode: Version, lacking: impl IntoIterator<Item = RangeInclusive<u32>>) -> CodePointSet {
    let ends_of_planes = (0..=16).map(|plane| plane << 16 | 0xFFFE..=plane << 16 | 0xFFFF);
    let noncharacters = ends_of_planes.chain([0xFDD0..=0xFDEF]);
    let left_out: CodePointSet = noncharacters.chain(lacking).collect();
    Ucd::shipped().assigned_by(unicode).intersection(&left_out.complement())
}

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

/// The map that comes with a `strcoll`.
pub(super) fn of(strcoll: Strcoll) -> &'static CodePointSet {
    match strcoll {
        Strcoll::Old => &OLD,
        Strcoll::New => &NEW,
    }
}

/// The characters that are above one code point and below another, and are in any map.
pub(super) fn between(low: u32, end: u32) -> impl Iterator<Item = char> {
    let part =
        move |range: &RangeInclusive<u32>| (low + 1).max(*range.start())..end.min(range.end() + 1);
    NEW.ranges().iter().flat_map(part).filter_map(char::from_u32)
}
