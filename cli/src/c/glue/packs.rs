//! Handles that are loaded from packs. The caller keeps the bytes for as long as it uses one, so here they
//! count as static.

use core::ffi::{CStr, c_char, c_int};

use precollate_runtime::{Collate, Collator, Loaded, Pack, PackError};

use crate::handles::Handle;
use crate::memory::{self, Output, slice};
use crate::search::{self, Loose};

/// What the caller's room holds once a collation is loaded.
#[repr(C)]
pub struct Room {
    handle: Handle,
    name: [u8; 32],
    loaded: Loaded<'static>,
}

/// Defines the functions that read packs. The header's room has this many pointers, and 256 bytes.
macro_rules! packs {
    ($prefix:literal, $pointers:literal) => {
        const _: () = assert!(size_of::<packs::Room>() <= 256 + $pointers * size_of::<usize>());

        functions! { $prefix,
            fn load(room: *mut packs::Room, tag: *const c_char, pack: *const u8, size: usize,
                base: *const u8, base_size: usize, status: *mut c_int) -> *const packs::Room {
                let tag = memory::string(tag).and_then(|tag| tag.to_str().ok()).unwrap_or_default();
                let pack = packs::open(slice(pack, size), slice(base, base_size), precollate_runtime::Pack::new);
                let result = pack.and_then(|pack| pack.load(tag)).map(|loaded| packs::Room::fill(room, loaded));
                if !status.is_null() {
                    status.write(packs::status(result));
                }
                if result.is_ok() { room } else { core::ptr::null() }
            }

            fn name_in_pack(name: *mut u8, name_size: usize, index: usize, pack: *const u8, size: usize,
                base: *const u8, base_size: usize) -> usize {
                let unchecked = precollate_runtime::Pack::without_checksum;
                let pack = packs::open(slice(pack, size), slice(base, base_size), unchecked);
                let found = pack.ok().and_then(|pack| pack.names().nth(index)).unwrap_or_default();
                memory::copy_string(name, name_size, found);
                found.len()
            }
        }
    };
}

type Read = fn(&'static [u8]) -> Result<Pack<'static>, PackError>;

/// A pack with its base. One that needs none passes over any that it is given.
#[inline(always)]
pub fn open(
    bytes: &'static [u8],
    base: &'static [u8],
    read: Read,
) -> Result<Pack<'static>, PackError> {
    let pack = read(bytes)?;
    match pack.load("") {
        Err(PackError::NeedsBase) if base.is_empty() => Err(PackError::NeedsBase),
        Err(PackError::NeedsBase) => pack.with_base(&read(base)?),
        _ => Ok(pack),
    }
}

/// The header's number for a result.
pub fn status(result: Result<(), PackError>) -> c_int {
    match result {
        Ok(()) => 0,
        Err(PackError::NotAPack) => 1,
        Err(PackError::CutShort) => 2,
        Err(PackError::Newer) => 4,
        Err(PackError::NeedsBase) => 5,
        Err(PackError::WrongBase) => 6,
        Err(PackError::NotFound) => 7,
        Err(PackError::Setting) => 8,
        Err(PackError::WholeWord) => 9,
        Err(_) => 3,
    }
}

/// Beside `fill`, these are the functions of `library.rs`, for a collator that is known only at run time.
impl Room {
    pub unsafe fn fill(room: *mut Self, loaded: Loaded<'static>) {
        let handle = Handle { index: Handle::LOADED, name: c"", tag: "" };
        unsafe {
            room.write(Self { handle, name: [0; 32], loaded });
            let name = (&raw mut (*room).name).cast::<u8>();
            memory::copy_string(name, 32, (*room).loaded.name());
            (*room).handle.name = CStr::from_ptr(name.cast());
        }
    }

    fn collator(&'static self) -> Collator {
        self.loaded.collator()
    }

    pub unsafe fn compare(
        &'static self,
        a: *const u8,
        a_len: usize,
        b: *const u8,
        b_len: usize,
    ) -> c_int {
        unsafe { self.collator().compare_utf8(slice(a, a_len), slice(b, b_len)) as c_int }
    }

    pub unsafe fn key(
        &'static self,
        key: *mut u8,
        size: usize,
        text: *const u8,
        len: usize,
    ) -> usize {
        let (mut output, text) = unsafe { (Output::new(key, size), slice(text, len)) };
        self.collator().write_key_bytes_to(text, &mut |piece| output.extend(piece));
        output.len()
    }

    pub fn fingerprint(&'static self) -> u64 {
        self.collator().fingerprint()
    }

    pub unsafe fn strcoll(&'static self, a: *const c_char, b: *const c_char) -> c_int {
        let [a, b] = [a, b].map(|text| unsafe { CStr::from_ptr(text) }.to_bytes());
        self.collator().compare_utf8(a, b) as c_int
    }

    pub unsafe fn strxfrm(&'static self, key: *mut u8, text: *const c_char, size: usize) -> usize {
        unsafe {
            let len = self.key(key, size, text.cast(), CStr::from_ptr(text).count_bytes());
            if len < size {
                key.add(len).write(0);
            }
            len
        }
    }

    pub unsafe fn compare_utf16(
        &'static self,
        a: *const u16,
        a_len: usize,
        b: *const u16,
        b_len: usize,
    ) -> c_int {
        unsafe { self.collator().compare_utf16(slice(a, a_len), slice(b, b_len)) as c_int }
    }

    pub unsafe fn key_utf16(
        &'static self,
        key: *mut u8,
        size: usize,
        text: *const u16,
        len: usize,
    ) -> usize {
        let collator = self.collator();
        let size = size.min(collator.max_key_len(len.saturating_mul(3)));
        let written =
            unsafe { collator.write_key_utf16(slice(text, len), memory::zeroed(key, size)) };
        written.unwrap_or_else(|short| short.needed)
    }

    pub unsafe fn starts_with(
        &'static self,
        text: *const u8,
        len: usize,
        prefix: *const u8,
        prefix_len: usize,
    ) -> c_int {
        unsafe {
            search::starts_with(&self.collator(), slice(text, len), slice(prefix, prefix_len))
                .into()
        }
    }

    pub unsafe fn starts_with_loosely(
        &'static self,
        text: *const u8,
        len: usize,
        prefix: *const u8,
        prefix_len: usize,
    ) -> c_int {
        let loose = Loose::of(&self.collator());
        unsafe {
            search::starts_with_loosely(&loose, slice(text, len), slice(prefix, prefix_len)).into()
        }
    }

    pub unsafe fn find(
        &'static self,
        text: *const u8,
        len: usize,
        needle: *const u8,
        needle_len: usize,
        start: *mut usize,
        end: *mut usize,
    ) -> c_int {
        unsafe {
            memory::store_match(
                search::find(&self.collator(), slice(text, len), slice(needle, needle_len)),
                start,
                end,
            )
        }
    }

    pub unsafe fn find_loosely(
        &'static self,
        text: *const u8,
        len: usize,
        needle: *const u8,
        needle_len: usize,
        start: *mut usize,
        end: *mut usize,
    ) -> c_int {
        let loose = Loose::of(&self.collator());
        unsafe {
            memory::store_match(
                search::find_loosely(&loose, slice(text, len), slice(needle, needle_len)),
                start,
                end,
            )
        }
    }

    pub unsafe fn heading(&self, text: *const u8, len: usize) -> usize {
        let position =
            self.loaded.headings().map(|headings| headings.position(unsafe { slice(text, len) }));
        position.filter(|&position| position < self.heading_count()).unwrap_or(0)
    }

    pub fn heading_count(&self) -> usize {
        self.loaded.headings().map_or(0, |headings| headings.labels().count())
    }

    /// In the pack a NUL follows each label. One that is damaged reads as empty, and lies elsewhere.
    pub fn heading_label(&self, heading: usize) -> *const u8 {
        match self.loaded.headings().and_then(|headings| headings.labels().nth(heading)) {
            None => core::ptr::null(),
            Some("") => c"".as_ptr().cast(),
            Some(label) => label.as_ptr(),
        }
    }
}
