//! The result of tailoring.

use std::borrow::Cow;
use std::sync::Arc;

use precollate_ldml::Rule;
use precollate_runtime::layout::Element;
use precollate_source::Span;

use crate::unicode::base::Base;
use crate::unicode::model::{Entry, Mappings, elements_of};

/// A base table and what rules have changed in it.
pub(crate) struct Tailored {
    pub(crate) base: Arc<Base>,
    /// Each entry takes the place of the base table's whole entry for that character.
    pub(crate) overlay: Mappings<Element>,
    /// The combining classes in the tails of contractions that begin with a mark.
    pub(crate) mark_tail_classes: u64,
    /// The position of a `[variable top]` relation.
    pub(super) variable_top: Option<(Vec<Element>, Span)>,
    /// The rules that were applied, for explaining where a weight comes from.
    pub(crate) rules: Vec<Rule>,
}

impl Tailored {
    pub(crate) fn untailored(base: Arc<Base>) -> Self {
        Self {
            overlay: Mappings::default(),
            mark_tail_classes: base.taken_classes.after_marks,
            base,
            variable_top: None,
            rules: Vec::new(),
        }
    }

    /// The mappings of a code point, unless its weight is computed.
    pub(crate) fn listed(&self, code_point: u32) -> Option<&Entry<Element>> {
        match self.overlay.get(code_point) {
            None => self.base.mappings.get(code_point),
            entry => entry,
        }
    }

    /// The mappings of any code point in NFD.
    pub(crate) fn entry(&self, code_point: u32) -> Cow<'_, Entry<Element>> {
        match self.overlay.get(code_point) {
            Some(entry) => Cow::Borrowed(entry),
            None => self.base.entry(code_point),
        }
    }

    /// The elements of a string in NFD.
    pub(crate) fn elements_of(&self, text: &[u32]) -> Vec<Element> {
        elements_of(text, 0, &self.base.normalization, |code_point| self.entry(code_point))
    }
}
