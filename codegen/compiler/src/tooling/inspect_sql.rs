//! Takes a SQL collation apart into its levels, and a text into what weighs by itself.

use std::collections::BTreeMap;
use std::ops::Range;

use precollate_runtime::SqlView;
use precollate_runtime::layout::sql::{
    CZECH_DIGRAPHS, Code, MatchState, SqlDefinition, SqlOrder, Uca, UcaStep,
};
use precollate_source::Span;

use super::row::Row;

/// For each level, a collation whose weight strings are the weights that are compared there.
fn levels<'a>(collation: &SqlView<'a>) -> Vec<SqlView<'a>> {
    let with = |order| SqlView(SqlDefinition { order, ..collation.0 });
    match collation.0.order {
        SqlOrder::Uca(uca) => {
            let tables = std::iter::once(&uca.first).chain(uca.later);
            tables.map(|&first| with(SqlOrder::Uca(Uca { first, later: &[], ..uca }))).collect()
        }
        SqlOrder::Codes { compared, .. } => {
            vec![with(SqlOrder::Codes { compared, shown: compared })]
        }
        _ => vec![*collation],
    }
}

pub(super) fn level_names(collation: &SqlView) -> &'static [&'static str] {
    match collation.0.order {
        // Their weight strings hold several passes over the text.
        SqlOrder::Czech(_) | SqlOrder::CzechWords(_) => &["combined"],
        SqlOrder::Uca(_) if is_accent_blind_with_case(collation) => &["level 1", "level 3"],
        _ => &["level 1", "level 2", "level 3", "level 4"][..levels(collation).len()],
    }
}

/// Only MariaDB's built-in collations can leave out a level and have the next.
fn is_accent_blind_with_case(collation: &SqlView) -> bool {
    let name = collation.name();
    name.contains("_uca1400_") && name.ends_with("_ai_cs") && levels(collation).len() == 2
}

/// The weights of a space at a level, if that is padded.
pub(super) fn padding(collation: &SqlView, level: usize) -> Vec<u8> {
    let space: Vec<u8> = collation.0.encoding.encode(Code::of_byte(b' ')).collect();
    let is_padded = collation.0.padded_levels().nth(level) == Some(true);
    if is_padded { weight_string(&levels(collation)[level], &space) } else { Vec::new() }
}

/// No contraction has more bytes, so a cut is judged by this much of the text after it.
const WINDOW: usize = 32;

/// Cuts `text` wherever the weight strings of the two sides make up that of the whole.
pub(super) fn rows(
    collation: &SqlView,
    text: &[u8],
    rule: impl Fn(&[u32]) -> Option<Span>,
) -> Vec<Row> {
    let (levels, encoding) = (levels(collation), collation.0.encoding);
    let weigh = |text: &[u8]| -> Vec<Vec<u8>> {
        levels.iter().map(|level| weight_string(level, text)).collect()
    };
    let row = |part: Range<usize>| {
        let codes: Vec<u32> = encoding.codes(&text[part.clone()]).map(|code| code.0).collect();
        Row { weights: weigh(&text[part.clone()]), rule: rule(&codes), part }
    };
    let is_cut = |start: usize, end: usize| {
        let both = &text[start..text.len().min(end + WINDOW)];
        let (part, rest) = both.split_at(end - start);
        encoding.codes(part).chain(encoding.codes(rest)).eq(encoding.codes(both))
            && levels.iter().all(|level| {
                [part, rest].map(|it| weight_string(level, it)).concat()
                    == weight_string(level, both)
            })
    };
    let (mut rows, mut start) = (Vec::new(), 0);
    while start < text.len() {
        let mut ends = start + 1..text.len().min(start + 4 * WINDOW);
        let end = ends.find(|&end| is_cut(start, end)).unwrap_or(text.len());
        rows.push(row(std::mem::replace(&mut start, end)..end));
    }
    // Thai and Czech move some weights to the end, from however far away.
    let adds_up = |(level, whole): (usize, &Vec<u8>)| {
        rows.iter().flat_map(|row| &row.weights[level]).eq(whole)
    };
    if text.is_empty() || weigh(text).iter().enumerate().all(adds_up) {
        rows
    } else {
        vec![row(0..text.len())]
    }
}

fn weight_string(collation: &SqlView, text: &[u8]) -> Vec<u8> {
    let len = collation.weight_string(text, &mut []).unwrap_or_else(|short| short.needed);
    let mut weights = vec![0; len];
    collation.weight_string(text, &mut weights).expect("it has the length that was asked for");
    weights
}

/// The code points of each contraction, and of what begins one.
pub(super) fn contractions(collation: &SqlView) -> Vec<Vec<u32>> {
    let table = match collation.0.order {
        // All levels have the same contractions.
        SqlOrder::Uca(uca) => uca.first,
        SqlOrder::Czech(_) | SqlOrder::CzechWords(_) => {
            return CZECH_DIGRAPHS.map(|digraph| digraph.map(u32::from).to_vec()).to_vec();
        }
        _ => return Vec::new(),
    };
    let slots = table.steps.as_chunks().0.iter().filter(|&&slot| slot != UcaStep::FREE);
    let steps: Vec<UcaStep> = slots.map(|&slot| UcaStep::from_bytes(slot)).collect();
    let origins: BTreeMap<MatchState, &UcaStep> =
        steps.iter().map(|step| (step.to, step)).collect();
    steps.iter().filter_map(|step| spell(step, &origins)).collect()
}

/// The text that ends with a step, given the step that leads to each state.
fn spell(step: &UcaStep, origins: &BTreeMap<MatchState, &UcaStep>) -> Option<Vec<u32>> {
    let mut text = match step.from.code() {
        Some(first) => vec![first.0],
        None => spell(origins.get(&step.from)?, origins)?,
    };
    text.push(step.code.0);
    Some(text)
}
