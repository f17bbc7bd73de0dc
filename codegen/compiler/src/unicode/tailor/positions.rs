//! Logical reset positions, which follow the rules before them (UTS #35 part 5, "Logical Reset
//! Positions").
//!
//! `[last variable]` is at first the base table's last variable element. After `&[last variable] < x`
//! it is `x`. So each position is found in the base table, and then moved over what rules have put there.
//!
//! The base table is searched by `[primary, secondary, tertiary]`. `[0, 1, 0]` is above all elements that
//! have only a tertiary weight, and `[1, 0, 0]` above all that have no primary.

use precollate_ldml::{Level, Position};
use precollate_runtime::layout::Primary;

use super::draft::{ABOVE_MINORS, COMMON, Draft, DraftWeight, LEVELS};
use super::order::Order;
use crate::unicode::base::GroupKind;

/// The first ideograph, both by code point and by radical and strokes.
const FIRST_HAN: u32 = '一' as u32;
/// Group 0 is U+FFFE's, and the spaces follow it.
const FIRST_VARIABLE_GROUP: u8 = 1;

impl Order<'_> {
    /// The element at a logical position, unless rules may not use that one.
    pub(super) fn position(&self, position: Position) -> Option<Draft> {
        let base = self.base;
        let boundary = |group: u8| base.groups[usize::from(group)].boundary;
        let first_regular = boundary(base.last_variable + 1);
        Some(match position {
            Position::FirstTertiaryIgnorable | Position::LastTertiaryIgnorable => Draft::IGNORABLE,
            Position::FirstSecondaryIgnorable => {
                self.first_ignorable(Level::Tertiary, [0, 0, 0])?
            }
            Position::FirstPrimaryIgnorable => {
                self.first_ignorable(Level::Secondary, [0, 0, ABOVE_MINORS])?
            }
            Position::LastSecondaryIgnorable => {
                self.last(Level::Tertiary, Draft::fixed(base.element_before([0, 1, 0])?))
            }
            Position::LastPrimaryIgnorable => {
                self.last(Level::Secondary, Draft::fixed(base.element_before([1, 0, 0])?))
            }
            Position::FirstVariable => self.first_after_boundary(boundary(FIRST_VARIABLE_GROUP)),
            Position::LastVariable => self
                .last(Level::Primary, Draft::fixed(base.element_before([first_regular.0, 0, 0])?)),
            Position::FirstRegular => self.first_after_boundary(first_regular),
            // As in ICU, this is the start of Han's group, so what follows it is reordered with Han.
            Position::LastRegular => {
                self.last(Level::Primary, common(boundary(base.last_group(&GroupKind::Han))))
            }
            Position::FirstImplicit => {
                self.first(Level::Primary, common(base.implicit.primary(FIRST_HAN)))
            }
            Position::FirstTrailing => {
                self.first_after_boundary(boundary(base.last_group(&GroupKind::Trailing)))
            }
            Position::LastImplicit | Position::LastTrailing => return None,
        })
    }

    /// The first element whose strongest weight is at `level`, all of which are above `below`.
    fn first_ignorable(&self, level: Level, below: [u32; 3]) -> Option<Draft> {
        let first = match self.ends(level, Draft::IGNORABLE, 0) {
            Some((first, _)) => first,
            None => Draft::fixed(self.base.element_after(below)?),
        };
        Some(self.first(level, first))
    }

    /// The first element of a group. The boundary itself counts only once rules insert before it.
    fn first_after_boundary(&self, boundary: Primary) -> Draft {
        let element = common(boundary);
        let before = self.first(Level::Primary, element);
        if before != element {
            return before;
        }
        let inserted = LEVELS.into_iter().rev().find_map(|level| self.ends_after(level, element));
        self.first(
            Level::Primary,
            inserted.map_or_else(|| common(self.base.primary_after(boundary)), |(first, _)| first),
        )
    }

    /// The first of `element` and what rules have put before it at the levels weaker than `level`.
    fn first(&self, level: Level, element: Draft) -> Draft {
        LEVELS[level as usize + 1..].iter().fold(element, |element, &weaker| {
            match element.weight(weaker) {
                DraftWeight::Fixed(_) => {
                    self.ends(weaker, element, 0).map_or(element, |(first, _)| first)
                }
                DraftWeight::Inserted(_) => element,
            }
        })
    }

    /// The last of `element` and what rules have put after it at `level` or weaker.
    fn last(&self, level: Level, element: Draft) -> Draft {
        LEVELS[level as usize..].iter().fold(element, |element, &level| {
            self.ends_after(level, element).map_or(element, |(_, last)| last)
        })
    }

    fn ends_after(&self, level: Level, element: Draft) -> Option<(Draft, Draft)> {
        let DraftWeight::Fixed(weight) = element.weight(level) else { return None };
        self.ends(level, element, weight)
    }
}

fn common(primary: Primary) -> Draft {
    Draft::fixed([primary.0, COMMON[1], COMMON[2]])
}
