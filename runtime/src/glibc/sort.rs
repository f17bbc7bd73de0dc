//! What the sorts need of a locale, beside comparing and keys.

use super::layout::{Cell, Level, LevelEntry, Tables};
use super::level::FirstLevel;
use super::{GlibcView, key};
use crate::output::Start;

impl GlibcView<'_> {
    /// How many bytes of a start that some texts share can be left out of their keys.
    pub(crate) fn skippable(&self, shared: &[u8]) -> usize {
        self.0.tables.map_or(shared.len(), |tables| last_clean_cut(tables, shared))
    }

    /// Fills `start` with the first level of the key, and then zeros.
    pub(crate) fn write_start(&self, text: &[u8], start: &mut [u8]) {
        let mut start = Start::new(start);
        match self.0.tables {
            Some(tables @ Tables { levels: [first, ..], is_first_level_simple: true, .. }) => {
                FirstLevel::new(tables, first, text, 0).fill(start);
            }
            Some(tables @ Tables { levels: [first, ..], .. }) => {
                key::write_level(tables, first, true, text, &mut start);
            }
            _ => key::write(None, text.get(..start.room()).unwrap_or(text), &mut start),
        }
    }
}

/// The last place in `shared` after which texts that begin with it order as the wholes do.
///
/// The character before it must be an element by itself whatever surrounds it, and have no bearing on
/// how a backward run is read. Something must be left after it, since the empty text has a place of its
/// own in the order.
fn last_clean_cut(tables: &Tables, shared: &[u8]) -> usize {
    let cut_after = |start: usize| {
        let element = tables.element_at(shared, start)?;
        let is_alone = !element.cell.has_any(Cell::UNLISTED | Cell::EXTENDS | Cell::CONTINUES)
            && tables.character_at(shared, start)?.end == element.end;
        let bears_on_runs = |level: &Level| {
            let entry = LevelEntry(level.entries.get(element.slot));
            level.has_backward && (entry.is_backward() || entry.is_ignored())
        };
        (is_alone && element.end < shared.len() && !tables.levels.iter().any(bears_on_runs))
            .then_some(element.end)
    };
    (0..shared.len()).rev().find_map(cut_after).unwrap_or(0)
}
