//! Reads LDML collation rules into one tree with source positions, and ships CLDR's collations.
//!
//! Rule text and both of CLDR's XML syntaxes go through [`parse_rules`], and locale tags through
//! [`resolve_locale`]. Either gives a [`Tailoring`]. This crate is internal to
//! [precollate](https://docs.rs/precollate): use `precollate-codegen`, which pins its exact version.
//! Any release may change anything here.
//!
//! Each module uses only those below it in this table.
//!
//! | Module | Answers |
//! |---|---|
//! | `resolve` | Which collation does this file, tag or import mean? |
//! | `syntax`, `index_xml` | Which rules does that collation hold? |
//! | `set`, `xml` | What does this Unicode set or this markup say? |
//! | `tree` | What is a rule, and how are its words spelled? |
//! | `text` | Which characters are these, and where were they written? |

#![cfg_attr(not(feature = "index-xml"), allow(dead_code, unused_imports))]

#[cfg(feature = "index-xml")]
mod index_xml;
mod limits;
mod resolve;
mod set;
mod syntax;
mod text;
mod tree;
mod xml;

#[cfg(feature = "index-xml")]
pub use index_xml::{
    ByteMap, IndexCharset, IndexCollation, IndexFlag, IndexVersion, IndexXml, ShiftMethod,
};
pub use resolve::{
    CldrCollation, LocaleOptions, NamedOrder, Neighbours, RuleOptions, WrittenForms, alphabet_of,
    collation_types, collations, foreign_name, index_letters, is_index_xml, named_orders,
    parse_alphabet, parse_rules, parse_rules_partly, resolve_locale, written_forms,
};
pub use set::parse_set;
pub use tree::print::settings_as_attributes;
pub use tree::{Anchor, Level, Position, Relation, Reset, Rule, Settings, Spanned, Tailoring};
