//! Derives the reordering groups of an allkeys file, which does not state them (UTS #35 part 5,
//! "Reordering Groups for allkeys.txt").
//!
//! The primaries are walked from low to high, each with one character that has it. The general category
//! of that character shows where spaces give way to punctuation, symbols, currency signs and digits.
//! After those, the first letter of each script begins that script's group.

use std::collections::BTreeSet;

use precollate_source::Diagnostic;
use precollate_ucd::Ucd;

use super::implicit_pairs::{HAN, TRAILING, UNASSIGNED, joined};
use super::raw::{FileWeight, GroupKind, RawGroup};

/// Scripts whose letters share primaries.
const SORTED_TOGETHER: [[&str; 2]; 2] = [["Hira", "Kana"], ["Merc", "Mero"]];
const SPECIALS: [GroupKind; 5] = GroupKind::SPECIALS;
/// How far below its first primary a group's boundary is put. A single primary fills only the high half
/// of a weight, so this passes no other, and it leaves room for the empty groups that may begin there too.
const BOUNDARY_MARGIN: FileWeight = 32;
/// The least distance between boundaries, which leaves a weight for numbers after that of the digits.
const BOUNDARY_STEP: FileWeight = 2;

/// One use of a primary.
pub(super) struct Sample {
    pub(super) weight: FileWeight,
    pub(super) tertiary: u16,
    /// The character, if this element is all that it has.
    pub(super) character: Option<u32>,
    /// Whether the file marks it with `*`, so that `alternate shifted` moves it to the fourth level.
    pub(super) variable: bool,
}

/// The fields of a [`Raw`](super::raw::Raw) that are derived here.
#[derive(Default)]
pub(super) struct Grouping {
    pub(super) groups: Vec<RawGroup>,
    pub(super) first_regular: FileWeight,
    pub(super) numbers: FileWeight,
    /// How many of [`SPECIALS`] have begun.
    specials: usize,
}

pub(super) fn derive(mut samples: Vec<Sample>, ucd: &Ucd) -> Result<Grouping, Diagnostic> {
    // The plainest character speaks for each primary.
    samples.sort_unstable_by_key(|sample| {
        (sample.weight, sample.character.is_none(), sample.tertiary, sample.character)
    });
    samples.dedup_by_key(|sample| sample.weight);
    samples.retain(|sample| sample.weight < joined(HAN, 0));
    let is_separator = |sample: &Sample| sample.character == Some(0xFFFE) && !sample.variable;
    let samples = &samples[usize::from(samples.first().is_some_and(is_separator))..];
    let variables = samples.iter().take_while(|sample| sample.variable).count();
    if let Some(stray) = samples[variables..].iter().find(|sample| sample.variable) {
        return Err(Diagnostic::error(format!(
            "the variable primary {:04X} is above one that is not variable",
            stray.weight >> 16
        ))
        .help("mark the lowest primaries with `*`, and no others (UTS #10, WF4)"));
    }

    let category = |sample: &Sample| {
        sample
            .character
            .map(|character| ucd.general_category(character).as_str())
            .unwrap_or_default()
    };
    // Some symbols are letters of a script by their properties, so no script begins before the digits.
    let zero =
        samples.iter().position(|sample| sample.character == Some(u32::from(b'0'))).unwrap_or(0);
    let mut grouping = Grouping::default();
    let mut scripts = BTreeSet::new();
    for (index, sample) in samples.iter().enumerate() {
        let script = sample.character.and_then(|character| ucd.script(character));
        // Only a script that has no group yet can begin one. `Zyyy` and `Zinh` mean "shared by several".
        let script = script
            .filter(|script| !matches!(*script, "Zyyy" | "Zinh") && !scripts.contains(script));
        if !scripts.is_empty() && script.is_none() {
            continue;
        }
        let category = category(sample);
        let groups_before = grouping.groups.len();
        match script {
            Some(script) if index >= variables.max(zero) && category.starts_with('L') => {
                let together = SORTED_TOGETHER
                    .iter()
                    .find(|pair| pair.contains(&script))
                    .map_or(vec![script], |pair| pair.to_vec());
                scripts.extend(together.iter().copied());
                grouping.begin_specials(SPECIALS.len(), sample.weight);
                grouping.begin(
                    GroupKind::Script(together.into_iter().map(str::to_owned).collect()),
                    sample.weight,
                );
            }
            _ => grouping.begin_specials(
                specials_begun_by(category, sample.variable, grouping.specials),
                sample.weight,
            ),
        }
        if index == variables {
            // Variable weighting works on whole groups, so one that is partly variable is split.
            if grouping.groups.len() == groups_before {
                grouping.begin(SPECIALS[grouping.specials - 1].clone(), sample.weight);
            }
            grouping.first_regular = grouping.groups[groups_before].boundary;
        }
    }
    grouping.begin_specials(SPECIALS.len(), joined(HAN, 0));
    if variables == samples.len() {
        grouping.first_regular = grouping.numbers - 1;
    }
    grouping.begin(GroupKind::Han, joined(HAN, 0));
    grouping.begin(GroupKind::Unassigned, joined(UNASSIGNED, 0));
    grouping.begin(GroupKind::Trailing, joined(TRAILING, 0));
    Ok(grouping)
}

/// How many special groups must have begun by a character of `category`. Older tables have numbers
/// among their variable symbols, and some tables have symbols among their punctuation.
fn specials_begun_by(category: &str, variable: bool, begun: usize) -> usize {
    use GroupKind::{Currency, Digit, Punctuation, Space, Symbol};
    let count_up_to =
        |kind: GroupKind| SPECIALS.iter().take_while(|&other| *other != kind).count() + 1;
    count_up_to(match category {
        "Nd" if !variable => Digit,
        "No" | "Nl" if begun == count_up_to(Currency) => Digit,
        "Sc" if !variable => Currency,
        "Sk" => Symbol,
        _ if category.starts_with('P') => Punctuation,
        _ => Space,
    })
}

impl Grouping {
    fn begin_specials(&mut self, count: usize, first: FileWeight) {
        while self.specials < count {
            self.begin(SPECIALS[self.specials].clone(), first);
            self.specials += 1;
            if self.specials == SPECIALS.len() {
                self.numbers = self.groups[self.groups.len() - 1].boundary + 1;
            }
        }
    }

    /// Begins a group whose first primary is `first`. Several may begin there, all but one empty.
    fn begin(&mut self, kind: GroupKind, first: FileWeight) {
        let previous = self.groups.last().map_or(0, |group| group.boundary);
        self.groups.push(RawGroup {
            kind,
            boundary: (first - BOUNDARY_MARGIN).max(previous + BOUNDARY_STEP),
        });
    }
}
