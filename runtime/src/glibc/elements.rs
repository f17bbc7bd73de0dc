//! Splits a text into elements: at each place, the longest that the locale lists.
//!
//! Nothing is normalised. A byte that begins no element stands alone, so a character that the locale
//! does not list counts once for each of its bytes, and ill-formed text needs no rule of its own.

use core::ops::Range;

use super::layout::{Cell, Contractions, Tables};
use crate::text::Unit;

/// An element in a text.
#[derive(Clone, Copy)]
pub(super) struct Element {
    pub(super) slot: u32,
    pub(super) cell: Cell,
    pub(super) start: usize,
    pub(super) end: usize,
}

/// A character in a text, whether or not it is an element there.
#[derive(Clone, Copy)]
pub(super) struct Character {
    code_point: u32,
    slot: u32,
    pub(super) cell: Cell,
    pub(super) end: usize,
}

/// Stands for ill-formed bytes. It is beyond every block.
const NO_CODE_POINT: u32 = u32::MAX;

impl Tables<'_> {
    #[inline(always)]
    fn cell(&self, slot: u32) -> Cell {
        let cell = self.cells.as_chunks().0.get(slot as usize);
        Cell(cell.map_or(Cell::UNLISTED, |bytes| u32::from_le_bytes(*bytes)))
    }

    /// The character that starts at `at`, unless the text ends there.
    #[inline(always)]
    pub(super) fn character_at(&self, text: &[u8], at: usize) -> Option<Character> {
        let first = *text.get(at)?;
        let (code_point, slot, end) = if first.is_ascii() {
            (first.into(), Self::ASCII_SLOTS + u32::from(first), at + 1)
        } else {
            let (code_point, end) = decode(text, at);
            let block = self.blocks.as_chunks().0.get((code_point / Self::BLOCK) as usize);
            let block = block.map_or(0, |bytes| u16::from_le_bytes(*bytes));
            (code_point, u32::from(block) * Self::BLOCK + code_point % Self::BLOCK, end)
        };
        Some(Character { code_point, slot, cell: self.cell(slot), end })
    }

    /// The element that starts at `start`, unless the text ends there.
    #[inline(always)]
    pub(super) fn element_at(&self, text: &[u8], start: usize) -> Option<Element> {
        let Character { slot, cell, end, .. } = self.character_at(text, start)?;
        let alone_end = if cell.has_any(Cell::UNLISTED) { start + 1 } else { end };
        let alone = Element { slot, cell, start, end: alone_end };
        if cell.has_any(Cell::EXTENDS) && self.may_continue(text, end) {
            return Some(self.longest_contraction(text, alone, end));
        }
        Some(alone)
    }

    /// The bytes of each element of `text`.
    pub fn elements<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Range<usize>> {
        core::iter::successors(self.element_at(text, 0), |last| self.element_at(text, last.end))
            .map(|element| element.start..element.end)
    }

    /// Whether the character at `at` is the second or a later one of some contraction.
    #[inline(always)]
    pub(super) fn may_continue(&self, text: &[u8], at: usize) -> bool {
        self.character_at(text, at).is_some_and(|next| next.cell.has_any(Cell::CONTINUES))
    }

    /// Follows the trie from the first character, which is `alone` and ends at `at`.
    #[inline(never)]
    fn longest_contraction(&self, text: &[u8], alone: Element, mut at: usize) -> Element {
        let (mut longest, mut slot) = (alone, alone.slot);
        while let Some(next) = self.character_at(text, at)
            && let Some(longer) = self.contractions.follow(slot, next.code_point)
        {
            (slot, at) = (longer, next.end);
            let cell = self.cell(slot);
            if !cell.has_any(Cell::UNLISTED) {
                longest = Element { slot, cell, start: alone.start, end: at };
            }
            if !cell.has_any(Cell::EXTENDS) {
                break;
            }
        }
        longest
    }

    /// Whether all of the text from `start` on is the beginning of some longer contraction.
    pub(super) fn begins_longer(&self, text: &[u8], start: usize) -> bool {
        let follow = || {
            let Character { mut slot, mut end, .. } = self.character_at(text, start)?;
            while let Some(next) = self.character_at(text, end) {
                (slot, end) = (self.contractions.follow(slot, next.code_point)?, next.end);
            }
            Some(slot)
        };
        follow().is_some_and(|slot| self.cell(slot).has_any(Cell::EXTENDS))
    }

    /// The element that ends at `end`, where one is known to end. One also starts at `floor`.
    ///
    /// Contractions are matched from their first character, so this goes back to a place that none can
    /// reach across, and reads forwards from there. That is a character or two away, unless the text
    /// repeats a contraction that overlaps itself, as `aa` does in `aaaaa`.
    pub(super) fn element_before(&self, text: &[u8], floor: usize, end: usize) -> Option<Element> {
        let start = (floor..end).rfind(|&at| at == floor || !self.is_spanned(text, at))?;
        let mut element = self.element_at(text, start)?;
        while element.end < end {
            element = self.element_at(text, element.end)?;
        }
        Some(element)
    }

    /// Whether an element that began before `at` could go on past it.
    fn is_spanned(&self, text: &[u8], at: usize) -> bool {
        let is_inside_character = text.get(at).is_some_and(|byte| byte.continues());
        if !is_inside_character && !self.may_continue(text, at) {
            return false;
        }
        let starts = at.saturating_sub(self.longest_element as usize)..at;
        starts.rev().any(|start| self.element_at(text, start).is_some_and(|it| it.end > at))
    }
}

/// The code point that starts at `at` with a byte outside ASCII, and where it ends.
#[inline(always)]
fn decode(text: &[u8], at: usize) -> (u32, usize) {
    const REPLACEMENT: &str = "\u{FFFD}";
    let rest = text.get(at..).unwrap_or_default();
    if rest.first().is_some_and(|byte| byte.continues()) {
        return (NO_CODE_POINT, at + 1);
    }
    match u8::decode(text, at) {
        // A locale may list U+FFFD, but glibc does not take ill-formed bytes for it.
        Some((0xFFFD, _)) if !rest.starts_with(REPLACEMENT.as_bytes()) => (NO_CODE_POINT, at + 1),
        decoded => decoded.unwrap_or((NO_CODE_POINT, at + 1)),
    }
}

impl Contractions<'_> {
    fn follow(&self, from: u32, code_point: u32) -> Option<u32> {
        let edge = self.hash.slot(Self::key(from, code_point))? as u32;
        (self.from.get(edge) == from && self.code_points.get(edge) == code_point)
            .then(|| self.to.get(edge))
    }
}
