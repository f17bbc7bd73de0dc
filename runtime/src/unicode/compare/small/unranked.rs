//! Short cuts through the store, for characters that have no [rank](super::ranks) of their own.
//!
//! Only a collator that keeps many such characters holds a pointer to them.

use core::cmp::Ordering;

use crate::text::Text;
use crate::text::hangul::Syllable;
use crate::unicode::compare::levels::Starts;
use crate::unicode::layout::{Ideographs, Payload, Primary, Ranks, Value};
use crate::unicode::setup::Setup;
use crate::unicode::setup::ShortCuts;

pub(crate) static SHORT_CUTS: ShortCuts =
    ShortCuts { is_closed, order, ideograph: Ideographs::primary };

/// The value of a starter that does not decompose, and that no contraction begins with.
#[inline(never)]
fn lone_starter(setup: &Setup, code_point: u32) -> Option<Value> {
    let value = setup.tables.find(code_point);
    let is_whole = !matches!(value.traits().payload(), Payload::Decomposition | Payload::Syllable);
    let is_digit = setup.rare.numeric.is_some() && setup.is_digit(code_point);
    (is_whole && value.traits().class() == 0 && !value.may_go_on() && !is_digit).then_some(value)
}

/// Whether no contraction, number or run of marks goes on from the character at `at`.
pub(super) fn is_closed(setup: &Setup, ranks: &Ranks, text: &Text<'_>, at: usize) -> bool {
    text.decode_quickly(at).zip(ranks.unranked).is_some_and(|((code_point, _), facts)| {
        facts.middles >> (code_point % 32) & 1 == 0 && lone_starter(setup, code_point).is_some()
    })
}

/// The order of two texts, if the characters at `starts` decide it. For Han and Hangul they mostly do,
/// and this takes half as long as starting two readers.
fn order(setup: &Setup, ranks: &Ranks, [a, b]: &[Text<'_>; 2], [i, j]: Starts) -> Option<Ordering> {
    let (x, y) = (a.decode_quickly(i)?.0, b.decode_quickly(j)?.0);
    if let Some(syllable) = Syllable::new(x) {
        let order = syllable.order(Syllable::new(y)?)?;
        let facts = ranks.unranked?;
        let is_kept =
            |syllable| facts.has_all_syllables || setup.tables.find(syllable).is_present();
        return (facts.syllables_in_order && is_kept(x) && is_kept(y)).then_some(order);
    }
    if x == y {
        return None;
    }
    let uncontested = |code_point| lone_starter(setup, code_point).filter(|it| !it.has_context());
    let (x, y, tables) = (uncontested(x)?, uncontested(y)?, setup.tables);
    let is_single = |value: Value| value.traits().payload() == Payload::Single;
    if is_single(x)
        && is_single(y)
        && let Some(order) = tables.order_of_serials(x, y, setup.floor)
    {
        return order.is_ne().then_some(order);
    }
    let (p, q) = (only_primary(setup, x)?, only_primary(setup, y)?);
    (p != q).then(|| tables.facts.groups.order_of(p, q))
}

/// The primary of a character, if it has only one and is a letter.
#[inline(never)]
fn only_primary(setup: &Setup, value: Value) -> Option<Primary> {
    let primary = match value.traits().payload() {
        Payload::Single => setup.tables.primary(value),
        Payload::Absent => setup.tables.implicit.primary(value.code_point()),
        _ => return None,
    };
    (primary > setup.floor).then_some(primary)
}
