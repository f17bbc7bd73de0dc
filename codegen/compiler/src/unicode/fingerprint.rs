//! Digests of what decides a collator's keys.
//!
//! They are taken of weights, never of packed tables, so that packing can change. Each is a sum over
//! the characters, so a base table's share is computed once and a tailoring only corrects it. Users
//! store the result: nothing here may change unless keys do.

use std::sync::OnceLock;

use precollate_runtime::layout::{Digest, Digests, Element, Groups, Primary};

use crate::unicode::base::Base;
use crate::unicode::model::{Entry, Mappings};
use crate::unicode::tailor::Tailored;
use crate::unicode::trim::Repertoire;

/// The levels of [`Digests`] and then its cases.
type Shares = [u64; VIEWS];
const VIEWS: usize = 6;
const WITHOUT_ACCENTS: [usize; 2] = [0, 4];

/// The digests of a base table, which are taken when a tailoring first needs them.
#[derive(Default)]
struct OfBase {
    surroundings: OnceLock<Digest>,
    mappings: OnceLock<Shares>,
}

/// The digests of `collation`, or of the part that it is trimmed to.
pub(crate) fn digests(
    collation: &Tailored,
    groups: &Groups,
    trimmed: Option<&Repertoire>,
) -> Digests {
    let base = &*collation.base;
    let shares = trimmed.map_or_else(|| tailored_sum(collation), |part| sum(&part.mappings));
    let kept = trimmed.map_or(&[][..], |part| part.characters.ranges());
    let common = surroundings(base)
        .with_all(groups.order.into_iter().flatten().copied())
        .with_all(kept.iter().flat_map(|range| [*range.start(), *range.end()]));
    let [primary, secondary, tertiary, quaternary, of_letters, of_all] = shares;
    Digests {
        levels: [primary, secondary, tertiary, quaternary].map(|sum| common.with(sum).finish()),
        cases: [of_letters, of_all],
    }
}

/// All that a base table adds to keys beside its mappings.
fn surroundings(base: &Base) -> Digest {
    *base.derived::<OfBase>().surroundings.get_or_init(|| {
        let normalization = &base.normalization;
        let marks = normalization.marks().flat_map(|mark| [mark, normalization.class(mark).into()]);
        let mut digest = Digest::new()
            .with(base.han_digest)
            .with_all([base.implicit.get().han.0, base.implicit.get().unassigned.0, base.numbers.0])
            .with_all(base.digits.iter().flat_map(|&(digit, value)| [digit, value.into()]))
            .with_all(marks);
        for (composite, parts) in normalization.decompositions.entries() {
            digest = digest.with(composite.into()).with_all(parts.iter().copied());
        }
        digest
    })
}

fn tailored_sum(collation: &Tailored) -> Shares {
    let base = &*collation.base;
    let mut total = *base.derived::<OfBase>().mappings.get_or_init(|| sum(&base.mappings));
    let tailored = collation.overlay.entries();
    let marks_contract = tailored
        .iter()
        .any(|(head, entry)| entry.contracts() && base.normalization.class(*head) != 0);
    for (head, entry) in tailored {
        let old = base.entry(head);
        let (before, mut after) = (share(head, &old), share(head, entry));
        if !marks_contract && old.variants.is_empty() && only_takes_accents(collation, entry) {
            // Where accents do not count, neither do contractions that weigh as their letter does.
            let alone = |elements| of_mapping(Digest::new().with(head.into()), elements);
            let letter = alone(&entry.elements);
            for view in WITHOUT_ACCENTS {
                if entry.variants().all(|variant| alone(variant.elements)[view] == letter[view]) {
                    after[view] = letter[view];
                }
            }
        }
        for view in 0..VIEWS {
            total[view] = total[view].wrapping_sub(before[view]).wrapping_add(after[view]);
        }
    }
    total
}

/// Whether all that `entry` contracts with is accents that no other contraction could want.
fn only_takes_accents(collation: &Tailored, entry: &Entry<Element>) -> bool {
    let is_accent = |&mark: &u32| {
        let (class, own) = (collation.base.normalization.class(mark), collation.entry(mark));
        class != 0
            && collation.mark_tail_classes >> class & 1 == 0
            && own.variants.is_empty()
            && own.elements.iter().all(|element| element.primary == Primary::NONE)
    };
    !entry.variants.is_empty()
        && entry
            .variants()
            .all(|variant| variant.context.is_empty() && variant.suffix.iter().all(is_accent))
}

fn sum(mappings: &Mappings<Element>) -> Shares {
    let mut total = [0; VIEWS];
    for (head, entry) in mappings.entries() {
        add(&mut total, &share(head, entry));
    }
    total
}

/// The share of every mapping that starts with `head`.
fn share(head: u32, entry: &Entry<Element>) -> Shares {
    let head = Digest::new().with(head as u64);
    let mut total = of_mapping(head, &entry.elements);
    if !entry.variants.is_empty() {
        for variant in entry.variants() {
            let text = [variant.context, variant.suffix].into_iter();
            let text = text.fold(head, |digest, part| digest.with_all(part.iter().copied()));
            add(&mut total, &of_mapping(text, variant.elements));
        }
    }
    total
}

// Plain loops from here on, because they run unoptimised for every character of a table.

fn add(total: &mut Shares, share: &Shares) {
    let mut view = 0;
    while view < VIEWS {
        total[view] = total[view].wrapping_add(share[view]);
        view += 1;
    }
}

fn of_mapping(text: Digest, elements: &[Element]) -> Shares {
    let (mut digests, mut index) = ([text; VIEWS], 0);
    while index < elements.len() {
        let Element { primary, minor } = elements[index];
        let primary = (primary.0 as u64) << 32;
        let secondary = primary | (minor.secondary() as u64) << 16;
        let tertiary = secondary | (minor.tertiary() as u64) << 4;
        let case = if minor.secondary() == 0 { 0 } else { minor.case() as u64 + 1 };
        let seen = [
            primary,
            secondary,
            tertiary,
            tertiary | minor.quaternary() as u64,
            if primary == 0 { 0 } else { primary | case },
            secondary | case,
        ];
        let mut view = 0;
        while view < VIEWS {
            // What is ignorable in a view leaves no trace in the keys either.
            if seen[view] != 0 {
                digests[view] = digests[view].with(seen[view]);
            }
            view += 1;
        }
        index += 1;
    }
    let [a, b, c, d, e, f] = digests;
    [a.finish(), b.finish(), c.finish(), d.finish(), e.finish(), f.finish()]
}
