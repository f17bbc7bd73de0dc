//! The structs of Arrow's C interfaces. Each is released when it is dropped.

#![allow(unsafe_code, reason = "the interface is C's")]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{null, null_mut};
use std::sync::Arc;

#[repr(C)]
pub struct ArrowSchema {
    pub format: *const c_char,
    name: *const c_char,
    metadata: *const c_char,
    flags: i64,
    n_children: i64,
    children: *mut *mut Self,
    pub dictionary: *mut Self,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

#[repr(C)]
pub struct ArrowArray {
    pub length: i64,
    pub null_count: i64,
    pub offset: i64,
    pub n_buffers: i64,
    n_children: i64,
    pub buffers: *mut *const u8,
    children: *mut *mut Self,
    pub dictionary: *mut Self,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

#[repr(C)]
pub struct ArrowArrayStream {
    pub get_schema: Option<unsafe extern "C" fn(*mut Self, *mut ArrowSchema) -> c_int>,
    pub get_next: Option<unsafe extern "C" fn(*mut Self, *mut ArrowArray) -> c_int>,
    pub get_last_error: Option<unsafe extern "C" fn(*mut Self) -> *const c_char>,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

/// What the three structs have in common.
pub trait Releasable {
    /// The name of a capsule that holds one.
    const CAPSULE: &'static CStr;

    /// One that holds nothing, for a producer to fill in.
    fn released() -> Self;

    fn is_released(&self) -> bool;
}

macro_rules! releasable {
    ($($type:ident in $capsule:literal),*) => {$(
        impl Releasable for $type {
            const CAPSULE: &'static CStr = $capsule;

            fn released() -> Self {
                // SAFETY: Each field is a number, a raw pointer or an optional function.
                unsafe { std::mem::zeroed() }
            }

            fn is_released(&self) -> bool {
                self.release.is_none()
            }
        }

        impl Drop for $type {
            fn drop(&mut self) {
                if let Some(release) = self.release {
                    // SAFETY: The producer gave this function for this struct, which may have moved.
                    unsafe { release(self) };
                }
            }
        }

        // SAFETY: The interfaces let any thread use and release a struct, if only one does at a time.
        unsafe impl Send for $type {}
    )*};
}

releasable!(
    ArrowSchema in c"arrow_schema",
    ArrowArray in c"arrow_array",
    ArrowArrayStream in c"arrow_array_stream"
);

impl ArrowSchema {
    /// The type of a column that may have nulls.
    pub fn new(format: &'static CStr) -> Self {
        const NULLABLE: i64 = 2;

        unsafe extern "C" fn release(schema: *mut ArrowSchema) {
            // SAFETY: A consumer passes the struct that it was given.
            unsafe { (*schema).release = None };
        }

        let mut schema = Self::released();
        (schema.format, schema.name) = (format.as_ptr(), c"".as_ptr());
        schema.flags = NULLABLE;
        schema.release = Some(release);
        schema
    }
}

/// What an array of ours keeps until it is released.
struct Kept<T> {
    _owner: Arc<T>,
    buffers: Vec<*const u8>,
}

impl ArrowArray {
    /// Lends a bitmap of validity, unless there are no nulls, and then other buffers. All are `owner`'s.
    pub fn new<T: Send + Sync + 'static>(
        owner: &Arc<T>,
        (length, null_count): (usize, usize),
        buffers: impl FnOnce(&T) -> Vec<*const u8>,
    ) -> Self {
        unsafe extern "C" fn release<T>(array: *mut ArrowArray) {
            // SAFETY: A consumer passes the struct that it was given, once. `new` made that box.
            unsafe {
                drop(Box::from_raw((*array).private_data.cast::<Kept<T>>()));
                (*array).release = None;
            }
        }

        let mut kept = Kept { buffers: buffers(owner), _owner: Arc::clone(owner) };
        if null_count == 0 {
            kept.buffers[0] = null();
        }
        Self {
            length: length as i64,
            null_count: null_count as i64,
            offset: 0,
            n_buffers: kept.buffers.len() as i64,
            n_children: 0,
            buffers: kept.buffers.as_mut_ptr(),
            children: null_mut(),
            dictionary: null_mut(),
            release: Some(release::<T>),
            private_data: Box::into_raw(Box::new(kept)).cast(),
        }
    }
}
