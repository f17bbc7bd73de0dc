//! Builds the tables of the vector path for a language's alphabet.
//!
//! [`rows`] numbers the characters that fit, [`members`] proves which of them can be read one at a
//! time, and [`weights`] says what those weigh.

mod bytes;
mod members;
mod rows;
mod weights;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use precollate_runtime::layout::{Accents, Alphabet, Groups, Options, Primary, Spelling};
use precollate_ucd::CodePointSet;

use self::bytes::Bytes;
use self::members::Members;
use self::rows::{Rows, last_three_bytes};
use self::weights::Weights;
use crate::unicode::pack::describe::Describer;

/// What names in any language hold, the likeliest first: accented Latin, the apostrophe, the no-break
/// space, `Œ`, `Š` and `Ž`, dashes and quotes.
const EVERYDAY: [RangeInclusive<u32>; 8] = [
    0xE0..=0xFF,
    0xC0..=0xDF,
    0x2019..=0x2019,
    0xA0..=0xA0,
    0x152..=0x153,
    0x160..=0x161,
    0x17D..=0x17E,
    0x2013..=0x201E,
];
/// Greek, and Armenian to N'Ko. In Latin and Cyrillic the first bytes that differ nearly always decide, so
/// a sort is quicker with scalar code, whose answer comes sooner.
const COMPARED_BY_VECTORS: [RangeInclusive<u32>; 2] = [0x380..=0x3FF, 0x531..=0x7FF];

/// The tables for a collation whose language has `letters`, unless the vector path cannot serve it.
pub(in crate::unicode::pack) fn tables(
    describer: &Describer<'_>,
    groups: &Groups,
    options: &Options,
    letters: &CodePointSet,
) -> Option<[u8; Alphabet::SIZE]> {
    if options.numeric || options.case_level {
        return None;
    }
    let own = own_letters(describer, letters);
    let mut rows = Rows::default();
    let mut likeliest: Vec<u32> = (0x20..0x80).collect();
    for code_point in own.iter().copied().chain(EVERYDAY.into_iter().flatten()) {
        if !likeliest.contains(&code_point) && rows.try_add(code_point) {
            likeliest.push(code_point);
        }
    }
    let mut bytes = Bytes([0; Alphabet::SIZE]);
    let ids = rows.write(&mut bytes);
    let others: Vec<u32> = ids.keys().copied().filter(|it| !likeliest.contains(it)).collect();
    likeliest.extend(others);
    let members = Members::choose(describer, &likeliest, &ids);
    let weights: Vec<_> =
        members.all.iter().filter_map(|it| Weights::new(it, groups, options)).collect();

    write_spellings(&mut bytes, &weights, groups, &members, &ids);
    write_joins(&mut bytes, &members, &ids);
    for code_point in weights.iter().map(Weights::code_point) {
        let first = last_three_bytes(code_point).into_iter().find(|&byte| byte != 0);
        bytes.of(Alphabet::STARTS)[usize::from(first.unwrap_or(0))] = 1;
    }
    write_page(&mut bytes, &weights, &members, &own);
    bytes.of(Alphabet::SETTINGS).copy_from_slice(&options.for_alphabet());
    (!weights.is_empty()).then_some(bytes.0)
}

/// The letters beyond ASCII of the language or else of the rules, small ones first, unless they are
/// far too many.
fn own_letters(describer: &Describer<'_>, letters: &CodePointSet) -> Vec<u32> {
    const TOO_MANY: usize = 300;
    let mut own: Vec<u32> = letters.iter().take(TOO_MANY).collect();
    if own.is_empty() {
        own.extend(describer.collation.overlay.entries().into_iter().map(|(head, _)| head));
    }
    if own.len() >= TOO_MANY {
        return Vec::new();
    }
    let (mut own, capitals): (Vec<char>, Vec<char>) =
        own.into_iter().filter_map(char::from_u32).partition(|it| !it.is_uppercase());
    let capitals = capitals.into_iter().chain(own.iter().filter_map(|it| it.to_uppercase().next()));
    own.extend(capitals.collect::<Vec<_>>());
    own.into_iter().map(u32::from).filter(|it| (0x80..0x1_0000).contains(it)).collect()
}

fn write_spellings(
    bytes: &mut Bytes,
    all: &[Weights<'_>],
    groups: &Groups,
    members: &Members,
    ids: &BTreeMap<u32, u8>,
) {
    let (spellings, accents) = weights::spellings(all, groups);
    let unknown = Spelling::new([0; 3], 0, Spelling::UNKNOWN);
    let mut by_id = [unknown; 256];
    for (weights, spelling) in all.iter().zip(spellings) {
        by_id[usize::from(ids[&weights.code_point()])] = spelling.unwrap_or(unknown);
    }
    bytes.of(Alphabet::SPELLINGS).copy_from_slice(by_id.map(|it| it.0).as_flattened());
    for (place, accents) in bytes.of(Alphabet::ACCENTS).chunks_mut(16).zip(&accents) {
        place.copy_from_slice(accents.to_bytes().as_flattened());
    }

    let spelling = |byte: u8| by_id[usize::from(byte - Alphabet::BEFORE_ASCII)];
    let capital = spelling(b'A').accents();
    let has_no_accent = |it: &Accents| it.levels[0] == accents[0].levels[0];
    let capital = accents.get(usize::from(capital)).is_some_and(has_no_accent).then_some(capital);
    let slots: [u8; 96] = std::array::from_fn(|index| {
        let byte = b' ' + index as u8;
        let expected = if byte.is_ascii_uppercase() { capital } else { Some(Spelling::PLAIN) };
        let has_slot =
            spelling(byte).primary_len() == 1 && Some(spelling(byte).accents()) == expected;
        if has_slot && !members.is_tail_of_pair(byte.into()) { spelling(byte).0[0] } else { 0 }
    });
    bytes.of(Alphabet::SLOTS).copy_from_slice(&Alphabet::to_differences(slots));
}

fn write_joins(bytes: &mut Bytes, members: &Members, ids: &BTreeMap<u32, u8>) {
    for &[head, tail] in &members.pairs {
        let bit = 1 << (tail % 8);
        bytes.of(Alphabet::HEADS)[usize::from(head % 16)] |= bit;
        bytes.of(Alphabet::TAILS)[usize::from(tail % 16)] |= bit;
        bytes.of(Alphabet::TRAITS)[0] |= Alphabet::HAS_PAIRS;
    }
    if let Some(swaps) = &members.swaps {
        let spans = swaps.each_ref().map(|run| [ids[&run.start], run.len() as u8 - 1]);
        bytes.of(Alphabet::SWAPS).copy_from_slice(spans.as_flattened());
        bytes.of(Alphabet::TRAITS)[0] |= Alphabet::HAS_SWAPS;
    }
}

/// If the language's letters mostly lie in one page of two bytes, a glance at that page goes first.
fn write_page(bytes: &mut Bytes, all: &[Weights<'_>], members: &Members, own: &[u32]) {
    let Some(middle) = own
        .get(own.len() / 4)
        .filter(|it| COMPARED_BY_VECTORS.iter().any(|range| range.contains(it)))
    else {
        return;
    };
    let first = middle - middle % 128;
    let is_ranked = |it: u32| {
        (0x20..0x40).contains(&it) && !members.is_tail_of_pair(it) || it / 128 == first / 128
    };
    let ranked = all.iter().filter(|it| is_ranked(it.code_point()));
    let primaries: BTreeMap<_, _> =
        ranked.filter_map(|it| Some((it.code_point(), it.only_primary()?))).collect();
    let order: BTreeSet<Primary> = primaries.values().copied().collect();
    let rank = |code_point| {
        primaries
            .get(&code_point)
            .map_or(0, |&it| Alphabet::FIRST_RANK + order.range(..it).count() as u8)
    };
    let signs: [u8; 32] = std::array::from_fn(|index| rank(0x20 + index as u32));
    let letters: [u8; 128] = std::array::from_fn(|index| rank(first + index as u32));
    let letters = letters.map(|rank| if signs.contains(&rank) { 0 } else { rank });
    bytes.of(Alphabet::SIGN_RANKS).copy_from_slice(&Alphabet::to_differences(signs));
    bytes.of(Alphabet::PAGE_RANKS).copy_from_slice(&Alphabet::to_differences(letters));
    let [_, page, _] = last_three_bytes(first);
    bytes.of(Alphabet::PAGE)[0] = page;
}
