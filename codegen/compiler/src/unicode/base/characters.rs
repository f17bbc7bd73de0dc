//! The character data that goes with a base table.
//!
//! A table knows the characters of one version of Unicode. Those that were assigned later must neither
//! decompose nor count as marks or digits, since they do not in a library of that time.

use precollate_source::{Diagnostic, Error, Source, Span};
use precollate_ucd::{Ucd, Version};

use crate::unicode::model::Normalization;

pub(super) struct CharacterData {
    pub(super) normalization: Normalization,
    /// The decimal digits of all scripts, each with its value.
    pub(super) digits: Vec<(u32, u8)>,
}

impl CharacterData {
    /// For a table of the same version as the data, which spares reading the ages of characters.
    pub(super) fn all(ucd: &Ucd) -> Result<Self, Error> {
        Self::of(ucd, |_| true)
    }

    /// For the table in `source`, which states its `version` in the line that begins with `keyword`.
    pub(super) fn of_version(
        ucd: &Ucd,
        version: Version,
        source: &Source,
        keyword: &str,
    ) -> Result<Self, Error> {
        let (name, known) = (source.name(), ucd.version());
        if (version.major, version.minor) > (known.major, known.minor) {
            let message =
                format!("`{name}` is for Unicode {version}, but the character data is of {known}");
            let help = "pass that version's UCD folder with `Spec::ucd` or `--ucd`";
            return Err(Diagnostic::error(message)
                .at(&first_line_with(source, keyword))
                .help(help)
                .into());
        }
        let assigned = ucd.assigned_by(version);
        Self::of(ucd, |code_point| assigned.contains(code_point))
    }

    fn of(ucd: &Ucd, is_assigned: impl Fn(u32) -> bool) -> Result<Self, Error> {
        let digits = ucd.decimal_digits().iter().copied().filter(|&(digit, _)| is_assigned(digit));
        Ok(Self { digits: digits.collect(), normalization: Normalization::new(ucd, is_assigned)? })
    }
}

/// The place of `start` where it first begins a line, or else the start of the file.
pub(super) fn first_line_with(source: &Source, start: &str) -> Span {
    let offset = source.text().find(&format!("\n{start}")).map_or(0, |newline| newline + 1);
    let len = if source.text()[offset..].starts_with(start) { start.len() } else { 0 };
    source.span(offset..offset + len)
}
