//! Builds the runtime's tables from a listing.

use std::collections::BTreeMap;

use precollate_runtime::layout::Column;
use precollate_runtime::layout::glibc::{
    Cell, Contractions, Level, LevelEntry, OldStrcoll, Tables,
};

use super::{Listing, primaries};
use crate::packed::{Arena, column, perfect_hash};

const BLOCK: usize = Tables::BLOCK as usize;
/// The most bytes that a weight takes in a key, with the one that precedes it at a level by position.
const MAX_WEIGHT_BYTES: usize = 4;

pub(super) fn tables<'a>(arena: &'a Arena, listing: &Listing) -> &'a Tables<'a> {
    let slots = Slots::new(listing);
    let first_bytes = primaries::bytes_by_rank(listing);
    let mut lists = Lists::new();
    let first = entries(listing, 0, |rank| first_bytes[rank as usize], &slots, &mut lists);
    let cells = cell_column(arena, &first, &slots.flags);
    let mut levels = vec![level(listing, 0, cells, column(arena, &lists.weights))];
    let old_strcoll = match listing.overrun {
        Some(_) => Some(arena.place(add_old_levels(arena, listing, &slots, &mut levels))),
        None => {
            add_levels(arena, listing, &slots, &mut levels);
            None
        }
    };
    let longest = listing.elements.iter().map(|element| element.text.len()).max().unwrap_or(1);
    arena.place(Tables {
        blocks: arena.list(slots.blocks.iter().flat_map(|block| block.to_le_bytes()).collect()),
        cells: cells.bytes,
        old_strcoll,
        contractions: contractions(arena, &slots.edges),
        is_first_level_simple: !levels[0].by_position && !levels[0].has_backward,
        levels: arena.list(levels),
        longest_element: narrow(longest),
        key_bytes_per_byte: narrow(key_bytes_per_byte(listing)),
    })
}

/// Adds the levels after the first.
fn add_levels<'a>(arena: &'a Arena, listing: &Listing, slots: &Slots, levels: &mut Vec<Level<'a>>) {
    for number in 1..listing.levels.len() {
        let mut lists = Lists::new();
        let entries = entries(listing, number, |rank| rank, slots, &mut lists);
        levels.push(level(listing, number, column(arena, &entries), column(arena, &lists.weights)));
    }
}

/// Adds the levels after the first, and gives what else the old `strcoll` needs.
fn add_old_levels<'a>(
    arena: &'a Arena,
    listing: &Listing,
    slots: &Slots,
    levels: &mut Vec<Level<'a>>,
) -> OldStrcoll<'a> {
    let mut lists = Lists::new();
    let of_level = |number| entries(listing, number, |rank| rank, slots, &mut lists);
    let all: Vec<_> = (1..listing.levels_read().count()).map(of_level).collect();
    let (later, overrun) = all.split_at(listing.levels.len() - 1);
    let (lists, mut has_backward) = (column(arena, &lists.weights), false);
    for (number, entries) in (1..).zip(later) {
        let level = level(listing, number, column(arena, entries), lists);
        has_backward |= level.has_backward;
        levels.push(Level { has_backward, ..level });
    }
    let directions = slots.elements.iter().map(|&element| {
        let bit = |level| u32::from(listing.is_backward(element, level)) << level;
        (0..listing.levels.len()).map(bit).sum()
    });
    let directions = column(arena, &Vec::from_iter(directions));
    OldStrcoll::new(directions, column(arena, &overrun.concat()))
}

fn level<'a>(
    listing: &Listing,
    number: usize,
    entries: Column<'a>,
    lists: Column<'a>,
) -> Level<'a> {
    let mut elements = (0..listing.elements.len()).map(Some).chain([None]);
    let has_backward = elements.any(|element| listing.is_backward(element, number));
    Level { entries, lists, by_position: listing.levels[number].by_position, has_backward }
}

fn narrow(number: usize) -> u32 {
    number.try_into().expect("the limits keep every count far below that")
}

/// Where each character and each beginning of a contraction is kept.
struct Slots {
    blocks: Vec<u16>,
    /// For each slot, the index of its element.
    elements: Vec<Option<usize>>,
    /// For each slot, the flags of its [`Cell`].
    flags: Vec<u32>,
    /// From a slot and the next character to the slot of the two.
    edges: BTreeMap<(u32, char), u32>,
}

impl Slots {
    fn new(listing: &Listing) -> Self {
        let mut slots = Self {
            blocks: Vec::new(),
            elements: Vec::new(),
            flags: Vec::new(),
            edges: BTreeMap::new(),
        };
        slots.add(BLOCK);
        // In order, which gives ASCII the place that the runtime expects.
        for character in '\0'..='\x7F' {
            slots.of_character(character);
        }
        // All blocks first, since the slots of contractions would put later ones out of step.
        for character in listing.elements.iter().flat_map(|element| element.text.chars()) {
            slots.of_character(character);
        }
        for (index, element) in listing.elements.iter().enumerate() {
            let slot = slots.of_text(&element.text);
            slots.elements[slot] = Some(index);
            slots.flags[slot] &= !Cell::UNLISTED;
        }
        slots
    }

    /// Adds `count` slots, and gives the first.
    fn add(&mut self, count: usize) -> usize {
        let first = self.elements.len();
        self.elements.resize(first + count, None);
        self.flags.resize(first + count, Cell::UNLISTED);
        first
    }

    fn of_character(&mut self, character: char) -> usize {
        let (block, offset) = (character as usize / BLOCK, character as usize % BLOCK);
        if self.blocks.len() <= block {
            self.blocks.resize(block + 1, 0);
        }
        if self.blocks[block] == 0 {
            let number = self.add(BLOCK) / BLOCK;
            self.blocks[block] = number.try_into().expect("Unicode has 17,408 blocks");
        }
        usize::from(self.blocks[block]) * BLOCK + offset
    }

    fn of_text(&mut self, text: &str) -> usize {
        let mut characters = text.chars();
        let mut slot = self.of_character(characters.next().expect("no element is empty"));
        for next in characters {
            let alone = self.of_character(next);
            self.flags[alone] |= Cell::CONTINUES;
            self.flags[slot] |= Cell::EXTENDS;
            let edge = (narrow(slot), next);
            slot = self.edges.get(&edge).map(|&to| to as usize).unwrap_or_else(|| self.add(1));
            self.edges.insert(edge, narrow(slot));
        }
        slot
    }
}

/// The weights of the elements that have several.
struct Lists<'a> {
    weights: Vec<u32>,
    starts: BTreeMap<&'a [u32], u32>,
}

impl Lists<'_> {
    fn new() -> Self {
        // No list starts at 0, so that only an ignored element has that value.
        Self { weights: vec![0], starts: BTreeMap::new() }
    }
}

/// The entry of each slot at one of the [levels that are read](Listing::levels_read).
fn entries<'a>(
    listing: &'a Listing,
    number: usize,
    weight: impl Fn(u32) -> u32,
    slots: &Slots,
    lists: &mut Lists<'a>,
) -> Vec<u32> {
    let level = listing.levels_read().nth(number).expect("there is such a level");
    let mut entry = |element: Option<usize>| {
        let ranks = level.ranks(element.unwrap_or(listing.stand_in));
        let value = match ranks {
            [] => 0,
            [only] => weight(*only),
            _ => *lists.starts.entry(ranks).or_insert_with(|| {
                let start = lists.weights.len();
                lists.weights.extend(ranks.iter().map(|&rank| weight(rank)).chain([0]));
                narrow(start)
            }),
        };
        assert!(value <= LevelEntry::MAX_VALUE, "the limit on weights bounds the lists");
        LevelEntry::new(value, ranks.len() > 1, listing.is_backward(element, number)).0
    };
    let unlisted = entry(None);
    slots.elements.iter().map(|&element| element.map_or(unlisted, |_| entry(element))).collect()
}

/// The first level's entries with their flags. Slot 0 has the highest bit set, so the column is 32 bits
/// wide, and its bytes are an array of cells.
fn cell_column<'a>(arena: &'a Arena, entries: &[u32], flags: &[u32]) -> Column<'a> {
    column(arena, &Vec::from_iter(entries.iter().zip(flags).map(|(entry, flags)| entry | flags)))
}

fn contractions<'a>(arena: &'a Arena, edges: &BTreeMap<(u32, char), u32>) -> Contractions<'a> {
    let key = |&(from, next): &(u32, char)| Contractions::key(from, next.into());
    let hash = perfect_hash(arena, &Vec::from_iter(edges.keys().map(key)));
    // No edge leaves slot 0, so a place that the hash leaves free matches nothing.
    let mut places = vec![(Tables::UNLISTED_SLOT, '\0', 0); hash.slots as usize];
    for (edge, &to) in edges {
        places[hash.slot(key(edge)).expect("the hash has keys")] = (edge.0, edge.1, to);
    }
    let column_of = |field: fn(&(u32, char, u32)) -> u32| {
        column(arena, &Vec::from_iter(places.iter().map(field)))
    };
    Contractions {
        hash,
        from: column_of(|place| place.0),
        code_points: column_of(|place| place.1.into()),
        to: column_of(|place| place.2),
    }
}

fn key_bytes_per_byte(listing: &Listing) -> usize {
    let key_bytes = |element: usize| {
        let mut bytes = 0;
        for level in listing.levels_read() {
            // An ignored element lengthens a gap, by far less than a byte. The old `strcoll` can read any
            // level's weights at one that is by position.
            let may_be_gap = level.by_position || listing.overrun.is_some();
            bytes += level.ranks(element).len() * MAX_WEIGHT_BYTES + usize::from(may_be_gap);
        }
        bytes
    };
    let elements = listing.elements.iter().enumerate();
    let listed = elements.map(|(index, element)| key_bytes(index).div_ceil(element.text.len()));
    listed.fold(key_bytes(listing.stand_in), usize::max)
}
