//! Finds and opens locale sources.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use precollate_source::{Diagnostic, Error, Form, MAX_FILE_SIZE, Source, Span, did_you_mean};

use super::version::COMMON_TABLE;
use crate::inputs::Inputs;

/// Where every distribution keeps them.
const SYSTEM_FOLDER: &str = "/usr/share/i18n/locales";

/// The folders to look in.
pub(super) struct Files<'a> {
    locales: &'a Path,
    /// The folder of a source that was given by its path. It is tried first.
    own: Option<PathBuf>,
    pub(super) inputs: &'a mut Inputs,
    /// The [`COMMON_TABLE`], if it has been read.
    pub(super) common_table: Option<Source>,
}

impl<'a> Files<'a> {
    pub(super) fn new(locales: Option<&'a Path>, inputs: &'a mut Inputs) -> Self {
        let locales = locales.unwrap_or(Path::new(SYSTEM_FOLDER));
        Self { locales, own: None, inputs, common_table: None }
    }

    /// The source of a locale as `setlocale` names it, or at a path.
    pub(super) fn named(&mut self, name: &str) -> Result<Source, Error> {
        if name.contains(std::path::is_separator) {
            let source = self.read(Path::new(name))?;
            return Ok(self.given(&source));
        }
        let path = self.source_of(name).map_err(|problem| {
            if !Path::new(name).is_file() {
                return precollate_ldml::foreign_name(name).unwrap_or(problem);
            }
            Diagnostic::error(format!("`{}` has no locale `{name}`", self.locales.display()))
                .help(format!("for the file of that name here, write `./{name}`"))
        })?;
        self.read(&path)
    }

    /// Notes that what `source` copies may be beside it.
    pub(super) fn given(&mut self, source: &Source) -> Source {
        self.own = Path::new(source.name()).parent().map(Path::to_owned);
        source.clone()
    }

    /// The file that a `copy` in `from` names.
    pub(super) fn copied(&mut self, name: &str, from: &Span) -> Result<PathBuf, Diagnostic> {
        // A changed copy of `sv_SE` in a folder of one's own can begin with `copy "sv_SE"`.
        let beside = self.own.as_ref().map(|folder| folder.join(name));
        beside.iter().for_each(|path| self.inputs.note(path));
        match beside.filter(|path| path.is_file() && path != Path::new(from.source().name())) {
            Some(path) => Ok(path),
            None => self.find(name).map_err(|problem| problem.at(from)),
        }
    }

    pub(super) fn read(&mut self, path: &Path) -> Result<Source, Error> {
        let source = self.inputs.read(path).or_else(|error| read_lossily(path).ok_or(error))?;
        if path.ends_with(COMMON_TABLE) {
            self.common_table = Some(source.clone());
        }
        Ok(source)
    }

    /// Reads the [`COMMON_TABLE`] for a locale of the folder that does not copy it. It tells their age.
    pub(super) fn read_common_table(&mut self) -> Result<(), Error> {
        let path = self.locales.join(COMMON_TABLE);
        if self.common_table.is_none() && self.own.is_none() && path.is_file() {
            self.read(&path)?;
        }
        Ok(())
    }

    pub(super) fn warn(&mut self, warnings: impl IntoIterator<Item = Diagnostic>) {
        self.inputs.warnings.extend(warnings);
    }

    /// glibc's own sources leave the encoding out of their names, but those of others may have it.
    fn source_of(&mut self, locale: &str) -> Result<PathBuf, Diagnostic> {
        let usual = file_name(locale);
        let with_encodings = usual.iter().flat_map(|usual| {
            let (name, modifier) = without_modifier(usual);
            ["UTF-8", "utf8"].map(|encoding| format!("{name}.{encoding}{modifier}"))
        });
        for name in usual.iter().cloned().chain([locale.to_owned()]).chain(with_encodings) {
            let path = self.locales.join(name);
            if path.is_file() {
                return Ok(path);
            }
            self.inputs.note(&path);
        }
        self.find(&usual?)
    }

    fn find(&self, name: &str) -> Result<PathBuf, Diagnostic> {
        let (path, folder) = (self.locales.join(name), self.locales.display());
        if path.is_file() {
            return Ok(path);
        }
        let Ok(entries) = fs::read_dir(self.locales) else {
            let remedy = "install glibc's locale sources (the package `locales` or \
                          `glibc-locale-source`), or name a copy of them with `glibc_locales`, which \
                          is `--glibc-locales` on the command line";
            return Err(Diagnostic::error(format!("there is no folder `{folder}`")).help(remedy));
        };
        let mut names: Vec<String> =
            entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
        names.sort();
        let remedy = did_you_mean(name, names.iter().map(String::as_str))
            .unwrap_or_else(|| "name one of the files there, such as `en_US`".to_owned());
        Err(Diagnostic::error(format!("`{folder}` has no locale `{name}`")).help(remedy))
    }
}

/// `ca_ES.UTF-8@valencia` is in the file `ca_ES@valencia`.
fn file_name(locale: &str) -> Result<String, Diagnostic> {
    let (name, modifier) = without_modifier(locale);
    let Some((name, encoding)) = name.split_once('.') else { return Ok(locale.to_owned()) };
    if encoding.replace('-', "").eq_ignore_ascii_case("utf8") {
        return Ok(format!("{name}{modifier}"));
    }
    Err(Diagnostic::error(format!("`{locale}` is not a UTF-8 locale"))
        .help(format!("only glibc's order for UTF-8 is known: use `{name}.UTF-8{modifier}`")))
}

fn without_modifier(locale: &str) -> (&str, &str) {
    locale.split_at(locale.find('@').unwrap_or(locale.len()))
}

/// Older sources spell their authors' names in Latin-1. Such bytes do no harm in a comment, and the
/// reader refuses the U+FFFD that they become anywhere else.
fn read_lossily(path: &Path) -> Option<Source> {
    let mut bytes = Vec::new();
    File::open(path).ok()?.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes).ok()?;
    let form = Form::marked(&bytes).map_or_else(|| Form::guess(&bytes), |(form, _)| form);
    let text = (form == Form::Bytes).then(|| String::from_utf8_lossy(&bytes))?;
    Source::decode(path.display().to_string(), text.as_bytes()).ok()
}
