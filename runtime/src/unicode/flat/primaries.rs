//! Reads the first level alone, for text in which a character is not simply a letter: Thai vowels and
//! tones, Hangul syllables, the length mark of kana, shifted spaces.
//!
//! It gives up on whatever is rare, which keeps its state in registers.

use super::matching::Match;
use crate::text::Unit;
use crate::text::hangul::Syllable;
use crate::unicode::layout::{Element, Flags, Flat, Form, List, Primary};
use crate::unicode::setup::Setup;

/// Reads the primaries of a text that count at the first level.
pub(crate) struct PrimaryReader<'a, U> {
    text: &'a [U],
    at: usize,
    /// The elements that the last mapping has left.
    list: List<'a>,
    /// The primaries that the last syllable has left.
    jamo: [Primary; 2],
}

impl<'a, U: Unit> PrimaryReader<'a, U> {
    #[inline(always)]
    pub(crate) fn new(text: &'a [U], at: usize) -> Self {
        Self { text, at, list: &[], jamo: [Primary::NONE; 2] }
    }

    /// The next primary, which is [`Primary::NONE`] at the end, or `None` if the reader gives up.
    #[inline(always)]
    pub(crate) fn next(&mut self, setup: &Setup, flat: &Flat<'a>) -> Option<Primary> {
        loop {
            let primary = if let [first, rest @ ..] = self.list {
                self.list = rest;
                Element::from_bytes(*first).primary
            } else if let [next @ Primary(1..), last] = self.jamo {
                self.jamo = [last, Primary::NONE];
                next
            } else if self.at == self.text.len() {
                return Some(Primary::NONE);
            } else {
                self.read(setup, flat)?
            };
            if setup.counts(primary) {
                return Some(primary);
            }
        }
    }

    /// Reads a mapping, and gives its first primary unless it leaves them all in the list.
    #[inline(always)]
    fn read(&mut self, setup: &Setup, flat: &Flat<'a>) -> Option<Primary> {
        let character = flat.character(self.text, self.at)?;
        let start = core::mem::replace(&mut self.at, character.end);
        let primary = character.lead.primary();
        let is_letter = primary > setup.floor;
        if !is_letter && setup.may_be_digit(primary) && setup.is_digit(character.code_point) {
            return None;
        }
        // Only a head can have its primaries changed by what follows it.
        let is_head = character.lead.has(Flags::HEAD);
        if !is_head && is_letter {
            return Some(primary);
        }
        let mut style = flat.style(character.code_point);
        if is_head || style.form() == Form::Context {
            Match { style, end: self.at, .. } = flat.longest_match(self.text, start, character)?;
        }
        match style.form() {
            Form::Inline => Some(primary),
            Form::Syllable => {
                let [leading, vowel, trailing] = flat.jamo_of(Syllable::new(character.code_point)?);
                self.jamo = [vowel, trailing];
                Some(leading)
            }
            Form::Listed | Form::Context => {
                let (first, rest) = flat.list(style).split_first()?;
                self.list = rest;
                Some(Element::from_bytes(*first).primary)
            }
        }
    }
}
