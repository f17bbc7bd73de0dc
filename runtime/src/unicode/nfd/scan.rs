//! Matches contractions in a decomposed text (UTS #10, step S2.1).

use super::cursor::{Cursor, Decomposed};
use super::taken::Taken;
use crate::unicode::layout::{Class, Label, Value};
use crate::unicode::numeric::Number;

/// A text, and how far it has been read.
#[derive(Clone)]
pub(crate) struct Scan<'a> {
    pub(crate) text: Decomposed<'a>,
    pub(crate) cursor: Cursor,
    pub(crate) memory: Memory,
}

/// What a scan has to remember. A digit is a starter, so no mark ahead of a number is taken.
#[derive(Clone)]
pub(crate) enum Memory {
    Nothing,
    Taken(Taken),
    Number(Number),
}

impl Memory {
    pub(crate) fn taken(&self) -> Option<&Taken> {
        if let Self::Taken(taken) = self { Some(taken) } else { None }
    }
}

impl Scan<'_> {
    /// Notes that no mark of `class` is left before where `probe` is in its run.
    #[inline(never)]
    pub(crate) fn take_up_to(&mut self, probe: &Cursor, class: Class) {
        if self.memory.taken().is_none() {
            self.memory = Memory::Taken(Taken::NONE);
        }
        if let Memory::Taken(taken) = &mut self.memory {
            taken.advance(class, probe.start, probe.place);
        }
    }

    /// The match that `found` leads to if `piece` is next.
    pub(crate) fn followed_by(&self, found: Value, piece: Value) -> Option<Value> {
        self.text.tables.follow(found, Label::forward(piece.code_point()))
    }

    /// Moves over the longest contraction that the text goes on with.
    #[inline(never)]
    pub(crate) fn extend_contiguously(&mut self, mut found: Value) -> Value {
        let (mut trial, mut probe) = (found, self.cursor);
        while trial.may_go_on() {
            let next = probe.next(&self.text, self.memory.taken());
            let Some(longer) = next.and_then(|piece| self.followed_by(trial, piece)) else { break };
            trial = longer;
            if trial.is_present() {
                (found, self.cursor) = (trial, probe);
            }
        }
        found
    }

    /// Extends `found` by unblocked marks further on (steps S2.1.1 to S2.1.3).
    #[inline(never)]
    pub(crate) fn extend_discontiguously(&mut self, mut found: Value) -> Value {
        let (mut probe, mut blocked) = (self.cursor, 0);
        while found.may_go_on() {
            let next = probe.next(&self.text, self.memory.taken());
            let Some(mark) = next.filter(|_| probe.is_in_run()) else { break };
            let class = mark.traits().class();
            match self.followed_by(found, mark) {
                Some(longer) if class > blocked && longer.is_present() => {
                    self.take_up_to(&probe, class);
                    found = longer;
                }
                _ => blocked = class,
            }
        }
        found
    }
}
