//! Weighs text at one level of a UCA collation, as the servers do: nothing is normalised, variable
//! characters count, and a contraction matches only adjacent code points, longest first.
//!
//! In MySQL the *context* of a character is the last one before it that weighed by itself. So a
//! contraction in between does not part the two, and a character that had a context is none.

use super::weight::SqlWeight;
use crate::sql::layout::{
    Code, Contents, Encoding, ImplicitRule, LevelTable, MatchState, Uca, UcaCell,
};
use crate::sql::text::Decode;
use crate::text::hangul::Syllable;

/// Stands for no context: no table has a step from a stray byte.
const NO_CONTEXT: Code = Code::stray(0);

impl<'a> Uca<'a> {
    /// The weights of `text` at one of the `later` levels, or else at the first.
    #[inline]
    pub(in crate::sql) fn weights<D: Decode>(
        &self,
        later: Option<&'a LevelTable<'a>>,
        decoder: D,
        text: &'a [u8],
    ) -> UcaReader<'a, D> {
        let mut weights = UcaReader::new(later.unwrap_or(self.first), decoder, text);
        // MySQL does not forget the context when it starts on the next level, so there the end of a
        // text is the context of its start. In `ゝあ`, the mark then has the accent and case of `あ`.
        if later.is_some() && self.first.has_contexts {
            weights.context = final_context(self.first, decoder, text);
        }
        weights
    }
}

#[cold]
fn final_context(table: &LevelTable, decoder: impl Decode, text: &[u8]) -> Code {
    let mut weights = UcaReader::new(table, decoder, text);
    weights.by_ref().for_each(drop);
    weights.context
}

impl LevelTable<'_> {
    /// Whether a text has a true weight at this level, with no context before its start.
    pub(super) fn weighs(&self, decoder: impl Decode, text: &[u8]) -> bool {
        UcaReader::new(self, decoder, text).any(|weight| weight != Self::COUNTED_ZERO.into())
    }

    /// The weights of a code point on its own.
    pub fn weights(&self, code: Code) -> impl Iterator<Item = u16> {
        let mut rest = UcaReader::new(self, Encoding::Utf32, &[]);
        let first = rest.unpack(code, self.cell(code));
        (first != 0).then_some(first).into_iter().chain(rest.map(|weight| weight.0 as u16))
    }

    /// The weights of a code without an entry.
    #[inline(always)]
    pub(in crate::sql) fn implicit_weights(&self, code: Code) -> Computed {
        if self.decomposes_hangul
            && let Some(syllable) = Syllable::new(code.0)
        {
            // A missing trailing consonant is U+0000, which has no weight either.
            let weight = |jamo| self.cell(Code(jamo)).unclaimed_weight().unwrap_or(0);
            let [leading, vowel, trailing] = syllable.jamo();
            return Computed::new([weight(leading), weight(vowel), weight(trailing)]);
        }
        let ranges = match (self.implicit, code.stray_byte().map(SqlWeight::of_stray)) {
            (ImplicitRule::Fixed(weight), _) => return Computed::new([weight, 0, 0]),
            (_, Some([first, second])) => return Computed::new([first, second, 0]),
            (ImplicitRule::BmpRanges(_), _) if code.0 > 0xFFFF => {
                return Computed::new([SqlWeight::REPLACEMENT, 0, 0]);
            }
            (ImplicitRule::Ranges(ranges) | ImplicitRule::BmpRanges(ranges), _) => ranges,
        };
        let range = ranges.iter().find(|range| (range.first..=range.last).contains(&code.0));
        range.map_or(Computed::NONE, |range| {
            let offset = code.0.wrapping_sub(range.origin);
            Computed::new([
                range.lead.wrapping_add((offset >> 15) as u16),
                offset as u16 | 0x8000,
                0,
            ])
        })
    }
}

/// Up to three weights in one register, 16 bits each from the low end.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::sql) struct Computed(u64);

impl Computed {
    const NONE: Self = Self(0);

    #[inline(always)]
    fn new([first, second, third]: [u16; 3]) -> Self {
        Self(u64::from(first) | u64::from(second) << 16 | u64::from(third) << 32)
    }

    /// Takes the next weight, which is zero after the last.
    #[inline(always)]
    pub(in crate::sql) fn take(&mut self) -> u16 {
        let weight = self.0 as u16;
        self.0 >>= 16;
        weight
    }
}

/// The weights of a text, none of which is zero.
#[derive(Clone)]
pub(in crate::sql) struct UcaReader<'a, D> {
    table: &'a LevelTable<'a>,
    decoder: D,
    text: &'a [u8],
    context: Code,
    /// The rest of an expansion, which is yet to be returned.
    stored: &'a [[u8; 2]],
    /// The same for implicit weights.
    computed: Computed,
}

impl<'a, D: Decode> UcaReader<'a, D> {
    #[inline]
    fn new(table: &'a LevelTable, decoder: D, text: &'a [u8]) -> Self {
        Self { table, decoder, text, context: NO_CONTEXT, stored: &[], computed: Computed::NONE }
    }

    /// The cell that counts for a character that [starts](UcaCell::starts) something, which came after
    /// `context`. Moves on to the end of the longest contraction.
    #[inline]
    fn follow_steps(&mut self, context: Code, first: Code, cell: UcaCell) -> UcaCell {
        let table = self.table;
        if table.has_contexts
            && let Some(step) = table.step(MatchState::in_context(context), first)
        {
            self.context = NO_CONTEXT;
            return step.cell;
        }
        let (mut longest, mut state, mut text) = (cell, MatchState::after(first), self.text);
        while let Some((code, rest)) = self.decoder.decode(text)
            && table.cell(code).continues()
            && let Some(step) = table.step(state, code)
        {
            (state, text) = (step.to, rest);
            if step.cell.contents() != Contents::Implicit {
                (longest, self.text, self.context) = (step.cell, text, context);
            }
            if !step.cell.starts() {
                break;
            }
        }
        longest
    }

    /// Returns the first weight of a cell, or zero if it has none, and keeps the others for later.
    #[inline(always)]
    fn unpack(&mut self, code: Code, cell: UcaCell) -> u16 {
        match cell.contents() {
            Contents::Single(weight) => weight,
            Contents::Implicit => {
                self.computed = self.table.implicit_weights(code);
                self.computed.take()
            }
            Contents::Expansion { start, count } => {
                self.stored = self.table.expansion(start, count);
                self.next_stored().unwrap_or(0)
            }
        }
    }

    #[inline(always)]
    fn next_stored(&mut self) -> Option<u16> {
        self.stored.split_off_first().copied().map(u16::from_le_bytes)
    }
}

impl<D: Decode> Iterator for UcaReader<'_, D> {
    type Item = SqlWeight;

    #[inline(always)]
    fn next(&mut self) -> Option<SqlWeight> {
        if self.computed != Computed::NONE {
            return Some(self.computed.take().into());
        }
        if let Some(weight) = self.next_stored() {
            return Some(weight.into());
        }
        loop {
            let code;
            (code, self.text) = self.decoder.decode(self.text)?;
            let context = core::mem::replace(&mut self.context, code);
            let mut cell = self.table.cell(code);
            if let Some(weight) = cell.unclaimed_weight() {
                return Some(weight.into());
            }
            if cell.starts() {
                cell = self.follow_steps(context, code, cell);
            }
            match self.unpack(code, cell) {
                0 => {}
                weight => return Some(weight.into()),
            }
        }
    }
}
