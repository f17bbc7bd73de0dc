//! Builds generated source with Cargo, in a folder that is removed afterwards.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;
use std::{env, fs, io};

use precollate_source::Diagnostic;

use crate::interrupt::Deferred;

/// Each file of the runtime, by its path in that package.
const RUNTIME: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

const RUNTIME_MANIFEST: &str = r#"
[package]
name = "precollate-runtime"
edition = "2024"

[lints.rust]
unexpected_cfgs = "allow"
"#;

const MANIFEST: &str = r#"
[package]
name = "collations"
edition = "2024"
rust-version = "1.88"

[dependencies]
precollate-runtime = { path = "runtime" }

[workspace]
"#;

/// Every setting of the profile is given on Cargo's command line, where neither the environment nor a
/// configuration file can override it. Without the first two the object would be incomplete, or would need
/// Rust's unwinder.
const PROFILE: [&str; 3] = ["lto=true", "panic='abort'", "rpath=false"];

/// The settings that a configuration file can also make for a single package.
const PACKAGE_PROFILE: [&str; 7] = [
    "codegen-units=1",
    "debug=false",
    "debug-assertions=false",
    "incremental=false",
    "overflow-checks=false",
    "split-debuginfo='off'",
    "strip=true",
];

/// How to build.
pub struct Build {
    /// A Rust target, or `None` for this machine.
    pub target: Option<String>,
    /// Whether the tables were made small, so that the code should be too.
    pub has_small_tables: bool,
}

/// A Cargo package of one library and the runtime.
pub struct Package {
    folder: PathBuf,
    target: String,
    is_small: bool,
    /// An interrupt stops Cargo, and then this process once the folder is gone.
    _interrupts: Deferred,
}

impl Package {
    /// `glue` is the files of `src/`, one of which includes `generated`.
    pub fn new(glue: &[(&str, &str)], generated: &str, build: &Build) -> Result<Self, Diagnostic> {
        let target = build.target.clone().map_or_else(host, Ok).map_err(cannot_run_cargo)?;
        let is_small = build.has_small_tables || target.contains("-none");
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let folder = env::temp_dir().join(format!("precollate-{}-{now}", std::process::id()));
        let failed =
            |error| Diagnostic::error(format!("cannot write to `{}`: {error}", folder.display()));
        let _interrupts = Deferred::new();
        fs::create_dir(&folder).map_err(failed)?;
        let package = Self { folder: folder.clone(), target, is_small, _interrupts };
        package.write_files(glue, generated).map_err(failed)?;
        Ok(package)
    }

    pub fn target(&self) -> &str {
        &self.target
    }

    /// The one object file that holds the package, the runtime and what they use of `core`.
    pub fn object(&self) -> Result<Vec<u8>, Diagnostic> {
        self.run_cargo("staticlib", "", &["--emit=obj=collations.o"])?;
        fs::read(self.folder.join("collations.o")).map_err(|error| self.cannot_read(&error))
    }

    pub fn shared_library(&self) -> Result<Vec<u8>, Diagnostic> {
        // If one of several collations cannot be registered, SQLite unloads the library and yet
        // keeps the earlier ones. This flag keeps their code in memory.
        let stay_loaded = self.target.contains("-linux").then_some("-Clink-arg=-Wl,-z,nodelete");
        // For musl Rust links statically unless told otherwise, and then makes no shared library.
        let is_musl = self.target.contains("-musl");
        let linking = if is_musl { "-Ctarget-feature=-crt-static" } else { "" };
        self.run_cargo("cdylib", linking, stay_loaded.as_slice())?;
        let release = self.folder.join("target").join(&self.target).join("release");
        fs::read(release.join("libcollations.dylib"))
            .or_else(|_| fs::read(release.join("collations.dll")))
            .or_else(|_| fs::read(release.join("libcollations.so")))
            .map_err(|error| self.cannot_read(&error))
    }

    fn write_files(&self, glue: &[(&str, &str)], generated: &str) -> io::Result<()> {
        write(&self.folder.join("Cargo.toml"), MANIFEST.as_bytes())?;
        for (name, text) in glue.iter().chain([&("generated.rs", generated)]) {
            write(&self.folder.join("src").join(name), text.as_bytes())?;
        }
        let runtime = self.folder.join("runtime");
        write(&runtime.join("Cargo.toml"), RUNTIME_MANIFEST.as_bytes())?;
        RUNTIME.iter().try_for_each(|(path, bytes)| write(&runtime.join(path), bytes))
    }

    /// Gives rustc `common_flag`, which may be empty, for every crate, and `own_flags` for the library.
    ///
    /// The user's own flags are left out, since a file that is checked in must not depend on who made
    /// it: `target-cpu=native` would crash on an older processor. What says how to build for a target at
    /// all, such as its linker, still counts. Cargo's messages go to standard error.
    fn run_cargo(
        &self,
        crate_type: &str,
        common_flag: &str,
        own_flags: &[&str],
    ) -> Result<(), Diagnostic> {
        let mut command = Command::new(cargo());
        // The first of these takes the place of `RUSTFLAGS`, and of `rustflags` in any configuration.
        command.env("CARGO_ENCODED_RUSTFLAGS", common_flag).env("CARGO_INCREMENTAL", "0");
        command.args(["rustc", "--quiet", "--release", "--crate-type", crate_type]);
        command.arg(format!("--target={}", self.target));
        command.arg("--manifest-path").arg(self.folder.join("Cargo.toml"));
        command.arg("--target-dir").arg(self.folder.join("target"));
        command.args(self.profile().map(|setting| format!("--config=profile.release.{setting}")));
        // Cargo runs rustc in the package's folder.
        command.arg("--").args(own_flags).stdin(Stdio::null());
        if command.status().map_err(cannot_run_cargo)?.success() {
            return Ok(());
        }
        let problem = Diagnostic::error(format!("cannot build the library for `{}`", self.target));
        Err(problem.help(self.remedy()))
    }

    fn profile(&self) -> impl Iterator<Item = String> {
        let level = if self.is_small { "opt-level='s'" } else { "opt-level=3" };
        let scopes = ["", "package.collations.", "package.precollate-runtime."];
        let of_packages = scopes.into_iter().flat_map(move |scope| {
            PACKAGE_PROFILE.into_iter().chain([level]).map(move |it| format!("{scope}{it}"))
        });
        PROFILE.into_iter().map(str::to_owned).chain(of_packages)
    }

    fn remedy(&self) -> String {
        let target = &self.target;
        if target.starts_with("xtensa") || target.starts_with("avr") {
            let reason = "rustup has no standard library for this processor";
            return format!("{reason}: `--c-source` writes C for your own compiler instead");
        }
        format!(
            "Cargo gives the reason above; if the target is missing, try `rustup target add {target}`"
        )
    }

    fn cannot_read(&self, error: &io::Error) -> Diagnostic {
        Diagnostic::error(format!("cannot read the library built for `{}`: {error}", self.target))
    }
}

impl Drop for Package {
    fn drop(&mut self) {
        // A folder left in the temporary one does no harm.
        let _ = fs::remove_dir_all(&self.folder);
    }
}

fn cargo() -> OsString {
    env::var_os("CARGO").unwrap_or_else(|| "cargo".into())
}

fn cannot_run_cargo(error: io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot run `{}`: {error}", cargo().display()))
        .help("the library is built by Rust 1.88 or later: install it, or set `CARGO`")
}

/// The target that Cargo itself runs on.
fn host() -> io::Result<String> {
    let about = Command::new(cargo()).arg("-vV").output()?.stdout;
    let about = String::from_utf8_lossy(&about);
    let host = about.lines().find_map(|line| line.strip_prefix("host: "));
    host.map(str::to_owned).ok_or_else(|| io::Error::other("it does not name its host"))
}

fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(path, bytes)
}
