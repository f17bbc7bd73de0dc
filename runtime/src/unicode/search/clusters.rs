//! The boundaries of extended grapheme clusters (UAX #29 section 3.1.1), each found from the
//! characters around it, so that a search pays for them only where it may have a match.

use super::Searched;
use crate::text::hangul::Syllable;

/// Runs of code points of one kind: the first in all but the last hex digit, and the kind in that.
#[allow(clippy::unusual_byte_groupings, clippy::mistyped_literal_suffixes)]
pub static RUNS: &[u32] = include!("../../../data/clusters.rs");

const JOINER: char = '\u{200D}';

/// The combinations of `Grapheme_Cluster_Break`, `Indic_Conjunct_Break` and `Extended_Pictographic`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Other,
    Control,
    /// Extends a cluster, and ends a conjunct.
    NonJoiner,
    Extend,
    Linker,
    SpacingMark,
    Prepend,
    Regional,
    Leading,
    Vowel,
    Trailing,
    Syllable,
    Pictograph,
    Consonant,
}

use Kind::{
    Consonant, Control, Extend, Leading, Linker, NonJoiner, Other, Pictograph, Prepend, Regional,
    SpacingMark, Trailing, Vowel,
};

#[rustfmt::skip]
const KINDS: [Kind; 14] = [
    Other, Control, NonJoiner, Extend, Linker, SpacingMark, Prepend, Regional,
    Leading, Vowel, Trailing, Kind::Syllable, Pictograph, Consonant,
];

#[inline]
fn kind(character: char) -> Kind {
    // The letters of the commonest scripts save the search.
    if let ' '..='~' | 'À'..='\u{2FF}' | 'Ͱ'..='ҁ' | '一'..='\u{9FFF}' = character {
        return Other;
    }
    let after = RUNS.partition_point(|&run| run >> 4 <= u32::from(character));
    let run = RUNS.get(after.wrapping_sub(1)).copied().unwrap_or_default();
    KINDS.get(run as usize & 15).copied().unwrap_or(Other)
}

/// Whether a character is a vowel or a trailing consonant of Hangul.
pub(super) fn continues_syllable(character: char) -> bool {
    matches!(kind(character), Vowel | Trailing)
}

/// Whether a cluster begins or ends at `offset`.
///
/// `known` is a boundary, which this moves along. Without it, each flag in a row of them would be
/// counted from the first.
pub(super) fn is_boundary<T: Searched + ?Sized>(
    text: &T,
    offset: usize,
    known: &mut usize,
) -> bool {
    let Some((before, after)) = text.sides(offset) else { return false };
    let (Some(last), Some(next)) = (before.backwards().next(), after.forwards().next()) else {
        return true;
    };
    let mut earlier = before.backwards().map(kind);
    match (kind(last), kind(next)) {
        (Control, _) | (_, Control) => (last, next) != ('\r', '\n'),
        (Prepend, _) | (_, NonJoiner | Extend | Linker | SpacingMark) => false,
        (Leading, Leading | Vowel | Kind::Syllable) => false,
        (Vowel, Vowel) | (Kind::Syllable | Vowel | Trailing, Trailing) => false,
        (Kind::Syllable, Vowel) => {
            Syllable::new(last.into()).is_some_and(|syllable| syllable.jamo()[2] != 0)
        }
        (Extend | Linker, Consonant) => {
            let mut is_linked = false;
            let first = earlier.find(|&kind| {
                is_linked |= kind == Linker;
                !matches!(kind, Extend | Linker)
            });
            !(is_linked && first == Some(Consonant))
        }
        (_, Pictograph) if last == JOINER => {
            let extends = |character: &char| {
                *character != JOINER && matches!(kind(*character), NonJoiner | Extend | Linker)
            };
            let first = before.backwards().skip(1).find(|character| !extends(character));
            first.map(kind) != Some(Pictograph)
        }
        (Regional, Regional) => {
            let row = before.sides(*known).map_or(before, |(_, row)| row).backwards();
            let count = row.take_while(|&character| kind(character) == Regional).count();
            if count > 1 {
                *known = offset - count % 2 * T::width(last);
            }
            count % 2 == 0
        }
        _ => true,
    }
}
