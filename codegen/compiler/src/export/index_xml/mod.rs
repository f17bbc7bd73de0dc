//! An `Index.xml` for MySQL or MariaDB.
//!
//! The servers apply a rule by adding to a weight. Nothing else moves: not the next letter, which then
//! collides with the new one, and not the accented forms of a letter. So the original's rules are of no
//! use, and new ones are worked out from the order of letters that they gave:
//!
//! 1. `texts` lists the characters and contractions whose place matters, each with its primaries.
//! 2. `plan` leaves as many as it can where `server` has them, and gives the others rules.
//! 3. `xml` writes those.
//! 4. The file is compiled as the server would compile it, and `differences` compares the two orders.

mod differences;
mod original;
mod plan;
mod server;
mod texts;
mod xml;

use precollate_runtime::Strength;
use precollate_source::{Diagnostic, Error, Source};

use self::original::Original;
pub use self::server::ServerCollation;
use self::server::ServerTable;
use self::texts::Texts;
use super::resolved::Resolved;
use crate::packed::Arena;
use crate::sql;

/// The servers pass over a larger `Index.xml` whole. This leaves room for what theirs holds already.
const MAX_BYTES: usize = 1_000_000;

pub(super) fn write(
    resolved: &Resolved<'_>,
    collation: &ServerCollation,
    losses: &mut Vec<Diagnostic>,
) -> Result<String, Error> {
    collation.check()?;
    let (original, server) = (Original::new(resolved), ServerTable::new(collation.vendor)?);
    let texts = Texts::new(&original, &server);
    let text = xml::write(collation, &plan::chains(&texts, &original, &server));
    if text.len() > MAX_BYTES {
        let message = "this order needs an `Index.xml` of more than the 1 MB that a server reads";
        return Err(Diagnostic::error(message).help("store sort keys in a column instead").into());
    }
    let arena = Arena::default();
    let compiled =
        sql::compile_to_load(&arena, &Source::new("Index.xml", text.clone()), collation.vendor)?;
    losses.extend(settings_lost(resolved));
    if texts.has_ideographs {
        let message =
            "ideographs that the rules do not name may sort by code point, after all letters";
        losses.push(Diagnostic::warning(message));
    }
    losses.extend(differences::between(&original, &compiled, &texts));
    Ok(text)
}

fn settings_lost(resolved: &Resolved<'_>) -> Vec<Diagnostic> {
    let options = &resolved.options;
    let mut losses = Vec::new();
    if options.strength > Strength::Primary || options.case_level {
        let message =
            "the server will compare letters only: texts that differ in accents or case are equal";
        losses.push(Diagnostic::warning(message).help("if that is meant, ask for strength 1"));
    }
    if options.numeric {
        losses
            .push(Diagnostic::warning("the server cannot read digits as numbers: 10 is before 9"));
    }
    losses
}
