//! What the fast path may conclude from a neighbouring byte of UTF-8, without decoding it.
//!
//! A flag that is set needlessly only costs time, so each is set for all bytes that could need it.

use std::collections::{BTreeMap, BTreeSet};

use precollate_runtime::layout::{Element, FirstByte, Groups, Primary, Syllable, Thai};

use super::latin::Letter;
use crate::unicode::model::Variant;
use crate::unicode::pack::describe::{Describer, NONCHARACTERS};
use crate::unicode::tailor::Tailored;

pub(super) fn first_bytes(describer: &Describer<'_>) -> [FirstByte; 256] {
    let (collation, mut table) = (describer.collation, [FirstByte::default(); 256]);
    let listed = variants(describer).filter(|(head, _)| !NONCHARACTERS.contains(head));
    let tails = listed.flat_map(|(_, variant)| variant.suffix).copied();
    let tails = tails.chain(collation.base.normalization.marks()).collect();
    flag_first_bytes(
        &mut table,
        FirstByte::TAIL,
        with_composites(collation, tails, |parts| &parts[..1]),
    );

    let contexts: Vec<_> = variants(describer).filter(|(_, it)| !it.context.is_empty()).collect();
    let inside = contexts.iter().flat_map(|(_, variant)| variant.context).copied().collect();
    flag_first_bytes(
        &mut table,
        FirstByte::IN_CONTEXT,
        with_composites(collation, inside, |parts| parts),
    );

    for small in b'a'..=b'z' {
        let letters = [small, small.to_ascii_uppercase()];
        let [lower, upper] =
            letters.map(|letter| behaviour_when_first(describer, &contexts, letter.into()));
        if lower.is_some() && lower == upper {
            letters
                .into_iter()
                .for_each(|letter| table[usize::from(letter)].0 |= FirstByte::FOLDS.0);
        }
    }
    if thai_is_usual(describer) {
        table[usize::from(Thai::FIRST_BYTE)].0 |= FirstByte::THAI.0;
    }
    table
}

/// Proves what [`FirstByte::THAI`] says.
fn thai_is_usual(describer: &Describer<'_>) -> bool {
    let all =
        |is_wanted: fn(Thai) -> bool| (0xE00..0xE80).filter(move |&it| is_wanted(Thai::new(it)));
    let is_silent = |tone: u32| {
        let entry = describer.listed(tone).filter(|entry| entry.variants.is_empty());
        entry.is_some_and(|entry| entry.elements.iter().all(|it| it.primary == Primary::NONE))
    };
    let is_allowed = |(head, variant): (u32, Variant<'_, Element>)| {
        let first = Thai::new(head);
        let may_lead =
            first.is_prevowel() || first == Thai::NIKHAHIT || NONCHARACTERS.contains(&head);
        variant.suffix.iter().all(|&it| Thai::new(it) == Thai::OTHER)
            || variant.suffix.len() == 1 && may_lead
    };
    all(Thai::is_prevowel).all(|vowel| all(Thai::is_consonant).all(|it| describer.swaps(vowel, it)))
        && all(Thai::is_tone).all(is_silent)
        && variants(describer).all(is_allowed)
}

/// The ASCII characters that contract with other ASCII.
pub(super) fn contracting_ascii(describer: &Describer<'_>) -> BTreeSet<u32> {
    let mut contracting = BTreeSet::new();
    for (head, variant) in variants(describer) {
        let previous = std::iter::once(head).chain(variant.suffix.iter().copied());
        for (previous, &next) in previous.zip(variant.suffix) {
            if previous < 0x80 && next < 0x80 {
                contracting.extend([previous, next]);
            }
        }
    }
    contracting
}

pub(super) fn ascii_slots(letters: &[Letter], groups: &Groups) -> [u8; 256] {
    let mut slots = [0; 256];
    for letter in letters.iter().filter(|it| it.code_point < 0x80 && !it.joins_ascii) {
        let primary = groups.reorder(letter.lead.primary());
        if needs_no_group(primary, groups)
            && primary == Primary::new(primary.group(), primary.slot())
        {
            slots[letter.code_point] = primary.slot();
        }
    }
    slots
}

/// Whether a key that is in its first script stays there for a primary, which has been reordered.
pub(super) fn needs_no_group(primary: Primary, groups: &Groups) -> bool {
    primary.group() == groups.first_script
        || groups.specials_first && primary.slot() < Primary::FIRST_SCRIPT_SLOT
}

const REPLACEMENT: u32 = 0xFFFD;

/// Primary and secondary weights, by the context and the string that a letter has them in.
type Behaviour = BTreeMap<(Vec<u32>, Vec<u32>), Vec<(Primary, u16)>>;

/// All that a string's first two levels can owe to `letter` being its first character: the weights of
/// each mapping that starts with it, by the rest of its context and by its string.
fn behaviour_when_first(
    describer: &Describer<'_>,
    contexts: &[(u32, Variant<'_, Element>)],
    letter: u32,
) -> Option<Behaviour> {
    let weights = |elements: &[Element]| {
        elements.iter().map(|element| (element.primary, element.minor.secondary())).collect()
    };
    let entry = describer.listed(letter)?;
    let mut behaviour = BTreeMap::from([((Vec::new(), Vec::new()), weights(&entry.elements))]);
    for variant in entry.variants().filter(|variant| variant.context.is_empty()) {
        behaviour.insert((Vec::new(), variant.suffix.to_vec()), weights(variant.elements));
    }
    for (head, variant) in contexts.iter().filter(|(_, variant)| variant.context[0] == letter) {
        let rest = [&variant.context[1..], &[*head]].concat();
        behaviour.insert((rest, variant.suffix.to_vec()), weights(variant.elements));
    }
    Some(behaviour)
}

/// Every contraction and context, with its first character.
fn variants<'a>(describer: &Describer<'a>) -> impl Iterator<Item = (u32, Variant<'a, Element>)> {
    let entries =
        describer.joins.heads.iter().filter_map(|&head| Some((head, describer.listed(head)?)));
    entries.flat_map(|(head, entry)| entry.variants().map(move |variant| (head, variant)))
}

/// `characters`, and each composite that has one of them among its `relevant` parts.
fn with_composites(
    collation: &Tailored,
    mut characters: BTreeSet<u32>,
    relevant: fn(&[u32]) -> &[u32],
) -> BTreeSet<u32> {
    let is_member = |parts: &[u32]| relevant(parts).iter().any(|part| characters.contains(part));
    let decompositions = collation.base.normalization.decompositions.entries();
    let mut composites: Vec<u32> = decompositions
        .into_iter()
        .filter(|(_, parts)| is_member(parts))
        .map(|(composite, _)| composite)
        .collect();
    if Syllable::JAMO.into_iter().any(|jamo| characters.range(jamo).next().is_some()) {
        composites.extend(Syllable::ALL.filter(|&syllable| {
            Syllable::new(syllable).is_some_and(|syllable| is_member(&syllable.jamo()))
        }));
    }
    characters.extend(composites);
    characters
}

fn flag_first_bytes(table: &mut [FirstByte; 256], flag: FirstByte, characters: BTreeSet<u32>) {
    const SURROGATE: usize = 0xED;
    for character in characters {
        let first = char::from_u32(character)
            .map_or(SURROGATE, |character| character.encode_utf8(&mut [0; 4]).as_bytes()[0].into());
        table[first].0 |= flag.0;
        match character {
            // Any ill-formed byte reads as this.
            REPLACEMENT => table[0x80..].iter_mut().for_each(|flags| flags.0 |= flag.0),
            // UTF-16 looks this up by its first surrogate.
            0x1_0000.. => table[SURROGATE].0 |= flag.0,
            _ => {}
        }
    }
}
