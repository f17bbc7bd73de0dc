//! The ways in which people list capitals and rows, where those are not the syntax of an alphabet.
//!
//! `Aa` is a letter of Danish, and `q` and `Q` are two of Klingon. So a habit is recognised only
//! where most of the alphabet has it, and what could be meant as written is kept, with a warning.

use std::collections::BTreeSet;

use precollate_ldml::{Level, Relation};
use precollate_source::Diagnostic;

use super::cases::Cases;
use super::letters::Letter;
use crate::unicode::base::Base;

/// So many different letters on one line are a row, whatever the other lines hold.
const SHORTEST_ROW: usize = 6;

/// Reads `Aa Bb Chch`, and `A a B b` on one line, as `A/a B/b Ch/ch`.
pub(super) fn join_cases(alphabet: Vec<Relation>, cases: &Cases) -> Vec<Relation> {
    let cased = alphabet.iter().filter(|it| cases.has_case(&it.text)).count();
    let is_habit = |spellings: usize| spellings > 1 && 2 * spellings > cased;
    let mut alphabet = if is_habit(alphabet.iter().filter_map(|it| halves(&it.text, cases)).count())
    {
        alphabet.into_iter().flat_map(|pair| split(pair, cases)).collect()
    } else {
        alphabet
    };
    let follows_other_case = |at: &usize| {
        let (before, letter) = (&alphabet[at - 1], &alphabet[*at]);
        letter.level == Some(Level::Primary)
            && cases.differ_only_in_case(&before.text, &letter.text)
            && share_a_line(before, letter)
    };
    let seconds: Vec<_> = (1..alphabet.len()).filter(follows_other_case).collect();
    if seconds.len() > 1 && is_habit(2 * seconds.len()) {
        seconds.into_iter().for_each(|at| alphabet[at].level = Some(Level::Tertiary));
    }
    alphabet
}

/// `Ch` and `ch`, of `Chch`.
fn halves<'a>(text: &'a str, cases: &Cases) -> Option<(&'a str, &'a str)> {
    let (middle, _) = text.char_indices().nth(text.chars().count() / 2)?;
    Some(text.split_at(middle)).filter(|(first, second)| cases.differ_only_in_case(first, second))
}

fn split(pair: Relation, cases: &Cases) -> Vec<Relation> {
    let Some((first, second)) = halves(&pair.text, cases) else { return vec![pair] };
    let half = |text: &str, level| Relation { text: text.to_owned(), level, ..pair.clone() };
    vec![half(first, pair.level), half(second, Some(Level::Tertiary))]
}

fn share_a_line(first: &Relation, second: &Relation) -> bool {
    let between = first.span.range().end..second.span.range().start;
    first.span.source().text().get(between).is_some_and(|it| !it.contains(['\n', '\r']))
}

/// A warning if a capital is a letter of its own, where the list suggests that it is not meant to be.
pub(super) fn capitals_apart(letters: &[Letter], cases: &Cases) -> Option<Diagnostic> {
    let firsts = || letters.iter().filter(|letter| letter.level == Level::Primary);
    let mut seen = BTreeSet::new();
    let second = firsts().find(|letter| !seen.insert(cases.lower(&letter.text)))?;
    let first = firsts().find(|letter| cases.differ_only_in_case(&letter.text, &second.text))?;
    let (first, span, second) = (&first.text, &second.span, &second.text);
    let message = format!("`{first}` and `{second}` are read as two letters, and not as two cases");
    let remedy = format!("for one letter, write `{first}/{second}`");
    Some(Diagnostic::warning(message).at(span).help(remedy))
}

/// A warning if lines hold different letters, as the rows of a wrapped list do.
pub(super) fn rows(letters: &[Letter], base: &Base) -> Option<Diagnostic> {
    let primary = |letter: &Letter| {
        let is_letter = letter.text.starts_with(char::is_alphabetic);
        base.elements_of(&letter.nfd).first().filter(|_| is_letter).map(|it| it.primary)
    };
    let different = |line: &[Letter]| {
        let forms = line.iter().filter(|letter| letter.level != Level::Tertiary);
        forms.filter_map(primary).collect::<BTreeSet<_>>().len()
    };
    let lines: Vec<_> = letters.chunk_by(|_, next| next.level != Level::Primary).collect();
    let counts: Vec<_> = lines.iter().map(|line| different(line)).collect();
    let is_habit = counts.iter().sum::<usize>() >= 2 * lines.len();
    let row = counts.iter().position(|&count| count >= if is_habit { 2 } else { SHORTEST_ROW })?;
    let forms = lines[row].iter().filter(|letter| letter.level != Level::Tertiary);
    let shown: Vec<_> = forms.take(SHORTEST_ROW).map(|letter| letter.text.as_str()).collect();
    let message = format!(
        "this line is read as one letter, whose forms differ only as accents do: {}",
        shown.join(" << ")
    );
    let remedy =
        "for a row of letters, put the whole alphabet on one line, or each letter on its own";
    Some(Diagnostic::warning(message).at(&lines[row][0].span).help(remedy))
}
