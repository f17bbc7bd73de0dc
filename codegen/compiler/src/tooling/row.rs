//! What every kind of collation says of one part of a text.

use std::ops::Range;

use precollate_ldml::{Relation, Rule};
use precollate_source::Span;

/// One collation element, or under a SQL or glibc collation all the weights of a character or contraction.
pub struct Row {
    /// The bytes of the text that it belongs to, as the rows beside it may too.
    pub part: Range<usize>,
    /// Its weights at each level that counts, as big-endian bytes. None is empty.
    pub weights: Vec<Vec<u8>>,
    /// The rule that gave them.
    pub rule: Option<Span>,
}

/// The place of the last relation that is wanted, which overrides those before it.
pub(super) fn last_rule(rules: &[Rule], is_wanted: impl Fn(&Relation) -> bool) -> Option<Span> {
    rules.iter().rev().find_map(|rule| match rule {
        Rule::Relation(relation) if is_wanted(relation) => Some(relation.span.clone()),
        _ => None,
    })
}
