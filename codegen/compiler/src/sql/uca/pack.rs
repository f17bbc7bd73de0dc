//! Packs one level. A tailoring refers to the arrays of its base, and holds only the pages that it
//! changes.

use std::collections::{BTreeMap, BTreeSet};

use precollate_ldml::Level;
use precollate_runtime::layout::PerfectHash;
use precollate_runtime::layout::sql::{
    Code, CodeMap, Contents, Detour, ImplicitRule, Layers, LevelTable, MatchState, UcaCell, UcaStep,
};

use crate::packed::{Arena, perfect_hash};
use crate::sql::short_weights::LazyShortWeights;

const PAGE_BYTES: usize = size_of::<UcaCell>() * LevelTable::PAGE;
/// What [`ImplicitRule`] gives at most: three jamo.
const LONGEST_IMPLICIT: u8 = 3;

/// One level, ready for the runtime.
#[derive(Clone, Copy)]
pub(in crate::sql) struct PackedLevel<'a> {
    pub(in crate::sql) table: &'a LevelTable<'a>,
    /// The sum that goes into the fingerprint.
    pub(in crate::sql) digest: u64,
    /// See [`Uca::leftovers`](precollate_runtime::layout::sql::Uca::leftovers).
    pub(in crate::sql) leftovers: Option<&'a CodeMap<'a>>,
    pub(in crate::sql) short_weights: &'a LazyShortWeights,
}

impl<'a> PackedLevel<'a> {
    pub(super) fn new(arena: &'a Arena, table: &'a LevelTable<'a>, digest: u64) -> Self {
        Self { table, digest, leftovers: None, short_weights: arena.keep(Default::default()) }
    }
}

/// The weights of all that is longer than one character.
#[derive(Default)]
pub(super) struct Sequences<'a> {
    pub(super) contractions: BTreeMap<&'a [u32], &'a [u16]>,
    /// By context and character.
    pub(super) contexts: BTreeMap<(u32, u32), &'a [u16]>,
}

/// Every method returns `None` if a field would overflow.
pub(super) struct LevelPacker {
    level: Level,
    table: LevelTable<'static>,
    pages: Vec<u16>,
    cells: Vec<u8>,
    expansions: Vec<u8>,
    /// Lists of weights that are already in `expansions`. Later levels repeat a few very often.
    known: BTreeMap<Vec<u16>, Contents>,
}

impl LevelPacker {
    /// Starts a table without entries.
    pub(super) fn new(
        level: Level,
        implicit: ImplicitRule<'static>,
        decomposes_hangul: bool,
    ) -> Self {
        let empty = Layers { base: &[], own: &[] };
        let table = LevelTable {
            pages: &[],
            cells: empty,
            expansions: empty,
            hash: PerfectHash { seed: 0, slots: 0, pilots: &[] },
            steps: &[],
            detours: &[],
            implicit,
            decomposes_hangul,
            has_contexts: false,
            is_optional: level == Level::Quaternary,
            space: 0,
            longest: LONGEST_IMPLICIT,
        };
        // Page 0 stands for every page without entries.
        let cells = UcaCell::IMPLICIT.0.to_le_bytes().repeat(LevelTable::PAGE);
        Self { cells, ..Self::on(level, &table) }
    }

    /// Starts from a table that has only a base layer.
    pub(super) fn on(level: Level, base: &LevelTable<'static>) -> Self {
        let pages = base.pages.as_chunks().0.iter().map(|&page| u16::from_le_bytes(page)).collect();
        let known = BTreeMap::new();
        Self { level, table: *base, pages, cells: vec![], expansions: vec![], known }
    }

    pub(super) fn set(&mut self, code: u32, weights: &[u16]) -> Option<()> {
        let contents = self.store(weights)?;
        self.update(code, |cell| cell.holding(contents))?;
        self.pages[code as usize / LevelTable::PAGE] &= !LevelTable::BARE;
        Some(())
    }

    fn store(&mut self, weights: &[u16]) -> Option<Contents> {
        match *weights {
            [] => return Some(Contents::Single(0)),
            [weight] => return Some(Contents::Single(weight)),
            _ => {}
        }
        if let Some(&contents) = self.known.get(weights) {
            return Some(contents);
        }
        let start = (self.table.expansions.base.len() + self.expansions.len()) / 2;
        let contents = Contents::Expansion { start, count: weights.len() };
        for weight in weights {
            self.expansions.extend_from_slice(&weight.to_le_bytes());
        }
        self.table.longest = self.table.longest.max(u8::try_from(weights.len()).ok()?);
        // Long primary lists hardly repeat, and looking them up would cost more than it saves.
        if self.level != Level::Primary {
            self.known.insert(weights.to_vec(), contents);
        }
        Some(contents)
    }

    /// Changes a code point's cell, in a copy of its page.
    fn update(&mut self, code: u32, change: impl FnOnce(UcaCell) -> Option<UcaCell>) -> Option<()> {
        const BARE: u16 = LevelTable::BARE;
        let (index, base) = (code as usize / LevelTable::PAGE, self.table.cells.base);
        if index >= self.pages.len() {
            self.pages.resize(index + 1, BARE);
        }
        let page = &mut self.pages[index];
        let mut start = (*page & !BARE) as usize * PAGE_BYTES;
        if start < base.len() || start == 0 {
            match base.get(start..start + PAGE_BYTES) {
                Some(cells) => self.cells.extend_from_slice(cells),
                None => self.cells.extend_from_within(..PAGE_BYTES),
            }
            start = base.len() + self.cells.len() - PAGE_BYTES;
            let number = u16::try_from(start / PAGE_BYTES).ok().filter(|n| n & BARE == 0)?;
            *page = (*page & BARE) | number;
        }
        let at = start - base.len() + size_of::<UcaCell>() * (code as usize % LevelTable::PAGE);
        let bytes = self.cells[at..].first_chunk_mut()?;
        *bytes = change(UcaCell(u32::from_le_bytes(*bytes)))?.0.to_le_bytes();
        Some(())
    }

    /// `sequences` are all that the level has, those of its base included.
    pub(super) fn finish<'a>(
        mut self,
        arena: &'a Arena,
        sequences: &Sequences,
    ) -> Option<&'a LevelTable<'a>> {
        let steps = [self.contraction_steps(sequences)?, self.context_steps(sequences)?].concat();
        let key = |step: &UcaStep| UcaStep::key(step.from, step.code);
        let mut table: LevelTable<'a> = self.table;
        table.hash = perfect_hash(arena, &steps.iter().map(key).collect::<Vec<_>>());
        let mut slots = vec![UcaStep::FREE; table.hash.slots as usize];
        for step in steps {
            slots[table.hash.slot(key(&step))?] = step.to_bytes();
        }
        table.steps = arena.list(slots.into_flattened());
        table.has_contexts = !sequences.contexts.is_empty();
        let pages: Vec<_> = self.pages.iter().map(|page| page.to_le_bytes()).collect();
        table.pages = arena.list(pages.into_flattened());
        if table.cells.base.is_empty() {
            (table.cells.base, table.expansions.base) =
                (arena.list(self.cells), arena.list(self.expansions));
        } else {
            (table.cells.own, table.expansions.own) =
                (arena.list(self.cells), arena.list(self.expansions));
        }
        table.space = first_weight(&table, b' '.into());
        if self.level == Level::Primary {
            table.detours = arena.list(detours(&table, sequences));
        }
        Some(arena.place(table))
    }

    /// Marks the characters of the contractions, and turns these into a tree.
    fn contraction_steps(&mut self, sequences: &Sequences) -> Option<Vec<UcaStep>> {
        let (mut steps, mut indexes) = (Vec::<UcaStep>::new(), BTreeMap::new());
        for (text, weights) in &sequences.contractions {
            self.mark(text[0], UcaCell::starting)?;
            let mut from = MatchState::after(Code(text[0]));
            for (position, &code) in text.iter().enumerate().skip(1) {
                self.mark(code, UcaCell::continuing)?;
                let index = *indexes.entry((from, code)).or_insert(steps.len());
                let to = MatchState::numbered(index)?;
                if index == steps.len() {
                    steps.push(UcaStep { from, code: Code(code), cell: UcaCell::IMPLICIT, to });
                }
                let cell = steps[index].cell;
                let is_last = position + 1 == text.len();
                steps[index].cell =
                    if is_last { cell.holding(self.store(weights)?)? } else { cell.starting() };
                from = to;
            }
        }
        Some(steps)
    }

    /// The same for the characters that have a context.
    fn context_steps(&mut self, sequences: &Sequences) -> Option<Vec<UcaStep>> {
        let step = |(&(context, code), weights): (&(u32, u32), &&[u16])| {
            self.mark(code, |cell| cell.starting().continuing())?;
            let cell = UcaCell::IMPLICIT.holding(self.store(weights)?)?;
            let from = MatchState::in_context(Code(context));
            Some(UcaStep { from, code: Code(code), cell, to: MatchState::after(Code(code)) })
        };
        sequences.contexts.iter().map(step).collect()
    }

    /// Copies no page for a mark that the base has already.
    fn mark(&mut self, code: u32, marked: fn(UcaCell) -> UcaCell) -> Option<()> {
        let inherited = self.table.cell(Code(code));
        if marked(inherited) == inherited {
            return Some(());
        }
        self.update(code, |cell| Some(marked(cell)))
    }
}

fn first_weight(table: &LevelTable, code: u32) -> u16 {
    table.weights(Code(code)).next().unwrap_or(0)
}

fn detours(table: &LevelTable, sequences: &Sequences) -> Vec<u8> {
    let detour = |first, second, result| Detour {
        first: first_weight(table, first),
        second: first_weight(table, second),
        result,
    };
    let mut detours = BTreeSet::new();
    for (text, weights) in &sequences.contractions {
        let one_by_one = text.iter().flat_map(|&code| table.weights(Code(code)));
        // Any contraction carries a context past itself.
        if table.has_contexts || !one_by_one.eq(weights.iter().copied()) {
            detours.insert(detour(text[0], text[1], weights.first().copied().unwrap_or(0)));
        }
    }
    for &(context, code) in sequences.contexts.keys() {
        detours.insert(detour(context, code, first_weight(table, context)));
    }
    detours.into_iter().flat_map(Detour::to_bytes).flatten().collect()
}
