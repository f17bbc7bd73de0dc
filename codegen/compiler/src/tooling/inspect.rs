//! A collation together with what it was made from, for explaining and comparing orders.

use std::collections::BTreeSet;
use std::path::PathBuf;

use precollate_source::{Diagnostic, Error};

use super::decision::{self, Decision, Reading};
use super::row::{Row, last_rule};
use super::{inspect_glibc, inspect_sql, inspect_unicode};
use crate::Spec;
use crate::compiled::{AnyCollation, Compiled};
use crate::inputs::Inputs;
use crate::spec::Unpacked;

/// A collation, and the mappings and rules behind it.
pub struct Inspection {
    /// The collation.
    pub compiled: Compiled,
    /// The files that it was made from, and the folders of those that are read as they are needed.
    pub files_read: BTreeSet<PathBuf>,
    unpacked: Unpacked,
    is_verified: bool,
}

impl Inspection {
    /// Builds a collation in memory, and hands back its warnings too.
    pub fn new(spec: &Spec) -> Result<(Self, Vec<Diagnostic>), Error> {
        let mut inputs = Inputs::default();
        let (compiled, unpacked) = spec.compile_with(&mut inputs)?;
        let (files_read, is_verified) =
            (inputs.files, spec.is_verified() && !inputs.mixes_releases);
        Ok((Self { compiled, files_read, unpacked, is_verified }, inputs.warnings))
    }

    /// A view of the collation.
    pub fn collation(&self) -> &AnyCollation<'_> {
        self.compiled.collation()
    }

    /// False for a release of glibc that could not be run, or that is given the sources of another. No change
    /// to or from it is known to be safe.
    pub fn is_verified(&self) -> bool {
        self.is_verified
    }

    /// The names of the levels that count.
    pub fn levels(&self) -> Vec<&'static str> {
        match self.collation() {
            AnyCollation::Unicode(collator) => inspect_unicode::level_names(collator),
            AnyCollation::Sql(sql) => inspect_sql::level_names(sql).to_vec(),
            AnyCollation::Glibc(glibc) => inspect_glibc::level_names(glibc).to_vec(),
        }
    }

    /// The weights of `text`, which is UTF-8 or in the SQL collation's character set.
    pub fn rows(&self, text: &[u8]) -> Vec<Row> {
        match (self.collation(), &self.unpacked) {
            (AnyCollation::Unicode(collator), Unpacked::Unicode(tailored)) => {
                let text = String::from_utf8_lossy(text);
                inspect_unicode::rows(collator, Some(tailored), &text)
            }
            (AnyCollation::Sql(sql), Unpacked::Sql(rules)) => {
                inspect_sql::rows(sql, text, |part| {
                    last_rule(rules, |rule| {
                        let characters = rule.context.chars().chain(rule.text.chars());
                        characters.map(u32::from).eq(part.iter().copied())
                    })
                })
            }
            (AnyCollation::Glibc(glibc), Unpacked::Glibc(Some(listing))) => {
                inspect_glibc::rows(glibc, listing, text)
            }
            (AnyCollation::Unicode(_), _) => self.quick_rows(text),
            _ => inspect_glibc::rows_of_code_points(text),
        }
    }

    /// [`rows`](Self::rows) for many texts. It may leave out the rules, which are slow to find among
    /// the tens of thousands of a Chinese collation.
    pub fn quick_rows(&self, text: &[u8]) -> Vec<Row> {
        match self.collation() {
            AnyCollation::Unicode(collator) => {
                inspect_unicode::rows(collator, None, &String::from_utf8_lossy(text))
            }
            _ => self.rows(text),
        }
    }

    /// Where the weights of two texts first differ, if they do. Each comes with its [rows](Self::rows).
    pub fn decision(&self, texts: [(&[u8], &[Row]); 2]) -> Option<Decision> {
        self.levels().into_iter().enumerate().find_map(|(level, name)| {
            let readings = texts.map(|(text, rows)| self.reading(text, rows, level));
            let padding = match self.collation() {
                AnyCollation::Sql(sql) => inspect_sql::padding(sql, level),
                _ => Vec::new(),
            };
            let mut decision = decision::at_level(level, name, &readings, &padding)?;
            if let AnyCollation::Glibc(_) = self.collation() {
                inspect_glibc::show_strays(&mut decision, &readings, texts.map(|(_, rows)| rows));
            }
            Some(decision)
        })
    }

    /// Every string of several characters that has a mapping, each after its context.
    pub fn contractions(&self) -> BTreeSet<String> {
        let all = match (self.collation(), &self.unpacked) {
            (AnyCollation::Sql(sql), _) => inspect_sql::contractions(sql),
            (_, Unpacked::Unicode(tailored)) => inspect_unicode::contractions(tailored),
            (AnyCollation::Unicode(collator), _) => inspect_unicode::packed_contractions(collator),
            (_, Unpacked::Glibc(Some(listing))) => return inspect_glibc::contractions(listing),
            _ => Vec::new(),
        };
        all.into_iter().filter_map(|text| text.into_iter().map(char::from_u32).collect()).collect()
    }

    fn reading(&self, text: &[u8], rows: &[Row], level: usize) -> Reading {
        match self.collation() {
            AnyCollation::Unicode(collator) if inspect_unicode::is_backwards(collator, level) => {
                Reading::backwards(text, rows, level)
            }
            AnyCollation::Glibc(glibc) => inspect_glibc::reading(glibc, text, rows, level),
            _ => Reading::forwards(rows, level),
        }
    }
}
