//! Reads text as the characters that an order's tables are indexed by.

use super::code::{Code, Decode};
use super::code_map::CodeMap;
use super::encoding::Encoding;
use super::gb18030::Gb18030;

/// Gives an encoding's own codes, except that it can turn GB 18030 into code points.
#[derive(Clone, Copy)]
pub(in crate::sql) struct TableDecoder<'a> {
    pub(in crate::sql) encoding: Encoding<'a>,
    pub(in crate::sql) gb18030_to_unicode: Option<&'a CodeMap<'a>>,
}

impl Decode for TableDecoder<'_> {
    #[inline]
    fn decode(self, text: &[u8]) -> Option<(Code, &[u8])> {
        let (code, rest) = self.encoding.decode(text)?;
        Some((self.gb18030_to_unicode.map_or(code, |bmp| Gb18030::to_unicode(code, bmp)), rest))
    }
}
