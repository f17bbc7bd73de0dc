//! A spec with all that it refers to spelled out.

use precollate_ldml::{Settings, Spanned, Tailoring};
use precollate_runtime::layout::{Groups, Options};
use precollate_runtime::{
    Alternate, CaseFirst, MatchBoundaries, MatchStyle, MaxVariable, Strength,
};
use precollate_source::Error;

use crate::Spec;
use crate::inputs::Inputs;
use crate::packed::Arena;
use crate::unicode::tailor::Tailored;

pub(super) struct Resolved<'a> {
    pub(super) tailored: Tailored,
    pub(super) groups: Groups<'a>,
    pub(super) options: Options,
    /// The subtags of its locale, if it has one.
    pub(super) identity: Vec<String>,
    /// The letters of its alphabet, if it has one.
    pub(super) letters: Vec<String>,
    reorder: Option<Vec<Spanned<String>>>,
    lowers_hiragana: bool,
}

impl<'a> Resolved<'a> {
    pub(super) fn new(spec: &Spec, arena: &'a Arena, inputs: &mut Inputs) -> Result<Self, Error> {
        let (tailoring, outcome) = spec.read(inputs)?;
        let Tailoring { identity, alphabet, settings, .. } = &tailoring;
        let (identity, reorder) = (identity.clone(), settings.reorder.clone());
        let letters = alphabet.iter().map(|letter| letter.text.clone()).collect();
        let lowers_hiragana = settings.hiragana_quaternary == Some(true);
        let (tailored, groups, options) = spec.apply((tailoring, outcome), arena, inputs)?;
        Ok(Self { tailored, groups, options, identity, letters, reorder, lowers_hiragana })
    }

    /// The settings that are not the defaults, each in its present form.
    pub(super) fn settings(&self) -> Settings {
        fn unless<T: PartialEq>(default: T, value: T) -> Option<T> {
            (value != default).then_some(value)
        }

        use MaxVariable::{Currency, Punctuation, Space, Symbol};
        let options = &self.options;
        let is_last =
            |&it: &MaxVariable| self.groups.last_variable_for(it) == options.last_variable;
        let max_variable = [Punctuation, Space, Symbol, Currency].into_iter().find(is_last);
        Settings {
            strength: unless(Strength::Tertiary, options.strength),
            alternate: unless(Alternate::NonIgnorable, options.alternate),
            max_variable: max_variable.and_then(|it| unless(Punctuation, it)),
            variable_top: None,
            backwards: unless(false, options.backwards),
            case_level: unless(false, options.case_level),
            case_first: unless(CaseFirst::Off, options.case_first),
            numeric: unless(false, options.numeric),
            hiragana_quaternary: unless(false, self.lowers_hiragana),
            reorder: self.reorder.clone().filter(|codes| !codes.is_empty()),
            match_boundaries: unless(MatchBoundaries::None, options.match_boundaries),
            match_style: unless(MatchStyle::Minimal, options.match_style),
        }
    }
}
