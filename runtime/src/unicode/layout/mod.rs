//! The tables of a [`Collator`](crate::Collator), as generated code fills them in.

mod cells;
mod element;
mod flat;
mod ideographs;
mod implicit;
mod pass;
mod ranks;
mod read;
mod store;
mod tables;
mod value;

pub use cells::{Cell, CellBytes};
pub(crate) use cells::{CellRange, Cells};
pub use element::{Case, Element, Minor, Primary};
pub(crate) use flat::List;
pub use flat::{
    Accents, Alphabet, FirstByte, Flags, Flat, Form, Joining, LatinRank, Lead, MinorWeight,
    NearBlock, Owner, Part, Pool, Spelling, Stretch, Style,
};
pub(crate) use ideographs::Ideographs;
pub use implicit::Implicit;
pub use pass::{CellsPass, FlatPass};
pub use ranks::{CodePoints, Prevowels, Rank, RankRange, Ranks, Unranked};
pub use store::{Branches, Class, Label, Payload, State, Store, Traits};
pub use tables::{Cache, Digests, Facts, Groups, Kept, Options, Sections, Tables};
pub(crate) use value::{Site, Value};
