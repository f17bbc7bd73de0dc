//! `precollate explain`

use std::cmp::Ordering;
use std::ffi::OsString;
use std::io::Write;

use precollate_codegen::sql;
use precollate_codegen::tooling::{AnyCollation, Decision, Inspection, Row, Side};
use precollate_source::Span;
use unicode_width::UnicodeWidthStr;

use crate::collation::CollationArgs;
use crate::input::Line;
use crate::notation::Notation;
use crate::order::{self, Text};
use crate::outcome::{Answer, Result, output};
use crate::shown::{hex, visible};

/// Show a string's weights and the rules behind them; with two, what decides their order
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  precollate explain --locale cs chata hrad
  precollate explain --glibc en_US a-b ab
  precollate explain --mysql utf8mb4_unicode_ci Straße")]
pub struct Explain {
    /// The string
    #[arg(allow_negative_numbers = true)]
    a: OsString,
    /// A string to compare it with
    #[arg(allow_negative_numbers = true)]
    b: Option<OsString>,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    collation: CollationArgs,
}

/// A string with its weights.
struct Weighed<'a> {
    name: &'static str,
    text: Text<'a>,
    rows: Vec<Row>,
}

impl Explain {
    pub fn run(self) -> Result {
        let inspection = self.collation.inspect()?;
        let decoder = self.notation.decoder(inspection.collation())?.without_surrogates();
        let mut texts = Vec::new();
        for given in [&self.a].into_iter().chain(&self.b) {
            texts.push(decoder.whole(&Line::argument(given.as_encoded_bytes()))?);
        }
        let mut output = output();
        output.write_all(explanation(&inspection, texts.iter().map(Text::bytes)).as_bytes())?;
        output.flush()?;
        Ok(Answer::Yes)
    }
}

/// What `explain` prints for one text or two, which are in the collation's character set.
pub fn explanation<'a>(inspection: &Inspection, texts: impl Iterator<Item = &'a [u8]>) -> String {
    let weighed = |(name, bytes)| Weighed {
        name,
        rows: inspection.rows(bytes),
        text: Text::Encoded(bytes.into()),
    };
    let strings = Vec::from_iter(["A", "B"].into_iter().zip(texts).map(weighed));
    let table = aligned(&table(inspection, &strings));
    match &strings[..] {
        [a, b] => format!("{table}\n{}\n", verdict(inspection, a, b)),
        _ => table,
    }
}

impl Weighed<'_> {
    /// The characters of some bytes of the text: code points, or a legacy character set's own codes.
    /// A stray byte is an `Err`.
    fn codes(
        &self,
        collation: &AnyCollation,
        part: std::ops::Range<usize>,
    ) -> Vec<std::result::Result<u32, u8>> {
        let bytes = &self.text.bytes()[part];
        match collation {
            AnyCollation::Sql(sql) => sql::codes(sql, bytes),
            AnyCollation::Unicode(_) | AnyCollation::Glibc(_) => {
                String::from_utf8_lossy(bytes).chars().map(|c| Ok(c.into())).collect()
            }
        }
    }

    /// The number of a row's first character, counted from 1.
    fn position(&self, collation: &AnyCollation, row: &Row) -> usize {
        self.codes(collation, 0..row.part.start).len() + 1
    }
}

fn table(inspection: &Inspection, strings: &[Weighed<'_>]) -> Vec<Vec<String>> {
    let collation = inspection.collation();
    let is_unicode = !matches!(collation, AnyCollation::Sql(sql) if !sql::is_unicode(sql));
    let character = |&code: &u32| match collation {
        AnyCollation::Sql(collation) => sql::character(collation, code),
        AnyCollation::Unicode(_) | AnyCollation::Glibc(_) => char::from_u32(code),
    };
    let titles = [&["", "at", "text", "code"], &inspection.levels()[..], &["rule"]].concat();
    let mut lines = vec![titles.into_iter().map(String::from).collect()];
    for string in strings {
        let mut position = 1;
        for (index, row) in string.rows.iter().enumerate() {
            let mut cells = vec![String::new(); 4];
            if index == 0 {
                cells[0] = string.name.to_owned();
            }
            if index == 0 || string.rows[index - 1].part != row.part {
                let codes = string.codes(collation, row.part.clone());
                cells[1] = position.to_string();
                position += codes.len();
                cells[2] =
                    visible(&codes.iter().flatten().filter_map(character).collect::<String>());
                cells[3] = hex(
                    codes.iter().map(|code| code.unwrap_or_else(u32::from)),
                    if is_unicode { 4 } else { 2 },
                );
            }
            cells.extend(row.weights.iter().map(|bytes| weights(bytes)));
            cells.extend(row.rule.as_ref().map(rule));
            lines.push(cells);
        }
    }
    lines
}

fn weights(bytes: &[u8]) -> String {
    if bytes.is_empty() {
        "-".to_owned()
    } else {
        bytes.iter().map(|byte| format!("{byte:02X}")).collect()
    }
}

fn rule(span: &Span) -> String {
    let words: Vec<&str> = span.text().split_whitespace().collect();
    format!("{}:{}: {}", span.source().name(), span.line_and_column().0, visible(&words.join(" ")))
}

/// A cell that is wider than this pushes its own line aside, and does not widen the others.
const WIDEST: usize = 100;

fn aligned(lines: &[Vec<String>]) -> String {
    let width = |column: usize| {
        let widths = lines.iter().filter_map(|line| line.get(column)).map(|it| it.width());
        widths.filter(|&width| width <= WIDEST).max()
    };
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let padded = |(cell, width): (&String, &usize)| {
        cell.clone() + &" ".repeat(width.saturating_sub(cell.width()) + 2)
    };
    let line = |cells: &Vec<String>| cells.iter().zip(&widths).map(padded).collect::<String>();
    lines.iter().map(|cells| line(cells).trim_end().to_owned() + "\n").collect()
}

/// The order of two strings, and the level and the place that decide it.
fn verdict(inspection: &Inspection, a: &Weighed<'_>, b: &Weighed<'_>) -> String {
    let collation = inspection.collation();
    let sign = match order::compare(collation, &a.text, &b.text) {
        Ordering::Less => '<',
        Ordering::Greater => '>',
        Ordering::Equal => return "A = B: no level tells them apart".to_owned(),
    };
    let texts = [a, b].map(|string| (string.text.bytes(), &string.rows[..]));
    let Some(Decision { level, name, is_backwards, sides: [x, y] }) = inspection.decision(texts)
    else {
        return format!("A {sign} B by their characters' codes, since all weights are equal");
    };
    let place = |string: &Weighed<'_>, side: Side| {
        let (name, at) = (string.name, |row: usize| string.position(collation, &string.rows[row]));
        match side {
            Side::Weights(row) => {
                format!("{} at {} in {name}", weights(&string.rows[row].weights[level]), at(row))
            }
            Side::Stray(row, stray) => {
                format!("{} at {} in {name} (read from a later level)", weights(&stray), at(row))
            }
            Side::Position { row, ignored } => {
                format!("{ignored} ignored before {} in {name}", at(row))
            }
            Side::Padding(padding) => format!("{} in the padding of {name}", weights(&padding)),
            Side::End => format!("the end of {name}"),
        }
    };
    let direction = if is_backwards { ", read backwards" } else { "" };
    format!("A {sign} B by the {name} weights{direction}: {} against {}", place(a, x), place(b, y))
}
