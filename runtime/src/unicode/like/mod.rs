//! Finds the stretches of a text that compare equal to a literal of `LIKE`, in one pass.
//!
//! A stretch is weighed as a text of its own, so it can cut a contraction or a number in two. Each
//! place where one may start begins an *attempt*, which holds how many of the literal's weights it has
//! matched, and the text that more text could still change. Attempts that come to hold the same are
//! merged. With punctuation ignored, `ab` is looked for in `--a-b` like this:
//!
//! ```text
//! read      weights matched by the attempts that are left
//! -         0
//! --        0        the two that began at a hyphen are one
//! --a       1
//! --a-      1  0
//! --a-b     2        a stretch ends here; the other attempt wanted `a`
//! ```
//!
//! So there are about as many attempts as the literal has weights, at most. Only a run of digits or of
//! [`marks`] stays open for long, and an attempt drops from it what cannot matter.

mod marks;
mod weights;

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::OnceCell;

use self::marks::Survey;
use self::weights::weigh;
use crate::Strength;
use crate::text::Text;
use crate::unicode::compare::identical;
use crate::unicode::elements::Elements;
use crate::unicode::flat::FlatReader;
use crate::unicode::layout::{Element, Value};
use crate::unicode::level::{Shifter, Weight};
use crate::unicode::nfd::pieces;
use crate::unicode::numeric::digit;
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;
use crate::unicode::store::outlook::{Outlook, Prefix, Span};

/// A run of marks that is no longer than this is not worth a [`Survey`].
const SHORT_RUN: usize = 4;

/// A literal, and the text in which it is looked for.
pub(crate) struct Literal<'a> {
    setup: &'a Setup<'a>,
    literal: &'a str,
    text: &'a str,
    /// The literal's weights at each of [`Level::ALL`].
    weights: [Vec<Weight>; 5],
    survey: OnceCell<Survey>,
}

impl<'a> Literal<'a> {
    pub(crate) fn new(setup: &'a Setup<'a>, literal: &'a str, text: &'a str) -> Self {
        let (mut weights, mut shifter) = (<[Vec<Weight>; 5]>::default(), Shifter::default());
        let mut reader = StoreReader::new(setup, Text::Utf8(literal.as_bytes()), 0);
        while let Some(element) = reader.next() {
            for (level, weight) in weights.iter_mut().zip(weigh(setup, &mut shifter, element)) {
                level.extend(Some(weight).filter(|&weight| weight != 0));
            }
        }
        Self { setup, literal, text, weights, survey: OnceCell::new() }
    }

    /// The ends, in order, of the stretches that begin at one of `starts` and equal the literal, or only
    /// the first of them. The starts rise, and are before the end of the text.
    pub(crate) fn ends(&self, starts: impl Iterator<Item = usize>, only_first: bool) -> Vec<usize> {
        let mut starts = starts.filter(|&start| self.may_start_at(start)).peekable();
        if self.setup.options.strength == Strength::Identical {
            return self.identical_ends(starts);
        }
        let (mut attempts, mut ends) = (Vec::<Attempt>::new(), Vec::new());
        let (mut at, mut run) = (0, 0);
        loop {
            if attempts.is_empty() {
                let Some(&start) = starts.peek() else { return ends };
                at = start;
            }
            attempts.extend(starts.next_if_eq(&at).map(|_| Attempt::default()));
            attempts.sort();
            attempts.dedup();
            ends.extend(attempts.iter().any(|attempt| attempt.is_match(self)).then_some(at));
            let next = self.text.get(at..).and_then(|rest| rest.split_inclusive(|_| true).next());
            let Some(next) = next.filter(|_| !only_first || ends.is_empty()) else { return ends };
            for piece in pieces(&self.setup.tables, next) {
                run = if piece.traits().class() == 0 { 0 } else { run + 1 };
                attempts.retain_mut(|attempt| attempt.push(self, piece, run > SHORT_RUN).is_some());
            }
            at += next.len();
        }
    }

    /// At the identical level, a stretch is as long in NFD as the literal. So a start has one end to try.
    fn identical_ends(&self, starts: impl Iterator<Item = usize>) -> Vec<usize> {
        let len = pieces(&self.setup.tables, self.literal).count();
        let end_for = |start: usize| {
            let (mut end, mut found) = (start, 0);
            let mut characters = self.text.get(start..)?.split_inclusive(|_| true);
            while found < len {
                let next = characters.next()?;
                (end, found) = (end + next.len(), found + pieces(&self.setup.tables, next).count());
            }
            let texts =
                [self.text.get(start..end)?, self.literal].map(|it| Text::Utf8(it.as_bytes()));
            // Texts that are equal at this level are so at all.
            identical(self.setup, &texts).is_eq().then_some(end)
        };
        starts.filter_map(end_for).collect()
    }

    /// A short cut, which rules out most places in ordinary text by their first letter.
    fn may_start_at(&self, start: usize) -> bool {
        let (Some(flat), Some(&wanted)) = (self.setup.flat(), self.weights[0].first()) else {
            return true;
        };
        let mut first = None;
        let rest = self.text.as_bytes().get(start..).unwrap_or_default();
        FlatReader::new(self.setup, flat, rest, 0).take_letters(|letter| {
            first = first.or(Some(letter.primary));
            false
        });
        first.is_none_or(|primary| self.setup.tables.facts.groups.reorder(primary).0 == wanted)
    }

    fn survey(&self) -> &Survey {
        self.survey.get_or_init(|| Survey::new(self.setup, self.text, &self.weights))
    }
}

/// How many of a literal's weights have been matched at each level.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Progress {
    matched: [usize; 5],
    shifter: Shifter,
}

impl Progress {
    /// Takes in an element, unless the literal goes on otherwise.
    fn take(&mut self, literal: &Literal<'_>, element: Element) -> Option<()> {
        let found = weigh(literal.setup, &mut self.shifter, element);
        for ((matched, wanted), found) in self.matched.iter_mut().zip(&literal.weights).zip(found) {
            if found != 0 {
                wanted.get(*matched).filter(|&&wanted| wanted == found)?;
                *matched += 1;
            }
        }
        Some(())
    }
}

/// A stretch that may yet come to equal the literal.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Attempt {
    progress: Progress,
    /// The end of the stretch, in NFD.
    text: String,
    /// The bytes of that which [`Self::progress`] has taken in. They are kept as context.
    settled: usize,
}

impl Attempt {
    fn reader<'a>(&'a self, setup: &'a Setup<'a>) -> StoreReader<'a> {
        StoreReader::new(setup, Text::Utf8(self.text.as_bytes()), self.settled)
    }

    fn open_text(&self) -> &str {
        self.text.get(self.settled..).unwrap_or_default()
    }

    /// Whether the stretch equals the literal if it ends here.
    fn is_match(&self, literal: &Literal<'_>) -> bool {
        let (mut progress, mut reader) = (self.progress, self.reader(literal.setup));
        core::iter::from_fn(|| reader.next()).all(|it| progress.take(literal, it).is_some())
            && progress.matched == literal.weights.each_ref().map(Vec::len)
    }

    /// Lengthens the stretch, unless it then cannot match however it goes on.
    fn push(&mut self, literal: &Literal<'_>, piece: Value, is_in_long_run: bool) -> Option<()> {
        let setup = literal.setup;
        if is_in_long_run {
            let survey = literal.survey();
            if survey.is_too_heavy(setup, self.open_text(), self.progress.shifter) {
                return None;
            } else if survey.is_redundant(setup, &self.text, piece) {
                return Some(());
            }
        }
        self.text.push(char::from_u32(piece.code_point())?);
        let (matched, settled) = (self.progress.matched, self.settled);
        if setup.options.numeric {
            self.shorten_number(literal)?;
        }
        self.settle(literal)?;
        // Only over ignorable text can attempts pile up, and they merge once their contexts are alike.
        if self.settled > settled && self.progress.matched == matched {
            let mut context = self.text.get(..self.settled)?.chars();
            context.by_ref().rev().take(literal.survey().reach).for_each(drop);
            let unneeded = context.as_str().len();
            self.text.drain(..unneeded);
            self.settled -= unneeded;
        }
        Some(())
    }

    /// Passes over the leading zeros of an open number, unless it has more digits than could match.
    fn shorten_number(&mut self, literal: &Literal<'_>) -> Option<()> {
        // An element holds up to four digits.
        let room = 4 * (literal.weights[0].len() - self.progress.matched[0] + 1);
        loop {
            let open = self.open_text();
            let mut digits = open.chars().map_while(|it| digit(&literal.setup.tables, it.into()));
            match (digits.next(), digits.next()) {
                (Some(0), Some(_)) => self.settled += open.chars().next()?.len_utf8(),
                _ => return digits.nth(room).is_none().then_some(()),
            }
        }
    }

    /// Takes in the elements that no further text can change.
    fn settle(&mut self, literal: &Literal<'_>) -> Option<()> {
        let (mut progress, mut reader) = (self.progress, self.reader(literal.setup));
        let (prefix, mut rest) = (Prefix::new(&reader, self.text.len()), (progress, self.settled));
        while rest.1 < self.text.len() {
            if let Outlook::Open(next) = prefix.outlook(&reader) {
                if let Some(Span(Some(span))) = next {
                    let [low, high] =
                        span.map(|it| literal.setup.tables.facts.groups.reorder(it).0);
                    let wanted = literal.weights[0].get(progress.matched[0]);
                    wanted.filter(|wanted| (low..=high).contains(wanted))?;
                }
                break;
            }
            progress.take(literal, reader.next()?)?;
            rest = reader.resting_offset().map_or(rest, |offset| (progress, offset));
        }
        (self.progress, self.settled) = rest;
        Some(())
    }
}
