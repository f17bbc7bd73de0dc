//! How MySQL applies a rule. It has one level, and what it has no room for, it cuts short.
//!
//! Each character, contraction and context has a *slot* of weights, which end at the first zero. The
//! server copies the weights of the reset straight into the item's slot. Its odder results all follow
//! from that, and are kept here with a warning, since they are the order of its indexes.

use std::collections::{BTreeMap, BTreeSet};

use precollate_ldml::Level;
use precollate_source::Diagnostic;

use super::shifter::{MAX_CONTRACTION, Method, ServerShifter, Warnings, extension};
use crate::sql::uca::base::{BaseLevel, UcaVersion, page_of};
use crate::sql::uca::chains::{ChainItem, codes};
use crate::sql::uca::draft::DraftLevel;

/// The most characters in a reset, with all that is added to it.
const MAX_RESET: usize = 6;
/// The most weights in any slot.
const MAX_WEIGHTS: usize = 24;
/// A reset of one character makes slots as long as those of its own page, and this much longer if the
/// item differs from it at one of the first three levels.
const SPARE_WEIGHTS: usize = 3;
/// The server looks for a context only before characters that agree in these bits with the last of
/// some context rule.
const FILTER_MASK: u32 = 0xFFF;
/// Numbers for [`DraftLevel::leftovers`] start here, above all code points.
const FIRST_LEFTOVER: u32 = 0x11_0000;

/// Weights, and room for the zero after them.
type Slot = [u16; MAX_WEIGHTS + 1];

/// Whose slot it is.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum SlotOwner {
    Text(Vec<u32>),
    /// Of a longer context or text, the server takes the first two characters for these.
    InContext {
        context: u32,
        code: u32,
    },
}

pub(super) struct MySqlShifter {
    method: Method,
    /// The slots up to their first zeros.
    table: DraftLevel,
    /// The slots that rules have written to, in full.
    slots: BTreeMap<SlotOwner, Slot>,
    /// How much of a slot the characters of each page have, with the zero at its end.
    slot_lens: BTreeMap<usize, usize>,
    /// The pages without entries that have been given some.
    opened_pages: BTreeSet<usize>,
    /// The last character of each context rule, under the [`FILTER_MASK`].
    context_ends: BTreeSet<u32>,
}

/// The text of the reset, the greatest character if the item is to come between two weights, and
/// then the extension.
fn anchor(method: Method, item: &ChainItem) -> Vec<u32> {
    let mut text = method.reset_text(item);
    text.extend((method.expand || item.is_before_primary()).then(|| method.greatest_character()));
    text.extend(extension(item));
    text
}

impl MySqlShifter {
    /// The server sizes each page before it applies any rule, from the length of the resets alone.
    pub(super) fn new(base: &'static BaseLevel, method: Method, items: &[ChainItem]) -> Self {
        let slot_len = |code| if base.is_bare(code) { 0 } else { base.longest_beside(code) + 1 };
        let mut slot_lens = BTreeMap::new();
        for item in items {
            let Some(code) = item.character() else { continue };
            let levels = [Level::Primary, Level::Secondary, Level::Tertiary];
            let is_shifted = levels.into_iter().any(|level| item.steps(level) != 0);
            let spare = if is_shifted { SPARE_WEIGHTS } else { 0 };
            let needed = match anchor(method, item)[..] {
                [] => slot_len(0) + spare,
                [reset] => slot_len(reset) + spare,
                _ => MAX_WEIGHTS + 1,
            };
            let len = slot_lens.entry(page_of(code)).or_insert(slot_len(code));
            *len = needed.max(*len);
        }
        let (slots, opened_pages) = (BTreeMap::new(), BTreeSet::new());
        Self {
            method,
            table: DraftLevel::new(base),
            slots,
            slot_lens,
            opened_pages,
            context_ends: BTreeSet::new(),
        }
    }

    fn owner(item: &ChainItem, warnings: &mut Warnings) -> Result<SlotOwner, Diagnostic> {
        let (context, text) = (codes(&item.relation.context), codes(&item.relation.text));
        if context.len() + item.target().len() > MAX_CONTRACTION {
            let reason = format!(
                "its contractions have at most {MAX_CONTRACTION} characters, with their context"
            );
            warnings.refusal(item, &reason);
        }
        if context.is_empty() {
            return Ok(SlotOwner::Text(item.target()));
        }
        match [context, text].concat()[..] {
            [context, code, ref rest @ ..]
                if ![context, code].contains(&0) && !rest.contains(&0) =>
            {
                if !rest.is_empty() {
                    let message =
                        "as in MySQL, a rule with so long a context or text mostly has no effect";
                    let remedy = "give one character before one character, or write a contraction";
                    warnings.add(item, message, remedy);
                }
                Ok(SlotOwner::InContext { context, code })
            }
            _ => {
                let problem = Diagnostic::error("MySQL would garble a context rule with U+0000");
                Err(problem.at(&item.relation.span).help("remove the rule"))
            }
        }
    }

    /// What a slot holds before any rule. On a page without entries, that is nothing.
    fn fresh_slot(&self, owner: &SlotOwner) -> Slot {
        let mut slot = [0; MAX_WEIGHTS + 1];
        if let SlotOwner::Text(text) = owner
            && let [code] = text[..]
            && !self.table.base.is_bare(code)
        {
            slot.iter_mut().zip(self.table.character(code)).for_each(|(to, from)| *to = from);
        }
        slot
    }

    fn slot(&self, owner: &SlotOwner) -> Slot {
        self.slots.get(owner).copied().unwrap_or_else(|| self.fresh_slot(owner))
    }

    /// Copies the weights of `text` into the owner's slot, and returns that with their number.
    fn copy(
        &self,
        item: &ChainItem,
        text: &[u32],
        owner: &SlotOwner,
        warnings: &mut Warnings,
    ) -> (Slot, usize) {
        let slot_len = item.character().map(|code| self.slot_lens[&page_of(code)]);
        if slot_len == Some(0) {
            let message = "MySQL would crash on this rule, since neither character has an entry";
            warnings.add(item, message, "reset to a character that allkeys lists");
        }
        let room = slot_len.map_or(MAX_WEIGHTS, |len| len.saturating_sub(1));
        let (mut slot, mut len) = (self.slot(owner), 0);
        let (mut is_cut, mut is_garbled) = (false, false);
        for part in self.table.split(text) {
            let source = SlotOwner::Text(part.to_vec());
            let other = (source != *owner).then(|| self.slot(&source));
            is_garbled |=
                other.is_none() && (len > 0 || !self.slots.contains_key(owner) && part.len() > 1);
            if matches!(*part, [code] if self.table.base.is_bare(code) && !self.table.is_tailored(code))
            {
                let message = format!("as in MySQL, U+{:04X} has no weight in a reset", part[0]);
                warnings.add(item, message, "reset to a character that allkeys lists");
            }
            for index in 0..MAX_WEIGHTS {
                match other.as_ref().unwrap_or(&slot)[index] {
                    0 => break,
                    _ if len == room => is_cut = true,
                    weight => (slot[len], len) = (weight, len + 1),
                }
            }
        }
        slot[len] = 0;
        if is_garbled {
            let message = "this is in its own reset, so its weights are garbled as in MySQL";
            warnings.add(item, message, "reset to other characters");
        } else if is_cut {
            let message = format!("as in MySQL, this keeps only its first {room} weights");
            warnings.add(item, message, "shorten the reset");
        }
        (slot, len)
    }

    /// The server makes a page that had no entries out of zeros.
    fn open_page(&mut self, item: &ChainItem, code: u32, warnings: &mut Warnings) {
        if self.table.base.is_bare(code) && self.opened_pages.insert(page_of(code)) {
            let (first, last) = (code & !0xFF, code | 0xFF);
            (first..=last).for_each(|other| self.table.set(&[other], Vec::new()));
            let message = format!(
                "as in MySQL, this takes the weights of U+{first:04X} to U+{last:04X} away"
            );
            warnings.add(item, message, "give a rule to each of those that texts can hold");
        }
    }
}

impl ServerShifter for MySqlShifter {
    fn place(&mut self, item: &ChainItem, warnings: &mut Warnings) -> Result<Vec<u16>, Diagnostic> {
        let text = anchor(self.method, item);
        self.method.check_range(item, &text)?;
        if text.len() > MAX_RESET {
            let reason = format!(
                "its resets have at most {MAX_RESET} characters, with what is added to them"
            );
            warnings.refusal(item, &reason);
        }
        let owner = Self::owner(item, warnings)?;
        if item.character().is_none() && self.slots.contains_key(&owner) {
            warnings.repetition(item);
        }
        // A contraction exists before its reset is read.
        if let SlotOwner::Text(contraction) = &owner
            && contraction.len() > 1
            && !self.slots.contains_key(&owner)
        {
            self.table.set(contraction, Vec::new());
        }
        let (mut slot, len) = self.copy(item, &text, &owner, warnings);
        match (len, item.steps(Level::Primary)) {
            (0, steps) => slot[0] = steps,
            (_, steps) => self.method.shift(item, &mut slot[..len], steps)?,
        }
        let weights: Vec<_> = slot.into_iter().take_while(|&weight| weight != 0).collect();
        match item.character() {
            Some(code) => self.open_page(item, code, warnings),
            None if weights.is_empty() => warnings.garbling(item),
            None => {}
        }
        match owner {
            SlotOwner::Text(ref text) => self.table.set(text, weights.clone()),
            SlotOwner::InContext { context, code } => {
                self.table.contexts.insert((context, code), weights.clone());
                self.context_ends.extend(item.target().last().map(|last| last & FILTER_MASK));
            }
        }
        self.slots.insert(owner, slot);
        Ok(weights)
    }

    fn finish(self) -> DraftLevel {
        let Self { method, mut table, slots, context_ends, .. } = self;
        table.contexts.retain(|&(_, code), _| {
            context_ends.contains(&(code & FILTER_MASK))
                && (code <= 0xFFFF || method.version != UcaVersion::V400)
        });
        table.leftovers = leftovers(&slots);
        table
    }
}

/// Numbers what the slots of characters hold after their first zero.
fn leftovers(slots: &BTreeMap<SlotOwner, Slot>) -> Vec<(u32, u32)> {
    let (mut numbers, mut entries) = (BTreeMap::new(), Vec::new());
    for (owner, slot) in slots {
        if let SlotOwner::Text(text) = owner
            && let [code] = text[..]
            && slot.iter().skip_while(|&&weight| weight != 0).any(|&weight| weight != 0)
        {
            let next = FIRST_LEFTOVER + numbers.len() as u32;
            entries.push((code, *numbers.entry(slot).or_insert(next)));
        }
    }
    entries
}
