//! Turns an alphabet into the fewest rules that give its order.
//!
//! `a b ch d` could be written `&a < b < ch < d`, but then `c`, which the alphabet lacks, would
//! come after all of its letters. So the letters that the base table already has in the right order
//! stay where they are, and only the others are moved: `&b < ch`. SIL's tools do the same.

mod cases;
mod habits;
mod letters;

use std::collections::BTreeSet;

use precollate_ldml::{Anchor, Level, Position, Relation, Reset, Rule};
use precollate_runtime::layout::{Element, Primary};
use precollate_source::Diagnostic;

use self::cases::Cases;
use self::letters::Letter;
use crate::unicode::base::Base;

/// The rules that put `alphabet` in its order.
pub(crate) fn rules_for(
    base: &Base,
    alphabet: Vec<Relation>,
    warnings: &mut Vec<Diagnostic>,
) -> Vec<Rule> {
    if alphabet.is_empty() {
        return Vec::new();
    }
    let cases = Cases::new();
    let alphabet = habits::join_cases(alphabet, &cases);
    let letters = letters::complete(alphabet, &base.normalization, &cases, warnings);
    warnings
        .extend(habits::rows(&letters, base).or_else(|| habits::capitals_apart(&letters, &cases)));
    let stays = staying(base, &letters);
    let mut rules = Vec::new();
    for (index, letter) in letters.iter().enumerate().filter(|&(index, _)| !stays[index]) {
        let reset =
            |before, anchor| Rule::Reset(Reset { before, anchor, span: letter.span.clone() });
        let named = |letter: &Letter| Anchor::Text(letter.text.clone());
        if index == 0 {
            rules.push(match stays.iter().position(|&stays| stays) {
                Some(first) => reset(Some(Level::Primary), named(&letters[first])),
                None if has_primary(&base.elements_of(&letter.nfd)) => reset(None, named(letter)),
                None => reset(None, Anchor::Position(Position::LastRegular)),
            });
        } else if stays[index - 1] {
            rules.push(reset(None, named(&letters[index - 1])));
        }
        rules.push(Rule::Relation(letter.relation()));
    }
    rules
}

/// For each letter, whether its weights in the base table can be left as they are.
fn staying(base: &Base, letters: &[Letter]) -> Vec<bool> {
    let elements: Vec<_> = letters.iter().map(|letter| base.elements_of(&letter.nfd)).collect();
    // Only a letter with a weight of its own can hold a place: `á` would go wherever `a` does.
    let own_primary = |index: usize| match elements[index][..] {
        [only] if letters[index].level == Level::Primary && has_primary(&[only]) => {
            Some((index, only.primary))
        }
        _ => None,
    };
    let candidates: Vec<_> = (0..letters.len()).filter_map(own_primary).collect();
    let mut stays = vec![false; letters.len()];
    longest_rising(&candidates).into_iter().for_each(|index| stays[index] = true);

    // The other forms of such a letter stay too, up to the first that is out of place.
    let is_single = |letter: &&Letter| letter.nfd.len() == 1;
    let mut may_move: BTreeSet<_> = letters.iter().filter(is_single).map(|it| it.nfd[0]).collect();
    for (index, letter) in letters.iter().enumerate() {
        if letter.level != Level::Primary && stays[index - 1] {
            // A form of several characters would be carried off by any of them that moves.
            let is_steady = match letter.nfd[..] {
                [_] => true,
                [first, second] => !may_move.contains(&first) && !may_move.contains(&second),
                _ => false,
            };
            let level = rising_level(&elements[index - 1], &elements[index]);
            stays[index] = is_steady && level == Some(letter.level);
        }
        if let (true, [single]) = (stays[index], &letter.nfd[..]) {
            may_move.remove(single);
        }
    }
    stays
}

fn has_primary(elements: &[Element]) -> bool {
    elements.iter().any(|element| element.primary != Primary::NONE)
}

/// The level at which `later` sorts after `earlier`, if it does.
fn rising_level(earlier: &[Element], later: &[Element]) -> Option<Level> {
    let weights = |elements: &[Element], level| -> Vec<u32> {
        let weight = |element: &Element| match level {
            Level::Primary => element.primary.0,
            Level::Secondary => element.minor.secondary().into(),
            _ => element.minor.tertiary().into(),
        };
        elements.iter().map(weight).filter(|&weight| weight != 0).collect()
    };
    let mut levels = [Level::Primary, Level::Secondary, Level::Tertiary].into_iter();
    let level = levels.find(|&level| weights(earlier, level) != weights(later, level))?;
    (weights(earlier, level) < weights(later, level)).then_some(level)
}

/// The indexes in the longest selection of `candidates` whose primaries rise. Where there is a
/// choice, the earlier letter is in it.
fn longest_rising(candidates: &[(usize, Primary)]) -> Vec<usize> {
    // Going backwards, `starts[n]` is the greatest primary so far that starts a selection of n + 1.
    let mut starts: Vec<Primary> = Vec::new();
    let mut lengths = vec![0; candidates.len()];
    for (length, &(_, primary)) in lengths.iter_mut().zip(candidates).rev() {
        let followers = starts.partition_point(|&start| start > primary);
        starts.resize(starts.len().max(followers + 1), primary);
        starts[followers] = primary;
        *length = followers + 1;
    }
    let (mut selection, mut last) = (Vec::new(), Primary::NONE);
    for (&length, &(index, primary)) in lengths.iter().zip(candidates) {
        if length + selection.len() == starts.len() && primary > last {
            selection.push(index);
            last = primary;
        }
    }
    selection
}
