//! Finds the fewest values that have to move to turn one order into another.

use std::cmp::Reverse;

use super::side::Place;
use super::values::Row;

/// A row with its place in each order.
#[derive(Clone, Copy)]
pub struct Entry {
    pub row: Row,
    pub old: Place,
    pub new: Place,
}

/// Each list is in the new order.
#[derive(Default)]
pub struct Moves {
    pub staying: Vec<Entry>,
    pub moving: Vec<Entry>,
}

/// Where a value is in one order, told by one that stays.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    First,
    After(Row),
    EqualTo(Row),
}

/// Values that go from one gap to one other.
pub struct Run<'a> {
    pub entries: &'a [Entry],
    pub was: Position,
    pub is: Position,
}

impl Moves {
    /// `entries` are in the new order, and then in the old.
    pub fn new(entries: &[Entry]) -> Self {
        let mut moves = Self::default();
        for (&entry, stays) in entries.iter().zip(staying(entries)) {
            if stays { &mut moves.staying } else { &mut moves.moving }.push(entry);
        }
        moves
    }

    pub fn runs(&self) -> impl Iterator<Item = Run<'_>> {
        let positions =
            |entry| (self.position(entry, |it| it.old), self.position(entry, |it| it.new));
        let mut rest = &self.moving[..];
        std::iter::from_fn(move || {
            let (was, is) = positions(*rest.first()?);
            let others =
                rest[1..].iter().take_while(|&&entry| positions(entry) == (was, is)).count();
            Some(Run { entries: rest.split_off(..=others)?, was, is })
        })
    }

    fn position(&self, entry: Entry, place: impl Fn(&Entry) -> Place) -> Position {
        let up_to = &self.staying[..self.staying.partition_point(|it| place(it) <= place(&entry))];
        let Some(last) = up_to.last().map(&place) else { return Position::First };
        let first_equal = up_to[up_to.partition_point(|it| place(it) < last)].row;
        if last == place(&entry) {
            Position::EqualTo(first_equal)
        } else {
            Position::After(first_equal)
        }
    }
}

/// Entries that compare with one another alike in both orders.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Chain {
    length: u32,
    /// The index of its last class, unless it is empty.
    last: u32,
}

/// Which entries stay: the most that compare with one another alike in both orders.
///
/// That is the heaviest chain of pairs of places that rises on both sides, which a Fenwick tree of
/// the best chain below each new place finds in `n log n`.
fn staying(entries: &[Entry]) -> Vec<bool> {
    // Falling new places keep two classes with the same old place out of one chain.
    let places = entries.iter().map(|entry| (entry.old, Reverse(entry.new)));
    let mut order: Vec<_> = places.zip(0u32..).collect();
    order.sort_unstable();
    let classes = || order.chunk_by(|a, b| a.0 == b.0);

    let size = entries.iter().map(|entry| entry.new as usize + 2).max().unwrap_or(0);
    let mut tree = vec![Chain::default(); size];
    let (mut before, mut best) = (Vec::new(), Chain::default());
    for (members, last) in classes().zip(0..) {
        let ((_, Reverse(place)), _) = members[0];
        let (mut below, mut node) = (Chain::default(), place as usize);
        while node > 0 {
            below = below.max(tree[node]);
            node &= node - 1;
        }
        before.push(below);
        let chain = Chain { length: below.length + members.len() as u32, last };
        best = best.max(chain);
        node = place as usize + 1;
        while node < tree.len() {
            tree[node] = tree[node].max(chain);
            node += node & node.wrapping_neg();
        }
    }

    let mut stays = vec![false; entries.len()];
    for (members, class) in classes().rev().zip((0..before.len()).rev()) {
        if best.length > 0 && best.last as usize == class {
            members.iter().for_each(|&(_, index)| stays[index as usize] = true);
            best = before[class];
        }
    }
    stays
}

#[test]
fn the_fewest_values_move() {
    let staying = |places: &[(Place, Place)]| {
        staying(&Vec::from_iter(places.iter().map(|&(old, new)| Entry { row: 0, old, new })))
    };
    assert_eq!(staying(&[(0, 3), (1, 0), (2, 1), (3, 2)]), [false, true, true, true]);
    assert_eq!(staying(&[(0, 0), (0, 0), (0, 1), (1, 2)]), [true, true, false, true]);
    assert_eq!(staying(&[(0, 0), (1, 0), (1, 0)]), [false, true, true]);
}
