//! The calls that an extension makes to SQLite.
//!
//! An extension does not link with SQLite. The program that loads it passes a table of functions,
//! `sqlite3_api_routines` in `sqlite3ext.h`, which only ever grows at its end. The numbers below are
//! places in that table, all filled since SQLite 3.8.7.

use core::ffi::{CStr, c_char, c_int, c_void};
use core::ops::Range;
use core::ptr;
use core::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use crate::memory::slice;

pub const OK: c_int = 0;
const WARNING: c_int = 28;
const UTF8: c_int = 1;
const NULL_TYPE: c_int = 5;
/// Lets a function stand in an index or a generated column.
const DETERMINISTIC: c_int = 0x800;
/// Lets it do so under `PRAGMA trusted_schema = OFF` too.
const INNOCUOUS: c_int = 0x20_0000;
/// In the place of a destructor, asks SQLite to make a copy of a result.
const TRANSIENT: *const c_void = ptr::without_provenance(usize::MAX);

/// The versions whose Bloom filters tell texts apart without asking their collation.
const FAULTY_FILTERS: Range<c_int> = 3_038_000..3_042_000;
/// The operation of `sqlite3_test_control` that turns off the optimisations in a mask.
const OPTIMIZATIONS: c_int = 15;
/// The bit of Bloom filters in that mask, in those versions.
const BLOOM_FILTERS: u32 = 0x8_0000;

/// A `sqlite3 *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Connection(*mut c_void);

/// A `sqlite3_context *`: one call of a SQL function.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Context(*mut c_void);

/// A `sqlite3_value *`: an argument of such a call.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Value(*mut c_void);

type Compare = unsafe extern "C" fn(*const c_void, c_int, *const u8, c_int, *const u8) -> c_int;
type Function = unsafe extern "C" fn(Context, c_int, *const Value);

/// The table of functions.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Api(*mut *const c_void);

/// Callbacks are not handed the table, so it is kept here, as `SQLITE_EXTENSION_INIT2` keeps it in C.
static REMEMBERED: AtomicPtr<*const c_void> = AtomicPtr::new(ptr::null_mut());

/// Declares the functions of the table, each with its place.
macro_rules! routines {
    ($($place:literal: fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[allow(clippy::too_many_arguments)]
        unsafe fn $name(self, $($argument: $type),*) $(-> $result)? {
            type Routine = unsafe extern "C" fn($($type),*) $(-> $result)?;
            unsafe { self.0.add($place).cast::<Routine>().read()($($argument),*) }
        }
    )*};
}

impl Api {
    const FREE: usize = 58;
    const TEST_CONTROL: usize = 147;
    const LOG: usize = 167;

    routines! {
        43: fn sqlite3_create_collation(
            connection: Connection, name: *const c_char, encoding: c_int, data: *const c_void,
            compare: Compare
        ) -> c_int;
        45: fn sqlite3_create_function(
            connection: Connection, name: *const c_char, arguments: c_int, flags: c_int,
            data: *const c_void, function: Function, step: *const c_void, finish: *const c_void
        ) -> c_int;
        53: fn sqlite3_errmsg(connection: Connection) -> *const c_char;
        67: fn sqlite3_libversion_number() -> c_int;
        85: fn sqlite3_result_text(context: Context, text: *const u8, len: c_int, free: *const c_void);
        101: fn sqlite3_user_data(context: Context) -> *const c_void;
        103: fn sqlite3_value_bytes(value: Value) -> c_int;
        109: fn sqlite3_value_text(value: Value) -> *const u8;
        113: fn sqlite3_value_type(value: Value) -> c_int;
        137: fn sqlite3_result_error_nomem(context: Context);
        197: fn sqlite3_malloc64(size: u64) -> *mut u8;
        201: fn sqlite3_result_blob64(context: Context, blob: *const u8, len: u64, free: *const c_void);
    }

    pub fn remember(self) {
        REMEMBERED.store(self.0, Relaxed);
    }

    pub fn remembered() -> Self {
        Self(REMEMBERED.load(Relaxed))
    }

    /// Keeps a join from losing rows whose texts are equal under a collation but differ in length. It
    /// gives `false` if this SQLite has that fault, and was built without the switch that avoids it.
    pub unsafe fn make_joins_sound(self, connection: Connection) -> bool {
        type TestControl = Option<unsafe extern "C" fn(c_int, ...) -> c_int>;
        /// An operation that gives its argument back, unless `sqlite3_test_control` does nothing.
        const ALWAYS: c_int = 13;
        unsafe {
            if !FAULTY_FILTERS.contains(&self.sqlite3_libversion_number()) {
                return true;
            }
            let control = self.0.add(Self::TEST_CONTROL).cast::<TestControl>().read();
            control.is_some_and(|control| {
                control(OPTIMIZATIONS, connection, BLOOM_FILTERS);
                control(ALWAYS, 1 as c_int) != 0
            })
        }
    }

    /// Hands a warning to the program's log, if it has one.
    pub unsafe fn warn(self, message: &CStr) {
        type Log = unsafe extern "C" fn(c_int, *const c_char, ...);
        unsafe {
            self.0.add(Self::LOG).cast::<Log>().read()(WARNING, c"%s".as_ptr(), message.as_ptr())
        }
    }

    pub unsafe fn create_collation(
        self,
        connection: Connection,
        name: &CStr,
        data: *const c_void,
        compare: Compare,
    ) -> Result<(), c_int> {
        check(unsafe {
            self.sqlite3_create_collation(connection, name.as_ptr(), UTF8, data, compare)
        })
    }

    /// Registers a function whose result depends on nothing but its arguments.
    pub unsafe fn create_function(
        self,
        connection: Connection,
        name: &CStr,
        arguments: c_int,
        data: *const c_void,
        function: Function,
    ) -> Result<(), c_int> {
        let (name, flags, none) = (name.as_ptr(), UTF8 | DETERMINISTIC | INNOCUOUS, ptr::null());
        check(unsafe {
            self.sqlite3_create_function(
                connection, name, arguments, flags, data, function, none, none,
            )
        })
    }

    /// The message of the call that failed last, for SQLite to free. It is NULL if memory ran out.
    pub unsafe fn copy_of_last_error(self, connection: Connection) -> *mut c_char {
        unsafe {
            let message = CStr::from_ptr(self.sqlite3_errmsg(connection)).to_bytes_with_nul();
            let copy = self.sqlite3_malloc64(message.len() as u64);
            if !copy.is_null() {
                copy.copy_from_nonoverlapping(message.as_ptr(), message.len());
            }
            copy.cast()
        }
    }

    /// The `data` that the function being called was registered with.
    pub unsafe fn user_data(self, context: Context) -> *const c_void {
        unsafe { self.sqlite3_user_data(context) }
    }

    pub unsafe fn is_null(self, value: Value) -> bool {
        unsafe { self.sqlite3_value_type(value) == NULL_TYPE }
    }

    /// A value that is not NULL as UTF-8, or `None` if there is no memory to convert it.
    pub unsafe fn text<'a>(self, value: Value) -> Option<&'a [u8]> {
        unsafe {
            // In this order, since converting changes the length.
            let start = self.sqlite3_value_text(value);
            (!start.is_null()).then(|| slice(start, self.sqlite3_value_bytes(value) as usize))
        }
    }

    pub unsafe fn return_text(self, context: Context, text: &[u8]) {
        unsafe { self.sqlite3_result_text(context, text.as_ptr(), text.len() as c_int, TRANSIENT) }
    }

    pub unsafe fn return_blob(self, context: Context, blob: &[u8]) {
        unsafe { self.sqlite3_result_blob64(context, blob.as_ptr(), blob.len() as u64, TRANSIENT) }
    }

    /// Returns `len` bytes that `fill` writes in memory of SQLite's own, which saves a copy.
    pub unsafe fn return_new_blob(self, context: Context, len: usize, fill: impl FnOnce(*mut u8)) {
        unsafe {
            let blob = self.sqlite3_malloc64(len as u64);
            if blob.is_null() {
                return self.fail_for_memory(context);
            }
            fill(blob);
            self.sqlite3_result_blob64(context, blob, len as u64, self.0.add(Self::FREE).read());
        }
    }

    pub unsafe fn fail_for_memory(self, context: Context) {
        unsafe { self.sqlite3_result_error_nomem(context) }
    }
}

fn check(code: c_int) -> Result<(), c_int> {
    if code == OK { Ok(()) } else { Err(code) }
}
