//! Times the keys of a whole column, beside the same column made by `write_key` in a loop.

use std::hint::black_box;
use std::path::Path;

use precollate_runtime::{Collate, CollateExt, Collator};

use crate::Result;
use crate::turns::{Trial, take_turns, time};
use crate::workload::Workload;

/// More than any key of the workloads needs.
const LONGEST_KEY: usize = 4096;

/// Values or keys, in Arrow's layout.
#[derive(Default, PartialEq)]
struct Column {
    bytes: Vec<u8>,
    offsets: Vec<i32>,
}

/// Fills the last argument, which is empty, with the keys of some texts, given by their offsets.
type Way = fn(&Collator, &str, &[i32], &mut Column);

const WAYS: [(&str, Way); 3] = [
    ("`write_key` in a loop", |collator, values, offsets, keys| {
        let mut buffer = [0; LONGEST_KEY];
        keys.offsets.push(0);
        for ends in offsets.windows(2) {
            let text = &values[ends[0] as usize..ends[1] as usize];
            let len = collator.write_key(text, &mut buffer).expect("the buffer is large enough");
            keys.bytes.extend_from_slice(&buffer[..len]);
            keys.offsets.push(keys.bytes.len() as i32);
        }
    }),
    ("`append_column_keys`", |collator, values, offsets, keys| {
        at_once(collator, values, offsets, keys)
    }),
    ("The same by `&dyn Collate`", |collator, values, offsets, keys| {
        at_once(black_box(collator as &dyn Collate), values, offsets, keys);
    }),
];

fn at_once(collation: &(impl Collate + ?Sized), values: &str, offsets: &[i32], keys: &mut Column) {
    collation
        .append_column_keys(values.as_bytes(), offsets, &mut keys.bytes, &mut keys.offsets)
        .expect("the offsets are sound");
}

pub fn measure<'a>(
    title: &str,
    workloads: impl Iterator<Item = &'a Workload>,
    shared: &Path,
) -> Result {
    println!("\n### {title}\n");
    println!("| |{}", WAYS.map(|(name, _)| format!(" {name} |")).concat());
    println!("|---|{}", "--:|".repeat(WAYS.len()));
    let (mut logarithms, mut count) = ([0.0; WAYS.len()], 0.0);
    for workload in workloads {
        let figures = figures(workload.ours, &workload.strings(shared)?)?;
        count += 1.0;
        println!("| {} |{}", workload.name, figures.map(|ns| format!(" {ns:.1} |")).concat());
        logarithms.iter_mut().zip(figures).for_each(|(sum, figure)| *sum += figure.ln());
    }
    let means = logarithms.map(|sum| format!(" {:.1} |", f64::exp(sum / count)));
    println!("| Geometric mean |{}", means.concat());
    Ok(())
}

fn figures(collator: &Collator, strings: &[String]) -> Result<[f64; WAYS.len()]> {
    let (mut values, mut offsets) = (String::new(), vec![0]);
    for text in strings {
        values += text;
        offsets.push(i32::try_from(values.len())?);
    }
    let keys_by = |way: Way| {
        let mut keys = Column::default();
        way(collator, &values, &offsets, &mut keys);
        keys
    };
    let trials = WAYS.map(|(peer, way)| Trial {
        peer,
        agrees: keys_by(way) == keys_by(WAYS[0].1),
        run: Box::new(move |_| time(strings.len(), || drop(black_box(keys_by(way))))),
    });
    let cells = take_turns(1, trials.into())?;
    if !cells.iter().all(|cell| cell.agrees) {
        return Err("a column has other keys than its strings".into());
    }
    Ok(std::array::from_fn(|way| cells[way].figure))
}
