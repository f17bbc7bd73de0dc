//! Foresees what more text could do to the elements at the end of a prefix.
//!
//! It could complete a contraction, lengthen a number, or add marks that sort among the last ones.

use core::cmp::{max_by, min_by};

use super::StoreReader;
use crate::unicode::layout::{Element, Label, Primary, Value};
use crate::unicode::nfd::{Cursor, Place, class_of};
use crate::unicode::numeric::Number;
use crate::unicode::setup::Setup;

/// Contractions are followed this far, which bounds the stack. Beyond, anything is taken to be possible.
const MAX_DEPTH: usize = 8;

/// The lowest and the highest of some primaries, in the collation's order, once there is one.
#[derive(Clone, Copy)]
pub(crate) struct Span(pub(crate) Option<[Primary; 2]>);

impl Span {
    const EMPTY: Self = Self(None);

    /// Takes in the first primary of `elements`. If they have none, any could come next.
    fn add(&mut self, setup: &Setup, elements: impl IntoIterator<Item = Element>) -> Option<()> {
        let new = elements.into_iter().map(|it| it.primary).find(|&it| setup.counts(it))?;
        let order = |p: &Primary, q: &Primary| setup.tables.facts.groups.order_of(*p, *q);
        let [lowest, highest] = self.0.unwrap_or([new; 2]);
        self.0 = Some([min_by(lowest, new, order), max_by(highest, new, order)]);
        Some(())
    }
}

/// What is known about a reader's next element, whatever text is appended.
pub(crate) enum Outlook {
    Settled,
    /// Only the span of the next primary is known, if that.
    Open(Option<Span>),
}

/// The end of a text that may go on.
pub(crate) struct Prefix {
    len: usize,
    /// Where its last starter ends. The marks from here on may yet be joined by others.
    marks: Place,
}

impl Prefix {
    /// `reader` reads a text of `len` bytes.
    pub(crate) fn new(reader: &StoreReader<'_>, len: usize) -> Self {
        let mut marks = Place::at(len);
        let mut earlier = marks;
        while class_of(reader.scan.text.step_back(&mut earlier)) != 0 {
            marks = earlier;
        }
        Self { len, marks }
    }

    pub(crate) fn outlook(&self, reader: &StoreReader<'_>) -> Outlook {
        if reader.is_pending() {
            return Outlook::Settled;
        }
        let mut cursor = reader.scan.cursor;
        let Some(head) = self.next_before_marks(reader, &mut cursor) else {
            return Outlook::Open(None);
        };
        if let Some(outlook) = self.of_number(reader, cursor.start.offset) {
            return outlook;
        }
        let mut before = Cursor::at(cursor.start);
        let contexts = core::iter::successors(Some(head), |context| {
            let previous = context.has_context().then(|| before.previous(&reader.scan.text));
            reader.scan.text.tables.follow(*context, Label::backward(previous??.code_point()))
        });
        let (count, is_open) = contexts.fold((0, false), |(count, is_open), context| {
            (count + 1, is_open || self.reach_end(reader, context, cursor).is_some())
        });
        match self.reach_end(reader, head, cursor) {
            Some(reached) if count == 1 => Outlook::Open(self.span(reader, head, reached)),
            _ if is_open => Outlook::Open(None),
            _ => Outlook::Settled,
        }
    }

    fn next_before_marks(&self, reader: &StoreReader<'_>, cursor: &mut Cursor) -> Option<Value> {
        cursor
            .next(&reader.scan.text, reader.scan.memory.taken())
            .filter(|_| cursor.start < self.marks)
    }

    /// The outlook of the number that begins at `offset`, if one does. More digits only raise it.
    fn of_number(&self, reader: &StoreReader<'_>, offset: usize) -> Option<Outlook> {
        let (next_element, tables) = (reader.setup.rare.numeric?, reader.scan.text.tables);
        let mut number = Number::at(offset);
        let first = next_element(tables, &reader.scan.text.text, &mut number)?;
        while number.digits > 0 {
            next_element(tables, &reader.scan.text.text, &mut number)?;
        }
        if number.offset < self.len {
            return Some(Outlook::Settled);
        }
        let (mut span, top) =
            (Span::EMPTY, Element::common(Primary(tables.facts.numbers.0 | 0xFFFF)));
        let known = [first, top].into_iter().try_for_each(|it| span.add(reader.setup, [it]));
        Some(Outlook::Open(known.map(|()| span)))
    }

    /// The match that takes in everything up to the last marks, if there is one and it may go on.
    fn reach_end(
        &self,
        reader: &StoreReader<'_>,
        mut found: Value,
        mut cursor: Cursor,
    ) -> Option<Value> {
        while found.may_go_on() {
            match self.next_before_marks(reader, &mut cursor) {
                Some(piece) => found = reader.scan.followed_by(found, piece)?,
                None => return Some(found),
            }
        }
        None
    }

    /// The first primaries of the mappings that `head` may end up in, having `reached` the last marks.
    fn span(&self, reader: &StoreReader<'_>, head: Value, reached: Value) -> Option<Span> {
        let (mut span, steps) = (Span::EMPTY, &mut reader.scan.text.tables.edge_count());
        if !reached.is_present() {
            return add_all(reader, head, &mut span, MAX_DEPTH, steps).map(|()| span);
        }
        let mut is_extended = false;
        for (label, longer) in successors(reader, reached) {
            // A mark is blocked by an earlier one of its class, and a starter by any mark.
            let class = reader.scan.text.tables.find(label).traits().class();
            let mut place = self.marks;
            let rival = core::iter::from_fn(|| reader.scan.text.step(&mut place))
                .find(|mark| class == 0 || mark.traits().class() == class);
            if rival.is_none_or(|mark| mark.code_point() == label) {
                add_all(reader, longer, &mut span, MAX_DEPTH, steps)?;
                is_extended |= rival.is_some() && longer.is_present();
            }
        }
        if !is_extended {
            add(reader, reached, &mut span)?;
        }
        Some(span)
    }
}

/// Each character that a contraction can go on with, and the match that it leads to.
fn successors(reader: &StoreReader<'_>, found: Value) -> impl Iterator<Item = (u32, Value)> {
    let tables = reader.scan.text.tables;
    let characters = tables.tails(found);
    characters.filter_map(move |next| Some((next, tables.follow(found, Label::forward(next))?)))
}

/// Adds the mapping of `found`, and every longer one.
fn add_all(
    reader: &StoreReader<'_>,
    found: Value,
    span: &mut Span,
    depth: usize,
    steps: &mut u32,
) -> Option<()> {
    add(reader, found, span)?;
    if !found.may_go_on() {
        return Some(());
    }
    let depth = depth.checked_sub(1)?;
    // Only damaged tables can lead over more edges than there are.
    *steps = steps.checked_sub(1)?;
    successors(reader, found)
        .try_for_each(|(_, longer)| add_all(reader, longer, span, depth, steps))
}

fn add(reader: &StoreReader<'_>, value: Value, span: &mut Span) -> Option<()> {
    if value.is_present() {
        span.add(reader.setup, reader.scan.text.tables.elements(value))?;
    }
    Some(())
}
