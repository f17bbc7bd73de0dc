//! Flattens rules into the form that both servers work from: each relation with its reset, and the
//! number of steps that it is away from it at each level.

use precollate_ldml::{Anchor, Level, Relation, Reset, Rule};

pub(super) struct ChainItem<'a> {
    pub(super) reset: &'a Reset,
    pub(super) relation: &'a Relation,
    /// A relation adds one at its level, and clears the weaker levels.
    steps: [u32; 4],
}

impl ChainItem<'_> {
    /// The servers' weights have 16 bits, and wrap round.
    pub(super) fn steps(&self, level: Level) -> u16 {
        self.steps[level as usize] as u16
    }

    pub(super) fn is_before_primary(&self) -> bool {
        self.reset.before == Some(Level::Primary)
    }

    /// The text that is placed. The servers drop U+0000 from it, unless there is nothing else.
    pub(super) fn target(&self) -> Vec<u32> {
        let mut text = codes(&self.relation.text);
        text.retain(|&code| code != 0);
        if text.is_empty() { vec![0] } else { text }
    }

    /// The one character that is placed, unless this is a contraction or has a context.
    pub(super) fn character(&self) -> Option<u32> {
        match self.target()[..] {
            [code] if self.relation.context.is_empty() => Some(code),
            _ => None,
        }
    }

    pub(super) fn anchor_text(&self) -> Option<Vec<u32>> {
        match &self.reset.anchor {
            Anchor::Text(text) => Some(codes(text)),
            Anchor::Position(_) => None,
        }
    }
}

pub(super) fn items(rules: &[Rule]) -> impl Iterator<Item = ChainItem<'_>> {
    let (mut current, mut steps) = (None, [0; 4]);
    rules.iter().filter_map(move |rule| match rule {
        Rule::Reset(reset) => {
            (current, steps) = (Some(reset), [0; 4]);
            None
        }
        Rule::Relation(relation) => {
            if let Some(level) = relation.level {
                steps[level as usize] += 1;
                steps[level as usize + 1..].fill(0);
            }
            Some(ChainItem { reset: current?, relation, steps })
        }
        Rule::SuppressContractions(_) | Rule::VariableTop(_) => None,
    })
}

pub(super) fn codes(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}
