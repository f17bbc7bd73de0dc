//! Runs a `localedef`, and keeps what it makes.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;

/// Where compiled locales are kept.
pub fn locales_folder() -> Result<PathBuf> {
    Ok(env::var_os("LOCPATH").ok_or("`LOCPATH` is not set: use `conformance/run`")?.into())
}

/// Compiles `source` into `folder`, unless that holds what this version made of it before. The source is
/// left there, as `source`.
pub(crate) fn compile(
    mut localedef: Command,
    version: &str,
    folder: &Path,
    source: &str,
    character_map: &Path,
) -> Result {
    let (stamp_file, stamp) = (folder.join("stamp"), format!("{version}\n{source}"));
    if fs::read_to_string(&stamp_file).is_ok_and(|found| found == stamp) {
        return Ok(());
    }
    fs::create_dir_all(folder)?;
    let file = folder.join("source");
    fs::write(&file, source)?;
    localedef.env("LC_ALL", "C").arg("--force").arg("-f").arg(character_map).arg("-i").arg(&file);
    let output = localedef.arg(folder).output()?;
    // The source has no other category, which is always remarked on.
    let remarks = String::from_utf8_lossy(&output.stderr);
    match remarks.lines().find(|line| !line.contains("No definition for")) {
        Some(problem) => Err(format!("localedef: {problem}").into()),
        None if output.status.code().is_none() => {
            Err(format!("localedef: {}", output.status).into())
        }
        None => Ok(fs::write(stamp_file, stamp)?),
    }
}
