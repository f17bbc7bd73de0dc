//! Builds collations into firmware images, runs them, and pins what they cost. `run` starts it.

mod baseline;
mod cases;
mod image;
mod job;
mod list;
mod outcome;
mod packs;
#[path = "../probe/src/texts.rs"]
mod texts;
mod workload;

use std::process::ExitCode;

use baseline::{Baseline, idle_image};
use cases::{Case, OPTIONAL};
use image::{CORTEX_M0, CORTEX_M3, Image, RISC_V, WASM};
use job::Job;
use outcome::Result;
use workload::Workload;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let result = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["costs"] => costs(""),
        ["costs", filter] => costs(filter),
        ["list"] => list(""),
        ["list", languages] => list(languages),
        ["packs"] => packs::check(),
        ["targets"] => targets(),
        ["icu4x"] => icu4x(),
        ["icu4x", "keys"] => icu4x_keys(),
        _ => {
            Err("expected `costs [FILTER]`, `list [TAGS]`, `packs`, `targets` or `icu4x [keys]`"
                .into())
        }
    };
    result.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn costs(filter: &str) -> Result {
    let (baseline, mut problems) = (Baseline::new()?, Vec::new());
    let mut cases = cases::all();
    cases.retain(|case| filter.split('|').any(|part| case.name.contains(part)));
    if cases.is_empty() {
        return Err(format!("no image has {filter:?} in its name").into());
    }
    for Case { name, specs, job, flash, stack, instructions, parts } in cases {
        let image = Image::build(CORTEX_M3, &job.source(&specs)?)?;
        let mut check = |holds: bool, problem: String| {
            problems.extend((!holds).then(|| format!("`{name}` {problem}")));
        };
        for (language, most) in instructions {
            let workload = Workload::of(language)?;
            let cost = baseline.measure(&name, &image, language, &workload)?;
            check(cost.flash <= flash, format!("adds over {flash} bytes of flash"));
            check(cost.run.stack <= stack, format!("uses over {stack} bytes of stack"));
            check(
                cost.instructions <= most,
                format!("takes over {most} instructions for {language}"),
            );
            check(cost.ram == 0, "has static RAM".to_owned());
            let digest = job.digest(&specs, Some(&workload))?;
            check(cost.run.digest == digest, "answers unlike the host".to_owned());
        }
        let symbols = image.symbols()?;
        for part in OPTIONAL {
            let is_linked = symbols.contains(part);
            let verb = if is_linked { "links" } else { "has no symbol with" };
            check(is_linked == parts.contains(&part), format!("{verb} `{part}`"));
        }
    }
    report(&problems)
}

fn list(languages: &str) -> Result {
    report(&list::costs(&idle_image()?, languages)?)
}

fn report(problems: &[String]) -> Result {
    if problems.is_empty() { Ok(()) } else { Err(problems.join("\nerror: ").into()) }
}

/// Every comparing and key function links without a panic, and answers as on the host.
fn targets() -> Result {
    let panics = "fn job(a: &str, b: &str) -> i32 { a.as_bytes()[b.len()].into() }";
    match Image::build(CORTEX_M3, panics) {
        Err(error) if error.to_string().contains("a_panic_can_be_reached") => {}
        Err(error) => return Err(error),
        Ok(_) => return Err("a job that can panic was linked".into()),
    }
    let specs = cases::demanding();
    let (source, workload) = (Job::ALL.source(&specs)?, Workload::of("ja")?);
    for target in [CORTEX_M3, CORTEX_M0, RISC_V, WASM] {
        let image = Image::build(target, &source)?;
        let digest = match target {
            RISC_V => None,
            WASM => Some((image.run_in_node()?, None)),
            _ => Some((image.run_on_board(&workload)?.digest, Some(&workload))),
        };
        if let Some((digest, workload)) = digest
            && digest != Job::ALL.digest(&specs, workload)?
        {
            return Err(format!("{target} answers unlike the host").into());
        }
        println!(
            "{target}: cannot panic{}",
            digest.map_or("", |_| ", and answers as the host does")
        );
    }
    Ok(())
}

fn icu4x() -> Result {
    let baseline = Baseline::new()?;
    for language in cases::LANGUAGES.map(|(language, ..)| language) {
        let job =
            include_str!("../probe/src/icu4x.rs").replace("\"und\"", &format!("{language:?}"));
        let (image, workload) = (Image::with_icu4x(&job)?, Workload::of(language)?);
        baseline.measure("ICU4X, compiled data", &image, language, &workload)?;
    }
    Ok(())
}

fn icu4x_keys() -> Result {
    let baseline = Baseline::new()?;
    let image = Image::with_icu4x(include_str!("../probe/src/icu4x_key.rs"))?;
    for language in cases::LANGUAGES.map(|(language, ..)| language) {
        let names = Workload::of(language)?.names.into_iter();
        let workload = Workload::of_pairs(names.map(|name| [name, language.to_owned()]));
        baseline.measure("ICU4X, a key", &image, language, &workload)?;
    }
    Ok(())
}
