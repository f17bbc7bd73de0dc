//! Collations that a program chooses while it runs.
//!
//! Each function of a handle calls that of the same name of one collation. So it brings in no other
//! code than those would.

use core::ffi::CStr;

use precollate_runtime::layout::tags;

pub struct Handle {
    /// The place of its collation among those of the library, or [`Self::LOADED`].
    pub index: usize,
    pub name: &'static CStr,
    /// The tag that it was made from, or nothing.
    pub tag: &'static str,
}

impl Handle {
    /// That of a handle which begins a [`Room`](crate::packs::Room).
    pub const LOADED: usize = usize::MAX;
}

/// The handle that has `tag` for its name, or else for its tag, or else that `rows` lead to.
pub fn choose<'a>(handles: &'a [Handle], rows: &[u8], tag: &CStr) -> Option<&'a Handle> {
    let text = tag.to_str().ok().filter(|text| !text.is_empty())?;
    let by_tag = || handles.iter().find(|it| tags::is(it.tag.as_bytes(), text.as_bytes()));
    let by_rows = || {
        handles
            .get(usize::from(tags::find(rows, text.as_bytes())?))
            .filter(|_| !tags::has_settings(text.as_bytes()))
    };
    handles.iter().find(|it| it.name == tag).or_else(by_tag).or_else(by_rows)
}

/// Defines the functions of handles. Each collation is given by its place, its name, its tag, and the module
/// of its own functions.
macro_rules! handles {
    ($prefix:literal, $loads_packs:literal, $rows:expr, $(($index:literal, $name:literal, $tag:literal, $module:ident))*) => {
        const LOADS_PACKS: bool = $loads_packs;
        static HANDLES: &[handles::Handle] = &[$(handles::Handle { index: $index, name: $name, tag: $tag }),*];

        functions! { $prefix,
            fn get(tag: *const c_char) -> Option<&'static handles::Handle> {
                handles::choose(HANDLES, &$rows, memory::string(tag)?)
            }

            fn at(index: usize) -> Option<&'static handles::Handle> {
                HANDLES.get(index)
            }

            fn name(handle: &handles::Handle) -> *const c_char {
                handle.name.as_ptr()
            }
        }

        forward! { $prefix, [$($index $module)*],
            compare(a: *const u8, a_len: usize, b: *const u8, b_len: usize) -> c_int;
            key(key: *mut u8, size: usize, text: *const u8, len: usize) -> usize;
            fingerprint() -> u64;
            strcoll(a: *const c_char, b: *const c_char) -> c_int;
            strxfrm(key: *mut u8, text: *const c_char, size: usize) -> usize;
            compare_utf16(a: *const u16, a_len: usize, b: *const u16, b_len: usize) -> c_int;
            key_utf16(key: *mut u8, size: usize, text: *const u16, len: usize) -> usize;
            starts_with(text: *const u8, len: usize, prefix: *const u8, prefix_len: usize) -> c_int;
            starts_with_loosely(text: *const u8, len: usize, prefix: *const u8, prefix_len: usize) -> c_int;
            find(text: *const u8, len: usize, needle: *const u8, needle_len: usize,
                start: *mut usize, end: *mut usize) -> c_int;
            find_loosely(text: *const u8, len: usize, needle: *const u8, needle_len: usize,
                start: *mut usize, end: *mut usize) -> c_int;
            heading(text: *const u8, len: usize) -> usize;
            heading_count() -> usize;
            heading_label(heading: usize) -> *const u8;
        }
    };
}

macro_rules! forward {
    ($prefix:literal, $modules:tt, $($function:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {
        functions! { $prefix, $(
            fn $function(handle: *const handles::Handle $(, $argument: $type)*) -> $result {
                call!(handle, $modules, $function($($argument),*))
            }
        )*}
    };
}

macro_rules! call {
    ($handle:ident, [$_:literal $first:ident $($index:literal $module:ident)*], $function:ident $arguments:tt) => {
        match (*$handle).index {
            handles::Handle::LOADED if LOADS_PACKS => (*$handle.cast::<packs::Room>()).$function $arguments,
            $($index => $module::$function $arguments,)*
            _ => $first::$function $arguments,
        }
    };
}
