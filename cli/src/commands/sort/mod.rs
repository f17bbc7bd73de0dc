//! `precollate sort`

mod gnu;
mod rows;

use std::cmp::Ordering;
use std::io::Write;
use std::path::{Path, PathBuf};

use precollate_codegen::tooling::AnyCollation;
use precollate_source::Diagnostic;

pub use self::gnu::{advice_on_gnu_flag, arguments};
use self::rows::{Cell, Row, RowOrder, ill_formed};
use crate::collation::CollationArgs;
use crate::input::{self, Batch, Line, Saved};
use crate::notation::{Decoder, Notation};
use crate::order::Ties;
use crate::outcome::{Answer, Result, check_outputs, output, report, write_to};
use crate::table::{Columns, Table, TableArgs};

/// Print lines in order, equal ones in the order read
#[derive(clap::Args)]
#[command(mut_args = repeatable, after_help = "\
Examples:
  precollate sort --locale sv names.txt
  precollate sort --numeric --strength 2 -u files.txt
  precollate sort --locale sv --csv --header -k2,2 -k1,1r -o people.csv people.csv
  precollate sort -c --mysql utf8mb4_0900_ai_ci export.txt

Unlike GNU sort's, -h is this help. For sizes such as 2K and 1G, use GNU sort.")]
pub struct Sort {
    /// Files of one string a line [default: standard input]
    files: Vec<PathBuf>,
    #[command(flatten)]
    table: TableArgs,
    /// What becomes of keys that the collation holds equal
    #[arg(long, value_name = "HOW", value_enum, default_value_t)]
    ties: Ties,
    /// Write to this file, which may be one that is sorted
    #[arg(short, long, value_name = "FILE", conflicts_with_all = ["check", "check_quietly"])]
    output: Option<PathBuf>,
    /// Let upper and lower case tie, as --strength 2 does
    #[arg(short = 'f', long)]
    ignore_case: bool,
    /// Changes nothing: equal lines always stay in the order read
    #[arg(short, long)]
    stable: bool,
    /// Print only the first of equal lines
    #[arg(short, long)]
    unique: bool,
    /// Sort from greatest to least
    #[arg(short, long)]
    reverse: bool,
    /// Print nothing, and exit with 1 unless the lines are already in order
    #[arg(short, long, value_name = "HOW", value_enum, num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "diagnose-first")]
    check: Option<Check>,
    /// The same as --check=quiet
    #[arg(short = 'C')]
    check_quietly: bool,
    /// End lines with NUL, not newline
    #[arg(short, long)]
    zero_terminated: bool,
    #[command(flatten)]
    notation: Notation,
    #[command(flatten)]
    collation: CollationArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Check {
    /// Show the first line that is out of order
    DiagnoseFirst,
    /// Answer by the exit status alone
    #[value(alias = "silent")]
    Quiet,
}

/// Lets a switch be given twice, as POSIX does. A second `--rules` stays an error: the first would be lost.
fn repeatable(flag: clap::Arg) -> clap::Arg {
    let id = flag.get_id().clone();
    let is_switch = !flag.get_action().takes_values() || id == "check" || id == "numeric";
    if is_switch { flag.overrides_with(id) } else { flag }
}

impl Sort {
    pub fn run(mut self) -> Result {
        let table = self.table.table(self.zero_terminated)?;
        let inspection = match self.ignore_case {
            true => self.collation.inspect_caseless()?,
            false => self.collation.inspect()?,
        };
        let files_read = inspection.files_read.iter().map(PathBuf::as_path);
        check_outputs(self.output.as_deref().as_slice(), files_read)?;
        let collation = inspection.collation();
        let decoder = self.notation.decoder(collation)?;
        let Some(check) = self.check_quietly.then_some(Check::Quiet).or(self.check) else {
            return self.sort(table, collation, &decoder).map(|()| Answer::Yes);
        };
        let Some(problem) = self.first_disorder(table, collation, &decoder)? else {
            return Ok(Answer::Yes);
        };
        if check == Check::DiagnoseFirst {
            report(&problem);
        }
        Ok(Answer::No)
    }

    fn order<'a>(&self, collation: &'a AnyCollation, columns: &Columns) -> RowOrder<'a> {
        RowOrder { collation, ties: self.ties, directions: columns.directions(self.reverse) }
    }

    fn sort(&self, mut table: Table, collation: &AnyCollation, decoder: &Decoder) -> Result<()> {
        let batches = input::batches(&self.files, table.format).collect::<Result<Vec<_>>>()?;
        batches.iter().flat_map(Batch::lines).try_for_each(|line| table.survey(&line))?;
        table.doubts.conclude(&table.columns, self.unique)?;

        let is_csv = table.format.is_csv;
        let mut header = Header::new(self.table.header);
        let (mut lines, mut cells) = (Vec::new(), Vec::new());
        for line in batches.iter().flat_map(Batch::lines).filter(|line| !header.is(line)) {
            lines.push(printed(&line, is_csv));
            add_cells(&line, &table.columns, decoder, &mut cells)?;
        }
        let order = self.order(collation, &table.columns);
        let rows = lines.into_iter().zip(cells.chunks(order.directions.len()));
        let rows: Vec<_> = rows.map(|(line, cells)| Row { line, cells }).collect();
        let mut rows = order.sorted(&rows);
        if self.unique {
            rows = order.unique(&rows);
        }

        let header = batches.iter().flat_map(Batch::lines).next().filter(|_| self.table.header);
        let lines = header
            .map(|line| printed(&line, is_csv))
            .into_iter()
            .chain(rows.iter().map(|row| row.line));
        if is_csv { self.write_csv(lines, &batches) } else { self.write_lines(lines) }
    }

    /// Holds two batches at a time, so the input may be of any length.
    fn first_disorder(
        &self,
        mut table: Table,
        collation: &AnyCollation,
        decoder: &Decoder,
    ) -> Result<Option<Diagnostic>> {
        let mut header = Header::new(self.table.header);
        let (mut earlier, mut problem) = (None::<Batch>, None);
        for batch in input::batches(&self.files, table.format) {
            let batch = batch?;
            batch.lines().try_for_each(|line| table.survey(&line))?;
            let order = self.order(collation, &table.columns);
            let (mut above, mut cells) = (Vec::new(), Vec::new());
            if let Some(line) = earlier.as_ref().and_then(|batch| batch.lines().last()) {
                add_cells(&line, &table.columns, decoder, &mut above)?;
            }
            let mut has_rows = false;
            for line in batch.lines().filter(|line| !header.is(line)) {
                add_cells(&line, &table.columns, decoder, &mut cells)?;
                if let Some(fault) = self.disorder(&order, &above, &cells) {
                    problem = Some(line.blame(line.bytes, fault));
                    break;
                }
                has_rows = true;
                above.clear();
                above.append(&mut cells);
            }
            if problem.is_some() {
                break;
            }
            drop((above, cells));
            if has_rows {
                earlier = Some(batch);
            }
        }
        table.doubts.conclude(&table.columns, false)?;
        Ok(problem)
    }

    /// Why `row` cannot follow `above`, which is empty at the start.
    fn disorder(
        &self,
        order: &RowOrder<'_>,
        above: &[Cell<'_>],
        row: &[Cell<'_>],
    ) -> Option<Diagnostic> {
        let fault = match (!above.is_empty()).then(|| order.compare(above, row))? {
            Ordering::Greater => "belongs before",
            Ordering::Equal if self.unique && ill_formed(above) == ill_formed(row) => "is equal to",
            _ => return None,
        };
        Some(Diagnostic::error(format!("this line {fault} the one above it")))
    }

    fn write_lines<'a>(&self, lines: impl Iterator<Item = &'a [u8]>) -> Result<()> {
        let ending: &[u8] = if self.zero_terminated { b"\0" } else { b"\n" };
        let mut pieces = lines.flat_map(|line| [line, ending]);
        // The file may be an input, which a write that fails halfway must not destroy.
        if let Some(file) = &self.output {
            let mut contents = Vec::new();
            pieces.for_each(|piece| contents.extend_from_slice(piece));
            return write_to(file, &contents);
        }
        let mut output = output();
        pieces.try_for_each(|piece| output.write_all(piece))?;
        Ok(output.flush()?)
    }

    /// Saves the records as the files that they came from were saved.
    fn write_csv<'a>(
        &self,
        records: impl Iterator<Item = &'a [u8]>,
        batches: &'a [Batch],
    ) -> Result<()> {
        let mut files = batches.iter().filter(|it| it.lines().next().is_some()).map(|it| &*it.file);
        let first: &Saved = files.next().unwrap_or(&batches[0].file);
        if let Some(other) = files.find(|other| !other.is_like(first)) {
            let message = format!("`{}` is not saved as `{}` is", other.name, first.name);
            let remedy = "save both with the same separator, encoding and line ends";
            return Err(Diagnostic::error(message).help(remedy).into());
        }
        let contents = first.with(records.chain(batches.iter().map(Batch::empty_lines)));
        write_to(self.output.as_deref().unwrap_or(Path::new("-")), &contents)
    }
}

/// A record of a CSV keeps its own ending.
fn printed<'a>(line: &Line<'a>, is_csv: bool) -> &'a [u8] {
    if is_csv { line.whole } else { line.bytes }
}

fn add_cells<'a>(
    line: &Line<'a>,
    columns: &Columns,
    decoder: &Decoder,
    cells: &mut Vec<Cell<'a>>,
) -> Result<()> {
    for written in columns.parts(line) {
        cells.push(Cell { written, text: decoder.part(line, written)? });
    }
    Ok(())
}

/// The first line of all, under `--header`.
struct Header {
    is_expected: bool,
    bytes: Option<Vec<u8>>,
}

impl Header {
    fn new(is_expected: bool) -> Self {
        Self { is_expected, bytes: None }
    }

    /// Whether `line`, the next to be read, is the header or a later file's copy of it.
    fn is(&mut self, line: &Line<'_>) -> bool {
        if !self.is_expected || !line.is_first {
            return false;
        }
        let is_same = self.bytes.get_or_insert_with(|| line.bytes.into()) == line.bytes;
        if !is_same {
            let problem =
                Diagnostic::warning("this is not the first file's header, so it is sorted")
                    .help("give the files the same header, or give one to the first alone");
            report(&line.blame(line.bytes, problem));
        }
        is_same
    }
}
