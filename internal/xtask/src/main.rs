//! Maintenance tasks, run as `cargo xtask NAME ARGS`. Each is a module with a line in [`TASKS`].

mod chart;
mod cldr;
mod corpora;
mod mariadb;
mod mariadb_rules;
mod mysql;
mod recording;
mod task;
mod unicode;

use std::path::PathBuf;
use std::process::ExitCode;

use task::{Result, in_repository};

struct Task {
    name: &'static str,
    /// The names of its arguments, all of them required.
    arguments: &'static [&'static str],
    run: fn(&[PathBuf]) -> Result,
}

const TASKS: &[Task] = &[
    Task { name: "chart", arguments: &[], run: chart::run },
    Task { name: "cldr", arguments: cldr::ARGUMENTS, run: cldr::run },
    Task { name: "corpora", arguments: corpora::ARGUMENTS, run: corpora::run },
    Task { name: "mariadb", arguments: &[], run: mariadb::run },
    Task { name: "mysql", arguments: &[], run: mysql::run },
    Task { name: "server-rules", arguments: mariadb_rules::ARGUMENTS, run: mariadb_rules::run },
    Task { name: "unicode", arguments: unicode::ARGUMENTS, run: unicode::run },
];

fn main() -> ExitCode {
    let mut words = std::env::args_os().skip(1);
    let name = words.next().unwrap_or_default();
    let arguments: Vec<_> = words.map(PathBuf::from).collect();
    let task = TASKS.iter().find(|task| name == task.name);
    let Some(task) = task.filter(|task| task.arguments.len() == arguments.len()) else {
        eprintln!("usage:");
        for task in TASKS {
            eprintln!("  cargo xtask {} {}", task.name, task.arguments.join(" "));
        }
        return ExitCode::from(2);
    };
    if let Err(error) = (task.run)(&arguments) {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
