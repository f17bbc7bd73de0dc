//! `WEIGHT_STRING`, with and without `AS CHAR(n)`.

use super::layout::{Encoding, SqlDefinition, SqlOrder, WeightStringLen};
use super::text::Decode;
use super::weigh::{SqlWeight, Weigher, WeightTask, WeightWidth, czech, mapped, thai, widen};
use crate::output::Sink;

/// What MariaDB fills the first level of a `NO PAD` UCA collation with: less than any weight that
/// it ships.
const UCA_NO_PAD_FILL: SqlWeight = SqlWeight(0x0200);
/// See [`WeightStringLen::FewWeights`].
const FEW_WEIGHTS: usize = 8;

/// `len` is the `n` of `AS CHAR(n)`.
#[inline]
pub(super) fn write(
    collation: &SqlDefinition,
    text: &[u8],
    len: Option<usize>,
    sink: &mut impl Sink,
) {
    let width = width(collation);
    let mut writer = WeightStringWriter { sink, width, room: usize::MAX };
    let Some(len) = len else {
        if collation.weight_string_len == WeightStringLen::FewWeights {
            writer.room = collation.encoding.codes(text).count().saturating_mul(FEW_WEIGHTS);
        }
        return writer.all_levels(collation, text);
    };
    // The space itself, even where it has another weight.
    let space = if collation.pad_space { SqlWeight::SPACE } else { SqlWeight::ZERO };
    let is_mysql = collation.weight_string_len == WeightStringLen::Characters;
    let is_czech = matches!(collation.order, SqlOrder::Czech(_) | SqlOrder::CzechWords(_));
    let is_multi_byte = width == WeightWidth::One && collation.encoding != Encoding::Byte;
    if is_mysql || is_multi_byte {
        let (text, missing) = first_characters(collation.encoding, text, len);
        writer.all_levels(collation, text);
        match collation.order {
            _ if is_czech || (is_mysql && !collation.pad_space) => {}
            SqlOrder::Uca(uca) => writer.fill(uca.first.space.into(), missing),
            _ => writer.fill(space, missing),
        }
    } else if is_czech {
        writer.all_levels(collation, text);
    } else if let SqlOrder::Uca(_) = collation.order {
        for level in collation.levels() {
            writer.room = len;
            writer.level(level, text);
            writer.fill(level.pad().unwrap_or(UCA_NO_PAD_FILL), writer.room);
            if collation.weight_string_len == WeightStringLen::WeightsUntilCut
                && level.weigh(HasMoreWeights { text, len })
            {
                break;
            }
        }
    } else {
        writer.room = len;
        writer.all_levels(collation, text);
        writer.fill(space, writer.room);
    }
}

/// Unlike a key, the weight string of any Unicode `bin` collation has code points.
fn width(collation: &SqlDefinition) -> WeightWidth {
    match collation.order {
        SqlOrder::CodePoints if collation.encoding.is_bmp() => WeightWidth::Two,
        SqlOrder::CodePoints => WeightWidth::Three,
        _ => collation.width(),
    }
}

/// The first `len` characters, and how many the text is short of them.
fn first_characters<'a>(encoding: Encoding, text: &'a [u8], len: usize) -> (&'a [u8], usize) {
    let (mut rest, mut missing) = (text, len);
    while missing > 0
        && let Some((_, after)) = encoding.decode(rest)
    {
        (rest, missing) = (after, missing - 1);
    }
    (text.get(..text.len() - rest.len()).unwrap_or(text), missing)
}

struct WeightStringWriter<'s, S> {
    sink: &'s mut S,
    width: WeightWidth,
    /// The number of weights that may still be written.
    room: usize,
}

impl<S: Sink> WeightStringWriter<'_, S> {
    /// The weights that are compared, except where the server shows others.
    #[inline]
    fn all_levels(&mut self, collation: &SqlDefinition, text: &[u8]) {
        let encoding = collation.encoding;
        match collation.order {
            SqlOrder::CodePoints => {
                let largest = SqlWeight((1 << (8 * self.width as u32)) - 1);
                self.extend(encoding.codes(text).map(|code| mapped::code_point(code).min(largest)));
            }
            SqlOrder::Codes { shown, .. } => self.extend(mapped::code_bytes(encoding, shown, text)),
            SqlOrder::Czech(passes) => self.extend(widen(czech::two_passes(passes, text))),
            SqlOrder::Pinyin(map) => self.extend(mapped::pinyin(map, None, text)),
            // MySQL copies the text as a C string, and makes up the length with spaces.
            SqlOrder::Thai if collation.weight_string_len == WeightStringLen::Characters => {
                let start = text.split(|&byte| byte == 0).next().unwrap_or(text);
                self.extend(widen(thai::weights(start)));
                self.fill(SqlWeight::SPACE, text.len() - start.len());
            }
            SqlOrder::Thai => self.extend(widen(thai::weights(text))),
            order => {
                let has_separators = matches!(order, SqlOrder::Uca(uca) if uca.is_0900);
                self.level(collation.first_level(), text);
                for level in collation.levels().skip(1).filter(|level| level.is_written(text)) {
                    self.fill(SqlWeight::ZERO, has_separators.into());
                    self.level(level, text);
                }
            }
        }
    }

    #[inline]
    fn level(&mut self, level: Weigher, text: &[u8]) {
        level.weigh(WriteWeights { text, counted_zero: level.counted_zero(), writer: self });
    }

    #[inline(never)]
    fn extend(&mut self, weights: impl Iterator<Item = SqlWeight>) {
        for weight in weights.take(self.room) {
            weight.write(self.width, self.sink);
            self.room -= 1;
        }
    }

    fn fill(&mut self, weight: SqlWeight, count: usize) {
        (0..count).for_each(|_| weight.write(self.width, self.sink));
    }
}

struct HasMoreWeights<'a> {
    text: &'a [u8],
    len: usize,
}

impl<'a> WeightTask<'a> for HasMoreWeights<'a> {
    type Output = bool;

    fn run<I: Iterator<Item = SqlWeight>>(self, weigh: impl Fn(&'a [u8]) -> I) -> bool {
        weigh(self.text).nth(self.len).is_some()
    }
}

struct WriteWeights<'a, 'w, 's, S> {
    text: &'a [u8],
    counted_zero: Option<SqlWeight>,
    writer: &'w mut WeightStringWriter<'s, S>,
}

impl<'a, S: Sink> WeightTask<'a> for WriteWeights<'a, '_, '_, S> {
    type Output = ();

    fn run<I: Iterator<Item = SqlWeight>>(self, weigh: impl Fn(&'a [u8]) -> I) {
        let shown =
            |weight| if Some(weight) == self.counted_zero { SqlWeight::ZERO } else { weight };
        self.writer.extend(weigh(self.text).map(shown));
    }
}
