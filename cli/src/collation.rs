//! The flags that name a collation and its settings.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{BoolishValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};
use precollate_codegen::tooling::AnyCollation;
use precollate_codegen::{Spec, tooling};
use precollate_runtime::{Alternate, CaseFirst, MaxVariable, Strength};
use precollate_source::Diagnostic;

use crate::named;
use crate::outcome::{Result, report};
use crate::packs::PackArgs;

#[derive(clap::Args)]
#[command(next_help_heading = "Collation (default: --locale und)")]
#[command(group = clap::ArgGroup::new("order").args(["locale", "alphabet", "mysql", "mariadb", "glibc"]))]
#[command(group = clap::ArgGroup::new("unpacked").args(["from_pack"]).conflicts_with_all(["alphabet", "server", "glibc"]))]
#[command(group = clap::ArgGroup::new("server").args(["mysql", "mariadb"]))]
pub struct CollationArgs {
    /// A locale: sv, de-u-co-phonebk, sv_SE.UTF-8, de@collation=phonebook, C, or system for the user's
    #[arg(short, long, value_name = "TAG")]
    locale: Option<String>,
    /// The letters in their order: a file with one a line, or a list such as 'a b ch d'
    #[arg(long, value_name = "FILE|LIST")]
    alphabet: Option<OsString>,
    /// Rule text, an LDML file or a <rules> fragment; alone, or after the rules of --locale
    #[arg(long, value_name = "FILE", conflicts_with_all = ["server", "glibc"])]
    rules: Option<PathBuf>,
    /// Rules given here, which come after all others: '&z < å'
    #[arg(long, value_name = "TEXT", conflicts_with_all = ["server", "glibc"])]
    rule_text: Vec<String>,
    /// The collation type in the locale or XML file: phonebook, search...
    #[arg(long = "type", value_name = "TYPE", conflicts_with = "server")]
    collation_type: Option<String>,
    /// A base table in place of CLDR's root, alone or under --rules or --locale
    #[arg(long, value_name = "FILE", conflicts_with_all = ["server", "ducet"])]
    allkeys: Option<PathBuf>,
    /// Unicode's default table in place of CLDR's root
    #[arg(long, conflicts_with = "server")]
    ducet: bool,
    /// The `common` folder of a CLDR release, in place of CLDR 48: 42 is the order of ICU 72
    #[arg(long, value_name = "DIR", conflicts_with = "server")]
    cldr: Option<PathBuf>,
    /// Unicode character data, for a base table newer than the built-in data
    #[arg(long, value_name = "DIR", conflicts_with = "server")]
    ucd: Option<PathBuf>,
    /// A MySQL collation, by name or id
    #[arg(long, value_name = "NAME")]
    mysql: Option<String>,
    /// A MariaDB collation, by name or id
    #[arg(long, value_name = "NAME")]
    mariadb: Option<String>,
    /// The server's Index.xml, for a collation defined there
    #[arg(long, value_name = "FILE", requires = "server")]
    index_xml: Option<PathBuf>,
    /// Accept all that ICU does in rules and tags, or the server in Index.xml, with warnings
    #[arg(long)]
    lenient: bool,
    /// A glibc locale, as strcoll orders UTF-8: en_US, sv_SE.UTF-8, system, or the path of a source
    #[arg(long, value_name = "LOCALE")]
    glibc: Option<String>,
    /// The folder of glibc's locale sources [default: /usr/share/i18n/locales]
    #[arg(long, value_name = "DIR", requires = "glibc")]
    glibc_locales: Option<PathBuf>,
    /// The release of glibc that the sources are from, such as 2.17; needed before 2.28
    #[arg(long, value_name = "VERSION", requires = "glibc")]
    glibc_version: Option<String>,
    #[command(flatten)]
    pub packs: PackArgs,
    #[command(flatten)]
    settings: SettingsArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Settings")]
struct SettingsArgs {
    /// The weakest difference that counts: letters, accents, case, punctuation, code points
    #[arg(long, value_name = "LEVEL", ignore_case = true, value_parser = one_of(STRENGTHS))]
    strength: Option<Strength>,
    /// Whether spaces and punctuation count only on level 4
    #[arg(long, value_name = "HOW", ignore_case = true, value_parser = one_of(ALTERNATES))]
    alternate: Option<Alternate>,
    /// The last group of characters that is shifted
    #[arg(long, value_name = "GROUP", ignore_case = true, value_parser = one_of(GROUPS))]
    max_variable: Option<MaxVariable>,
    /// The same, named by a character of the group
    #[arg(long, value_name = "CHAR", conflicts_with = "max_variable")]
    variable_top: Option<String>,
    /// The case that sorts first
    #[arg(long, value_name = "CASE", ignore_case = true, value_parser = one_of(CASES))]
    case_first: Option<CaseFirst>,
    /// Count case even at strength 1 or 2
    #[arg(long, switch = ())]
    case_level: Option<bool>,
    /// Compare accents from the end, as Canadian French does
    #[arg(long, switch = ())]
    backwards: Option<bool>,
    /// Compare runs of digits as numbers, anywhere in a string. Unlike GNU sort's -n, it reads no
    /// sign or decimal point: -3 is before -5, and 1.5 before 1.10
    #[arg(short, long, switch = ())]
    numeric: Option<bool>,
    /// Put Hiragana first on level 4
    #[arg(long, switch = ())]
    hiragana_quaternary: Option<bool>,
    /// Changes nothing: canonically equivalent strings are always equal
    #[arg(long, switch = ())]
    normalization: Option<bool>,
    /// Scripts and groups to move to the front: Grek,Latn,digit
    #[arg(long, value_name = "CODES")]
    reorder: Option<Vec<String>>,
    /// Keep the weights of these characters only: '[\u0000-\u017F]'
    #[arg(long, value_name = "SET")]
    keep: Option<String>,
    /// Keep the weights of the characters in this file only
    #[arg(long, value_name = "FILE")]
    keep_file: Option<PathBuf>,
    /// Order Han by code point, without the radical-stroke table
    #[arg(long)]
    implicit_han: bool,
    /// Use CLDR's full Chinese rules, not the short ones that ICU ships
    #[arg(long)]
    full_han: bool,
    /// Prefer small tables to fast ones; the order is the same
    #[arg(long)]
    optimize_for_size: bool,
}

/// Values with their names. Help shows the first name of each.
pub type Choices<T> = &'static [(T, &'static [&'static str])];

/// The values of `--strength`.
pub const STRENGTHS: Choices<Strength> = &[
    (Strength::Primary, &["1", "primary", "level1"]),
    (Strength::Secondary, &["2", "secondary", "level2"]),
    (Strength::Tertiary, &["3", "tertiary", "level3"]),
    (Strength::Quaternary, &["4", "quaternary", "level4"]),
    (Strength::Identical, &["identical", "identic", "I", "5"]),
];
/// The values of `--alternate`.
pub const ALTERNATES: Choices<Alternate> = &[
    (Alternate::Shifted, &["shifted"]),
    (Alternate::NonIgnorable, &["non-ignorable", "noignore"]),
];
/// The values of `--max-variable`.
pub const GROUPS: Choices<MaxVariable> = &[
    (MaxVariable::Space, &["space"]),
    (MaxVariable::Punctuation, &["punct", "punctuation"]),
    (MaxVariable::Symbol, &["symbol"]),
    (MaxVariable::Currency, &["currency"]),
];
/// The values of `--case-first`.
pub const CASES: Choices<CaseFirst> = &[
    (CaseFirst::Upper, &["upper"]),
    (CaseFirst::Lower, &["lower"]),
    (CaseFirst::Off, &["off", "false"]),
];

pub fn one_of<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    let possible =
        |(_, names): &(T, &[&'static str])| PossibleValue::new(names[0]).aliases(&names[1..]);
    PossibleValuesParser::new(choices.iter().map(possible)).try_map(move |given| {
        let is_given = |name: &&str| name.eq_ignore_ascii_case(&given);
        let found = choices.iter().find(|(_, names)| names.iter().any(is_given));
        found.map(|&(value, _)| value).ok_or("unknown value")
    })
}

/// A flag that is `--numeric` to turn a setting on, and `--numeric=off` to override a locale.
trait Switch {
    fn switch(self, _: ()) -> Self;
}

impl Switch for clap::Arg {
    fn switch(self, (): ()) -> Self {
        self.num_args(0..=1)
            .require_equals(true)
            .default_missing_value("on")
            .value_name("on|off")
            .value_parser(BoolishValueParser::new())
            .hide_possible_values(true)
    }
}

/// Builder calls that depend on a flag.
trait Optional: Sized {
    fn given<T>(self, value: Option<T>, apply: impl FnOnce(Self, T) -> Self) -> Self {
        match value {
            Some(value) => apply(self, value),
            None => self,
        }
    }

    fn when(self, is_set: bool, apply: impl FnOnce(Self) -> Self) -> Self {
        if is_set { apply(self) } else { self }
    }
}

impl Optional for Spec {}

impl CollationArgs {
    pub fn build(&self) -> Result<AnyCollation<'static>> {
        let (collation, warnings) = tooling::build(&self.spec())?;
        warnings.iter().for_each(report);
        Ok(collation)
    }

    /// [`inspect`](Self::inspect), with the strength lowered until case no longer counts.
    pub fn inspect_caseless(&mut self) -> Result<tooling::Inspection> {
        let refusal = |remedy| {
            Err(Diagnostic::error("`-f` cannot change this collation").help(remedy).into())
        };
        if self.mysql.is_some() || self.mariadb.is_some() {
            return refusal("leave it out, and name one that ends in `_ci`");
        }
        if self.glibc.is_some() {
            return refusal("leave it out, or use `--locale` instead");
        }
        let strength = self.settings.strength.get_or_insert(Strength::Secondary);
        *strength = Strength::Secondary.min(*strength);
        self.settings.case_level = Some(false);
        let inspection = self.inspect()?;
        match inspection.collation() {
            // Code point order has no levels.
            AnyCollation::Unicode(it)
                if it.compare("az", "AZ").is_ne() && self.locale.is_some() =>
            {
                refusal("its capitals are letters of their own; use a locale such as `und`")
            }
            _ => Ok(inspection),
        }
    }

    pub fn inspect(&self) -> Result<tooling::Inspection> {
        let (inspection, warnings) = tooling::Inspection::new(&self.spec())?;
        warnings.iter().for_each(report);
        Ok(inspection)
    }

    pub fn spec(&self) -> Spec {
        let tag = self.locale.as_deref().map(named::or_system);
        let named = (self.packs.files().map(|files| files.spec(tag.as_deref())))
            .or_else(|| tag.map(Spec::locale))
            .or_else(|| self.alphabet.as_deref().map(named::alphabet))
            .or_else(|| self.mysql.as_ref().map(Spec::mysql))
            .or_else(|| self.mariadb.as_ref().map(Spec::mariadb))
            .or_else(|| self.glibc.as_deref().map(named::glibc));
        let named = named::with_rules(named, self.rules.as_deref(), &self.rule_text);
        self.spec_of(named, self.collation_type.as_ref())
    }

    pub fn is_optimized_for_size(&self) -> bool {
        self.settings.optimize_for_size
    }

    /// Another collation of the same kind, with the same base table and settings.
    pub fn spec_beside(&self, name: &str) -> Spec {
        let named = match self {
            Self { mysql: Some(_), .. } => Spec::mysql(name),
            Self { mariadb: Some(_), .. } => Spec::mariadb(name),
            Self { glibc: Some(_), .. } => named::glibc(name),
            _ => named::locale(name),
        };
        self.spec_of(Some(named), None)
    }

    fn spec_of(&self, named: Option<Spec>, collation_type: Option<&String>) -> Spec {
        let spec = match (named, &self.allkeys) {
            (Some(spec), allkeys) => {
                spec.given(allkeys.as_ref(), Spec::base_allkeys).when(self.ducet, Spec::base_ducet)
            }
            (None, Some(allkeys)) => Spec::allkeys(allkeys),
            (None, None) if self.ducet => Spec::ducet(),
            (None, None) => Spec::locale("und"),
        };
        let spec = spec
            .given(collation_type, Spec::collation_type)
            .given(self.cldr.as_ref(), Spec::cldr)
            .given(self.ucd.as_ref(), Spec::ucd)
            .given(self.glibc_locales.as_ref(), Spec::glibc_locales)
            .given(self.glibc_version.as_ref(), Spec::glibc_version)
            .given(self.index_xml.as_ref(), Spec::index_xml)
            .when(self.lenient, Spec::lenient);
        self.settings.apply(spec)
    }
}

impl SettingsArgs {
    fn apply(&self, spec: Spec) -> Spec {
        let codes = self.reorder.as_ref().map(|lists| {
            let codes = lists.iter().flat_map(|list| list.split([',', ' ', '-']));
            codes.filter(|code| !code.is_empty())
        });
        spec.given(self.strength, Spec::strength)
            .given(self.alternate, Spec::alternate)
            .given(self.max_variable, Spec::max_variable)
            .given(self.variable_top.as_deref(), Spec::variable_top)
            .given(self.case_first, Spec::case_first)
            .given(self.case_level, Spec::case_level)
            .given(self.backwards, Spec::backwards)
            .given(self.numeric, Spec::numeric)
            .given(self.hiragana_quaternary, Spec::hiragana_quaternary)
            .given(self.normalization, Spec::normalization)
            .given(codes, Spec::reorder)
            .given(self.keep.as_ref(), Spec::keep)
            .given(self.keep_file.as_ref(), Spec::keep_file)
            .when(self.implicit_han, Spec::implicit_han)
            .when(self.full_han, Spec::full_han)
            .when(self.optimize_for_size, Spec::optimize_for_size)
    }
}
