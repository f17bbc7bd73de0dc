//! The order of tailored weights, as lists that rules insert into.
//!
//! Every rule inserts directly after or before a weight. Between two neighbouring weights of the
//! base table lies a *gap*, whose tailored weights form a linked list. Numbers are handed out only
//! when all rules have been applied and each gap's length is known.
//!
//! `&a < x <<< X &a < y` makes two gaps. `y` is before `x` because it was put directly after `a` later:
//!
//! ```text
//! primary    a  [ y -> x ]  the base table's next weight
//! tertiary           |
//!                 common  [ X ]  no more weights
//! ```
//!
//! Below the first level a gap belongs to the stronger weights above it, its *parents*: the tertiary
//! weights after `x` have nothing to do with those after `a`, and may be given the same numbers.

use std::collections::BTreeMap;

use precollate_ldml::Level;
use precollate_runtime::layout::{Minor, Primary};
use precollate_source::Span;

use super::draft::{ABOVE_MINORS, COMMON, Draft, DraftWeight, NONE, NodeId};
use crate::unicode::base::{Base, SECONDARY_BOUNDARY, TERTIARY_BOUNDARY};

/// Names a gap.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct GapKey {
    pub(super) level: Level,
    /// The weights at the stronger levels, and then [`NONE`].
    parents: [DraftWeight; 3],
    /// The fixed weight below the gap, or 0.
    pub(super) after: u32,
}

impl GapKey {
    fn new(level: Level, element: &Draft, after: u32) -> Self {
        let parents =
            std::array::from_fn(
                |index| if index < level as usize { element.weights[index] } else { NONE },
            );
        Self { level, parents, after }
    }

    /// Whether its elements are ignorable at the stronger levels. There is no common weight then.
    fn is_under_ignorable(&self) -> bool {
        self.parents == [NONE; 3]
    }

    /// The three weights of an element that has this gap's parents, `weight` at its level, and `weaker`
    /// below. `None` if a parent is tailored, since the base table then has no element near it.
    fn in_base(&self, weight: u32, weaker: u32) -> Option<[u32; 3]> {
        match (self.level, self.parents) {
            (Level::Secondary, [DraftWeight::Fixed(primary), ..]) => {
                Some([primary, weight, weaker])
            }
            (Level::Tertiary, [DraftWeight::Fixed(primary), DraftWeight::Fixed(secondary), _]) => {
                Some([primary, secondary, weight])
            }
            _ => None,
        }
    }

    /// The weight at this level of an element of the base table, if its stronger weights are ours.
    fn sibling(&self, found: Option<[u32; 3]>) -> Option<u32> {
        let level = self.level as usize;
        found
            .filter(|found| {
                (0..level).all(|index| self.parents[index] == DraftWeight::Fixed(found[index]))
            })
            .map(|found| found[level])
    }

    fn common(&self) -> Option<u32> {
        (!self.is_under_ignorable()).then_some(COMMON[self.level as usize])
    }

    /// The fixed weights on either side of a gap below the primary level.
    pub(super) fn bounds(&self, base: &Base) -> (u32, u32) {
        let (boundary, limit) = match self.level {
            Level::Secondary => (SECONDARY_BOUNDARY, Minor::SECONDARY_LIMIT),
            Level::Tertiary => (TERTIARY_BOUNDARY, Minor::TERTIARY_LIMIT),
            _ => (Minor::QUATERNARY_LIMIT, Minor::QUATERNARY_LIMIT),
        };
        // Weights under an ignorable lie above the boundary, and all others below (UTS #10, WF2). No
        // secondary weight can be 1, which keys keep for U+FFFE.
        let (floor, ceiling) = if self.is_under_ignorable() {
            (boundary, limit)
        } else {
            (u16::from(self.level == Level::Secondary), boundary)
        };
        let listed = self.sibling(
            self.in_base(self.after, ABOVE_MINORS).and_then(|weights| base.element_after(weights)),
        );
        let common = self.common().filter(|&common| common > self.after);
        (
            self.after.max(floor.into()),
            listed.into_iter().chain(common).fold(ceiling.into(), u32::min),
        )
    }
}

pub(super) struct Gap {
    pub(super) key: GapKey,
    first: NodeId,
    last: NodeId,
    /// The last rule that inserted here.
    pub(super) span: Span,
}

struct Node {
    gap: usize,
    previous: Option<NodeId>,
    next: Option<NodeId>,
}

pub(super) struct Order<'a> {
    pub(super) base: &'a Base,
    pub(super) gaps: Vec<Gap>,
    gap_numbers: BTreeMap<GapKey, usize>,
    nodes: Vec<Node>,
}

impl<'a> Order<'a> {
    pub(super) fn new(base: &'a Base) -> Self {
        Self { base, gaps: Vec::new(), gap_numbers: BTreeMap::new(), nodes: Vec::new() }
    }

    /// A new element that directly follows `element`, with a difference at `level`.
    pub(super) fn insert_after(&mut self, level: Level, element: Draft, span: &Span) -> Draft {
        let node = match element.weight(level) {
            DraftWeight::Inserted(node) => {
                self.link(self.node(node).gap, Some(node), self.node(node).next, span)
            }
            DraftWeight::Fixed(weight) => {
                let key = GapKey::new(level, &element, weight);
                let next = self.gap(&key).map(|gap| gap.first);
                let gap = self.open(key, span);
                self.link(gap, None, next, span)
            }
        };
        element.with(level, node)
    }

    /// A new element that directly precedes `element`, unless nothing can.
    pub(super) fn insert_before(
        &mut self,
        level: Level,
        element: Draft,
        span: &Span,
    ) -> Option<Draft> {
        let node = match element.weight(level) {
            NONE => return None,
            DraftWeight::Inserted(node) => {
                self.link(self.node(node).gap, self.node(node).previous, Some(node), span)
            }
            DraftWeight::Fixed(weight) => {
                let key = self.gap_before(level, &element, weight)?;
                let previous = self.gap(&key).map(|gap| gap.last);
                let gap = self.open(key, span);
                self.link(gap, previous, None, span)
            }
        };
        Some(element.with(level, node))
    }

    /// The first and last elements that rules have put after the weight `after` at `level`, under
    /// the stronger weights of `element`.
    pub(super) fn ends(&self, level: Level, element: Draft, after: u32) -> Option<(Draft, Draft)> {
        let gap = self.gap(&GapKey::new(level, &element, after))?;
        Some((element.with(level, gap.first), element.with(level, gap.last)))
    }

    pub(super) fn members(&self, gap: &Gap) -> Vec<NodeId> {
        std::iter::successors(Some(gap.first), |&node| self.node(node).next).collect()
    }

    pub(super) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The gap that ends at `weight`, which is a fixed one of `element`.
    fn gap_before(&self, level: Level, element: &Draft, weight: u32) -> Option<GapKey> {
        let key = GapKey::new(level, element, 0);
        let after = if level == Level::Primary {
            Some(self.base.primary_before(Primary(weight)))
                .filter(|primary| primary.group() != 0)?
                .0
        } else {
            let listed = key.sibling(
                key.in_base(weight, 0).and_then(|weights| self.base.element_before(weights)),
            );
            listed.max(key.common().filter(|&common| common < weight)).unwrap_or(0)
        };
        Some(GapKey { after, ..key })
    }

    fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }

    fn gap(&self, key: &GapKey) -> Option<&Gap> {
        self.gap_numbers.get(key).map(|&number| &self.gaps[number])
    }

    /// The number of a gap, into which the caller goes on to link a node.
    fn open(&mut self, key: GapKey, span: &Span) -> usize {
        *self.gap_numbers.entry(key).or_insert_with(|| {
            let node = NodeId(self.nodes.len() as u32);
            self.gaps.push(Gap { key, first: node, last: node, span: span.clone() });
            self.gaps.len() - 1
        })
    }

    /// Adds a node to a gap, between two that are neighbours in it. `None` is that end of the gap.
    fn link(
        &mut self,
        gap: usize,
        previous: Option<NodeId>,
        next: Option<NodeId>,
        span: &Span,
    ) -> NodeId {
        let node = NodeId(self.nodes.len() as u32);
        self.nodes.push(Node { gap, previous, next });
        self.gaps[gap].span = span.clone();
        match previous {
            Some(previous) => self.nodes[previous.0 as usize].next = Some(node),
            None => self.gaps[gap].first = node,
        }
        match next {
            Some(next) => self.nodes[next.0 as usize].previous = Some(node),
            None => self.gaps[gap].last = node,
        }
        node
    }
}
