//! Reads lines, or the records of a CSV, from files or standard input, as people save them.
//!
//! A byte-order mark and line endings are no part of a line, and UTF-16 becomes UTF-8. Every other
//! byte is kept, well-formed or not.

mod batch;
mod csv;
mod line;
mod reader;

use std::path::PathBuf;

pub use self::batch::{Batch, Saved};
pub use self::csv::declared_separator;
pub use self::line::{CONVERT, Line};
use self::reader::Reader;
pub use self::reader::{Format, unreadable};
use crate::outcome::Result;

/// The lines of each file as they arrive, so that a command can answer a pipe line by line. No file,
/// or `-`, means standard input.
pub fn batches(files: &[PathBuf], format: Format) -> impl Iterator<Item = Result<Batch>> {
    let standard_input = files.is_empty().then(|| PathBuf::from("-"));
    files.iter().cloned().chain(standard_input).flat_map(move |path| {
        let (reader, failure) = match Reader::open(&path, format) {
            Ok(reader) => (Some(reader), None),
            Err(problem) => (None, Some(Err(problem))),
        };
        let batches = reader
            .into_iter()
            .flat_map(|mut reader| std::iter::from_fn(move || reader.next_batch().transpose()));
        batches.chain(failure).map(|batch| Ok(batch?))
    })
}
