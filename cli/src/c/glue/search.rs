//! Searches bytes that may not all be UTF-8, as the tags of a music file often are not.
//!
//! The runtime searches strings, so each well-formed stretch is searched by itself. The functions
//! are always inlined, so that the compiler sees which collator they are given.

use core::ops::Range;

use precollate_runtime::{Collator, Strength};

#[inline(always)]
pub fn starts_with(collator: &Collator, text: &[u8], prefix: &[u8]) -> bool {
    let (prefix, None) = split(prefix) else { return false };
    collator.starts_with(split(text).0, prefix)
}

#[inline(always)]
pub fn find(collator: &Collator, text: &[u8], needle: &[u8]) -> Option<Range<usize>> {
    let (needle, None) = split(needle) else { return None };
    let mut rest = text;
    loop {
        let offset = text.len() - rest.len();
        let (stretch, after) = split(rest);
        if let Some(found) = collator.find(stretch, needle) {
            return Some(offset + found.start..offset + found.end);
        }
        rest = after?;
    }
}

/// The two readings of a loose search. Neither heeds accents, case, or where a number ends.
pub struct Loose {
    with_punctuation: Collator,
    without: Collator,
}

impl Loose {
    pub const fn of(collator: &Collator) -> Self {
        let letters = collator.with_case_level(false).with_strength(Strength::Primary);
        let with_punctuation = letters.with_numeric(false);
        let without = with_punctuation.with_alternate(precollate_runtime::Alternate::Shifted);
        Self { with_punctuation, without }
    }

    /// A needle of punctuation alone would otherwise be found everywhere.
    #[inline(always)]
    fn has_letters(&self, needle: &[u8]) -> bool {
        !starts_with(&self.without, b"", needle)
    }
}

#[inline(always)]
pub fn starts_with_loosely(loose: &Loose, text: &[u8], prefix: &[u8]) -> bool {
    starts_with(&loose.without, text, prefix)
        && (loose.has_letters(prefix) || starts_with(&loose.with_punctuation, text, prefix))
}

/// Prefers a match that has the needle's punctuation. Most texts have no match, and are read once.
#[inline(always)]
pub fn find_loosely(loose: &Loose, text: &[u8], needle: &[u8]) -> Option<Range<usize>> {
    let found = find(&loose.without, text, needle)?;
    match find(&loose.with_punctuation, text, needle) {
        None if loose.has_letters(needle) => Some(found),
        closer => closer,
    }
}

/// The well-formed start of `text`, and if something ill-formed ends it, whatever follows that.
fn split(text: &[u8]) -> (&str, Option<&[u8]>) {
    match text.utf8_chunks().next() {
        None => ("", None),
        Some(chunk) if chunk.invalid().is_empty() => (chunk.valid(), None),
        Some(chunk) => (chunk.valid(), text.get(chunk.valid().len() + chunk.invalid().len()..)),
    }
}
