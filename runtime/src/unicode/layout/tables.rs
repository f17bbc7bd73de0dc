//! Everything that a [`Collator`](crate::Collator) is made from.

use super::{Alphabet, CellBytes, Flat, Implicit, Primary, Ranks, Store};
use crate::packed::Column;
use crate::{Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength};

/// The parts of a collation's tables. No part refers to another, so one owner can hold them all.
#[derive(Clone, Copy, Debug)]
pub struct Tables<'a> {
    /// The base table, which all its tailorings share.
    pub base: &'a Store<'a>,
    /// The characters that the tailoring changes.
    pub overlay: Option<&'a Store<'a>>,
    /// The weights of the characters in neither store.
    pub implicit: &'a Implicit<'a>,
    /// What stands in front of the stores.
    pub cache: Cache<'a>,
    /// The [cells](super::Cell) of the small layout.
    pub cells: CellBytes<'a>,
    /// The tables of the vector path. Without them UTF-8 is only slower.
    pub alphabet: Option<Alphabet<'a>>,
    /// All else.
    pub facts: &'a Facts<'a>,
}

/// What holds of a collation's mappings as a whole.
#[derive(Clone, Copy, Debug)]
pub struct Facts<'a> {
    /// The groups of primaries.
    pub groups: Groups<'a>,
    /// The decimal digits in order, each as its code point times 16 plus its value.
    pub digits: Column<'a>,
    /// Whether the first ten of those are ASCII's, and it has no others.
    pub has_ascii_digits: bool,
    /// The slot of the weights of numbers.
    pub numbers: Primary,
    /// A bit for each combining class in the tail of a contraction that a mark begins.
    pub mark_tail_classes: u64,
    /// Whether any mapping has a context.
    pub has_context: bool,
    /// Whether U+FFFE separates fields.
    pub separates_fields: bool,
    /// The most elements that one byte of UTF-8 can have.
    pub elements_per_byte: u32,
    /// The settings that the tables hold enough for.
    pub kept: Kept,
    /// What the fingerprint knows of the mappings.
    pub digests: Digests,
}

impl Tables<'_> {
    /// The most combining classes that contractions may take marks from in one run of marks. It
    /// bounds the stack, and the generator refuses rules that need more.
    pub const MAX_TAKEN_CLASSES: usize = 10;
}

/// Tables that repeat, in a form that is quicker to read, what the stores say about some characters.
#[derive(Clone, Copy, Debug)]
pub enum Cache<'a> {
    /// Those of the default layout.
    Flat(&'a Flat<'a>),
    /// Those of the small layout.
    Ranks(&'a Ranks<'a>),
}

/// What is left of the weights that only some settings read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kept {
    /// The weakest level that has its weights.
    pub strength: Strength,
    /// Whether elements have their case.
    pub case: bool,
    /// Whether the digits are listed.
    pub digits: bool,
}

impl Kept {
    /// Enough for every setting.
    pub const ALL: Self = Self { strength: Strength::Identical, case: true, digits: true };

    /// The least that `options` needs.
    pub const fn needed_for(options: &Options) -> Self {
        let case_first = !matches!(options.case_first, CaseFirst::Off)
            && options.strength as u8 >= Strength::Tertiary as u8;
        Self {
            strength: options.strength,
            case: options.case_level || case_first,
            digits: options.numeric,
        }
    }

    pub(crate) const fn suffices_for(self, options: &Options) -> bool {
        let needed = Self::needed_for(options);
        self.strength as u8 >= needed.strength as u8
            && self.case >= needed.case
            && self.digits >= needed.digits
    }
}

/// The reordering groups (UTS #35 part 5, "Collation Reordering").
#[derive(Clone, Copy, Debug)]
pub struct Groups<'a> {
    /// The place of each group after reordering, if there is any.
    pub order: Option<&'a [u8; 256]>,
    /// The last variable group for each [`MaxVariable`].
    pub last_variable: [u8; 4],
    /// The place of the first script.
    pub first_script: u8,
    /// Whether the groups below the letters still come first and in their own order.
    pub specials_first: bool,
}

impl Groups<'_> {
    /// The last group that is variable under a setting.
    pub const fn last_variable_for(&self, max_variable: MaxVariable) -> u8 {
        let [space, punctuation, symbol, currency] = self.last_variable;
        match max_variable {
            MaxVariable::Space => space,
            MaxVariable::Punctuation => punctuation,
            MaxVariable::Symbol => symbol,
            MaxVariable::Currency => currency,
        }
    }

    /// Compares two primaries after reordering.
    #[inline(always)]
    pub(crate) fn order_of(&self, p: Primary, q: Primary) -> core::cmp::Ordering {
        self.reorder(p).cmp(&self.reorder(q))
    }

    /// `primary` with its group in its place.
    #[inline]
    pub fn reorder(&self, primary: Primary) -> Primary {
        let place = self.order.and_then(|order| order.get(usize::from(primary.group())));
        place.map_or(primary, |&place| primary.in_group(place))
    }
}

/// The settings that the runtime applies.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "each is the setting of the same name")]
pub struct Options {
    pub strength: Strength,
    pub alternate: Alternate,
    /// The last group that is variable.
    pub last_variable: u8,
    pub case_first: CaseFirst,
    pub case_level: bool,
    pub backwards: bool,
    pub numeric: bool,
    pub match_boundaries: MatchBoundaries,
    pub match_style: MatchStyle,
}

impl Options {
    /// The last group that is shifted, which is 0 if none is.
    pub const fn last_shifted(&self) -> u8 {
        if matches!(self.alternate, Alternate::Shifted) { self.last_variable } else { 0 }
    }

    /// The settings that change what an [`Alphabet`] holds.
    pub const fn for_alphabet(&self) -> [u8; 2] {
        [self.last_shifted(), self.case_first as u8]
    }

    /// The alphabet of `tables`, if it was made for these settings. None knows the case level or numbers.
    pub(crate) const fn alphabet_of<'a>(&self, tables: &Tables<'a>) -> Option<Alphabet<'a>> {
        let (true, Some(alphabet)) = (Alphabet::IS_READ, tables.alphabet) else { return None };
        let made_for = u16::from_le_bytes(*alphabet.part(Alphabet::SETTINGS));
        let suits = made_for == u16::from_le_bytes(self.for_alphabet())
            && !self.case_level
            && !self.numeric;
        if suits { Some(alphabet) } else { None }
    }
}

/// The stretches of an order that are each filed under one heading. The first starts at the empty string.
#[derive(Clone, Copy, Debug)]
pub struct Sections<'a> {
    /// For each, in order, three words: where its start begins and ends among the words of `starts`, and
    /// the place of its heading in the list.
    pub entries: &'a [u8],
    /// The primary weights that they start at, after reordering.
    pub starts: &'a [u8],
}

/// Digests of a collation's mappings, one for each part of the weights that settings can select.
#[derive(Clone, Copy, Debug)]
pub struct Digests {
    /// Of the weights down to the primary, secondary, tertiary and quaternary level.
    pub levels: [u64; 4],
    /// Of the case of the elements with a primary weight, and of those with a secondary one.
    pub cases: [u64; 2],
}
