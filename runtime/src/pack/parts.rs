//! The structs of one collation, read from its record.

use crate::CollatorView;
use crate::packed::Record;
use crate::unicode::layout::{
    Alphabet, Cache, Cell, CellBytes, Facts, Flat, Implicit, Options, Ranks, Sections, Store,
    Tables,
};

/// What generated source would hold in statics. The tables themselves stay where they are.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    pub(super) name: &'a [u8],
    base: Store<'a>,
    overlay: Option<Store<'a>>,
    implicit: Implicit<'a>,
    pub(super) facts: Facts<'a>,
    pub(super) options: Options,
    /// The sections of its headings, which are none unless it has those.
    pub sections: Sections<'a>,
    /// The text of each heading, and a NUL after it.
    pub labels: &'a [u8],
    ranks: Option<Ranks<'a>>,
    cells: &'a [u8],
    alphabet: Option<Alphabet<'a>>,
    /// On a device it takes no room, and its code is not linked.
    flat: [Option<Flat<'a>>; !cfg!(target_os = "none") as usize],
}

impl<'a> Parts<'a> {
    /// Reads the rest of the record of the collation `name`.
    #[inline(never)]
    pub fn read(name: &'a [u8], record: &mut Record<'a>) -> Self {
        Self {
            name,
            base: record.nested(Store::read),
            overlay: record.nested(|overlay| (!overlay.is_at_end()).then(|| Store::read(overlay))),
            implicit: record.nested(Implicit::read),
            facts: record.nested(Facts::read),
            options: record.nested(Options::read),
            sections: Sections::read(record),
            labels: record.bytes(),
            ranks: record.cache(Ranks::ID, Ranks::read),
            cells: record.cache(Cell::ID, |cells| Some(cells.bytes())).unwrap_or_default(),
            flat: core::array::from_fn(|_| record.cache(Flat::ID, Flat::read)),
            alphabet: Alphabet::IS_READ
                .then(|| record.cache(Alphabet::ID, Alphabet::read))
                .flatten(),
        }
    }

    /// The collator that they make.
    #[inline]
    pub fn collator(&self) -> CollatorView<'_> {
        let Self { base, overlay, implicit, facts, options, ranks, cells, flat, .. } = self;
        let ranks = ranks.as_ref().unwrap_or(&Ranks::NONE);
        let cache = flat.iter().flatten().next().map_or(Cache::Ranks(ranks), Cache::Flat);
        let tables = Tables {
            base,
            overlay: overlay.as_ref(),
            implicit,
            cache,
            cells: CellBytes::Held(cells),
            alphabet: self.alphabet,
            facts,
        };
        CollatorView::from_layout(tables, *options)
    }
}
