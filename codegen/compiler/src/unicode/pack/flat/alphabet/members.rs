//! Proves that the characters of an alphabet weigh as they do alone, whichever of them stand side by side.
//!
//! The likeliest characters are admitted first. One that could join an earlier one is left out, unless
//! the kernel sees such a join: that of two ASCII characters, or of a vowel that swaps with its consonant.

use std::collections::BTreeMap;
use std::ops::Range;

use precollate_runtime::layout::{Class, Element, Flags};

use crate::unicode::pack::describe::{Describer, Description, Shape};

/// A character of the alphabet.
pub(super) struct Member {
    pub(super) code_point: u32,
    /// Without those that are completely ignorable.
    pub(super) elements: Vec<Element>,
    pub(super) is_mark: bool,
    /// Its combining class, or that of its last part.
    pub(super) class: Class,
    flags: Flags,
    /// The first character of its decomposition.
    first: u32,
    /// What follows it in contractions, unless it is a composite.
    suffixes: Vec<Vec<u32>>,
    /// Whether it is a composite in which a contraction may go on with a mark, and with a starter.
    reaches: [bool; 2],
}

/// Vowels, and the consonants that each of them swaps with.
pub(super) type Swaps = [Range<u32>; 2];

#[derive(Default)]
pub(super) struct Members {
    pub(super) all: Vec<Member>,
    /// The ASCII characters that contract.
    pub(super) pairs: Vec<[u8; 2]>,
    pub(super) swaps: Option<Swaps>,
    /// The indexes of those that are heads, tails or marks.
    joining: Vec<usize>,
}

impl Member {
    fn new(describer: &Describer<'_>, code_point: u32) -> Option<Self> {
        let Description { lead, shape, elements, class, is_composite, variants } =
            describer.describe(code_point)?;
        let parts = describer.collation.base.normalization.decompositions.get(code_point);
        let first = parts.map_or(code_point, |parts| parts[0]);
        let is_mark = class != 0 && !is_composite;
        if matches!(shape, Shape::Context | Shape::Syllable)
            || elements.is_empty()
            || is_mark && variants.is_some()
        {
            return None;
        }
        let suffixes = variants.into_iter().flat_map(|entry| entry.variants());
        Some(Self {
            code_point,
            elements: elements.iter().copied().filter(|&it| it != Element::IGNORABLE).collect(),
            is_mark,
            class,
            flags: lead.flags(),
            first,
            suffixes: suffixes.map(|variant| variant.suffix.to_vec()).collect(),
            reaches: [
                is_composite && lead.has(Flags::HEAD),
                shape == Shape::List { ends_open: true },
            ],
        })
    }

    fn has_primary(&self) -> bool {
        self.elements.iter().any(|element| element.primary.0 != 0)
    }

    /// Whether `next` can change this character's weights, or be moved in front of its primary. A mark
    /// can do so from further off, past other marks.
    fn joins(&self, next: &Self) -> bool {
        if !next.is_mark {
            return next.flags.has(Flags::TAIL)
                && (self.reaches[1]
                    || self.suffixes.iter().any(|it| it.first() == Some(&next.first)));
        }
        self.reaches[0]
            || self.suffixes.iter().any(|suffix| suffix.contains(&next.first))
            || self.is_mark && self.class > next.class && self.has_primary() && next.has_primary()
    }
}

impl Members {
    /// Admits as many of `candidates` as it can. `ids` are theirs.
    pub(super) fn choose(
        describer: &Describer<'_>,
        candidates: &[u32],
        ids: &BTreeMap<u32, u8>,
    ) -> Self {
        let mut members = Self { swaps: swaps(describer, ids), ..Self::default() };
        for &code_point in candidates {
            if let Some(member) = Member::new(describer, code_point) {
                members.admit(member);
            }
        }
        members
    }

    pub(super) fn is_tail_of_pair(&self, code_point: u32) -> bool {
        self.pairs.iter().any(|&[_, tail]| u32::from(tail) == code_point)
    }

    fn admit(&mut self, member: Member) {
        if member.flags.has(Flags::HEAD | Flags::TAIL) {
            let others = self.joining.iter().map(|&index| &self.all[index]);
            let both_ways = others.flat_map(|other| [[other, &member], [&member, other]]);
            let joins = both_ways.chain([[&member; 2]]).filter(|[head, tail]| head.joins(tail));
            let mut pairs = Vec::new();
            for [head, tail] in joins.map(|pair| pair.map(|it| it.code_point)) {
                match &self.swaps {
                    _ if head.max(tail) < 0x80 => pairs.push([head as u8, tail as u8]),
                    Some([vowels, consonants])
                        if vowels.contains(&head) && consonants.contains(&tail) => {}
                    _ => return,
                }
            }
            self.pairs.extend(pairs);
            self.joining.push(self.all.len());
        }
        self.all.push(member);
    }
}

/// The first run of vowels of three bytes that swap, with the run of consonants that all of them do it with.
fn swaps(describer: &Describer<'_>, ids: &BTreeMap<u32, u8>) -> Option<Swaps> {
    let is_long = |code_point: u32| code_point >= 0x800 && ids.contains_key(&code_point);
    let swaps = |vowel, consonant| {
        is_long(vowel) && is_long(consonant) && describer.swaps(vowel, consonant)
    };
    let run_from = |first: u32, fits: &dyn Fn(u32) -> bool| {
        first..first + (first..).take_while(|&it| fits(it)).count() as u32
    };
    let first_pair = |&vowel: &u32| {
        Some((
            vowel,
            describer.listed(vowel)?.variants().find_map(|it| it.suffix.first().copied())?,
        ))
    };
    let (vowel, consonant) = ids.keys().filter_map(first_pair).find(|&(a, b)| swaps(a, b))?;
    let consonants = run_from(consonant, &|it| swaps(vowel, it));
    let vowels = run_from(vowel, &|vowel| consonants.clone().all(|it| swaps(vowel, it)));
    Some([vowels, consonants])
}
