//! Which of the runtime's types a generated static has.

use precollate_runtime::MatchBoundaries;

use crate::compiled::{AnyCollation, Compiled};

/// What code that is written around generated source needs to know of a static.
#[derive(Clone, Debug)]
pub enum Kind {
    /// A `Collator`.
    Unicode {
        /// Where its search may match, which decides the features that it needs of the runtime.
        boundaries: MatchBoundaries,
    },
    /// A `SqlCollation`.
    Sql {
        /// The server's name for the character set that it takes.
        charset: String,
    },
    /// A `GlibcCollation`.
    Glibc,
}

impl Kind {
    pub(crate) fn of(compiled: &Compiled) -> Self {
        match compiled.collation() {
            AnyCollation::Unicode(collator) => {
                Self::Unicode { boundaries: collator.layout().1.match_boundaries }
            }
            AnyCollation::Sql(collation) => Self::Sql { charset: collation.charset().to_owned() },
            AnyCollation::Glibc(_) => Self::Glibc,
        }
    }
}
