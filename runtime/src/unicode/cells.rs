//! Reads collation elements in the small layout, from its [`Cells`]. Where those do not do, it hands
//! over to a [`StoreReader`] until that comes to rest.
//!
//! It is [`FlatReader`](super::flat::FlatReader) for a device: it matches no contraction itself, and
//! leaves to the store any two characters that may join.

use crate::text::hangul::Syllable;
use crate::text::{Text, Unit};
use crate::unicode::elements::{Elements, Letter};
use crate::unicode::layout::{Cache, Cell, Cells, Element, Flags, Minor, Primary};
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;

/// Reads the elements of a text from the cells where it can.
#[derive(Clone)]
pub(crate) struct CellReader<'a, U> {
    setup: &'a Setup<'a>,
    cells: Cells<'a>,
    text: &'a [U],
    at: usize,
    pending: Pending,
    /// It stays in place while it is not used, since moving it would link `memcpy`.
    store: StoreReader<'a>,
}

/// Elements that come before those of the next character.
#[derive(Clone, Copy)]
enum Pending {
    None,
    Accent(Minor),
    /// A vowel and a trailing consonant, or a trailing consonant and 0.
    Jamo(u16, u16),
    Store,
}

impl<'a, U: Unit> CellReader<'a, U> {
    #[inline(always)]
    pub(crate) fn new(setup: &'a Setup<'a>, text: &'a [U]) -> Self {
        let (cells, store) =
            (Cells::new(setup.tables.cells), StoreReader::new(setup, U::text(text), 0));
        Self { setup, cells, text, at: 0, pending: Pending::None, store }
    }

    /// The cell of the character at `at`, and where that ends. This finds ASCII and the first range
    /// without a call, if their characters have one or two bytes.
    #[inline(always)]
    fn cell_at_inline(&self, at: usize) -> (Cell, usize) {
        let Some(first) = self.text.get(at) else { return (Cell::END, at) };
        if let Some(cell) = first.ascii().and_then(|byte| self.cells.of_ascii(byte.into())) {
            return (cell, at + 1);
        }
        if let Text::Utf8(bytes) = U::text(self.text)
            && let Some(&[first @ 0xC2..0xE0, last @ 0x80..0xC0, ..]) = bytes.get(at..)
            && let Some(cell) =
                self.cells.near.get(u32::from(first & 0x1F) << 6 | u32::from(last & 0x3F))
        {
            return (cell, at + 2);
        }
        self.cell_at(at)
    }

    #[inline(never)]
    fn cell_at(&self, at: usize) -> (Cell, usize) {
        match U::decode_bmp(self.text, at) {
            Some((code_point, end)) => (self.cells.of(code_point), end),
            None if at < self.text.len() => (Cell::UNKNOWN, at),
            None => (Cell::END, at),
        }
    }

    /// The first element of the next character, unless only the store knows it.
    #[inline(always)]
    fn next_of_cells(&mut self) -> Option<Element> {
        let (code_point, end) = U::decode_bmp(self.text, self.at)?;
        let syllable = Syllable::new(code_point).map(Syllable::jamo);
        let cell = self.cells.of(syllable.map_or(code_point, |[leading, ..]| leading));
        let (primary, style) = (cell.primary(), self.cells.style(cell));
        let is_digit = self.setup.options.numeric && primary.group() == self.setup.floor.group();
        if !cell.is_listed() || is_digit || self.joins(cell, end) {
            return None;
        }
        self.at = end;
        if primary == Primary::NONE {
            return Some(Element::accent(style.minor()));
        }
        let (minor, accent) = style.of_letter();
        self.pending = match (accent, syllable) {
            (Some(accent), _) => Pending::Accent(accent),
            (_, Some([_, vowel, trailing])) => Pending::Jamo(vowel as u16, trailing as u16),
            _ => Pending::None,
        };
        Some(Element { primary, minor })
    }

    /// Whether `cell` may join the character at `at`. The ranks know of more that join nothing.
    #[inline(always)]
    fn joins(&self, cell: Cell, at: usize) -> bool {
        cell.may_join(Cell::UNKNOWN)
            && cell.may_join(self.cell_at(at).0)
            && match (self.setup.tables.cache, U::text(self.text).decode(at)) {
                (Cache::Ranks(ranks), Some((next, _))) => ranks.of(next).has(Flags::TAIL),
                _ => true,
            }
    }
}

impl<U: Unit> Elements for CellReader<'_, U> {
    #[inline(never)]
    fn next(&mut self) -> Option<Element> {
        match core::mem::replace(&mut self.pending, Pending::None) {
            Pending::None if self.at >= self.text.len() => return None,
            Pending::None => match self.next_of_cells() {
                None => self.store.seek(self.at),
                found => return found,
            },
            Pending::Accent(minor) => return Some(Element::accent(minor)),
            Pending::Jamo(first, second) => {
                self.pending = if second == 0 { Pending::None } else { Pending::Jamo(second, 0) };
                return Some(Element::common(self.cells.of(first.into()).primary()));
            }
            Pending::Store => {}
        }
        let element = self.store.next();
        match self.store.resting_offset() {
            Some(offset) => self.at = offset,
            None => self.pending = Pending::Store,
        }
        element
    }

    #[inline]
    fn seek(&mut self, offset: usize) {
        (self.at, self.pending) = (offset, Pending::None);
    }

    fn offset(&self) -> usize {
        if matches!(self.pending, Pending::Store) { self.store.offset() } else { self.at }
    }

    #[inline]
    fn resting_offset(&self) -> Option<usize> {
        matches!(self.pending, Pending::None).then_some(self.at)
    }

    fn text(&self) -> Text<'_> {
        U::text(self.text)
    }

    #[inline(always)]
    fn take_letters(&mut self, mut take: impl FnMut(Letter) -> bool) {
        if !matches!(self.pending, Pending::None) {
            return;
        }
        let (mut cell, mut end) = self.cell_at(self.at);
        while cell.primary() > self.setup.floor {
            let (next, further) = self.cell_at_inline(end);
            if cell.may_join(next) {
                break;
            }
            self.at = end;
            let style = cell.is_styled().then(|| self.cells.style(cell));
            if !take(Letter { primary: cell.primary(), style }) {
                break;
            }
            (cell, end) = (next, further);
        }
    }
}
