//! Rule text for ICU.

use precollate_ldml::{Anchor, Level, Reset, Rule, Settings, Tailoring};
use precollate_runtime::Strength;
use precollate_source::Diagnostic;

use super::resolved::Resolved;

/// The most collation elements that ICU takes in a reset.
const MAX_RESET: usize = 31;

pub(super) fn write(resolved: &Resolved<'_>, losses: &mut Vec<Diagnostic>) -> String {
    let settings = resolved.settings();
    if settings.hiragana_quaternary.is_some() && resolved.options.strength >= Strength::Quaternary {
        let loss = Diagnostic::warning("ICU has no `hiraganaQ`, so it is left out");
        losses.push(loss.help("tell the kana apart with `<<<<`, as `[import ja]` does"));
    }
    if settings.match_boundaries.is_some() || settings.match_style.is_some() {
        losses.push(Diagnostic::warning(
            "ICU's rules have no settings for search: they are left out",
        ));
    }
    let mut rules = plain_rules(resolved, losses);
    leave_out_long_resets(resolved, &mut rules, losses);
    let text = with_settings(resolved, rules);
    if text.contains('\0') {
        let loss =
            Diagnostic::warning("these rules hold U+0000, which PostgreSQL's strings cannot");
        losses.push(loss.help("reset to `[last tertiary ignorable]` instead"));
    }
    text
}

/// The rules without `< [variable top]`, which `maxVariable` stands for, and without a reset that served
/// only for that.
pub(super) fn plain_rules(resolved: &Resolved<'_>, losses: &mut Vec<Diagnostic>) -> Vec<Rule> {
    let mut rules: Vec<Rule> = Vec::new();
    for rule in resolved.tailored.rules.iter().filter(|it| !matches!(it, Rule::VariableTop(_))) {
        rules.pop_if(|last| matches!(last, Rule::Reset(_)) && !matches!(rule, Rule::Relation(_)));
        rules.push(rule.clone());
    }
    rules.pop_if(|last| matches!(last, Rule::Reset(_)));
    losses.extend(rules.iter().find_map(refusal));
    rules
}

/// `rules`, after the settings that ICU reads.
pub(super) fn with_settings(resolved: &Resolved<'_>, rules: Vec<Rule>) -> String {
    let settings = Settings {
        hiragana_quaternary: None,
        match_boundaries: None,
        match_style: None,
        ..resolved.settings()
    };
    // Without this ICU assumes that marks are in canonical order.
    format!("[normalization on]\n{}", Tailoring { rules, settings, ..Tailoring::default() })
}

/// Leaves out each reset that is too long for ICU, with its relations. An alphabet gives one where its
/// letters have no spaces between them.
fn leave_out_long_resets(
    resolved: &Resolved<'_>,
    rules: &mut Vec<Rule>,
    losses: &mut Vec<Diagnostic>,
) {
    let base = &resolved.tailored.base;
    let mut is_left_out = false;
    rules.retain(|rule| {
        match rule {
            Rule::Reset(Reset { anchor: Anchor::Text(text), span, .. }) => {
                let nfd = base.normalization.nfd(text.chars().map(u32::from));
                is_left_out = base.elements_of(&nfd).len() > MAX_RESET;
                let message = "this is too long for a reset of ICU's, so its rules are left out";
                losses.extend(is_left_out.then(|| Diagnostic::warning(message).at(span)));
            }
            Rule::Relation(_) => {}
            _ => is_left_out = false,
        }
        !is_left_out
    });
}

/// Why ICU would not take a rule that works here.
fn refusal(rule: &Rule) -> Option<Diagnostic> {
    let is_jamo = |c: char| matches!(c, '\u{1100}'..='\u{1112}' | '\u{1161}'..='\u{1175}');
    let (what, span) = match rule {
        Rule::Reset(reset) if reset.before == Some(Level::Quaternary) => {
            ("`[before 4]`", &reset.span)
        }
        Rule::Relation(it) if it.text.starts_with(is_jamo) && it.text.chars().nth(1).is_some() => {
            ("a contraction that starts with a Hangul jamo", &it.span)
        }
        _ => return None,
    };
    Some(Diagnostic::warning(format!("ICU refuses {what}")).at(span).help("rewrite this rule"))
}
