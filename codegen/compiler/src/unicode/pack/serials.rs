//! Numbers the primaries of a store densely.
//!
//! They are cut into segments, which are series whose spacing is a power of two. Segments are numbered
//! as they are first used rather than by weight, so that the letters of an alphabet get neighbouring
//! serial numbers, and so make one run, even though rarer letters sort between them. Only a large
//! script's come first and by weight, since its characters make few runs either way.

use precollate_runtime::layout::Primary;

use crate::unicode::model::floor_index;

/// A group with this many primaries is a large script.
const LARGE: u32 = 4096;

#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) first: Primary,
    /// The serial number of the first primary, or 0 until one is asked for.
    pub(super) serial: u32,
    /// The logarithm of the spacing.
    pub(super) shift: u32,
    len: u32,
}

impl Segment {
    fn last(&self) -> Primary {
        Primary(self.first.0 + ((self.len - 1) << self.shift))
    }
}

pub(super) struct Serials {
    /// In the order of their primaries, as `firsts` is.
    segments: Vec<Segment>,
    firsts: Vec<u32>,
    /// The segments that have serial numbers, in that order.
    pub(super) numbered: Vec<Segment>,
    /// The last serial number of the large script, or 0 if there is none.
    pub(super) last_ordered: u32,
}

impl Serials {
    pub(super) fn new(mut primaries: Vec<u32>) -> Self {
        primaries.sort();
        primaries.dedup();
        primaries.retain(|&primary| primary != Primary::NONE.0);
        let (mut segments, mut rest) = (Vec::new(), primaries.as_slice());
        while let Some(&first) = rest.first() {
            let gap = rest.get(1).map(|second| second - first);
            let spacing = gap.filter(|gap| gap.is_power_of_two()).unwrap_or(1);
            let mut len = 1;
            while len < rest.len() && rest[len] - rest[len - 1] == spacing {
                len += 1;
            }
            let (first, shift) = (Primary(first), spacing.ilog2());
            segments.push(Segment { first, serial: 0, shift, len: len as u32 });
            rest = &rest[len..];
        }
        let firsts = segments.iter().map(|segment| segment.first.0).collect();
        let mut serials = Self { segments, firsts, numbered: Vec::new(), last_ordered: 0 };
        serials.number_large_script();
        serials
    }

    fn number_large_script(&mut self) {
        let whole: Vec<Segment> = self
            .segments
            .iter()
            .copied()
            .filter(|it| it.first.group() == it.last().group())
            .collect();
        let count = |group: &[Segment]| group.iter().map(|segment| segment.len).sum::<u32>();
        let groups = whole.chunk_by(|a, b| a.first.group() == b.first.group());
        if let Some(group) = groups.max_by_key(|it| count(it)).filter(|it| count(it) >= LARGE) {
            for segment in group {
                self.serial(segment.first);
            }
            self.last_ordered = count(group);
        }
    }

    /// For each 256 serial numbers that are in use, and for the next, how many segments start before.
    pub(super) fn segments_before(&self) -> Vec<u32> {
        let end = self.numbered.last().map_or(1, |last| last.serial + last.len);
        let before =
            |serial| self.numbered.partition_point(|segment| segment.serial < serial) as u32;
        (0..=end.div_ceil(256)).map(|stretch| before(256 * stretch)).collect()
    }

    /// The serial number of one of the primaries, or 0 for none.
    pub(super) fn serial(&mut self, primary: Primary) -> u32 {
        if primary == Primary::NONE {
            return 0;
        }
        let segment = &mut self.segments[floor_index(&self.firsts, primary.0)];
        if segment.serial == 0 {
            segment.serial = self.numbered.last().map_or(1, |last| last.serial + last.len);
            self.numbered.push(*segment);
        }
        segment.serial + ((primary.0 - segment.first.0) >> segment.shift)
    }
}
