//! Steps through the pieces of a text in canonical order.
//!
//! A run of combining marks is scanned once to find its lowest class, and then once for each class,
//! which also finds the next. So it may be of any length, and time stays linear.

use super::place::Place;
use super::taken::Taken;
use crate::text::Text;
use crate::text::hangul::Syllable;
use crate::unicode::layout::{Class, Payload, Tables, Traits, Value};

/// A text, decomposed but not yet reordered. Its code points are called pieces.
#[derive(Clone, Copy)]
pub(crate) struct Decomposed<'a> {
    pub(crate) tables: &'a Tables<'a>,
    pub(crate) text: Text<'a>,
}

impl Decomposed<'_> {
    /// The piece after `place`, which then moves over it.
    #[inline(never)]
    pub(crate) fn step(&self, place: &mut Place) -> Option<Value> {
        let (code_point, end) = self.text.decode(place.offset)?;
        let whole = self.tables.find(code_point);
        let (part, len) = match whole.traits().payload() {
            Payload::Decomposition => self.tables.part(whole, place.part),
            Payload::Syllable => part_of_syllable(whole, place.part)?,
            _ => {
                *place = Place::at(end);
                return Some(whole);
            }
        };
        place.part += 1;
        if u32::from(place.part) >= len.min(Place::MAX_PARTS) {
            *place = Place::at(end);
        }
        Some(self.tables.find(part))
    }

    /// The piece before `place`, which then moves back over it.
    #[inline(always)]
    pub(crate) fn step_back(&self, place: &mut Place) -> Option<Value> {
        let end = *place;
        let mut at = Place::at(match end.part {
            0 => self.text.start_before(end.offset)?,
            _ => end.offset,
        });
        loop {
            *place = at;
            let piece = self.step(&mut at)?;
            if at >= end {
                return Some(piece);
            }
        }
    }
}

/// One jamo of a syllable, and the number that it has.
fn part_of_syllable(syllable: Value, part: u8) -> Option<(u32, u32)> {
    let [leading, vowel, trailing] = Syllable::new(syllable.code_point())?.jamo();
    let jamo = match part {
        0 => leading,
        1 => vowel,
        _ => trailing,
    };
    Some((jamo, 2 + u32::from(trailing != 0)))
}

/// The combining class of a piece. The end of the text is like a starter.
pub(crate) fn class_of(piece: Option<Value>) -> Class {
    piece.map_or(0, |piece| piece.traits().class())
}

/// A position in the canonically ordered text.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub(crate) struct Cursor {
    pub(crate) place: Place,
    /// Where the last piece began if it was a starter, and otherwise where its run did.
    pub(crate) start: Place,
    /// The class being read, 0 in the first scan of a run, or [`Self::NONE`] outside a run.
    pub(crate) class: Class,
    /// The lowest class above that one so far, or [`Self::NONE`].
    upcoming: Class,
}

impl Cursor {
    const NONE: Class = Class::MAX;

    pub(crate) const fn at(place: Place) -> Self {
        Self { place, start: place, class: Self::NONE, upcoming: Self::NONE }
    }

    pub(crate) const fn is_in_run(&self) -> bool {
        self.class != Self::NONE
    }

    /// The next piece, leaving out the marks that are `taken`.
    #[inline(always)]
    pub(crate) fn next(&mut self, text: &Decomposed<'_>, taken: Option<&Taken>) -> Option<Value> {
        self.advance(text, taken, None)
    }

    /// The previous piece, for a cursor that only ever goes backwards.
    #[inline(always)]
    pub(crate) fn previous(&mut self, text: &Decomposed<'_>) -> Option<Value> {
        self.advance(text, None, Some(|text, place| text.step_back(place)))
    }

    /// Goes backwards if it is given the way to, so that one copy of this serves both directions.
    #[inline(never)]
    fn advance(
        &mut self,
        text: &Decomposed<'_>,
        taken: Option<&Taken>,
        step_back: Option<fn(&Decomposed<'_>, &mut Place) -> Option<Value>>,
    ) -> Option<Value> {
        loop {
            let Place { offset, part } = self.place;
            let piece = match step_back {
                Some(step_back) => step_back(text, &mut self.place),
                None => text.step(&mut self.place),
            };
            let class = match class_of(piece) {
                0 if self.upcoming == Self::NONE => {
                    (self.start, self.class) = (Place { offset, part }, Self::NONE);
                    return piece;
                }
                0 => {
                    (self.place, self.class) = (self.start, self.upcoming);
                    self.upcoming = Self::NONE;
                    continue;
                }
                class if step_back.is_some() => Traits::MAX_CLASS + 1 - class,
                class => class,
            };
            if !self.is_in_run() {
                (self.start, self.class) = (Place { offset, part }, 0);
            }
            if class > self.class {
                self.upcoming = self.upcoming.min(class);
            } else if class == self.class
                && taken.is_none_or(|taken| taken.first_left(class) < self.place)
            {
                return piece;
            }
        }
    }
}

/// The pieces of a text, with its marks in the order that they have there.
#[cfg(feature = "alloc")]
pub(crate) fn pieces<'a>(tables: &'a Tables<'a>, text: &'a str) -> impl Iterator<Item = Value> {
    let (text, mut place) =
        (Decomposed { tables, text: Text::Utf8(text.as_bytes()) }, Place::at(0));
    core::iter::from_fn(move || text.step(&mut place))
}

/// The weights of the identical level: the code points in NFD plus 2, and 1 for a field separator.
pub(crate) fn identical_weights<'a>(
    tables: &'a Tables<'a>,
    text: Text<'a>,
) -> impl Iterator<Item = u32> {
    let (text, mut cursor) = (Decomposed { tables, text }, Cursor::at(Place::at(0)));
    core::iter::from_fn(move || match cursor.next(&text, None)?.code_point() {
        0xFFFE if tables.facts.separates_fields => Some(1),
        code_point => Some(code_point + 2),
    })
}

/// Whether `offset` lies within a run of marks of the decomposed text.
pub(crate) fn is_between_marks(tables: &Tables, text: Text<'_>, offset: usize) -> bool {
    let text = Decomposed { tables, text };
    class_of(text.step_back(&mut Place::at(offset))) != 0
        && class_of(text.step(&mut Place::at(offset))) != 0
}
