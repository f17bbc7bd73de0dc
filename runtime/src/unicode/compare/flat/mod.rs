//! Compares two texts in the default layout. [`compare`] chooses a first glance, and [`go_on`] is all
//! that can follow it.
//!
//! A *primary* is a letter's weight without its accent and case. A *contraction* weighs several
//! characters as one, such as Czech `ch`: a *head* and then *tails*.
//!
//! Each step decides, or says which later one is [`Next`] and where. None guesses: a step answers only
//! where its preconditions make the answer exact. The generator's `pack::describe` proves what the
//! tables say of each character.

mod latin;
mod letters;
pub(crate) mod numbers;
mod primaries;
mod step;
mod thai;
mod tie;
mod utf16;
mod utf8;

use core::cmp::Ordering;

use self::step::{Next, Pair};
use super::levels;
use crate::text::thai::Thai;
use crate::text::{Text, Unit};
use crate::unicode::layout::Flat;
use crate::unicode::setup::Setup;

/// A device loses little by a branch, so it does without the steps that only spare wrong guesses.
const GUESSES_BRANCHES: bool = cfg!(not(target_os = "none"));

/// Runs a step in a function of its own, so that the later ones take no registers from it. There the
/// compiler sees each [`Next`] that it gives, and jumps straight to that step. The tables are found
/// again in the setup, since as a seventh argument they would turn those jumps into calls.
macro_rules! run {
    ($pair:ident, $step:path $(, $at:ident)?) => {{
        #[inline(never)]
        fn run<U: Unit, A>(setup: &Setup, a: &[U], b: &[U], at: A, step: impl Fn(Pair<U>, A) -> Next) -> Ordering {
            debug_assert!(setup.flat().is_some(), "a pair has flat tables");
            let Some(flat) = setup.flat() else { return Ordering::Equal };
            let pair = Pair { setup, flat, a, b };
            go_on(pair, step(pair, at))
        }
        run($pair.setup, $pair.a, $pair.b, ($($at,)?), #[inline(always)] |pair, ($($at,)?)| $step(pair $(, $at)?))
    }};
}

/// In a sort, two strings differ early, at a place that the processor cannot guess, and a wrong guess
/// costs as much as the rest of a comparison. What it can guess is the script. So the first unit chooses
/// a *glance*, which has hardly a branch, and decides most pairs from the first letters that differ.
#[inline(always)]
pub(super) fn compare<U: Unit>(setup: &Setup, flat: &Flat, a: &[U], b: &[U]) -> Ordering {
    match (U::text(a), U::text(b)) {
        (Text::Utf8(a), Text::Utf8(b)) => {
            let pair = Pair { setup, flat, a, b };
            match a.first() {
                // Below U+0300. `rok`, `Ruka`: ASCII letters differ within seven bytes. The case of a
                // first letter is passed over.
                Some(..0xCC) => run!(pair, utf8::ascii),
                // `Ελλάδα`, `ελλας`: the language's own script, if its letters have several forms.
                Some(&first @ ..0xE0) if setup.is_vector_page(first) => {
                    run!(pair, utf8::by_vectors)
                }
                // `мир`, `Миг`: the first letters decide, or tie and leave it to the next that differ.
                Some(..0xE0) => run!(pair, utf8::two_bytes),
                // `한국`, `한글`: Hangul syllables, by their code points.
                Some(0xEA..0xEE) => run!(pair, utf8::syllables),
                // `เกม`, `กา`: past a vowel that is written first, or a tone.
                _ if GUESSES_BRANCHES && Thai::begins(a) => run!(pair, thai::glance),
                // `北京`, `上海`: Han, kana, the scripts of India, and all else.
                _ => run!(pair, utf8::three_bytes),
            }
        }
        (Text::Utf16(a), Text::Utf16(b)) => {
            let pair = Pair { setup, flat, a, b };
            match a.first() {
                Some(..0x300) => run!(pair, utf16::latin),
                Some(..0x800) => run!(pair, utf16::alphabets),
                Some(0xAC00..0xD800) => run!(pair, utf16::syllables),
                _ => go_on(pair, Next::Difference),
            }
        }
        _ => go_on(Pair { setup, flat, a, b }, Next::Difference),
    }
}

/// The steps after a glance. A pair moves down this list, past those for other scripts, and tries each
/// until one decides: `Straße` and `Strasse` go by `Latin`, `Letters` and `Primaries` to `LowerLevels`.
#[inline(always)]
fn go_on<U: Unit>(pair @ Pair { setup, flat, a, b }: Pair<U>, next: Next) -> Ordering {
    match next {
        Next::Decided(order) => order,
        // `Sankt Johann`, `Sankt Jakob`: the glance at ASCII found no difference in its seven bytes. Nor
        // does it in identical texts, or in `Rok`, `rok`. This finds the difference, and is then `Latin`.
        Next::LatinAfter(alike) => run!(pair, latin::after, alike),
        // `koš`, `kot`: a letter at the difference is not ASCII. `rúž`, `Ruz`: they differ only in accent or
        // case. `ab`, `abc`: one text ends there. This reads letters below U+0180 on three levels at once.
        Next::Latin(alike) => run!(pair, latin::walk, alike),
        // `가나`, `각`: one syllable only adds a last consonant to the other.
        Next::Jamo(alike) if GUESSES_BRANCHES => run!(pair, letters::past_open_syllable, alike),
        // `東京`, `Tokyo`; `ёж`, `еж`: the glance was for another script, or met no difference of primaries.
        Next::Difference => run!(pair, letters::at_difference),
        // `ёж`, `еж` again: as `Latin`, for letters of any script. What is no letter goes on from here.
        Next::Letters(alike) => run!(pair, letters::walk, alike),
        // `chata`, `hrad` in Czech: a contraction, mark, syllable, context, number or shifted character.
        // For `file9`, `file10` under numeric ordering it tries `numbers` first.
        Next::Primaries(alike) | Next::Jamo(alike) => run!(pair, primaries::walk, alike),
        // `ᚠ`, `ᚢ`: a character that only the stores know, or marks that are out of order.
        Next::Elements(start) => levels::in_flat(setup, flat, [a, b], [start; 2]),
        // `ß`, `ss`: more than letters tie, or a setting asks for more than accents and case.
        Next::LowerLevels => levels::in_flat(setup, flat, [a, b], [a.len(), b.len()]),
    }
}
