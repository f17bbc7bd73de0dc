//! Elements whose tailored weights are still places in a list rather than numbers.

use precollate_ldml::Level;
use precollate_runtime::layout::{Case, Element, Minor};

/// A tailored weight, by the order of its creation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NodeId(pub(super) u32);

/// An element's weight at one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum DraftWeight {
    /// A weight of the base table. 0 is none.
    Fixed(u32),
    /// A weight that a rule made.
    Inserted(NodeId),
}

/// The weight of an element that is ignored at this level.
pub(super) const NONE: DraftWeight = DraftWeight::Fixed(0);
/// Higher than any secondary or tertiary weight, for finding what follows all those of one parent.
pub(super) const ABOVE_MINORS: u32 = u16::MAX as u32;

/// The common weight of each level. The primary level has none.
pub(super) const COMMON: [u32; 4] = [
    0,
    Minor::COMMON_SECONDARY as u32,
    Minor::COMMON_TERTIARY as u32,
    Minor::COMMON_QUATERNARY as u32,
];
pub(super) const LEVELS: [Level; 4] =
    [Level::Primary, Level::Secondary, Level::Tertiary, Level::Quaternary];

/// A collation element while rules are still being applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Draft {
    /// From the primary to the quaternary.
    pub(super) weights: [DraftWeight; 4],
    pub(super) case: Case,
    /// ICU takes what `[before 2]` or `[before 3]` puts before a tailored weight of that level to be
    /// no stronger than that level, though it has stronger weights. The specification has no such
    /// rule, but the same rules must give the same order here as there.
    pub(super) demoted_to: Option<Level>,
}

impl Draft {
    pub(super) const IGNORABLE: Self =
        Self { weights: [NONE; 4], case: Case::Lower, demoted_to: None };

    /// An uncased element of the base table.
    pub(super) fn fixed([primary, secondary, tertiary]: [u32; 3]) -> Self {
        Self {
            weights: [primary, secondary, tertiary, COMMON[3]].map(DraftWeight::Fixed),
            ..Self::IGNORABLE
        }
    }

    pub(super) fn weight(&self, level: Level) -> DraftWeight {
        self.weights[level as usize]
    }

    /// The strongest level that has a weight.
    pub(super) fn strength(&self) -> Option<Level> {
        match self.weights {
            [NONE, NONE, NONE, _] => None,
            [NONE, NONE, ..] => Some(Level::Tertiary),
            [NONE, ..] => Some(Level::Secondary),
            _ => Some(Level::Primary),
        }
    }

    /// The strength that later rules and the derivation of case go by.
    pub(super) fn apparent_strength(&self) -> Option<Level> {
        self.demoted_to.or_else(|| self.strength())
    }

    /// This element with a tailored weight at `level`, and common weights below it.
    pub(super) fn with(mut self, level: Level, node: NodeId) -> Self {
        self.weights[level as usize] = DraftWeight::Inserted(node);
        let weaker = level as usize + 1;
        self.weights[weaker..].copy_from_slice(&COMMON.map(DraftWeight::Fixed)[weaker..]);
        self
    }
}

impl From<&Element> for Draft {
    fn from(&Element { primary, minor }: &Element) -> Self {
        let fixed = |weight: u16| DraftWeight::Fixed(weight as u32);
        let weights = [
            DraftWeight::Fixed(primary.0),
            fixed(minor.secondary()),
            fixed(minor.tertiary()),
            fixed(minor.quaternary()),
        ];
        Self { weights, case: minor.case(), demoted_to: None }
    }
}
