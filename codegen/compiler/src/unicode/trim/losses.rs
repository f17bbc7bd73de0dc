//! Warns where `keep` drops characters that a collation's own texts are likely to hold. Those then
//! sort after all others, which is easy to miss.

use precollate_source::Diagnostic;
use precollate_ucd::CodePointSet;

use super::Repertoire;

/// A warning lists this many letters at most.
const SHOWN: usize = 12;

/// The warnings for a repertoire, given the `letters` of the collation's language.
pub(crate) fn losses(
    repertoire: &Repertoire,
    letters: &CodePointSet,
    is_numeric: bool,
) -> Vec<Diagnostic> {
    let is_dropped = |character: &char| !repertoire.characters.contains(u32::from(*character));
    let mut warnings = Vec::new();
    let dropped: Vec<char> = letters.iter().filter_map(char::from_u32).filter(is_dropped).collect();
    if !dropped.is_empty() {
        let shown: String = dropped.iter().take(SHOWN).collect();
        let more = match dropped.len().saturating_sub(SHOWN) {
            0 => String::new(),
            more => format!(" and {more} more"),
        };
        let message = format!("`keep` drops letters of the locale's alphabet: `{shown}`{more}");
        let help = "words with them will sort as if those letters came after all others; add them to the set";
        warnings.push(Diagnostic::warning(message).help(help));
    }
    if is_dropped(&' ') {
        let message = "`keep` drops the space, so \"Ann Lee\" will sort after \"Anna\"";
        let help = "add `[:Zs:]` to the set; a space typed in a set is ignored";
        warnings.push(Diagnostic::warning(message).help(help));
    }
    if is_numeric && ('0'..='9').any(|digit| is_dropped(&digit)) {
        let message = "`keep` drops digits, so numbers will not sort by their value";
        warnings.push(Diagnostic::warning(message).help("add `[0-9]` to the set"));
    }
    warnings
}
