//! Reads an iterator of characters as if it were a slice, without copying it.
//!
//! Readers go forwards, but often take steps back: to read the rest of a decomposition, to try a
//! contraction, or to sort a run of marks. An iterator cannot, so clones of it are kept as
//! [`Checkpoints`], and a step back goes on from the last one before it.

use core::cell::Cell;

use super::checkpoints::{Checkpoints, Position};

/// Characters that can be asked for in any order.
pub(crate) trait CharAt {
    /// The character that `index` others come before.
    fn char_at(&self, index: usize) -> Option<char>;
}

/// The characters of an iterator.
pub(crate) struct Chars<I> {
    start: I,
    ahead: Cell<Option<Position<I>>>,
    checkpoints: Checkpoints<I>,
}

impl<I> Chars<I> {
    pub(crate) fn new(start: I) -> Self {
        Self { start, ahead: Cell::new(None), checkpoints: Checkpoints::new() }
    }
}

impl<I: Iterator<Item = char> + Clone> CharAt for Chars<I> {
    fn char_at(&self, index: usize) -> Option<char> {
        let ahead = self.ahead.take().filter(|ahead| ahead.is_near(index));
        let mut ahead = ahead.unwrap_or_else(|| self.checkpoints.resume(&self.start, index));
        ahead.skip_to(index);
        // An iterator may start again after its end, so one that has ended is not kept.
        let found = (ahead.index == index).then(|| ahead.rest.next())??;
        self.ahead.set(Some(Position { index: index + 1, ..ahead }));
        Some(found)
    }
}

#[cfg(test)]
mod tests {
    use core::cell::Cell;

    use super::{CharAt, Chars};
    use crate::text::checkpoints::NEAR;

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
