//! Turns contractions and contexts into the edges that the runtime follows.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use precollate_runtime::layout::{Branches, Element, Label, State, Store};

use crate::packed::{Arena, Record, perfect_hash};
use crate::unicode::model::Entry;

pub(super) struct Edge<'a> {
    pub(super) from: State,
    pub(super) label: Label,
    /// The mapping of the string that has matched once this edge is followed, if it has one.
    pub(super) elements: Option<&'a [Element]>,
    pub(super) branches: Branches,
}

/// Edges by their number, from which [`State::after`] names the state they lead to.
#[derive(Default)]
pub(super) struct Automaton<'a> {
    pub(super) edges: Vec<Edge<'a>>,
    numbers: BTreeMap<u64, usize>,
    heads: BTreeSet<u32>,
}

/// The edges in the order of a [`Store`], with its columns of the same names.
pub(super) struct Sorted<'s, 'a> {
    pub(super) edges: Vec<&'s Edge<'a>>,
    pub(super) sources: Vec<u32>,
    pub(super) source_edges: Vec<u32>,
}

impl<'a> Automaton<'a> {
    /// Adds the contractions and contexts of one character, and says which edges leave it.
    pub(super) fn add(&mut self, code_point: u32, entry: &'a Entry<Element>) -> Branches {
        let mut branches = Branches::default();
        if entry.variants.is_empty() {
            return branches;
        }
        self.heads.insert(code_point);
        for variant in entry.variants() {
            let backward =
                variant.context.iter().rev().map(|&previous| (Label::backward(previous), true));
            let forward = variant.suffix.iter().map(|&next| (Label::forward(next), false));
            let mut last: Option<usize> = None;
            for (label, is_backward) in backward.chain(forward) {
                let leaving = last.map_or(&mut branches, |edge| &mut self.edges[edge].branches);
                *(if is_backward { &mut leaving.backward } else { &mut leaving.forward }) = true;
                last = Some(self.edge(
                    last.map_or(State::start(code_point), |edge| State::after(edge as u32)),
                    label,
                ));
            }
            if let Some(edge) = last {
                self.edges[edge].elements = Some(variant.elements);
            }
        }
        branches
    }

    /// The number of an edge, which is added if it is new.
    pub(super) fn edge(&mut self, from: State, label: Label) -> usize {
        *self.numbers.entry(label.key(from)).or_insert_with(|| {
            self.edges.push(Edge { from, label, elements: None, branches: Branches::default() });
            self.edges.len() - 1
        })
    }

    pub(super) fn find(&self, from: State, label: Label) -> Option<usize> {
        self.numbers.get(&label.key(from)).copied()
    }

    /// The edges as a store lists them: breadth first, so that their sources come in order.
    pub(super) fn sorted(&self) -> Sorted<'_, 'a> {
        let heads = self.heads.iter().map(|&head| (head, State::start(head)));
        let mut queue: VecDeque<(u32, State)> = heads.collect();
        let mut sorted = Sorted { edges: Vec::new(), sources: Vec::new(), source_edges: vec![0] };
        while let Some((source, state)) = queue.pop_front() {
            let leaving = self.numbers.range(Label(0).key(state)..=Label(u32::MAX).key(state));
            for (_, &number) in leaving {
                let edge = &self.edges[number];
                if edge.branches != Branches::default() {
                    let source = Store::FIRST_EDGE + sorted.edges.len() as u32;
                    queue.push_back((source, State::after(number as u32)));
                }
                sorted.edges.push(edge);
            }
            sorted.sources.push(source);
            sorted.source_edges.push(sorted.edges.len() as u32);
        }
        sorted
    }

    /// A perfect hash of the edges, and the number of the edge in each of its slots. A spare slot
    /// repeats the first edge, whose key does not lead there.
    pub(super) fn hash(&self) -> (Record, Vec<u32>) {
        let keys: Vec<u64> = self.edges.iter().map(|edge| edge.label.key(edge.from)).collect();
        let arena = Arena::default();
        let hash = perfect_hash(&arena, &keys);
        let mut slots = vec![0; hash.slots as usize];
        for (number, slot) in (0..).zip(keys.iter().filter_map(|&key| hash.slot(key))) {
            slots[slot] = number;
        }
        let record = Record::default().word(hash.seed).word(hash.slots);
        (record.bytes("contraction hash", hash.pilots), slots)
    }
}
