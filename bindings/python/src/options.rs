//! From the arguments of `Collation` to a [`Spec`].

use std::ffi::OsString;
use std::path::{self, PathBuf};

use precollate_cli::{ALTERNATES, BOUNDARIES, CASES, Choices, GROUPS, STRENGTHS, STYLES};
use precollate_codegen::Spec;
use precollate_codegen::tooling::PackFiles;
use precollate_runtime::Setting;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyString, PyTuple};

use crate::error::{error, type_name};

/// What the arguments ask for.
pub struct Options {
    pub spec: Spec,
    /// The same, if it is only a locale and such settings as need no other tables.
    pub locale: Option<Locale>,
    /// The arguments again, as values that can be hashed and mean the same in another folder.
    pub arguments: Py<PyDict>,
}

pub struct Locale {
    pub tag: String,
    pub settings: Vec<Setting>,
}

/// An argument's name, and the call of `Spec` that takes its value.
type Calls<T> = &'static [(&'static str, fn(Spec, T) -> Spec)];

const PATHS: Calls<PathBuf> = &[
    ("allkeys", Spec::base_allkeys),
    ("cldr", Spec::cldr),
    ("ucd", Spec::ucd),
    ("index_xml", Spec::index_xml),
    ("glibc_locales", Spec::glibc_locales),
    ("keep_file", Spec::keep_file),
];
const TEXTS: Calls<String> = &[
    ("collation_type", Spec::collation_type),
    ("glibc_version", Spec::glibc_version),
    ("keep", Spec::keep),
    ("variable_top", |spec, character| spec.variable_top(&character)),
];
const LISTS: Calls<Vec<String>> =
    &[("reorder", Spec::reorder), ("heading_letters", Spec::heading_letters)];
const SWITCHES: Calls<bool> = &[
    ("hiragana_quaternary", Spec::hiragana_quaternary),
    ("normalization", Spec::normalization),
    ("ducet", |spec, on| if on { spec.base_ducet() } else { spec }),
    ("lenient", |spec, on| if on { spec.lenient() } else { spec }),
    ("implicit_han", |spec, on| if on { spec.implicit_han() } else { spec }),
    ("full_han", |spec, on| if on { spec.full_han() } else { spec }),
    ("optimize_for_size", |spec, on| if on { spec.optimize_for_size() } else { spec }),
    ("latin_headings", |spec, on| if on { spec.latin_headings() } else { spec }),
];

/// Of each of these sets, only one argument can be given.
const EXCLUSIVE: [&[&str]; 4] = [
    &["pack", "alphabet", "alphabet_file", "mysql", "mariadb", "glibc"],
    &["locale", "alphabet", "alphabet_file", "mysql", "mariadb", "glibc"],
    &["allkeys", "ducet"],
    &["max_variable", "variable_top"],
];

impl Options {
    /// Empties `given`.
    pub fn read(given: Bound<'_, PyDict>) -> PyResult<Self> {
        let reader = Reader { taken: PyDict::new(given.py()), given };
        let tag = reader.text("locale")?;
        let mut spec = reader.origin(tag.as_deref())?;
        let mut settings = Vec::new();
        spec = reader.settings(spec, &mut settings)?;
        spec = reader.apply(spec, PATHS, Reader::path)?;
        spec = reader.apply(spec, TEXTS, Reader::text)?;
        spec = reader.apply(spec, LISTS, Reader::list)?;
        spec = reader.apply(spec, SWITCHES, Reader::switch)?;
        reader.check_rest()?;

        let plain = settings.len() + usize::from(tag.is_some());
        let tag = tag.filter(|tag| !tag.is_empty()).unwrap_or_else(|| "und".to_owned());
        let locale = (reader.taken.len() == plain).then_some(Locale { tag, settings });
        Ok(Self { spec, locale, arguments: reader.taken.unbind() })
    }
}

/// Moves each argument that it is asked for from `given` to `taken`. One that is `None` is dropped.
struct Reader<'py> {
    given: Bound<'py, PyDict>,
    taken: Bound<'py, PyDict>,
}

impl<'py> Reader<'py> {
    /// The order that the other arguments change.
    fn origin(&self, tag: Option<&str>) -> PyResult<Spec> {
        let letters = "a str or a list of them (for a file, pass `alphabet_file`)";
        let alphabet = self.take("alphabet", letters, |value| {
            value.extract().or_else(|_| value.extract().map(|it: Vec<String>| it.join("\n"))).ok()
        })?;
        let pack = match (self.path("pack")?, self.path("pack_base")?) {
            (None, Some(_)) => return Err(error("`pack_base` needs `pack`")),
            (pack, base) => pack.map(|pack| PackFiles { pack, base }),
        };
        let named = [
            pack.map(|files| files.spec(tag)),
            tag.map(Spec::locale),
            alphabet.map(Spec::alphabet),
            self.path("alphabet_file")?.map(Spec::alphabet_file),
            self.take("mysql", "a name or an id", name_or_number)?.map(Spec::mysql),
            self.take("mariadb", "a name or an id", name_or_number)?.map(Spec::mariadb),
            self.take("glibc", "a name or a path", name_or_path)?.map(Spec::glibc),
        ];
        let mut spec = named.into_iter().flatten().next();
        if let Some(file) = self.path("rules_file")? {
            spec = Some(match spec {
                Some(spec) => spec.add_rules_file(file),
                None => Spec::rules_file(file),
            });
        }
        let text = "a str (for a file, pass `rules_file`)";
        let rules = self.take("rules", text, |value| value.extract::<String>().ok())?;
        let has_base = self.given.get_item("allkeys")?.is_some_and(|it| !it.is_none())
            || self.given.get_item("ducet")?.is_some_and(|it| it.extract().unwrap_or(false));
        Ok(match (spec, rules) {
            (Some(spec), Some(rules)) => spec.add_rules(rules),
            (Some(spec), None) => spec,
            (None, Some(rules)) => Spec::rules(rules),
            (None, None) if has_base => Spec::rules(""),
            (None, None) => Spec::locale("und"),
        })
    }

    /// Applies the settings that a finished collator can be given too, and lists them in `all`.
    fn settings(&self, mut spec: Spec, all: &mut Vec<Setting>) -> PyResult<Spec> {
        macro_rules! read {
            ($($name:ident: $setting:ident = $read:ident($($choices:ident)?);)*) => {$(
                if let Some(value) = self.$read(stringify!($name) $(, $choices)?)? {
                    all.push(Setting::$setting(value));
                    spec = spec.$name(value);
                }
            )*};
        }
        read! {
            strength: Strength = choice(STRENGTHS);
            alternate: Alternate = choice(ALTERNATES);
            max_variable: MaxVariable = choice(GROUPS);
            case_first: CaseFirst = choice(CASES);
            case_level: CaseLevel = switch();
            backwards: Backwards = switch();
            numeric: Numeric = switch();
            match_boundaries: MatchBoundaries = choice(BOUNDARIES);
            match_style: MatchStyle = choice(STYLES);
        }
        Ok(spec)
    }

    fn apply<T>(
        &self,
        spec: Spec,
        calls: Calls<T>,
        read: fn(&Self, &str) -> PyResult<Option<T>>,
    ) -> PyResult<Spec> {
        calls
            .iter()
            .try_fold(spec, |spec, (name, call)| Ok(read(self, name)?.into_iter().fold(spec, call)))
    }

    fn check_rest(&self) -> PyResult<()> {
        if let Some((name, _)) = self.given.iter().next() {
            let message = format!("Collation() got an unexpected keyword argument '{name}'");
            return Err(PyTypeError::new_err(message));
        }
        for set in EXCLUSIVE {
            let mut given = set.iter().filter(|name| {
                let value = self.taken.get_item(name).ok().flatten();
                value.is_some_and(|it| it.extract().unwrap_or(true))
            });
            if let (Some(one), Some(other)) = (given.next(), given.next()) {
                return Err(error(format!("give `{one}` or `{other}`, but not both")));
            }
        }
        Ok(())
    }

    fn take<T: IntoPyObject<'py> + Clone>(
        &self,
        name: &str,
        expected: &str,
        read: impl FnOnce(&Bound<'py, PyAny>) -> Option<T>,
    ) -> PyResult<Option<T>> {
        let Some(given) = self.given.get_item(name)? else { return Ok(None) };
        self.given.del_item(name)?;
        if given.is_none() {
            return Ok(None);
        }
        let value = read(&given).ok_or_else(|| {
            PyTypeError::new_err(format!("`{name}` must be {expected}, not {}", type_name(&given)))
        })?;
        self.taken.set_item(name, value.clone())?;
        Ok(Some(value))
    }

    fn text(&self, name: &str) -> PyResult<Option<String>> {
        self.take(name, "a str", |value| value.extract().ok())
    }

    fn switch(&self, name: &str) -> PyResult<Option<bool>> {
        self.take(name, "True or False", |value| value.extract().ok())
    }

    fn path(&self, name: &str) -> PyResult<Option<PathBuf>> {
        Ok(self.take(name, "a path", absolute)?.map(PathBuf::from))
    }

    fn list(&self, name: &str) -> PyResult<Option<Vec<String>>> {
        let list = self.take(name, "a list of str", |it| it.extract::<Vec<String>>().ok())?;
        if let Some(list) = &list {
            self.taken.set_item(name, PyTuple::new(self.taken.py(), list)?)?;
        }
        Ok(list)
    }

    fn choice<T: Copy>(&self, name: &str, choices: Choices<T>) -> PyResult<Option<T>> {
        let names = Vec::from_iter(choices.iter().map(|(_, names)| names[0]));
        let expected = format!("one of {}", names.join(", "));
        let Some(given) = self.take(name, &expected, name_or_number)? else { return Ok(None) };
        let is_given = |name: &&str| name.eq_ignore_ascii_case(&given.replace('_', "-"));
        let (value, names) = (choices.iter().find(|(_, names)| names.iter().any(is_given)))
            .ok_or_else(|| error(format!("`{name}` must be {expected}, not `{given}`")))?;
        self.taken.set_item(name, names[0])?;
        Ok(Some(*value))
    }
}

fn name_or_number(value: &Bound<'_, PyAny>) -> Option<String> {
    match value.is_exact_instance_of::<PyInt>() {
        true => Some(value.to_string()),
        false => value.extract().ok(),
    }
}

fn name_or_path(value: &Bound<'_, PyAny>) -> Option<String> {
    let name = value.cast::<PyString>().ok().and_then(|name| name.to_str().ok());
    let name = name.filter(|name| !name.contains(path::is_separator));
    name.map(str::to_owned).or_else(|| absolute(value)?.into_string().ok())
}

fn absolute(value: &Bound<'_, PyAny>) -> Option<OsString> {
    let path: PathBuf = value.extract().ok()?;
    Some(path::absolute(&path).unwrap_or(path).into())
}
