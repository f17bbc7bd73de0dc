//! Finds the composites that can occur in canonical equivalents of strings of kept characters.
//!
//! A composite's parts come from one kept character and from kept characters that attach to it,
//! which are those that begin with a mark or with a later part of some decomposition. Parts of the
//! second kind are *loose*: they can turn up anywhere, so they are left out of every comparison.

use std::collections::BTreeSet;

use precollate_ucd::CodePointSet;

use crate::unicode::model::Normalization;

pub(super) struct Spellings<'a> {
    kept: &'a CodePointSet,
    loose: CodePointSet,
    /// The parts of one kept composite that canonical reordering can bring together.
    stretches: BTreeSet<Vec<u32>>,
}

impl<'a> Spellings<'a> {
    /// `composites` are all the characters that decompose, each with its parts.
    pub(super) fn new(
        kept: &'a CodePointSet,
        composites: &[(u32, Vec<u32>)],
        normalization: &Normalization,
    ) -> Self {
        let later_parts = composites.iter().flat_map(|(_, parts)| &parts[1..]).copied();
        let attaching = CodePointSet::of(later_parts.chain(normalization.marks()));
        let kept_parts =
            || composites.iter().filter(|(whole, _)| kept.contains(*whole)).map(|(_, parts)| parts);
        let attached = kept_parts().filter(|parts| attaching.contains(parts[0]));
        let loose =
            attaching.intersection(kept).union(&CodePointSet::of(attached.flatten().copied()));

        let mut spellings = Self { kept, loose, stretches: BTreeSet::new() };
        for parts in kept_parts() {
            let parts = spellings.without_loose(parts);
            for start in 0..parts.len() {
                spellings.add_stretches(vec![parts[start]], &parts[start + 1..], normalization);
            }
        }
        spellings
    }

    /// Whether the composite with these parts can occur.
    pub(super) fn can_spell(&self, parts: &[u32]) -> bool {
        match self.without_loose(parts).as_slice() {
            [] => true,
            [single] if self.kept.contains(*single) => true,
            rest => self.stretches.contains(rest),
        }
    }

    fn without_loose(&self, parts: &[u32]) -> Vec<u32> {
        parts.iter().copied().filter(|&part| !self.loose.contains(part)).collect()
    }

    /// Adds `stretch`, and each way to go on with it into `rest`. A mark can pass marks of other
    /// classes, and nothing passes a starter (The Unicode Standard, D115).
    fn add_stretches(&mut self, stretch: Vec<u32>, rest: &[u32], normalization: &Normalization) {
        for (index, &part) in rest.iter().enumerate() {
            let class = normalization.class(part);
            let blocks = |&other: &u32| [0, class].contains(&normalization.class(other));
            if index == 0 || (class != 0 && !rest[..index].iter().any(blocks)) {
                let longer = [&stretch[..], &[part]].concat();
                self.add_stretches(longer, &rest[index + 1..], normalization);
            }
        }
        self.stretches.insert(stretch);
    }
}
