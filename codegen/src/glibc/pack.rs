//! Builds the runtime's tables from a listing.

use std::collections::BTreeMap;

use precollate_runtime::layout::Column;
use precollate_runtime::layout::glibc::{Cell, Contractions, Level, LevelEntry, Tables};

use super::{Listing, primaries};
use crate::packed::{column, column_of, perfect_hash};

const BLOCK: usize = Tables::BLOCK as usize;
/// The most bytes that a weight takes in a key, with the one that precedes it at a level by position.
const MAX_WEIGHT_BYTES: usize = 4;

pub(super) fn tables(listing: &Listing) -> &'static Tables<'static> {
    let slots = Slots::new(listing);
    let first_bytes = primaries::bytes_by_rank(listing);
    let (mut levels, mut cells) = (Vec::new(), &[][..]);
    for number in 0..listing.levels.len() {
        let weight = |rank: u32| if number == 0 { first_bytes[rank as usize] } else { rank };
        let (entries, lists, has_backward) = entries(listing, number, weight, &slots.elements);
        let entries =
            if number == 0 { cell_column(&entries, &slots.flags) } else { column(&entries) };
        if number == 0 {
            cells = entries.bytes;
        }
        let by_position = listing.levels[number].by_position;
        levels.push(Level { entries, lists: column(&lists), by_position, has_backward });
    }
    let longest = listing.elements.iter().map(|element| element.text.len()).max().unwrap_or(1);
    Box::leak(Box::new(Tables {
        blocks: Vec::from_iter(slots.blocks.iter().flat_map(|block| block.to_le_bytes())).leak(),
        cells,
        contractions: contractions(&slots.edges),
        is_first_level_simple: !levels[0].by_position && !levels[0].has_backward,
        levels: levels.leak(),
        longest_element: narrow(longest),
        key_bytes_per_byte: narrow(key_bytes_per_byte(listing)),
    }))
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

/// One level's entry for each slot, its lists, and whether anything in it is backward.
fn entries(
    listing: &Listing,
    level: usize,
    weight: impl Fn(u32) -> u32,
    slots: &[Option<usize>],
) -> (Vec<u32>, Vec<u32>, bool) {
    // No list starts at 0, so that only an ignored element has that value.
    let (mut lists, mut known, mut has_backward) = (vec![0], BTreeMap::new(), false);
    let mut entry = |element: usize, is_backward: bool| {
        has_backward |= is_backward;
        let ranks = listing.levels[level].ranks(element);
        let value = match ranks {
            [] => 0,
            [only] => weight(*only),
            _ => *known.entry(ranks).or_insert_with(|| {
                let start = lists.len();
                lists.extend(ranks.iter().map(|&rank| weight(rank)).chain([0]));
                narrow(start)
            }),
        };
        assert!(value <= LevelEntry::MAX_VALUE, "the limit on weights bounds the lists");
        LevelEntry::new(value, ranks.len() > 1, is_backward).0
    };
    let unlisted = entry(listing.stand_in, listing.is_unlisted_backward(level));
    let of_slot = |slot: &Option<usize>| match *slot {
        Some(element) => entry(element, listing.is_backward(element, level)),
        None => unlisted,
    };
    let entries = slots.iter().map(of_slot).collect();
    (entries, lists, has_backward)
}

/// The first level's entries with their flags. Slot 0 has the highest bit set, so the column is 32 bits
/// wide, and its bytes are an array of cells.
fn cell_column(entries: &[u32], flags: &[u32]) -> Column<'static> {
    column(&Vec::from_iter(entries.iter().zip(flags).map(|(entry, flags)| entry | flags)))
}

fn contractions(edges: &BTreeMap<(u32, char), u32>) -> Contractions<'static> {
    let key = |&(from, next): &(u32, char)| Contractions::key(from, next.into());
    let hash = perfect_hash(&Vec::from_iter(edges.keys().map(key)));
    // No edge leaves slot 0, so a place that the hash leaves free matches nothing.
    let mut places = vec![(Tables::UNLISTED_SLOT, '\0', 0); hash.slots as usize];
    for (edge, &to) in edges {
        places[hash.slot(key(edge)).expect("the hash has keys")] = (edge.0, edge.1, to);
    }
    Contractions {
        hash,
        from: column_of(&places, |place| place.0),
        code_points: column_of(&places, |place| place.1.into()),
        to: column_of(&places, |place| place.2),
    }
}

fn key_bytes_per_byte(listing: &Listing) -> usize {
    let key_bytes = |element: usize| {
        let mut bytes = 0;
        for level in &listing.levels {
            // An ignored element lengthens a gap, by far less than a byte.
            bytes += level.ranks(element).len() * MAX_WEIGHT_BYTES + usize::from(level.by_position);
        }
        bytes
    };
    let elements = listing.elements.iter().enumerate();
    let listed = elements.map(|(index, element)| key_bytes(index).div_ceil(element.text.len()));
    listed.fold(key_bytes(listing.stand_in), usize::max)
}
