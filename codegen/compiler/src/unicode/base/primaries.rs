//! Gives a base table's primaries their values, which are also their bytes in keys.
//!
//! Each reordering group is numbered by itself, from its boundary up. A frequent letter takes a whole
//! *slot*, that is one byte, and other characters two or three. Values are left free after each, so that
//! rules can insert weights without moving any:
//!
//! ```text
//! 4A 01   4B   4C 01 ... 4C 08   4C 09   4C 0A   4C 0B  ...  4D
//! bound   a    free              ᴀ       free    ⱥ           b
//! ```
//!
//! Stored keys depend on every number here, so none can ever change.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use precollate_runtime::layout::{Implicit, Primary};
use precollate_source::Diagnostic;

use super::codes::{BYTE_VALUES, Width, fills_slot, first_pair};
use super::raw::{FileWeight, GroupKind, Raw, RawPrimary};
use crate::unicode::model::floor_index;

/// The characters that get one byte, where their group is too large for all to have it: the commonest
/// punctuation, and the everyday letters of Latin, Cyrillic, Arabic, Devanagari, Myanmar, Hangul, Khmer
/// and kana.
#[rustfmt::skip]
const FREQUENT: [RangeInclusive<char>; 31] = [
    ' '..=' ', '\''..='\'', ','..='.', '0'..='9', 'a'..='z',
    'а'..='я', 'ђ'..='ђ', 'є'..='і', 'ј'..='ћ', 'џ'..='џ', 'ґ'..='ґ',
    '\u{621}'..='\u{63A}', '\u{641}'..='\u{64A}', 'پ'..='پ', 'چ'..='چ', 'ژ'..='ژ', 'ک'..='ک', 'گ'..='گ', 'ی'..='ی',
    '\u{905}'..='\u{90B}', '\u{90F}'..='\u{939}', '\u{93E}'..='\u{943}', '\u{947}'..='\u{94D}',
    '\u{1000}'..='\u{1021}', '\u{102B}'..='\u{103E}',
    '\u{1100}'..='\u{1112}', '\u{1161}'..='\u{1175}', '\u{11A8}'..='\u{11C2}',
    '\u{1780}'..='\u{17A2}', '\u{17B6}'..='\u{17C5}',
    'ぁ'..='ん',
];
/// No frequent character is this high, which spares most entries the search.
const ABOVE_FREQUENT: u32 = 0x3100;
/// In a script with at most this many primaries, each gets one byte. A script has 180 slots, and a
/// one-byte weight takes two: its own, and one for what may be inserted before it.
const SMALL_SCRIPT: usize = 89;
/// In a group with more primaries than this, the rarer ones get three bytes rather than two. Symbols
/// number thousands, and in two bytes would need more slots than all the groups below the letters have.
const LARGE_GROUP: usize = 2000;
/// The two-byte values that stay free after a one-byte primary, for a language's extra letters.
const SPARE_PAIRS: usize = 8;
/// Han may take fewer slots than this, so that the rest of its group is left for tailorings.
const MAX_HAN_SLOTS: u8 = 128;

/// A reordering group. Its number is its index in [`Base::groups`](super::Base::groups).
pub(crate) struct Group {
    pub(crate) kind: GroupKind,
    /// The lowest primary, which no character has.
    pub(crate) boundary: Primary,
    /// A bound above the primaries that the group may be given.
    pub(crate) end: Primary,
}

/// The value of each primary weight in a base table's file.
pub(super) struct Primaries {
    /// Every primary of the file, in order, and the value of each.
    weights: Vec<FileWeight>,
    values: Vec<Primary>,
    pub(super) groups: Vec<Group>,
}

impl Primaries {
    pub(super) fn assign(raw: &Raw) -> Result<Self, Diagnostic> {
        let (weights, frequent) = weights_of(raw);
        let starts: Vec<usize> = raw
            .groups
            .iter()
            .map(|group| weights.partition_point(|&weight| weight < group.boundary))
            .collect();
        // What is below the first group is U+FFFE, if the table has it there.
        let mut values = vec![Primary::SEPARATOR; starts[0]];
        let mut groups = vec![Group {
            kind: GroupKind::Separator,
            boundary: Primary::SEPARATOR,
            end: Primary::SEPARATOR,
        }];
        // The groups below the letters share one series of slots, so a key need not say which it is in.
        let mut special_slot = Primary::FIRST_SPECIAL_SLOT;
        for (index, group) in raw.groups.iter().enumerate() {
            let number = u8::try_from(groups.len())
                .ok()
                .filter(|&number| number < u8::MAX)
                .ok_or_else(too_large)?;
            let members = &weights
                [starts[index] + 1..starts.get(index + 1).copied().unwrap_or(weights.len())];
            let is_special = group.kind.is_special();
            let slot = if is_special { special_slot } else { Primary::FIRST_SCRIPT_SLOT };
            let boundary = first_pair(number, slot);
            let is_small = !is_special && members.len() <= SMALL_SCRIPT;
            let assign = |is_short: &dyn Fn(FileWeight) -> bool| {
                let assigned = assign_group(boundary, members, is_short)?;
                let next = Width::Pair.after(*assigned.last()?);
                let (end, limit) = if is_special {
                    (Width::Slot.after(next), Primary::new(number, Primary::FIRST_SCRIPT_SLOT - 1))
                } else {
                    let end = Primary::new(number, Primary::LAST_SCRIPT_SLOT + 1);
                    (end, end)
                };
                (next < end && end <= limit).then_some((assigned, end))
            };
            // Only a table that mixes scripts has more frequent letters in a group than bytes.
            let (assigned, end) = assign(&|weight| is_small || frequent.contains(&weight))
                .or_else(|| assign(&|_| false))
                .ok_or_else(too_large)?;
            values.extend(assigned);
            if is_special {
                special_slot = end.slot();
            }
            groups.push(Group { kind: group.kind.clone(), boundary, end });
        }
        Ok(Self { weights, values, groups })
    }

    pub(super) fn get(&self, weight: FileWeight) -> Primary {
        self.values[floor_index(&self.weights, weight)]
    }

    /// The slot where `count` Han weights start. They take the top of their group, which leaves
    /// two-byte weights below for the ideographs that a language tailors.
    pub(super) fn first_han(&self, count: u32) -> Result<Primary, Diagnostic> {
        let slots = u8::try_from(count / (BYTE_VALUES << Implicit::HAN_BITS) + 1)
            .ok()
            .filter(|&slots| slots < MAX_HAN_SLOTS)
            .ok_or_else(too_large)?;
        Ok(Primary::new(self.number_of(&GroupKind::Han), Primary::LAST_SCRIPT_SLOT + 1 - slots))
    }

    pub(super) fn first_unassigned(&self) -> Primary {
        Primary::new(self.number_of(&GroupKind::Unassigned), Primary::FIRST_SCRIPT_SLOT + 1)
    }

    fn number_of(&self, kind: &GroupKind) -> u8 {
        self.groups
            .iter()
            .find(|group| group.kind == *kind)
            .map_or(0, |group| group.boundary.group())
    }
}

/// The distinct primaries of a table in order, and those of them that deserve one byte.
fn weights_of(raw: &Raw) -> (Vec<FileWeight>, BTreeSet<FileWeight>) {
    let mut weights: Vec<FileWeight> = Vec::with_capacity(raw.entries.len());
    let mut frequent = BTreeSet::from([raw.numbers]);
    for entry in &raw.entries {
        for element in &entry.elements {
            if let RawPrimary::Listed(weight) = element.primary {
                if weights.last() != Some(&weight) {
                    weights.push(weight);
                }
                if matches!(entry.text[..], [character @ ..ABOVE_FREQUENT] if is_frequent(character))
                    && entry.elements.len() == 1
                {
                    frequent.insert(weight);
                }
            }
        }
    }
    weights.extend(raw.groups.iter().map(|group| group.boundary).chain([raw.numbers]));
    weights.sort();
    weights.dedup();
    (weights, frequent)
}

/// The values of a boundary and its members, with room after each, if the group can hold them.
fn assign_group(
    boundary: Primary,
    members: &[FileWeight],
    is_short: impl Fn(FileWeight) -> bool,
) -> Option<Vec<Primary>> {
    let (mut last, mut values) = (boundary, vec![boundary]);
    for &weight in members {
        last = if is_short(weight) {
            Width::Slot.after(Width::Pair.after(last))
        } else if members.len() > LARGE_GROUP {
            Width::Coarse.after(last)
        } else {
            let spare = if fills_slot(last) { SPARE_PAIRS } else { 1 };
            (0..=spare).fold(last, |primary, _| Width::Pair.after(primary))
        };
        if last.group() != boundary.group() {
            return None;
        }
        values.push(last);
    }
    Some(values)
}

fn is_frequent(code_point: u32) -> bool {
    let index = FREQUENT.partition_point(|range| u32::from(*range.end()) < code_point);
    FREQUENT.get(index).is_some_and(|range| u32::from(*range.start()) <= code_point)
}

fn too_large() -> Diagnostic {
    Diagnostic::error("the base table has more primary weights or scripts than keys have room for")
        .help("start from a table that Unicode publishes, and give the changes as rules")
}
