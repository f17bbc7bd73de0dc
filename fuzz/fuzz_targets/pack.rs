//! Every call of a pack ends without a panic, whatever its bytes. The first byte picks a sound pack, and
//! each three after it overwrite one byte of that.

#![no_main]

use std::sync::LazyLock;

use precollate_fuzz::pack;

static PACKS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(pack::sound_packs);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, changes @ ..] = bytes else { return };
    let mut damaged = PACKS[usize::from(*choice) % PACKS.len()].clone();
    for &[low, high, byte] in changes.as_chunks().0 {
        let at = usize::from(u16::from_le_bytes([low, high])) % damaged.len();
        damaged[at] = byte;
    }
    pack::exercise(&damaged);
});
