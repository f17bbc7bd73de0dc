//! The options of a [`Spec`] that make its tables smaller.

use std::path::PathBuf;

use precollate_ldml::{alphabet_of, index_letters, parse_set};
use precollate_runtime::layout::{Groups, Options};
use precollate_source::{Diagnostic, Error, Source};
use precollate_ucd::{CodePointSet, Ucd};

use super::{Origin, Spec};
use crate::inputs::Inputs;
use crate::unicode::pack::{self, Layout, Records, Scope};
use crate::unicode::tailor::Tailored;
use crate::unicode::trim::{Repertoire, losses};

/// Some of the characters to keep.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Keep {
    Set(String),
    File(PathBuf),
}

impl Spec {
    /// Picks the smallest tables rather than the fastest. The order and the keys stay the same.
    /// Comparing stays quick for the alphabets that the collation is for.
    ///
    /// The tables hold only what the spec's own settings need, so the collator cannot be given a
    /// greater strength, case settings or numeric ordering afterwards. To try is a compile error in
    /// a `static` or `const`, and a panic elsewhere.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("sv").optimize_for_size().build_collator()?;
    /// assert!(collator.compare("zebra", "äpple").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn optimize_for_size(mut self) -> Self {
        self.layout = Layout::Small;
        self
    }

    /// Keeps only the characters of a Unicode set, such as `[[:Latn:][:Cyrl:][:P:]]`. Several calls
    /// add up.
    ///
    /// Strings of kept characters, and their canonical equivalents, compare as under the whole table
    /// and have the same keys. So keeping `å` keeps `a` and the combining ring too. Every other
    /// character sorts after them in code point order, and equals nothing but itself.
    ///
    /// Kept text is compared as fast as under the whole table. For the smallest tables, add
    /// [`optimize_for_size`](Self::optimize_for_size). A set that lacks the space, letters of the
    /// locale's own alphabet, or the digits of a numeric collation gets a warning.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("sv").keep(r"[\u0000-\u017F]").build_collator()?;
    /// assert!(collator.compare("zebra", "a\u{308}pple").is_lt());
    /// assert!(collator.compare("ö", "€").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn keep(mut self, set: impl Into<String>) -> Self {
        self.keep.push(Keep::Set(set.into()));
        self
    }

    /// [`keep`](Self::keep) for the characters of a text file, such as the repertoire of a font.
    /// Line feed and carriage return are always among them, however the file's lines end.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let path = std::env::temp_dir().join(format!("precollate-font-{}.txt", std::process::id()));
    /// std::fs::write(&path, "zäZÄ")?;
    /// let collator = Spec::locale("sv").keep_file(&path).build_collator()?;
    /// assert!(collator.compare("Z", "ä").is_lt() && collator.compare("ä", "b").is_lt());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn keep_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.keep.push(Keep::File(path.into()));
        self
    }

    /// Packs a collation as these options say.
    pub(super) fn pack(
        &self,
        collation: &Tailored,
        groups: &Groups,
        options: &Options,
        keep: Option<CodePointSet>,
        inputs: &mut Inputs,
    ) -> Result<Records, Error> {
        let repertoire = keep.map(|keep| Repertoire::new(collation, keep));
        let letters = match &self.origin {
            // They only guide the packing, so a tag that `lenient` has let pass can do without.
            Origin::Locale(tag) => letters_of(tag).unwrap_or_default(),
            _ => CodePointSet::default(),
        };
        if let Some(repertoire) = repertoire.as_ref().filter(|_| !self.is_code_point_order()) {
            inputs.warnings.extend(losses(repertoire, &letters, options.numeric));
        }
        let common = repertoire.as_ref().zip(self.shared.as_ref());
        let common = common.and_then(|(own, shared)| own.untailored_part(collation, shared));
        let (repertoire, common) = (repertoire.as_ref(), common.as_ref());
        let scope = Scope { layout: self.layout, repertoire, common, letters: &letters };
        Ok(pack::tables(collation, groups, options, &scope))
    }

    /// The characters to keep, unless all are.
    pub(super) fn kept_characters(
        &self,
        inputs: &mut Inputs,
    ) -> Result<Option<CodePointSet>, Error> {
        // Characters that are not kept sort in code point order, so that order is one that keeps none.
        if self.is_code_point_order() {
            return Ok(Some(CodePointSet::default()));
        }
        if self.keep.is_empty() {
            return Ok(None);
        }
        let own_ucd = self.read_ucd(inputs)?;
        // A set may read more of that folder than the files that every order needs.
        inputs.files.extend(self.ucd.clone());
        let (mut kept, mut problems) = (CodePointSet::default(), Vec::new());
        for keep in &self.keep {
            match keep.read(own_ucd.as_ref().unwrap_or(Ucd::shipped()), inputs) {
                Ok(characters) => kept = kept.union(&characters),
                Err(error) => problems.extend(error.into_diagnostics()),
            }
        }
        Error::check(problems).map(|_| Some(kept))
    }
}

/// The characters of a locale's alphabet, and the capitals that it lists as index letters.
fn letters_of(tag: &str) -> Result<CodePointSet, Error> {
    let small = alphabet_of(tag)?.concat();
    let is_capital =
        |letter: &char| letter.to_lowercase().any(|it| it != *letter && small.contains(it));
    let capitals = index_letters(tag, None)?.concat();
    Ok(CodePointSet::of(small.chars().chain(capitals.chars().filter(is_capital)).map(u32::from)))
}

impl Keep {
    fn read(&self, ucd: &Ucd, inputs: &mut Inputs) -> Result<CodePointSet, Error> {
        let nothing = |what: String| {
            Diagnostic::error(format!("{what} has no characters to keep"))
                .help("list the characters that are to sort by the collation")
        };
        match self {
            Self::Set(set) => {
                let source = Source::new("<keep>", set.clone());
                let characters = parse_set(&source, ucd)?;
                if characters.ranges().is_empty() {
                    return Err(nothing("the set".to_owned())
                        .at(&source.span(0..set.len()))
                        .into());
                }
                Ok(characters)
            }
            Self::File(path) => {
                let source = inputs.read(path)?;
                if source.text().chars().all(|character| character == '\n') {
                    return Err(nothing(format!("`{}`", source.name())).into());
                }
                Ok(CodePointSet::of(source.text().chars().chain(['\r', '\n']).map(u32::from)))
            }
        }
    }
}
