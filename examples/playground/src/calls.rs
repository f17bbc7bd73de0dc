//! What `page/worker.js` calls. Questions and answers pass through one buffer: the page sizes it,
//! writes a question there and makes a call, which returns the length of the answer in its place.

#![allow(unsafe_code, reason = "only the attribute that fixes an exported name is unsafe")]

use std::cell::RefCell;

use serde_json::{Value, json};

use crate::opened::Decoded;
use crate::session::Session;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SESSION: RefCell<Session> = RefCell::default();
}

/// Makes the buffer `len` bytes long, keeping what it holds, and says where it is.
#[unsafe(no_mangle)]
extern "C" fn buffer(len: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(len, 0);
        buffer.as_mut_ptr()
    })
}

/// Answers a [`Question`](crate::session::Question) in JSON.
#[unsafe(no_mangle)]
extern "C" fn ask() -> usize {
    reply(|question| match serde_json::from_slice(question) {
        Ok(question) => SESSION.with_borrow_mut(|session| session.answer(question)),
        Err(error) => json!({ "failure": error.to_string() }),
    })
}

/// Answers the bytes of a file with its text.
#[unsafe(no_mangle)]
extern "C" fn decode() -> usize {
    reply(|bytes| json!(Decoded::new(bytes)))
}

fn reply(answer: impl FnOnce(&[u8]) -> Value) -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = answer(buffer).to_string().into_bytes();
        buffer.len()
    })
}
