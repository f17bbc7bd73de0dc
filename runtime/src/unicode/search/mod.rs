//! Finds a needle in a text (UTS #10 section 8).
//!
//! The *core* of a match runs from the unit with the needle's first weights to the unit with its
//! last. The ignorable units on either side are *leeway*, in which the boundary condition and the
//! style of matching then place its two ends.

mod boundaries;
pub(crate) mod clusters;
mod ends;
mod searched;
mod weighed;

use core::ops::Range;

use self::boundaries::Boundaries;
pub(crate) use self::searched::Searched;
use self::weighed::{Cut, Weighed, Weights};
use crate::Strength;
use crate::text::Unit;
use crate::unicode::compare::identical;
use crate::unicode::elements::Elements;
use crate::unicode::setup::Setup;

/// What is looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    Anywhere,
    /// A match with only leeway before it.
    Start,
    /// A match with only leeway after it.
    End,
}

/// How far a search has come.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    /// Where the next match may begin.
    next: Cut,
    is_done: bool,
    starts: Boundaries,
    ends: Boundaries,
}

/// A search, with a reader for each of its jobs.
struct Search<'a, T: ?Sized, E> {
    setup: &'a Setup<'a>,
    text: &'a T,
    needle: &'a T,
    anchor: Anchor,
    progress: &'a mut Progress,
    /// Reads the text around a possible match.
    probe: Weighed<'a, E>,
    /// Reads the needle.
    pattern: Weighed<'a, E>,
}

/// The next match of `needle` in `text`. `scan` and `pattern` are their readers.
pub(crate) fn next_match<T: Searched + ?Sized, E: Elements + Clone>(
    setup: &Setup,
    (text, scan): (&T, &mut E),
    (needle, pattern): (&T, &mut E),
    anchor: Anchor,
    progress: &mut Progress,
) -> Option<Range<usize>> {
    if core::mem::replace(&mut progress.is_done, true) {
        return None;
    }
    let probe = &mut scan.clone();
    let (probe, pattern) = (Weighed::new(setup, probe), Weighed::new(setup, pattern));
    let mut scan = Weighed::new(setup, scan);
    scan.go_to(progress.next);
    let mut search = Search { setup, text, needle, anchor, progress, probe, pattern };
    match search.pattern.next_weights() {
        Some(first) => search.scan(&mut scan, first),
        None => search.scan_for_nothing(&mut scan),
    }
}

impl<T: Searched + ?Sized, E: Elements> Search<'_, T, E> {
    /// Tries each unit that begins with the needle's `first` weights.
    fn scan(&mut self, scan: &mut Weighed<'_, E>, first: Weights) -> Option<Range<usize>> {
        let (mut leeway, mut at) = (self.progress.next, self.progress.next);
        loop {
            if self.anchor != Anchor::Start {
                self.skip_letters(scan, first, &mut leeway, &mut at);
            }
            let unit = scan.next_unit()?;
            if unit.first == Some(first)
                && let Some(found) = self.try_match(leeway, at)
            {
                return Some(found);
            }
            at = unit.end;
            if unit.first.is_some() {
                leeway = (self.anchor != Anchor::Start).then_some(at)?;
            }
        }
    }

    /// Moves `at` over the letters that do not have the needle's first primary.
    #[inline(always)]
    fn skip_letters(
        &self,
        scan: &mut Weighed<'_, E>,
        first: Weights,
        leeway: &mut Cut,
        at: &mut Cut,
    ) {
        let (start, mut is_found) = (scan.elements.offset(), false);
        scan.elements.take_letters(|letter| {
            is_found |= letter.primary.0 == first.primary();
            !is_found
        });
        let end = scan.elements.offset();
        if end > start {
            let last = self.text.sides(end).and_then(|(read, _)| read.backwards().next());
            *at = Cut::fresh(end - last.filter(|_| is_found).map_or(0, T::width));
            scan.go_to(*at);
            if at.offset > start {
                *leeway = *at;
            }
        }
    }

    /// The match whose core begins at `core`, if there is one.
    #[inline(never)]
    fn try_match(&mut self, leeway: Cut, core: Cut) -> Option<Range<usize>> {
        // The boundary comes first: reading again from within a run of marks could take long.
        let start = self.start(leeway, core.offset)?;
        self.probe.go_to(core);
        self.pattern.go_to(Cut::default());
        while let Some(weights) = self.pattern.next_weights() {
            self.probe.next_weights().filter(|&found| found == weights)?;
        }
        let core_end = self.probe.finish_unit()?;
        let end = self.end(core_end)?;
        self.accept(start..end.offset).inspect(|_| self.resume_from(end))
    }

    /// A needle without weights matches at each boundary.
    fn scan_for_nothing(&mut self, scan: &mut Weighed<'_, E>) -> Option<Range<usize>> {
        let len = if self.is_identical() { self.needle.units().len() } else { 0 };
        let mut at = self.progress.next.offset;
        loop {
            let (range, next) = (at..at + len, scan.next_unit());
            let is_match = (self.anchor != Anchor::End || range.end == self.text.units().len())
                && self.progress.starts.allows(self.setup, self.text, range.start)
                && self.progress.ends.allows(self.setup, self.text, range.end);
            if is_match && let Some(found) = self.accept(range) {
                let mut later = core::iter::successors(next, |_| scan.next_unit());
                if let Some(unit) = later.find(|unit| unit.end.offset >= found.end) {
                    self.resume_from(unit.end);
                }
                return Some(found);
            }
            at = next.filter(|_| self.anchor != Anchor::Start)?.end.offset;
        }
    }

    /// Checks the identical level, at which even what is ignorable counts.
    fn accept(&self, range: Range<usize>) -> Option<Range<usize>> {
        if !self.is_identical() {
            return Some(range);
        }
        let is_anchored = match self.anchor {
            Anchor::Anywhere => true,
            Anchor::Start => range.start == 0,
            Anchor::End => range.end == self.text.units().len(),
        };
        // Texts that are equal at this level are so at all. A whole comparison would also bring the
        // code of both layouts into every image that searches.
        let texts = [self.text.part(range.clone())?, self.needle].map(|it| Unit::text(it.units()));
        (is_anchored && identical(self.setup, &texts).is_eq()).then_some(range)
    }

    fn is_identical(&self) -> bool {
        self.setup.options.strength == Strength::Identical
    }

    fn resume_from(&mut self, cut: Cut) {
        (self.progress.next, self.progress.is_done) = (cut, false);
    }
}
