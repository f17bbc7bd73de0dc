//! Reads an alphabet as its author meant it, which is more than they wrote.
//!
//! Whoever lists `ng` means `Ng` and `NG` too, and `ch Ch` is one letter in two cases though a space
//! parts them. The rules that SIL publishes beside its alphabets take them so.

use std::collections::{BTreeMap, BTreeSet};

use precollate_ldml::{Level, Relation};
use precollate_source::{Diagnostic, Span};

use super::cases::Cases;
use crate::unicode::model::Normalization;

/// One spelling of one form of a letter.
#[derive(Clone)]
pub(super) struct Letter {
    /// How it differs from the one before.
    pub(super) level: Level,
    pub(super) text: String,
    pub(super) nfd: Vec<u32>,
    pub(super) span: Span,
}

impl Letter {
    pub(super) fn relation(&self) -> Relation {
        let (text, span) = (self.text.clone(), self.span.clone());
        let (context, extension) = (String::new(), String::new());
        Relation { level: Some(self.level), context, text, extension, span }
    }
}

/// The number of the line that each spelling, in NFD, was first listed on.
type Listed = BTreeMap<Vec<u32>, usize>;

/// Every letter of `alphabet` once, in all its cases. The first differs at the primary level.
pub(super) fn complete(
    alphabet: Vec<Relation>,
    normalization: &Normalization,
    cases: &Cases,
    warnings: &mut Vec<Diagnostic>,
) -> Vec<Letter> {
    let nfd = |text: &str| normalization.nfd(text.chars().map(u32::from));
    let (mut letters, mut listed) = distinct(alphabet, nfd, warnings);
    for index in 1..letters.len() {
        let small = |index: usize| nfd(&cases.lower(&letters[index].text));
        if letters[index].level == Level::Secondary && small(index) == small(index - 1) {
            letters[index].level = Level::Tertiary;
        }
    }

    let mut completed = Vec::new();
    for form in letters.chunk_by(|_, next| next.level == Level::Tertiary) {
        let mut spellings = form.to_vec();
        // Each missing case goes in before the next greater one, so the greatest comes first.
        let mut place = spellings.len();
        for text in cases.all(&form[0].text).into_iter().rev() {
            let nfd = nfd(&text);
            if let Some(index) = spellings.iter().position(|spelling| spelling.nfd == nfd) {
                place = index;
            } else if listed.insert(nfd.clone(), 0).is_none() {
                spellings.insert(place, Letter { text, nfd, ..form[0].clone() });
            }
        }
        spellings.iter_mut().for_each(|spelling| spelling.level = Level::Tertiary);
        spellings[0].level = form[0].level;
        completed.extend(spellings);
    }
    completed
}

/// Leaves out each spelling that has been listed before.
fn distinct(
    alphabet: Vec<Relation>,
    nfd: impl Fn(&str) -> Vec<u32>,
    warnings: &mut Vec<Diagnostic>,
) -> (Vec<Letter>, Listed) {
    let (mut letters, mut listed, mut line) = (Vec::new(), Listed::new(), 0);
    // The difference of a spelling that is left out falls to the next.
    let mut level = Level::Primary;
    let mut repeated = BTreeSet::new();
    for Relation { level: written, text, span, .. } in alphabet {
        level = level.min(written.unwrap_or(Level::Tertiary));
        line += usize::from(written == Some(Level::Primary));
        let nfd = nfd(&text);
        match listed.get(&nfd) {
            Some(&first) if first == line || !repeated.insert(nfd.clone()) => {}
            Some(_) => {
                let message = format!("`{text}` is listed twice, and keeps its first place");
                warnings.push(Diagnostic::warning(message).at(&span).help("remove one of the two"));
            }
            None => {
                listed.insert(nfd.clone(), line);
                letters.push(Letter { level, text, nfd, span });
                level = Level::Tertiary;
            }
        }
    }
    (letters, listed)
}
