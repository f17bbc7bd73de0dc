//! Proves that the runtime's bookmarks suffice for a collation's discontiguous contractions.

use std::collections::BTreeSet;

use precollate_runtime::layout::Tables;
use precollate_source::Diagnostic;

use super::Normalization;

/// The combining classes that contractions take marks from, as bit sets.
///
/// In one run of marks, the contraction of the starter before it takes from its own classes, and any
/// number of contractions that begin with a mark take from theirs.
#[derive(Clone, Default)]
pub(crate) struct TakenClasses {
    pub(crate) after_marks: u64,
    after_starters: BTreeSet<u64>,
}

impl TakenClasses {
    pub(crate) fn add(
        &mut self,
        contraction: &[u32],
        normalization: &Normalization,
    ) -> Result<(), Diagnostic> {
        let [head, tail @ ..] = contraction else { return Ok(()) };
        let classes =
            tail.iter().fold(0, |classes, &mark| classes | 1 << normalization.class(mark)) & !1;
        let most = if normalization.class(*head) == 0 {
            self.after_starters.insert(classes);
            (classes | self.after_marks).count_ones()
        } else if classes & !self.after_marks == 0 {
            0
        } else {
            self.after_marks |= classes;
            self.after_starters
                .iter()
                .chain([&0])
                .map(|classes| (classes | self.after_marks).count_ones())
                .max()
                .unwrap_or(0)
        };
        if most as usize <= Tables::MAX_TAKEN_CLASSES {
            return Ok(());
        }
        let message = format!(
            "contractions would take marks of {most} combining classes from one run of marks"
        );
        let help = format!(
            "the limit is {}: begin contractions with a letter rather than a mark",
            Tables::MAX_TAKEN_CLASSES
        );
        Err(Diagnostic::error(message).help(help))
    }
}
