//! Places the two ends of a match in the leeway around its core (UTS #10 section 8, DS1 to DS3).

use core::iter::successors;

use super::weighed::{Cut, Unit, Weighed};
use super::{Anchor, Search, Searched, clusters};
use crate::unicode::elements::Elements;
use crate::unicode::nfd::is_between_marks;
use crate::{MatchBoundaries, MatchStyle};

impl<T: Searched + ?Sized, E: Elements> Search<'_, T, E> {
    /// The start of a match whose core begins at `core`, unless no boundary allows one.
    #[inline]
    pub(super) fn start(&mut self, leeway: Cut, core: usize) -> Option<usize> {
        let (setup, text, mut again) = (self.setup, self.text, self.progress.starts);
        let starts = &mut self.progress.starts;
        if leeway.offset == core {
            return starts.allows(setup, text, core).then_some(core);
        }
        let minimal = cuts(&mut self.probe, leeway, core)
            .filter(|&at| starts.allows(setup, text, at))
            .last()?;
        let reach = match self.style() {
            MatchStyle::Minimal => return Some(minimal),
            MatchStyle::Medial => {
                let (own, extra) =
                    (text.units().get(..minimal)?.iter(), self.needle_margins()?.0.iter());
                minimal - own.rev().zip(extra.rev()).take_while(|(a, b)| a == b).count()
            }
            MatchStyle::Maximal => 0,
        };
        cuts(&mut self.probe, leeway, core).find(|&at| at >= reach && again.allows(setup, text, at))
    }

    /// The end of a match whose core ends at `at`, unless no boundary allows one. The probe is there.
    pub(super) fn end(&mut self, mut at: Cut) -> Option<Cut> {
        let (mut end, mut reach) = (None, usize::MAX);
        loop {
            let next = self.probe.next_unit();
            if at.offset <= reach && self.may_end(at.offset, next.as_ref()) {
                if end.is_none() {
                    reach = self.reach_from(at.offset)?;
                }
                end = Some(at);
            }
            match next {
                None => return end,
                Some(_) if at.offset >= reach && self.anchor != Anchor::End => return end,
                Some(Unit { first: None, end: further, .. }) => at = further,
                Some(_) => return end.filter(|_| self.anchor != Anchor::End),
            }
        }
    }

    /// How far the style extends a minimal match that ends at `minimal`.
    fn reach_from(&mut self, minimal: usize) -> Option<usize> {
        Some(match self.style() {
            MatchStyle::Minimal => minimal,
            MatchStyle::Medial => {
                let (own, extra) =
                    (self.text.units().get(minimal..)?.iter(), self.needle_margins()?.1.iter());
                minimal + own.zip(extra).take_while(|(a, b)| a == b).count()
            }
            MatchStyle::Maximal => usize::MAX,
        })
    }

    /// As in ICU, a match may by default end within a cluster, before something that has a primary
    /// weight of its own. Typing a consonant then finds it with every vowel sign.
    fn may_end(&mut self, offset: usize, next: Option<&Unit>) -> bool {
        let (setup, text) = (self.setup, self.text);
        self.progress.ends.allows(setup, text, offset)
            || (setup.options.match_boundaries == MatchBoundaries::None
                && next.is_some_and(|unit| unit.opens_with_primary)
                // These two keep the answer the same for canonical equivalents.
                && !text.sides(offset).and_then(|it| it.1.forwards().next()).is_some_and(clusters::continues_syllable)
                && !is_between_marks(&setup.tables, crate::text::Unit::text(text.units()), offset))
    }

    /// At the identical level a match has to take in just what the needle has.
    fn style(&self) -> MatchStyle {
        if self.is_identical() { MatchStyle::Medial } else { self.setup.options.match_style }
    }

    /// The needle's own leeway: its ignorable clusters before the first weights and after the last.
    #[allow(clippy::type_complexity, reason = "it is two slices")]
    fn needle_margins(&mut self) -> Option<(&[T::Unit], &[T::Unit])> {
        let (mut start, mut end, mut known) = (0, None, 0);
        let mut has_weight = false;
        self.pattern.go_to(Cut::default());
        while let Some(Unit { first, end: Cut { offset, .. }, .. }) = self.pattern.next_unit() {
            if first.is_some() {
                (has_weight, end) = (true, None);
            }
            if end.is_none() && clusters::is_boundary(self.needle, offset, &mut known) {
                if has_weight { end = Some(offset) } else { start = offset }
            }
        }
        self.needle.units().get(..start).zip(self.needle.units().get(end?..))
    }
}

/// The offsets of the cuts from `first` to `last`.
fn cuts<E: Elements>(
    probe: &mut Weighed<'_, E>,
    first: Cut,
    last: usize,
) -> impl Iterator<Item = usize> {
    probe.go_to(first);
    successors(Some(first.offset), move |&at| {
        (at < last).then(|| probe.next_unit()).flatten().map(|unit| unit.end.offset)
    })
}
