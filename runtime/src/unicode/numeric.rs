//! Weighs a run of decimal digits by its value (UTS #35 part 5, `numericOrdering`).
//!
//! A number below 100 is one element. A larger one is its count of digits and then its digits, so
//! there is no limit on its size. Leading zeros weigh nothing.

use crate::text::Text;
use crate::unicode::layout::{Element, Primary, Tables};

/// Counts of digits are written in unary, this many at a time, and then as a remainder.
const COUNT_STEP: usize = 150;
const SMALL_NUMBERS: u32 = 100;

/// A number that is being read.
#[derive(Clone, Copy, Default)]
pub(crate) struct Number {
    /// Where the next digit is.
    pub(crate) offset: usize,
    /// The digits still to weigh. While this is 0, no number is being read.
    pub(crate) digits: usize,
    /// The part of the count of digits that is still to weigh, plus 1.
    count: usize,
}

/// The next element of `number`, or the first of the number at its offset, if one starts there.
pub(crate) fn next_element(
    tables: &Tables,
    text: &Text<'_>,
    number: &mut Number,
) -> Option<Element> {
    let weight = |first: u32, second: u32| Primary(tables.facts.numbers.0 | first << 8 | second);
    if number.digits == 0 {
        number.start(tables, text)?;
        if number.digits <= 2 {
            let tens = if number.digits == 2 { number.digit(tables, text) } else { 0 };
            return Some(Element::common(weight(1 + 10 * tens + number.digit(tables, text), 0)));
        }
        number.count = number.digits + 1;
    }
    Some(match core::mem::take(&mut number.count) {
        0 => Element::continuation(weight(number.pair(tables, text), number.pair(tables, text))),
        count @ ..=COUNT_STEP => {
            Element::common(weight(SMALL_NUMBERS + count as u32, number.pair(tables, text)))
        }
        count => {
            number.count = count - COUNT_STEP;
            Element::continuation(weight(0xFF, 0))
        }
    })
}

impl Number {
    /// The state in which to look for a number at `offset`.
    pub(crate) const fn at(offset: usize) -> Self {
        Self { offset, digits: 0, count: 0 }
    }

    /// Counts the digits, and skips the leading zeros but a last one.
    fn start(&mut self, tables: &Tables, text: &Text<'_>) -> Option<()> {
        let (mut at, mut significant) = (self.offset, false);
        while let Some((value, next)) = digit_at(tables, text, at) {
            if !significant {
                (self.offset, self.digits) = (at, 0);
                significant = value != 0;
            }
            self.digits += 1;
            at = next;
        }
        (self.digits > 0).then_some(())
    }

    /// The next digit, or 0 past the end.
    fn digit(&mut self, tables: &Tables, text: &Text<'_>) -> u32 {
        let Some((value, next)) = digit_at(tables, text, self.offset) else { return 0 };
        (self.offset, self.digits) = (next, self.digits.saturating_sub(1));
        value
    }

    /// The next two digits as a byte that is not zero.
    fn pair(&mut self, tables: &Tables, text: &Text<'_>) -> u32 {
        1 + 10 * self.digit(tables, text) + self.digit(tables, text)
    }
}

/// The value of the digit at `at`, and where it ends.
#[inline]
fn digit_at(tables: &Tables, text: &Text<'_>, at: usize) -> Option<(u32, usize)> {
    let (code_point, end) = match *text {
        Text::Utf8(bytes) if bytes.get(at)?.is_ascii() => (u32::from(*bytes.get(at)?), at + 1),
        _ => text.decode(at)?,
    };
    Some((digit(tables, code_point)?, end))
}

/// The value of a code point that is a decimal digit.
#[inline]
pub(crate) fn digit(tables: &Tables, code_point: u32) -> Option<u32> {
    if code_point < 0x80 && tables.facts.has_ascii_digits {
        return Some(code_point.wrapping_sub(b'0'.into())).filter(|&value| value < 10);
    }
    let (_, entry) = tables.facts.digits.floor(code_point << 4 | 15)?;
    (entry >> 4 == code_point).then_some(entry & 15)
}
