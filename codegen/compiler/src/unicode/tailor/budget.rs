//! Bounds the work that rules cause.
//!
//! Counting rules is not enough. `&xxx <* \U00010000-\U0010FFFD` is a million rules, and each makes
//! a copy of all the elements of `xxx`, which earlier rules may have made thousands.

use precollate_source::Diagnostic;

/// Collation elements that all the rules of a tailoring may make, in resets and in relations.
/// Giving every code point a place of its own takes about half of them.
const MAX_ELEMENTS_MADE: usize = 2_400_000;
/// Characters in all the contractions and contexts of a tailoring. Each becomes a state of the
/// automaton that finds them, which costs far more than an element.
const MAX_CONTRACTED: usize = 500_000;
/// Steps of matching the strings of rules against the contractions that earlier rules made.
const MAX_STEPS: usize = 50_000_000;

/// The work done so far.
#[derive(Default)]
pub(super) struct Budget {
    elements: usize,
    contracted: usize,
    steps: usize,
    /// The most elements in one mapping, and the most characters in one suffix and in one context.
    longest_mapping: usize,
    longest_suffix: usize,
    longest_context: usize,
}

impl Budget {
    /// Once it is, every later rule would be refused too.
    pub(super) fn is_spent(&self) -> bool {
        self.check().is_err()
    }

    /// Allows for finding the elements of a string of `len` characters, before that is done.
    pub(super) fn look_up(&mut self, len: usize) -> Result<(), Diagnostic> {
        // At each character, every length of suffix is tried under every length of context.
        let tries = |longest: usize| longest.min(len.saturating_sub(1)) + 1;
        self.steps += len * tries(self.longest_suffix) * tries(self.longest_context);
        // The elements are counted once made, unless making them could itself take too much.
        if len * self.longest_mapping > MAX_ELEMENTS_MADE {
            self.elements += len * self.longest_mapping;
        }
        self.check()
    }

    /// Counts the elements that were found for a string.
    pub(super) fn found(&mut self, elements: usize) -> Result<(), Diagnostic> {
        self.elements += elements;
        self.check()
    }

    /// Counts a mapping of `text`, which is in NFD, after `context`.
    pub(super) fn mapping(
        &mut self,
        context: &[u32],
        text: &[u32],
        elements: usize,
    ) -> Result<(), Diagnostic> {
        self.elements += elements;
        if context.len() + text.len() > 1 {
            self.contracted += context.len() + text.len();
        }
        self.longest_mapping = self.longest_mapping.max(elements);
        self.longest_suffix = self.longest_suffix.max(text.len() - 1);
        self.longest_context = self.longest_context.max(context.len());
        self.check()
    }

    fn check(&self) -> Result<(), Diagnostic> {
        let (what, limit, remedy) = if self.elements > MAX_ELEMENTS_MADE {
            let remedy = "each relation copies the elements of its reset: reset to shorter strings";
            ("make more collation elements", MAX_ELEMENTS_MADE, remedy)
        } else if self.contracted > MAX_CONTRACTED {
            let remedy = "place letters, not whole words";
            ("have more characters in contractions and contexts", MAX_CONTRACTED, remedy)
        } else if self.steps > MAX_STEPS {
            let remedy = "shorten the longest contractions and contexts";
            ("take more steps to match against one another", MAX_STEPS, remedy)
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(format!("the rules {what} than the limit of {limit}")).help(remedy))
    }
}
