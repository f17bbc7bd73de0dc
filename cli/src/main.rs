//! The `precollate` command as a program.

mod memory;

use std::process::ExitCode;

fn main() -> ExitCode {
    precollate_cli::run(&Vec::from_iter(std::env::args_os())).into()
}
