//! Which tags the collation of a [`Spec`] answers to, in a look-up.

use precollate_runtime::layout::locale::{CollationId, Name, Tag, collation_type};

use super::{Origin, Spec};
use crate::unicode::base::BaseChoice;

impl Spec {
    /// The fields of an `Offer`, if this is a locale.
    pub(crate) fn offer(&self) -> Option<(CollationId, Name, bool)> {
        let Origin::Locale(tag) = &self.origin else { return None };
        let mut tag = Tag::parse_leniently(tag).ok()?;
        let chosen_type = self.collation_type.as_deref().and_then(collation_type);
        tag.keywords.collation_type = chosen_type.or(tag.keywords.collation_type);
        let is_shared = self.added_rules.is_empty() && self.base == BaseChoice::default();
        Some((tag.collation(), tag.name(), is_shared))
    }
}
