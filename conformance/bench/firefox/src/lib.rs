//! Firefox's fork of ICU4X, which has a fast path that 2.4 lacks, behind two C functions.

use icu_collator::CollatorBorrowed;
use icu_collator::options::{AlternateHandling, CollatorOptions};

/// The collator for a tag, or null. It is never freed.
///
/// # Safety
///
/// `tag` must point to `len` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn open_collator(
    tag: *const u8,
    len: usize,
    is_shifted: bool,
) -> Option<Box<CollatorBorrowed<'static>>> {
    // SAFETY: The caller says so.
    let tag = unsafe { std::slice::from_raw_parts(tag, len) };
    let locale = icu_locale_core::Locale::try_from_utf8(tag).ok()?;
    let mut options = CollatorOptions::default();
    options.alternate_handling = is_shifted.then_some(AlternateHandling::Shifted);
    CollatorBorrowed::try_new(locale.into(), options).ok().map(Box::new)
}

/// -1, 0 or 1.
///
/// # Safety
///
/// Each text must be valid UTF-8 of the given length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compare(
    collator: &CollatorBorrowed<'static>,
    a: *const u8,
    a_len: usize,
    b: *const u8,
    b_len: usize,
) -> i8 {
    // SAFETY: The caller says so.
    let text =
        |start, len| unsafe { str::from_utf8_unchecked(std::slice::from_raw_parts(start, len)) };
    collator.compare(text(a, a_len), text(b, b_len)) as i8
}
