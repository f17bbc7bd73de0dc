//! Reads collation elements from the flat tables. Where those do not do, it hands over to a
//! [`StoreReader`] until that comes to rest.

use super::character::Character;
use crate::text::hangul::Syllable;
use crate::text::{Text, Unit};
use crate::unicode::elements::{Elements, Letter};
use crate::unicode::layout::{Element, Flags, Flat, Form, List, Minor, Primary, Style};
use crate::unicode::numeric::Number;
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;

/// Reads the elements of a text from the flat tables where it can.
#[derive(Clone)]
pub(crate) struct FlatReader<'a, U> {
    setup: &'a Setup<'a>,
    flat: &'a Flat<'a>,
    text: &'a [U],
    at: usize,
    pending: Pending<'a>,
}

/// Elements that come before those of the next character.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box with")]
enum Pending<'a> {
    None,
    /// The rest of a list, and then an accent unless that is [`Minor::NONE`].
    List(List<'a>, Minor),
    /// A vowel and a trailing consonant, or a trailing consonant and none.
    Jamo(Primary, Primary),
    Number(Number),
    Store(StoreReader<'a>),
}

impl<'a, U: Unit> FlatReader<'a, U> {
    #[inline]
    pub(crate) fn new(setup: &'a Setup<'a>, flat: &'a Flat<'a>, text: &'a [U], at: usize) -> Self {
        Self { setup, flat, text, at, pending: Pending::None }
    }

    #[inline(never)]
    fn next_pending(&mut self) -> Option<Element> {
        match &mut self.pending {
            Pending::None => None,
            &mut Pending::List(list, accent) => Some(self.take_first(list, accent)),
            &mut Pending::Jamo(first, second) => {
                self.pending = match second {
                    Primary::NONE => Pending::None,
                    _ => Pending::Jamo(second, Primary::NONE),
                };
                Some(Element::common(first))
            }
            &mut Pending::Number(number) => self.number(number),
            Pending::Store(reader) => {
                let element = reader.next();
                if let Some(offset) = reader.resting_offset() {
                    (self.at, self.pending) = (offset, Pending::None);
                }
                element
            }
        }
    }

    /// The first element of a character that may be more than its lead.
    #[inline(never)]
    fn next_with_care(&mut self, character: Character) -> Option<Element> {
        let primary = character.lead.primary();
        if self.setup.may_be_digit(primary)
            && let Some(element) = self.number(Number::at(self.at))
        {
            return Some(element);
        }
        let Some(found) = self.flat.longest_match(self.text, self.at, character) else {
            let reader = StoreReader::new(self.setup, U::text(self.text), self.at);
            self.pending = Pending::Store(reader);
            return self.next_pending();
        };
        self.at = found.end;
        Some(match found.style.form() {
            Form::Inline if primary == Primary::NONE => Element::accent(found.style.minor()),
            Form::Inline => {
                let (minor, accent) = found.style.of_letter();
                if let Some(accent) = accent {
                    self.pending = Pending::List(&[], accent);
                }
                Element { primary, minor }
            }
            Form::Syllable => {
                let syllable = Syllable::new(character.code_point)?;
                let [leading, vowel, trailing] = self.flat.jamo_of(syllable);
                self.pending = Pending::Jamo(vowel, trailing);
                Element::common(leading)
            }
            Form::Listed | Form::Context => {
                self.take_first(self.flat.list(found.style), found.skipped)
            }
        })
    }

    /// The first of the elements of `list` and then `accent`. The others are left pending.
    #[inline(always)]
    fn take_first(&mut self, list: List<'a>, accent: Minor) -> Element {
        let (first, is_last) = match list {
            [] => (Element::accent(accent), true),
            [first, rest @ ..] => {
                (Element::from_bytes(*first), rest.is_empty() && accent == Minor::NONE)
            }
        };
        let rest = list.get(1..).unwrap_or_default();
        self.pending = if is_last { Pending::None } else { Pending::List(rest, accent) };
        first
    }

    fn number(&mut self, mut number: Number) -> Option<Element> {
        let next_element = self.setup.rare.numeric?;
        let element = next_element(&self.setup.tables, &U::text(self.text), &mut number)?;
        self.at = number.offset;
        self.pending = if number.digits == 0 { Pending::None } else { Pending::Number(number) };
        Some(element)
    }
}

impl<U: Unit> Elements for FlatReader<'_, U> {
    #[inline(always)]
    fn next(&mut self) -> Option<Element> {
        if !matches!(self.pending, Pending::None) {
            return self.next_pending();
        }
        let character @ Character { lead, end, .. } = self.flat.character(self.text, self.at)?;
        let care =
            self.flat.head_before(lead.flags(), self.text, end) | lead.flags() & Flags::STYLED;
        if care != Flags::NONE || self.setup.may_be_digit(lead.primary()) {
            return self.next_with_care(character);
        }
        self.at = end;
        Some(Element::common(lead.primary()))
    }

    #[inline]
    fn seek(&mut self, offset: usize) {
        (self.at, self.pending) = (offset, Pending::None);
    }

    fn offset(&self) -> usize {
        match &self.pending {
            Pending::Store(reader) => reader.offset(),
            _ => self.at,
        }
    }

    #[inline]
    fn resting_offset(&self) -> Option<usize> {
        matches!(self.pending, Pending::None).then_some(self.at)
    }

    fn text(&self) -> Text<'_> {
        U::text(self.text)
    }

    #[inline(always)]
    fn take_letters(&mut self, mut take: impl FnMut(Letter) -> bool) {
        if !matches!(self.pending, Pending::None) {
            return;
        }
        let (flat, text, floor) = (self.flat, self.text, self.setup.floor);
        let (mut at, mut next) = (self.at, flat.character(text, self.at));
        while let Some(Character { code_point, lead, end }) = next {
            next = flat.character(text, end);
            if next.is_some_and(|next| lead.may_join(next.lead)) {
                break;
            }
            let common = |primary| Letter { primary, style: None };
            let wants_more = if !lead.has(Flags::STYLED) && lead.primary() > floor {
                take(common(lead.primary()))
            } else {
                match (flat.style(code_point), Syllable::new(code_point)) {
                    (style, _) if style.is_inline() && lead.primary() > floor => {
                        take(Letter { primary: lead.primary(), style: Some(style) })
                    }
                    (Style::SYLLABLE, Some(syllable)) => {
                        let [leading, vowel, trailing] = flat.jamo_of(syllable);
                        take(common(leading))
                            & take(common(vowel))
                            & (trailing == Primary::NONE || take(common(trailing)))
                    }
                    _ => break,
                }
            };
            at = end;
            if !wants_more {
                break;
            }
        }
        self.at = at;
    }
}
