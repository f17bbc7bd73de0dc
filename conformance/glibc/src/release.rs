//! Another release of glibc than the system's, which runs through its own loader.

use std::cmp::Ordering;
use std::ffi::CStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::archive::Archive;
use crate::localedef::{compile, locales_folder};
use crate::{Definition, Glibc, Result, SOURCES, Strcoll};

/// What `conformance/fetch glibc` has installed.
pub struct Release {
    version: &'static str,
    folder: PathBuf,
    archive: Archive,
}

impl Release {
    pub fn fetch(version: &'static str) -> Result<Self> {
        let folder = oracles::fetch("glibc", version)?;
        let names = ["locale-archive", "locale-archive.tmpl"];
        let paths = names.map(|name| folder.join("root/usr/lib/locale").join(name));
        let archive =
            paths.iter().find(|path| path.is_file()).ok_or("it has no compiled locales")?;
        Ok(Self { version, archive: Archive::open(archive)?, folder })
    }

    fn run(&self, program: &str) -> Command {
        let libraries = self.folder.join("root/lib64");
        let mut command = Command::new(libraries.join("ld-linux-x86-64.so.2"));
        command.arg("--library-path").arg(libraries).arg(self.folder.join(program));
        command.env("I18NPATH", self.folder.join("root/usr/share/i18n"));
        command
    }

    fn folder_of(&self, name: &str) -> Result<PathBuf> {
        Ok(locales_folder()?.join(self.version).join(name))
    }
}

impl Glibc for Release {
    fn version(&self) -> Option<&'static str> {
        Some(self.version)
    }

    /// Only the oldest come with their sources. For the others the system's stand in.
    fn sources(&self) -> PathBuf {
        let own = self.folder.join("root/usr/share/i18n/locales");
        if own.is_dir() { own } else { SOURCES.into() }
    }

    /// As the distribution compiled it. If it did not do so for UTF-8, as its `localedef` does now.
    fn locale(&self, name: &str) -> Result<Box<dyn Strcoll + '_>> {
        let definition = Definition::among(&self.sources(), name)?;
        let Some(compiled) = self.archive.collation(name)? else {
            let name = format!("compiled-{}", definition.name);
            return self.compile(&name, &definition.source, Path::new("UTF-8"));
        };
        let folder = self.folder_of(&format!("shipped-{}", definition.name))?;
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("LC_COLLATE"), compiled)?;
        Ok(Box::new(Asked { release: self, folder }))
    }

    fn compile(&self, name: &str, source: &str, map: &Path) -> Result<Box<dyn Strcoll + '_>> {
        let folder = self.folder_of(name)?;
        compile(self.run("root/usr/bin/localedef"), self.version, &folder, source, map)?;
        Ok(Box::new(Asked { release: self, folder }))
    }
}

/// A locale that is asked through `ask.c`.
struct Asked<'a> {
    release: &'a Release,
    folder: PathBuf,
}

impl Strcoll for Asked<'_> {
    fn folder(&self) -> &Path {
        &self.folder
    }

    fn compare_all(&self, pairs: &[[&CStr; 2]]) -> Result<Vec<Ordering>> {
        let mut ask = self.release.run("ask");
        ask.args(self.folder.file_name()).envs(self.folder.parent().map(|root| ("LOCPATH", root)));
        let texts = Vec::from_iter(pairs.iter().flatten().map(|text| text.to_bytes_with_nul()));
        let output = oracles::ask(&mut ask, texts.concat())?;
        if !output.status.success() || output.stdout.len() != pairs.len() {
            let remarks = String::from_utf8_lossy(&output.stderr);
            return Err(format!("`strcoll` ended with {}: {remarks}", output.status).into());
        }
        Ok(output.stdout.iter().map(|sign| sign.cmp(&b'=')).collect())
    }
}
