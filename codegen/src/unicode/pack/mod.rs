//! Packs a collation into the runtime's tables.
//!
//! The tables are leaked, since the runtime reads `'static` data.

mod alphabet;
mod automaton;
mod cells;
mod describe;
mod flat;
mod implicit;
mod joins;
mod prevowels;
mod ranks;
mod serials;
mod store;
mod summary;

use std::sync::{Mutex, OnceLock, PoisonError};

use precollate_runtime::layout::{
    Cache, Element, Facts, Groups, Kept, Options, Primary, Store, Syllable, Tables,
};
use precollate_ucd::CodePointSet;

use self::alphabet::Alphabet;
use self::describe::Describer;
use self::flat::BaseBlocks;
use self::joins::Joins;
use self::store::{Content, store};
use self::summary::Summary;
use crate::packed::column_of;
use crate::unicode::base::Base;
use crate::unicode::fingerprint;
use crate::unicode::model::{Mappings, Normalization};
use crate::unicode::per_base::PerBase;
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
    /// The letters of the collation's language, if it has one.
    pub(crate) letters: &'a CodePointSet,
}

/// The packed tables of a base, each made when a tailoring first needs it.
#[derive(Default)]
struct Shared {
    stores: Mutex<Vec<(Levels, &'static Store<'static>)>>,
    summary: OnceLock<Summary>,
    joins: OnceLock<Joins>,
    blocks: OnceLock<BaseBlocks>,
}

static SHARED: PerBase<Shared> = PerBase::new();

/// Packs `collation`, or only what strings of the characters to keep need of it.
pub(crate) fn tables(
    collation: &Tailored,
    groups: Groups<'static>,
    options: &Options,
    scope: &Scope<'_>,
) -> Tables<'static> {
    let base = collation.base;
    let kept = if scope.layout == Layout::Small { Kept::needed_for(options) } else { Kept::ALL };
    let levels = Levels::new(kept);
    let repertoire = scope.repertoire;
    let has = |character| repertoire.is_none_or(|own| own.characters.contains(character));

    let (base_store, overlay, implicit, summary) = match repertoire {
        Some(own) => (
            store_of(&own.mappings, levels, &base.normalization, has),
            None,
            implicit::trimmed(base.implicit, own),
            Summary::new(collation, &own.mappings),
        ),
        None => (
            base_store(base, levels),
            (!collation.overlay.is_empty())
                .then(|| store_of(&collation.overlay, levels, &base.normalization, |_| false)),
            base.implicit,
            base_summary(base).and(Summary::new(collation, &collation.overlay)),
        ),
    };
    let digits: Vec<_> = base.digits.iter().filter(|digit| kept.digits && has(digit.0)).collect();
    let ascii_digits = digits.iter().map(|&&digit| digit).take_while(|digit| digit.0 < 0x80);
    let facts = Box::leak(Box::new(Facts {
        groups,
        has_ascii_digits: ascii_digits.eq(('0'..='9').map(u32::from).zip(0..)),
        digits: column_of(&digits, |&&(digit, value)| digit << 4 | u32::from(value)),
        numbers: base.numbers,
        mark_tail_classes: if summary.has_mark_heads { collation.mark_tail_classes } else { 0 },
        has_context: summary.has_context,
        separates_fields: has(0xFFFE)
            && collation.entry(0xFFFE).elements[0].primary == Primary::SEPARATOR,
        elements_per_byte: summary.elements_per_byte,
        kept,
        digests: fingerprint::digests(collation, &groups, repertoire),
    }));
    let (cache, cells) = cache(collation, &groups, scope);
    Tables { base: base_store, overlay, implicit, cache, cells, facts }
}

/// The cache, and the cells if the layout has any.
fn cache(
    collation: &Tailored,
    groups: &Groups,
    scope: &Scope<'_>,
) -> (Cache<'static>, &'static [u8]) {
    let Scope { layout, repertoire, letters } = *scope;
    let (base, shared) = (collation.base, SHARED.of(collation.base));
    let base_joins =
        || shared.joins.get_or_init(|| Joins::default().with(&base.mappings, &base.normalization));
    let describer = Describer::new(collation, repertoire, || base_joins().clone());
    match (layout, repertoire) {
        (Layout::Small, _) => {
            let alphabet = Alphabet::choose(collation, letters, repertoire.map(|it| &it.asked));
            let cells = cells::cells(&describer, &alphabet).leak();
            (Cache::Ranks(ranks::ranks(&describer, groups, alphabet, letters)), cells)
        }
        (Layout::Default, Some(repertoire)) => {
            (Cache::Flat(flat::trimmed(&describer, groups, repertoire)), &[])
        }
        (Layout::Default, None) => {
            let blocks = shared.blocks.get_or_init(|| {
                let untailored = Tailored::untailored(base);
                BaseBlocks::living(&Describer::new(&untailored, None, || base_joins().clone()))
            });
            (Cache::Flat(flat::tailored(&describer, groups, blocks, base_joins(), letters)), &[])
        }
    }
}

fn base_summary(base: &'static Base) -> Summary {
    *SHARED
        .of(base)
        .summary
        .get_or_init(|| Summary::new(&Tailored::untailored(base), &base.mappings))
}

fn base_store(base: &'static Base, levels: Levels) -> &'static Store<'static> {
    let mut stores = SHARED.of(base).stores.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(&(_, store)) = stores.iter().find(|(other, _)| *other == levels) {
        return store;
    }
    let store = store_of(&base.mappings, levels, &base.normalization, |_| true);
    stores.push((levels, store));
    store
}

/// A store of `mappings`, and of the decompositions of the composites that it `has`.
fn store_of(
    mappings: &Mappings<Element>,
    levels: Levels,
    normalization: &Normalization,
    has: impl Fn(u32) -> bool,
) -> &'static Store<'static> {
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
