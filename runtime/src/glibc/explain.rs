//! What the `precollate` command shows of a collation's work. Not part of the public API.

use super::layout::{Level, Tables};
use super::level::{Step, Steps};

impl Tables<'_> {
    /// The steps of `text` at one of the levels. With each is where its element starts, and whether
    /// that is read backwards.
    pub fn steps<'a>(
        &'a self,
        level: &'a Level,
        text: &'a [u8],
    ) -> impl Iterator<Item = (Step, usize, bool)> {
        let mut steps = Steps::new(self, level, text, 0);
        core::iter::from_fn(move || Some((steps.next()?, steps.start, steps.entry.is_backward())))
    }
}
