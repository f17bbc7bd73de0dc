//! A collation before packing: plain maps from strings in NFD to elements.

mod marks;
mod matching;

use std::collections::BTreeMap;

pub(crate) use marks::TakenClasses;
pub(crate) use matching::elements_of;

pub(crate) use crate::characters::{CodePointMap, Normalization, floor_index};

/// The mappings of a table, by their first character.
pub(crate) type Mappings<E> = CodePointMap<Entry<E>>;

/// Elements by the rest of a contraction, which may be empty.
pub(crate) type Suffixes<E> = BTreeMap<Vec<u32>, Vec<E>>;

/// Every mapping that starts with one character.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry<E> {
    /// The elements of the character on its own.
    pub(crate) elements: Vec<E>,
    /// The other mappings, by their context, which may be empty.
    pub(crate) variants: BTreeMap<Vec<u32>, Suffixes<E>>,
    /// No context or suffix is longer than this.
    reach: usize,
}

/// A mapping with a context, a suffix or both.
pub(crate) struct Variant<'a, E> {
    pub(crate) context: &'a [u32],
    pub(crate) suffix: &'a [u32],
    pub(crate) elements: &'a [E],
}

impl<E> Entry<E> {
    pub(crate) fn new(elements: Vec<E>) -> Self {
        Self { elements, variants: BTreeMap::new(), reach: 0 }
    }

    pub(crate) fn insert(&mut self, context: &[u32], suffix: &[u32], elements: Vec<E>) {
        if context.is_empty() && suffix.is_empty() {
            self.elements = elements;
        } else {
            self.reach = self.reach.max(context.len()).max(suffix.len());
            self.variants.entry(context.to_vec()).or_default().insert(suffix.to_vec(), elements);
        }
    }

    pub(crate) fn get(&self, context: &[u32], suffix: &[u32]) -> Option<&[E]> {
        if context.is_empty() && suffix.is_empty() {
            return Some(&self.elements);
        }
        self.variants.get(context)?.get(suffix).map(Vec::as_slice)
    }

    pub(crate) fn variants(&self) -> impl Iterator<Item = Variant<'_, E>> {
        self.variants.iter().flat_map(|(context, suffixes)| {
            suffixes.iter().map(move |(suffix, elements)| Variant { context, suffix, elements })
        })
    }

    pub(crate) fn has_context(&self) -> bool {
        self.variants.last_key_value().is_some_and(|(context, _)| !context.is_empty())
    }

    /// Whether it has a contraction that needs no context.
    pub(crate) fn contracts(&self) -> bool {
        self.variants.contains_key([].as_slice())
    }

    /// The same strings, with each list of elements converted.
    pub(crate) fn map<F>(&self, mut convert: impl FnMut(&[E]) -> Vec<F>) -> Entry<F> {
        let mut entry = Entry::new(convert(&self.elements));
        if !self.variants.is_empty() {
            for variant in self.variants() {
                entry.insert(variant.context, variant.suffix, convert(variant.elements));
            }
        }
        entry
    }
}
