//! Measures precollate beside its peers, and prints tables in Markdown.
//!
//! After the shared folder, each argument names a measure or a workload. Where none of a kind is named,
//! all are run. `corpora` and `dictionaries` name all workloads of that kind, and `page` the measures of
//! `docs/performance.md`. `brief` leaves out all peers but ICU4C.

mod column;
mod find;
mod firefox;
mod glibc;
mod hash;
mod layouts;
mod measures;
mod outcome;
mod peers;
mod sql;
mod table;
mod trials;
mod turns;
mod workload;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;

use outcome::Result;
use peers::{ICU4C, OURS, Peers};
use table::TABLES;
use workload::{WORKLOADS, Workload};

/// The measures that have no column in [`TABLES`].
const OTHER_MEASURES: [&str; 5] = ["start", "column", "sql", "glibc", "hash"];
/// Those whose figures are on other pages than `docs/performance.md`.
const ELSEWHERE: [&str; 5] = ["find", "column", "sql", "glibc", "hash"];

fn main() -> ExitCode {
    let mut words = std::env::args().skip(1);
    let shared = PathBuf::from(words.next().unwrap_or_default());
    if let Err(error) = run(&shared, &words.collect::<Vec<_>>()) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(shared: &Path, filters: &[String]) -> Result {
    let columns = || TABLES.iter().flat_map(|table| table.1);
    let mut measures: Vec<_> =
        columns().map(|column| column.measure).chain(OTHER_MEASURES).collect();
    measures.sort_unstable();
    measures.dedup();
    let workload_names = WORKLOADS.iter().map(|workload| workload.name);
    let groups = ["corpora", "dictionaries", "page", "brief"];
    let names: Vec<_> = measures.iter().copied().chain(workload_names).chain(groups).collect();
    if let Some(unknown) = filters.iter().find(|filter| !names.contains(&filter.as_str())) {
        return Err(format!("`{unknown}` is none of: {}", names.join(", ")).into());
    }
    let is_named = |name: &str| filters.iter().any(|filter| filter == name);
    let workloads = named_or_all(&WORKLOADS, |workload| {
        is_named(workload.name)
            || workload.is_corpus() && is_named("corpora")
            || workload.is_dictionary() && is_named("dictionaries")
    });
    let measures =
        named_or_all(&measures, |it| is_named(it) || is_named("page") && !ELSEWHERE.contains(it));

    let ways =
        columns().filter(|column| measures.contains(&&column.measure)).map(|column| column.way);
    let ways: Vec<_> =
        ways.filter(|way| !(is_named("brief") && Peers::NAMES.contains(&way.1))).collect();
    let mut rows = Vec::new();
    for &workload in workloads.iter().filter(|_| !ways.is_empty()) {
        eprintln!("measuring `{}`", workload.name);
        rows.push((workload, measures::measure(workload, &workload.strings(shared)?, &ways)?));
    }
    TABLES.iter().for_each(|(title, columns)| table::print(title, columns, &rows));

    let corpora = || workloads.iter().copied().filter(|workload| workload.is_corpus());
    let with_strings = |workload: &Workload| Ok((workload.name, workload.strings(shared)?));
    for &measure in measures {
        match measure {
            "start" => measure_start()?,
            "column" => column::measure("The keys of a column (ns a string)", corpora(), shared)?,
            "sql" => sql::measure(&corpora().map(with_strings).collect::<Result<Vec<_>>>()?)?,
            "glibc" => glibc::measure(&corpora().map(with_strings).collect::<Result<Vec<_>>>()?)?,
            "hash" => hash::measure("Looking up a contraction")?,
            _ => {}
        }
    }
    println!("\n† Not the order of CLDR 48 for this locale.");
    Ok(())
}

fn named_or_all<T>(all: &[T], is_named: impl Fn(&T) -> bool) -> Vec<&T> {
    let any_named = all.iter().any(&is_named);
    all.iter().filter(|item| !any_named || is_named(item)).collect()
}

/// Runs the programs of `bin/`, each of which links one collator and compares one pair.
fn measure_start() -> Result {
    const PEERS: [&str; 5] = [OURS, ICU4C, "ICU4X", "feruca", "bytes"];
    let mut best = [u128::MAX; PEERS.len()];
    for _ in 0..100 {
        for (peer, best) in PEERS.into_iter().zip(&mut best) {
            let program =
                std::env::current_exe()?.with_file_name(format!("start-{}", peer.to_lowercase()));
            let start = Instant::now();
            let output = Command::new(program).args(["ålder", "ära"]).output()?;
            *best = start.elapsed().as_micros().min(*best);
            if peer == OURS && output.stdout != b"Less\n" {
                return Err(format!("{OURS} gives the wrong order after starting").into());
            }
        }
    }
    println!("\n### Starting\n\n| | {} |\n|---|{}", PEERS.join(" | "), "--:|".repeat(PEERS.len()));
    println!(
        "| From starting a process to its first answer, µs |{}",
        best.map(|it| format!(" {it} |")).concat()
    );
    Ok(())
}
