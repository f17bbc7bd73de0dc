//! Questions about one place in a text, answered from the flat tables.

use core::hint::select_unpredictable as select;

use crate::text::{Text, Unit};
use crate::unicode::layout::{FirstByte, Flags, Flat, Form, Lead, Primary, Style};

/// A character of the text.
#[derive(Clone, Copy)]
pub(crate) struct Character {
    pub(crate) code_point: u32,
    pub(crate) lead: Lead,
    /// The offset after it.
    pub(crate) end: usize,
}

/// What the tables list for a character, for the paths that have no use for its code point.
#[derive(Clone, Copy)]
pub(crate) struct Listing {
    pub(crate) lead: Lead,
    pub(crate) style: Style,
}

impl Flat<'_> {
    /// The listing of the character at `at`, if it is well-formed and in the first plane, and its end.
    /// This calls nothing, so a loop around it keeps its state in registers.
    #[inline(always)]
    pub(crate) fn listing_at<U: Unit>(&self, text: &[U], at: usize) -> Option<(Listing, usize)> {
        if let Some(near) = U::decode_near(text, at) {
            return self.near_entry(near).map(|(lead, style)| (Listing { lead, style }, near.end));
        }
        let (code_point, end) = U::decode_bmp(text, at)?;
        self.far_entry(code_point).map(|(lead, style)| (Listing { lead, style }, end))
    }

    /// The character that starts at `at`.
    #[inline(always)]
    pub(crate) fn character<U: Unit>(&self, text: &[U], at: usize) -> Option<Character> {
        // Looking up within each arm spares a second branch, on the size of the code point.
        U::decode_with(
            text,
            at,
            #[inline(always)]
            |code_point, end| Character { code_point, lead: self.lead(code_point), end },
        )
    }

    /// The lead of the character that ends at `end`, which must not be 0.
    #[inline(always)]
    fn lead_before<U: Unit>(&self, text: &[U], end: usize) -> Lead {
        U::before(text, end).map_or(Lead::UNLISTED, |(code_point, _)| self.lead(code_point))
    }

    /// [`Flags::HEAD`] if the character with `flags` may contract with the one at `next`. It looks at
    /// one unit and takes no branch, so it errs on the side of caution.
    #[inline(always)]
    pub(crate) fn head_before<U: Unit>(&self, flags: Flags, text: &[U], next: usize) -> Flags {
        // At the end of the text this reads the last unit again.
        let next = next.min(text.len().wrapping_sub(1));
        match U::text(text) {
            Text::Utf16(text) => {
                let unit = u32::from(text.get(next).copied().unwrap_or_default());
                let near = self.lead(unit % Flat::NEAR as u32).flags();
                flags.head_before(select(unit < Flat::NEAR as u32, near, Flags::ALL))
            }
            _ => self.first_byte(text.get(next).map_or(0, |unit| unit.first_byte())).after(flags),
        }
    }

    /// Whether the character with `flags` may contract with the one at `next`.
    #[inline(never)]
    pub(crate) fn contracts<U: Unit>(&self, flags: Flags, text: &[U], next: usize) -> bool {
        flags.has(Flags::HEAD)
            && self.character(text, next).is_some_and(|next| next.lead.has(Flags::TAIL))
    }

    /// Whether either of two letters may contract with what follows it. Each comes with its text and end.
    #[inline(always)]
    pub(crate) fn either_contracts<U: Unit>(
        &self,
        (x, a, i): (Flags, &[U], usize),
        (y, b, j): (Flags, &[U], usize),
    ) -> bool {
        self.head_before(x, a, i) | self.head_before(y, b, j) != Flags::NONE
            && (self.contracts(x, a, i) || self.contracts(y, b, j))
    }

    /// Whether the character at `at`, which has `flags`, has to be weighed with the one before it.
    #[inline(never)]
    pub(crate) fn joins_previous<U: Unit>(&self, text: &[U], at: usize, flags: Flags) -> bool {
        at > 0 && self.lead_before(text, at).flags().may_join(flags)
    }

    /// The last place up to `at` from which the primaries of two texts can be read as if they began
    /// there. They must be the same before `at`. Digits are not allowed for.
    #[inline(always)]
    pub(crate) fn primary_start<U: Unit>(&self, a: &[U], b: &[U], at: usize) -> usize {
        let mut at = U::shared_start(a, b, at);
        let flags = |text| self.character(text, at).map_or(Flags::NONE, |next| next.lead.flags());
        let mut next = flags(a) | flags(b);
        while at > 0 && next.has(Flags::TAIL) {
            let Some((code_point, start)) = U::before(a, at) else { return 0 };
            let previous = self.lead(code_point).flags();
            if !previous.may_join(next) {
                break;
            }
            (at, next) = (start, previous);
        }
        at
    }

    /// The last place in `shared` before which it can be cut off, whatever text goes on after it,
    /// without changing any weight of what is left. Letters have a primary above `floor`.
    pub(crate) fn last_clean_cut(&self, shared: &[u8], floor: Primary) -> usize {
        let is_clean = |at: usize| {
            let (code_point, _) = u8::decode_bmp(shared, at)?;
            let (previous, start) = u8::before(shared, at)?;
            let lead = self.lead(code_point);
            // A letter also ends the effect of a shifted character, and any number.
            let is_letter = lead.primary() > floor && !lead.has(Flags::MARK)
                || self.style(code_point).form() == Form::Syllable;
            // One character suffices, since the generator refuses a context that begins with a mark.
            let is_context = self.first_byte(*shared.get(start)?).has(FirstByte::IN_CONTEXT);
            Some(is_letter && !is_context && !self.lead(previous).may_join(lead))
        };
        (1..shared.len()).rfind(|&at| is_clean(at) == Some(true)).unwrap_or(0)
    }
}
