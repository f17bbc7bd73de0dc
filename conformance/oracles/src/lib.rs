//! What the oracles share: installing one when it is first needed, and running a server's client.

use std::io::{Error, Result, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::thread;

/// Runs `conformance/fetch`, and gives the folder that it puts this oracle in.
pub fn fetch(name: &str, version: &str) -> Result<PathBuf> {
    let conformance = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    if !Command::new(conformance.join("fetch")).args([name, version]).status()?.success() {
        return Err(Error::other(format!("`conformance/fetch {name} {version}` failed")));
    }
    Ok(conformance.join(format!("target/releases/{name}-{version}")))
}

/// Runs a client to its end with `questions` as its input, and gives all that it printed.
pub fn ask(client: &mut Command, questions: impl AsRef<[u8]> + Send) -> Result<Output> {
    let mut client =
        client.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let mut input = client.stdin.take().ok_or(Error::other("the client has no input"))?;
    thread::scope(|scope| {
        // If the client stops reading, its exit status says why.
        scope.spawn(move || input.write_all(questions.as_ref()));
        client.wait_with_output()
    })
}
