//! Packs blocks of characters, and the [`Pool`] that they refer to.

use std::collections::BTreeMap;

use precollate_runtime::layout::{
    Branches, Element, Flags, Flat, Joining, Label, Lead, Owner, Pool, Primary, State, Style,
};

use super::extent::BlockStart;
use crate::packed::{Record, Section};
use crate::unicode::model::Entry;
use crate::unicode::pack::automaton::Automaton;
use crate::unicode::pack::describe::{Describer, Description, Shape};

/// Where each list of elements starts in a pool.
pub(super) type Lists = BTreeMap<Vec<Element>, u32>;

/// Some blocks, packed.
pub(super) struct Packed {
    pub(super) pool: Record,
    pub(super) lists: Lists,
    /// The blocks up to U+07FF, by their number.
    pub(super) near: Vec<(usize, Section)>,
    /// The other blocks: their place in the index, and their entry there.
    pub(super) far: Vec<(usize, u16)>,
}

/// The bytes of a block. Those with more than plain small letters sort first.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Block {
    is_bare: bool,
    leads: Vec<u8>,
    styles: Vec<u8>,
    joinings: Vec<u8>,
}

struct Packer<'a> {
    describer: &'a Describer<'a>,
    /// The lists of the base table, if this is for a tailoring.
    base_lists: Option<&'a Lists>,
    lists: Lists,
    elements: Vec<u8>,
    automaton: Automaton<'a>,
}

/// Packs blocks for a base table, or for a tailoring that can refer to `base_lists`. Equal blocks are
/// stored once.
pub(super) fn pack(
    describer: &Describer<'_>,
    starts: &[BlockStart],
    base_lists: Option<&Lists>,
) -> Packed {
    let (lists, elements, automaton) = Default::default();
    let mut packer = Packer { describer, base_lists, lists, elements, automaton };
    let (mut near, mut far, mut entries) = (Vec::new(), Vec::new(), Vec::new());
    for &start in starts {
        let block = packer.block(start);
        if (start.0 as usize) < Flat::NEAR {
            near.push((start.0 as usize / Flat::BLOCK, block.into_near()));
        } else if block.is_computed(start, describer.collation.base.implicit.get().han) {
            entries.push((Flat::place(start.0), Flat::COMPUTED));
        } else {
            far.push((block, Flat::place(start.0)));
        }
    }
    far.sort();

    let (mut leads, mut styles, mut joinings) = (vec![], vec![], vec![]);
    for (number, equal) in (0..).zip(far.chunk_by(|a, b| a.0 == b.0)) {
        let block = &equal[0].0;
        leads.extend_from_slice(&block.leads);
        if !block.is_bare {
            styles.extend_from_slice(&block.styles);
            joinings.extend_from_slice(&block.joinings);
        }
        entries.extend(equal.iter().map(|&(_, place)| (place, 2 * number + packer.owner() as u16)));
    }
    let (hash, slots) = packer.automaton.hash();
    let edges = packer.edges();
    let edges = Vec::from_iter(slots.iter().flat_map(|&number| edges[number as usize]));
    let blocks = [leads, styles, joinings].map(|bytes| Section::aligned("flat blocks", bytes));
    let pool = (blocks.into_iter().fold(Record::default(), Record::section))
        .section(Section::aligned("flat elements", packer.elements))
        .then(hash)
        .section(Section::aligned("flat contractions", edges));
    Packed { pool, lists: packer.lists, near, far: entries }
}

/// A block in which every character is left to the store.
pub(super) fn unlisted() -> Section {
    let mut block = Block::default();
    (0..Flat::BLOCK).for_each(|_| block.push(Lead::UNLISTED, Style::COMMON, Joining::default()));
    block.into_near()
}

impl Block {
    fn push(&mut self, lead: Lead, style: Style, joining: Joining) {
        self.is_bare &= style.0 == Style::COMMON.0 && joining.0 == 0;
        self.leads.extend_from_slice(&lead.0.to_le_bytes());
        self.styles.extend_from_slice(&style.0.to_le_bytes());
        self.joinings.push(joining.0);
    }

    /// Whether the runtime can work this block out, given where the series of Han weights starts.
    fn is_computed(&self, start: BlockStart, han: Primary) -> bool {
        let leads = start.code_points().map(|code_point| Flat::computed_lead(han, code_point));
        start.is_common_han()
            && self.is_bare
            && leads.flat_map(|lead| lead.0.to_le_bytes()).eq(self.leads.iter().copied())
    }

    fn into_near(self) -> Section {
        Section::aligned("flat blocks", [self.leads, self.styles, self.joinings].concat())
    }
}

impl<'a> Packer<'a> {
    fn owner(&self) -> Owner {
        if self.base_lists.is_some() { Owner::Tailoring } else { Owner::Base }
    }

    fn block(&mut self, start: BlockStart) -> Block {
        let mut block = Block { is_bare: true, ..Block::default() };
        for code_point in start.code_points() {
            match self.describer.describe(code_point).filter(|it| self.has_room_for(it)) {
                Some(description) => {
                    let edges = self.add_edges(start, code_point, &description);
                    let joining = Joining::new(description.class, description.is_composite, edges);
                    block.push(description.lead, self.style(&description), joining);
                }
                None => block.push(Lead::UNLISTED, Style::COMMON, Joining::default()),
            }
        }
        block
    }

    /// Whether a style could still point to the character's lists, if all lists were of the longest.
    fn has_room_for(&self, description: &Description<'_>) -> bool {
        if description.variants.is_none() && matches!(description.shape, Shape::Inline(_)) {
            return true;
        }
        let own = description.variants.map_or(0, |entry| entry.variants().count());
        let lists = self.lists.len() + self.automaton.edges.len() + own + 1;
        lists * Style::MAX_COUNT <= Style::MAX_INDEX
    }

    fn style(&mut self, description: &Description<'_>) -> Style {
        match description.shape {
            Shape::Inline(style) => style,
            Shape::List { ends_open } => {
                self.list(&description.elements, Branches { forward: ends_open, backward: false })
            }
            Shape::Context => self.list(&description.elements, Branches::default()).with_contexts(),
            Shape::Syllable => Style::SYLLABLE,
        }
    }

    /// The style of a list, which is added unless a pool has it.
    fn list(&mut self, elements: &[Element], branches: Branches) -> Style {
        let count = elements.len() as u32;
        if let Some(&index) = self.base_lists.and_then(|lists| lists.get(elements)) {
            return Style::list(Owner::Base, index, count, branches);
        }
        let index = *self.lists.entry(elements.to_vec()).or_insert_with(|| {
            let index = self.elements.len() / size_of::<Element>();
            self.elements.extend(elements.iter().flat_map(|element| element.to_bytes()));
            index as u32
        });
        Style::list(self.owner(), index, count, branches)
    }

    /// Adds a character's contractions and contexts unless the base table has them, and says who does.
    fn add_edges(
        &mut self,
        block: BlockStart,
        code_point: u32,
        description: &Description<'a>,
    ) -> Owner {
        let is_tailored = self.describer.collation.overlay.get(code_point).is_some();
        let Some(entry) = description.variants else {
            // `[suppressContractions]` leaves a head without edges, and the base's must not be found.
            let is_head = description.lead.has(Flags::HEAD);
            return if is_tailored && is_head { self.owner() } else { Owner::Base };
        };
        let is_inherited = block.is_living() && !is_tailored && self.describer.is_whole();
        if self.owner() == Owner::Tailoring && is_inherited {
            return Owner::Base;
        }
        self.automaton.add(code_point, entry);
        if description.shape == Shape::Context {
            self.add_composite_contexts(code_point, entry);
        }
        self.owner()
    }

    /// The runtime looks at one character of context without decomposing it, so each composite that
    /// ends like a context gets an edge: with the answer if it alone settles it, else with none.
    fn add_composite_contexts(&mut self, code_point: u32, entry: &'a Entry<Element>) {
        let start = State::start(code_point);
        let normalization = &self.describer.collation.base.normalization;
        for (composite, parts) in normalization.decompositions.entries() {
            let (mut state, mut answer, mut is_settled) = (start, &entry.elements[..], true);
            let mut matched = 0;
            for &part in parts.iter().rev() {
                let Some(number) = self.automaton.find(state, Label::backward(part)) else { break };
                let edge = &self.automaton.edges[number];
                (state, answer, matched) =
                    (State::after(number as u32), edge.elements.unwrap_or(answer), matched + 1);
                is_settled &=
                    !(edge.branches.forward || edge.branches.backward && matched == parts.len());
            }
            if matched > 0 {
                let edge = self.automaton.edge(start, Label::backward(composite));
                self.automaton.edges[edge].elements = is_settled.then_some(answer);
            }
        }
    }

    /// The bytes of each edge, by its number.
    fn edges(&mut self) -> Vec<[u8; 16]> {
        let edges = std::mem::take(&mut self.automaton.edges);
        let bytes = (0..).zip(edges).map(|(number, edge)| {
            let list = self.list(edge.elements.unwrap_or_default(), edge.branches);
            Pool::edge_bytes(edge.label.key(edge.from), list, State::after(number))
        });
        bytes.collect()
    }
}
