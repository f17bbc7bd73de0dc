//! Builds the table of Latin letters from what the flat blocks say about them.

use std::collections::BTreeSet;

use precollate_runtime::layout::{Flat, Form, Groups, LatinRank, Lead, Style};

use crate::packed::Section;

/// A character below U+0180 whose lead and style hold all its weights.
pub(super) struct Letter {
    pub(super) code_point: usize,
    pub(super) lead: Lead,
    style: Style,
    /// Whether it is ASCII, and contracts with other ASCII.
    pub(super) joins_ascii: bool,
}

pub(super) fn letters(near: &[Section], contracting_ascii: &BTreeSet<u32>) -> Vec<Letter> {
    // U+0000 is left out, since it also stands for the end of a string.
    let all = (1..LatinRank::COUNT).map(|code_point| {
        let words = near[code_point / Flat::BLOCK].bytes.as_chunks().0;
        let word = |first: usize| u32::from_le_bytes(words[first + code_point % Flat::BLOCK]);
        let joins_ascii = contracting_ascii.contains(&(code_point as u32));
        Letter { code_point, lead: Lead(word(0)), style: Style(word(Flat::BLOCK)), joins_ascii }
    });
    all.filter(|it| it.lead.primary().group() != 0 && it.style.form() == Form::Inline).collect()
}

/// Gives ranks to as many letters as there are places for, the lowest code points first.
pub(super) fn ranks(letters: &[Letter], groups: &Groups) -> [LatinRank; LatinRank::COUNT] {
    let weights = |Letter { lead, style, .. }: &Letter| {
        [groups.reorder(lead.primary()).0, style.secondary_order(), style.minor().tertiary().into()]
    };
    let mut levels: [Vec<u32>; 3] = Default::default();
    let mut ranked = Vec::new();
    for letter in letters {
        let weights = weights(letter);
        let found = [0, 1, 2].map(|level| levels[level].binary_search(&weights[level]));
        if (0..3)
            .all(|level| found[level].is_ok() || levels[level].len() < LatinRank::PLACES[level])
        {
            for level in 0..3 {
                if let Err(place) = found[level] {
                    levels[level].insert(place, weights[level]);
                }
            }
            ranked.push((letter, weights));
        }
    }
    let mut ranks = [LatinRank::UNDECIDED; LatinRank::COUNT];
    for (Letter { code_point, lead, style, joins_ascii }, weights) in ranked {
        let places =
            [0, 1, 2].map(|level| levels[level].partition_point(|&it| it < weights[level]) as u8);
        ranks[*code_point] = LatinRank::new(*lead, places, style.minor().case(), *joins_ascii);
    }
    ranks
}
