//! Ends the command with a message when memory runs out, where Rust would abort.
//!
//! Sorting allocates in many places, some inside the standard library, so asking with
//! `try_reserve` in each could never cover them all.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

const MESSAGE: &str = "error: out of memory\n  = help: give it less at a time; or, to sort a \
                       large file, put the output of `precollate key --sort-key` before its lines \
                       and use `LC_ALL=C sort`, as `precollate key --help` shows\n";

struct ExitWhenFull;

#[global_allocator]
static ALLOCATOR: ExitWhenFull = ExitWhenFull;

// SAFETY: Every call is passed on to the system's allocator unchanged, and nothing here unwinds.
unsafe impl GlobalAlloc for ExitWhenFull {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        or_exit(unsafe { System.realloc(pointer, layout, size) })
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[inline]
fn or_exit(allocated: *mut u8) -> *mut u8 {
    if allocated.is_null() {
        exit();
    }
    allocated
}

#[cold]
fn exit() -> ! {
    // Several threads may run out together. Standard error has no buffer, so this allocates nothing.
    static IS_SAID: AtomicBool = AtomicBool::new(false);
    let mut stderr = std::io::stderr().lock();
    if !IS_SAID.swap(true, Ordering::Relaxed) {
        let _ = stderr.write_all(MESSAGE.as_bytes());
    }
    std::process::exit(2)
}
