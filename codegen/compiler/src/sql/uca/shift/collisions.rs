//! Notices a new letter that gets the weight of another.

use std::collections::BTreeMap;

use precollate_ldml::Level;
use precollate_source::{Diagnostic, Span};

use super::shifter::MAX_WARNINGS;
use crate::sql::uca::base::Ducet;
use crate::sql::uca::chains::{ChainItem, codes};
use crate::sql::uca::draft::DraftLevel;

/// Primary shifts, which make a new letter only if nothing else has their weights.
#[derive(Default)]
pub(super) struct Collisions {
    letters: Vec<NewLetter>,
}

struct NewLetter {
    weights: Vec<u16>,
    text: String,
    span: Span,
    /// Where its reset is in the file.
    reset: usize,
}

impl Collisions {
    pub(super) fn note(&mut self, item: &ChainItem, weights: Vec<u16>) {
        let relation = item.relation;
        if relation.level == Some(Level::Primary) && relation.context.is_empty() {
            let reset = item.reset.span.range().start;
            let (text, span) = (relation.text.clone(), relation.span.clone());
            self.letters.push(NewLetter { weights, text, span, reset });
        }
    }

    /// One warning for each reset that has a collision.
    pub(super) fn warnings(mut self, table: &DraftLevel, expand: bool) -> Vec<Diagnostic> {
        let remedy = if expand {
            "each reset counts from its start again: put both letters after one"
        } else {
            "`shift-after-method=\"expand\"` makes room after a reset"
        };
        self.letters.retain(|letter| table.part(&codes(&letter.text)) == letter.weights);
        let mut owners = self.untailored_owners(table);
        let mut warnings = BTreeMap::new();
        for NewLetter { weights, text, span, reset } in &self.letters {
            let owner = owners.entry(weights.clone()).or_insert_with(|| text.clone());
            if owner != text && warnings.len() < MAX_WARNINGS {
                warnings.entry(reset).or_insert_with(|| {
                    let (text, owner) = (text.escape_debug(), owner.escape_debug());
                    Diagnostic::warning(format!(
                        "`{text}` gets the weight of `{owner}`, and so equals it"
                    ))
                    .at(span)
                    .help(remedy)
                });
            }
        }
        warnings.into_values().collect()
    }

    /// The first character that keeps each of the single weights that the letters were given.
    fn untailored_owners(&self, table: &DraftLevel) -> BTreeMap<Vec<u16>, String> {
        let (mut wanted, mut owners) = (vec![false; 0x1_0000], BTreeMap::new());
        for NewLetter { weights, .. } in &self.letters {
            if let [weight] = weights[..] {
                wanted[usize::from(weight)] = true;
            }
        }
        let characters = if self.letters.is_empty() {
            &[]
        } else {
            &Ducet::get(table.base.version).characters[..]
        };
        for &(code, elements) in characters {
            if wanted[elements[0].primary as usize]
                && !table.is_tailored(code)
                && table.character(code) == [elements[0].primary]
            {
                let owner = char::from_u32(code).into_iter().collect();
                owners.entry(vec![elements[0].primary]).or_insert(owner);
            }
        }
        owners
    }
}
