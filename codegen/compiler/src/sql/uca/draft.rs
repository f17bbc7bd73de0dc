//! One level while it is tailored: a base, and the entries that differ from it.

use std::collections::BTreeMap;

use precollate_runtime::layout::sql::{Code, ImplicitRule, LevelTable};

use super::base::{BaseLevel, UcaVersion};
use super::pack::{LevelPacker, PackedLevel, Sequences};
use crate::packed::Arena;
use crate::sql::{code_map, fingerprint};

pub(super) struct DraftLevel {
    pub(super) base: &'static BaseLevel,
    /// The base as rules see it: in them, even UCA 4.0.0 tells supplementary characters apart.
    seen: LevelTable<'static>,
    /// Replaces the implicit weights of the base.
    pub(super) implicit: Option<ImplicitRule<'static>>,
    characters: BTreeMap<u32, Vec<u16>>,
    pub(super) contractions: BTreeMap<Vec<u32>, Vec<u16>>,
    longest_contraction: usize,
    pub(super) leftovers: Vec<(u32, u32)>,
    /// The weights of a character after another, as MySQL matches them.
    pub(super) contexts: BTreeMap<(u32, u32), Vec<u16>>,
}

impl DraftLevel {
    pub(super) fn new(base: &'static BaseLevel) -> Self {
        let mut seen = *base.packed.table;
        if let ImplicitRule::BmpRanges(ranges) = seen.implicit {
            seen.implicit = ImplicitRule::Ranges(ranges);
        }
        let (characters, contractions) = (BTreeMap::new(), BTreeMap::new());
        let contexts = BTreeMap::new();
        Self {
            base,
            seen,
            implicit: None,
            characters,
            contractions,
            longest_contraction: 0,
            leftovers: Vec::new(),
            contexts,
        }
    }

    pub(super) fn set(&mut self, text: &[u32], weights: Vec<u16>) {
        if let &[code] = text {
            self.characters.insert(code, weights);
        } else {
            self.longest_contraction = self.longest_contraction.max(text.len());
            self.contractions.insert(text.to_vec(), weights);
        }
    }

    pub(super) fn is_tailored(&self, code: u32) -> bool {
        self.characters.contains_key(&code)
    }

    /// The weights of a character on its own.
    pub(super) fn character(&self, code: u32) -> Vec<u16> {
        self.characters
            .get(&code)
            .cloned()
            .unwrap_or_else(|| self.seen.weights(Code(code)).collect())
    }

    /// Splits a text into characters and tailored contractions. Those of allkeys do not count here.
    pub(super) fn split<'a>(&self, mut text: &'a [u32]) -> impl Iterator<Item = &'a [u32]> {
        std::iter::from_fn(move || {
            let longest = text.len().min(self.longest_contraction);
            let len = (2..=longest).rev().find(|&len| self.contractions.contains_key(&text[..len]));
            let part;
            (part, text) = text.split_at_checked(len.unwrap_or(1))?;
            Some(part)
        })
    }

    /// The weights of one of the parts of [`Self::split`].
    pub(super) fn part(&self, part: &[u32]) -> Vec<u16> {
        self.contractions.get(part).cloned().unwrap_or_else(|| self.character(part[0]))
    }

    pub(super) fn weigh(&self, text: &[u32]) -> Vec<u16> {
        self.split(text).flat_map(|part| self.part(part)).collect()
    }

    /// `None` if the table is too large for the runtime's fields.
    pub(super) fn pack<'a>(&self, arena: &'a Arena) -> Option<PackedLevel<'a>> {
        let PackedLevel { table, mut digest, .. } = self.base.packed;
        let mut replace = |text: &[u32], old: Option<&[u16]>, new: &[u16]| {
            let old = old.map_or(0, |old| fingerprint::of_entry(text, old));
            digest = digest.wrapping_sub(old).wrapping_add(fingerprint::of_entry(text, new));
        };
        let implicit = self.implicit.unwrap_or(table.implicit);
        let mut packer = LevelPacker::on(self.base.level, &LevelTable { implicit, ..*table });
        for (&code, new) in &self.characters {
            replace(&[code], Some(&table.weights(Code(code)).collect::<Vec<_>>()), new);
            packer.set(code, new)?;
        }
        let mut all = Sequences::default();
        let inherited = self.base.contractions.iter();
        all.contractions.extend(inherited.map(|(text, weights)| (*text, &weights[..])));
        for (text, new) in &self.contractions {
            replace(text, all.contractions.insert(text, new), new);
        }
        for (&(context, code), own) in &self.contexts {
            all.contexts.insert((context, code), own);
            if self.contexts_reach_far() {
                replace(&[context, fingerprint::FAR_CONTEXT, code], None, own);
            } else {
                // Such a pair gives the keys of a contraction that leaves the context its weights.
                replace(&[context, code], None, &[&self.character(context)[..], own].concat());
            }
        }
        let leftovers =
            (!self.leftovers.is_empty()).then(|| code_map::pack(arena, &self.leftovers));
        Some(PackedLevel {
            leftovers,
            ..PackedLevel::new(arena, packer.finish(arena, &all)?, digest)
        })
    }

    /// Whether a context can count for more than the very next character: across a contraction, or
    /// from the end of one level to the start of the next.
    fn contexts_reach_far(&self) -> bool {
        !self.contractions.is_empty() || self.base.version == UcaVersion::V900
    }
}
