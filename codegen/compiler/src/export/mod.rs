//! Writes a collation in the syntax of another program.
//!
//! `rule_text` and `ldml` write the rules that were read, with imports and alphabets spelled out. A
//! database server gives rules another meaning, so `index_xml` starts from the order that they gave.

mod index_xml;
mod ldml;
mod resolved;
mod rule_text;

use precollate_source::{Diagnostic, Error};

pub use self::index_xml::ServerCollation;
use self::resolved::Resolved;
use crate::Spec;
use crate::inputs::Inputs;
use crate::packed::Arena;

/// What to write a collation as.
#[derive(Clone, Debug)]
pub enum Syntax {
    /// Rule text, as ICU's library and PostgreSQL's `CREATE COLLATION` take it.
    Rules,
    /// A whole LDML file.
    Ldml,
    /// An `Index.xml` that defines one collation.
    IndexXml(ServerCollation),
}

/// A collation in another program's syntax.
#[derive(Debug)]
pub struct Exported {
    /// The contents of the file.
    pub text: String,
    /// Remarks on the input.
    pub warnings: Vec<Diagnostic>,
    /// A warning for each way in which the file's order is not the original's.
    pub losses: Vec<Diagnostic>,
}

/// Writes the order of a locale, of rules or of an alphabet, with its settings.
pub fn export(spec: &Spec, syntax: &Syntax) -> Result<Exported, Error> {
    let (mut inputs, mut losses) = (Inputs::default(), Vec::new());
    let is_server = matches!(syntax, Syntax::IndexXml(_));
    spec.check_exportable(is_server, &mut losses)?;
    let arena = Arena::default();
    let resolved = Resolved::new(spec, &arena, &mut inputs)?;
    let text = match syntax {
        Syntax::Rules => rule_text::write(&resolved, &mut losses),
        Syntax::Ldml => ldml::write(&resolved, &mut losses),
        Syntax::IndexXml(collation) => index_xml::write(&resolved, collation, &mut losses)?,
    };
    Ok(Exported { text, warnings: inputs.warnings, losses: Error::check(losses)? })
}
