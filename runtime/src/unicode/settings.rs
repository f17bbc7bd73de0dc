//! The parameters of a collation (UTS #35 part 5, "Setting Options").

/// The weakest kind of difference that tells two strings apart.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::Strength;
/// assert!(ROOT.with_strength(Strength::Secondary).compare("rôle", "Rôle").is_eq());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Strength {
    /// Base letters: `a` = `á` = `A`.
    Primary,
    /// Accents too: `a` = `A` < `á`.
    Secondary,
    /// Case and variant forms too: `a` < `A` < `á`. The default.
    Tertiary,
    /// Shifted punctuation and `<<<<` rules too.
    Quaternary,
    /// Code points too: only canonically equivalent strings are equal.
    Identical,
}

/// How spaces and punctuation are weighed.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::Alternate;
/// assert!(ROOT.with_alternate(Alternate::Shifted).compare("de luge", "deluge").is_eq());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Alternate {
    /// Like letters. The default.
    NonIgnorable,
    /// Only on the quaternary level, so that `de luge` sorts beside `deluge`.
    Shifted,
}

/// The last group of characters that [`Alternate::Shifted`] affects.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::{Alternate, MaxVariable};
/// let spaces = ROOT.with_alternate(Alternate::Shifted).with_max_variable(MaxVariable::Space);
/// assert!(spaces.compare("a b", "ab").is_eq() && spaces.compare("a-b", "ab").is_lt());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MaxVariable {
    /// White space.
    Space,
    /// Punctuation too. The default.
    Punctuation,
    /// Symbols other than currency signs too.
    Symbol,
    /// Currency signs too.
    Currency,
}

/// Which case sorts first.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::CaseFirst;
/// assert!(ROOT.with_case_first(CaseFirst::Upper).compare("A", "a").is_lt());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CaseFirst {
    /// Case is one tertiary difference among others, as the table has it. The default.
    Off,
    /// Lower case first, ahead of other tertiary differences.
    Lower,
    /// Upper case first, ahead of other tertiary differences.
    Upper,
}

/// Where a match may start and end (UTS #10 section 8).
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::MatchBoundaries;
/// let whole = ROOT.with_match_boundaries(MatchBoundaries::WholeCharacter);
/// assert!(ROOT.contains("कि", "क") && !whole.contains("कि", "क"));
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatchBoundaries {
    /// As [`WholeCharacter`](Self::WholeCharacter), but a match may also end before a part of a
    /// character that sorts as a letter, such as an Indic vowel sign. The default.
    None,
    /// Between user-perceived characters: the grapheme clusters of UAX #29.
    WholeCharacter,
    /// Between the words of UAX #29. It needs the `whole-word` feature.
    WholeWord,
}

impl MatchBoundaries {
    pub(crate) const UNAVAILABLE: &str =
        "matching whole words needs precollate-runtime's `whole-word` feature";

    /// Whether this build of the crate can find such boundaries.
    #[doc(hidden)]
    pub const fn is_available(self) -> bool {
        cfg!(feature = "whole-word") || !matches!(self, Self::WholeWord)
    }

    /// Generated code names its boundaries through this, so that it compiles only if they work.
    #[doc(hidden)]
    #[must_use]
    pub const fn required(self) -> Self {
        assert!(self.is_available(), "{}", Self::UNAVAILABLE);
        self
    }
}

/// How much of the ignorable text around a match belongs to it (UTS #10 section 8).
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
/// # use precollate_runtime::{Alternate, MatchStyle};
/// let greedy = ROOT.with_alternate(Alternate::Shifted).with_match_style(MatchStyle::Maximal);
/// assert_eq!(greedy.find("x(a)y", "a"), Some(1..4));
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatchStyle {
    /// None of it. The default.
    Minimal,
    /// As much as the needle has too, character for character.
    Medial,
    /// All of it.
    Maximal,
}
