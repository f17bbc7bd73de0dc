//! All that generated source calls for a [`Collator`]. Not for programs, but kept for ever even so: source
//! that is checked in must compile with every later runtime.
//!
//! Each function reads a record, at compile time. A cache whose `id` is no longer known is left out, and
//! the collation is then only slower.

pub use crate::packed::Aligned;
use crate::packed::Record;
use crate::unicode::layout::{Cache, Cell, Options, Sections, Tables};
pub use crate::unicode::layout::{Facts, Flat, Implicit, Ranks, Store};
pub use crate::unicode::setup::Setup as Twin;
use crate::{Collator, Headings};

/// The words of a record, and its sections.
pub type Fields = (&'static [u8], &'static [&'static [u8]]);

/// A base table, or what a tailoring changes.
pub const fn store((words, sections): Fields) -> Store<'static> {
    Store::read(&mut Record::listed(words, sections))
}

/// The weights of the characters in no store.
pub const fn implicit((words, sections): Fields) -> Implicit<'static> {
    Implicit::read(&mut Record::listed(words, sections))
}

/// What holds of the mappings as a whole.
pub const fn facts((words, sections): Fields) -> Facts<'static> {
    Facts::read(&mut Record::listed(words, sections))
}

/// The cache of the small layout.
pub const fn ranks(id: u32, (words, sections): Fields) -> Option<Ranks<'static>> {
    if id == Ranks::ID { Ranks::read(&mut Record::listed(words, sections)) } else { None }
}

/// The cache of the default layout.
pub const fn flat(id: u32, (words, sections): Fields) -> Option<Flat<'static>> {
    if id == Flat::ID { Flat::read(&mut Record::listed(words, sections)) } else { None }
}

/// What [`cells`] reads.
pub type Cells = &'static [u8];

/// The small layout's cache for keys and search.
pub const fn cells(id: u32, (words, sections): Fields) -> Option<Cells> {
    if id == Cell::ID { Some(Record::listed(words, sections).bytes()) } else { None }
}

/// The tables of a collation that has no cache yet.
pub const fn tables(
    base: &'static Store<'static>,
    overlay: Option<&'static Store<'static>>,
    implicit: &'static Implicit<'static>,
    facts: &'static Facts<'static>,
) -> Tables<'static> {
    Tables { base, overlay, implicit, cache: Cache::Ranks(&Ranks::NONE), cells: &[], facts }
}

/// `tables` with what [`ranks`] gave.
pub const fn with_ranks(
    tables: Tables<'static>,
    ranks: &'static Option<Ranks<'static>>,
) -> Tables<'static> {
    if let Some(ranks) = ranks { Tables { cache: Cache::Ranks(ranks), ..tables } } else { tables }
}

/// `tables` with what [`flat`] gave.
pub const fn with_flat(
    tables: Tables<'static>,
    flat: &'static Option<Flat<'static>>,
) -> Tables<'static> {
    if let Some(flat) = flat { Tables { cache: Cache::Flat(flat), ..tables } } else { tables }
}

/// `tables` with what [`cells`] gave.
pub const fn with_cells(tables: Tables<'static>, cells: &Option<Cells>) -> Tables<'static> {
    if let Some(cells) = *cells { Tables { cells, ..tables } } else { tables }
}

/// What a collator with cells compares by, so that an image which only compares does not link them.
pub const fn twin(collator: Collator) -> Twin<'static> {
    collator.make_twin()
}

/// `collator` with what [`twin`] gave.
pub const fn with_twin(collator: Collator, twin: &'static Twin<'static>) -> Collator {
    collator.with_twin(twin)
}

/// A collator, from its tables and the record of its options.
pub const fn collator(tables: Tables<'static>, (words, sections): Fields) -> Collator {
    let options = Options::read(&mut Record::listed(words, sections));
    let match_boundaries = options.match_boundaries.required();
    Collator::from_layout(tables, Options { match_boundaries, ..options })
}

/// The headings of a collator.
pub const fn headings(
    collator: Collator,
    labels: &'static [&'static str],
    (words, sections): Fields,
) -> Headings {
    Headings::from_layout(collator, labels, Sections::read(&mut Record::listed(words, sections)))
}
