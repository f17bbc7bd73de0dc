//! What a text comes to at one level: the sequence that `strcoll` compares.
//!
//! Elements are read from the start. Where some are `backward` at the level, each run of those is
//! read from its end. With `A` forward and digits backward, as at the second level of `en_US`:
//!
//! ```text
//! A1234    is read as  A 4 3 2 1
//! 1234A    is read as  4 2 1 A
//! 一1234   is read as  4 2 1       (一 is forward, and ignored at this level)
//! 一1234A  is read as  4 1 A
//! ```
//!
//! Those digits are not lost by accident. After the last element of a run, `strcoll` skips one element
//! if a forward one follows the run. It skips one more for each ignored forward element directly before
//! the run, not counting one that ended an earlier run, and reads as many of those in their place.
//! Indexes on disk are in that order. (`strxfrm` skips nothing, and so disagrees.)

use core::num::NonZero;
use core::ops::Range;

use super::elements::Element;
use super::layout::{Level, LevelEntry, Tables};
use crate::output::{Sink, Start};

/// One step of a level. Texts compare as their steps do, and one that has no more comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    /// At a level by position, begins an element: so many were ignored since the last.
    Gap(usize),
    /// At a level by position, precedes each later weight of the same element. It is above every
    /// gap, since an element that has more weights comes after one that has run out.
    More,
    /// A weight.
    Weight(u32),
}

/// The weights of one element that have not been read yet.
#[derive(Clone, Copy)]
struct Unread {
    /// The next weight, or 0 if there is none.
    weight: u32,
    /// Where the one after it is in the level's lists, if the element has a list.
    rest: Option<NonZero<u32>>,
}

impl Unread {
    const NONE: Self = Self { weight: 0, rest: None };

    #[inline(always)]
    fn of(entry: LevelEntry, level: &Level) -> Self {
        if entry.is_list() {
            Self::listed_at(entry.value(), level)
        } else {
            Self { weight: entry.value(), rest: None }
        }
    }

    #[inline(always)]
    fn listed_at(index: u32, level: &Level) -> Self {
        Self { weight: level.lists.get(index), rest: NonZero::new(index + 1) }
    }

    #[inline(always)]
    fn is_empty(self) -> bool {
        self.weight == 0
    }

    #[inline(always)]
    fn take(&mut self, level: &Level) -> u32 {
        let next = self.rest.map_or(Self::NONE, |index| Self::listed_at(index.get(), level));
        core::mem::replace(self, next).weight
    }
}

/// The weights of a first level that is [simple](Tables::is_first_level_simple). Most comparisons need
/// no more than this.
pub(super) struct FirstLevel<'a> {
    tables: &'a Tables<'a>,
    level: &'a Level<'a>,
    text: &'a [u8],
    at: usize,
    unread: Unread,
}

impl<'a> FirstLevel<'a> {
    #[inline(always)]
    pub(super) fn new(tables: &'a Tables, level: &'a Level, text: &'a [u8], at: usize) -> Self {
        Self { tables, level, text, at, unread: Unread::NONE }
    }

    /// The next eight bytes of the key's first level, big-endian, with zeros for those that it lacks. A
    /// weight that fits only in part stays unread.
    #[inline(always)]
    pub(super) fn next_bytes(&mut self) -> u64 {
        let (mut bytes, mut used_bits) = (0, 0);
        while used_bits < u64::BITS && (!self.unread.is_empty() || self.advance().is_some()) {
            // An ignored element adds no bits, which is cheaper than a branch at every space.
            let weight = self.unread.weight;
            bytes |= u64::from(weight) << 40 >> used_bits;
            used_bits += 24 - ((weight | 1 << 24).trailing_zeros() & !7);
            if used_bits <= u64::BITS {
                self.unread.take(self.level);
            }
        }
        bytes
    }

    /// Writes as much of the level as `start` has room for. Nor does this branch on ignored elements.
    #[inline(always)]
    pub(super) fn fill(mut self, mut start: Start<'_>) {
        while start.room() > 0 && (!self.unread.is_empty() || self.advance().is_some()) {
            start.push_weight(self.unread.take(self.level));
        }
    }

    /// Goes on to the next element, even if that is ignored.
    #[inline(always)]
    fn advance(&mut self) -> Option<()> {
        let element = self.tables.element_at(self.text, self.at)?;
        (self.at, self.unread) = (element.end, Unread::of(element.cell.entry(), self.level));
        Some(())
    }
}

impl Iterator for FirstLevel<'_> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        while self.unread.is_empty() {
            self.advance()?;
        }
        Some(self.unread.take(self.level))
    }
}

/// The steps of any level.
pub(super) struct Steps<'a> {
    elements: Directed<'a>,
    unread: Unread,
    /// Whether the step that precedes the next weight at a level by position has been given.
    is_announced: bool,
    /// Where the element that the last step came from starts, and its entry.
    pub(super) start: usize,
    pub(super) entry: LevelEntry,
}

impl<'a> Steps<'a> {
    /// An element starts at `at`, and no backward run reaches across it.
    #[inline]
    pub(super) fn new(tables: &'a Tables, level: &'a Level, text: &'a [u8], at: usize) -> Self {
        Self {
            elements: tables.directed(level, text, at),
            unread: Unread::NONE,
            is_announced: false,
            start: at,
            entry: LevelEntry(0),
        }
    }

    /// Goes on to the next element that has weights, and counts those before it that have none.
    #[inline(always)]
    fn advance(&mut self) -> Option<usize> {
        let mut ignored = 0;
        loop {
            let (element, entry) = self.elements.next()?;
            self.unread = Unread::of(entry, self.elements.level);
            if !self.unread.is_empty() {
                (self.start, self.entry) = (element.start, entry);
                return Some(ignored);
            }
            ignored += 1;
        }
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    #[inline]
    fn next(&mut self) -> Option<Step> {
        let level = self.elements.level;
        let announcement =
            if self.unread.is_empty() { Step::Gap(self.advance()?) } else { Step::More };
        if level.by_position {
            self.is_announced = !self.is_announced;
            if self.is_announced {
                return Some(announcement);
            }
        }
        Some(Step::Weight(self.unread.take(level)))
    }
}

/// The elements of a text in the order that a level reads them, each with its entry there.
pub(super) struct Directed<'a> {
    pub(super) tables: &'a Tables<'a>,
    pub(super) level: &'a Level<'a>,
    pub(super) text: &'a [u8],
    /// Where reading goes on once the run is used up.
    pub(super) at: usize,
    /// What is left of a backward run.
    pub(super) run: Range<usize>,
    /// How many of the last elements that are left of the run are skipped.
    skips: usize,
    /// `None` directly after a run.
    passed: Option<Passed>,
    /// Is asked for the next element first: during a run, and always under the old `strcoll`.
    detour: Option<Detour>,
    pub(super) wake: Wake,
}

/// What has been read so far does to the next element.
#[derive(Clone, Copy, Default)]
pub(super) struct Wake {
    /// The levels at which the element before it is backward, a bit for each.
    pub(super) backward: u16,
    /// Whether this level has read it once already.
    pub(super) is_read: bool,
}

/// A way to the next element and its entry, other than reading on.
pub(super) type Detour = fn(&mut Directed<'_>) -> Option<(Element, LevelEntry)>;

/// The ignored forward elements that have just been read.
#[derive(Clone, Copy)]
struct Passed {
    start: usize,
    count: usize,
}

impl Passed {
    #[inline(always)]
    fn none(start: usize) -> Self {
        Self { start, count: 0 }
    }
}

impl<'a> Tables<'a> {
    #[inline(always)]
    fn directed(&'a self, level: &'a Level<'a>, text: &'a [u8], at: usize) -> Directed<'a> {
        Directed {
            tables: self,
            level,
            text,
            at,
            run: at..at,
            skips: 0,
            passed: Some(Passed::none(at)),
            detour: self.old_strcoll.map(|old| old.read),
            wake: Wake::default(),
        }
    }
}

impl Directed<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<(Element, LevelEntry)> {
        if let Some(detour) = self.detour
            && let Some(found) = detour(self)
        {
            return Some(found);
        }
        let element = self.tables.element_at(self.text, self.at)?;
        self.at = element.end;
        let entry = self.entry(element);
        if entry.is_backward() {
            return Some(self.enter_run(element, entry));
        }
        self.passed = Some(match self.passed {
            Some(passed) if entry.is_ignored() => Passed { count: passed.count + 1, ..passed },
            _ => Passed::none(self.at),
        });
        Some((element, entry))
    }

    #[inline(always)]
    fn entry(&self, element: Element) -> LevelEntry {
        LevelEntry(self.level.entries.get(element.slot))
    }

    /// Finds the end of the run that `first` begins, and gives its last element.
    #[inline(never)]
    fn enter_run(&mut self, first: Element, entry: LevelEntry) -> (Element, LevelEntry) {
        let (mut last, mut matters) = ((first, entry), self.level.by_position);
        while let Some(element) = self.tables.element_at(self.text, self.at) {
            let entry = self.entry(element);
            if !entry.is_backward() {
                break;
            }
            matters |= !last.1.is_ignored();
            (last, self.at) = ((element, entry), element.end);
        }
        let passed = self.passed.take().unwrap_or(Passed::none(first.start));
        // Reading backwards is slow, and most runs are spaces and punctuation that weigh nothing.
        self.detour = matters.then_some(|elements| elements.next_of_run());
        self.run = passed.start..last.0.start;
        self.skips = passed.count + usize::from(self.at < self.text.len());
        last
    }

    fn next_of_run(&mut self) -> Option<(Element, LevelEntry)> {
        while let Some(element) =
            self.tables.element_before(self.text, self.run.start, self.run.end)
        {
            self.run.end = element.start;
            match self.skips.checked_sub(1) {
                Some(skips) => self.skips = skips,
                None => return Some((element, self.entry(element))),
            }
        }
        self.detour = None;
        None
    }
}
