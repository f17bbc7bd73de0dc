//! A section of the page, and a folder in which its commands run.

use std::ffi::OsStr;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, iter};

use crate::Result;

const PAGE: &str = include_str!("../../../../docs/upgrades.md");

pub struct Section {
    text: &'static str,
    pub folder: PathBuf,
}

impl Section {
    /// Saves each block of the section that begins with a file's name, in a new folder of this `name`.
    pub fn new(heading: &str, name: &str) -> Result<Self> {
        let text =
            PAGE.split("\n## ").find(|it| it.starts_with(heading)).ok_or("no such section")?;
        let section = Self { text, folder: Path::new(env!("CARGO_TARGET_TMPDIR")).join(name) };
        let _ = fs::remove_dir_all(&section.folder);
        fs::create_dir_all(section.folder.join("bin"))?;
        for block in section.blocks("sql").chain(section.blocks("sh")) {
            let comment = block.strip_prefix("-- ").or(block.strip_prefix("# "));
            if let Some(file) = comment.and_then(|rest| rest.lines().next()) {
                fs::write(section.folder.join(file), block)?;
            }
        }
        section.provide("precollate", &Command::new(env::var("PRECOLLATE")?))?;
        Ok(section)
    }

    /// Makes `name` run `command`, with any further arguments.
    pub fn provide(&self, name: &str, command: &Command) -> Result {
        let quoted = |word: &OsStr| format!("'{}'", word.to_string_lossy().replace('\'', r"'\''"));
        let words = iter::once(command.get_program()).chain(command.get_args()).map(quoted);
        let script = self.folder.join("bin").join(name);
        fs::write(
            &script,
            format!("#!/bin/sh\nexec {} \"$@\"\n", Vec::from_iter(words).join(" ")),
        )?;
        Ok(fs::set_permissions(script, PermissionsExt::from_mode(0o755))?)
    }

    pub fn blocks(&self, language: &str) -> impl Iterator<Item = &'static str> {
        let blocks = self.text.split("```").skip(1).step_by(2);
        blocks.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
    }

    /// Each command of the section, with what the page says that it prints.
    pub fn transcripts(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let transcripts = self.blocks("console").flat_map(|block| block[2..].split("\n$ "));
        transcripts.map(|transcript| transcript.split_once('\n').unwrap_or((transcript, "")))
    }

    /// The exit status and the output of a command that has no complaint.
    pub fn run(&self, command: &str) -> Result<(Option<i32>, String)> {
        let path = format!("{}/bin:{}", self.folder.display(), env::var("PATH")?);
        let mut shell = Command::new("sh");
        // `PGHOSTADDR` and its kin could lead a client to another server.
        shell.env_clear().env("PATH", path).current_dir(&self.folder);
        let output = shell.args(["-c", command]).output()?;
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{command}");
        Ok((output.status.code(), String::from_utf8(output.stdout)?))
    }

    pub fn assert_transcripts_are_true(&self) -> Result {
        assert!(self.transcripts().count() >= 3);
        for (command, expected) in self.transcripts() {
            assert_eq!(self.run(command)?.1.trim_end(), expected.trim_end(), "{command}");
        }
        Ok(())
    }
}
