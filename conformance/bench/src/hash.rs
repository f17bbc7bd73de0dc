//! Our perfect hash beside the `phf` crate's, on the contractions of the root order.

use std::hint::black_box;

use precollate_runtime::layout::Cache;

use crate::Result;
use crate::peers::OURS;
use crate::turns::{Trial, take_turns, time};
use crate::workload::UND;

static BY_PHF: phf::Map<u64, usize> = include!(concat!(env!("OUT_DIR"), "/contractions.rs"));

pub fn measure(title: &str) -> Result {
    let Cache::Flat(flat) = UND.layout().0.cache else { return Err("no flat tables".into()) };
    let pool = black_box(&flat.pools[0]);
    let ours = |key: u64| {
        let slot = pool.hash.slot(key)?;
        let edge = pool.edges.as_chunks::<16>().0.get(slot)?;
        (u128::from_le_bytes(*edge) as u64 == key).then_some(slot)
    };
    let phf = |key: u64| black_box(&BY_PHF).get(&key).copied();
    // Every contraction, and as many look-ups that fail.
    let keys: Vec<u64> = BY_PHF.keys().flat_map(|&key| [key, key ^ 0x10_0000]).collect();
    if keys.iter().any(|&key| ours(key) != phf(key)) {
        return Err("the two hashes find different contractions".into());
    }
    println!("\n### {title}\n\n| Of {} | ns |\n|---|--:|", BY_PHF.len());
    for cell in take_turns(1, vec![trial(OURS, &keys, ours), trial("phf", &keys, phf)])? {
        println!("| {} | {:.1} |", cell.peer, cell.figure);
    }
    Ok(())
}

fn trial<'a>(
    peer: &'static str,
    keys: &'a [u64],
    find: impl Fn(u64) -> Option<usize> + 'a,
) -> Trial<'a> {
    // Reading the clock takes as long as hundreds of look-ups.
    const PASSES: usize = 200;
    let run = move |_| {
        time(PASSES * keys.len(), || {
            for _ in 0..PASSES {
                black_box(black_box(keys).iter().filter_map(|&key| find(key)).sum::<usize>());
            }
        })
    };
    Trial { peer, agrees: true, run: Box::new(run) }
}
