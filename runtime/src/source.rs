//! All that generated source calls for a [`Collator`]. Not for programs, but kept for ever even so: source
//! that is checked in must compile with every later runtime.
//!
//! Each function reads a record, at compile time. A cache whose `id` is no longer known is left out, and
//! the collation is then only slower.

pub use crate::packed::Aligned;
use crate::packed::Record;
pub use crate::unicode::layout::{Alphabet, Facts, Flat, Implicit, Ranks, Store};
use crate::unicode::layout::{Cache, Cell, CellBytes, CellsPass, Options, Sections, Tables};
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

/// The cache of the vector path, unless the target has none.
pub const fn alphabet(id: u32, (words, sections): Fields) -> Option<Alphabet<'static>> {
    if id == Alphabet::ID { Alphabet::read(&mut Record::listed(words, sections)) } else { None }
}

/// The tables of a collation that has no cache yet.
pub const fn tables(
    base: &'static Store<'static>,
    overlay: Option<&'static Store<'static>>,
    implicit: &'static Implicit<'static>,
    facts: &'static Facts<'static>,
) -> Tables<'static> {
    Tables {
        base,
        overlay,
        implicit,
        cache: Cache::Ranks(&Ranks::NONE),
        cells: CellBytes::Held(&[]),
        alphabet: None,
        facts,
    }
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

/// `tables` with a function that calls [`linked`].
pub const fn with_cells(tables: Tables<'static>, cells: fn(CellsPass) -> Cells) -> Tables<'static> {
    Tables { cells: CellBytes::Linked(cells), ..tables }
}

/// `tables` with what [`alphabet`] gave.
pub const fn with_alphabet(
    tables: Tables<'static>,
    alphabet: &Option<Alphabet<'static>>,
) -> Tables<'static> {
    Tables { alphabet: *alphabet, ..tables }
}

/// What [`cells`] gave, in such a way that an image which only compares does not link it.
#[inline(always)]
pub fn linked(pass: CellsPass, cells: &Option<Cells>) -> Cells {
    pass.show();
    cells.unwrap_or_default()
}

/// `collator` without its cells. It is for a library, which cannot know whether they will be read.
pub const fn without_cells(collator: &Collator) -> Collator {
    let (tables, options) = collator.layout();
    Collator::from_layout(Tables { cells: CellBytes::Held(&[]), ..tables }, options)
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
