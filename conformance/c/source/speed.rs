//! The Rust runtime's small layout, behind the two functions that `speed.c` times.

#![no_std]

use core::slice::{from_raw_parts, from_raw_parts_mut};

include!("tables.rs");

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rust_compare(a: *const u8, a_len: usize, b: *const u8, b_len: usize) -> i32 {
    unsafe { OWN.compare_utf8(from_raw_parts(a, a_len), from_raw_parts(b, b_len)) as i32 }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rust_key(key: *mut u8, size: usize, text: *const u8, len: usize) -> usize {
    let (text, key) = unsafe { (from_raw_parts(text, len), from_raw_parts_mut(key, size)) };
    OWN.write_key_utf8(text, key).unwrap_or(0)
}
