//! The root of a generated C library: the functions that `header.h` describes. Each is safe to
//! call with the pointers that the header asks for.
//!
//! Every collation has functions of its own, which name its static. So the compiler leaves out the
//! code that the collation never reaches, and the linker drops the functions that are not called.

#![no_std]
#![allow(dead_code, unused_imports, unused_macros, reason = "each kind of collation uses a part")]

#[macro_use]
mod handles;
mod labels;
mod memory;
#[macro_use]
mod packs;
mod search;

use core::ffi::{CStr, c_char, c_int};

use precollate_runtime::{Collate, Collator, Strength};

use crate::memory::{Output, slice};

/// Nothing here can panic, but a library has to say what would happen.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

/// Defines C functions, each under the collation's name followed by its own.
macro_rules! functions {
    ($name:literal, $(fn $function:ident $parameters:tt -> $result:ty $body:block)*) => {$(
        #[unsafe(export_name = concat!($name, "_", stringify!($function)))]
        #[inline(never)]
        #[allow(unused_unsafe)]
        pub(crate) unsafe extern "C" fn $function $parameters -> $result {
            unsafe { $body }
        }
    )*};
}

/// What every kind of collation has. `COMPARED` is the collation without the tables that comparing
/// does not read, so that the linker can drop those.
macro_rules! order {
    ($collation:ident, $name:literal) => {
        functions! { $name,
            fn compare(a: *const u8, a_len: usize, b: *const u8, b_len: usize) -> c_int {
                COMPARED.compare_bytes(slice(a, a_len), slice(b, b_len)) as c_int
            }

            fn key(key: *mut u8, size: usize, text: *const u8, len: usize) -> usize {
                let mut output = Output::new(key, size);
                write_key(slice(text, len), &mut |piece| output.extend(piece));
                output.len()
            }

            fn fingerprint() -> u64 {
                const { $collation.fingerprint() }
            }
        }

        fn write_key(text: &[u8], sink: &mut dyn FnMut(&[u8])) {
            $collation.write_key_bytes_to(text, sink);
        }
    };
}

/// The functions of `order!` for strings that end in a NUL. `$extend` is the method of [`Output`]
/// that gives a key without zeros.
macro_rules! strings {
    ($name:literal, $extend:ident) => {
        functions! { $name,
            fn strcoll(a: *const c_char, b: *const c_char) -> c_int {
                let len = |text| CStr::from_ptr(text).count_bytes();
                compare(a.cast(), len(a), b.cast(), len(b))
            }

            fn qsort_cmp(a: *const *const c_char, b: *const *const c_char) -> c_int {
                strcoll(*a, *b)
            }

            fn strxfrm(key: *mut u8, text: *const c_char, size: usize) -> usize {
                let mut output = Output::new(key, size);
                write_key(CStr::from_ptr(text).to_bytes(), &mut |piece| output.$extend(piece));
                let len = output.len();
                output.extend(&[0]);
                len
            }
        }
    };
}

macro_rules! utf16 {
    ($collator:ident, $name:literal) => {
        functions! { $name,
            fn compare_utf16(a: *const u16, a_len: usize, b: *const u16, b_len: usize) -> c_int {
                COMPARED.compare_utf16(slice(a, a_len), slice(b, b_len)) as c_int
            }

            fn key_utf16(key: *mut u8, size: usize, text: *const u16, len: usize) -> usize {
                // The caller may pass a whole arena, of which only the start is worth clearing.
                let size = size.min($collator.max_key_len(len.saturating_mul(3)));
                let written = $collator.write_key_utf16(slice(text, len), memory::zeroed(key, size));
                written.unwrap_or_else(|short| short.needed)
            }
        }
    };
}

macro_rules! search {
    ($collator:ident, $name:literal) => {
        search!($collator, $name, starts_with, find);
        static LOOSE: search::Loose = search::Loose::of(&$collator);
        search!(LOOSE, $name, starts_with_loosely, find_loosely);
    };
    ($collator:ident, $name:literal, $starts_with:ident, $find:ident) => {
        functions! { $name,
            fn $starts_with(text: *const u8, len: usize, prefix: *const u8, prefix_len: usize) -> c_int {
                search::$starts_with(&$collator, slice(text, len), slice(prefix, prefix_len)).into()
            }

            fn $find(
                text: *const u8,
                len: usize,
                needle: *const u8,
                needle_len: usize,
                start: *mut usize,
                end: *mut usize
            ) -> c_int {
                let found = search::$find(&$collator, slice(text, len), slice(needle, needle_len));
                memory::store_match(found, start, end)
            }
        }
    };
}

macro_rules! headings {
    ($headings:ident, $name:literal) => {
        static LABELS: [u8; labels::joined_len($headings.labels())] =
            labels::join($headings.labels());

        functions! { $name,
            fn heading(text: *const u8, len: usize) -> usize {
                $headings.position(slice(text, len))
            }

            fn heading_count() -> usize {
                const { $headings.labels().len() }
            }

            fn heading_label(heading: usize) -> *const u8 {
                labels::nth(&LABELS, heading).map_or(core::ptr::null(), <[u8]>::as_ptr)
            }
        }
    };
}

macro_rules! like {
    ($collation:ident, $name:literal) => {
        functions! { $name,
            fn like(text: *const u8, len: usize, pattern: *const u8, pattern_len: usize) -> c_int {
                $collation.like(slice(text, len), slice(pattern, pattern_len)).into()
            }
        }
    };
}

// The tables, and for each collation a module that calls the macros above.
include!("generated.rs");
