//! `precollate generate`

use std::path::{Path, PathBuf};

use precollate_codegen::tooling::c;
use precollate_codegen::{Generated, Generator, Spec, tooling};
use precollate_source::Diagnostic;

use crate::c::{Build, Extension, Library, paths};
use crate::collation::CollationArgs;
use crate::outcome::{self, Answer, Result, say, write_files, write_to};

/// Write collations as Rust source, a pack, C source, a C library or a SQLite extension
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("built").args(["c", "sqlite"]))]
#[command(group = clap::ArgGroup::new("for_c").args(["c", "c_source"]))]
#[command(after_help = "\
The source needs only the precollate-runtime crate: include!(\"swedish.rs\");
The C source needs only a C99 compiler.
The C library and the extension are built with Cargo, and need no Rust once they are built.
The size of each table goes to standard error.

Examples:
  precollate generate --locale sv --name SWEDISH -o src/swedish.rs
  precollate generate --locale sv --name swedish --c-source -o swedish.h
  precollate generate --locale sv --name swedish --also czech=cs --keep '[\\u0000-\\u017F]' \\
      --optimize-for-size --c --target thumbv7m-none-eabi -o collations.h
  precollate generate --locale sv --name SV --also CS=cs --headings --pack -o languages.pack
  precollate generate --locale sv --name swedish --sqlite -o swedish.so")]
pub struct Generate {
    /// The name of the static or of SQLite's collation, and the prefix of C and SQL functions
    #[arg(long, default_value = "COLLATION")]
    name: String,
    /// Another collation of the same kind and settings, by tag or by the server's name; may be repeated
    #[arg(long, value_name = "NAME=TAG", value_parser = name_and_tag)]
    also: Vec<(String, String)>,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write a C header, as in `-o STEM.h`, and plain C in STEM.c beside it
    #[arg(long, requires = "output")]
    #[arg(conflicts_with_all = ["built", "target", "link_section", "runtime_crate", "pack"])]
    c_source: bool,
    /// Write a C header, as in `-o STEM.h`, and the static library libSTEM.a beside it
    #[arg(long, requires = "output")]
    c: bool,
    /// Write an extension for SQLite to load, as in `-o collations.so`
    #[arg(long, requires = "output")]
    sqlite: bool,
    /// Write a pack, which a program reads in place, as in `-o languages.pack`
    #[arg(long, requires = "output", group = "a_pack")]
    #[arg(conflicts_with_all = ["built", "link_section", "runtime_crate", "lookup"])]
    pack: bool,
    /// The Rust target to build for, such as thumbv7m-none-eabi [default: this machine]
    #[arg(long, requires = "built")]
    target: Option<String>,
    /// Also write each collation's index headings: in Rust source, as NAME_HEADINGS
    #[arg(long, conflicts_with = "sqlite")]
    headings: bool,
    /// Give each collation's headings A to Z beside its own letters
    #[arg(long, conflicts_with = "sqlite")]
    latin_headings: bool,
    /// The headings of the first collation: A,B,Ch [default: the locale's, or A to Z]
    #[arg(long, value_name = "LETTERS", value_delimiter = ',', conflicts_with = "sqlite")]
    heading_letters: Vec<String>,
    /// The section of the image that the Rust source puts its tables in, such as .qspi
    #[arg(long, value_name = "NAME", conflicts_with = "built")]
    link_section: Option<String>,
    /// The crate that the Rust source finds the runtime in, such as precollate [default: precollate_runtime]
    #[arg(long, value_name = "NAME", conflicts_with = "built")]
    runtime_crate: Option<String>,
    /// Also write a type of this name, which finds the locales by tag [default in C: NAME_handle]
    #[arg(long, value_name = "NAME", conflicts_with = "sqlite")]
    lookup: Option<String>,
    /// Give the C a function that loads any collation from a pack
    #[arg(long, requires = "for_c")]
    load_packs: bool,
    #[command(flatten)]
    collation: CollationArgs,
}

impl Generate {
    pub fn run(self) -> Result {
        let extension = self.output.as_deref().and_then(Path::extension);
        if extension.is_some_and(|it| it.eq_ignore_ascii_case("xml")) {
            let remedy = "for XML, run `precollate export` with `--as index-xml` or `--as ldml`";
            return Err(Diagnostic::error("`generate` writes code, not XML").help(remedy).into());
        }
        let generated = match &self.output {
            Some(header) if self.c_source => return self.write_c_source(header),
            Some(file) if self.pack => return self.write_pack(file),
            Some(header) if self.c => self.write_library(header)?,
            Some(file) if self.sqlite => self.write_extension(file)?,
            file => self.write_rust(file.as_deref().unwrap_or("-".as_ref()))?,
        };
        generated.warnings().for_each(say);
        report_sizes(&generated.table_sizes().collect::<Vec<_>>());
        Ok(Answer::Yes)
    }

    fn specs(&self) -> Vec<(&str, Spec)> {
        let mut first = self.collation.spec();
        if !self.heading_letters.is_empty() {
            first = first.heading_letters(&self.heading_letters);
        }
        let others = self.also.iter().map(|(name, tag)| (&**name, self.collation.spec_beside(tag)));
        let all = [(self.name.as_str(), first)].into_iter().chain(others);
        all.map(|(name, spec)| match self {
            Self { latin_headings: true, .. } => (name, spec.latin_headings()),
            Self { headings: true, .. } => (name, spec.headings()),
            _ => (name, spec),
        })
        .collect()
    }

    fn build(&self) -> Build {
        let has_small_tables = self.collation.is_optimized_for_size();
        Build { target: self.target.clone(), has_small_tables }
    }

    fn generator(&self) -> Generator {
        let add = |generator: Generator, (name, spec)| generator.add(name, spec);
        self.specs().into_iter().fold(Generator::new(), add)
    }

    fn write_pack(&self, file: &Path) -> Result {
        let generator = self.collation.packs.base.iter().fold(self.generator(), Generator::base);
        let tooling::MadePack { bytes, warnings, files_read } = tooling::pack(&generator)?;
        outcome::check_outputs(&[file], files_read.iter().map(PathBuf::as_path))?;
        write_to(file, &bytes)?;
        warnings.iter().for_each(outcome::report);
        say(&format!("{:>9} bytes  total", bytes.len()));
        Ok(Answer::Yes)
    }

    fn write_rust(&self, file: &Path) -> Result<Generated> {
        let mut generator = self.generator();
        if let Some(section) = &self.link_section {
            generator = generator.link_section(section);
        }
        if let Some(name) = &self.runtime_crate {
            // Cargo's names have hyphens where Rust's have underscores.
            generator = generator.runtime_crate(name.replace('-', "_"));
        }
        if let Some(name) = &self.lookup {
            generator = generator.lookup(name);
        }
        let generated = generator.generate()?;
        check_outputs(&generated, &[file])?;
        write_to(file, generated.source().as_bytes())?;
        Ok(generated)
    }

    fn write_c_source(&self, header: &Path) -> Result {
        let code = paths::code_beside(header)?;
        let header_name = header.file_name().unwrap_or_default().to_string_lossy();
        let options = c::Options {
            header_name: &header_name,
            lookup: self.lookup.as_deref(),
            loads_packs: self.load_packs,
        };
        let source = c::source(&self.specs(), &options)?;
        outcome::check_outputs(&[header, &code], source.files_read.iter().map(PathBuf::as_path))?;
        write_files(&[(header, source.header.as_bytes()), (&code, source.code.as_bytes())])?;
        source.warnings.iter().for_each(|warning| say(&warning.to_string()));
        report_sizes(&source.sizes);
        Ok(Answer::Yes)
    }

    fn write_library(&self, header: &Path) -> Result<Generated> {
        let archive = paths::archive_beside(header)?;
        let library = Library::compile(self.specs(), self.lookup.as_deref(), self.load_packs)?;
        check_outputs(&library.exports.generated, &[header, &archive])?;
        let built = library.build(&self.build())?;
        write_files(&[(header, library.header().as_bytes()), (&archive, &built)])?;
        Ok(library.exports.generated)
    }

    fn write_extension(&self, file: &Path) -> Result<Generated> {
        let extension = Extension::compile(self.specs())?;
        check_outputs(&extension.exports.generated, &[file])?;
        write_to(file, &extension.build(&self.build())?)?;
        Ok(extension.exports.generated)
    }
}

fn name_and_tag(argument: &str) -> std::result::Result<(String, String), &'static str> {
    let (name, tag) = argument.split_once('=').ok_or("expected a name and a locale: `czech=cs`")?;
    Ok((name.to_owned(), tag.to_owned()))
}

/// This comes before Cargo is run, which takes a while.
fn check_outputs(generated: &Generated, outputs: &[&Path]) -> Result<()> {
    outcome::check_outputs(outputs, tooling::files_read(generated))
}

fn report_sizes(sizes: &[(&str, usize)]) {
    let total = sizes.iter().map(|(_, size)| size).sum();
    for (table, size) in sizes.iter().chain(&[("total", total)]) {
        say(&format!("{size:>9} bytes  {table}"));
    }
}
