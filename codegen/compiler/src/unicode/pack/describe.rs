//! Decides what the tables in front of the stores may say about each character.
//!
//! This is where the preconditions of the runtime's fast paths are proved, for the flat tables and for
//! the ranks alike. A character that fails one is left to a slower path, or to the store.

use std::borrow::Cow;
use std::ops::{Range, RangeInclusive};

use precollate_runtime::layout::{Class, Element, Flags, Lead, Minor, Primary, Style, Syllable};

use super::joins::Joins;
use crate::unicode::model::{CodePointMap, Entry, Variant};
use crate::unicode::tailor::Tailored;
use crate::unicode::trim::Repertoire;

/// CLDR marks the starts of groups and of index letters with contractions of these and everyday
/// letters. Leaving them to the store keeps those letters on the fastest path.
pub(super) const NONCHARACTERS: Range<u32> = 0xFDD0..0xFDF0;

/// How the flat tables hold a character's elements.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Inline(Style),
    /// As a list. That of a composite `ends_open` if its last part may contract with a starter.
    List {
        ends_open: bool,
    },
    /// As a list for each context.
    Context,
    Syllable,
}

/// All that is known of a character that is not left to the store.
#[derive(PartialEq)]
pub(super) struct Description<'a> {
    pub(super) lead: Lead,
    pub(super) shape: Shape,
    /// Its elements, unless its weight is computed or it is a syllable.
    pub(super) elements: Cow<'a, [Element]>,
    /// Its combining class, or that of its last part.
    pub(super) class: Class,
    pub(super) is_composite: bool,
    /// Its mappings, if it has contractions or contexts.
    pub(super) variants: Option<&'a Entry<Element>>,
}

impl Description<'_> {
    fn bare(lead: Lead, shape: Shape) -> Self {
        let elements = Cow::Borrowed(&[][..]);
        Self { lead, shape, elements, class: 0, is_composite: false, variants: None }
    }
}

/// Describes the characters of a collation, or of the part of it that is kept.
pub(super) struct Describer<'a> {
    pub(super) collation: &'a Tailored,
    repertoire: Option<&'a Repertoire>,
    pub(super) joins: Joins,
    digits: CodePointMap<u8>,
    /// Whether each jamo of a syllable is one common element of a letter, and begins no contraction.
    has_simple_jamo: bool,
}

impl<'a> Describer<'a> {
    /// `base_joins` gives those of the base table, which a repertoire does not need.
    pub(super) fn new(
        collation: &'a Tailored,
        repertoire: Option<&'a Repertoire>,
        base_joins: impl FnOnce() -> Joins,
    ) -> Self {
        let base = &*collation.base;
        let joins = match repertoire {
            Some(kept) => Joins::default().with(&kept.mappings, &base.normalization),
            None => base_joins().with(&collation.overlay, &base.normalization),
        };
        let is_simple = |entry: &Entry<Element>| {
            let is_letter = |it: Element| it.primary.group() > base.numbers.group();
            entry.variants.is_empty()
                && matches!(entry.elements[..], [only] if only.minor == Minor::COMMON && is_letter(only))
        };
        let mut jamo = Syllable::JAMO.into_iter().flatten();
        let has_simple_jamo = jamo.all(|jamo| collation.listed(jamo).is_some_and(is_simple));
        let digits = base.digits.iter().copied().collect();
        Self { collation, repertoire, joins, digits, has_simple_jamo }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.repertoire.is_none()
    }

    pub(super) fn is_kept(&self, code_point: u32) -> bool {
        match self.repertoire {
            Some(kept) => kept.characters.contains(code_point),
            None => true,
        }
    }

    pub(super) fn keeps_all(&self, range: RangeInclusive<u32>) -> bool {
        let covers =
            |kept: &RangeInclusive<u32>| kept.contains(range.start()) && kept.contains(range.end());
        self.repertoire.is_none_or(|kept| kept.characters.ranges().iter().any(covers))
    }

    /// The number of characters that are kept.
    pub(super) fn kept_count(&self) -> usize {
        let count =
            |kept: &Repertoire| kept.characters.ranges().iter().map(|it| it.clone().count()).sum();
        self.repertoire.map_or(usize::MAX, count)
    }

    /// The mappings of a code point that the stores hold.
    pub(super) fn listed(&self, code_point: u32) -> Option<&'a Entry<Element>> {
        match self.repertoire {
            Some(kept) => kept.mappings.get(code_point),
            None => self.collation.listed(code_point),
        }
    }

    /// Whether the jamo of each kind have rising primaries within one group, and no syllable is a head.
    pub(super) fn syllables_are_in_order(&self) -> bool {
        let [_, vowels, trailing] = Syllable::JAMO;
        self.has_simple_jamo
            && !vowels.chain(trailing).any(|jamo| self.joins.flags(jamo).has(Flags::HEAD))
            && Syllable::JAMO.into_iter().all(|jamo| {
                let primaries: Vec<Primary> =
                    jamo.map(|jamo| self.collation.entry(jamo).elements[0].primary).collect();
                primaries.is_sorted_by(|a, b| a < b && a.group() == b.group())
            })
    }

    /// Whether two starters that do not decompose always weigh together as `second` and then `first` do.
    pub(super) fn swaps(&self, first: u32, second: u32) -> bool {
        let normalization = &self.collation.base.normalization;
        let plain = |code_point: u32| {
            let is_whole = normalization.decompositions.get(code_point).is_none();
            self.listed(code_point)
                .filter(|it| is_whole && normalization.class(code_point) == 0 && !it.has_context())
        };
        let (Some(head), Some(tail)) = (plain(first), plain(second)) else { return false };
        let mut pairs = head.variants().filter(|it| it.suffix.first() == Some(&second));
        let is_swapped = |pair: Variant<'_, Element>| {
            pair.suffix.len() == 1 && pair.elements == [&tail.elements[..], &head.elements].concat()
        };
        !tail.contracts() && pairs.next().is_some_and(is_swapped) && pairs.next().is_none()
    }

    /// Whether a character is a digit that rules have moved. Under numeric ordering, the runtime looks
    /// for numbers only among the characters of the digits' group, and those without a primary.
    pub(super) fn is_stray_digit(&self, code_point: u32, primary: Primary) -> bool {
        self.digits.get(code_point).is_some()
            && primary.group() != self.collation.base.numbers.group()
    }

    /// What may be said of a character, if anything.
    pub(super) fn describe(&self, code_point: u32) -> Option<Description<'a>> {
        let base = &*self.collation.base;
        if !self.is_kept(code_point) {
            return None;
        }
        if let Some(syllable) = Syllable::new(code_point) {
            return self.syllable(syllable);
        }
        if let Some(parts) = base.normalization.decompositions.get(code_point) {
            return self.composite(parts);
        }
        match self.listed(code_point) {
            Some(_) if NONCHARACTERS.contains(&code_point) => None,
            Some(entry) => char::from_u32(code_point).and_then(|_| self.mapped(code_point, entry)),
            None => {
                let primary = base.implicit.primary(code_point);
                let lead = Lead::new(primary, self.joins.flags(code_point));
                (primary.group() == base.implicit.get().han.group())
                    .then_some(Description::bare(lead, Shape::Inline(Style::COMMON)))
            }
        }
    }

    fn syllable(&self, syllable: Syllable) -> Option<Description<'a>> {
        let [leading, vowel, trailing] = syllable.jamo();
        let last = if trailing == 0 { vowel } else { trailing };
        let flags = self.joins.flags(leading) & Flags::TAIL | self.joins.flags(last) & Flags::HEAD;
        let bare =
            Description::bare(Lead::new(Primary::NONE, flags | Flags::STYLED), Shape::Syllable);
        self.has_simple_jamo.then_some(Description { is_composite: true, ..bare })
    }

    fn mapped(&self, code_point: u32, entry: &'a Entry<Element>) -> Option<Description<'a>> {
        let (elements, class) =
            (&entry.elements[..], self.collation.base.normalization.class(code_point));
        let variants = (!entry.variants.is_empty()).then_some(entry);
        let is_long = |elements: &[Element]| elements.len() > Style::MAX_COUNT;
        let has_context = variants.is_some_and(Entry::has_context);
        if is_long(elements)
            || variants.is_some_and(|entry| entry.variants().any(|it| is_long(it.elements)))
            || has_context && (entry.contracts() || class != 0)
        {
            return None;
        }
        let mut primary = only_primary(elements, entry);
        if has_context || self.is_stray_digit(code_point, primary) {
            primary = Primary::NONE;
        }
        let shape = match inline_style(elements, primary) {
            _ if has_context => Shape::Context,
            Some(style) if class == 0 || elements.len() == 1 => Shape::Inline(style),
            // The runtime keeps a mark that a contraction skips as one element.
            _ if class != 0 => return None,
            _ => Shape::List { ends_open: false },
        };
        let mut flags = self.joins.flags(code_point);
        if class != 0 {
            let head = if primary == Primary::NONE { Flags::NONE } else { Flags::HEAD };
            flags = flags | head | Flags::TAIL | Flags::MARK;
        }
        if class != 0 || primary == Primary::NONE || shape != Shape::Inline(Style::COMMON) {
            flags = flags | Flags::STYLED;
        }
        let (lead, elements) = (Lead::new(primary, flags), Cow::Borrowed(elements));
        Some(Description { lead, shape, elements, class, is_composite: false, variants })
    }

    fn composite(&self, parts: &[u32]) -> Option<Description<'a>> {
        let (first, last) = (parts[0], parts[parts.len() - 1]);
        let normalization = &self.collation.base.normalization;
        let entries = || parts.iter().filter_map(|&part| self.listed(part));
        let elements = self.collation.elements_of(parts);
        if normalization.class(first) != 0
            || entries().any(Entry::has_context)
            || elements.len() > Style::MAX_COUNT
        {
            return None;
        }
        let is_head = |part: u32| self.joins.flags(part).has(Flags::HEAD);
        let primary = only_primary(&elements, &self.collation.entry(first));
        // A mark after it can be moved in front of its own marks. That changes a primary if it then
        // makes a contraction or breaks one, which may have begun before this character, or if one of
        // those marks has a primary.
        let reaches_on = parts.iter().any(|&part| is_head(part))
            || primary == Primary::NONE && normalization.class(last) != 0;
        let head = if reaches_on { Flags::HEAD } else { Flags::NONE };
        let ends_open = is_head(last);
        let style = inline_style(&elements, primary).filter(|_| !ends_open);
        Some(Description {
            lead: Lead::new(primary, head | self.joins.flags(first) & Flags::TAIL | Flags::STYLED),
            shape: style.map_or(Shape::List { ends_open }, Shape::Inline),
            elements: Cow::Owned(elements),
            class: normalization.class(last),
            is_composite: true,
            variants: None,
        })
    }
}

/// The primary for the lead of a character with these `elements`, whose first part has `entry`.
///
/// It must be their only one and their first, and the text from this character on must start with a
/// primary whatever follows. Only then is that text unaffected by a shifted character before it.
fn only_primary(elements: &[Element], entry: &Entry<Element>) -> Primary {
    let first = elements[0].primary;
    let is_sound = first.group() != 0
        && Lead::can_hold(first)
        && (elements.len() == 1
            || elements[1..].iter().all(|later| later.primary == Primary::NONE))
        && entry.elements[0].primary != Primary::NONE
        && (entry.variants.is_empty()
            || entry.variants().all(|variant| variant.elements[0].primary != Primary::NONE));
    if is_sound { first } else { Primary::NONE }
}

/// The style that gives `elements` back, together with a lead that has `primary`.
fn inline_style(elements: &[Element], primary: Primary) -> Option<Style> {
    match *elements {
        [first, ..] if first.primary != primary => None,
        [only] if primary == Primary::NONE => Some(Style::inline(only.minor)),
        // A table that is not well-formed may have letters that weigh as accents do (UTS #10, WF2).
        [letter] if (1..Minor::FIRST_ACCENT).contains(&letter.minor.secondary()) => {
            Some(Style::inline(letter.minor))
        }
        [letter, accent] if primary != Primary::NONE => Style::accented(letter.minor, accent.minor),
        _ => None,
    }
}
