//! What a build script hands to Cargo: directives, and files in `OUT_DIR`.

use std::env;
use std::path::{Path, PathBuf};

use precollate_source::Diagnostic;

use crate::Error;
use crate::inputs::Inputs;
use crate::output_files::write_files;

/// The lines that name the files to watch and pass on the warnings.
pub(crate) fn directives(inputs: &Inputs) -> Vec<String> {
    // With nothing to watch, Cargo would run the script again whenever any file of the package changes.
    let mut lines = vec!["cargo::rerun-if-env-changed=PRECOLLATE_REGENERATE".to_owned()];
    let paths = inputs.files.iter().map(|path| watched(path));
    lines.extend(paths.map(|path| format!("cargo::rerun-if-changed={path}")));
    for warning in inputs.warnings.iter().map(Diagnostic::to_string) {
        lines.extend(warning.split(['\n', '\r']).map(|line| format!("cargo::warning={line}")));
    }
    lines
}

/// A path that a line cannot hold is watched through a folder above it.
fn watched(path: &Path) -> &str {
    let fits =
        |text: &&str| !text.is_empty() && !text.contains(['\n', '\r']) && text.trim() == *text;
    path.ancestors().find_map(|path| path.to_str().filter(fits)).unwrap_or(".")
}

/// Writes a file whole or not at all. A relative path is taken from `OUT_DIR`.
pub fn write_file(file_name: &Path, contents: &[u8]) -> Result<(), Error> {
    let written = output_path(file_name).and_then(|path| write_files(&[(&path, contents)]));
    written.map_err(|problem| Error(problem.into()))
}

pub(crate) fn output_path(file_name: &Path) -> Result<PathBuf, Diagnostic> {
    match env::var_os("OUT_DIR") {
        _ if file_name.is_absolute() => Ok(file_name.to_owned()),
        Some(folder) => Ok(Path::new(&folder).join(file_name)),
        None => Err(Diagnostic::error("`OUT_DIR` is not set")
            .help("call `write` from a build script, or pass an absolute path")),
    }
}

#[test]
fn paths_and_warnings_cannot_start_a_directive() {
    let files = ["a b.txt", "rules/x\ncargo::rustc-cfg=a", "y\rcargo::rustc-cfg=b"];
    let warnings = vec![Diagnostic::warning("z\ncargo::rustc-cfg=c\rcargo::rustc-cfg=d")];
    let files = files.map(PathBuf::from).into();
    let lines = directives(&Inputs { files, warnings, ..Inputs::default() });
    let watch = ["a b.txt", "rules", "."].map(|path| format!("cargo::rerun-if-changed={path}"));
    assert_eq!(lines[1..4], watch);
    let is_warning =
        |line: &String| line.starts_with("cargo::warning=") && !line.contains(['\n', '\r']);
    assert!(lines.len() > 4 && lines[4..].iter().all(is_warning), "{lines:?}");
}
