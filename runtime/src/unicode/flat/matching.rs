//! Finds the mapping that a character begins (UTS #10, step S2.1), where that is simple.
//!
//! It handles one character of context, short runs of marks that are already in canonical order,
//! contiguous contractions, and a contraction that skips one mark. For anything else it gives `None`,
//! and the caller asks the store. It keeps no state, so every reader can use it.

use super::character::Character;
use crate::text::Unit;
use crate::text::hangul::Syllable;
use crate::unicode::layout::{
    Branches, Class, Flags, Flat, Form, Label, Lead, Minor, Pool, State, Style,
};

/// Each mark of a run checks the order of the rest, so longer runs would take quadratic time.
const MAX_MARKS: usize = 4;

/// The mapping that starts at a character.
#[derive(Clone, Copy)]
pub(super) struct Match {
    /// The character's own style, or a list.
    pub(super) style: Style,
    /// The weights of a mark that a contraction has skipped, which come after the contraction's own.
    /// Such a mark has no primary.
    pub(super) skipped: Minor,
    /// The offset after all that has matched.
    pub(super) end: usize,
}

impl Match {
    #[inline(always)]
    const fn new(style: Style, end: usize) -> Self {
        Self { style, skipped: Minor::NONE, end }
    }
}

impl Flat<'_> {
    /// The mapping that starts with `first`, the character at `start`.
    #[inline(always)]
    pub(super) fn longest_match<U: Unit>(
        &self,
        text: &[U],
        start: usize,
        first: Character,
    ) -> Option<Match> {
        let style = match self.style(first.code_point) {
            _ if first.lead == Lead::UNLISTED => return None,
            style if style.form() == Form::Context => self.in_context(text, start, first, style)?,
            style => style,
        };
        let alone = Match::new(style, first.end);
        match self.character(text, first.end) {
            Some(next) if first.lead.may_join(next.lead) => {
                self.with_next(text, first, next, alone)
            }
            _ => Some(alone),
        }
    }

    /// The list of a character that has contexts, given the one before it.
    #[inline(never)]
    fn in_context<U: Unit>(
        &self,
        text: &[U],
        start: usize,
        character: Character,
        default: Style,
    ) -> Option<Style> {
        if start == 0 {
            return Some(default);
        }
        // The generator gives composites edges of their own, but not syllables, and marks may be
        // out of order.
        let (previous, _) = U::before(text, start)?;
        if self.lead(previous).has(Flags::MARK) || Syllable::new(previous).is_some() {
            return None;
        }
        let pool = self.pool(self.joining(character.code_point).edges());
        match pool.follow(State::start(character.code_point), Label::backward(previous)) {
            None => Some(default),
            Some((_, list)) => {
                (list.count() > 0 && list.branches() == Branches::default()).then_some(list)
            }
        }
    }

    /// The mapping that starts with `first`, which is `alone` unless `next` changes it.
    #[inline(never)]
    fn with_next<U: Unit>(
        &self,
        text: &[U],
        first: Character,
        next: Character,
        alone: Match,
    ) -> Option<Match> {
        let joining = self.joining(first.code_point);
        if next.lead.has(Flags::MARK) {
            self.check_order(text, next, joining.class())?;
        }
        if !first.lead.has(Flags::HEAD) {
            return Some(alone);
        }
        if joining.is_composite() {
            // Edges are in NFD, so only the store can match a composite by its parts.
            let ends_open = match alone.style.form() {
                Form::Inline => false,
                Form::Syllable => true,
                _ => alone.style.branches().forward,
            };
            return (!ends_open && !next.lead.has(Flags::MARK)).then_some(alone);
        }
        self.contraction(self.pool(joining.edges()), text, first, next, alone)
    }

    /// Checks that the marks from `mark` on are in canonical order after one of `class`.
    fn check_order<U: Unit>(
        &self,
        text: &[U],
        mut mark: Character,
        mut class: Class,
    ) -> Option<()> {
        for _ in 0..MAX_MARKS {
            // An unlisted character has class 0 here.
            let own = self.joining(mark.code_point).class();
            if own < class.max(1) {
                return None;
            }
            let Some(next) = self.mark_at(text, mark.end) else { return Some(()) };
            (mark, class) = (next, own);
        }
        None
    }

    #[inline(never)]
    fn mark_at<U: Unit>(&self, text: &[U], at: usize) -> Option<Character> {
        self.character(text, at).filter(|next| next.lead.has(Flags::MARK))
    }

    /// The longest contraction that `head` begins with the tail `next`, or else `longest`.
    #[inline(always)]
    fn contraction<U: Unit>(
        &self,
        pool: &Pool,
        text: &[U],
        head: Character,
        mut next: Character,
        mut longest: Match,
    ) -> Option<Match> {
        let mut state = State::start(head.code_point);
        let mut state_of_longest = state;
        loop {
            let Some((longer, list)) = pool.follow(state, Label::forward(next.code_point)) else {
                if self.joining(next.code_point).is_composite() {
                    return None;
                }
                break;
            };
            state = longer;
            if list.count() > 0 {
                (longest, state_of_longest) = (Match::new(list, next.end), state);
                if !list.branches().forward {
                    return Some(longest);
                }
            }
            match self.character(text, next.end) {
                Some(later) if later.lead.has(Flags::TAIL) => next = later,
                _ => break,
            }
            if next.lead.has(Flags::MARK) {
                self.check_order(text, next, 0)?;
            }
        }
        self.past_gap(pool, text, state_of_longest, longest)
    }

    /// Extends `found`, which reached `state`, by a mark beyond the next one (steps S2.1.1 to S2.1.3).
    /// Of those that fit, this handles only the commonest: the second of two, as in decomposed
    /// Vietnamese, where `e`, dot below, circumflex is `ê` and then the dot.
    fn past_gap<U: Unit>(
        &self,
        pool: &Pool,
        text: &[U],
        state: State,
        found: Match,
    ) -> Option<Match> {
        let mark_after = |mark: &Character| self.mark_at(text, mark.end);
        let Some(skipped) = self.mark_at(text, found.end) else { return Some(found) };
        let Some(second) = mark_after(&skipped) else { return Some(found) };
        let edge = |mark: Character| pool.follow(state, Label::forward(mark.code_point));
        if mark_after(&second).is_some() {
            let mut later = core::iter::successors(Some(second), mark_after);
            return later.all(|mark| edge(mark).is_none()).then_some(found);
        }
        let class = |mark: Character| self.joining(mark.code_point).class();
        match edge(second) {
            Some((_, style)) if style.count() > 0 && class(skipped) != class(second) => {
                let minor = self.style(skipped.code_point).minor();
                let longer = Match { style, skipped: minor, end: second.end };
                (!skipped.lead.has(Flags::HEAD)).then_some(longer)
            }
            _ => Some(found),
        }
    }
}
