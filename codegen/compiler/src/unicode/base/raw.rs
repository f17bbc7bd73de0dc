//! A base table in the weights of its own file. Only their order matters: the next step gives each the
//! value that keys hold.

use std::ops::RangeInclusive;

use precollate_runtime::layout::Case;

use crate::unicode::model::Normalization;

/// A primary weight in the file's own numbering.
pub(super) type FileWeight = u32;

#[derive(Clone, Copy)]
pub(super) enum RawPrimary {
    /// The element is ignored at the first level, as an accent is.
    None,
    /// A weight that the file gives.
    Listed(FileWeight),
    /// The computed weight of this code point.
    Implicit(u32),
}

#[derive(Clone, Copy)]
pub(super) struct RawElement {
    pub(super) primary: RawPrimary,
    pub(super) secondary: u16,
    pub(super) tertiary: u16,
    pub(super) case: Case,
}

pub(super) struct RawEntry {
    /// What must come before the text. It is nearly always empty.
    pub(super) context: Vec<u32>,
    /// In NFD, or empty for elements that only mark a place in the order.
    pub(super) text: Vec<u32>,
    pub(super) elements: Vec<RawElement>,
}

/// What a reordering group holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum GroupKind {
    /// U+FFFE, or nothing.
    Separator,
    Space,
    Punctuation,
    Symbol,
    Currency,
    Digit,
    /// The four-letter codes of scripts that sort together.
    Script(Vec<String>),
    Han,
    Unassigned,
    /// What sorts after everything else, such as U+FFFD.
    Trailing,
}

impl GroupKind {
    /// The groups below the letters, in their order.
    pub(super) const SPECIALS: [Self; 5] =
        [Self::Space, Self::Punctuation, Self::Symbol, Self::Currency, Self::Digit];

    /// Whether it is one of the groups below the letters.
    pub(crate) fn is_special(&self) -> bool {
        Self::SPECIALS.contains(self)
    }
}

pub(super) struct RawGroup {
    pub(super) kind: GroupKind,
    /// A weight below all of the group's characters, so that rules can insert before the first.
    pub(super) boundary: FileWeight,
}

pub(super) struct Raw {
    pub(super) entries: Vec<RawEntry>,
    /// In order, from the spaces on. Two in a row may be of one kind, if only the first is variable.
    pub(super) groups: Vec<RawGroup>,
    /// No weight from this one on is variable by default.
    pub(super) first_regular: FileWeight,
    /// Where numbers sort under numeric ordering.
    pub(super) numbers: FileWeight,
    /// The secondary and tertiary weights of a plain small letter.
    pub(super) common_secondary: u16,
    pub(super) common_tertiary: u16,
    /// The ideographs in the order of UTS #10, section 10.1.3.
    pub(super) han: Vec<RangeInclusive<u32>>,
    /// The ideographs in another order, if there is one.
    pub(super) han_order: Option<Vec<u32>>,
    pub(super) normalization: Normalization,
    /// The decimal digits of all scripts, each with its value.
    pub(super) digits: Vec<(u32, u8)>,
}
