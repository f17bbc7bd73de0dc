//! Our answers, in the form that an oracle gives its own.

use precollate_runtime::{BufferTooSmall, SqlCollation};
use private_mariadb::hex;

/// What `write` writes.
pub(super) fn bytes(write: impl Fn(&mut [u8]) -> Result<usize, BufferTooSmall>) -> Vec<u8> {
    let mut buffer = vec![0; 32];
    loop {
        match write(&mut buffer) {
            Ok(len) => break buffer.truncate(len),
            Err(short) => buffer.resize(short.needed, 0),
        }
    }
    buffer
}

/// The same, as SQL's `HEX` shows it.
pub(crate) fn written(write: impl Fn(&mut [u8]) -> Result<usize, BufferTooSmall>) -> String {
    hex(&bytes(write))
}

pub(super) fn key(collation: &SqlCollation, text: &[u8]) -> Vec<u8> {
    bytes(|buffer| collation.write_key(text, buffer))
}
