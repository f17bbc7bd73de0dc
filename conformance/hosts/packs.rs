// Times loading from a pack, and comparing by what was loaded. `packs` beside this writes the files.

use std::hint::black_box;
use std::time::Instant;
use std::{env, fs};

use precollate_runtime::{CollatorView, Pack};

include!("default.rs");
include!("small.rs");

/// The least nanoseconds of each task, as they take turns.
fn best<const N: usize>(tasks: [&dyn Fn(); N]) -> [f64; N] {
    let mut best = [f64::MAX; N];
    for _ in 0..300 {
        for (best, task) in best.iter_mut().zip(tasks) {
            let start = Instant::now();
            task();
            *best = best.min(start.elapsed().as_nanos() as f64);
        }
    }
    best
}

#[inline(never)]
fn compare_all(collator: &CollatorView<'_>, words: &[&str]) {
    black_box(words.windows(2).filter(|pair| collator.compare(pair[0], pair[1]).is_lt()).count());
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let corpus = fs::read_to_string(env::args().nth(1).ok_or("expected a corpus")?)?;
    let words = Vec::from_iter(corpus.lines());
    let (every, swedish) = (fs::read("every.pack")?, fs::read("swedish.pack")?);
    let load = |bytes, tag| Pack::without_checksum(black_box(bytes))?.load(black_box(tag));

    println!("\n| On this machine | |\n|---|--:|");
    let [checksum, loading] = best([&|| _ = black_box(Pack::new(&every)), &|| {
        _ = black_box(load(&every, "sv_SE.UTF-8"))
    }]);
    println!("| Checking the pack of every collation, µs | {:.0} |", checksum / 1e3);
    println!("| Loading one from it by tag, µs | {:.1} |", loading / 1e3);
    for (layout, fixed, bytes) in [("default", &SV, &swedish), ("small", &SMALL_SV, &every)] {
        let loaded = load(bytes, "sv")?;
        let packed = loaded.collator();
        assert_eq!(packed.fingerprint(), fixed.fingerprint());
        let [from_pack, from_source] = best([&|| compare_all(black_box(&packed), &words), &|| {
            compare_all(black_box(fixed), &words)
        }]);
        let ratio = from_pack / from_source;
        println!(
            "| Comparing Swedish in the {layout} layout, to a `&Collator`'s time | {ratio:.2} |"
        );
    }
    Ok(())
}
