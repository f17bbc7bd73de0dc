//! Sums up what the runtime needs to know about some mappings as a whole.

use precollate_runtime::layout::{Element, Syllable};

use crate::unicode::model::{Entry, Mappings};
use crate::unicode::tailor::Tailored;

#[derive(Clone, Copy)]
pub(super) struct Summary {
    pub(super) has_context: bool,
    /// Whether a contraction begins with a mark.
    pub(super) has_mark_heads: bool,
    pub(super) elements_per_byte: u32,
}

impl Summary {
    /// The summary of these mappings and others together.
    pub(super) fn and(self, other: Self) -> Self {
        Self {
            has_context: self.has_context || other.has_context,
            has_mark_heads: self.has_mark_heads || other.has_mark_heads,
            elements_per_byte: self.elements_per_byte.max(other.elements_per_byte),
        }
    }

    pub(super) fn new(collation: &Tailored, mappings: &Mappings<Element>) -> Self {
        let longest = |entry: &Entry<Element>| {
            entry
                .variants()
                .map(|variant| variant.elements.len())
                .fold(entry.elements.len(), usize::max)
        };
        let longest_of = |code_point: u32| collation.listed(code_point).map_or(1, longest);
        // An ill-formed byte reads as U+FFFD.
        let bytes = |code_point: u32| {
            char::from_u32(code_point).map_or(3, |c| if c == '\u{FFFD}' { 1 } else { c.len_utf8() })
        };

        let jamo = Syllable::JAMO.map(|jamo| jamo.map(longest_of).max().unwrap_or(1));
        let (mut per_byte, mut has_context) = (jamo.iter().sum::<usize>().div_ceil(3), false);
        let mut has_mark_heads = false;
        for (code_point, entry) in mappings.entries() {
            if entry.elements.len() > per_byte || !entry.variants.is_empty() {
                per_byte = per_byte.max(longest(entry).div_ceil(bytes(code_point)));
                has_context |= entry.has_context();
                has_mark_heads |=
                    entry.contracts() && collation.base.normalization.class(code_point) != 0;
            }
        }
        for (composite, parts) in collation.base.normalization.decompositions.entries() {
            if parts.iter().any(|&part| mappings.get(part).is_some()) {
                per_byte = per_byte.max(
                    parts
                        .iter()
                        .map(|&part| longest_of(part))
                        .sum::<usize>()
                        .div_ceil(bytes(composite)),
                );
            }
        }
        Self { has_context, has_mark_heads, elements_per_byte: per_byte as u32 }
    }
}
