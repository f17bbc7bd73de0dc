//! `column-bench PACK TAG WORDS` prints the least CPU time, in ns, that the keys of WORDS took.

use std::error::Error;
use std::hint::black_box;
use std::{env, fs};

use cpu_time::ProcessTime;
use precollate_runtime::{CollateExt, Pack};

const ROUNDS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, pack, tag, words] = &Vec::from_iter(env::args())[..] else {
        return Err("usage: column-bench PACK TAG WORDS".into());
    };
    let pack = fs::read(pack)?;
    let loaded = Pack::new(&pack)?.load(tag)?;
    let collator = loaded.collator();
    let (mut values, mut offsets) = (Vec::new(), vec![0]);
    for word in fs::read_to_string(words)?.lines() {
        values.extend_from_slice(word.as_bytes());
        offsets.push(i32::try_from(values.len())?);
    }
    let mut least = u128::MAX;
    for _ in 0..ROUNDS {
        let start = ProcessTime::now();
        let (mut keys, mut key_offsets) = (Vec::new(), Vec::<i64>::new());
        collator.append_column_keys(&values, &offsets, &mut keys, &mut key_offsets)?;
        drop(black_box((keys, key_offsets)));
        least = least.min(start.elapsed().as_nanos());
    }
    println!("{least}");
    Ok(())
}
