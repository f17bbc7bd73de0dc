//! How `strcoll` of glibc 2.12 and 2.17 reads a level.
//!
//! It skips nothing. But at a level after the first, it reads the forward element that follows a
//! backward run twice. Each reading of an element takes its next level, so from then on that element is
//! a level ahead of the others. With `-` backward at the second level, as under `de_DE`:
//!
//! ```text
//! Level    a- is read as    -a is read as
//! 1        a1 -1            -1 a1
//! 2        a2 -2            -2 a2 a3         so a- is before -a
//! 3        a3 -3            -3 a4
//! 4        a4 -4            -4 b1
//! ```
//!
//! Beyond its last level it has the weights that `localedef` happened to store next, here those of `b`.

use super::elements::Element;
use super::layout::{LevelEntry, OldStrcoll, Tables};
use super::level::{Directed, Wake};
use crate::packed::Column;

/// The next element and its entry. Only tables with an [`OldStrcoll`] lead here.
fn next(reader: &mut Directed<'_>) -> Option<(Element, LevelEntry)> {
    let Directed { tables, level, text, .. } = *reader;
    let old = tables.old_strcoll?;
    let number = tables.levels.iter().position(|other| core::ptr::eq(other, level))?;
    // The first level reads nothing twice.
    let (this_level, earlier_levels) = (1 << number, ((1 << number) - 1) & !1);

    if reader.run.is_empty() {
        let element = tables.element_at(text, reader.at)?;
        let backward = old.backward(element);
        if backward & this_level == 0 {
            let Wake { backward: before, is_read } = reader.wake;
            let doubled = before & !backward & !1;
            if doubled & this_level != 0 && !is_read {
                reader.wake.is_read = true;
            } else {
                (reader.at, reader.wake) = (element.end, Wake { backward, is_read: false });
            }
            let lead = (doubled & earlier_levels).count_ones() as usize + usize::from(is_read);
            return Some((element, old.entry(tables, element, number + lead)));
        }
        while let Some(next) = tables.element_at(text, reader.at)
            && old.backward(next) & this_level != 0
        {
            (reader.at, reader.wake.backward) = (next.end, old.backward(next));
        }
        reader.run = element.start..reader.at;
    }

    let element = tables.element_before(text, reader.run.start, reader.run.end)?;
    reader.run.end = element.start;
    let mut doubled = earlier_levels & !old.backward(element);
    if doubled != 0 {
        doubled &= tables.element_before(text, 0, element.start).map_or(0, |it| old.backward(it));
    }
    Some((element, old.entry(tables, element, number + doubled.count_ones() as usize)))
}

impl<'a> OldStrcoll<'a> {
    /// Puts the columns together with the code that reads them.
    pub const fn new(directions: Column<'a>, overrun: Column<'a>) -> Self {
        Self { directions, overrun, read: next }
    }

    #[inline(always)]
    fn backward(&self, element: Element) -> u16 {
        self.directions.get(element.slot) as u16
    }

    /// An element's entry at a level, which may be beyond the last.
    #[inline(always)]
    fn entry(&self, tables: &Tables, element: Element, level: usize) -> LevelEntry {
        LevelEntry(match tables.levels.get(level) {
            Some(level) => level.entries.get(element.slot),
            None => {
                let beyond = (level - tables.levels.len()) as u32;
                self.overrun.get(beyond * self.directions.len + element.slot)
            }
        })
    }
}
