//! The primary level of a key.
//!
//! A weight is written as its slot and up to two more bytes. Its group is written only when the text
//! changes script, behind a byte that is below or above every slot; a step to the next or previous
//! group is such a byte alone. The groups below the letters have slots of their own below all
//! scripts', so that spaces, punctuation and digits do not change the script.

use crate::output::{Outlined, Sink};
use crate::unicode::layout::{Groups, Primary};

const NEXT_GROUP: u8 = Primary::LAST_SCRIPT_SLOT + 1;
const HIGHER_GROUP: u8 = NEXT_GROUP + 1;

/// Writes primary weights.
#[derive(Clone, Copy)]
pub(super) struct Primaries<'a> {
    groups: &'a Groups<'a>,
    /// The group of the last letter, before reordering. It is 0 until there has been one.
    group: u8,
    /// The place of the group that the key is in.
    place: u8,
    /// Announces a lower group, and the byte after it the previous one. The slots below it need no group.
    lower_group: u8,
}

impl<'a> Primaries<'a> {
    #[inline]
    pub(super) fn new(groups: &'a Groups) -> Self {
        let first_slot = if groups.specials_first {
            Primary::FIRST_SCRIPT_SLOT
        } else {
            Primary::FIRST_SPECIAL_SLOT
        };
        Self { groups, group: 0, place: groups.first_script, lower_group: first_slot - 2 }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, primary: Primary, sink: &mut impl Sink) {
        // Reordering is looked up only where the script changes.
        if (primary.group() != self.group) & (primary.slot() > self.lower_group) {
            self.group = primary.group();
            self.move_to(self.groups.reorder(primary).group(), sink);
        }
        sink.push_weight(primary.0);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn move_to(&mut self, place: u8, sink: &mut impl Sink) {
        let (sink, is_lower) = (&mut Outlined(sink), place < self.place);
        match place.abs_diff(core::mem::replace(&mut self.place, place)) {
            0 => {}
            1 => sink.push(if is_lower { self.lower_group + 1 } else { NEXT_GROUP }),
            _ => {
                sink.push(if is_lower { self.lower_group } else { HIGHER_GROUP });
                sink.push(place);
            }
        }
    }
}
