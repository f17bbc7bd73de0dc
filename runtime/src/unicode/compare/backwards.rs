//! Compares secondary weights from the end to the start, as in Canadian French (UTS #10 section 3.8.1).

use core::cmp::Ordering;

use crate::text::{Text, Unit};
use crate::unicode::elements::Elements;
use crate::unicode::flat::FlatReader;
use crate::unicode::layout::{Cache, Flat};
use crate::unicode::level::{FIELD_SEPARATOR, Shifter};
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;

pub(crate) fn in_store(setup: &Setup, &[a, b]: &[Text<'_>; 2]) -> Ordering {
    compare(setup, &mut StoreReader::new(setup, a, 0), &mut StoreReader::new(setup, b, 0))
}

pub(crate) fn in_flat(setup: &Setup, texts: &[Text<'_>; 2]) -> Ordering {
    fn read<U: Unit>(setup: &Setup, flat: &Flat, a: &[U], b: &[U]) -> Ordering {
        let reader = |text| FlatReader::new(setup, flat, text, 0);
        compare(setup, &mut reader(a), &mut reader(b))
    }
    match (setup.cache(), *texts) {
        (Cache::Flat(flat), [Text::Utf8(a), Text::Utf8(b)]) => read(setup, flat, a, b),
        (Cache::Flat(flat), [Text::Utf16(a), Text::Utf16(b)]) => read(setup, flat, a, b),
        _ => in_store(setup, texts),
    }
}

/// Compares the secondary level of two whole texts whose primaries, and so separators, are equal.
///
/// Readers only go forwards. But with the ends of two fields aligned, their last difference is the
/// first one going backwards:
///
/// ```text
/// côte   c o ^ t e
/// coté   c o t e ´    the last difference is `e` against the acute, so côte comes first
/// ```
#[inline]
fn compare<E: Elements>(setup: &Setup, a: &mut E, b: &mut E) -> Ordering {
    let (mut start_a, mut start_b) = (0, 0);
    loop {
        // The weights that one field has more than the other are read first, against none.
        let mut excess = setup.measure_field(a).0 as isize - setup.measure_field(b).0 as isize;
        a.seek(start_a);
        b.seek(start_b);
        let (mut shifter_a, mut shifter_b) = (Shifter::default(), Shifter::default());
        let mut order = Ordering::Equal;
        let end = loop {
            let x = if excess >= 0 { shifter_a.next_in_field(setup, a) } else { 0 };
            let y = if excess <= 0 { shifter_b.next_in_field(setup, b) } else { 0 };
            if x.max(y) <= FIELD_SEPARATOR {
                break x;
            }
            order = x.cmp(&y).then(order);
            excess -= excess.signum();
        };
        // In damaged tables a separator need not end its character.
        if order.is_ne() || end != FIELD_SEPARATOR || a.offset() <= start_a {
            return order;
        }
        (start_a, start_b) = (a.offset(), b.offset());
        a.seek(start_a);
        b.seek(start_b);
    }
}
