//! Changing a collator's settings while sharing its tables.

use crate::unicode::layout::Options;
use crate::{
    Alternate, CaseFirst, CollatorView, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};

/// Each of these gives a collator that shares this one's tables, and can initialise a `static`.
///
/// A collator generated with `optimize_for_size` holds only what its own settings need. Asking it
/// for more fails to compile in a `static` or `const`, and panics elsewhere.
impl CollatorView<'_> {
    /// This collation at another strength.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// # use precollate_runtime::Strength;
    /// assert!(ROOT.with_strength(Strength::Primary).compare("côte", "Cote").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_strength(&self, strength: Strength) -> Self {
        self.with(Options { strength, ..self.0.options })
    }

    /// This collation with spaces and punctuation shifted, or not.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// # use precollate_runtime::Alternate;
    /// assert!(ROOT.with_alternate(Alternate::Shifted).compare("de-luge", "deluge").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_alternate(&self, alternate: Alternate) -> Self {
        self.with(Options { alternate, ..self.0.options })
    }

    /// This collation with other groups of characters being variable.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let shifted = ROOT.with_alternate(precollate_runtime::Alternate::Shifted);
    /// assert!(shifted.with_max_variable(precollate_runtime::MaxVariable::Currency).compare("$5", "5").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_max_variable(&self, max_variable: MaxVariable) -> Self {
        self.with(Options {
            last_variable: self.0.tables.facts.groups.last_variable_for(max_variable),
            ..self.0.options
        })
    }

    /// This collation with another case first.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// # use precollate_runtime::CaseFirst;
    /// assert!(ROOT.with_case_first(CaseFirst::Upper).compare("A", "a").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_case_first(&self, case_first: CaseFirst) -> Self {
        self.with(Options { case_first, ..self.0.options })
    }

    /// This collation with case as a level of its own, which counts at any strength.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let accent_blind = ROOT.with_strength(precollate_runtime::Strength::Primary).with_case_level(true);
    /// assert!(accent_blind.compare("á", "a").is_eq() && accent_blind.compare("á", "A").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_case_level(&self, case_level: bool) -> Self {
        self.with(Options { case_level, ..self.0.options })
    }

    /// This collation with accents compared from the end of the string, or not.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.with_backwards(true).compare("côte", "coté").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_backwards(&self, backwards: bool) -> Self {
        self.with(Options { backwards, ..self.0.options })
    }

    /// This collation with runs of digits ordered by their value, or not.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert!(ROOT.with_numeric(true).compare("file9", "file10").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_numeric(&self, numeric: bool) -> Self {
        self.with(Options { numeric, ..self.0.options })
    }

    /// This collation with other places where a match may start and end.
    ///
    /// # Panics
    ///
    /// For whole words without the `whole-word` feature. In a `static` or `const` that fails to compile.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// let whole = ROOT.with_match_boundaries(precollate_runtime::MatchBoundaries::WholeCharacter);
    /// assert!(ROOT.contains("कि", "क") && !whole.contains("कि", "क"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_match_boundaries(&self, match_boundaries: MatchBoundaries) -> Self {
        self.with(Options { match_boundaries: match_boundaries.required(), ..self.0.options })
    }

    /// This collation with matches that take in more or less of the ignorable text around them.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SHIFTED = precollate_codegen::Spec::locale("und-u-ka-shifted").build_collator()?;
    /// let maximal = SHIFTED.with_match_style(precollate_runtime::MatchStyle::Maximal);
    /// assert_eq!((SHIFTED.find("a(b)c", "b"), maximal.find("a(b)c", "b")), (Some(2..3), Some(1..4)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_match_style(&self, match_style: MatchStyle) -> Self {
        self.with(Options { match_style, ..self.0.options })
    }

    const fn with(&self, options: Options) -> Self {
        assert!(
            self.0.tables.facts.kept.suffices_for(&options),
            "`optimize_for_size` left out what this setting needs: give the setting on the `Spec`"
        );
        Self::from_layout(self.0.tables, options)
    }
}
