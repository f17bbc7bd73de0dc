//! Compares UTF-8 at the first level a character at a time, from where a [glance](mod@super::glance) left off.
//!
//! ```text
//!                 glance         weighed        weighed    weighed
//! Genève          47 65 6E       C3 A8          76         65
//! Geneva          47 65 6E       65             76         61
//! 0900_ai_ci                     1CAA = 1CAA    the same   1CAA > 1C47
//! ```
//!
//! That is right only for characters whose weights no neighbour can change. The generator leaves the
//! others out of the [`ShortWeights`] (`codegen/compiler/src/sql/short_weights.rs`), and marks their cells
//! when it packs contractions and contexts (`codegen/compiler/src/sql/uca/pack.rs`). Where the texts differ in such
//! a character, at ill-formed bytes, and above U+FFFF, this gives up. So it does when the first level is
//! a tie and there are others.

use core::cmp::Ordering;
use core::hint::select_unpredictable as select;
use core::ops::RangeInclusive;

use super::glance::Glance;
use crate::sql::layout::{
    Code, CodeMap, Contents, LevelTable, ShortWeights, SqlDefinition, UcaCell,
};
use crate::sql::weigh::SqlWeight;
use crate::text::Unit;
use crate::text::difference::common_prefix;
use crate::text::hangul::Syllable;

/// The ideographs that every version of the UCA gives implicit weights from one range.
const COMMON_HAN: RangeInclusive<u32> = 0x4E00..=0x9FA5;

/// What a look at two different characters says.
pub(super) enum Verdict {
    Decided(Ordering),
    /// They weigh the same.
    Tied,
    /// More has to be read.
    Unknown,
}

impl Verdict {
    #[inline(always)]
    fn of<W: Ord>(x: W, y: W) -> Self {
        if x == y { Self::Tied } else { Self::Decided(x.cmp(&y)) }
    }
}

/// The first level of an order, for characters of the BMP that the short weights leave out.
pub(super) trait FirstLevel {
    fn judge(&self, x: Code, y: Code) -> Verdict;

    /// Whether two characters that weigh the same can give the next one different weights.
    fn has_contexts(&self) -> bool;

    /// Whether a character has no weight, and does not keep apart what `other` may join: in Czech, a
    /// soft hyphen between `c` and `h` counts.
    fn can_skip(&self, code: Code, other: Code) -> bool;

    /// The first weight of a character, and whether that is the only one.
    fn first_weight(&self, code: Code) -> Option<(SqlWeight, bool)>;
}

/// Goes on from a glance that has not decided.
#[inline(always)]
pub(super) fn after_glance(
    collation: &SqlDefinition,
    level: &impl FirstLevel,
    glance: Glance,
    a: &[u8],
    b: &[u8],
) -> Option<Ordering> {
    match glance {
        Glance::Decided(ordering) => Some(ordering),
        Glance::Differ(x, y) => decide(level, x, y).or_else(|| walk(collation, level, a, b, 0)),
        Glance::AlikeFor(len) => walk(collation, level, a, b, len),
    }
}

#[inline(never)]
fn decide(level: &impl FirstLevel, x: Code, y: Code) -> Option<Ordering> {
    if let Verdict::Decided(ordering) = level.judge(x, y) { Some(ordering) } else { None }
}

/// Nothing before `at` tells the texts apart.
#[inline(never)]
fn walk(
    collation: &SqlDefinition,
    level: &impl FirstLevel,
    a: &[u8],
    b: &[u8],
    mut at: usize,
) -> Option<Ordering> {
    let short = collation.short_weights?;
    at = at.min(a.len()).min(b.len());
    // The glance has not always come as far as the difference.
    if (a.len().min(b.len()) >= 4) & (a.get(at) == b.get(at)) {
        at += common_prefix(a.get(at..)?, b.get(at..)?);
    }
    let at = u8::likely_start(a, at);
    let (mut a, mut b) = (a.get(at..)?, b.get(at..)?);
    loop {
        let ((x, a_rest), (y, b_rest), weights);
        match (a, b) {
            ([], rest) => return against_end(collation, level, rest).map(Ordering::reverse),
            (rest, []) => return against_end(collation, level, rest),
            ([a_lead, ..], [b_lead, ..]) if *a_lead.max(b_lead) < 0xE0 => {
                ((x, a_rest), (y, b_rest)) = (split_short(a)?, split_short(b)?);
                weights = [short.of_short(x), short.of_short(y)];
            }
            _ => {
                ((x, a_rest), (y, b_rest)) = (split_first(a)?, split_first(b)?);
                let weigh = |code: Code| {
                    let is_long = code.0 >= ShortWeights::FIRST_LONG;
                    select(is_long, short.of_long(code), short.of_short(code))
                };
                weights = [weigh(x), weigh(y)];
            }
        }
        let is_weight = |value| value != ShortWeights::UNKNOWN && value != ShortWeights::BY_CODE;
        let verdict = match weights {
            [v, w] if is_weight(v) && is_weight(w) => Verdict::of(v, w),
            _ if x == y => Verdict::Tied,
            _ => match level.judge(x, y) {
                Verdict::Tied if level.has_contexts() => return None,
                verdict => verdict,
            },
        };
        match verdict {
            Verdict::Decided(ordering) => return Some(ordering),
            Verdict::Tied => (a, b) = (a_rest, b_rest),
            Verdict::Unknown if level.can_skip(x, y) => a = a_rest,
            Verdict::Unknown if level.can_skip(y, x) => b = b_rest,
            Verdict::Unknown => return None,
        }
    }
}

/// [`split_first`] for a character of one or two bytes, without a branch on which.
#[inline(always)]
fn split_short(text: &[u8]) -> Option<(Code, &[u8])> {
    let lead = *text.first()?;
    let (last, rest) = text.get(usize::from(!lead.is_ascii())..)?.split_first()?;
    let pair = u32::from(lead & 0x1F) << 6 | u32::from(last & 0x3F);
    // ASCII is checked as U+0080 would be.
    let checked = select(lead.is_ascii(), 0xC280, u16::from_be_bytes([lead, *last]));
    let is_well_formed = checked >= 0xC200 && (checked as u8).continues();
    is_well_formed.then_some((Code(select(lead.is_ascii(), lead.into(), pair)), rest))
}

/// The first character and the rest, if that is well-formed and in the BMP.
#[inline(always)]
fn split_first(text: &[u8]) -> Option<(Code, &[u8])> {
    u8::split_first(text).map(|(code, rest)| (Code(code), rest))
}

/// How the `rest` of the longer text compares with the end of the shorter, if a first weight says.
#[inline]
fn against_end(
    collation: &SqlDefinition,
    level: &impl FirstLevel,
    mut rest: &[u8],
) -> Option<Ordering> {
    let pad = collation.first_level().pad();
    while !rest.is_empty() {
        let code;
        (code, rest) = split_first(rest)?;
        match (level.first_weight(code)?, pad) {
            (_, None) => return Some(Ordering::Greater),
            ((weight, _), Some(pad)) if weight != pad => return Some(weight.cmp(&pad)),
            ((_, true), _) => {}
            ((_, false), _) => return None,
        }
    }
    collation.levels().nth(1).is_none().then_some(Ordering::Equal)
}

/// A `general` collation, in which every character has one weight.
impl FirstLevel for CodeMap<'_> {
    #[inline(always)]
    fn can_skip(&self, _: Code, _: Code) -> bool {
        false
    }

    #[inline(always)]
    fn has_contexts(&self) -> bool {
        false
    }

    #[inline(always)]
    fn judge(&self, x: Code, y: Code) -> Verdict {
        Verdict::of(self.get(x), self.get(y))
    }

    #[inline(always)]
    fn first_weight(&self, code: Code) -> Option<(SqlWeight, bool)> {
        Some((SqlWeight(self.get(code).0), true))
    }
}

impl FirstLevel for LevelTable<'_> {
    #[inline(always)]
    fn can_skip(&self, code: Code, other: Code) -> bool {
        self.cell(code) == UcaCell::IGNORED && !self.cell(other).continues() && !self.has_contexts
    }

    #[inline(always)]
    fn has_contexts(&self) -> bool {
        self.has_contexts
    }

    #[inline(always)]
    fn judge(&self, x: Code, y: Code) -> Verdict {
        let (x_cell, y_cell) = (self.cell(x), self.cell(y));
        if let (Some(x), Some(y)) = (x_cell.lone_weight(), y_cell.lone_weight()) {
            return Verdict::of(x, y);
        }
        if (x_cell == UcaCell::IMPLICIT) & (y_cell == UcaCell::IMPLICIT)
            && order_as_codes(self, x, y)
        {
            return Verdict::of(x, y);
        }
        // Where a weight is missing, what follows the character decides.
        match (leading_weights(self, x, x_cell), leading_weights(self, y, y_cell)) {
            ([x @ (1..), _], [y @ (1..), _]) if x != y => Verdict::Decided(x.cmp(&y)),
            ([(1..), x @ (1..)], [(1..), y @ (1..)]) if x != y => Verdict::Decided(x.cmp(&y)),
            _ => Verdict::Unknown,
        }
    }

    #[inline(always)]
    fn first_weight(&self, code: Code) -> Option<(SqlWeight, bool)> {
        let [first, second] = leading_weights(self, code, self.cell(code));
        (first != 0).then_some((first.into(), second == 0))
    }
}

/// Whether the implicit weights of two characters order as their code points, whatever follows.
#[inline(always)]
fn order_as_codes(table: &LevelTable, x: Code, y: Code) -> bool {
    match (Syllable::new(x.0), Syllable::new(y.0)) {
        (Some(x), Some(y)) => !table.decomposes_hangul | x.order(y).is_some(),
        _ => COMMON_HAN.contains(&x.0) & COMMON_HAN.contains(&y.0),
    }
}

/// The first two weights of a character, with zeros for those that it lacks. A character that may
/// join its neighbours has none.
#[inline(always)]
fn leading_weights(table: &LevelTable, code: Code, cell: UcaCell) -> [u16; 2] {
    match cell.contents() {
        _ if cell.starts() | cell.continues() => [0, 0],
        Contents::Single(weight) => [weight, 0],
        Contents::Implicit => {
            let mut weights = table.implicit_weights(code);
            [weights.take(), weights.take()]
        }
        Contents::Expansion { start, .. } => table
            .expansion(start, 2)
            .first_chunk()
            .map_or([0, 0], |two| two.map(u16::from_le_bytes)),
    }
}
