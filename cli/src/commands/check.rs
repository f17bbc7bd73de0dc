//! `precollate check`

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use precollate_codegen::sql::{self, Vendor};
use precollate_codegen::{Spec, tooling};
use precollate_source::{Diagnostic, Error, Format, Source};

use crate::input::unreadable;
use crate::outcome::{Answer, Result, output, report, say, style};
use crate::packs::PackArgs;
use crate::progress::Progress;

/// Report every problem in a rule file, a CLDR XML file, an alphabet, an Index.xml or a glibc locale
#[derive(clap::Args)]
#[command(after_help = "\
Exits with 1 if the file has errors.

Examples:
  precollate check rules.txt
  echo '&z < å' | precollate check -
  precollate check --mysql /usr/share/mysql/charsets/Index.xml")]
pub struct Check {
    /// The file, or - for standard input; its content shows what kind it is
    #[arg(required_unless_present = "from_pack", conflicts_with = "from_pack")]
    file: Option<PathBuf>,
    /// Check only this collation of a CLDR XML file
    #[arg(long = "type", value_name = "TYPE")]
    collation_type: Option<String>,
    /// The base table that the rules are for, in place of CLDR's root
    #[arg(long, value_name = "FILE")]
    allkeys: Option<PathBuf>,
    /// Unicode character data for that table
    #[arg(long, value_name = "DIR", requires = "allkeys")]
    ucd: Option<PathBuf>,
    /// Read it as an alphabet, which a plain list of letters does not show itself to be
    #[arg(long, conflicts_with_all = ["mysql", "mariadb", "collation_type", "allkeys"])]
    alphabet: bool,
    /// Read an Index.xml as MySQL does
    #[arg(long, conflicts_with = "mariadb")]
    mysql: bool,
    /// Read an Index.xml as MariaDB does [default]
    #[arg(long)]
    mariadb: bool,
    /// Accept all that ICU does in rules, or the server in Index.xml, with warnings
    #[arg(long)]
    lenient: bool,
    #[command(flatten)]
    packs: PackArgs,
    /// The collation of --from-pack that must be there
    #[arg(short, long, value_name = "TAG", requires = "from_pack")]
    locale: Option<String>,
}

impl Check {
    pub fn run(self) -> Result {
        let pack = self.packs.files();
        let path = pack.as_ref().map(|files| &*files.pack).or(self.path());
        let name = path.map_or("stdin".to_owned(), |path| path.display().to_string());
        let problems = match &pack {
            Some(files) => match (files.names(), &self.locale) {
                (Err(error), _) => error.into_diagnostics(),
                (_, Some(name)) => problems_of(&files.spec(Some(name))),
                (_, None) => Vec::new(),
            },
            None => self.check_file(&name)?,
        };
        match Error::check(problems) {
            Ok(warnings) => warnings.iter().for_each(report),
            Err(error) => {
                say(&error.render(style()));
                return Ok(Answer::No);
            }
        }
        let mut output = output();
        writeln!(output, "`{name}` has no errors")?;
        output.flush()?;
        Ok(Answer::Yes)
    }

    fn check_file(&self, name: &str) -> Result<Vec<Diagnostic>> {
        let source = match self.path() {
            None => Source::read_from(name, io::stdin().lock()),
            // A file that is not there is bad usage, not a file with problems.
            Some(path) if path.is_dir() => {
                return Err(unreadable(name, &io::ErrorKind::IsADirectory.into()).into());
            }
            Some(path) => {
                Source::read_from(name, File::open(path).map_err(|it| unreadable(name, &it))?)
            }
        };
        Ok(match source {
            Ok(source) if self.mysql || self.mariadb || precollate_ldml::is_index_xml(&source) => {
                self.check_index(&source)?
            }
            Ok(source) if self.alphabet || Format::of(&source).is_some_and(Format::is_alphabet) => {
                problems_of(&tooling::alphabet(&source))
            }
            Ok(source) => match tooling::glibc_locale(&source) {
                Some(locale) => problems_of(&locale),
                None => self.check_rules(&source),
            },
            Err(error) => error.into_diagnostics(),
        })
    }

    /// The file, unless it is standard input.
    fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    fn check_index(&self, source: &Source) -> Result<Vec<Diagnostic>> {
        if self.collation_type.is_some() || self.allkeys.is_some() {
            let problem = Diagnostic::error("an `Index.xml` takes no `--type` or `--allkeys`");
            return Err(problem.help("leave that out: all its collations are checked").into());
        }
        let vendor = if self.mysql { Vendor::MySql } else { Vendor::MariaDb };
        Ok(sql::check(source, self.path(), vendor, self.lenient))
    }

    /// Builds each collation, since some faults show only against the base table.
    fn check_rules(&self, source: &Source) -> Vec<Diagnostic> {
        // A file may inherit from those beside it, but a pipe cannot be read again to find them.
        let file = self.path().filter(|path| path.is_file());
        let mut spec = file.map_or_else(|| tooling::rules(source), Spec::rules_file);
        if self.lenient {
            spec = spec.lenient();
        }
        if let Some(allkeys) = &self.allkeys {
            spec = spec.base_allkeys(allkeys);
        }
        if let Some(ucd) = &self.ucd {
            spec = spec.ucd(ucd);
        }
        let types = match &self.collation_type {
            Some(chosen) => vec![chosen.clone()],
            None => precollate_ldml::collation_types(source),
        };
        let mut specs: Vec<Spec> = types.iter().map(|it| spec.clone().collation_type(it)).collect();
        if specs.is_empty() {
            specs.push(spec);
        }
        let progress = Progress::new("checking", specs.len());
        let mut problems = Vec::new();
        for spec in &specs {
            problems.extend(problems_of(spec));
            progress.advance(1);
        }
        // A fault in a collation shows again in each one that imports it.
        Diagnostic::distinct(problems)
    }
}

fn problems_of(spec: &Spec) -> Vec<Diagnostic> {
    tooling::Inspection::new(spec).map_or_else(Error::into_diagnostics, |(_, warnings)| warnings)
}
