//! The CLDR data that ships in `data/`.

use precollate_runtime::layout::locale::Table;
use precollate_source::Source;

use super::document::Document;
use crate::xml;

const FILES: &[(&str, &str)] = include!("../../data/collation.rs");
pub(super) const INDEX_LETTERS: Table = Table(include_str!("../../data/index-letters.txt"));
pub(super) const ALPHABETS: Table = Table(include_str!("../../data/alphabets.txt"));
/// The parents for everything but collations.
pub(super) const PARENTS: Table = Table(include_str!("../../data/parents.txt"));
pub(super) const LANGUAGE_NAMES: Table = Table(include_str!("../../data/language-names.txt"));

/// The parsed file of a locale that defines a collation.
pub(super) fn document(locale: &str) -> Document {
    let (_, text) = FILES.iter().find(|(name, _)| *name == locale).expect("the file is shipped");
    let source = Source::new(format!("cldr/collation/{locale}.xml"), *text);
    let root = xml::parse(&source).expect("every shipped file is read by a test");
    Document::new(root, &mut |problem| panic!("every shipped file is read by a test: {problem}"))
}
