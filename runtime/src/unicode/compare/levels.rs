//! Compares two texts level by level (UTS #10 steps 3 and 4, without building keys).

use core::cmp::Ordering;

use crate::Strength;
use crate::text::{Text, Unit};
use crate::unicode::flat::FlatReader;
use crate::unicode::layout::Flat;
use crate::unicode::level::{Level, Shifter, Weight};
use crate::unicode::nfd::identical_weights;
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;

/// Where in each text the first level is to be read from. Before those places their primaries are
/// equal. The other levels, which few comparisons reach, always read the whole texts.
pub(super) type Starts = [usize; 2];

/// Compares two texts from the stores alone.
#[inline]
pub(super) fn in_store(setup: &Setup, texts: &[Text<'_>; 2], starts: Starts) -> Ordering {
    by_level(setup, texts, starts, |level, [i, j]| at_level_in_store(setup, level, texts, i, j))
}

/// A function of its own, so that its readers are off the stack while accents are read backwards.
#[inline(never)]
fn at_level_in_store(
    setup: &Setup,
    level: Level,
    &[a, b]: &[Text<'_>; 2],
    i: usize,
    j: usize,
) -> Ordering {
    let reader = |text, at| StoreReader::new(setup, text, at);
    at_level([&mut reader(a, i), &mut reader(b, j)], |shifter, reader| {
        next_weight_in_store(setup, level, shifter, reader)
    })
}

/// One copy of this serves both texts, which saves flash.
#[inline(never)]
fn next_weight_in_store(
    setup: &Setup,
    level: Level,
    shifter: &mut Shifter,
    reader: &mut StoreReader<'_>,
) -> Weight {
    shifter.next_weight(setup, level, reader)
}

/// Compares two texts with the flat tables.
#[inline(never)]
pub(super) fn in_flat<U: Unit>(
    setup: &Setup,
    flat: &Flat,
    [a, b]: [&[U]; 2],
    starts: Starts,
) -> Ordering {
    by_level(
        setup,
        &[U::text(a), U::text(b)],
        starts,
        #[inline(never)]
        |level, [i, j]| {
            let reader = |text, at| FlatReader::new(setup, flat, text, at);
            at_level(
                [&mut reader(a, i), &mut reader(b, j)],
                #[inline(always)]
                |shifter, reader| shifter.next_weight(setup, level, reader),
            )
        },
    )
}

#[inline(always)]
fn by_level(
    setup: &Setup,
    texts: &[Text<'_>; 2],
    mut starts: Starts,
    at_level: impl Fn(Level, Starts) -> Ordering,
) -> Ordering {
    for &level in Level::ALL.iter().filter(|&&level| setup.has_level(level)) {
        let order = match setup.rare.backwards {
            Some(backwards) if level == Level::Secondary => backwards(setup, texts),
            _ => at_level(level, core::mem::take(&mut starts)),
        };
        if order.is_ne() {
            return order;
        }
    }
    match setup.options.strength {
        Strength::Identical => identical(setup, texts),
        _ => Ordering::Equal,
    }
}

/// Compares what is left of two texts at one level.
#[inline(always)]
fn at_level<E>(
    [a, b]: [&mut E; 2],
    next_weight: impl Fn(&mut Shifter, &mut E) -> Weight,
) -> Ordering {
    let (mut shifter_a, mut shifter_b) = (Shifter::default(), Shifter::default());
    loop {
        let (x, y) = (next_weight(&mut shifter_a, a), next_weight(&mut shifter_b, b));
        if x != y || x == 0 {
            return x.cmp(&y);
        }
    }
}

#[inline(never)]
pub(crate) fn identical(setup: &Setup, &[a, b]: &[Text<'_>; 2]) -> Ordering {
    identical_weights(&setup.tables, a).cmp(identical_weights(&setup.tables, b))
}
