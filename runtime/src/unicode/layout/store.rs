//! The compact table that holds every mapping of a collation.
//!
//! Only characters in NFD have weights; the others have their decomposition. Neighbouring code
//! points whose values rise evenly are stored once, as a run.

use core::ops::Range;

use super::Primary;
use crate::packed::Column;

/// What the number in a value's payload is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payload {
    /// Nothing: a hole between runs, or a string that only begins a contraction.
    Absent,
    /// The serial number of the primary of a single element.
    Single,
    /// The index of the first of `len` values, each a single element.
    Expansion,
    /// The index of the first of `len` parts.
    Decomposition,
    /// Nothing: the Hangul syllable decomposes by arithmetic.
    Syllable,
}

/// A combining class, renumbered densely in the same order. Starters have 0.
pub type Class = u8;

/// Everything about a value but its number and weights: its [`Payload`] in 3 bits, two flags, 6 bits of
/// combining class, and the length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Traits(pub u32);

impl Traits {
    /// The greatest combining class.
    pub const MAX_CLASS: Class = 63;
    /// The greatest length.
    pub const MAX_LEN: u32 = (1 << 14) - 1;
    pub(super) const LEN_SHIFT: u32 = 11;

    /// Packs traits. `len` is also the step from one payload of a run to the next.
    pub const fn new(payload: Payload, branches: Branches, class: Class, len: u32) -> Self {
        Self(
            payload as u32
                | (branches.forward as u32) << 3
                | (branches.backward as u32) << 4
                | (class as u32) << 5
                | len << Self::LEN_SHIFT,
        )
    }

    pub(crate) const fn payload(self) -> Payload {
        match self.0 & 7 {
            1 => Payload::Single,
            2 => Payload::Expansion,
            3 => Payload::Decomposition,
            4 => Payload::Syllable,
            _ => Payload::Absent,
        }
    }

    /// Whether the payload is not [`Payload::Absent`].
    pub(crate) const fn is_present(self) -> bool {
        self.0 & 7 != Payload::Absent as u32
    }

    pub(crate) const fn branches(self) -> Branches {
        Branches { forward: self.0 & 1 << 3 != 0, backward: self.0 & 1 << 4 != 0 }
    }

    pub(crate) const fn class(self) -> Class {
        (self.0 >> 5) as Class & Self::MAX_CLASS
    }

    pub(crate) const fn len(self) -> u32 {
        self.0 >> Self::LEN_SHIFT
    }
}

/// Which edges leave a state of the contraction automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Branches {
    /// A contraction may go on with the next character.
    pub forward: bool,
    /// A context may go on with the previous character.
    pub backward: bool,
}

/// A string matched so far. Matching starts at a character, reads its context backwards, and then
/// reads the rest of a contraction forwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State(pub u32);

impl State {
    /// The state of a character on its own.
    #[inline]
    pub const fn start(code_point: u32) -> Self {
        Self(2 * code_point)
    }

    /// The state that the edge with this number leads to.
    #[inline]
    pub const fn after(edge: u32) -> Self {
        Self(2 * edge + 1)
    }
}

/// What an edge reads: a code point, and on which side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

impl Label {
    /// The next character of a contraction.
    #[inline]
    pub const fn forward(code_point: u32) -> Self {
        Self(2 * code_point)
    }

    /// The previous character of a context.
    #[inline]
    pub const fn backward(code_point: u32) -> Self {
        Self(2 * code_point + 1)
    }

    /// The hash key of this edge out of `state`.
    #[inline]
    pub const fn key(self, state: State) -> u64 {
        (state.0 as u64) << 32 | self.0 as u64
    }
}

/// A base table, or the characters that a tailoring changes.
#[derive(Clone, Copy, Debug)]
pub struct Store<'a> {
    /// The pages of 256 code points that have runs, in order, in two bytes each.
    pub pages: &'a [u8],
    /// The first run of each page, and then the number of runs.
    pub page_runs: Column<'a>,
    /// The low byte of each run's first code point. A run ends with the next, or with its page.
    pub run_starts: &'a [u8],
    /// For each value its payload. The runs' values come first, then the edges', then expansions'.
    pub payloads: Column<'a>,
    /// For each value its pattern, which is all of it but its payload: an index into `minors` and `traits`.
    pub patterns: Column<'a>,
    /// The [`Minor`](super::Minor) of each pattern.
    pub minors: Column<'a>,
    /// The [`Traits`] of each pattern.
    pub traits: Column<'a>,
    /// The code points of decompositions.
    pub parts: Column<'a>,
    /// The serial number of the first primary of each segment: a series of evenly spaced primaries.
    /// Serial numbers are dense, and mostly not in the order of the weights.
    pub segment_serials: Column<'a>,
    /// The serial numbers from 1 up to this one are in the order of their primaries, and in one group.
    /// They are those of a large script, whose characters can so be compared without their weights.
    pub last_ordered_serial: u32,
    /// For each 256 serial numbers, how many segments start before them, and then how many there are.
    pub segments_before: Column<'a>,
    /// The first primary of each segment.
    pub segment_primaries: Column<'a>,
    /// The logarithm of each segment's spacing.
    pub segment_shifts: Column<'a>,
    /// The matches that edges leave, in order: a code point, or [`Self::FIRST_EDGE`] plus the number
    /// of the edge that led there. A search among them is smaller than a hash.
    pub sources: Column<'a>,
    /// The first edge of each source, and then the number of edges.
    pub source_edges: Column<'a>,
    /// For each edge its [`Label`], in order within a source.
    pub edge_labels: Column<'a>,
}

impl<'a> Store<'a> {
    /// A bound above every code point, from which edges are numbered as sources.
    pub const FIRST_EDGE: u32 = 0x11_0000;

    /// The place among [`Self::pages`] of the page of a code point.
    #[inline(always)]
    pub(super) fn page_of(&self, code_point: u32) -> Option<u32> {
        // No page comes later than its number, which shortens the search for the commonest.
        let page = code_point >> 8;
        let pages = self.pages.as_chunks().0;
        let pages = pages.get(..=page as usize).unwrap_or(pages);
        let found = pages.binary_search_by_key(&page, |page| u16::from_le_bytes(*page).into());
        found.ok().map(|place| place as u32)
    }

    /// The run that holds a code point of the page at `place`. It may be a hole. `read` is [`Column::get`]
    /// or its inlined form.
    #[inline(always)]
    pub(super) fn run_of(
        &self,
        place: u32,
        code_point: u32,
        read: impl Fn(&Column<'a>, u32) -> u32,
    ) -> Option<u32> {
        let (first, end) = (read(&self.page_runs, place), read(&self.page_runs, place + 1));
        let starts = self.run_starts.get(first as usize..end as usize)?;
        // In a page of Han nearly every character starts a run, which leaves few that it can be in.
        let passed = (usize::from(code_point as u8) + starts.len()).saturating_sub(256);
        let rest = starts.get(passed..)?;
        let rest = rest.get(..=256usize.wrapping_sub(starts.len())).unwrap_or(rest);
        let later = passed + rest.partition_point(|&start| start <= code_point as u8);
        Some(first + later.checked_sub(1)? as u32)
    }

    /// The number of runs.
    #[inline(always)]
    pub(super) fn runs(&self) -> u32 {
        self.run_starts.len() as u32
    }

    /// The edges that leave a source.
    #[inline(always)]
    pub(super) fn edges(&self, source: u32) -> Option<Range<u32>> {
        let index = self.sources.position_in(0..self.sources.len, source)?;
        Some(self.source_edges.get(index)..self.source_edges.get(index + 1))
    }

    #[inline(always)]
    pub(super) fn traits_at(&self, index: u32) -> Traits {
        Traits(self.traits.get(self.patterns.get(index)))
    }

    /// Serial number 0, which no segment holds, stands for no primary.
    #[inline(always)]
    pub(super) fn primary(&self, serial: u32, read: impl Fn(&Column<'a>, u32) -> u32) -> Primary {
        // The segment is the last that starts before this stretch of serial numbers, or one within it.
        let stretch = serial / 256;
        let (before, end) =
            (read(&self.segments_before, stretch), read(&self.segments_before, stretch + 1));
        let segment = self.segment_serials.floor_in(before.saturating_sub(1)..end, serial);
        segment.map_or(Primary::NONE, |segment| {
            let distance = serial.wrapping_sub(read(&self.segment_serials, segment));
            let distance = distance.wrapping_shl(read(&self.segment_shifts, segment));
            Primary(read(&self.segment_primaries, segment).wrapping_add(distance))
        })
    }
}
