//! The table that the runtime's short cuts for UTF-8 look in first.
//!
//! A character has a weight in it only if it has exactly one at the first level, is in no contraction,
//! and neither has nor is a context. That is what lets the short cuts weigh it without its neighbours.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::OnceLock;

use precollate_runtime::layout::sql::{
    Code, CodeMap, Encoding, LevelTable, MatchState, ShortWeights, SqlOrder, UcaCell, UcaStep,
};

/// The whole blocks of ideographs that every version of the UCA has, and those of Hangul syllables.
/// Where both have implicit weights, the syllables come later.
const HAN: Range<u32> = 0x4E00..0x9F80;
const HANGUL: Range<u32> = 0xAC00..0xD780;

type Table = [u8; ShortWeights::LEN];

/// The short weights of one first level, which many collations may have. They are made when first needed.
#[derive(Default)]
pub(super) struct LazyShortWeights(OnceLock<Box<Table>>);

impl LazyShortWeights {
    pub(super) fn get(&self, encoding: Encoding, order: SqlOrder) -> Option<ShortWeights<'_>> {
        Some(ShortWeights(match order {
            _ if !encoding.is_utf8() => return None,
            SqlOrder::General(map) => self.0.get_or_init(|| of_map(map)),
            SqlOrder::Uca(uca) => self.0.get_or_init(|| of_level(uca.first)),
            _ => return None,
        }))
    }
}

fn of_map(map: &CodeMap) -> Box<Table> {
    let weight = |code| u16::try_from(map.get(code).0).ok();
    tabulate(weight, |code| map.get(code) == code, HAN.start as u16)
}

fn of_level(table: &LevelTable) -> Box<Table> {
    let steps = table.steps.as_chunks().0.iter();
    let states: BTreeSet<_> = steps.map(|&bytes| UcaStep::from_bytes(bytes).from).collect();
    let is_context = |code| table.has_contexts && states.contains(&MatchState::in_context(code));
    let weight = |code| table.cell(code).lone_weight().filter(|_| !is_context(code));
    let is_by_code = |code: Code| {
        table.cell(code) == UcaCell::IMPLICIT && (HAN.contains(&code.0) || !table.decomposes_hangul)
    };
    let first = (HAN.start..HANGUL.end).map(Code).find(|&code| is_by_code(code));
    tabulate(weight, is_by_code, first.and_then(|code| table.weights(code).next()).unwrap_or(0))
}

/// `is_by_code` picks, among ideographs and syllables, characters that sort by their code points. None
/// of those has a first weight below `lowest_by_code`.
fn tabulate(
    weight: impl Fn(Code) -> Option<u16>,
    is_by_code: impl Fn(Code) -> bool,
    lowest_by_code: u16,
) -> Box<Table> {
    const BLOCK: usize = ShortWeights::BLOCK;
    let listed = || ShortWeights::LISTED.into_iter().flatten();
    let weight = |code| weight(Code(code)).filter(|&weight| weight != ShortWeights::BY_CODE);
    let mut values: Vec<_> =
        listed().map(|code| weight(code).unwrap_or(ShortWeights::UNKNOWN)).collect();

    let mut index = [ShortWeights::UNKNOWN_BLOCK; 0x1_0000 / BLOCK];
    for (number, start) in (0..).zip(listed().step_by(BLOCK)) {
        if start >= ShortWeights::FIRST_LONG {
            index[start as usize / BLOCK] = number;
        }
    }
    // In Chinese, the letters come after the ideographs.
    if values.iter().all(|&weight| weight < lowest_by_code) {
        for start in HAN.step_by(BLOCK).chain(HANGUL.step_by(BLOCK)) {
            if (start..start + BLOCK as u32).all(|code| is_by_code(Code(code))) {
                index[start as usize / BLOCK] = ShortWeights::BY_CODE_BLOCK;
            }
        }
    }

    values.extend([[ShortWeights::UNKNOWN; BLOCK], [ShortWeights::BY_CODE; BLOCK]].as_flattened());
    let bytes: Vec<_> = values.into_iter().flat_map(u16::to_le_bytes).chain(index).collect();
    bytes.try_into().expect("`UNKNOWN_BLOCK` counts the listed blocks")
}
