//! Packs mappings into a [`Store`].

use std::collections::BTreeMap;

use precollate_runtime::layout::{Branches, Class, Element, Minor, Payload, Traits};

use super::automaton::Automaton;
use super::serials::Serials;
use crate::packed::Record;
use crate::unicode::model::{Entry, Normalization};

/// What a store is to say about a character.
#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    Mapped(&'a Entry<Element>),
    Decomposition(&'a [u32]),
    Syllable,
}

#[derive(Clone, Copy, PartialEq)]
struct Value {
    kind: Payload,
    payload: u32,
    len: u32,
    minor: Minor,
    branches: Branches,
    class: Class,
}

impl Value {
    const fn new(kind: Payload, payload: u32, len: u32) -> Self {
        Self {
            kind,
            payload,
            len,
            minor: Minor::NONE,
            branches: Branches { forward: false, backward: false },
            class: 0,
        }
    }

    fn pattern(&self) -> u64 {
        (self.minor.0 as u64) << 32
            | Traits::new(self.kind, self.branches, self.class, self.len).0 as u64
    }
}

const ABSENT: Value = Value::new(Payload::Absent, 0, 0);

/// Packs characters that are given in code point order.
pub(crate) fn store(contents: &[(u32, Content<'_>)], normalization: &Normalization) -> Record {
    let mut lists = Lists {
        serials: Serials::new(primaries_of(contents)),
        expansions: Vec::new(),
        known: BTreeMap::new(),
        parts: Vec::new(),
    };
    let (mut runs, mut automaton) = (Runs::default(), Automaton::default());
    for &(code_point, content) in contents {
        let value = match content {
            Content::Mapped(entry) => Value {
                branches: automaton.add(code_point, entry),
                class: normalization.class(code_point),
                ..lists.elements(&entry.elements)
            },
            Content::Decomposition(parts) => lists.decomposition(parts),
            Content::Syllable => Value::new(Payload::Syllable, 0, 0),
        };
        runs.push(code_point, value);
    }
    runs.end_page();

    let mut values = runs.values;
    let sorted = automaton.sorted();
    for edge in &sorted.edges {
        values.push(Value {
            branches: edge.branches,
            ..edge.elements.map_or(ABSENT, |elements| lists.elements(elements))
        });
    }
    let first_expansion = values.len() as u32;
    values.append(&mut lists.expansions);

    let (mut patterns, mut pattern_numbers) = (Vec::new(), BTreeMap::new());
    let value_patterns = Vec::from_iter(values.iter().map(|value| {
        *pattern_numbers.entry(value.pattern()).or_insert_with_key(|&pattern| {
            patterns.push(pattern);
            patterns.len() as u32 - 1
        })
    }));
    let last_ordered_serial = lists.serials.last_ordered;
    let (segments_before, segments) = (lists.serials.segments_before(), lists.serials.numbered);
    runs.page_runs.push(runs.starts.len() as u32);
    Record::default()
        .bytes("index", runs.pages)
        .column("index", &runs.page_runs)
        .bytes("index", runs.starts)
        .column_of("mappings", &values, |value| {
            value.payload
                + if matches!(value.kind, Payload::Expansion) { first_expansion } else { 0 }
        })
        .column("mappings", &value_patterns)
        .column_of("minor weights", &patterns, |pattern| (pattern >> 32) as u32)
        .column_of("minor weights", &patterns, |&pattern| pattern as u32)
        .column("decompositions", &lists.parts)
        .column_of("primary weights", &segments, |segment| segment.serial)
        .word(last_ordered_serial)
        .column("primary weights", &segments_before)
        .column_of("primary weights", &segments, |segment| segment.first.0)
        .column_of("primary weights", &segments, |segment| segment.shift)
        .column("contractions", &sorted.sources)
        .column("contractions", &sorted.source_edges)
        .column_of("contractions", &sorted.edges, |edge| edge.label.0)
}

fn primaries_of(contents: &[(u32, Content<'_>)]) -> Vec<u32> {
    let mut primaries = Vec::new();
    let mut add = |elements: &[Element]| {
        for element in elements {
            primaries.push(element.primary.0);
        }
    };
    for (_, content) in contents {
        if let Content::Mapped(entry) = content {
            add(&entry.elements);
            if !entry.variants.is_empty() {
                entry.variants().for_each(|variant| add(variant.elements));
            }
        }
    }
    primaries
}

/// What payloads point into.
struct Lists<'a> {
    serials: Serials,
    expansions: Vec<Value>,
    /// Where each expansion so far begins.
    known: BTreeMap<&'a [Element], u32>,
    parts: Vec<u32>,
}

impl<'a> Lists<'a> {
    fn elements(&mut self, elements: &'a [Element]) -> Value {
        if let [element] = elements {
            return self.single(element);
        }
        let (first, len) = (self.expansions.len() as u32, elements.len());
        if let Some(&known) = self.known.get(elements) {
            return Value::new(Payload::Expansion, known, len as u32);
        }
        for element in elements {
            let value = self.single(element);
            self.expansions.push(value);
        }
        self.known.insert(elements, first);
        Value::new(Payload::Expansion, first, len as u32)
    }

    /// A run of ignorables stays at serial number 0, and a run of anything else rises.
    fn single(&mut self, element: &Element) -> Value {
        let serial = self.serials.serial(element.primary);
        Value { minor: element.minor, ..Value::new(Payload::Single, serial, (serial != 0) as u32) }
    }

    fn decomposition(&mut self, parts: &[u32]) -> Value {
        let value = Value::new(Payload::Decomposition, self.parts.len() as u32, parts.len() as u32);
        self.parts.extend_from_slice(parts);
        value
    }
}

#[derive(Default)]
struct Runs {
    pages: Vec<u8>,
    page_runs: Vec<u32>,
    starts: Vec<u8>,
    values: Vec<Value>,
    /// The code point and value that would go on with the last run.
    expected: Option<(u32, Value)>,
}

impl Runs {
    fn push(&mut self, code_point: u32, value: Value) {
        match self.expected {
            Some((next, expected)) if (next - 1) >> 8 == code_point >> 8 => {
                if next != code_point {
                    self.begin(next, ABSENT);
                }
                if next != code_point || expected != value {
                    self.begin(code_point, value);
                }
            }
            _ => {
                self.end_page();
                self.pages.extend(((code_point >> 8) as u16).to_le_bytes());
                self.page_runs.push(self.starts.len() as u32);
                self.begin(code_point, value);
            }
        }
        self.expected =
            Some((code_point + 1, Value { payload: value.payload + value.len, ..value }));
    }

    fn end_page(&mut self) {
        if let Some((next, _)) = self.expected.take().filter(|(next, _)| next & 0xFF != 0) {
            self.begin(next, ABSENT);
        }
    }

    fn begin(&mut self, code_point: u32, value: Value) {
        self.starts.push(code_point as u8);
        self.values.push(value);
    }
}
