//! Derives the case of a tailored string's elements (UTS #35 part 5, "Tailored Strings").

use precollate_ldml::Level;
use precollate_runtime::layout::{Case, Element, Primary};

use super::draft::Draft;

/// Gives the primary elements of `drafts` the cases of those that the string has in the base table,
/// one for one. The last takes all that are left over, and is mixed if they differ.
pub(super) fn derive(drafts: &mut [Draft], untailored: &[Element]) {
    let mut cases = untailored
        .iter()
        .filter(|element| element.primary != Primary::NONE)
        .map(|element| element.minor.case());
    let last = drafts.iter().rposition(|draft| draft.apparent_strength() == Some(Level::Primary));
    for (index, draft) in drafts.iter_mut().enumerate() {
        draft.case = match draft.apparent_strength() {
            Some(Level::Primary) => {
                let case = cases.next().unwrap_or(Case::Lower);
                if Some(index) == last && cases.any(|other| other != case) {
                    Case::Mixed
                } else {
                    case
                }
            }
            // See `Draft::demoted_to`: ICU's keys have such an element as a capital.
            Some(Level::Tertiary) if draft.strength() != Some(Level::Tertiary) => Case::Upper,
            _ => Case::Lower,
        };
    }
}
