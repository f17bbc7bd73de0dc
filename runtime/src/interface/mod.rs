//! What works with every kind of collation, and so stands above them all.
//!
//! A kind joins with a line in `kinds`, which gives it [`Collate`]. Everything else here is written
//! over that trait.

/// A doc example of these lines, in which `SWEDISH` is a collator and `kind` is it as `&dyn Collate`.
macro_rules! example {
    ($($line:literal)*) => {
        concat!(
            "\n```\n# let SWEDISH = precollate_codegen::Spec::locale(\"sv\").build_collator()?;\n",
            "# let kind: &dyn precollate_runtime::Collate = &SWEDISH;\n",
            $($line, "\n",)*
            "# Ok::<(), Box<dyn std::error::Error>>(())\n```"
        )
    };
}

mod as_text;
mod collate;
mod collated;
#[cfg(feature = "alloc")]
mod column;
mod ext;
#[cfg(feature = "alloc")]
mod fields;
#[cfg(feature = "alloc")]
mod keyed;
mod kinds;
mod sort;

pub use as_text::AsText;
pub use collate::{Collate, InPlaceSort, Sealed};
pub use collated::Collated;
pub use ext::CollateExt;
#[cfg(feature = "alloc")]
pub use {column::ColumnError, fields::Fields, keyed::Keyed};
