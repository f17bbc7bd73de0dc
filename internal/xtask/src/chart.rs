//! Draws `docs/performance.svg` from the first table of `docs/performance.md`.

use std::fmt::Write;
use std::fs;
use std::path::PathBuf;

use crate::{Result, in_repository};

const PAGE: &str = "docs/performance.md";
const CHART: &str = "docs/performance.svg";

/// The colours of the table's first columns, in a palette that the colour-blind can tell apart.
const COLOURS: [&str; 4] = ["#0072b2", "#e69f00", "#999999", "#cccccc"];
const BAR: usize = 9;
const GROUP: usize = BAR * COLOURS.len() + 10;
const LEFT: usize = 40;
const TOP: usize = 56;
const LONGEST_BAR: f64 = 600.0;

pub fn run(_: &[PathBuf]) -> Result {
    Ok(fs::write(in_repository(CHART), draw(&fs::read_to_string(in_repository(PAGE))?)?)?)
}

fn draw(page: &str) -> Result<String> {
    let table = page.lines().skip_while(|line| !line.starts_with('|'));
    let mut rows = table
        .take_while(|line| line.starts_with('|'))
        .map(|line| line.split('|').skip(1).map(str::trim).take(1 + COLOURS.len()).collect());
    let heading: Vec<&str> = rows.next().ok_or("the page has no table")?;
    // The corpora are the rows that are named by a language's tag.
    let mut corpora = Vec::new();
    for row in rows.skip(1).filter(|row| row[0].len() == 2) {
        let times = row[1..].iter().map(|cell| cell.trim_start_matches('†').parse());
        corpora.push((row[0], times.collect::<std::result::Result<Vec<f64>, _>>()?));
    }
    let slowest = corpora.iter().flat_map(|(_, times)| times).copied().fold(0.0, f64::max);

    let height = TOP + GROUP * corpora.len();
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="680" height="{height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
<text x="{LEFT}" y="20" font-weight="bold">Nanoseconds for a comparison, by corpus (shorter is faster)</text>
"#
    );
    for (column, (peer, colour)) in heading[1..].iter().zip(COLOURS).enumerate() {
        let x = LEFT + 110 * column;
        writeln!(svg, r#"<rect x="{x}" y="32" width="10" height="10" fill="{colour}"/>"#)?;
        writeln!(svg, r#"<text x="{}" y="41">{peer}</text>"#, x + 15)?;
    }
    for (row, (name, times)) in corpora.iter().enumerate() {
        let top = TOP + GROUP * row;
        writeln!(svg, r#"<text x="12" y="{}">{name}</text>"#, top + GROUP / 2)?;
        for (column, (time, colour)) in times.iter().zip(COLOURS).enumerate() {
            let (y, width) = (top + BAR * column, (time / slowest * LONGEST_BAR) as usize);
            let (right, bottom, thickness) = (LEFT + width + 3, y + BAR - 1, BAR - 1);
            writeln!(
                svg,
                r#"<rect x="{LEFT}" y="{y}" width="{width}" height="{thickness}" fill="{colour}"/><text x="{right}" y="{bottom}" font-size="9">{time:.0}</text>"#
            )?;
        }
    }
    Ok(svg + "</svg>\n")
}

#[test]
fn the_chart_shows_the_table() {
    let read = |path| fs::read_to_string(in_repository(path)).unwrap().replace("\r\n", "\n");
    assert!(draw(&read(PAGE)).unwrap() == read(CHART), "run `cargo xtask chart`");
}
