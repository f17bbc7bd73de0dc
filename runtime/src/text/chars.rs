//! Reads an iterator of characters as if it were a slice, without copying it.
//!
//! Readers go forwards, but often take steps back: to read the rest of a decomposition, to try a
//! contraction, or to sort a run of marks. An iterator cannot, so clones of it are kept as checkpoints.
//! A step back goes on from the last one before it, and leaves a new one at half of each distance:
//!
//! ```text
//! checkpoint . . . . . . . new . . . new . new . wanted . . . ahead
//! ```
//!
//! In a long run of marks a reader goes to and fro between several places, and each keeps its own.

use core::cell::Cell;

/// A checkpoint this close is close enough.
const NEAR: usize = 32;
/// With one, going back further than [`NEAR`] reads the text from its start. A device prefers that to
/// the stack for more, since real text has no such runs of marks (UAX #15, "Stream-Safe Text Format").
const CHECKPOINTS: usize = if cfg!(target_os = "none") { 1 } else { 12 };

/// Characters that can be asked for in any order.
pub(crate) trait CharAt {
    /// The character that `index` others come before.
    fn char_at(&self, index: usize) -> Option<char>;
}

/// An iterator, and how many characters it has given.
#[derive(Clone)]
struct Position<I> {
    rest: I,
    index: usize,
}

impl<I: Iterator<Item = char>> Position<I> {
    /// An iterator may start again after its end, so one that has ended is not given back.
    fn skip_to(mut self, index: usize) -> Option<Self> {
        while self.index < index {
            self.rest.next()?;
            self.index += 1;
        }
        Some(self)
    }
}

struct Checkpoint<I> {
    position: Position<I>,
    /// When it was last of use.
    used: usize,
}

/// The characters of an iterator.
pub(crate) struct Chars<I> {
    start: I,
    ahead: Cell<Option<Position<I>>>,
    checkpoints: [Cell<Option<Checkpoint<I>>>; CHECKPOINTS],
    /// Counts the steps back.
    clock: Cell<usize>,
}

impl<I: Iterator<Item = char> + Clone> Chars<I> {
    pub(crate) fn new(start: I) -> Self {
        let checkpoints = [const { Cell::new(None) }; CHECKPOINTS];
        Self { start, ahead: Cell::new(None), checkpoints, clock: Cell::new(0) }
    }

    /// A position that is at most [`NEAR`] before `index`.
    fn resume(&self, index: usize) -> Option<Position<I>> {
        let used = self.clock.replace(self.clock.get().wrapping_add(1));
        let mut position = Position { rest: self.start.clone(), index: 0 };
        let mut slot = self.last_before(index + 1).map(|(_, slot)| slot);
        if let Some(checkpoint) = slot.and_then(Cell::take) {
            position = checkpoint.position;
        }
        loop {
            if let Some(slot) = slot {
                slot.set(Some(Checkpoint { position: position.clone(), used }));
            }
            if index - position.index <= NEAR {
                return Some(position);
            }
            let halfway = position.index.midpoint(index);
            (position, slot) = (position.skip_to(halfway)?, self.least_missed());
        }
    }

    /// The last checkpoint before `index`, and where it is.
    fn last_before(&self, index: usize) -> Option<(usize, &Cell<Option<Checkpoint<I>>>)> {
        let all = self.checkpoints.iter().filter_map(|slot| Some((look_at(slot)?.0, slot)));
        all.filter(|&(at, _)| at < index).max_by_key(|&(at, _)| at)
    }

    /// The slot to use again. A checkpoint is kept for as long as it would take to make it anew.
    fn least_missed(&self) -> Option<&Cell<Option<Checkpoint<I>>>> {
        self.checkpoints.iter().min_by_key(|slot| {
            let (at, used) = look_at(slot).filter(|_| CHECKPOINTS > 1)?;
            Some(used.saturating_add(at - self.last_before(at).map_or(0, |(earlier, _)| earlier)))
        })
    }
}

/// Where a checkpoint is, and when it was last of use.
fn look_at<I>(slot: &Cell<Option<Checkpoint<I>>>) -> Option<(usize, usize)> {
    let checkpoint = slot.take()?;
    let seen = (checkpoint.position.index, checkpoint.used);
    slot.set(Some(checkpoint));
    Some(seen)
}

impl<I: Iterator<Item = char> + Clone> CharAt for Chars<I> {
    fn char_at(&self, index: usize) -> Option<char> {
        let ahead = self.ahead.take().filter(|ahead| index.wrapping_sub(ahead.index) <= NEAR);
        let mut ahead = ahead.or_else(|| self.resume(index))?.skip_to(index)?;
        let found = ahead.rest.next()?;
        self.ahead.set(Some(Position { index: index + 1, ..ahead }));
        Some(found)
    }
}

#[cfg(test)]
mod tests {
    use core::cell::Cell;

    use super::{CharAt, Chars, NEAR};

    const LEN: usize = 20_000;

    /// Asks for characters in this order, and checks how far the iterator has to go for each.
    fn assert_linear(order: impl Iterator<Item = usize>) {
        let (steps, mut asked) = (Cell::new(0), 0);
        let letter = |index: usize| char::from_u32(0x4E00 + index as u32).filter(|_| index < LEN);
        let chars = Chars::new((0..LEN).filter_map(letter).inspect(|_| steps.set(steps.get() + 1)));
        for index in order {
            assert_eq!(chars.char_at(index), letter(index));
            asked += 1;
        }
        assert!(steps.get() < asked * NEAR, "{} steps for {asked}", steps.get());
    }

    #[test]
    fn steps_back_do_not_read_from_the_start_again() {
        assert_linear((2..LEN).flat_map(|index| [index, index - 1, index - 2]));
        assert_linear((0..LEN).flat_map(|index| [index, index + 1, LEN]));
        assert_linear((0..LEN / 3).flat_map(|index| [0, 1, 2].map(|part| part * LEN / 3 + index)));
        let thrice = |run: usize| (0..600).map(move |step| 200 * run + step % 200);
        assert_linear((0..LEN / 200).flat_map(thrice));
        assert_linear((0..LEN / 50).rev().flat_map(|window| 50 * window..50 * (window + 1)));
    }
}
