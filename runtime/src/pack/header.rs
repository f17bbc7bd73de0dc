//! The first bytes of a pack.

use super::PackError;

/// The words after [`Header::MAGIC`], in order.
#[derive(Clone, Copy, Debug)]
pub struct Header {
    /// The format.
    pub version: u32,
    /// The pack's own identity.
    pub own: Identity,
    /// That of its base, or zeros.
    pub base: Identity,
    /// The section that lists the collations.
    pub directory: u32,
    /// The section of [tags](super::tags).
    pub tags: u32,
}

/// The checksum of a pack from [`Header::SUMMED`] on, and its length.
pub type Identity = [u32; 2];

impl Header {
    /// No text file begins so, and a transfer that changes line ends spoils it.
    pub const MAGIC: [u8; 8] = *b"\x89PCLT\r\n\x1A";
    /// The only format so far.
    pub const VERSION: u32 = 1;
    /// The offset of the first byte that the checksum covers, which is the one after it.
    pub const SUMMED: usize = 16;
    /// The number of its bytes.
    pub const LEN: usize = 36;

    /// Reads a header, and gives it with just the bytes of its pack.
    pub fn read(bytes: &[u8]) -> Result<(Self, &[u8]), PackError> {
        if bytes.iter().zip(Self::MAGIC).any(|(&found, wanted)| found != wanted) {
            return Err(PackError::NotAPack);
        }
        let words = bytes.as_chunks().0.first_chunk().ok_or(PackError::CutShort)?;
        let [_, _, version, sum, len, base_sum, base_len, directory, tags] =
            words.map(u32::from_le_bytes);
        let header = Self { version, own: [sum, len], base: [base_sum, base_len], directory, tags };
        match (header.version, header.own[1] as usize) {
            (0, _) | (Self::VERSION, ..Self::LEN) => Err(PackError::Damaged),
            (Self::VERSION, len) => Ok((header, bytes.get(..len).ok_or(PackError::CutShort)?)),
            _ => Err(PackError::Newer),
        }
    }
}
