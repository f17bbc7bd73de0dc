//! What the two servers' ways of applying a rule have in common.

use precollate_ldml::{Anchor, Position};
use precollate_source::{Diagnostic, Span};

use crate::sql::catalog::Vendor;
use crate::sql::uca::base::UcaVersion;
use crate::sql::uca::chains::{ChainItem, codes};
use crate::sql::uca::draft::DraftLevel;

/// The most characters in a contraction, on either server.
pub(super) const MAX_CONTRACTION: usize = 6;
/// More than this many say nothing new.
pub(super) const MAX_WARNINGS: usize = 100;
/// Keeps items before a character above those that `expand` puts after its predecessor.
const BEFORE_OFFSET: u16 = 0x1000;

/// How the rules of a collation are to be read.
#[derive(Clone, Copy)]
pub(in crate::sql) struct Method {
    pub(in crate::sql) version: UcaVersion,
    /// `shift-after-method="expand"`
    pub(in crate::sql) expand: bool,
    pub(in crate::sql) vendor: Vendor,
    pub(in crate::sql) is_utf8: bool,
}

/// One server's way of applying rules to one level.
pub(super) trait ServerShifter {
    /// Gives the item its weights, and returns them.
    fn place(&mut self, item: &ChainItem, warnings: &mut Warnings) -> Result<Vec<u16>, Diagnostic>;

    fn finish(self) -> DraftLevel;
}

impl Method {
    /// The characters of an item's reset. The servers drop U+0000.
    pub(super) fn reset_text(self, item: &ChainItem) -> Vec<u32> {
        let text = match &item.reset.anchor {
            Anchor::Text(text) => codes(text),
            Anchor::Position(position) => vec![position_code(*position, self.version)],
        };
        text.into_iter().filter(|&code| code != 0).collect()
    }

    /// The character whose weight is added to a reset, to make room between two weights.
    pub(super) fn greatest_character(self) -> u32 {
        position_code(Position::LastRegular, self.version)
    }

    /// Moves the `weights` of an item's reset, which are not empty, to the item's place.
    pub(super) fn shift(
        self,
        item: &ChainItem,
        weights: &mut [u16],
        steps: u16,
    ) -> Result<(), Diagnostic> {
        match (weights, item.is_before_primary()) {
            ([.., last], false) => *last = last.wrapping_add(steps),
            ([.., previous, last], true) => {
                *previous = previous.wrapping_sub(1);
                *last = last.wrapping_add(steps).wrapping_add(if self.expand {
                    BEFORE_OFFSET
                } else {
                    0
                });
            }
            _ => {
                let problem =
                    Diagnostic::error("nothing can come before a character without a weight");
                return Err(problem.at(&item.reset.span).help("remove `before`"));
            }
        }
        Ok(())
    }

    /// The servers look only at the first character of the reset and of the item.
    pub(super) fn check_range(self, item: &ChainItem, reset: &[u32]) -> Result<(), Diagnostic> {
        let check = |code: u32, span: &Span| {
            if code <= 0xFFFF || self.version != UcaVersion::V400 {
                return Ok(());
            }
            Err(Diagnostic::error(format!("UCA 4.0.0 ends at U+FFFF, before U+{code:04X}"))
                .at(span)
                .help("add `version=\"5.2.0\"` to the collation"))
        };
        let context = item.relation.context.chars().next();
        check(reset.first().copied().unwrap_or(0), &item.reset.span)?;
        check(context.map_or(item.target()[0], u32::from), &item.relation.span)
    }
}

/// The characters of an item's extension. The servers drop U+0000.
pub(super) fn extension(item: &ChainItem) -> impl Iterator<Item = u32> {
    item.relation.extension.chars().map(u32::from).filter(|&code| code != 0)
}

/// Rules that work here but that a server would refuse, or that may not do what was meant.
#[derive(Default)]
pub(super) struct Warnings(Vec<Diagnostic>);

impl Warnings {
    pub(super) fn add(&mut self, item: &ChainItem, message: impl Into<String>, remedy: &str) {
        if self.0.len() < MAX_WARNINGS {
            self.0.push(Diagnostic::warning(message).at(&item.relation.span).help(remedy));
        }
    }

    /// That a server refuses a collation must not be lost among its other warnings.
    pub(super) fn refusal(&mut self, item: &ChainItem, reason: &str) {
        if self.0.len() < 2 * MAX_WARNINGS {
            let message = format!("a server would refuse this rule: {reason}");
            self.0.push(Diagnostic::warning(message).at(&item.relation.span));
        }
    }

    /// MySQL takes the missing weight for the end of the text, in a way that gives no order at all.
    pub(super) fn garbling(&mut self, item: &ChainItem) {
        let message = "MySQL would garble the order of texts with this, which has no weight: here it is ignored";
        self.add(
            item,
            message,
            "give it a primary shift, or give a rule to each of its characters",
        );
    }

    pub(super) fn repetition(&mut self, item: &ChainItem) {
        let message = format!("`{}` already has a rule", item.relation.text);
        self.add(item, message, "remove one of the two: the servers differ in which they keep");
    }

    pub(super) fn into_list(self) -> Vec<Diagnostic> {
        self.0
    }
}

/// The character that a logical position stands for. The manual gives U+02D0 for the first that is
/// not ignorable, but the servers take the tab.
fn position_code(position: Position, version: UcaVersion) -> u32 {
    let by_version = |v400, v520, v1400| match version {
        UcaVersion::V400 => v400,
        UcaVersion::V520 => v520,
        UcaVersion::V900 | UcaVersion::V1400 => v1400,
    };
    match position {
        Position::FirstRegular | Position::FirstVariable => 0x09,
        Position::LastRegular => by_version(0xA48C, 0x1_342E, 0x1_4646),
        Position::LastVariable => by_version(0x2183, 0x1_D371, 0x1_D371),
        Position::FirstPrimaryIgnorable => 0x0332,
        Position::LastPrimaryIgnorable => by_version(0x20EA, 0x1_01FD, 0x1_01FD),
        Position::LastSecondaryIgnorable | Position::LastTertiaryIgnorable => 0xFE73,
        _ => 0,
    }
}
