//! Takes a text apart into its collation elements under a `Collator`.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::ops::Range;

use precollate_ldml::Rule;
use precollate_runtime::CollatorView;
use precollate_runtime::layout::{Element, Store};
use precollate_source::Span;

use super::row::Row;
use crate::unicode::model::{Entry, elements_of};
use crate::unicode::tailor::Tailored;

/// The name of each of a `Collator`'s levels, and which bytes of a weight it uses.
const LEVELS: [(&str, Range<usize>); 5] = [
    ("primary", 0..4),
    ("secondary", 2..4),
    ("case", 2..3),
    ("tertiary", 2..4),
    ("quaternary", 0..4),
];

/// A part of more bytes is a huge number or run of marks, and is shown without its rules: the
/// generator's way of matching is for short strings.
const LONGEST_TRACED: usize = 2048;

pub(super) fn level_names(collator: &CollatorView) -> Vec<&'static str> {
    let counted = LEVELS.iter().zip(collator.counted_levels());
    counted.filter(|(_, counts)| *counts).map(|((name, _), _)| *name).collect()
}

/// Whether one of the levels that count is read from the end of the text.
pub(super) fn is_backwards(collator: &CollatorView, level: usize) -> bool {
    collator.layout().1.backwards && level_names(collator)[level] == "secondary"
}

/// The code points of each string of several characters that has a mapping, after its context.
pub(super) fn contractions(Tailored { base, overlay, .. }: &Tailored) -> Vec<Vec<u32>> {
    let mut all = Vec::new();
    for (head, entry) in base.mappings.entries().into_iter().chain(overlay.entries()) {
        all.extend(entry.variants().map(|it| [it.context, &[head], it.suffix].concat()));
    }
    all
}

/// The same from the stores alone, with the beginnings of those strings too.
pub(super) fn packed_contractions(collator: &CollatorView) -> Vec<Vec<u32>> {
    let tables = collator.layout().0;
    let of_store = |store: &Store| {
        let mut texts = Vec::<Vec<u32>>::new();
        for place in 0..store.sources.len {
            let source = store.sources.get(place);
            let so_far = match source.checked_sub(Store::FIRST_EDGE) {
                Some(edge) => texts.get(edge as usize).cloned().unwrap_or_default(),
                None => vec![source],
            };
            let end = store.source_edges.get(place + 1).min(store.edge_labels.len);
            let labels = (texts.len() as u32..end).map(|edge| store.edge_labels.get(edge));
            texts.extend(labels.map(|label| match label % 2 {
                0 => [&so_far[..], &[label / 2]].concat(),
                _ => [&[label / 2], &so_far[..]].concat(),
            }));
        }
        texts
    };
    [tables.base].into_iter().chain(tables.overlay).flat_map(of_store).collect()
}

/// The weights come from the packed tables, and only their rules from the mappings, if given.
pub(super) fn rows(collator: &CollatorView, tailored: Option<&Tailored>, text: &str) -> Vec<Row> {
    let (mut rows, mut unit, mut start) = (Vec::new(), Vec::new(), 0);
    let tracer = tailored.map(|tailored| Tracer { tailored, rules: OnceCell::new() });
    collator.for_each_weighed(text, |element, weights, rest| {
        unit.push((element, weights));
        let Some(end) = rest else { return };
        let tracer = tracer.as_ref().filter(|_| end - start <= LONGEST_TRACED);
        let traced =
            tracer.map(|it| it.trace(&text[..start], &text[start..end])).unwrap_or_default();
        // Numbers and trimmed characters do not weigh as their mappings say.
        let is_mapped = traced.iter().map(|it| it.0.primary).eq(unit.iter().map(|it| it.0.primary));
        for (index, (_, weights)) in unit.drain(..).enumerate() {
            let counted = weights.into_iter().zip(LEVELS).zip(collator.counted_levels());
            let weights = counted.filter(|(_, counts)| *counts).map(|((weight, (_, used)), _)| {
                if weight == 0 { Vec::new() } else { weight.to_be_bytes()[used].to_vec() }
            });
            let rule = is_mapped.then(|| traced[index].1.clone()).flatten();
            rows.push(Row { part: start..end, weights: weights.collect(), rule });
        }
        start = end;
    });
    rows
}

/// The context and the text of a mapping, in NFD.
type Mapped = (Vec<u32>, Vec<u32>);

/// Finds the rules behind elements.
struct Tracer<'a> {
    tailored: &'a Tailored,
    /// The last relation for each mapping, which overrides those before it.
    rules: OnceCell<HashMap<Mapped, &'a Span>>,
}

impl Tracer<'_> {
    fn nfd(&self, text: &str) -> Vec<u32> {
        self.tailored.base.normalization.nfd(text.chars().map(u32::from))
    }

    fn rule(&self, mapped: &Mapped) -> Option<Span> {
        let relations = self.tailored.rules.iter().filter_map(|rule| match rule {
            Rule::Relation(it) => Some(((self.nfd(&it.context), self.nfd(&it.text)), &it.span)),
            _ => None,
        });
        self.rules.get_or_init(|| relations.collect()).get(mapped).map(|&span| span.clone())
    }

    /// The elements of `text` after `before`, each with the rule that made its mapping.
    fn trace(&self, before: &str, text: &str) -> Vec<(Element, Option<Span>)> {
        let (tailored, text) = (self.tailored, self.nfd(text));
        let traced = |head: u32| {
            let tag = |context: &[u32], suffix: &[u32], elements: &[Element]| {
                let mapped = (context.to_vec(), [&[head], suffix].concat());
                let rule = tailored.overlay.get(head).and_then(|_| self.rule(&mapped));
                elements.iter().map(|&element| (element, rule.clone())).collect()
            };
            let entry = tailored.entry(head);
            let mut traced = Entry::new(tag(&[], &[], &entry.elements));
            for it in entry.variants().filter(|it| it.suffix.iter().all(|it| text.contains(it))) {
                traced.insert(it.context, it.suffix, tag(it.context, it.suffix, it.elements));
            }
            Cow::Owned(traced)
        };
        let longest = |&head: &u32| tailored.entry(head).variants.keys().map(Vec::len).max();
        let reach = text.iter().filter_map(longest).max().unwrap_or(0);
        let start = before.char_indices().rev().take(reach).last().map_or(before.len(), |it| it.0);
        let before = self.nfd(&before[start..]);
        let whole = [&before[..], &text].concat();
        elements_of(&whole, before.len(), &tailored.base.normalization, traced)
    }
}
