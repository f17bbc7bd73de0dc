//! Looks up one ideograph after another in the store of a language that orders thousands of them.
//!
//! Han is too large for [cells](super::Cell). But its pages lie side by side in the store, and nearly all
//! its characters have one pattern. So what was found for one ideograph halves the work for the next.

use core::ops::Range;

use super::{Branches, Cell, CellsPass, Minor, Payload, Primary, Tables, Traits};
use crate::packed::Column;

/// What is remembered of the last look-up.
#[derive(Default)]
pub(crate) struct Ideographs {
    /// The number of the last page, less its place in the store.
    skipped_pages: u32,
    /// The pattern of a plain letter, once one has been seen.
    plain: Option<u32>,
}

impl Ideographs {
    /// The everyday ones. None is a mark, a digit or a composite.
    pub(crate) const COMMON: Range<u32> = 0x4E00..0xA000;

    /// The primary of the ideograph that `cell` holds, if the collation's own store has it as a plain letter
    /// that begins no contraction. An image that reads no cells has no pass, and drops this code.
    pub(crate) fn primary(
        &mut self,
        pass: CellsPass,
        tables: &Tables,
        cell: Cell,
    ) -> Option<Primary> {
        const PLAIN: Traits =
            Traits::new(Payload::Single, Branches { forward: false, backward: false }, 0, 1);
        pass.show();
        let code_point = cell.code_point();
        let (store, page) = (tables.overlay.unwrap_or(tables.base), code_point >> 8);
        if store.last_ordered_serial == 0 || !cell.holds_any(Self::COMMON) {
            return None;
        }
        let mut place = page.wrapping_sub(self.skipped_pages);
        if store.pages.as_chunks().0.get(place as usize) != Some(&(page as u16).to_le_bytes()) {
            place = store.page_of(code_point)?;
            self.skipped_pages = page.wrapping_sub(place);
        }
        let run = store.run_of(place, code_point, Column::read)?;
        let pattern = store.patterns.read(run);
        if self.plain != Some(pattern) {
            if store.traits.get(pattern) != PLAIN.0 || store.minors.get(pattern) != Minor::COMMON.0
            {
                return None;
            }
            self.plain = Some(pattern);
        }
        let steps = (code_point as u8).wrapping_sub(*store.run_starts.get(run as usize)?);
        let primary =
            store.primary(store.payloads.read(run).wrapping_add(steps.into()), Column::read);
        // Rules may have moved it among the groups that are shifted, or read as numbers.
        (primary.group() > tables.facts.numbers.group()).then_some(primary)
    }
}
