//! The order that is exported, at its first level.

use std::collections::BTreeMap;

use precollate_runtime::Alternate;
use precollate_runtime::layout::{Element, Minor, Primary};

use crate::export::resolved::Resolved;
use crate::unicode::base::{Base, GroupKind};

/// A letter's place in the order: its primary once scripts are reordered, and the second primary that it
/// has where rules have crowded many letters into one gap.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place(Primary, Primary);

impl Place {
    pub(super) fn is_in_group_of(self, other: Self) -> bool {
        self.0.group() == other.0.group()
    }
}

/// The places of the letters of a text. Texts are in the order of their spellings.
pub(super) type Spelling = Vec<Place>;

pub(super) struct Original<'a> {
    pub(super) resolved: &'a Resolved<'a>,
    /// Each character that has a canonical decomposition into several, by that.
    composites: BTreeMap<Vec<u32>, char>,
}

impl<'a> Original<'a> {
    pub(super) fn new(resolved: &'a Resolved<'a>) -> Self {
        let normalization = &resolved.tailored.base.normalization;
        // Of two with one decomposition the lower stays, which is the one that NFC has.
        let decomposed = normalization.decompositions.entries().into_iter().rev();
        let composites = decomposed
            .filter_map(|(code, _)| Some((normalization.nfd([code]), char::from_u32(code)?)))
            .filter(|(nfd, _)| nfd.len() > 1);
        Self { resolved, composites: composites.collect() }
    }

    pub(super) fn base(&self) -> &Base {
        &self.resolved.tailored.base
    }

    pub(super) fn nfd(&self, text: &str) -> Vec<u32> {
        self.base().normalization.nfd(text.chars().map(u32::from))
    }

    /// `nfd` with each letter and the marks after it as one character, where there is one.
    pub(super) fn composed(&self, mut nfd: &[u32]) -> String {
        let mut text = String::new();
        while let [first, ..] = *nfd {
            let composite = (2..=nfd.len().min(4))
                .rev()
                .find_map(|len| Some((len, *self.composites.get(&nfd[..len])?)));
            text.extend(composite.map(|(_, c)| c).or(char::from_u32(first)));
            nfd = &nfd[composite.map_or(1, |(len, _)| len)..];
        }
        text
    }

    pub(super) fn spelling(&self, text: &str) -> Spelling {
        let Resolved { tailored, groups, options, .. } = self.resolved;
        let is_shifted = |primary: Primary| {
            options.alternate == Alternate::Shifted
                && (1..=options.last_variable).contains(&primary.group())
        };
        let place = |group: u8| groups.order.map_or(group, |order| order[usize::from(group)]);
        let elements = tailored.elements_of(&self.nfd(text));
        let letters =
            elements.chunk_by(|_, next| next.minor == Minor::NONE && next.primary != Primary::NONE);
        let letters =
            letters.map(|it| (it[0].primary, it.get(1).map_or(Primary::NONE, |it| it.primary)));
        letters
            .filter(|&(first, _)| first != Primary::NONE && !is_shifted(first))
            .map(|(first, second)| Place(first.in_group(place(first.group())), second))
            .collect()
    }

    /// Whether rules or settings have changed the letters that a text consists of.
    pub(super) fn has_changed(&self, text: &str) -> bool {
        let primaries = |elements: Vec<Element>| {
            elements.into_iter().map(|it| it.primary).filter(|&it| it != Primary::NONE)
        };
        let nfd = self.nfd(text);
        let before: Vec<_> = primaries(self.base().elements_of(&nfd)).collect();
        before.len() != self.spelling(text).len()
            || primaries(self.resolved.tailored.elements_of(&nfd)).ne(before)
    }

    /// The number of the group that a text starts in, before any rule.
    pub(super) fn group_of(&self, text: &str) -> Option<usize> {
        let elements = self.base().elements_of(&self.nfd(text));
        elements.iter().find(|it| it.primary != Primary::NONE).map(|it| it.primary.group().into())
    }

    /// The groups that `[reorder]` has moved ahead of others, or behind all of them.
    pub(super) fn moved_groups(&self) -> Vec<usize> {
        let Some(order) = self.resolved.groups.order else { return Vec::new() };
        let unassigned = usize::from(self.base().last_group(&GroupKind::Unassigned));
        let is_behind = |group: usize| order[group] > order[unassigned];
        let is_ahead =
            |group: usize| (0..group).any(|it| !is_behind(it) && order[it] > order[group]);
        (0..unassigned).filter(|&group| is_behind(group) || is_ahead(group)).collect()
    }
}
