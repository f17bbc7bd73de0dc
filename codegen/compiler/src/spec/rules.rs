//! The rules of a [`Spec`] that come from an alphabet, or that are added to another order.

use std::path::{Path, PathBuf};

use precollate_ldml::{RuleOptions, Tailoring, parse_alphabet, parse_rules_partly};
use precollate_runtime::layout::locale::Tag;
use precollate_source::{Diagnostic, Error, Source};

use super::{Origin, Spec};
use crate::inputs::Inputs;

/// Text that was given in code, or the file that holds it.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Written {
    Text(Source),
    File(PathBuf),
}

/// What could be read of some rules, and whether that is all of them.
pub(crate) type PartlyRead = (Tailoring, Result<(), Error>);

impl Spec {
    /// The order of an alphabet, for those who know their letters and not the rule syntax.
    ///
    /// Write a letter a line. On a line, spaces part the forms that differ only as accents do, and
    /// a slash joins the cases of one form. Capitals that are left out follow their small letters,
    /// and characters that are left out keep their usual places. An alphabet that needs no more
    /// than letters can stand on one line.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::alphabet("a/A á/Á\nb\nc\nch\nd").build_collator()?;
    /// assert!(collator.compare("cuna", "Chico").is_lt());
    /// assert!(Spec::alphabet("a b n ng o").build_collator()?.compare("no", "nga").is_lt());
    /// # Ok::<(), Error>(())
    /// ```
    pub fn alphabet(letters: impl Into<String>) -> Self {
        Self::from_alphabet_source(Source::new("<alphabet>", letters.into()))
    }

    pub(crate) fn from_alphabet_source(letters: Source) -> Self {
        Self::new(Origin::Alphabet(Written::Text(letters)))
    }

    /// The [`alphabet`](Self::alphabet) in a file, which may also be Paratext's `.lds` or Toolbox's `.lng`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let path = std::env::temp_dir().join(format!("precollate-abc-{}.txt", std::process::id()));
    /// std::fs::write(&path, "z/Z\na/A\n")?;
    /// assert!(Spec::alphabet_file(&path).build_collator()?.compare("z", "a").is_lt());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn alphabet_file(path: impl Into<PathBuf>) -> Self {
        Self::new(Origin::Alphabet(Written::File(path.into())))
    }

    /// Applies more rules after those of the locale, the alphabet or the rules so far, as
    /// PostgreSQL's `CREATE COLLATION ... (locale = ..., rules = ...)` does. Several calls add up.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("sv").add_rules("&v << w").build_collator()?;
    /// assert!(collator.compare("wa", "vb").is_lt() && collator.compare("z", "ä").is_lt());
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn add_rules(mut self, rules: impl Into<String>) -> Self {
        self.added_rules.push(Written::Text(Source::new("<rules>", rules.into())));
        self
    }

    /// [`add_rules`](Self::add_rules) from a file, which Cargo is told to watch.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let path = std::env::temp_dir().join(format!("precollate-add-{}.txt", std::process::id()));
    /// std::fs::write(&path, "&ö < a")?;
    /// assert!(Spec::locale("sv").add_rules_file(&path).build_collator()?.compare("ä", "a").is_lt());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn add_rules_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.added_rules.push(Written::File(path.into()));
        self
    }

    /// Whether this is the C locale.
    pub(super) fn is_code_point_order(&self) -> bool {
        self.tag().is_some_and(|tag| tag.is_c_locale)
    }

    fn tag(&self) -> Option<Tag<'_>> {
        let Origin::Locale(tag) = &self.origin else { return None };
        Tag::parse_leniently(tag).ok()
    }

    pub(super) fn read_alphabet(
        &self,
        alphabet: &Written,
        inputs: &mut Inputs,
    ) -> Result<Tailoring, Error> {
        if let Some(name) = &self.collation_type {
            let problem = Diagnostic::error(format!("an alphabet has no type `{name}`"));
            return Err(problem.help("name a type only for a locale or an XML file").into());
        }
        match alphabet {
            Written::Text(source) => parse_alphabet(source, self.lenient),
            Written::File(path) => parse_alphabet(&inputs.read(path)?, self.lenient),
        }
    }

    pub(super) fn read_text(&self, source: &Source, collation_type: Option<&str>) -> PartlyRead {
        parse_rules_partly(source, self.rule_options(collation_type))
    }

    fn rule_options<'a>(&'a self, collation_type: Option<&'a str>) -> RuleOptions<'a> {
        let (lenient, release) = (self.lenient, self.cldr.as_deref());
        RuleOptions { collation_type, lenient, release, neighbours: None }
    }

    pub(super) fn read_file(
        &self,
        path: &Path,
        collation_type: Option<&str>,
        inputs: &mut Inputs,
    ) -> Result<PartlyRead, Error> {
        let source = inputs.read(path)?;
        if source.text().trim().is_empty() {
            let message = format!("`{}` is empty, so it changes nothing", source.name());
            inputs.warnings.push(Diagnostic::warning(message));
        }
        let mut neighbours = |name: &str| inputs.read_if_present(&path.with_file_name(name));
        let mut options = self.rule_options(collation_type);
        options.neighbours = Some(&mut neighbours);
        Ok(parse_rules_partly(&source, options))
    }

    /// The rules of the origin, followed by those that were added.
    pub(super) fn with_added_rules(&self, origin: PartlyRead, inputs: &mut Inputs) -> PartlyRead {
        let (mut tailoring, mut outcome) = origin;
        for added in &self.added_rules {
            let (later, later_outcome) = match added {
                Written::Text(source) => self.read_text(source, None),
                Written::File(path) => self
                    .read_file(path, None, inputs)
                    .unwrap_or_else(|error| (Tailoring::default(), Err(error))),
            };
            tailoring.append(later);
            outcome = Error::both(outcome, later_outcome).map(drop);
        }
        if !self.added_rules.is_empty() && self.tag().is_some_and(|tag| tag.keywords.has_settings())
        {
            let message = "PostgreSQL drops the settings of a locale tag when it is given rules";
            let remedy = "they apply here; for the same order in both, write them in the rules";
            tailoring.warnings.push(Diagnostic::warning(message).help(remedy));
        }
        (tailoring, outcome)
    }

    /// Refuses what would make the C locale anything but code point order.
    pub(super) fn check_code_point_order(&self) -> Result<(), Error> {
        let is_changed = !self.added_rules.is_empty()
            || self.collation_type.is_some()
            || self.settings.reorder.as_ref().is_some_and(|codes| !codes.is_empty());
        if self.is_code_point_order() && is_changed {
            let message = "code point order takes no rules, collation type or order of scripts";
            let remedy =
                "start from a locale such as `und`, or `en-US-u-va-posix` for ASCII's order";
            return Err(Diagnostic::error(message).help(remedy).into());
        }
        Ok(())
    }
}
