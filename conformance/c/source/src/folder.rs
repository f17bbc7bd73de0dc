//! A folder with one file of plain C, the questions for it, and their answers.

use std::fs;
use std::path::PathBuf;

use precollate_codegen::tooling::c;
use precollate_codegen::{Generator, Spec};

use crate::questions::{Questions, Subject};
use crate::run::{Result, Run};

pub struct Folder {
    path: PathBuf,
    /// The collations, under the names `c0`, `c1` and so on.
    specs: Vec<(String, Spec)>,
    pub questions: Questions,
}

impl Folder {
    pub fn new(run: &Run, name: &str) -> Self {
        Self { path: run.output.join(name), specs: Vec::new(), questions: Questions::default() }
    }

    /// Adds a collation, and gives it as the Rust runtime reads it.
    pub fn add(&mut self, spec: Spec) -> Result<Subject> {
        let (name, spec) = (format!("c{}", self.specs.len()), spec.optimize_for_size().headings());
        let subject =
            Subject { collator: spec.build_collator()?, headings: spec.build_headings()? };
        self.questions.about(&name, &subject);
        self.specs.push((name, spec));
        Ok(subject)
    }

    /// Writes the collations as a pack too, and gives that.
    pub fn write_pack(&self) -> Result<Vec<u8>> {
        let add = |all: Generator, (name, spec): &(String, Spec)| all.add(name, spec.clone());
        let pack = self.specs.iter().fold(Generator::new(), add).pack()?;
        self.write_file("pack", &pack).map(|()| pack)
    }

    pub fn write(&self) -> Result {
        let specs = Vec::from_iter(self.specs.iter().map(|(name, spec)| (&**name, spec.clone())));
        let options = c::Options { lookup: Some("any"), ..c::Options::default() };
        let source = c::source(&specs, &options).map_err(|error| error.to_string())?;
        self.write_file("collations.h", source.header.as_bytes())?;
        self.write_file("collations.c", source.code.as_bytes())?;
        self.write_file("questions", &self.questions.bytes)?;
        self.write_file("expected", self.questions.answers.as_bytes())
    }

    fn write_file(&self, name: &str, bytes: &[u8]) -> Result {
        fs::create_dir_all(&self.path)?;
        Ok(fs::write(self.path.join(name), bytes)?)
    }
}
