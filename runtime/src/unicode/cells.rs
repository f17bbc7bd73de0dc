//! Reads collation elements in the small layout, from its [`Cells`]. Where those do not do, it hands
//! over to a [`StoreReader`] until that comes to rest.
//!
//! It is [`FlatReader`](super::flat::FlatReader) for a device: it leaves to the store any two
//! characters that may join, but for the swapped vowels of Thai and Lao. Hangul and Han have no cells,
//! but short cuts.

use crate::text::hangul::Syllable;
use crate::text::{Text, Unit};
use crate::unicode::compare::small::ranks::Ranked;
use crate::unicode::elements::{Elements, Letter};
use crate::unicode::layout::{
    Cache, Cell, CellRange, Cells, CellsPass, Element, Flags, Ideographs, Minor, Payload, Primary,
};
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;

/// Reads the elements of a text from the cells where it can.
#[derive(Clone)]
pub(crate) struct CellReader<'a, U> {
    setup: &'a Setup<'a>,
    cells: Option<Cells<'a>>,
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
    /// The code points of two plain letters, such as the jamo that a syllable has left, or of one and 0.
    Plain(u16, u16),
    Store,
}

impl<'a, U: Unit> CellReader<'a, U> {
    #[inline(always)]
    pub(crate) fn new(setup: &'a Setup<'a>, text: &'a [U]) -> Self {
        let store = StoreReader::new(setup, U::text(text), 0);
        Self {
            setup,
            cells: Cells::new(setup.tables.cells),
            text,
            at: 0,
            pending: Pending::None,
            store,
        }
    }

    #[inline(never)]
    fn cell_of(&self, code_point: u32) -> Cell {
        let cells = self.cells.filter(|_| code_point < Cell::LIMIT);
        cells.and_then(|cells| cells.of(code_point)).unwrap_or(Cell::holding(code_point))
    }

    /// The cell of the character at `at`, and where that ends.
    #[inline(never)]
    fn cell_at(&self, at: usize) -> (Cell, usize) {
        match U::decode_bmp(self.text, at) {
            Some((code_point, end)) => (self.cell_of(code_point), end),
            None if at < self.text.len() => (Cell::UNKNOWN, at),
            None => (Cell::END, at),
        }
    }

    /// [`Self::cell_at`] without a call for ASCII, and for characters of two bytes in the `near` range.
    #[inline(always)]
    fn cell_at_inline(&self, cells: Cells, near: &CellRange, at: usize) -> (Cell, usize) {
        let Some(first) = self.text.get(at) else { return (Cell::END, at) };
        if let Some(cell) = cells.of_ascii(first.first_byte().into()) {
            return (cell, at + 1);
        }
        if let Text::Utf8(bytes) = U::text(self.text)
            && let (first @ 0xC2..0xE0, Some(&last @ 0x80..0xC0)) =
                (first.first_byte(), bytes.get(at + 1))
            && let Some(cell) = near.get(u32::from(first & 0x1F) << 6 | u32::from(last & 0x3F))
        {
            return (cell, at + 2);
        }
        self.cell_at(at)
    }

    /// The first element of the next character, unless only the store's reader knows it.
    #[inline(always)]
    fn next_of_cells(&mut self) -> Option<Element> {
        let (cell, end) = self.cell_at(self.at);
        let (element, end) = if cell.is_listed() {
            self.of_listed(cell, end)
                .map(|element| (element, end))
                .or_else(|| self.of_prevowel())?
        } else if let Some(syllable) = Syllable::new(cell.code_point()) {
            let [leading, vowel, trailing] = syllable.jamo();
            let later = Pending::Plain(vowel as u16, trailing as u16);
            (Element::common(self.plain(leading, later)?), end)
        } else {
            (self.of_ideograph(cell.code_point())?, end)
        };
        self.at = end;
        Some(element)
    }

    #[inline(always)]
    fn of_listed(&mut self, cell: Cell, end: usize) -> Option<Element> {
        let (primary, style) = self.cells?.weights(cell);
        let is_digit = self.setup.options.numeric && primary.group() == self.setup.floor.group();
        if is_digit || self.joins(cell, end) {
            return None;
        } else if primary == Primary::NONE {
            return Some(Element::accent(style.minor()));
        }
        let (minor, accent) = style.of_letter();
        self.pending = accent.map_or(Pending::None, Pending::Accent);
        Some(Element { primary, minor })
    }

    /// The first of a vowel and a consonant that are weighed the other way round, as in Thai.
    #[inline(always)]
    fn of_prevowel(&mut self) -> Option<(Element, usize)> {
        let Cache::Ranks(ranks) = self.setup.tables.cache else { return None };
        let (prevowels, text) = (ranks.unranked?.prevowels?, U::text(self.text));
        let (vowel, between) = text.decode(self.at).filter(|it| prevowels.vowels.contains(it.0))?;
        let (consonant, end) =
            text.decode(between).filter(|it| prevowels.consonants.contains(it.0))?;
        Some((Element::common(self.plain(consonant, Pending::Plain(vowel as u16, 0))?), end))
    }

    /// The primary of a plain letter, if it has a cell. `later` are those that come with it.
    #[inline(never)]
    fn plain(&mut self, letter: u32, later: Pending) -> Option<Primary> {
        let cell = Some(self.cell_of(letter)).filter(|cell| cell.is_listed())?;
        self.pending = later;
        Some(self.cells?.weights(cell).0)
    }

    /// An ideograph is neither a mark nor a digit, so its value mostly says all.
    #[inline(always)]
    fn of_ideograph(&self, code_point: u32) -> Option<Element> {
        let tables = &self.setup.tables;
        let value = Ideographs::COMMON.contains(&code_point).then(|| tables.find(code_point))?;
        match value.traits().payload() {
            _ if value.may_go_on() || value.has_context() => None,
            Payload::Single => Some(tables.element(value)),
            Payload::Absent => Some(Element::common(tables.implicit.primary(code_point))),
            _ => None,
        }
    }

    /// Whether `cell` may join the character at `at`. The ranks know of more that join nothing.
    #[inline(always)]
    fn joins(&self, cell: Cell, at: usize) -> bool {
        let Cache::Ranks(ranks) = self.setup.tables.cache else { return true };
        cell.may_join(self.cell_at(at).0) && self.text.rank_at(ranks, at).0.has(Flags::TAIL)
    }
}

impl<U: Unit> Elements for CellReader<'_, U> {
    #[inline(never)]
    fn next(&mut self) -> Option<Element> {
        match core::mem::replace(&mut self.pending, Pending::None) {
            Pending::Accent(minor) => return Some(Element::accent(minor)),
            Pending::Plain(first, second) => {
                let later = if second == 0 { Pending::None } else { Pending::Plain(second, 0) };
                return self.plain(first.into(), later).map(Element::common);
            }
            Pending::Store => {}
            Pending::None if self.at >= self.text.len() => return None,
            Pending::None => match self.next_of_cells() {
                None => self.store.seek(self.at),
                found => return found,
            },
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
        let (Pending::None, Some(cells)) = (self.pending, self.cells) else { return };
        let (near, floor) = (cells.first_range(), self.setup.floor);
        let (mut cell, mut end) = self.cell_at(self.at);
        while cell.short_primary() > floor {
            let (next, further) = self.cell_at_inline(cells, &near, end);
            if cell.may_join(next) {
                break;
            }
            self.at = end;
            let styled = cell.is_styled().then(|| cells.weights(cell));
            let primary = styled.map_or(cell.short_primary(), |(primary, _)| primary);
            if !take(Letter { primary, style: styled.map(|(_, style)| style) }) {
                break;
            }
            (cell, end) = (next, further);
        }
        let Some(short_cuts) =
            self.setup.rare.unranked.filter(|_| cell.holds_any(Ideographs::COMMON))
        else {
            return;
        };
        let (mut ideographs, tables) = (Ideographs::default(), &self.setup.tables);
        while let Some(primary) =
            (short_cuts.ideograph)(&mut ideographs, CellsPass::get(), tables, cell)
        {
            self.at = end;
            if !take(Letter { primary, style: None }) {
                break;
            }
            (cell, end) = self.cell_at(end);
        }
    }
}
