//! Turns the bytes of the servers' character sets into [`Code`]s and back.

mod code;
mod code_map;
mod conversion;
mod decoder;
mod encoding;
mod gb18030;
mod utf8;

pub use self::code::Code;
pub(super) use self::code::Decode;
pub use self::code_map::CodeMap;
pub use self::conversion::Conversion;
pub(super) use self::decoder::TableDecoder;
pub use self::encoding::{ByteClass, Encoding};
pub use self::gb18030::Gb18030;
pub(super) use self::utf8::Utf8;
