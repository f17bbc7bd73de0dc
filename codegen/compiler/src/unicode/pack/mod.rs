//! Packs a collation into the runtime's tables.
//!
//! Each part becomes a [`Record`], whose fields are in the order of the runtime's `layout::read`.

mod alphabet;
mod automaton;
mod cells;
mod describe;
mod flat;
mod implicit;
mod joins;
mod prevowels;
mod ranks;
mod records;
mod serials;
mod store;
mod summary;

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use precollate_runtime::layout::{
    self, Cell, Element, Flat, Groups, Kept, Options, Primary, Ranks, Syllable,
};
use precollate_ucd::CodePointSet;

use self::alphabet::Alphabet;
use self::describe::Describer;
use self::flat::BaseBlocks;
use self::joins::Joins;
use self::records::options_record;
pub(crate) use self::records::{Cache, Records};
use self::store::{Content, store};
use self::summary::Summary;
use crate::packed::{Record, Section};
use crate::unicode::base::Base;
use crate::unicode::fingerprint;
use crate::unicode::model::{Mappings, Normalization};
use crate::unicode::tailor::Tailored;
use crate::unicode::trim::{Levels, Repertoire};

/// Which tables to put in front of the stores.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    /// The flat tables.
    #[default]
    Default,
    /// Ranks. The stores then hold only what the collation's own settings read.
    Small,
}

/// How much of a collation to pack, and for which characters to be quick.
pub(crate) struct Scope<'a> {
    pub(crate) layout: Layout,
    /// What to keep, unless that is everything.
    pub(crate) repertoire: Option<&'a Repertoire>,
    /// The part of that to hold in a base without the rules, which other collations can share.
    pub(crate) common: Option<&'a Repertoire>,
    /// The letters of the collation's language, if it has one.
    pub(crate) letters: &'a CodePointSet,
}

/// The packed tables of a base, each made when a tailoring first needs it.
#[derive(Default)]
struct Shared {
    stores: Mutex<Vec<(Levels, Record)>>,
    summary: OnceLock<Summary>,
    joins: OnceLock<Joins>,
    blocks: OnceLock<BaseBlocks>,
}

/// Packs `collation`, or only what strings of the characters to keep need of it.
pub(crate) fn tables(
    collation: &Tailored,
    groups: &Groups,
    options: &Options,
    scope: &Scope<'_>,
) -> Records {
    let base = &*collation.base;
    let shared = base.derived::<Shared>();
    let kept = if scope.layout == Layout::Small { Kept::needed_for(options) } else { Kept::ALL };
    let levels = Levels::new(kept);
    let repertoire = scope.repertoire;
    let has = |character| repertoire.is_none_or(|own| own.characters.contains(character));

    let (base_store, overlay, implicit, summary) = match repertoire {
        Some(own) => {
            let (store, overlay) = trimmed_stores(own, scope.common, levels, &base.normalization);
            let implicit = implicit::trimmed(base.implicit.get(), own, scope.common.is_some());
            (store, overlay, implicit, Summary::new(collation, &own.mappings))
        }
        None => (
            shared.store(base, levels),
            (!collation.overlay.is_empty())
                .then(|| store_of(&collation.overlay, levels, &base.normalization, |_| false)),
            base.implicit.record.clone(),
            shared.summary(&collation.base).and(Summary::new(collation, &collation.overlay)),
        ),
    };
    let digits: Vec<_> = base.digits.iter().filter(|digit| kept.digits && has(digit.0)).collect();
    let ascii_digits = digits.iter().map(|&&digit| digit).take_while(|digit| digit.0 < 0x80);
    let digests = fingerprint::digests(collation, groups, repertoire);
    let facts = Record::default()
        .bytes("reordering", groups.order.map_or(&[][..], |order| order))
        .word(u32::from_le_bytes(groups.last_variable))
        .word(groups.first_script)
        .word(groups.specials_first)
        .column_of("digits", &digits, |&&(digit, value)| digit << 4 | u32::from(value))
        .word(ascii_digits.eq(('0'..='9').map(u32::from).zip(0..)))
        .word(base.numbers.0)
        .long(if summary.has_mark_heads { collation.mark_tail_classes } else { 0 })
        .word(summary.has_context)
        .word(has(0xFFFE) && collation.entry(0xFFFE).elements[0].primary == Primary::SEPARATOR)
        .word(summary.elements_per_byte)
        .word(kept.strength as u32)
        .word(kept.case)
        .word(kept.digits);
    Records {
        base: base_store,
        overlay,
        implicit,
        facts: digests.levels.into_iter().chain(digests.cases).fold(facts, Record::long),
        options: options_record(options),
        headings: None,
        caches: caches(collation, groups, options, scope, &shared),
    }
}

fn caches(
    collation: &Tailored,
    groups: &Groups,
    options: &Options,
    scope: &Scope<'_>,
    shared: &Shared,
) -> Vec<Cache> {
    let Scope { layout, repertoire, common, letters } = *scope;
    let base = &collation.base;
    let base_joins =
        || shared.joins.get_or_init(|| Joins::default().with(&base.mappings, &base.normalization));
    let describer = Describer::new(collation, repertoire, || base_joins().clone());
    let flat = |record| {
        let flat = Cache { name: "flat", kind: "Flat", id: Flat::ID, record };
        let alphabet = flat::alphabet::tables(&describer, groups, options, letters).map(|bytes| {
            let record =
                Record::default().section(Section::aligned("vector tables, on x86-64", bytes));
            Cache { name: "alphabet", kind: "Alphabet", id: layout::Alphabet::ID, record }
        });
        [flat].into_iter().chain(alphabet).collect()
    };
    match (layout, repertoire) {
        (Layout::Small, _) => {
            let alphabet = Alphabet::choose(collation, letters, repertoire.map(|it| &it.asked));
            let cells = Record::default().bytes("cells", cells::cells(&describer, &alphabet));
            let ranks = ranks::ranks(&describer, groups, alphabet, letters);
            vec![
                Cache { name: "ranks", kind: "Ranks", id: Ranks::ID, record: ranks },
                Cache { name: "cells", kind: "Cells", id: Cell::ID, record: cells },
            ]
        }
        (Layout::Default, Some(repertoire)) => {
            let untailored = Tailored::untailored(Arc::clone(base));
            let common =
                common.map(|it| (Describer::new(&untailored, Some(it), Joins::default), it));
            flat(flat::trimmed(&describer, groups, repertoire, common, letters))
        }
        (Layout::Default, None) => {
            let blocks = shared.blocks.get_or_init(|| {
                let untailored = Tailored::untailored(Arc::clone(base));
                BaseBlocks::living(&Describer::new(&untailored, None, || base_joins().clone()))
            });
            flat(flat::tailored(&describer, groups, blocks, base_joins(), letters))
        }
    }
}

impl Shared {
    fn summary(&self, base: &Arc<Base>) -> Summary {
        let untailored = || Tailored::untailored(Arc::clone(base));
        *self.summary.get_or_init(|| Summary::new(&untailored(), &base.mappings))
    }

    fn store(&self, base: &Base, levels: Levels) -> Record {
        let mut stores = self.stores.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, store)) = stores.iter().find(|(other, _)| *other == levels) {
            return store.clone();
        }
        let store = store_of(&base.mappings, levels, &base.normalization, |_| true);
        stores.push((levels, store.clone()));
        store
    }
}

/// The base and the overlay of a repertoire. Without a `common` part, the base holds it all.
fn trimmed_stores(
    own: &Repertoire,
    common: Option<&Repertoire>,
    levels: Levels,
    normalization: &Normalization,
) -> (Record, Option<Record>) {
    let base = common.unwrap_or(own);
    let (mappings, added) =
        (own.mappings_over(base), own.characters.intersection(&base.characters.complement()));
    let overlay = (!mappings.is_empty() || !added.ranges().is_empty())
        .then(|| store_of(&mappings, levels, normalization, |it| added.contains(it)));
    (store_of(&base.mappings, levels, normalization, |it| base.characters.contains(it)), overlay)
}

/// A store of `mappings`, and of the decompositions of the composites that it `has`.
fn store_of(
    mappings: &Mappings<Element>,
    levels: Levels,
    normalization: &Normalization,
    has: impl Fn(u32) -> bool,
) -> Record {
    let trimmed = levels.trim(mappings);
    let mapped = trimmed.as_ref().unwrap_or(mappings).entries().into_iter();
    let mut contents: Vec<_> = mapped.map(|(head, entry)| (head, Content::Mapped(entry))).collect();
    let composites = normalization.decompositions.entries().into_iter();
    let composites = composites
        .map(|(composite, parts)| (composite, Content::Decomposition(parts)))
        .chain(Syllable::ALL.map(|syllable| (syllable, Content::Syllable)));
    contents.extend(composites.filter(|&(composite, _)| has(composite)));
    contents.sort_by_key(|&(code_point, _)| code_point);
    store(&contents, normalization)
}
