//! Converts Unicode to the character sets that have numbers of their own.

use super::code::Code;

/// The codes of the characters of the BMP that a character set has, as runs in which both rise evenly.
#[derive(Clone, Copy, Debug)]
pub struct Conversion<'a>(pub &'a [u8]);

impl Conversion<'_> {
    /// The bytes of a run: its first code point, its first code, and its length less one.
    pub const fn run(point: u16, code: u32, more: u8) -> [u8; 6] {
        let ([a, b], [c, d, e, _]) = (point.to_le_bytes(), code.to_le_bytes());
        [a, b, c, d, e, more]
    }

    pub(in crate::sql) fn get(self, point: u32) -> Option<Code> {
        let first = |&[a, b, ..]: &[u8; 6]| u32::from(u16::from_le_bytes([a, b]));
        let runs = self.0.as_chunks().0;
        let run @ &[_, _, c, d, e, more] =
            runs.get(runs.partition_point(|run| first(run) <= point).checked_sub(1)?)?;
        let offset = point.checked_sub(first(run)).filter(|&offset| offset <= more.into())?;
        Some(Code(u32::from_le_bytes([c, d, e, 0]) + offset))
    }
}
