//! What a literal and a text are matched by.

use crate::unicode::layout::{Element, Primary};
use crate::unicode::level::{FIELD_SEPARATOR, Level, Shifter, Weight};
use crate::unicode::setup::Setup;

/// The weights of an element at each of [`Level::ALL`], with 0 at those that do not count.
pub(super) fn weigh(setup: &Setup, shifter: &mut Shifter, element: Element) -> [Weight; 5] {
    let ends_field = setup.options.backwards && element.primary == Primary::SEPARATOR;
    Level::ALL.map(|level| match level {
        _ if !setup.has_level(level) => 0,
        Level::Secondary if ends_field => FIELD_SEPARATOR,
        _ => shifter.weigh(setup, level, element),
    })
}
