//! How MariaDB applies a rule. What it has no room for, it refuses.

use std::collections::BTreeMap;

use precollate_ldml::Level;
use precollate_source::Diagnostic;

use super::shifter::{MAX_CONTRACTION, Method, ServerShifter, Warnings, extension};
use crate::sql::uca::base::{BaseLevel, MAX_WEIGHTS, implicit_len, page_of};
use crate::sql::uca::chains::{ChainItem, codes};
use crate::sql::uca::draft::DraftLevel;

const MAX_CONTRACTION_WEIGHTS: usize = 16;
/// The most characters in a reset, with all that is added to it.
const MAX_RESET: usize = 10;
/// The most weights that the runtime holds for one character or contraction.
const MAX_STORED_WEIGHTS: usize = 255;

pub(super) struct MariaDbShifter {
    method: Method,
    table: DraftLevel,
    /// The most weights that a character can be given, by page.
    room: BTreeMap<usize, usize>,
    /// What was last written for each character, zeros included.
    written: BTreeMap<u32, Vec<u16>>,
    /// The last weights of each contraction that was given again but kept its first.
    later: BTreeMap<Vec<u32>, Vec<u16>>,
    /// By context and text.
    contexts: BTreeMap<(Vec<u32>, Vec<u32>), Vec<u16>>,
}

/// The text of the reset and of the extension. Where the item has to come between two weights, each
/// of the first `levels` levels adds the greatest character to it.
fn anchor(method: Method, item: &ChainItem, levels: usize) -> Vec<u32> {
    let mut text = method.reset_text(item);
    text.extend(extension(item));
    if item.is_before_primary() || (method.expand && item.steps(Level::Primary) > 0) {
        text.extend(std::iter::repeat_n(method.greatest_character(), levels));
    }
    text
}

impl MariaDbShifter {
    /// The server sizes each page before it applies any rule, from the length of the resets alone,
    /// with what the levels before this one have added to them.
    pub(super) fn new(base: &'static BaseLevel, method: Method, items: &[ChainItem]) -> Self {
        let mut room = BTreeMap::new();
        for item in items {
            let [code] = item.target()[..] else { continue };
            let room = room.entry(page_of(code)).or_insert(base.longest_beside(code));
            *room = match anchor(method, item, base.level as usize)[..] {
                _ if !item.relation.context.is_empty() => *room,
                [] => (*room).max(base.longest_beside(0)),
                [reset] if base.is_bare(reset) => (*room).max(implicit_len(Level::Primary)),
                [reset] => (*room).max(base.longest_beside(reset)),
                _ => MAX_WEIGHTS,
            };
        }
        let (written, later, contexts) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
        Self { method, table: DraftLevel::new(base), room, written, later, contexts }
    }

    /// `text` is what the item is weighed as, and `weights` how many weights that has.
    fn check_limits(
        &self,
        item: &ChainItem,
        text: &[u32],
        weights: usize,
        warnings: &mut Warnings,
    ) {
        let (relation, target, base) = (item.relation, item.target(), self.table.base);
        let room =
            item.character().map_or(MAX_CONTRACTION_WEIGHTS, |code| self.room[&page_of(code)]);
        let is_simple = relation.context.chars().count() == 1 && target.len() == 1;
        let reason = if !(relation.context.is_empty() || is_simple && relation.extension.is_empty())
        {
            "its context is one character before one character, without `<extend>`".to_owned()
        } else if target.len() > MAX_CONTRACTION {
            format!("its contractions have at most {MAX_CONTRACTION} characters")
        } else if text.len() > MAX_RESET {
            format!("its resets have at most {MAX_RESET} characters, with what is added to them")
        } else if weights > room {
            format!("it has room for {room} weights here, not {weights}")
        } else if item.character().is_some_and(|code| self.is_after_weights(code, text)) {
            "the character is in its own reset".to_owned()
        } else {
            if item.character().is_some_and(|code| base.is_bare(code))
                && room < implicit_len(base.level)
            {
                let message = "a server would garble the weights of the characters around this one";
                warnings.add(item, message, "reset to a Latin letter");
            }
            return;
        };
        warnings.refusal(item, &reason);
    }

    /// The server writes a character's new weights over its old ones while it reads the reset.
    fn is_after_weights(&self, code: u32, text: &[u32]) -> bool {
        let weighty = self.table.split(text).skip_while(|part| self.table.part(part).is_empty());
        weighty.skip(1).any(|part| part == [code])
    }

    /// The server writes new weights over a character's old ones, and reads them up to a zero. After
    /// a reset without weights it writes only the `steps`, and the other old weights stay.
    fn overwrite(&mut self, character: Option<u32>, mut weights: Vec<u16>, steps: u16) -> Vec<u16> {
        if weights.is_empty() {
            let old = |code| {
                self.written.get(&code).cloned().unwrap_or_else(|| self.table.character(code))
            };
            weights.push(steps);
            weights.extend(character.into_iter().flat_map(old).skip(1));
        }
        self.written.extend(character.map(|code| (code, weights.clone())));
        weights.into_iter().take_while(|&weight| weight != 0).collect()
    }

    /// Of two rules for a contraction or a context, the first stays. Returns whether there was one.
    fn store(&mut self, item: &ChainItem, weights: Vec<u16>) -> bool {
        let (context, text) = (codes(&item.relation.context), item.target());
        if !context.is_empty() {
            let count = self.contexts.len();
            self.contexts.entry((context, text)).or_insert(weights);
            return self.contexts.len() == count;
        }
        let is_repeated = self.table.contractions.contains_key(&text);
        if is_repeated {
            self.later.insert(text, weights);
        } else {
            self.table.set(&text, weights);
        }
        is_repeated
    }
}

impl ServerShifter for MariaDbShifter {
    fn place(&mut self, item: &ChainItem, warnings: &mut Warnings) -> Result<Vec<u16>, Diagnostic> {
        let level = self.table.base.level;
        let text = anchor(self.method, item, level as usize + 1);
        self.method.check_range(item, &text)?;
        let mut weights = self.table.weigh(&text);
        if weights.len() > MAX_STORED_WEIGHTS {
            let message =
                format!("this would have more weights than the limit of {MAX_STORED_WEIGHTS}");
            return Err(Diagnostic::error(message)
                .at(&item.relation.span)
                .help("shorten the reset"));
        }
        self.check_limits(item, &text, weights.len(), warnings);
        if !weights.is_empty() || item.is_before_primary() {
            self.method.shift(item, &mut weights, item.steps(level))?;
        }
        let weights = self.overwrite(item.character(), weights, item.steps(level));
        if self.store(item, weights.clone()) {
            warnings.repetition(item);
        }
        Ok(weights)
    }

    fn finish(self) -> DraftLevel {
        let Self { method, mut table, later, contexts, .. } = self;
        for (text, weights) in later {
            // MariaDB keeps a second table for pairs of ASCII bytes, where the last rule wins.
            let is_start = |other: &[u32]| other.len() > 2 && other.starts_with(&text);
            let is_pair = matches!(text[..], [..0x80, ..0x80]);
            if method.is_utf8 && is_pair && !table.contractions.keys().any(|other| is_start(other))
            {
                table.set(&text, weights);
            }
        }
        // Text in a context is a contraction that leaves the context its own weights.
        let joined: Vec<_> = contexts
            .into_iter()
            .map(|((context, text), own)| {
                ([&context[..], &text].concat(), [table.weigh(&context), own].concat())
            })
            .filter(|(text, _)| !table.contractions.contains_key(text))
            .collect();
        for (text, weights) in joined {
            table.set(&text, weights);
        }
        table
    }
}
