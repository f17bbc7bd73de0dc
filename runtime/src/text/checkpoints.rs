//! Clones of an iterator of characters, from which it can be read again.
//!
//! Going on from a checkpoint leaves a new one at half of each distance:
//!
//! ```text
//! checkpoint . . . . . . . new . . . new . new . wanted
//! ```
//!
//! In a long run of marks a reader goes to and fro between several places, and each keeps its own.

use core::cell::Cell;

/// A checkpoint this close is close enough. Unicode's stream-safe text has at most 30 marks in a row
/// (UAX #15).
pub(super) const NEAR: usize = 32;

/// An iterator, and how many characters it has given.
#[derive(Clone)]
pub(super) struct Position<I> {
    pub(super) rest: I,
    pub(super) index: usize,
}

impl<I: Iterator<Item = char>> Position<I> {
    pub(super) fn is_near(&self, index: usize) -> bool {
        index.wrapping_sub(self.index) <= NEAR
    }

    pub(super) fn skip_to(&mut self, index: usize) {
        while self.index < index && self.rest.next().is_some() {
            self.index += 1;
        }
    }
}

/// A device has the stack for only one. Going back past it reads the text from its start again.
#[cfg(target_os = "none")]
pub(super) struct Checkpoints<I>(Cell<Option<Position<I>>>);

#[cfg(target_os = "none")]
impl<I> Checkpoints<I> {
    pub(super) fn new() -> Self {
        Self(Cell::new(None))
    }

    /// A position that is near `index`.
    pub(super) fn resume(&self, start: &I, index: usize) -> Position<I>
    where
        I: Iterator<Item = char> + Clone,
    {
        let usable = self.0.take().filter(|position| position.index <= index);
        let mut position = usable.unwrap_or_else(|| Position { rest: start.clone(), index: 0 });
        position.skip_to(index.saturating_sub(NEAR));
        self.0.set(Some(position.clone()));
        position
    }
}

#[cfg(not(target_os = "none"))]
pub(super) struct Checkpoints<I> {
    slots: [Slot<I>; 12],
    /// Counts a quarter of the characters passed to make checkpoints. If it ran slower, stale checkpoints
    /// would crowd out those in use, and if faster, those that are far apart would be lost too soon.
    clock: Cell<usize>,
}

/// Room for a checkpoint, and for when it was last of use.
#[cfg(not(target_os = "none"))]
type Slot<I> = Cell<Option<(Position<I>, usize)>>;

#[cfg(not(target_os = "none"))]
impl<I> Checkpoints<I> {
    pub(super) fn new() -> Self {
        Self { slots: [const { Cell::new(None) }; 12], clock: Cell::new(0) }
    }

    /// A position that is near `index`, unless the text ends before that.
    pub(super) fn resume(&self, start: &I, index: usize) -> Position<I>
    where
        I: Iterator<Item = char> + Clone,
    {
        let mut slot = self.last_before(index + 1).map(|(_, slot)| slot);
        let found = slot.and_then(Cell::take).map(|(position, _)| position);
        let mut position = found.unwrap_or_else(|| Position { rest: start.clone(), index: 0 });
        loop {
            if let Some(slot) = slot {
                slot.set(Some((position.clone(), self.clock.get())));
            }
            if position.is_near(index) {
                return position;
            }
            let (mut next, halfway) = (position.clone(), position.index.midpoint(index));
            next.skip_to(halfway);
            if next.index < halfway {
                return position;
            }
            self.clock.set(self.clock.get().wrapping_add((halfway - position.index) / 4));
            (position, slot) = (next, self.least_missed());
        }
    }

    /// The last checkpoint before `index`, and where it is.
    fn last_before(&self, index: usize) -> Option<(usize, &Slot<I>)> {
        let all = self.slots.iter().filter_map(|slot| Some((Self::look_at(slot)?.0, slot)));
        all.filter(|&(at, _)| at < index).max_by_key(|&(at, _)| at)
    }

    /// The slot to use again. A checkpoint is kept for as long as it would take to make it anew.
    fn least_missed(&self) -> Option<&Slot<I>> {
        self.slots.iter().min_by_key(|slot| {
            let (at, used) = Self::look_at(slot)?;
            Some(used.saturating_add(at - self.last_before(at).map_or(0, |(earlier, _)| earlier)))
        })
    }

    /// Where a checkpoint is, and when it was last of use.
    fn look_at(slot: &Slot<I>) -> Option<(usize, usize)> {
        let (position, used) = slot.take()?;
        let at = position.index;
        slot.set(Some((position, used)));
        Some((at, used))
    }
}
