//! Builds the ranks of the small layout, from the same descriptions as the flat tables.

use std::collections::BTreeMap;
use std::ops::Range;

use precollate_runtime::layout::{
    Flags, Flat, Groups, Prevowels, Primary, Rank, RankRange, Syllable,
};
use precollate_ucd::CodePointSet;

use super::alphabet::Alphabet;
use super::describe::{Describer, Description, Shape};
use super::prevowels::prevowels;
use crate::packed::Record;

/// A stretch of a large script that is shorter than this is not worth a range of its own.
const MIN_STRETCH: usize = 256;
/// Where there is room, each group starts at a multiple of this. A tailoring of one script then seldom
/// moves the places of another, and collations can share the ranks of that.
const GROUP_STEP: usize = 32;
/// A collation that keeps more characters than this is for more than a few alphabets, and so is worth
/// the 900 bytes of code that read `Unranked`.
const FEW_CHARACTERS: usize = 8192;

/// A rank whose place is not known yet.
#[derive(Clone, Copy)]
struct Draft {
    /// The first primary, or none.
    primary: Primary,
    is_vague: bool,
    flags: Flags,
}

impl Draft {
    const UNKNOWN: Self = Self { primary: Primary::NONE, is_vague: true, flags: Flags::ALL };
}

pub(super) fn ranks(
    describer: &Describer<'_>,
    groups: &Groups,
    alphabet: Alphabet,
    letters: &CodePointSet,
) -> Record {
    let stretches: Vec<(Range<u32>, Draft)> =
        alphabet.large.into_iter().flat_map(|script| stretches(describer, script)).collect();
    // All of a large script's group shares one place, whatever range a character is in.
    let draft = |code_point| {
        let own = describer
            .describe(code_point)
            .map_or(Draft::UNKNOWN, |it| draft(describer, code_point, &it));
        let shared = stretches.iter().find(|(_, it)| it.primary.group() == own.primary.group());
        shared.map_or(own, |&(_, shared)| Draft { flags: own.flags, ..shared })
    };
    let ascii: Vec<Draft> = (0..0x80).map(draft).collect();
    let mut ranges: Vec<(Range<u32>, Vec<Draft>)> = Vec::new();
    for mut range in alphabet.ranges {
        let is_known = |&code_point: &u32| describer.describe(code_point).is_some();
        if let (Some(first), Some(last)) = (range.clone().find(is_known), range.rfind(is_known)) {
            ranges.push((first..last + 1, (first..=last).map(draft).collect()));
        }
    }
    let prevowels = prevowels(describer, letters, |code_point| {
        let (range, drafts) = ranges.iter().find(|(range, _)| range.contains(&code_point))?;
        let Draft { primary, is_vague, .. } = drafts[(code_point - range.start) as usize];
        (!is_vague && primary.group() > describer.collation.base.numbers.group()).then_some(primary)
    });
    let has_short_cuts =
        describer.kept_count() > FEW_CHARACTERS || !stretches.is_empty() || prevowels.is_some();
    let near = ranges.iter().position(|(range, _)| range.end as usize <= Flat::NEAR);
    let (near_range, near) = near.map(|index| ranges.remove(index)).unwrap_or_default();
    // The runtime tries the ranges in turn, and a large script is as likely as the first alphabet.
    let second = ranges.len().min(1);
    ranges.splice(
        second..second,
        stretches.iter().map(|(range, draft)| (range.clone(), vec![*draft])),
    );

    let all = ascii.iter().chain(&near).chain(ranges.iter().flat_map(|(_, drafts)| drafts));
    let places = places(all.map(|draft| groups.reorder(draft.primary)));
    let pack = |drafts: &[Draft]| -> Vec<u8> {
        let ranks = drafts.iter().map(|&Draft { primary, is_vague, flags }| {
            let rank = Rank::new(places[&groups.reorder(primary)], primary.group(), flags);
            if is_vague { rank.vague() } else { rank }
        });
        ranks.flat_map(Rank::to_bytes).collect()
    };
    let (mut bounds, mut far) = (Vec::new(), Vec::new());
    for (range, drafts) in &ranges {
        let narrow = |number| u16::try_from(number).expect("scripts and alphabets are smaller");
        let all_alike = if drafts.len() < range.len() { RankRange::ALL_ALIKE } else { 0 };
        let (len, place) = (narrow(range.len()), narrow(far.len() / 2) | all_alike);
        bounds.extend(RankRange { first: range.start, len, place }.to_bytes());
        far.extend(pack(drafts));
    }
    let record = Record::default()
        .bytes("ranks", pack(&ascii))
        .word(near_range.start)
        .bytes("ranks", pack(&near))
        .bytes("ranks", bounds)
        .bytes("ranks", far)
        .word(has_short_cuts);
    if has_short_cuts { record.then(unranked(describer, prevowels)) } else { record }
}

fn draft(describer: &Describer<'_>, code_point: u32, description: &Description<'_>) -> Draft {
    let flags = description.lead.flags();
    let listed = description.elements.iter().map(|element| element.primary);
    let computed = description.elements.is_empty().then_some(description.lead.primary());
    let mut primaries = listed.chain(computed).filter(|&primary| primary != Primary::NONE);
    let primary = primaries.next().unwrap_or(Primary::NONE);
    if matches!(description.shape, Shape::Context | Shape::Syllable)
        || primary == Primary::SEPARATOR
        || describer.is_stray_digit(code_point, primary)
    {
        return Draft { flags, ..Draft::UNKNOWN };
    }
    Draft { primary, is_vague: primaries.next().is_some(), flags }
}

/// The long stretches of a large script whose characters join nothing and start in the script's group.
fn stretches(describer: &Describer<'_>, script: Range<u32>) -> Vec<(Range<u32>, Draft)> {
    let collation = describer.collation;
    let first_primary = |code_point: u32| match Syllable::new(code_point) {
        Some(syllable) => collation.entry(syllable.jamo()[0]).elements[0].primary,
        None => collation.entry(code_point).elements[0].primary,
    };
    let group = first_primary(script.start).group();
    let fits = |code_point: u32| {
        describer.describe(code_point).is_some_and(|description| {
            description.shape != Shape::Context
                && !description.lead.has(Flags::HEAD | Flags::TAIL)
                && first_primary(code_point).group() == group
        })
    };
    let draft = Draft { primary: Primary::top_of(group), is_vague: true, flags: Flags::NONE };
    let (mut stretches, mut start) = (Vec::new(), script.start);
    for end in script.clone().filter(|&code_point| !fits(code_point)).chain([script.end]) {
        if (start..end).len() >= MIN_STRETCH && group > collation.base.numbers.group() {
            stretches.push((start..end, draft));
        }
        start = end + 1;
    }
    stretches
}

/// Numbers primaries that have been reordered. None has place 0, as the end of a text does.
fn places(primaries: impl Iterator<Item = Primary>) -> BTreeMap<Primary, u16> {
    let mut places: BTreeMap<Primary, u16> = primaries.map(|it| (it, 0)).collect();
    places.insert(Primary::NONE, 0);
    for step in [GROUP_STEP, 1] {
        let (mut next, mut group) = (1usize, 0);
        for (primary, place) in places.iter_mut().skip(1) {
            if std::mem::replace(&mut group, primary.group()) != group {
                next = next.next_multiple_of(step);
            }
            (*place, next) = (next as u16, next + 1);
        }
        if next <= Rank::MAX_PLACE + 1 {
            return places;
        }
    }
    unreachable!("an alphabet has fewer characters than there are places")
}

fn unranked(describer: &Describer<'_>, prevowels: Option<Prevowels>) -> Record {
    let normalization = &describer.collation.base.normalization;
    let is_middle = |&code_point: &u32| {
        describer.joins.flags(code_point).has(Flags::HEAD)
            && normalization.class(code_point) == 0
            && !describer.listed(code_point).is_some_and(|entry| entry.contracts())
    };
    let middles = describer.joins.characters().filter(is_middle);
    let record = Record::default()
        .word(middles.fold(0u32, |bits, it| bits | 1 << (it % 32)))
        .word(describer.syllables_are_in_order())
        .word(describer.keeps_all(Syllable::ALL))
        .word(prevowels.is_some());
    let ranges = prevowels.into_iter().flat_map(|it| [it.vowels, it.consonants]);
    ranges.fold(record, |record, range| record.word(range.first).word(range.len))
}
