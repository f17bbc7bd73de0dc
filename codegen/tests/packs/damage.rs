//! A pack that is not as it was written gets an error that says so, and is safe even if it gets none.

use fastrand::Rng;
use precollate_codegen::{Spec, Strength};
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
    let keep =
        "[a-eA-C0-9\\ \\-åäéかがカーゝ가각一二เกา\u{300}-\u{303}\u{323}\u{F71}-\u{F74}\u{FFFE}]";
    let rounds = std::env::var("PACK_ROUNDS").map_or(600, |rounds| rounds.parse().unwrap());
    let tags = ["cs-u-kn", "ja-u-ka-shifted-kc", "th-u-kb", "ko"];
    for (seed, spec) in (0..).zip(tags.map(|tag| Spec::locale(tag).keep(keep).headings())) {
        for spec in [spec.clone(), spec.strength(Strength::Identical).optimize_for_size()] {
            let (bytes, random) =
                (pack_of([("X", spec)]).pack().unwrap(), &mut Rng::with_seed(seed));
            assert_eq!(fuzzed::exercise(&bytes), 1);
            let loads = (0..rounds).map(|_| fuzzed::exercise(&damaged(&bytes, random)));
            assert!(loads.sum::<usize>() > rounds / 10, "too few got past loading");
        }
    }
}

/// Changes some bytes, mostly of one section, so that a short section is hit as often as a long one.
fn damaged(bytes: &[u8], random: &mut Rng) -> Vec<u8> {
    let (mut bytes, mut sections, mut at) = (bytes.to_vec(), vec![12..36], 36);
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
