//! A pack that is not as it was written gets an error that says so, and is safe even if it gets none.

use fastrand::Rng;
use precollate_runtime::{Pack, PackError};

use super::{pack_of, tiny};

#[path = "../../../fuzz/src/pack.rs"]
mod fuzzed;

#[test]
fn each_fault_has_its_own_error() {
    let bytes = pack_of([("SV", tiny("sv"))]).pack().unwrap();
    for len in 0..bytes.len() {
        assert_eq!(Pack::new(&bytes[..len]).err(), Some(PackError::CutShort), "{len}");
    }
    for at in 0..bytes.len() {
        let mut changed = bytes.clone();
        changed[at] ^= 2;
        let wanted: &[_] = match at {
            0..8 => &[PackError::NotAPack],
            8..12 => &[PackError::Newer],
            16..20 => &[PackError::CutShort, PackError::Damaged],
            _ => &[PackError::Damaged],
        };
        assert!(wanted.contains(&Pack::new(&changed).unwrap_err()), "{at}");
    }
}

#[test]
fn every_call_ends_on_any_bytes() {
    let rounds = std::env::var("PACK_ROUNDS").map_or(200, |rounds| rounds.parse().unwrap());
    let mut panics = 0;
    for (seed, bytes) in (0..).zip(fuzzed::sound_packs()) {
        assert_eq!(fuzzed::exercise(&bytes), 1);
        let (mut loads, random) = (0, &mut Rng::with_seed(seed));
        for _ in 0..rounds {
            let bytes = damaged(&bytes, random);
            match std::panic::catch_unwind(|| fuzzed::exercise(&bytes)) {
                Ok(loaded) => loads += loaded,
                Err(_) => panics += 1,
            }
        }
        assert!(loads > rounds / 10, "too few got past loading");
    }
    assert_eq!(panics, 0);
}

/// Changes some bytes, mostly of one section, so that a short section is hit as often as a long one.
fn damaged(bytes: &[u8], random: &mut Rng) -> Vec<u8> {
    let (mut bytes, mut sections, mut at) = (bytes.to_vec(), vec![12..20, 20..36], 36);
    while let Some(len) = bytes[at..].first_chunk().map(|len| u32::from_le_bytes(*len) as usize) {
        sections.extend((len > 0).then_some(at + 4..at + 4 + len));
        at += 4 + len;
    }
    for _ in 0..random.usize(1..4) {
        let section = &mut bytes[random.choice(&sections).unwrap().clone()];
        let (start, fill) = (random.usize(..section.len()), random.u8(..));
        match random.u8(..6) {
            0 => section.fill_with(|| random.u8(..)),
            1 => section.fill(random.choice([0, 0xFF, fill]).unwrap()),
            2 => section[start..].iter_mut().take(4).for_each(|byte| *byte = 0xFF),
            _ => section[start] ^= 1 << random.u8(..8),
        }
    }
    bytes
}
