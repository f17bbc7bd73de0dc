//! UTF-8 as the servers read it: surrogates are characters, and each ill-formed byte stands alone.

use super::code::{Code, Decode};
use crate::text::Unit;

#[derive(Clone, Copy)]
pub(in crate::sql) struct Utf8 {
    /// `utf8mb4` rather than `utf8mb3`.
    pub(in crate::sql) has_supplementary: bool,
}

impl Decode for Utf8 {
    #[inline(always)]
    fn decode(self, text: &[u8]) -> Option<(Code, &[u8])> {
        if let Some((code, rest)) = u8::split_first(text) {
            return Some((Code(code), rest));
        }
        let (&lead, rest) = text.split_first()?;
        // A continuation byte leaves 0 to 63, and any other byte something larger.
        let tail = |byte: &u8| u32::from(byte ^ 0x80);
        if let (0xF0..=0xF4, [b, c, d, rest @ ..]) = (lead, rest)
            && self.has_supplementary
            && tail(b) | tail(c) | tail(d) < 64
            && let code @ 0x1_0000..=0x10_FFFF =
                u32::from(lead & 7) << 18 | tail(b) << 12 | tail(c) << 6 | tail(d)
        {
            return Some((Code(code), rest));
        }
        Some((Code::stray(lead), rest))
    }
}
