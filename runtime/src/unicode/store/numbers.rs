//! Keeps the state of [`numeric`] in a reader of the stores.

use crate::unicode::layout::Element;
use crate::unicode::nfd::{Memory, Scan};
use crate::unicode::numeric::{self, Number};

/// The next element of the number being read, or the first of one that the last piece begins. If
/// there is no number it is [`Element::IGNORABLE`], since an `Option` would need room on the stack.
pub(crate) fn next_element(scan: &mut Scan<'_>) -> Element {
    let mut number = match scan.memory {
        Memory::Number(number) => number,
        // No digit is a mark, unless the tables are damaged.
        _ if scan.cursor.is_in_run() => return Element::IGNORABLE,
        _ => Number::at(scan.cursor.start.offset),
    };
    let Some(element) = numeric::next_element(scan.text.tables, &scan.text.text, &mut number)
    else {
        return Element::IGNORABLE;
    };
    scan.cursor.place.offset = number.offset;
    // Filled in place, since moving a whole `Memory` links `memcpy`.
    scan.memory = Memory::Number(Number::at(0));
    match &mut scan.memory {
        Memory::Number(rest) if number.digits > 0 => *rest = number,
        memory => *memory = Memory::Nothing,
    }
    element
}
