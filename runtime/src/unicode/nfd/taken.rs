//! Remembers the marks that discontiguous contractions have taken (UTS #10, step S2.1.3).
//!
//! A mark is blocked by an earlier one of its class, so the taken marks of a class are always its
//! first, and one place for each class says which they are.

use super::place::Place;
use crate::unicode::layout::{Class, Tables, Traits};

#[derive(Clone, Copy)]
#[repr(C, packed)]
struct Bookmark {
    offset: usize,
    /// The class, above two bits of the part: no decomposition has more than four.
    class_and_part: u8,
}

impl Bookmark {
    fn class(self) -> Class {
        self.class_and_part >> 2
    }

    fn place(self) -> Place {
        Place { offset: self.offset, part: self.class_and_part & 3 }
    }
}

/// Where to look for the next mark of each class. Bookmarks in earlier runs lie behind the start of
/// the current one, and so expire by themselves.
#[derive(Clone, Copy)]
// Moving it unaligned would link `memcpy`, which takes 750 bytes of a device's flash.
#[repr(align(4))]
pub(crate) struct Taken([Bookmark; Tables::MAX_TAKEN_CLASSES]);

impl Taken {
    /// No bookmarks yet. Those for the start of the text have expired in every run. Class 0 would
    /// do too, but the call that clears memory takes 170 bytes of a device's flash.
    pub(crate) const NONE: Self = Self(
        [Bookmark { offset: 0, class_and_part: Traits::MAX_CLASS << 2 }; Tables::MAX_TAKEN_CLASSES],
    );

    /// A place from which on no mark of `class` is taken, and before which none is left.
    #[inline]
    pub(crate) fn first_left(&self, class: Class) -> Place {
        let own = self.0.iter().find(|bookmark| bookmark.class() == class);
        own.map_or(Place::at(0), |bookmark| bookmark.place())
    }

    /// Whether no mark from `place` on is taken.
    pub(crate) fn all_before(&self, place: Place) -> bool {
        self.0.iter().all(|bookmark| bookmark.place() <= place)
    }

    /// Notes that no mark of `class` is left before `place`, in the run that starts at `run`.
    pub(crate) fn advance(&mut self, class: Class, run: Place, place: Place) {
        let mut chosen = None;
        for bookmark in &mut self.0 {
            if bookmark.class() == class {
                chosen = Some(bookmark);
                break;
            } else if bookmark.place() <= run {
                chosen = Some(bookmark);
            }
        }
        // The generator has proved that a bookmark is free.
        if let Some(bookmark) = chosen {
            *bookmark = Bookmark { offset: place.offset, class_and_part: class << 2 | place.part };
        }
    }
}
