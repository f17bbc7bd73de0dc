//! The tables of `docs/performance.md` and of the README, in Markdown.

use std::collections::BTreeMap;

use crate::measures::{Way, Work};
use crate::peers::{FIREFOX, ICU4C, OURS};
use crate::turns::Cell;
use crate::workload::Workload;

/// The figures of one workload.
pub type Row<'a> = (&'a Workload, BTreeMap<Way, Cell>);

/// What a column shows of its way.
#[derive(Clone, Copy, PartialEq)]
enum Show {
    Figure,
    /// ICU4C's figure divided by it.
    Ratio,
    Both,
}

pub struct Column {
    /// The argument that asks for it.
    pub measure: &'static str,
    title: &'static str,
    pub way: Way,
    show: Show,
}

const fn column(measure: &'static str, title: &'static str, way: Way, show: Show) -> Column {
    Column { measure, title, way, show }
}

pub const TABLES: [(&str, &[Column]); 6] = [
    (
        "A comparison (ns)",
        &[
            column("compare", OURS, (Work::Compare, OURS), Show::Figure),
            column("compare", ICU4C, (Work::Compare, ICU4C), Show::Figure),
            column("compare", "ICU4X", (Work::Compare, "ICU4X"), Show::Figure),
            column("compare", FIREFOX, (Work::Compare, FIREFOX), Show::Figure),
            column("compare", "feruca", (Work::Compare, "feruca"), Show::Figure),
            column("compare", "`strcoll`", (Work::Compare, "strcoll"), Show::Figure),
            column("compare", "Byte order", (Work::Compare, "bytes"), Show::Figure),
            column("compare", "ICU4C ÷ precollate", (Work::Compare, OURS), Show::Ratio),
        ],
    ),
    (
        "Sorts and keys",
        &[
            column("sort_by", "`sort_by`, ns a string", (Work::Sort, "sort_by"), Show::Both),
            column("sort", "`sort`", (Work::Sort, "sort"), Show::Both),
            column("sort_cached", "`sort_cached`", (Work::Sort, "sort_cached"), Show::Both),
            column("key", "A key, ns", (Work::Key, OURS), Show::Both),
            column("key_length", "A key, bytes", (Work::KeyLength, OURS), Show::Both),
        ],
    ),
    (
        "Without the vector path",
        &[
            column("compare", "`compare`", (Work::Compare, "scalar"), Show::Both),
            column("sort_by", "`sort_by`", (Work::Sort, "scalar sort_by"), Show::Both),
            column("sort_cached", "`sort_cached`", (Work::Sort, "scalar sort_cached"), Show::Both),
            column("key", "A key", (Work::Key, "scalar"), Show::Both),
        ],
    ),
    (
        "UTF-16, and smaller tables",
        &[
            column("compare_utf16", "`compare_utf16`", (Work::CompareUtf16, OURS), Show::Both),
            column("key_utf16", "A key from UTF-16", (Work::Key, "UTF-16"), Show::Both),
            column("layouts", "With `keep`", (Work::Compare, "keep"), Show::Both),
            column("layouts", "With `optimize_for_size`", (Work::Compare, "small"), Show::Both),
        ],
    ),
    (
        "The peers' sorts and keys (ns a string)",
        &[
            column("sort", "A sort by ICU4C", (Work::Sort, ICU4C), Show::Figure),
            column("sort", "By ICU4X", (Work::Sort, "ICU4X"), Show::Figure),
            column("sort", "By feruca", (Work::Sort, "feruca"), Show::Figure),
            column("key", "A key by ICU4C", (Work::Key, ICU4C), Show::Figure),
            column("key", "By ICU4X", (Work::Key, "ICU4X"), Show::Figure),
        ],
    ),
    (
        "`find` (ns a string)",
        &[
            column("find", OURS, (Work::Find, OURS), Show::Figure),
            column("find", ICU4C, (Work::Find, ICU4C), Show::Figure),
            column("find", "ICU4C ÷ precollate", (Work::Find, OURS), Show::Ratio),
        ],
    ),
];

impl Column {
    /// Its cell in a row, and ICU4C's figure divided by that.
    fn of(&self, (_, cells): &Row) -> Option<(Cell, f64)> {
        let cell = *cells.get(&self.way)?;
        Some((cell, cells.get(&(self.way.0, ICU4C))?.figure / cell.figure))
    }

    /// The geometric mean of those of `rows` that are `wanted`, unless one lacks a figure.
    fn mean(&self, rows: &[Row], wanted: fn(&Workload) -> bool) -> Option<(Cell, f64)> {
        let all = rows.iter().filter(|row| wanted(row.0)).map(|row| self.of(row));
        let all: Vec<_> = all.collect::<Option<_>>()?;
        let mean = |figure: fn(&(Cell, f64)) -> f64| {
            (all.iter().map(|it| figure(it).ln()).sum::<f64>() / all.len() as f64).exp()
        };
        Some((
            Cell { figure: mean(|it| it.0.figure), agrees: true, ..all.first()?.0 },
            mean(|it| it.1),
        ))
    }

    fn show(&self, figures: Option<(Cell, f64)>) -> String {
        let Some((cell, ratio)) = figures else { return String::new() };
        let decimals = if self.way.0 == Work::KeyLength { 2 } else { 1 };
        match self.show {
            Show::Figure => cell.to_string(),
            Show::Ratio => format!("{ratio:.2}"),
            Show::Both => format!("{cell} ({ratio:.decimals$}×)"),
        }
    }
}

/// Prints those `columns` that have any figure.
pub fn print(title: &str, columns: &[Column], rows: &[Row]) {
    let columns: Vec<_> =
        columns.iter().filter(|it| rows.iter().any(|row| it.of(row).is_some())).collect();
    let line = |name: &str, cell: &dyn Fn(&Column) -> String| {
        let cells: Vec<String> = columns.iter().map(|column| cell(column)).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            println!("| {name} | {} |", cells.join(" | "));
        }
    };
    if columns.is_empty() {
        return;
    }
    println!("\n### {title}\n");
    line("Workload", &|column| column.title.into());
    println!("|---|{}", "--:|".repeat(columns.len()));
    for row in rows {
        line(row.0.name, &|column| column.show(column.of(row)));
    }
    line("Mean of the corpora", &|column| column.show(column.mean(rows, Workload::is_corpus)));
    if rows.iter().any(|row| row.0.is_dictionary()) {
        line("With the dictionaries", &|column| column.show(column.mean(rows, Workload::is_real)));
    }
}
