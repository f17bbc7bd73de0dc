//! Compares the order that a server will have with the original's.

use std::cmp::Ordering;

use precollate_runtime::SqlView;
use precollate_source::Diagnostic;

use super::original::Original;
use super::server::weights;
use super::texts::Texts;
use crate::sql;

/// Each pair of this many letters is tried, since contractions can overlap.
const MAX_PAIRED: usize = 200;
const MAX_EXAMPLES: usize = 4;

/// A warning if the server's letters are in another order. Each text is compared with the next in the
/// original's order, which settles the order of all.
pub(super) fn between(
    original: &Original<'_>,
    server: &SqlView<'_>,
    texts: &Texts,
) -> Option<Diagnostic> {
    let step = texts.letters.len().div_ceil(MAX_PAIRED).max(1);
    let letters = || texts.letters.iter().step_by(step);
    let pairs = letters().flat_map(|first| letters().map(move |second| format!("{first}{second}")));
    // Syllables are left whole, since their jamo are in no rule.
    let composed = |text: String| original.composed(&Vec::from_iter(text.chars().map(u32::from)));
    let whole = || texts.placed.keys().chain(&texts.others).chain(&texts.letters);
    // What counts as a context here is used up by a contraction there.
    let repeated =
        whole().filter_map(|text| Some(format!("{text}{}", text.chars().skip(1).last()?)));
    let all = whole().cloned().chain(pairs.map(composed)).chain(repeated);
    let mut rows: Vec<_> = all
        .filter_map(|text| {
            let weights = weights(server, &sql::encode(server, &text).ok()?);
            Some((original.spelling(&text), weights, text.len(), text))
        })
        .collect();
    rows.sort();
    rows.dedup_by(|a, b| (&a.0, &a.1) == (&b.0, &b.1));
    let orders = rows
        .windows(2)
        .map(|it| (&it[0].3, &it[1].3, it[0].0.cmp(&it[1].0), it[0].1.cmp(&it[1].1)));
    let mut wrong: Vec<_> = orders.filter(|(_, _, meant, found)| meant != found).collect();
    wrong.sort_by_key(|(a, b, ..)| a.len() + b.len());
    let example =
        |&(a, b, meant, found): &(&String, &String, Ordering, Ordering)| match (meant, found) {
            (Ordering::Equal, _) => format!("`{a}` does not equal `{b}`"),
            (_, Ordering::Equal) => format!("`{a}` equals `{b}`"),
            _ => format!("`{b}` is before `{a}`"),
        };
    let examples: Vec<_> = wrong.iter().take(MAX_EXAMPLES).map(example).collect();
    let (count, examples) = (wrong.len(), examples.join("; "));
    let places = if count == 1 { "place" } else { "places" };
    let message =
        format!("the server's order of letters will differ in {count} {places}: {examples}");
    let remedy = "its contractions are short and unbroken, and it does not normalise; for the exact order, \
                  store sort keys in a column";
    (count > 0).then(|| Diagnostic::warning(message).help(remedy))
}
