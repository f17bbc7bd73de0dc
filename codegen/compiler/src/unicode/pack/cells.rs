//! Builds the cells of the small layout, from the same descriptions as the flat tables.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

use precollate_runtime::layout::{Cell, Flags, Style, Syllable};

use super::alphabet::Alphabet;
use super::describe::{Describer, NONCHARACTERS, Shape};

const ASCII: Range<u32> = 0x20..0x80;
/// The accented letters that names hold in any language of the Latin script.
const LATIN_1: Range<u32> = 0xC0..0x100;
/// Letters this close share a range, since each range makes the later ones slower to find.
const MAX_GAP: u32 = 12;
/// The most cells beyond ASCII: 1 KiB.
const BUDGET: u32 = 256;

/// The cells of ASCII, and of an alphabet's own letters as far as there is room.
pub(super) fn cells(describer: &Describer<'_>, alphabet: &Alphabet) -> Vec<u8> {
    let mut cells =
        Builder { describer, tails: tails(describer), styles: vec![(Style::COMMON, 0)] };
    // Styles may run out, so the language's own letters have the first choice.
    let mut wanted: Vec<u32> = ('A'..='Z').map(u32::from).chain(alphabet.own.clone()).collect();
    if alphabet.large.is_empty() && wanted.iter().all(|it| matches!(it, ..0x370 | 0x1E00..0x1F00)) {
        wanted.extend(LATIN_1);
    }
    wanted.retain(|&it| cells.cell(it).is_listed() && (ASCII.end..Cell::LIMIT).contains(&it));
    let mut ranges = ranges(wanted);
    // A cell for a leading jamo tells the runtime that it may take syllables apart.
    ranges.retain(|range| !Syllable::JAMO[0].clone().any(|jamo| range.contains(&jamo)));
    if alphabet.large.iter().any(|script| script.contains(Syllable::ALL.start()))
        && describer.keeps_all(Syllable::ALL)
        && describer.syllables_are_in_order()
        && Syllable::JAMO.into_iter().flatten().all(|jamo| cells.cell(jamo).is_listed())
    {
        ranges.splice(..0, Syllable::JAMO);
    }

    let ascii: Vec<Cell> = ASCII.map(|code_point| cells.cell(code_point)).collect();
    let mut words = Vec::new();
    for range in ranges {
        words.push(range.start() | (range.end() - range.start() + 1) << 16);
        words.extend(range.map(|code_point| cells.cell(code_point).0));
    }
    cells.styles.resize(ASCII.start as usize, (Style::COMMON, 0));
    let fixed = cells.styles.iter().map(|it| it.0.0).chain(ascii.iter().map(|cell| cell.0));
    let last_bytes = cells.styles.iter().map(|&(_, last)| last);
    let ranges = words.into_iter().flat_map(u32::to_le_bytes);
    fixed.flat_map(u32::to_le_bytes).chain(last_bytes).chain(ranges).collect()
}

/// Ranges that hold the `wanted` code points, the fullest first.
fn ranges(mut wanted: Vec<u32>) -> Vec<RangeInclusive<u32>> {
    wanted.sort_unstable();
    wanted.dedup();
    let mut groups: Vec<&[u32]> = wanted.chunk_by(|a, b| b - a <= MAX_GAP).collect();
    groups.sort_by_key(|group| Reverse(group.len()));
    let mut room = BUDGET;
    let all = groups.into_iter().map(|group| group[0]..=group[group.len() - 1]);
    all.map_while(|range| {
        let len = room.min(range.end() - range.start() + 1);
        room -= len;
        (len > 0).then(|| *range.start()..=range.start() + len - 1)
    })
    .collect()
}

/// The starters that go on with a contraction which a character with a cell could begin. The flags of
/// a lead count the contractions of noncharacters too, which makes a tail of one letter in each script.
fn tails(describer: &Describer<'_>) -> BTreeSet<u32> {
    let heads = describer.joins.heads.iter().filter(|head| !NONCHARACTERS.contains(head));
    let variants = heads.filter_map(|&head| describer.listed(head)).flat_map(|it| it.variants());
    variants.flat_map(|variant| variant.suffix.iter().copied()).collect()
}

struct Builder<'a> {
    tails: BTreeSet<u32>,
    describer: &'a Describer<'a>,
    /// Each with the last byte of its letters' primary.
    styles: Vec<(Style, u8)>,
}

impl Builder<'_> {
    fn cell(&mut self, code_point: u32) -> Cell {
        let Some(description) = self.describer.describe(code_point) else { return Cell::UNKNOWN };
        let (primary, mut flags) = (description.lead.primary(), description.lead.flags());
        let parts = self.describer.collation.base.normalization.nfd([code_point]);
        if !flags.has(Flags::MARK) && !self.tails.contains(&parts[0]) {
            flags = flags & (Flags::HEAD | Flags::STYLED);
        }
        match description.shape {
            _ if self.describer.is_stray_digit(code_point, primary) => Cell::unlisted(flags),
            Shape::Inline(style) if flags.has(Flags::STYLED) || primary.0 as u8 != 0 => {
                Cell::new(primary, self.place_of((style, primary.0 as u8)), flags)
            }
            Shape::Inline(_) => Cell::new(primary, 0, flags),
            _ => Cell::unlisted(flags),
        }
    }

    /// The place of a style, which is never 0, and is too great for a cell if there was no room.
    fn place_of(&mut self, style: (Style, u8)) -> usize {
        let place = (1..self.styles.len()).find(|&place| self.styles[place] == style);
        let place = place.unwrap_or(self.styles.len());
        if place == self.styles.len() && place < Cell::STYLES {
            self.styles.push(style);
        }
        place
    }
}
