//! Sort keys, in the format that `docs/glibc.md` specifies. Users store them: no constant here
//! may change.

use super::layout::{Level, Tables};
use super::level::{FirstLevel, Step, Steps};
use crate::output::{Buffer, Sink};

/// Ends each level. It is below every other byte, so the text that runs out first comes first.
const END_OF_LEVEL: u8 = 0x01;
/// The lowest byte of a weight or a gap. Zero is in no key, so that a key can be a C string.
pub const LOWEST_BYTE: u8 = 0x02;
/// The number of values that a byte of a weight can have.
pub const BYTE_VALUES: u32 = 0x100 - LOWEST_BYTE as u32;

/// [`Step::More`], which is above every gap.
const MORE: u8 = 0xFF;
/// Stands for [`LONG_GAP_LEN`] ignored elements, and is above the bytes of all shorter gaps.
const LONG_GAP: u8 = 0xFE;
const LONG_GAP_LEN: usize = (LONG_GAP - LOWEST_BYTE) as usize;

/// So many ranks take one byte: all of the cases and the common accents.
const SHORT_RANKS: u32 = 126;
/// So many first bytes begin a rank of two. They hold the 30,000 characters that the fourth level of
/// ISO 14651 tells apart, but for the last few thousand.
const MEDIUM_LEADS: u32 = 112;
/// The highest rank. The first bytes that are left begin ranks of three.
pub const MAX_RANK: u32 = SHORT_RANKS
    + MEDIUM_LEADS * BYTE_VALUES
    + (BYTE_VALUES - SHORT_RANKS - MEDIUM_LEADS) * BYTE_VALUES * BYTE_VALUES;

/// The bytes of a weight of a level after the first, padded with zeros to three.
#[inline]
pub fn rank_bytes(rank: u32) -> u32 {
    let byte = |value: u32| u32::from(LOWEST_BYTE) + value;
    let index = rank.saturating_sub(1);
    let Some(index) = index.checked_sub(SHORT_RANKS) else { return byte(index) << 16 };
    let Some(index) = index.checked_sub(MEDIUM_LEADS * BYTE_VALUES) else {
        return byte(SHORT_RANKS + index / BYTE_VALUES) << 16 | byte(index % BYTE_VALUES) << 8;
    };
    let (rest, last) = (index / BYTE_VALUES, index % BYTE_VALUES);
    byte(SHORT_RANKS + MEDIUM_LEADS + rest / BYTE_VALUES) << 16
        | byte(rest % BYTE_VALUES) << 8
        | byte(last)
}

pub(super) fn write(tables: Option<&Tables>, text: &[u8], sink: &mut impl Sink) {
    let Some(tables) = tables else { return write_bytes(text, sink) };
    // The empty text has the empty key, which is below that of a text that every level ignores.
    if text.is_empty() {
        return;
    }
    for (index, level) in tables.levels.iter().enumerate() {
        write_level(tables, level, index == 0, text, sink);
        sink.push(END_OF_LEVEL);
    }
}

/// The key in the order of code points is the text, with the two lowest bytes escaped.
fn write_bytes(text: &[u8], sink: &mut impl Sink) {
    const ESCAPE: u8 = 0x01;
    for &byte in text {
        if byte <= ESCAPE {
            sink.push(ESCAPE);
            sink.push(byte + 1);
        } else {
            sink.push(byte);
        }
    }
}

pub(super) fn write_level(
    tables: &Tables,
    level: &Level,
    is_first: bool,
    text: &[u8],
    sink: &mut impl Sink,
) {
    if is_first && tables.is_first_level_simple {
        return FirstLevel::new(tables, level, text, 0).for_each(|weight| sink.push_weight(weight));
    }
    for step in Steps::new(tables, level, text, 0) {
        match step {
            Step::Gap(ignored) => {
                (0..ignored / LONG_GAP_LEN).for_each(|_| sink.push(LONG_GAP));
                sink.push(LOWEST_BYTE + (ignored % LONG_GAP_LEN) as u8);
            }
            Step::More => sink.push(MORE),
            Step::Weight(bytes) if is_first => sink.push_weight(bytes),
            Step::Weight(rank) => sink.push_weight(rank_bytes(rank)),
        }
    }
}

pub(super) const fn max_len(tables: Option<&Tables>, len: usize) -> usize {
    match tables {
        Some(tables) => len
            .saturating_mul(tables.key_bytes_per_byte as usize)
            .saturating_add(tables.levels.len()),
        None => len.saturating_mul(2),
    }
}

/// The first eight bytes of the first level, with zeros for those that it lacks.
#[inline]
pub(super) fn prefix(tables: Option<&Tables>, text: &[u8]) -> u64 {
    let mut bytes = [0; 8];
    match tables {
        Some(tables @ Tables { levels: [first, ..], is_first_level_simple: true, .. }) => {
            return FirstLevel::new(tables, first, text, 0).next_bytes();
        }
        Some(tables @ Tables { levels: [first, ..], .. }) => {
            write_level(tables, first, true, text, &mut Buffer::new(&mut bytes));
        }
        _ => write_bytes(text.get(..8).unwrap_or(text), &mut Buffer::new(&mut bytes)),
    }
    u64::from_be_bytes(bytes)
}

#[test]
fn the_bytes_of_ranks_rise_and_none_begins_another() {
    let len = |bytes: u32| 3 - bytes.trailing_zeros() / 8;
    for rank in 2..=MAX_RANK {
        let (lower, higher) = (rank_bytes(rank - 1), rank_bytes(rank));
        assert!(lower < higher && higher <= 0xFF_FFFF);
        assert!(len(lower) == len(higher) || lower >> 16 < higher >> 16);
    }
}
