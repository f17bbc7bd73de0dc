//! Writes the findings for a script. `docs/cli.md` lists the fields.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::findings::{Findings, Question};
use super::moves::Position;
use super::values::{Row, Values};

pub fn print(findings: &Findings, output: &mut impl Write) -> io::Result<()> {
    let Findings { question, values, moves, .. } = findings;
    let [old, new] = findings.fingerprints().map(|it| format!("{it:016X}"));
    write!(output, "{{\n  \"safe\": {}", findings.is_safe())?;
    field(output, "verified", &json!(findings.unverified().next().is_none()))?;
    field(output, "fingerprints", &json!({ "old": old, "new": new }))?;
    field(output, "rows", &json!(values.rows().len()))?;
    if *question != Question::Collisions {
        field(output, "moved", &json!(moves.moving.len()))?;
        let runs = moves.runs().map(|run| {
            let rows: Value = run.entries.iter().map(|entry| row(values, entry.row)).collect();
            json!({ "rows": rows, "was": position(values, run.was), "is": position(values, run.is) })
        });
        list(output, "moves", runs)?;
    }
    if *question != Question::AnyText {
        let group = |rows: &Vec<Row>| rows.iter().map(|&it| row(values, it)).collect();
        list(output, "collisions", findings.collisions.iter().map(group))?;
        let losses = findings.losses.iter().map(|loss| {
            let mut lost = row(values, loss.row);
            lost["character"] = json!(loss.character);
            lost["charset"] = json!(loss.charset);
            lost["side"] = json!(loss.side);
            lost
        });
        list(output, "lost", losses)?;
    }
    writeln!(output, "\n}}")
}

fn field(output: &mut impl Write, name: &str, value: &Value) -> io::Result<()> {
    write!(output, ",\n  \"{name}\": {value}")
}

/// An item at a time, since there may be millions.
fn list(output: &mut impl Write, name: &str, items: impl Iterator<Item = Value>) -> io::Result<()> {
    write!(output, ",\n  \"{name}\": [")?;
    let mut is_empty = true;
    for item in items {
        write!(output, "{}\n    {item}", if is_empty { "" } else { "," })?;
        is_empty = false;
    }
    write!(output, "{}]", if is_empty { "" } else { "\n  " })
}

fn row(values: &Values, row: Row) -> Value {
    let value =
        if values.width > 1 { values.cells(row).collect() } else { json!(values.cell(row, 0)) };
    match values.line(row) {
        Some(line) => json!({ "line": line, "value": value }),
        None => json!({ "value": value }),
    }
}

fn position(values: &Values, position: Position) -> Value {
    match position {
        Position::First => json!({ "after": null }),
        Position::After(other) => json!({ "after": row(values, other) }),
        Position::EqualTo(other) => json!({ "equal_to": row(values, other) }),
    }
}
