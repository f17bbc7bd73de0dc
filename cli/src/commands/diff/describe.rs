//! Puts values and their moves into words.

use super::moves::{Position, Run};
use super::values::{Row, Values};
use crate::shown::{escaped, hex, visible};

/// Whether a character is one that text is made of, rather than a control or a mark.
pub fn is_visible(character: char) -> bool {
    character.is_ascii_graphic() || character.is_alphanumeric()
}

fn name(values: &Values, row: Row, with_codes: bool) -> String {
    let quoted = |text: &str| match with_codes {
        true => format!("\"{}\" ({})", visible(text), hex(text.chars().map(u32::from), 4)),
        false => format!("\"{}\"", escaped(text)),
    };
    let cells = values.cells(row).map(quoted).collect::<Vec<_>>().join(", ");
    if values.width > 1 { format!("({cells})") } else { cells }
}

/// A row of a file, with its line.
pub fn located(values: &Values, row: Row) -> String {
    format!("{} (line {})", name(values, row, false), values.line(row).unwrap_or_default())
}

pub fn describe(values: &Values, run: &Run<'_>, with_codes: bool) -> String {
    let name = |row| name(values, row, with_codes);
    let [was, is] = [run.was, run.is].map(|position| match position {
        Position::EqualTo(other) => format!("equal to {}", name(other)),
        Position::After(other) => format!("after {}", name(other)),
        Position::First => "first".to_owned(),
    });
    let most = if with_codes { 4 } else { usize::MAX };
    let moved = match run.entries {
        all @ [first, .., last] if all.len() > most => {
            format!("{} and {} more up to {}", name(first.row), all.len() - 1, name(last.row))
        }
        all => all.iter().map(|entry| name(entry.row)).collect::<Vec<_>>().join(", "),
    };
    format!("{moved}: was {was}, is {is}")
}
