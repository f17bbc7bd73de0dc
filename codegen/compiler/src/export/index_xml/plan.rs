//! Works out the rules that give each text its place.
//!
//! An *anchor* is a letter that keeps the server's weight. Any other letter gets the weight of the anchor
//! before it, then weights above those of all letters, and a count. With `F` for [`FILLER`]:
//!
//! ```text
//! &zF < å = Å < ä = Ä      å weighs 0F50 FBDC 81F1: after all that starts with z, and before ʒ
//! &v = w                   a text with the place of an anchor
//! &åå = ꜳ                  a text with the places of several letters
//! ```
//!
//! `shift-after-method="expand"` has the same idea, but MySQL then adds its filler even after `=`.

use std::collections::{BTreeMap, BTreeSet};

use super::original::{Original, Place, Spelling};
use super::server::ServerTable;
use super::texts::Texts;

/// An unassigned code point, whose two weights are above those of every character in use. MySQL gives
/// a character in a reset its weights only if its page has entries, as this one's has.
const FILLER: char = '\u{E01F0}';
/// What a reset can be counted up by, before its last weight wraps round.
const MAX_STEPS: usize = 30_000;
/// A control character, which has no weight.
const IGNORABLE: char = '\u{1}';
/// With a character of the private use area, names a place that no text has to itself.
const PLACEHOLDER: char = '\u{FDD2}';
/// MySQL's limit on the characters of a reset, and MariaDB's on the weights of a character.
const MAX_RESET: usize = 6;
const MAX_WEIGHTS: usize = 8;

/// A reset, and the texts that follow it.
pub(super) struct Chain {
    pub(super) reset: String,
    /// Those that equal the reset.
    pub(super) equal: Vec<String>,
    /// New letters in their order, each as the texts that are equal to it.
    pub(super) letters: Vec<Vec<String>>,
}

#[derive(Clone, Copy)]
struct Anchor {
    character: char,
    weight: u16,
}

struct Planner<'a> {
    anchors: BTreeMap<Place, Anchor>,
    /// The new letters. One has several places if it cannot be written as an expansion.
    letters: BTreeMap<Spelling, Vec<String>>,
    /// The pairs of characters that follow each other in some contraction.
    joined: BTreeSet<(char, char)>,
    server: &'a ServerTable,
}

pub(super) fn chains(texts: &Texts, original: &Original<'_>, server: &ServerTable) -> Vec<Chain> {
    let pairs = texts.placed.keys().flat_map(|text| text.chars().zip(text.chars().skip(1)));
    let anchors = anchors(texts, original, server);
    let mut planner =
        Planner { anchors, letters: BTreeMap::new(), joined: pairs.collect(), server };
    // Three jamo would have too many weights, and an expansion for each syllable too many bytes.
    let hangul = original.spelling("가").first().copied();
    let mut copies = BTreeMap::<&Spelling, Vec<String>>::new();
    for (text, spelling) in &texts.placed {
        let is_letter = match spelling[..] {
            [] => false,
            [place] => !planner.anchors.contains_key(&place),
            [first, ..] => hangul.is_some_and(|it| first.is_in_group_of(it)),
        };
        if is_letter {
            planner.letters.entry(spelling.clone()).or_default().push(text.clone());
        } else if !planner.is_in_place(text, spelling) {
            copies.entry(spelling).or_default().push(text.clone());
        }
    }
    // A copy may yet become a letter, or need a placeholder.
    let letter_weights = if planner.letters.len() + 2 * copies.len() > MAX_STEPS { 4 } else { 3 };
    let mut last = Vec::new();
    for (spelling, equal) in copies {
        match planner.reset_to(spelling, letter_weights) {
            Some(mut reset) => {
                // After a reset of one character, MariaDB may leave a page no room for computed weights.
                let is_new =
                    equal.iter().flat_map(|it| it.chars()).any(|c| !server.listed.contains_key(&c));
                reset.extend((is_new && reset.chars().count() == 1).then_some(IGNORABLE));
                last.push(Chain { reset, equal, letters: Vec::new() });
            }
            None => _ = planner.letters.insert(spelling.clone(), equal),
        }
    }
    planner.into_chains().into_iter().chain(last).collect()
}

impl Planner<'_> {
    /// Whether the server gives a text the weights of its spelling without a rule.
    fn is_in_place(&self, text: &str, spelling: &Spelling) -> bool {
        let weights = spelling.iter().map(|place| Some(self.anchors.get(place)?.weight));
        (text.chars().count() == 1 || self.server.contracts(text))
            && weights.collect::<Option<Vec<_>>>() == Some(self.server.weights(text))
    }

    /// A text with the weights of `spelling`, unless it would be beyond a server's limits.
    fn reset_to(&mut self, spelling: &Spelling, letter_weights: usize) -> Option<String> {
        let weights = |place| if self.anchors.contains_key(place) { 1 } else { letter_weights };
        if spelling.iter().map(weights).sum::<usize>() > MAX_WEIGHTS {
            return None;
        }
        let mut reset = String::new();
        for &place in spelling {
            let name = self.name_of(place)?;
            let pair = reset.chars().next_back().zip(name.chars().next());
            reset.extend(pair.filter(|pair| self.joined.contains(pair)).map(|_| IGNORABLE));
            reset += &name;
        }
        reset.extend(spelling.is_empty().then_some(IGNORABLE));
        (reset.chars().count() <= MAX_RESET).then_some(reset)
    }

    /// The shortest text that has just this place.
    fn name_of(&mut self, place: Place) -> Option<String> {
        if let Some(anchor) = self.anchors.get(&place) {
            return Some(anchor.character.into());
        }
        let number = char::from_u32(0xF_0000 + u32::try_from(self.letters.len()).ok()?)?;
        let placeholder = || vec![String::from_iter([PLACEHOLDER, number])];
        let texts = self.letters.entry(vec![place]).or_insert_with(placeholder);
        texts.iter().min_by_key(|text| text.chars().count()).cloned()
    }

    /// The new letters, each after the last anchor that is not above it.
    fn into_chains(self) -> Vec<Chain> {
        let mut runs: Vec<(char, Vec<Vec<String>>)> = Vec::new();
        for (spelling, texts) in self.letters {
            let before = self.anchors.range(..=spelling[0]).next_back();
            let Some((_, anchor)) = before.or(self.anchors.first_key_value()) else { break };
            match runs.last_mut() {
                Some((last, letters)) if *last == anchor.character => letters.push(texts),
                _ => runs.push((anchor.character, vec![texts])),
            }
        }
        let mut chains = Vec::new();
        for (anchor, letters) in runs {
            // A long run is counted on the anchor's weight again, after a filler for each of its parts.
            let counted = (letters.len() > MAX_STEPS).then_some(anchor);
            for (letters, filler) in letters.chunks(MAX_STEPS).zip(FILLER..) {
                let reset = [anchor, filler].into_iter().chain(counted).collect();
                chains.push(Chain { reset, equal: Vec::new(), letters: letters.to_vec() });
            }
        }
        chains
    }
}

/// The places whose letters keep the server's weights: those that leave the fewest characters to move.
fn anchors(
    texts: &Texts,
    original: &Original<'_>,
    server: &ServerTable,
) -> BTreeMap<Place, Anchor> {
    /// A character that gets no rule ends up in the wrong place if its letter moves, which is worse.
    const WORTH_OF_UNPLACED: u32 = 4;
    let mut candidates = BTreeMap::<Place, (Anchor, u32)>::new();
    for (&character, weights) in &server.listed {
        let text = character.to_string();
        if let (&[weight], &[place]) = (&weights[..], &original.spelling(&text)[..]) {
            let (anchor, worth) =
                candidates.entry(place).or_insert((Anchor { character, weight }, 0));
            let own = if texts.placed.contains_key(&text) { 1 } else { WORTH_OF_UNPLACED };
            *worth += if anchor.weight == weight { own } else { 0 };
        }
    }
    // U+FFFE has the lowest place here, and is no character to a server's parser.
    let candidates: Vec<_> =
        candidates.into_iter().filter(|(_, it)| it.0.character != '\u{FFFE}').collect();
    let worths: Vec<_> = candidates.iter().map(|(_, (it, worth))| (it.weight, *worth)).collect();
    let chosen = worthiest_rising(&worths).into_iter().map(|index| candidates[index]);
    chosen.map(|(place, (anchor, _))| (place, anchor)).collect()
}

/// The indexes of the pairs of a weight and its worth whose weights rise, and whose worth is greatest.
fn worthiest_rising(pairs: &[(u16, u32)]) -> Vec<usize> {
    // For the weight that a selection ends in, its worth and its last index. The worths rise too.
    let mut best = BTreeMap::<u16, (u32, usize)>::new();
    let mut previous = Vec::new();
    for (index, &(weight, worth)) in pairs.iter().enumerate() {
        let before = best.range(..weight).next_back().map(|(_, &it)| it);
        previous.push(before.map(|(_, index)| index));
        let total = before.map_or(0, |(total, _)| total) + worth;
        if best.get(&weight).is_none_or(|&(other, _)| other < total) {
            while let Some((&worse, _)) =
                best.range(weight..).next().filter(|(_, it)| it.0 <= total)
            {
                best.remove(&worse);
            }
            best.insert(weight, (total, index));
        }
    }
    let last = best.last_key_value().map(|(_, &(_, index))| index);
    std::iter::successors(last, |&index| previous[index]).collect()
}
