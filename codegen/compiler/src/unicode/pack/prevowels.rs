//! Finds the vowels that an alphabet writes before their consonant, and proves what the runtime's
//! [`Prevowels`] say of them.

use std::ops::Range;

use precollate_runtime::layout::{CodePoints, Element, Prevowels, Primary};
use precollate_ucd::CodePointSet;

use super::describe::Describer;

/// The first such vowels among `letters`, with the most consonants that all of them go with.
/// `letter` gives the primary that a character's rank stands for, if that is all that it has.
pub(super) fn prevowels(
    describer: &Describer<'_>,
    letters: &CodePointSet,
    letter: impl Fn(u32) -> Option<Primary>,
) -> Option<Prevowels> {
    let swaps = |vowel: u32, consonant: u32| {
        let (Some(entry), Some(p), Some(q)) =
            (describer.listed(vowel), letter(consonant), letter(vowel))
        else {
            return false;
        };
        let pairs: Vec<_> =
            entry.variants().filter(|it| it.suffix.first() == Some(&consonant)).collect();
        matches!(&pairs[..], [pair] if pair.suffix.len() == 1 && !entry.has_context()
            && pair.elements == [p, q].map(Element::common))
    };
    let consonants_of = |vowel: u32| {
        let tails = describer.listed(vowel)?.variants().filter_map(|it| it.suffix.first().copied());
        let runs = tails.map(|first| run_from(first, |consonant| swaps(vowel, consonant)));
        runs.filter(|run| !run.is_empty()).max_by_key(Range::len)
    };
    let (first, consonants) = letters.iter().find_map(|it| Some((it, consonants_of(it)?)))?;
    let vowels = run_from(first, |vowel| consonants.clone().all(|it| swaps(vowel, it)));
    let pack = |run: Range<u32>| CodePoints { first: run.start, len: run.end - run.start };
    Some(Prevowels { vowels: pack(vowels), consonants: pack(consonants) })
}

/// The code points from `first` on, for as long as they `fit`.
fn run_from(first: u32, fit: impl Fn(u32) -> bool) -> Range<u32> {
    first..first + (first..).take_while(|&it| fit(it)).count() as u32
}
