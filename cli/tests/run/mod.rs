//! Runs the command as a user does.

#![allow(dead_code, reason = "each test file uses a part")]

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_precollate");

pub struct Run {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

/// The folder that commands run in.
pub fn folder() -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR"))
}

/// Writes a file where commands can name it. Tests run at once, so each uses its own names.
pub fn save(name: &str, content: impl AsRef<[u8]>) {
    std::fs::write(folder().join(name), content).unwrap();
}

pub fn load(name: &str) -> String {
    std::fs::read_to_string(folder().join(name)).unwrap()
}

/// Runs `precollate` with arguments that spaces separate.
pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    finish(Command::new(PROGRAM).args(arguments.split_whitespace()), input.as_ref())
}

pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    command
        .current_dir(folder())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A command that refuses its arguments reads nothing.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let stderr = String::from_utf8(output.stderr).unwrap();
    Run { status: output.status.code().expect(&stderr), stdout: output.stdout, stderr }
}

/// The output of a command that succeeds without a word.
pub fn answer(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let run = run(arguments, input);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""), "{arguments}");
    String::from_utf8(run.stdout).unwrap()
}

/// Asserts that a command ends with `status` and says `words`.
pub fn assert_says(arguments: &str, input: impl AsRef<[u8]>, status: i32, words: &str) {
    let run = run(arguments, input);
    assert!(run.status == status && run.stderr.contains(words), "{arguments}: {}", run.stderr);
}

/// Runs a shell script, in which `precollate` is the command.
#[cfg(unix)]
pub fn shell(script: &str) -> Run {
    let script = format!("precollate() {{ \"$0\" \"$@\"; }}; {script}");
    finish(Command::new("sh").args(["-c", &script, PROGRAM]), b"")
}
