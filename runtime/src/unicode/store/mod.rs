//! The whole of UTS #10 step 2, read from the compact stores alone.
//!
//! This reader handles every input. Both layouts fall back on it for what the tables in front of the
//! stores leave out. It has no buffer, so its stack is small and fixed.

pub(crate) mod context;
pub(crate) mod mark_heads;
pub(crate) mod numbers;
pub(crate) mod outlook;

use crate::text::Text;
use crate::unicode::elements::Elements;
use crate::unicode::layout::{Element, Minor, Payload, Primary, Site, Value};
use crate::unicode::nfd::{Cursor, Decomposed, Memory, Place, Scan, class_of};
use crate::unicode::setup::Setup;

/// No element has these minor weights, since they name a fourth case.
const END: Element = Element { primary: Primary::NONE, minor: Minor(u32::MAX) };

/// Reads the elements of a text from the stores.
#[derive(Clone)]
pub(crate) struct StoreReader<'a> {
    setup: &'a Setup<'a>,
    scan: Scan<'a>,
    /// The next value of an expansion, and how many are still to come.
    expansion: Site,
    expansion_left: u16,
}

impl<'a> StoreReader<'a> {
    #[inline(always)]
    pub(crate) fn new(setup: &'a Setup<'a>, text: Text<'a>, offset: usize) -> Self {
        Self {
            setup,
            scan: Scan {
                text: Decomposed { tables: &setup.tables, text },
                cursor: Cursor::at(Place::at(offset)),
                memory: Memory::Nothing,
            },
            expansion: Site::FIRST,
            expansion_left: 0,
        }
    }

    fn is_pending(&self) -> bool {
        self.expansion_left > 0 || matches!(self.scan.memory, Memory::Number(_))
    }

    /// The next element or [`END`]. Unlike an `Option` of it, that comes back in registers, which
    /// takes less code on a device.
    fn next_or_end(&mut self) -> Element {
        let numbers = self.setup.rare.store_numbers;
        if let (Some(next_element), Memory::Number(_)) = (numbers, &self.scan.memory) {
            return next_element(&mut self.scan);
        }
        if self.expansion_left == 0 {
            let Some(head) = self.scan.cursor.next(&self.scan.text, self.scan.memory.taken())
            else {
                return END;
            };
            let element =
                numbers.map_or(Element::IGNORABLE, |next_element| next_element(&mut self.scan));
            if element != Element::IGNORABLE {
                return element;
            }
            let (found, tables) = (self.longest_match(head), self.scan.text.tables);
            match found.traits().payload() {
                Payload::Single => return tables.element(found),
                Payload::Expansion => {
                    (self.expansion, self.expansion_left) = tables.expansion(found)
                }
                _ => return Element::common(tables.implicit.primary(found.code_point())),
            }
        }
        let Some(left) = self.expansion_left.checked_sub(1) else { return END };
        self.expansion_left = left;
        self.scan.text.tables.element(self.expansion.take_next())
    }

    /// The longest mapping that starts with `head`, the piece just read (step S2.1).
    #[inline(always)]
    fn longest_match(&mut self, head: Value) -> Value {
        let (start, mut context_len) = (self.scan.cursor.start, u32::MAX);
        let found = loop {
            let found = match self.setup.rare.context {
                Some(shorter) if head.has_context() => shorter(&self.scan, head, &mut context_len),
                _ => {
                    context_len = 0;
                    head
                }
            };
            if !found.may_go_on() && (found.is_present() || context_len == 0) {
                return found;
            }
            let found = self.scan.extend_contiguously(found);
            if found.is_present() || context_len == 0 {
                break found;
            }
        };
        match self.setup.rare.mark_heads {
            Some(extend) if self.scan.cursor.is_in_run() && self.scan.cursor.start == start => {
                extend(&mut self.scan, found)
            }
            _ => self.scan.extend_discontiguously(found),
        }
    }
}

impl Elements for StoreReader<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Element> {
        Some(self.next_or_end()).filter(|element| element.minor != END.minor)
    }

    fn seek(&mut self, offset: usize) {
        self.scan.cursor = Cursor::at(Place::at(offset));
        (self.scan.memory, self.expansion_left) = (Memory::Nothing, 0);
    }

    fn offset(&self) -> usize {
        self.scan.cursor.place.offset
    }

    fn resting_offset(&self) -> Option<usize> {
        if self.is_pending() {
            return None;
        }
        let mut place = self.scan.cursor.place;
        if self.scan.cursor.is_in_run() {
            let mut probe = self.scan.cursor;
            if class_of(probe.next(&self.scan.text, self.scan.memory.taken())) != 0 {
                return None;
            }
            place = probe.start;
        }
        let is_clear = self.scan.memory.taken().is_none_or(|taken| taken.all_before(place));
        (place.part == 0 && is_clear).then_some(place.offset)
    }

    fn text(&self) -> Text<'_> {
        self.scan.text.text
    }
}
