//! Keeps an attempt short, or ends it, in a long run of combining marks.
//!
//! No weight of a run is settled before it ends, since a later mark may sort first. But only so many
//! marks can join the letter before them, and only so many can match the literal. The answers here are
//! exact for any rules. Where rules let marks contract into nothing, they only save no time.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

use super::weights::weigh;
use crate::unicode::layout::{Primary, Value};
use crate::unicode::level::{Shifter, Weight};
use crate::unicode::nfd::pieces;
use crate::unicode::setup::Setup;

/// What the mappings that begin with the characters of one text can do.
#[derive(Default)]
pub(super) struct Survey {
    /// The most code points that one has beside its first, in its context and contraction together.
    pub(super) reach: usize,
    /// More marks with a weight than this cannot match the literal.
    limit: usize,
    /// Whether a mark begins a contraction.
    has_heads: bool,
    /// Whether marks that have a weight can lose it to other marks.
    can_vanish: bool,
}

impl Survey {
    /// `wanted` are the literal's weights at each level.
    pub(super) fn new(setup: &Setup, text: &str, wanted: &[Vec<Weight>; 5]) -> Self {
        let (tables, mut survey) = (&setup.tables, Self::default());
        let (mut seen, mut of_marks) = (BTreeSet::new(), BTreeSet::new());
        for head in pieces(&setup.tables, text).filter(|head| seen.insert(head.code_point())) {
            let is_mark = head.traits().class() != 0;
            let mut open = vec![(head, 0)];
            // Counting the edges ends this even in damaged tables.
            for _ in 0..=tables.edge_count() {
                let Some((value, len)) = open.pop() else { break };
                open.extend(tables.longer(value).map(|longer| (longer, len + 1)));
                survey.reach = survey.reach.max(len);
                if is_mark && (len == 0 || value.is_present()) {
                    let weight = strongest(setup, value);
                    let is_variable = |primary| primary != Primary::NONE && !setup.counts(primary);
                    of_marks.extend(weight);
                    survey.has_heads |= len > 0;
                    survey.can_vanish |= tables.elements(value).any(|it| is_variable(it.primary))
                        || len > 0 && !is_sure(weight, shifts(setup));
                }
            }
        }
        let levels = wanted.iter().enumerate();
        let all = levels.flat_map(|(level, weights)| weights.iter().map(move |&it| (level, it)));
        let room = all.filter(|weight| of_marks.contains(weight)).count();
        Self { limit: (survey.reach + 1) * (room + 1), ..survey }
    }

    /// Whether `open`, the text after `shifter`, ends in more marks than could match.
    pub(super) fn is_too_heavy(&self, setup: &Setup, open: &str, shifter: Shifter) -> bool {
        let may_be_shifted = shifts(setup)
            && (shifter != Shifter::default() || last_marks(setup, open).count() < len(open));
        let is_heavy = |&mark: &Value| is_sure(strongest(setup, mark), may_be_shifted);
        !self.can_vanish && last_marks(setup, open).filter(is_heavy).count() > self.limit
    }

    /// Whether adding `mark` to `text` changes no answer, however the text goes on.
    pub(super) fn is_redundant(&self, setup: &Setup, text: &str, mark: Value) -> bool {
        let (tables, class) = (&setup.tables, mark.traits().class());
        let is_tail = self.has_heads && tables.facts.mark_tail_classes >> class & 1 != 0;
        let is_accent = |&mark: &Value| {
            !(is_tail || mark.may_go_on() || mark.has_context())
                && tables.elements(mark).all(|element| element.primary == Primary::NONE)
        };
        let alike = last_marks(setup, text).filter(|it| it.traits().class() == class);
        let alike = alike.take_while(is_accent);
        if !is_accent(&mark) {
            false
        } else if strongest(setup, mark).is_some() {
            // Either all of these are ignored after a shifted character, or there are too many already.
            alike.filter(|&it| strongest(setup, it).is_some()).count() > self.limit
        } else if last_marks(setup, text).count() < len(text) {
            // The letter before cannot take all of these, so one is left to stand in the way.
            alike.count() > self.reach
        } else {
            !self.has_heads || alike.count() > 0
        }
    }
}

fn shifts(setup: &Setup) -> bool {
    setup.variable_top.group() != 0
}

fn len(text: &str) -> usize {
    text.chars().count()
}

/// The marks that a text in NFD ends with, from the last.
fn last_marks<'a>(setup: &'a Setup<'a>, text: &'a str) -> impl Iterator<Item = Value> {
    let values = text.chars().rev().map(|character| setup.tables.find(character.into()));
    values.take_while(|value| value.traits().class() != 0)
}

/// The first level at which a mapping has a weight, and that weight.
fn strongest(setup: &Setup, value: Value) -> Option<(usize, Weight)> {
    let mut shifter = Shifter::default();
    let elements = setup.tables.elements(value);
    let weights = elements.flat_map(|it| weigh(setup, &mut shifter, it).into_iter().enumerate());
    weights.filter(|&(_, weight)| weight != 0).min()
}

/// Whether such a weight counts wherever it stands. After a shifted character only a primary does.
fn is_sure(weight: Option<(usize, Weight)>, may_be_shifted: bool) -> bool {
    weight.is_some_and(|(level, _)| level == 0 || !may_be_shifted)
}
