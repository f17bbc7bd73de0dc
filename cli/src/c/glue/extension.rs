//! The root of a generated SQLite extension.
//!
//! Everything is registered for UTF-8, to which SQLite converts the text of a UTF-16 database. So a
//! collation and its key function see the same bytes, and cannot disagree.

// Without `std` the file is little more than its tables. Windows needs it for a DLL's start-up code.
#![cfg_attr(unix, no_std)]

#[allow(dead_code, reason = "the C library uses the rest")]
mod memory;
mod sqlite;

use core::cmp::Ordering;
use core::ffi::{CStr, c_char, c_int, c_void};

use precollate_runtime::Collate;

use crate::memory::{Output, slice};
use crate::sqlite::{Api, Connection, Context, Value};

// The program that loads the extension has musl already, and the linker at hand may know only glibc.
#[cfg(unix)]
#[cfg_attr(not(target_env = "musl"), link(name = "c"))]
unsafe extern "C" {
    safe fn abort() -> !;
    fn write(file: c_int, bytes: *const c_void, len: usize) -> isize;
}

/// Nothing here can panic, but a library has to say what would happen.
#[cfg(unix)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

const UNSOUND_JOINS: &CStr = c"warning: in this SQLite a join under a collation can lose rows: \
    join on the collation's _key function, or use SQLite 3.42 or later\n";

type Sink<'a> = &'a mut dyn FnMut(&[u8]);

/// A collation, as SQLite hands it back to each callback.
struct Registered {
    name: &'static CStr,
    key_function: &'static CStr,
    fingerprint_function: &'static CStr,
    // These name their static, so the compiler leaves out the code that it never reaches. A
    // `&dyn Collate` could be any collation, and would bring in all of it.
    compare: fn(&[u8], &[u8]) -> Ordering,
    write_key: fn(&[u8], Sink<'_>),
    fingerprint: u64,
}

macro_rules! registered {
    ($collation:ident, $name:literal, $key_function:literal, $fingerprint_function:literal) => {
        Registered {
            name: $name,
            key_function: $key_function,
            fingerprint_function: $fingerprint_function,
            compare: |a, b| $collation.compare_bytes(a, b),
            write_key: |text, sink| $collation.write_key_bytes_to(text, sink),
            fingerprint: $collation.fingerprint(),
        }
    };
}

// The tables, and `COLLATIONS`, which lists each by the macro above.
include!("generated.rs");

/// SQLite looks for this name first, so the file can have any name of its own.
#[unsafe(no_mangle)]
unsafe extern "C" fn sqlite3_extension_init(
    connection: Connection,
    message: *mut *mut c_char,
    api: Api,
) -> c_int {
    api.remember();
    if !unsafe { api.make_joins_sound(connection) } {
        unsafe { warn(api, UNSOUND_JOINS) };
    }
    let register = |it: &'static Registered| unsafe {
        let data = core::ptr::from_ref(it).cast();
        api.create_collation(connection, it.name, data, compare)?;
        api.create_function(connection, it.key_function, 1, data, key)?;
        api.create_function(connection, it.fingerprint_function, 0, data, fingerprint)
    };
    match COLLATIONS.iter().try_for_each(register) {
        Ok(()) => sqlite::OK,
        Err(code) => {
            unsafe { message.write(api.copy_of_last_error(connection)) };
            code
        }
    }
}

/// Few programs read SQLite's log, so the warning goes to standard error too.
unsafe fn warn(api: Api, message: &CStr) {
    unsafe {
        api.warn(message);
        #[cfg(unix)]
        write(2, message.as_ptr().cast(), message.count_bytes());
    }
}

unsafe extern "C" fn compare(
    collation: *const c_void,
    a_len: c_int,
    a: *const u8,
    b_len: c_int,
    b: *const u8,
) -> c_int {
    unsafe {
        let collation = &*collation.cast::<Registered>();
        (collation.compare)(slice(a, a_len as usize), slice(b, b_len as usize)) as c_int
    }
}

/// `NAME_key(text)`: a blob, or NULL for NULL.
unsafe extern "C" fn key(context: Context, _: c_int, arguments: *const Value) {
    let api = Api::remembered();
    unsafe {
        let collation = &*api.user_data(context).cast::<Registered>();
        if api.is_null(*arguments) {
            return;
        }
        let Some(text) = api.text(*arguments) else { return api.fail_for_memory(context) };
        let write = |start, size| {
            let mut output = Output::new(start, size);
            (collation.write_key)(text, &mut |piece| output.extend(piece));
            output.len()
        };
        // Most keys fit here. For the others, this pass finds the length.
        let mut short = [0; 256];
        let len = write(short.as_mut_ptr(), short.len());
        match short.get(..len) {
            Some(key) => api.return_blob(context, key),
            None => api.return_new_blob(context, len, |start| _ = write(start, len)),
        }
    }
}

/// `NAME_fingerprint()`: 16 hex digits, as the command prints them.
unsafe extern "C" fn fingerprint(context: Context, _: c_int, _: *const Value) {
    let api = Api::remembered();
    let collation = unsafe { &*api.user_data(context).cast::<Registered>() };
    let digits: [u8; 16] = core::array::from_fn(|place| {
        b"0123456789ABCDEF"[(collation.fingerprint >> (60 - 4 * place)) as usize % 16]
    });
    unsafe { api.return_text(context, &digits) };
}
