//! Discontiguous contractions that begin with a mark, as some Tibetan vowels do.
//!
//! A run may hold any number of their heads, so these must not each scan it from its start. They
//! leave bookmarks even where they take nothing, of which there are enough for the classes that can
//! extend a mark.

use crate::unicode::layout::{Class, Traits, Value};
use crate::unicode::nfd::{Cursor, Scan};

/// Extends `found`, which began in the cursor's run, by marks of the classes still to be read.
pub(crate) fn extend(scan: &mut Scan<'_>, mut found: Value) -> Value {
    let mut class = scan.cursor.class + 1;
    while class <= Traits::MAX_CLASS && found.may_go_on() {
        let is_tail = scan.text.tables.facts.mark_tail_classes >> class & 1 != 0;
        match is_tail.then(|| take_mark(scan, found, class)).flatten() {
            Some(longer) => found = longer,
            None => class += 1,
        }
    }
    found
}

/// Extends `found` by the first mark of `class` that is left in the run, if that has a mapping.
#[inline(always)]
fn take_mark(scan: &mut Scan<'_>, found: Value, class: Class) -> Option<Value> {
    let mut probe = Cursor::at(scan.cursor.start);
    if let Some(taken) = scan.memory.taken() {
        probe.place = taken.first_left(class).max(probe.start);
    }
    loop {
        let mark = scan.text.step(&mut probe.place).filter(|mark| mark.traits().class() != 0)?;
        if mark.traits().class() == class {
            let longer = scan.followed_by(found, mark).filter(|longer| longer.is_present())?;
            scan.take_up_to(&probe, class);
            return Some(longer);
        }
        scan.take_up_to(&probe, class);
    }
}
