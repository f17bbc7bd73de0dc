//! Decides which collation a file, a locale tag or an import means, and has its rules read.

mod alias;
mod catalog;
mod document;
mod foreign;
mod import;
mod inherit;
mod locale;
mod release;
mod release_data;
mod rule_file;
mod shipped;
mod tag;

pub use self::catalog::{
    CldrCollation, NamedOrder, alphabet_of, collations, index_letters, named_orders,
};
pub use self::foreign::foreign_name;
pub use self::inherit::Neighbours;
pub use self::locale::{LocaleOptions, resolve_locale};
pub use self::rule_file::{
    RuleOptions, WrittenForms, collation_types, is_index_xml, parse_alphabet, parse_rules,
    parse_rules_partly, written_forms,
};
