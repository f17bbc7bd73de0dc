//! Reads and writes memory that belongs to a caller in C.

use core::ffi::{CStr, c_char, c_int};
use core::ops::Range;

/// The `len` items at `start`, which unlike a slice's pointer may be NULL if there are none.
pub unsafe fn slice<'a, T>(start: *const T, len: usize) -> &'a [T] {
    if len == 0 { &[] } else { unsafe { core::slice::from_raw_parts(start, len) } }
}

/// The string at `start`, unless that is NULL.
pub unsafe fn string<'a>(start: *const c_char) -> Option<&'a CStr> {
    (!start.is_null()).then(|| unsafe { CStr::from_ptr(start) })
}

/// Copies as much of `text` as fits in `size` bytes with a NUL after it.
pub unsafe fn copy_string(start: *mut u8, size: usize, text: &str) {
    let Some(room) = size.checked_sub(1) else { return };
    let len = text.len().min(room);
    unsafe {
        start.copy_from_nonoverlapping(text.as_ptr(), len);
        start.add(len).write(0);
    }
}

/// The `len` bytes at `start`, cleared, since a slice must not hold bytes that were never written.
pub unsafe fn zeroed<'a>(start: *mut u8, len: usize) -> &'a mut [u8] {
    if len == 0 {
        return &mut [];
    }
    unsafe {
        start.write_bytes(0, len);
        core::slice::from_raw_parts_mut(start, len)
    }
}

/// Says whether there is a match, and hands back those of its ends that the caller has not passed NULL for.
pub unsafe fn store_match(
    found: Option<Range<usize>>,
    start: *mut usize,
    end: *mut usize,
) -> c_int {
    let Some(found) = found else { return 0 };
    for (place, offset) in [(start, found.start), (end, found.end)] {
        if !place.is_null() {
            unsafe { place.write(offset) };
        }
    }
    1
}

/// Fills a buffer that need not be initialised, and goes on counting when it is full.
pub struct Output {
    start: *mut u8,
    size: usize,
    len: usize,
}

impl Output {
    /// `start` must have room for `size` bytes for as long as this is used.
    pub unsafe fn new(start: *mut u8, size: usize) -> Self {
        Self { start, size, len: 0 }
    }

    /// The number of bytes given so far, whether or not they fitted.
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn extend(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if self.len < self.size {
                unsafe { self.start.add(self.len).write(byte) };
            }
            self.len = self.len.saturating_add(1);
        }
    }

    /// For a key that can hold a zero, which would end a C string. Writing `00` as `01 01` and `01`
    /// as `01 02` keeps the order of keys.
    pub fn extend_without_zeros(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            match byte {
                0 | 1 => self.extend(&[1, byte + 1]),
                _ => self.extend(&[byte]),
            }
        }
    }
}
