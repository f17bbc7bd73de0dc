//! Changing a collator's settings while sharing its tables.

use core::fmt;

use crate::unicode::layout::Options;
use crate::{
    Alternate, CaseFirst, CollatorView, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};

/// Each of these gives a collator that shares this one's tables, and can initialise a `static`.
///
/// A collator generated with `optimize_for_size` holds only what its own settings need. Asking it
/// for more fails to compile in a `static` or `const`, and panics elsewhere. For a setting that is
/// chosen at run time there is [`try_with`](Self::try_with).
impl CollatorView<'_> {
    /// This collation with another setting. It never panics.
    ///
    /// # Errors
    ///
    /// If `optimize_for_size` left out what the setting needs, and for whole words without the
    /// `whole-word` feature.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SMALL = precollate_codegen::Spec::locale("sv").optimize_for_size().build_collator()?;
    /// # use precollate_runtime::{Setting, Strength};
    /// assert!(SMALL.try_with(Setting::Strength(Strength::Primary))?.compare("é", "E").is_eq());
    /// assert!(SMALL.try_with(Setting::Numeric(true)).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub const fn try_with(&self, setting: Setting) -> Result<Self, UnsupportedSetting> {
        let mut options = self.0.options;
        match setting {
            Setting::Strength(it) => options.strength = it,
            Setting::Alternate(it) => options.alternate = it,
            Setting::MaxVariable(it) => {
                options.last_variable = self.0.tables.facts.groups.last_variable_for(it);
            }
            Setting::CaseFirst(it) => options.case_first = it,
            Setting::CaseLevel(it) => options.case_level = it,
            Setting::Backwards(it) => options.backwards = it,
            Setting::Numeric(it) => options.numeric = it,
            Setting::MatchBoundaries(it) => options.match_boundaries = it,
            Setting::MatchStyle(it) => options.match_style = it,
        }
        let has_code = !matches!(setting, Setting::MatchBoundaries(it) if !it.is_available());
        if has_code && self.0.tables.facts.kept.suffices_for(&options) {
            Ok(Self::from_layout(self.0.tables, options))
        } else {
            Err(UnsupportedSetting { setting })
        }
    }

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
        self.with(Setting::Strength(strength))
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
        self.with(Setting::Alternate(alternate))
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
        self.with(Setting::MaxVariable(max_variable))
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
        self.with(Setting::CaseFirst(case_first))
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
        self.with(Setting::CaseLevel(case_level))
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
        self.with(Setting::Backwards(backwards))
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
        self.with(Setting::Numeric(numeric))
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
        self.with(Setting::MatchBoundaries(match_boundaries.required()))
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
        self.with(Setting::MatchStyle(match_style))
    }

    /// This collation for narrowing a list as the user types. Its search ignores accents, case, spaces
    /// and punctuation, and finds parts of words and of numbers. Every collator can do this, however
    /// small its tables are.
    ///
    /// # Examples
    ///
    /// ```
    /// # let TITLES = precollate_codegen::Spec::locale("en-u-kn").optimize_for_size().build_collator()?;
    /// let filter = TITLES.for_filtering();
    /// assert!(filter.contains("1984", "19") && filter.contains("AC/DC", "acdc"));
    /// assert_eq!(filter.find("Mötley Crüe", "crue"), Some(8..13));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[inline]
    pub const fn for_filtering(&self) -> Self {
        let options = Options {
            strength: Strength::Primary,
            alternate: Alternate::Shifted,
            case_level: false,
            backwards: false,
            numeric: false,
            match_boundaries: MatchBoundaries::None,
            ..self.0.options
        };
        Self::from_layout(self.0.tables, options)
    }

    #[inline]
    #[expect(clippy::panic, reason = "it is what makes a `static` fail to compile")]
    const fn with(&self, setting: Setting) -> Self {
        match self.try_with(setting) {
            Ok(collator) => collator,
            Err(_) => panic!("{}", LEFT_OUT),
        }
    }
}

const LEFT_OUT: &str =
    "`optimize_for_size` left out what this setting needs: give the setting on the `Spec`";

/// A setting and its value, for [`CollatorView::try_with`], which has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Setting {
    /// As [`CollatorView::with_strength`].
    Strength(Strength),
    /// As [`CollatorView::with_alternate`].
    Alternate(Alternate),
    /// As [`CollatorView::with_max_variable`].
    MaxVariable(MaxVariable),
    /// As [`CollatorView::with_case_first`].
    CaseFirst(CaseFirst),
    /// As [`CollatorView::with_case_level`].
    CaseLevel(bool),
    /// As [`CollatorView::with_backwards`].
    Backwards(bool),
    /// As [`CollatorView::with_numeric`].
    Numeric(bool),
    /// As [`CollatorView::with_match_boundaries`].
    MatchBoundaries(MatchBoundaries),
    /// As [`CollatorView::with_match_style`].
    MatchStyle(MatchStyle),
}

/// The error of [`CollatorView::try_with`]: this build of the collator lacks what a setting needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnsupportedSetting {
    /// What was asked for.
    pub setting: Setting,
}

impl fmt::Display for UnsupportedSetting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.setting {
            Setting::MatchBoundaries(_) => MatchBoundaries::UNAVAILABLE,
            _ => LEFT_OUT,
        })
    }
}

impl core::error::Error for UnsupportedSetting {}
