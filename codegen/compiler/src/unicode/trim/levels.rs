//! Levels the weights that a collation's settings never read, so that they pack into less.

use precollate_runtime::Strength;
use precollate_runtime::layout::{Case, Element, Kept, Minor, Primary};

use crate::unicode::model::Mappings;

/// Which weights below the primary a store tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Levels {
    Primary {
        case: bool,
    },
    Secondary {
        case: bool,
    },
    /// Case follows from the tertiary weight and quaternary weights are rare, so nothing is gained
    /// by leaving them out, and collations that differ in them can share a store.
    All,
}

impl Levels {
    pub(crate) fn new(Kept { strength, case, .. }: Kept) -> Self {
        match strength {
            Strength::Primary => Self::Primary { case },
            Strength::Secondary => Self::Secondary { case },
            _ => Self::All,
        }
    }

    /// `mappings` with only these levels, unless that changes nothing.
    pub(crate) fn trim(self, mappings: &Mappings<Element>) -> Option<Mappings<Element>> {
        let (accents, case) = match self {
            Self::Primary { case } => (false, case),
            Self::Secondary { case } => (true, case),
            Self::All => return None,
        };
        let trim = |elements: &[Element]| {
            let left = elements.iter().map(|&element| level(element, accents, case)).enumerate();
            // The first stays even without a weight, since it says whether a match may end before it.
            left.filter(|&(index, it)| index == 0 || it != Element::IGNORABLE)
                .map(|it| it.1)
                .collect::<Vec<_>>()
        };
        Some(mappings.entries().into_iter().map(|(head, entry)| (head, entry.map(trim))).collect())
    }
}

fn level(Element { primary, minor }: Element, accents: bool, case: bool) -> Element {
    if minor.secondary() == 0 || (primary == Primary::NONE && !accents) {
        return Element::continuation(primary);
    }
    let minor = Minor::new(
        if accents { minor.secondary() } else { Minor::COMMON_SECONDARY },
        if case { minor.case() } else { Case::Lower },
        Minor::COMMON_TERTIARY,
        Minor::COMMON_QUATERNARY,
    );
    Element { primary, minor }
}
