//! The specs that take a collator from a pack, as the command's `--from-pack` does.

use std::path::{Path, PathBuf};

use precollate_ldml::Settings;
use precollate_runtime::{CollatorView, Pack, PackError, Setting};
use precollate_source::{Diagnostic, Error};

use super::{Origin, Spec};
use crate::inputs::Inputs;
use crate::packed::Arena;
use crate::read_pack::read_pack;

/// A pack, and the base that it was made for, if any.
#[derive(Clone, Debug, PartialEq)]
pub struct PackFiles {
    /// The pack.
    pub pack: PathBuf,
    /// Its base.
    pub base: Option<PathBuf>,
}

impl PackFiles {
    /// The spec of the collation that has this name in the pack, or that it leads to as a tag. With none,
    /// it is the only one that the pack has, or else the root.
    pub fn spec(&self, name: Option<&str>) -> Spec {
        Spec::new(Origin::Packed(self.clone(), name.map(str::to_owned)))
    }

    /// The name of each collation, once all have been checked.
    pub fn names(&self) -> Result<Vec<String>, Error> {
        let arena = Arena::default();
        let pack = self.open(&arena, &mut Inputs::default())?;
        let checked = |name| match pack.load(name) {
            Ok(_) | Err(PackError::WholeWord) => Ok(name.to_owned()),
            Err(error) => Err(problem(&self.pack, error).into()),
        };
        pack.names().map(checked).collect()
    }

    fn open<'a>(&self, arena: &'a Arena, inputs: &mut Inputs) -> Result<Pack<'a>, Diagnostic> {
        let mut read = |path: &PathBuf| {
            inputs.note(path);
            inputs.files.insert(path.clone());
            Pack::new(arena.list(read_pack(path)?)).map_err(|error| problem(path, error))
        };
        let pack = read(&self.pack)?;
        let Some(base) = &self.base else { return Ok(pack) };
        pack.with_base(&read(base)?).map_err(|error| problem(&self.pack, error))
    }
}

fn problem(path: &Path, error: PackError) -> Diagnostic {
    let problem = Diagnostic::error(format!("`{}`: {error}", path.display()));
    if error == PackError::NeedsBase { problem.help("name that with `--base`") } else { problem }
}

impl Spec {
    pub(super) fn load<'a>(
        &self,
        arena: &'a Arena,
        files: &PackFiles,
        name: Option<&str>,
        inputs: &mut Inputs,
    ) -> Result<CollatorView<'a>, Error> {
        let settings = self.settings_of_packed()?;
        let pack = files.open(arena, inputs)?;
        let names = Vec::from_iter(pack.names());
        let name = name.unwrap_or(if let [only] = names[..] { only } else { "und" });
        let loaded = pack.load(name).map_err(|error| match error {
            PackError::NotFound => Diagnostic::error(format!(
                "`{}` has no collation for `{name}`",
                files.pack.display()
            ))
            .help(format!("give `--locale` one of its names: {}", names.join(", "))),
            error => problem(&files.pack, error),
        })?;
        let collator = arena.place(loaded).collator();
        settings.into_iter().flatten().try_fold(collator, |collator, setting| {
            collator.try_with(setting).map_err(|_| {
                let problem = Diagnostic::error(format!(
                    "`{name}` was packed without what {setting:?} needs"
                ));
                problem.help("make the pack again with that setting").into()
            })
        })
    }

    /// The settings that were given, if nothing was that would take other tables.
    fn settings_of_packed(&self) -> Result<[Option<Setting>; 9], Error> {
        let given = &self.settings;
        let Settings { variable_top, hiragana_quaternary, reorder, .. } = given.clone();
        let settings =
            Settings { variable_top, hiragana_quaternary, reorder, ..Settings::default() };
        let unfit = Self { settings, ..self.clone() }.unicode_options().into_iter().map(|option| {
            Diagnostic::error(format!("a collation from a pack cannot be given {option}"))
                .help("leave that out, or make the pack again with it")
        });
        Error::check(unfit.collect())?;
        Ok([
            given.strength.map(Setting::Strength),
            given.alternate.map(Setting::Alternate),
            given.max_variable.map(Setting::MaxVariable),
            given.backwards.map(Setting::Backwards),
            given.case_level.map(Setting::CaseLevel),
            given.case_first.map(Setting::CaseFirst),
            given.numeric.map(Setting::Numeric),
            given.match_boundaries.map(Setting::MatchBoundaries),
            given.match_style.map(Setting::MatchStyle),
        ])
    }

    /// For what needs a collation's rules, or all its tables apart.
    pub(crate) fn check_not_packed(&self) -> Result<(), Diagnostic> {
        let Origin::Packed(files, _) = &self.origin else { return Ok(()) };
        let problem = format!(
            "`{}` holds finished tables, and not what they were made from",
            files.pack.display()
        );
        Err(Diagnostic::error(problem).help("name the locale or the rules instead of the pack"))
    }
}
