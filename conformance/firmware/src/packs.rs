//! What it costs a device to take its collation from a pack, beside statics with the same code.

use std::{env, fs};

use precollate_codegen::{Generator, Spec};

use crate::baseline::Baseline;
use crate::image::{CORTEX_M3, Image};
use crate::job::Job;
use crate::outcome::Result;
use crate::workload::Workload;

/// The most code that the reader may add, in bytes. Over 1,000 of those are `memcpy`, which the probe
/// otherwise does without.
const READER: u32 = 5632;
/// The most RAM that a loaded collation may take.
const RAM: u32 = 1024;
/// The most instructions that a comparison may take beyond those through a `&Collator`.
const MORE_INSTRUCTIONS: u32 = 30;

pub fn check() -> Result {
    let small = |tag| Spec::locale(tag).implicit_han().optimize_for_size();
    let swedish = [small("sv")];
    let path = env::var("CARGO_TARGET_DIR")? + "/probe.pack";
    fs::write(&path, Generator::new().add("SV", swedish[0].clone()).pack()?)?;
    let (baseline, workload) = (Baseline::new()?, Workload::of("sv")?);
    let measure = |name, source: &str| -> Result<_> {
        let image = Image::build(CORTEX_M3, source)?;
        Ok((image.size()?.code, baseline.measure(name, &image, "sv", &workload)?))
    };

    // A pack may hold any collation, so its reader links the code of every setting and script.
    let every_feature = [small("sv-u-kn-kb"), small("th"), small("ja")];
    let (all_code, _) =
        measure("Statics with every feature", &Job::COMPARE_INDIRECTLY.source(&every_feature)?)?;
    let twice = [small("sv"), small("sv").case_level(true)];
    let (_, indirect) =
        measure("`sv`, through a reference", &Job::COMPARE_INDIRECTLY.source(&twice)?)?;
    let job = include_str!("../probe/src/pack.rs").replace("\"PACK\"", &format!("{path:?}"));
    let (code, packed) = measure("`sv`, from a pack", &job)?;

    let checks = [
        (
            packed.run.digest == Job::COMPARE.digest(&swedish, Some(&workload))?,
            "answers unlike the host",
        ),
        (code <= all_code + READER, "adds too much code"),
        (packed.ram <= RAM, "takes too much RAM"),
        (packed.instructions <= indirect.instructions + MORE_INSTRUCTIONS, "compares too slowly"),
    ];
    checks
        .into_iter()
        .find(|(holds, _)| !holds)
        .map_or(Ok(()), |(_, problem)| Err(format!("a pack {problem}").into()))
}
