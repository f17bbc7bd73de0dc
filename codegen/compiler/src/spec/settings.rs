//! The settings of a [`Spec`]. Each takes the place of the same setting in the rules or the tag.

use precollate_ldml::Spanned;
use precollate_runtime::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
use precollate_source::Source;

use super::Spec;

/// The settings of UTS #35 part 5. Each takes the place of the same setting in the rules or the tag.
impl Spec {
    /// Sets the weakest difference that counts.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").strength(Strength::Secondary).build_collator()?;
    /// assert!(collator.compare("a", "A").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn strength(mut self, strength: Strength) -> Self {
        self.settings.strength = Some(strength);
        self
    }

    /// Sets how spaces and punctuation are weighed.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").alternate(Alternate::Shifted).build_collator()?;
    /// assert!(collator.compare("de-luge", "deluge").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn alternate(mut self, alternate: Alternate) -> Self {
        self.settings.alternate = Some(alternate);
        self
    }

    /// Sets the last group of characters that is shifted.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und-u-ka-shifted").max_variable(MaxVariable::Space).build_collator()?;
    /// assert!(collator.compare("de-luge", "de luge").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn max_variable(mut self, max_variable: MaxVariable) -> Self {
        (self.settings.max_variable, self.settings.variable_top) = (Some(max_variable), None);
        self
    }

    /// The older form of [`max_variable`](Self::max_variable), which names the group by a member.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und-u-ka-shifted").variable_top("$").build_collator()?;
    /// assert!(collator.compare("€5", "5").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn variable_top(mut self, character: &str) -> Self {
        (self.settings.max_variable, self.settings.variable_top) =
            (None, Some(given("variable top", character)));
        self
    }

    /// Sets which case sorts first.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").case_first(CaseFirst::Upper).build_collator()?;
    /// assert!(collator.compare("A", "a").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn case_first(mut self, case_first: CaseFirst) -> Self {
        self.settings.case_first = Some(case_first);
        self
    }

    /// Makes case a level of its own, which counts at any strength.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").strength(Strength::Primary).case_level(true).build_collator()?;
    /// assert!(collator.compare("á", "a").is_eq() && collator.compare("á", "A").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn case_level(mut self, on: bool) -> Self {
        self.settings.case_level = Some(on);
        self
    }

    /// Compares accents from the end of the string, as Canadian French does.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").backwards(true).build_collator()?;
    /// assert!(collator.compare("côte", "coté").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn backwards(mut self, on: bool) -> Self {
        self.settings.backwards = Some(on);
        self
    }

    /// Orders runs of decimal digits, of any length and script, by their value.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").numeric(true).build_collator()?;
    /// assert!(collator.compare("file9", "file10").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn numeric(mut self, on: bool) -> Self {
        self.settings.numeric = Some(on);
        self
    }

    /// Puts Hiragana before all else that is not variable, at the quaternary level.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::rules("&ア = あ").strength(Strength::Quaternary).hiragana_quaternary(true).build_collator()?;
    /// assert!(collator.compare("あ", "ア").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn hiragana_quaternary(mut self, on: bool) -> Self {
        self.settings.hiragana_quaternary = Some(on);
        self
    }

    /// Moves scripts, or `space`, `punct`, `symbol`, `currency`, `digit` and `others`, into this order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").reorder(["Grek", "Latn", "digit"]).build_collator()?;
    /// assert!(collator.compare("ω", "a").is_lt() && collator.compare("a", "1").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn reorder(mut self, codes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.settings.reorder =
            Some(codes.into_iter().map(|code| given("reorder code", code.as_ref())).collect());
        self
    }

    /// Sets where a search may match. Whole words need the runtime's `whole-word` feature.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").match_boundaries(MatchBoundaries::WholeWord).build_collator()?;
    /// assert_eq!(collator.find("scatter a cat", "cat"), Some(10..13));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn match_boundaries(mut self, boundaries: MatchBoundaries) -> Self {
        self.settings.match_boundaries = Some(boundaries);
        self
    }

    /// Sets how much of the ignorable text around a match belongs to it.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und-u-ka-shifted").match_style(MatchStyle::Medial).build_collator()?;
    /// assert_eq!(collator.find("a(b)c", "b)"), Some(2..4));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn match_style(mut self, style: MatchStyle) -> Self {
        self.settings.match_style = Some(style);
        self
    }

    /// Is accepted for completeness, and changes nothing: canonical equivalents are always equal.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").normalization(false).build_collator()?;
    /// assert!(collator.compare("a\u{323}\u{302}", "a\u{302}\u{323}").is_eq());
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn normalization(self, _on: bool) -> Self {
        self
    }
}

/// A value that was given in code, as a source of its own for errors to quote.
pub(super) fn given(what: &str, value: &str) -> Spanned<String> {
    Spanned {
        value: value.to_owned(),
        span: Source::new(format!("<{what}>"), value.to_owned()).span(0..value.len()),
    }
}
