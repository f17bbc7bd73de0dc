//! Reads a *record*: the fields of one struct, as little-endian words.
//!
//! A field that is a table is the number of a *section* of bytes. Generated source lists its sections,
//! and a pack holds them in its file, so one `const fn` for each struct serves both.

use super::Column;

/// The words of a record that are still to be read.
///
/// A field that is missing reads as 0 or as empty, and leaves the record broken. So a
/// reader checks once, at the end.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    words: &'a [u8],
    sections: Sections<'a>,
    is_whole: bool,
}

/// What the number of a section means. Number 0 is always the empty one.
#[derive(Clone, Copy, Debug)]
enum Sections<'a> {
    /// A place in this list, counted from 1.
    Listed(&'a [&'a [u8]]),
    /// An offset in a pack or its base, at which there is the section's length and then its bytes.
    Packed([&'a [u8]; 2]),
}

impl<'a> Record<'a> {
    /// The bit of a section's offset that says it is in the base of the pack.
    pub const IN_BASE: u32 = 1 << 31;

    /// A record whose sections are listed.
    pub const fn listed(words: &'a [u8], sections: &'a [&'a [u8]]) -> Self {
        Self { words, sections: Sections::Listed(sections), is_whole: true }
    }

    pub(crate) const fn packed(words: &'a [u8], pack: &'a [u8], base: &'a [u8]) -> Self {
        Self { words, sections: Sections::Packed([pack, base]), is_whole: true }
    }

    /// Whether every field so far was there, and had a value that it can have.
    pub(crate) const fn is_whole(&self) -> bool {
        self.is_whole
    }

    pub(crate) const fn is_at_end(&self) -> bool {
        self.words.is_empty()
    }

    #[inline(never)]
    pub(crate) const fn word(&mut self) -> u32 {
        let Some((word, rest)) = self.words.split_first_chunk() else {
            (self.words, self.is_whole) = (&[], false);
            return 0;
        };
        self.words = rest;
        u32::from_le_bytes(*word)
    }

    /// Two words, the low one first.
    #[inline(never)]
    pub(crate) const fn long(&mut self) -> u64 {
        self.word() as u64 | (self.word() as u64) << 32
    }

    /// A word that is at most `max`.
    #[inline(never)]
    pub(crate) const fn up_to(&mut self, max: u8) -> u8 {
        let word = self.word();
        self.is_whole &= word <= max as u32;
        word as u8
    }

    #[inline(never)]
    pub(crate) const fn flag(&mut self) -> bool {
        self.up_to(1) != 0
    }

    #[inline(never)]
    pub(crate) const fn bytes(&mut self) -> &'a [u8] {
        let found = match (self.word(), self.sections) {
            (0, _) => return &[],
            (number, Sections::Listed(list)) => match list.split_at_checked(number as usize) {
                Some(([.., last], _)) => Some(*last),
                _ => None,
            },
            (offset @ Self::IN_BASE.., Sections::Packed([_, base])) => {
                section_at(base, (offset - Self::IN_BASE) as usize)
            }
            (offset, Sections::Packed([pack, _])) => section_at(pack, offset as usize),
        };
        self.is_whole &= found.is_some();
        if let Some(bytes) = found { bytes } else { &[] }
    }

    /// A section that is either empty or of `N` bytes.
    pub(crate) const fn array<const N: usize>(&mut self) -> Option<&'a [u8; N]> {
        let bytes = self.bytes();
        self.is_whole &= bytes.is_empty() || bytes.len() == N;
        bytes.first_chunk()
    }

    /// A section, a count and a width.
    #[inline(never)]
    pub(crate) const fn column(&mut self) -> Column<'a> {
        let (bytes, len, width) = (self.bytes(), self.word(), self.up_to(32));
        // No loop over a column can then outlast its bytes.
        self.is_whole &= len as usize / 8 <= bytes.len();
        Column { bytes, len, width }
    }

    /// Goes on in a section that is itself a record, and gives the words that are left of this one.
    #[inline(never)]
    pub(crate) const fn enter(&mut self) -> &'a [u8] {
        let inner = self.bytes();
        core::mem::replace(&mut self.words, inner)
    }

    /// What `read` makes of a section that is a record.
    #[inline(always)]
    pub(crate) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let rest = self.enter();
        let value = read(self);
        self.words = rest;
        value
    }

    /// What `read` makes of a cache, if the rest of the record has it. That is pairs of an ID and a record.
    #[inline(always)]
    pub(crate) fn cache<T>(&mut self, id: u32, read: fn(&mut Self) -> Option<T>) -> Option<T> {
        let all = self.words;
        let cache = if self.enter_cache(id) { read(self) } else { None };
        self.words = all;
        cache
    }

    #[inline(never)]
    fn enter_cache(&mut self, id: u32) -> bool {
        while !self.is_at_end() {
            if self.word() == id {
                self.enter();
                return true;
            }
            self.word();
        }
        false
    }
}

/// The section of a pack whose length is at `offset`.
pub const fn section_at(pack: &[u8], offset: usize) -> Option<&[u8]> {
    let Some((_, rest)) = pack.split_at_checked(offset) else { return None };
    let Some((len, rest)) = rest.split_first_chunk() else { return None };
    let Some((section, _)) = rest.split_at_checked(u32::from_le_bytes(*len) as usize) else {
        return None;
    };
    Some(section)
}
