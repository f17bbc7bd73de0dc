//! Cuts a collation down to the characters and the levels that a spec asks for.
//!
//! Weights are never renumbered, so what is left has the keys that it had.

mod composites;
mod levels;
mod losses;

use std::sync::Arc;

use precollate_runtime::layout::{Element, Syllable};
use precollate_ucd::CodePointSet;

use self::composites::Spellings;
pub(crate) use self::levels::Levels;
pub(crate) use self::losses::losses;
use crate::unicode::model::{Entry, Mappings};
use crate::unicode::tailor::Tailored;

/// What strings of some characters, and their canonical equivalents, need of a collation.
pub(crate) struct Repertoire {
    /// The characters that were asked for.
    pub(crate) asked: CodePointSet,
    /// The characters that keep their weights or their decomposition.
    pub(crate) characters: CodePointSet,
    /// The mappings that can match among them, from the base table and the tailoring alike.
    pub(crate) mappings: Mappings<Element>,
    /// The characters that have neither a mapping nor a decomposition.
    pub(crate) computed: CodePointSet,
}

impl Repertoire {
    pub(crate) fn new(collation: &Tailored, asked: CodePointSet) -> Self {
        let characters = with_equivalents(collation, &asked);
        let listed = collation.overlay.entries().into_iter();
        let listed = listed.chain(collation.base.mappings.entries());
        // The first entry for a character wins, and the tailoring's come first.
        let mappings: Mappings<Element> = listed
            .filter(|&(head, _)| characters.contains(head))
            .map(|(head, entry)| (head, within(entry, &characters)))
            .collect();
        let composites = collation.base.normalization.decompositions.entries().into_iter();
        let heads = mappings.entries().into_iter().map(|(head, _)| head);
        let stored = CodePointSet::of(heads.chain(composites.map(|(composite, _)| composite)))
            .union(&[Syllable::ALL].into_iter().collect());
        Self {
            computed: characters.intersection(&stored.complement()),
            asked,
            characters,
            mappings,
        }
    }

    /// The base of `collation`, cut down to `shared`, if that has no character that this lacks.
    pub(crate) fn untailored_part(
        &self,
        collation: &Tailored,
        shared: &CodePointSet,
    ) -> Option<Self> {
        let part = Self::new(&Tailored::untailored(Arc::clone(&collation.base)), shared.clone());
        (part.characters.intersection(&self.characters) == part.characters).then_some(part)
    }

    /// The mappings that `part` lacks, or has otherwise.
    pub(crate) fn mappings_over(&self, part: &Self) -> Mappings<Element> {
        let entries = self.mappings.entries().into_iter();
        let own = entries.filter(|&(head, entry)| part.mappings.get(head) != Some(entry));
        own.map(|(head, entry)| (head, entry.clone())).collect()
    }
}

/// Adds to `kept` every character that a canonical equivalent of a string of them can hold.
fn with_equivalents(collation: &Tailored, kept: &CodePointSet) -> CodePointSet {
    let normalization = &collation.base.normalization;
    let listed = normalization.decompositions.entries().into_iter();
    let mut composites: Vec<_> = listed.map(|(whole, parts)| (whole, parts.clone())).collect();
    let hangul = Syllable::JAMO.into_iter().chain([Syllable::ALL]).collect();
    if !kept.intersection(&hangul).ranges().is_empty() {
        composites.extend(Syllable::ALL.map(|whole| (whole, normalization.nfd([whole]))));
    }
    let spellings = Spellings::new(kept, &composites, normalization);
    let added = composites
        .iter()
        .filter(|(whole, parts)| kept.contains(*whole) || spellings.can_spell(parts))
        .flat_map(|(whole, parts)| parts.iter().chain([whole]));
    kept.union(&CodePointSet::of(added.copied()))
}

/// `entry` without the contractions and contexts that need other characters than these.
fn within(entry: &Entry<Element>, characters: &CodePointSet) -> Entry<Element> {
    let mut trimmed = Entry::new(entry.elements.clone());
    for variant in entry.variants() {
        if variant.context.iter().chain(variant.suffix).all(|&part| characters.contains(part)) {
            trimmed.insert(variant.context, variant.suffix, variant.elements.to_vec());
        }
    }
    trimmed
}
