//! The timed loops. Each trial first checks its answers against the expected order.

use std::hint::black_box;

use crate::peers::{Buffers, Peer};
use crate::turns::{Part, Trial, time};

/// A sort of a million strings makes twenty million comparisons, of which a sample is enough.
const MAX_REPLAYED: usize = 400_000;
/// So many comparisons are timed at once.
const PAIRS_IN_A_PART: usize = 10_000;

/// Which strings are compared.
#[derive(Clone, Copy, PartialEq)]
pub enum Pairs {
    /// Those that sorting them compares.
    OfASort,
    /// Each of the first half with its copy in the second, as in a join.
    Equal,
}

/// Strings with the order that they should be found to have.
pub struct Input<'a, T: ?Sized> {
    strings: Vec<&'a T>,
    /// Equal strings have equal ranks.
    ranks: &'a [u32],
    /// Indexes of the strings in their stable order.
    sorted: Vec<usize>,
    /// Indexes of the pairs that sorting compared.
    compared: Vec<(usize, usize)>,
}

impl<'a, T: ?Sized + PartialEq> Input<'a, T> {
    pub fn new(strings: Vec<&'a T>, ranks: &'a [u32]) -> Self {
        let mut sorted: Vec<usize> = (0..strings.len()).collect();
        let mut compared = Vec::new();
        sorted.sort_by(|&a, &b| {
            compared.push((a, b));
            ranks[a].cmp(&ranks[b])
        });
        let step = compared.len().div_ceil(MAX_REPLAYED);
        Self { strings, ranks, sorted, compared: compared.into_iter().step_by(step).collect() }
    }

    pub fn with_pairs(mut self, pairs: Pairs) -> Self {
        if pairs == Pairs::Equal {
            let half = self.strings.len() / 2;
            self.compared = (0..half).zip(half..).collect();
        }
        self
    }

    /// How many parts its comparisons are timed in.
    pub fn parts(&self) -> usize {
        self.compared.len().div_ceil(PAIRS_IN_A_PART)
    }

    /// Replays the comparisons of a sort, so that every peer is asked the same questions.
    pub fn compare<P: Peer<T>>(&'a self, peer: &'a P) -> Trial<'a> {
        let pairs: Vec<_> =
            self.compared.iter().map(|&(a, b)| (self.strings[a], self.strings[b])).collect();
        let expected = self.compared.iter().map(|&(a, b)| self.ranks[a].cmp(&self.ranks[b]));
        let agrees = pairs.iter().map(|(a, b)| peer.compare(a, b)).eq(expected);
        let run = move |part: Part| {
            let pairs = part.of(&pairs);
            time(pairs.len(), || {
                black_box(pairs.iter().map(|(a, b)| peer.compare(a, b) as i32).sum::<i32>());
            })
        };
        Trial { peer: P::NAME, agrees, run: Box::new(run) }
    }

    /// Times `sort` for each string.
    pub fn sort(&'a self, peer: &'static str, sort: impl Fn(&mut [&'a T]) + 'a) -> Trial<'a> {
        let mut strings = self.strings.clone();
        sort(&mut strings);
        let expected = self.sorted.chunk_by(|&a, &b| self.ranks[a] == self.ranks[b]);
        let mut rest = &strings[..];
        let agrees = expected.into_iter().all(|equals| {
            let found = rest.split_off(..equals.len()).unwrap_or_default();
            equals.iter().all(|&index| found.contains(&self.strings[index]))
        });
        let run = move |_| {
            strings.copy_from_slice(&self.strings);
            time(strings.len(), || sort(black_box(&mut strings)))
        };
        Trial { peer, agrees, run: Box::new(run) }
    }

    /// The standard library's stable sort. Unlike a replay, it has to wait for some of the answers.
    pub fn sort_by<P: Peer<T>>(&'a self, peer: &'a P) -> Trial<'a> {
        self.sort(P::NAME, |strings| strings.sort_by(|a, b| peer.compare(a, b)))
    }

    /// Both of the standard library's sorts, since either may suit a peer better.
    pub fn sorts_by_compare<P: Peer<T>>(&'a self, peer: &'a P) -> [Trial<'a>; 2] {
        [
            self.sort_by(peer),
            self.sort(P::NAME, |strings| strings.sort_unstable_by(|a, b| peer.compare(a, b))),
        ]
    }

    /// Times a key or, for `length`, gives the mean length of one.
    pub fn key<P: Peer<T>>(&'a self, peer: &'a P, length: bool) -> Trial<'a> {
        let mut buffers = Buffers::new();
        let mut key =
            |index: usize| peer.key(self.strings[index], &mut buffers).map(<[u8]>::to_vec);
        let agrees = self.sorted.windows(2).all(|pair| {
            let expected = self.ranks[pair[0]].cmp(&self.ranks[pair[1]]);
            key(pair[0]).cmp(&key(pair[1])) == expected
        });
        let run = move |part: Part| {
            let (strings, mut bytes) = (part.of(&self.strings), 0);
            let nanoseconds = time(strings.len(), || {
                for text in strings {
                    bytes += black_box(peer.key(text, &mut buffers)).map_or(0, <[u8]>::len);
                }
            });
            if length { bytes as f64 / strings.len() as f64 } else { nanoseconds }
        };
        Trial { peer: P::NAME, agrees, run: Box::new(run) }
    }
}
