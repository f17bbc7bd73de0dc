//! Firefox's ICU4X, from the library that `conformance/run` builds out of `bench/firefox`.

use std::cmp::Ordering;
use std::ffi::c_void;
use std::ptr::NonNull;

use libloading::Library;

use crate::Result;

type Open = unsafe extern "C" fn(*const u8, usize, bool) -> Option<NonNull<c_void>>;
type Compare = unsafe extern "C" fn(NonNull<c_void>, *const u8, usize, *const u8, usize) -> i8;

pub struct Firefox {
    collator: NonNull<c_void>,
    compare: Compare,
    _library: Library,
}

impl Firefox {
    pub fn open(tag: &str, is_shifted: bool) -> Result<Self> {
        let name = libloading::library_filename("firefox_collator");
        // SAFETY: The library is ours, and has these functions with these types.
        unsafe {
            let library = Library::new(std::env::current_exe()?.with_file_name(name))?;
            let (open, compare) =
                (*library.get::<Open>(b"open_collator")?, *library.get(b"compare")?);
            let collator =
                open(tag.as_ptr(), tag.len(), is_shifted).ok_or("Firefox lacks a locale")?;
            Ok(Self { collator, compare, _library: library })
        }
    }

    #[inline]
    pub fn compare(&self, a: &str, b: &str) -> Ordering {
        // SAFETY: The library is still loaded, and the texts are UTF-8.
        unsafe { (self.compare)(self.collator, a.as_ptr(), a.len(), b.as_ptr(), b.len()) }.cmp(&0)
    }
}
