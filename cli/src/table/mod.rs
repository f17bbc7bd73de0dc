//! Reads lines as the rows of a table, for `sort` and `diff`.

mod columns;
mod doubts;
mod flags;

use precollate_source::Diagnostic;

pub use self::columns::Columns;
use self::columns::Cut;
pub use self::doubts::Doubts;
pub use self::flags::KeyError;
use self::flags::{Key, Separator};
use crate::input::{Format, Line};

#[derive(clap::Args)]
pub struct TableArgs {
    /// Compare the fields from FIRST to LAST, or to the end of the line; r after them reverses.
    /// A further -k decides ties
    #[arg(short, long = "key", value_name = "FIRST[,LAST]")]
    keys: Vec<Key>,
    /// The character between fields; \t is a tab [default: any run of spaces and tabs, or under
    /// --csv the one that the file uses]
    #[arg(short = 't', long, value_name = "CHAR", allow_hyphen_values = true)]
    field_separator: Vec<Separator>,
    /// Read a CSV: a cell in quotes may hold separators and line breaks
    #[arg(long)]
    csv: bool,
    /// Take quotes for characters like any other, even if the file looks like a CSV
    #[arg(long, conflicts_with = "csv")]
    no_csv: bool,
    /// The first line names the fields
    #[arg(long)]
    pub header: bool,
}

/// How the flags say to read a table.
pub struct Table {
    pub format: Format,
    pub columns: Columns,
    pub doubts: Doubts,
}

impl Table {
    /// Looks over a line, before its parts are taken.
    pub fn survey(&mut self, line: &Line<'_>) -> Result<(), Diagnostic> {
        self.columns.fit(line);
        self.doubts.watch(line, &self.columns)
    }
}

impl TableArgs {
    pub fn table(&self, ends_with_nul: bool) -> Result<Table, Diagnostic> {
        let separator = self.field_separator.first();
        if self.field_separator.iter().any(|other| Some(other) != separator) {
            return Err(Diagnostic::error("`-t` is given two characters").help("give it one"));
        }
        let separator = separator.map(|separator| separator.0.as_bytes());
        let (cut, separator) = match (separator, self.csv) {
            (None, false) => (Cut::AtBlanks, None),
            (Some(separator), false) => (Cut::At(separator.into()), None),
            (None, true) => (Cut::Csv, None),
            (Some(&[byte]), true) if !b"\"\r\n".contains(&byte) => (Cut::Csv, Some(byte)),
            (Some(_), true) => {
                return Err(Diagnostic::error("this `-t` cannot divide the cells of a CSV")
                    .help("give an ASCII character other than a quote or a line break"));
            }
        };
        Ok(Table {
            format: Format { ends_with_nul, is_csv: self.csv, separator },
            columns: Columns::new(&self.keys, cut),
            doubts: Doubts::new(!self.csv && !self.no_csv, !ends_with_nul),
        })
    }
}
