//! The rule tree that every syntax is read into (UTS #35 part 5, "Collation Tailorings").

pub(crate) mod print;
pub(crate) mod spellings;

use precollate_runtime::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
use precollate_source::{Diagnostic, Span};
use precollate_ucd::CodePointSet;

/// Rules in the order written, with imports replaced by what they import.
#[derive(Clone, Debug, Default)]
pub struct Tailoring {
    /// The subtags of the locale that it is for, if that is known.
    pub identity: Vec<String>,
    /// The letters of an alphabet, each related to the one before it. Which rules they come to
    /// depends on the base table. Those are applied before all others.
    pub alphabet: Vec<Relation>,
    /// The rules. A relation always has a reset somewhere before it.
    pub rules: Vec<Rule>,
    /// The last value given for each setting.
    pub settings: Settings,
    /// Remarks on the input.
    pub warnings: Vec<Diagnostic>,
}

impl Tailoring {
    /// Appends a tailoring that was written after this one, and so has the last word.
    pub fn append(&mut self, later: Self) {
        self.alphabet.extend(later.alphabet);
        self.rules.extend(later.rules);
        self.settings = std::mem::take(&mut self.settings).overridden_by(later.settings);
        self.warnings.extend(later.warnings);
    }
}

/// One step of a tailoring. A starred relation is one [`Relation`] for each character.
#[derive(Clone, Debug)]
pub enum Rule {
    /// `&a`
    Reset(Reset),
    /// `< b`
    Relation(Relation),
    /// `[suppressContractions [a-z]]`
    SuppressContractions(Spanned<CodePointSet>),
    /// `< [variable top]`: the variable characters end with the group of the current position.
    VariableTop(Span),
}

/// Moves to the place after which, or before which, the next relation inserts.
#[derive(Clone, Debug)]
pub struct Reset {
    /// The level of `[before n]`.
    pub before: Option<Level>,
    /// The place.
    pub anchor: Anchor,
    /// Where it was written.
    pub span: Span,
}

/// What a reset names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// A string, unescaped but not normalised.
    Text(String),
    /// A logical position.
    Position(Position),
}

/// A logical reset position. `non-ignorable` is the older name of `regular`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are those of the specification")]
pub enum Position {
    FirstTertiaryIgnorable,
    LastTertiaryIgnorable,
    FirstSecondaryIgnorable,
    LastSecondaryIgnorable,
    FirstPrimaryIgnorable,
    LastPrimaryIgnorable,
    FirstVariable,
    LastVariable,
    FirstRegular,
    LastRegular,
    FirstImplicit,
    LastImplicit,
    FirstTrailing,
    LastTrailing,
}

/// Places a string after the current position. Strings are unescaped but not normalised.
#[derive(Clone, Debug)]
pub struct Relation {
    /// The level of the difference, or `None` for `=`.
    pub level: Option<Level>,
    /// What must come before the text: `context | text`. May be empty.
    pub context: String,
    /// The string that is placed. Never empty.
    pub text: String,
    /// What the text also sorts as: `text / extension`. May be empty.
    pub extension: String,
    /// Where it was written.
    pub span: Span,
}

/// A level of difference, strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// `<`
    Primary,
    /// `<<`
    Secondary,
    /// `<<<`
    Tertiary,
    /// `<<<<`
    Quaternary,
}

/// A value and where it was written.
#[derive(Clone, Debug, PartialEq)]
pub struct Spanned<T> {
    /// The value.
    pub value: T,
    /// Where it was written.
    pub span: Span,
}

/// The settings that were given; `None` leaves the default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// `[strength 2]`, `-ks-`
    pub strength: Option<Strength>,
    /// `[alternate shifted]`, `-ka-`
    pub alternate: Option<Alternate>,
    /// `[maxVariable symbol]`, `-kv-`. At most one of this and `variable_top` is set.
    pub max_variable: Option<MaxVariable>,
    /// `[variableTop x]`, `-vt-`
    pub variable_top: Option<Spanned<String>>,
    /// `[backwards 2]`, `-kb-`
    pub backwards: Option<bool>,
    /// `[caseLevel on]`, `-kc-`
    pub case_level: Option<bool>,
    /// `[caseFirst upper]`, `-kf-`
    pub case_first: Option<CaseFirst>,
    /// `[numericOrdering on]`, `-kn-`
    pub numeric: Option<bool>,
    /// `[hiraganaQ on]`, `-kh-`
    pub hiragana_quaternary: Option<bool>,
    /// `[reorder Grek digit]`, `-kr-`: the codes as written. Only the base table knows its scripts.
    pub reorder: Option<Vec<Spanned<String>>>,
    /// `[match-boundaries whole-word]`
    pub match_boundaries: Option<MatchBoundaries>,
    /// `[match-style maximal]`
    pub match_style: Option<MatchStyle>,
}

impl Settings {
    /// These settings, with those that `later` gives taking their place.
    #[must_use]
    pub fn overridden_by(self, later: Self) -> Self {
        let (max_variable, variable_top) = match (later.max_variable, later.variable_top) {
            (None, None) => (self.max_variable, self.variable_top),
            given => given,
        };
        Self {
            strength: later.strength.or(self.strength),
            alternate: later.alternate.or(self.alternate),
            max_variable,
            variable_top,
            backwards: later.backwards.or(self.backwards),
            case_level: later.case_level.or(self.case_level),
            case_first: later.case_first.or(self.case_first),
            numeric: later.numeric.or(self.numeric),
            hiragana_quaternary: later.hiragana_quaternary.or(self.hiragana_quaternary),
            reorder: later.reorder.or(self.reorder),
            match_boundaries: later.match_boundaries.or(self.match_boundaries),
            match_style: later.match_style.or(self.match_style),
        }
    }
}
