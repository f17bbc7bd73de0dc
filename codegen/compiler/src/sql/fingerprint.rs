//! Digests of what decides a collation's keys.
//!
//! They are taken of weights, never of packed tables, so that packing can change. Users store them:
//! nothing here may change unless keys do.

use precollate_runtime::layout::Digest;
use precollate_runtime::layout::sql::{Code, CodeMap, Encoding, SqlOrder};

const KEY_FORMAT: u32 = 1;
/// Stands between a context and its character, where that is more than a contraction. No character
/// has this number.
pub(super) const FAR_CONTEXT: u32 = u32::MAX;

/// The share of one character or contraction in the digest of a level, which is a sum.
pub(super) fn of_entry(text: &[u32], weights: &[u16]) -> u64 {
    // Plain loops, because this runs unoptimised for every entry of every table.
    let (mut digest, mut index) = (Digest::new().with(text.len() as u64), 0);
    while index < text.len() + weights.len() {
        let at = index.wrapping_sub(text.len());
        digest =
            digest.with(if index < text.len() { text[index] as u64 } else { weights[at] as u64 });
        index += 1;
    }
    digest.finish()
}

/// `levels` holds the digest of each level of a UCA collation, or the one that [`of_map`] gives.
pub(super) fn of_collation(
    charset: &str,
    encoding: Encoding,
    order: SqlOrder,
    pad: bool,
    levels: &[u64],
) -> u64 {
    // Each order and each encoding has a number of its own, which is fixed for ever.
    let start = |kind| {
        let start = Digest::new().with_all([KEY_FORMAT, kind, pad.into()]);
        // Two character sets may weigh bytes alike, and still give one text different keys.
        if encoding.is_unicode() { start } else { start.with_all(charset.bytes()) }
    };
    let decoded = |kind| match encoding {
        Encoding::Byte => start(kind).with(0),
        Encoding::DoubleByte(classes) => start(kind).with(1).with_all(classes.iter().copied()),
        Encoding::EucJp => start(kind).with(2),
        Encoding::Utf8Bmp => start(kind).with(3),
        Encoding::Utf8 => start(kind).with(4),
        Encoding::Ucs2 => start(kind).with(5),
        Encoding::Utf16 => start(kind).with(6),
        Encoding::Utf16Le => start(kind).with(7),
        Encoding::Utf32 => start(kind).with(8),
        Encoding::Gb18030 => start(kind).with(9),
        Encoding::MySqlEucJp => start(kind).with(10),
    };
    let digest = match (order, encoding) {
        (SqlOrder::Bytes, _) | (SqlOrder::CodePoints, Encoding::Utf8 | Encoding::Utf8Bmp) => {
            start(0)
        }
        (SqlOrder::ByteMap(map), _) => start(1).with_all(map.iter().copied()),
        (SqlOrder::Codes { .. }, _) => decoded(2).with(levels[0]),
        (SqlOrder::CodePoints, _) => decoded(3),
        (SqlOrder::General(_), _) => decoded(4).with(levels[0]),
        (SqlOrder::Uca(uca), _) => decoded(5)
            .with(u64::from(uca.is_0900 && levels.len() > 1))
            .with_all(levels.iter().copied()),
        (SqlOrder::Czech(passes), _) => start(6).with_all(passes.iter().copied()),
        (SqlOrder::CzechWords(passes), _) => start(7).with_all(passes.iter().copied()),
        (SqlOrder::Thai, _) => start(8),
        (SqlOrder::Pinyin(_), _) => decoded(9).with(levels[0]),
        (SqlOrder::MappedCodePoints(_), _) => decoded(10).with(levels[0]),
    };
    digest.finish()
}

/// The digest of the map that an order has, if it has one.
pub(super) fn of_map(order: SqlOrder) -> Option<u64> {
    let (SqlOrder::Codes { compared: map, .. }
    | SqlOrder::General(map)
    | SqlOrder::Pinyin(map)
    | SqlOrder::MappedCodePoints(map)) = order
    else {
        return None;
    };
    let codes = 0..(map.index.len() / 2 * CodeMap::BLOCK) as u32;
    let pairs = codes.map(|code| [code, map.get(Code(code)).0]);
    Some(Digest::new().with_all(pairs.filter(|[from, to]| from != to).flatten()).finish())
}
