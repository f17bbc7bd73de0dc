//! Settles the options that the runtime applies, and the one that changes the weights.

use precollate_ldml::{Settings, Spanned};
use precollate_runtime::layout::{Element, Groups, Minor, Options};
use precollate_runtime::{Alternate, CaseFirst, MatchBoundaries, MatchStyle, Strength};
use precollate_source::{Diagnostic, Span};
use precollate_ucd::Ucd;

use super::tailored::Tailored;

/// Hiragana's quaternary weight under `[hiraganaQ on]`, which is below the common one.
const HIRAGANA_QUATERNARY: u16 = 0;

impl Tailored {
    /// The settings with the defaults of UTS #35 for those that were not given.
    pub(crate) fn options(
        &self,
        settings: &Settings,
        groups: &Groups,
    ) -> Result<Options, Diagnostic> {
        let last_variable =
            match (settings.max_variable, &settings.variable_top, &self.variable_top) {
                (Some(max_variable), ..) => groups.last_variable_for(max_variable),
                (_, Some(Spanned { value, span }), _) => {
                    let text = self.base.normalization.nfd(value.chars().map(u32::from));
                    group_of_variable_top(&self.elements_of(&text), span, groups)?
                }
                (_, _, Some((elements, span))) => group_of_variable_top(elements, span, groups)?,
                _ => self.base.last_variable,
            };
        Ok(Options {
            strength: settings.strength.unwrap_or(Strength::Tertiary),
            alternate: settings.alternate.unwrap_or(Alternate::NonIgnorable),
            last_variable,
            case_first: settings.case_first.unwrap_or(CaseFirst::Off),
            case_level: settings.case_level.unwrap_or(false),
            backwards: settings.backwards.unwrap_or(false),
            numeric: settings.numeric.unwrap_or(false),
            match_boundaries: settings.match_boundaries.unwrap_or(MatchBoundaries::None),
            match_style: settings.match_style.unwrap_or(MatchStyle::Minimal),
        })
    }

    /// Puts Hiragana below everything else that is not variable, at the quaternary level.
    pub(crate) fn lower_hiragana(&mut self, ucd: &Ucd) {
        let lower = |&Element { primary, minor }: &Element| match minor.quaternary() {
            Minor::COMMON_QUATERNARY => Element {
                primary,
                minor: Minor::new(
                    minor.secondary(),
                    minor.case(),
                    minor.tertiary(),
                    HIRAGANA_QUATERNARY,
                ),
            },
            _ => Element { primary, minor },
        };
        for kana in ucd.script_set("Hira").unwrap_or_default().iter() {
            if let Some(untailored) = self.base.mappings.get(kana) {
                let entry = self.overlay.get_or_insert_with(kana, || untailored.clone());
                *entry = entry.map(|elements| elements.iter().map(lower).collect());
            }
        }
    }
}

/// The variable top is rounded up to the end of its group (UTS #35 part 5, "Setting Options").
fn group_of_variable_top(
    elements: &[Element],
    span: &Span,
    groups: &Groups,
) -> Result<u8, Diagnostic> {
    let mut primaries = elements
        .iter()
        .filter(|element| element.primary.group() != 0 && element.minor != Minor::NONE);
    let only = primaries.next().filter(|_| primaries.next().is_none());
    only.and_then(|element| {
        groups.last_variable.into_iter().find(|&last| element.primary.group() <= last)
    })
    .ok_or_else(|| {
        Diagnostic::error(
            "the variable top must be one space, punctuation mark, symbol or currency sign",
        )
        .at(span)
        .help("use `[maxVariable space|punct|symbol|currency]`")
    })
}
