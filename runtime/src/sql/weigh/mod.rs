//! Every order as lists of weights, one list for each level. Comparison, keys and weight strings
//! are all defined on these lists.

pub(super) mod czech;
pub(super) mod mapped;
pub(super) mod thai;
pub(super) mod uca;
mod weight;

pub(super) use self::weight::{SqlWeight, WeightWidth};
use super::layout::{Encoding, LevelTable, SqlDefinition, SqlOrder, Uca};
use super::text::{TableDecoder, Utf8};

/// Work on lists of weights. It is compiled for each order, so that no call is left in its loop.
pub(super) trait WeightTask<'a> {
    type Output;

    fn run<I: Iterator<Item = SqlWeight>>(self, weigh: impl Fn(&'a [u8]) -> I) -> Self::Output;
}

/// One of the levels that a collation has.
#[derive(Clone, Copy)]
pub(super) struct Weigher<'c> {
    collation: &'c SqlDefinition<'c>,
    /// `None` for the first level, which is the only one outside [`SqlOrder::Uca`].
    later: Option<&'c LevelTable<'c>>,
}

impl Weigher<'_> {
    /// Hands `task` the function that weighs text at this level.
    #[inline]
    pub(super) fn weigh<'a, T: WeightTask<'a>>(self, task: T) -> T::Output {
        let SqlDefinition { encoding, pad_space, .. } = *self.collation;
        match self.collation.order {
            _ if self.collation.orders_by_bytes() => task.run(|text| widen(text.iter().copied())),
            SqlOrder::Bytes | SqlOrder::CodePoints => {
                task.run(|text| encoding.codes(text).map(mapped::code_point))
            }
            SqlOrder::MappedCodePoints(map) => {
                task.run(|text| encoding.codes(text).map(|code| mapped::code_point(map.get(code))))
            }
            SqlOrder::ByteMap(map) => {
                task.run(|text| text.iter().map(|&byte| mapped::of_byte(map, byte)))
            }
            SqlOrder::Codes { compared, .. } => {
                task.run(|text| mapped::code_bytes(encoding, compared, text))
            }
            SqlOrder::Pinyin(map) => {
                task.run(|text| mapped::pinyin(map, Some(mapped::AFTER_ASCII), text))
            }
            SqlOrder::General(map) => task.run(|text| mapped::general(map, encoding.codes(text))),
            SqlOrder::Uca(uca) if encoding.is_utf8() => {
                let utf8 = Utf8 { has_supplementary: encoding == Encoding::Utf8 };
                task.run(|text| uca.weights(self.later, utf8, text))
            }
            SqlOrder::Uca(uca) => {
                task.run(|text| uca.weights(self.later, self.collation.decoder(), text))
            }
            SqlOrder::Czech(passes) => task.run(|text| {
                widen(czech::two_passes(passes, czech::trim_end(text, |byte| byte == b' ')))
            }),
            SqlOrder::CzechWords(passes) => task.run(|text| widen(czech::by_words(passes, text))),
            // Under NO PAD the server compares these weights as C strings.
            SqlOrder::Thai => task.run(|text| {
                widen(thai::weights(text).take_while(|&weight| weight != 0 || pad_space))
            }),
        }
    }

    /// The weight that follows the last one of this level for ever, if there is one.
    #[inline]
    pub(super) fn pad(self) -> Option<SqlWeight> {
        let pad_space = self.collation.pad_space;
        match self.collation.order {
            // MariaDB pads the later levels even under NO PAD.
            SqlOrder::Uca(uca) if pad_space || (self.later.is_some() && !uca.is_0900) => {
                let space = self.later.unwrap_or(uca.first).space;
                (space != 0).then_some(space.into())
            }
            _ if !pad_space => None,
            // These drop trailing spaces instead.
            SqlOrder::Czech(_) | SqlOrder::CzechWords(_) => None,
            SqlOrder::ByteMap(map) => Some(mapped::of_byte(map, b' ')),
            _ => Some(SqlWeight::SPACE),
        }
    }

    /// Whether the key and the weight string of `text` show this level, if only by a separator.
    #[inline]
    pub(super) fn is_written(self, text: &[u8]) -> bool {
        let optional = self.later.filter(|table| table.is_optional);
        optional.is_none_or(|table| table.weighs(self.collation.decoder(), text))
    }

    /// The weight that a weight string shows as zero, if there is one.
    #[inline]
    pub(super) fn counted_zero(self) -> Option<SqlWeight> {
        let is_0900 = matches!(self.collation.order, SqlOrder::Uca(uca) if uca.is_0900);
        (is_0900 && self.later.is_none_or(|table| table.is_optional))
            .then_some(LevelTable::COUNTED_ZERO.into())
    }
}

impl SqlDefinition<'_> {
    #[inline]
    pub(super) fn first_level(&self) -> Weigher<'_> {
        Weigher { collation: self, later: None }
    }

    /// All levels, strongest first.
    #[inline]
    pub(super) fn levels(&self) -> impl Iterator<Item = Weigher<'_>> {
        let later = if let SqlOrder::Uca(uca) = self.order { uca.later } else { &[] };
        let later = later.iter().map(|&table| Weigher { collation: self, later: Some(table) });
        core::iter::once(self.first_level()).chain(later)
    }

    /// For each level, whether the shorter of two texts is extended with the weight of a space.
    pub fn padded_levels(&self) -> impl Iterator<Item = bool> {
        self.levels().map(|level| level.pad().is_some())
    }

    /// Reads text as the order's tables know it.
    #[inline]
    pub(super) fn decoder(&self) -> TableDecoder<'_> {
        let gb18030_to_unicode = match self.order {
            SqlOrder::Uca(Uca { gb18030_to_unicode, .. }) => gb18030_to_unicode,
            _ => None,
        };
        TableDecoder { encoding: self.encoding, gb18030_to_unicode }
    }

    /// UTF-8's bytes order as its code points do, and make a shorter key.
    #[inline]
    pub(super) fn orders_by_bytes(&self) -> bool {
        match self.order {
            SqlOrder::Bytes => true,
            SqlOrder::CodePoints => self.encoding.is_utf8(),
            _ => false,
        }
    }

    /// Of each weight in a key.
    pub(super) fn width(&self) -> WeightWidth {
        match self.order {
            SqlOrder::CodePoints if !self.orders_by_bytes() => WeightWidth::Three,
            SqlOrder::MappedCodePoints(_) => WeightWidth::Three,
            SqlOrder::General(_) | SqlOrder::Uca(_) => WeightWidth::Two,
            _ => WeightWidth::One,
        }
    }
}

#[inline]
pub(super) fn widen(bytes: impl Iterator<Item = u8>) -> impl Iterator<Item = SqlWeight> {
    bytes.map(SqlWeight::from)
}
