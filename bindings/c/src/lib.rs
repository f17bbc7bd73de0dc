//! The source of the engine that `precollate generate --c-source` joins to its tables.
//!
//! This crate is only text. It is internal to [precollate](https://docs.rs/precollate), which pins its
//! exact version. Any release may change anything here.

#![no_std]

/// A file of `engine/`.
#[derive(Clone, Copy, Debug)]
pub struct File {
    /// Its name in that folder.
    pub name: &'static str,
    /// Its C, with whatever line ends the checkout gave it.
    pub text: &'static str,
}

macro_rules! file {
    ($name:literal) => {
        File { name: $name, text: include_str!(concat!("../engine/", $name)) }
    };
}

/// A comment that says what the licences ask of a user.
pub static LICENCES: File = file!("licences.c");

/// The engine, in the order in which it is joined. Each file uses only those before it.
pub static ENGINE: &[File] = &[
    // Tables, and text.
    file!("platform.c"),
    file!("column.c"),
    file!("tables.c"),
    file!("text.c"),
    // From text to collation elements, and on to weights.
    file!("store.c"),
    file!("nfd.c"),
    file!("matching.c"),
    file!("numbers.c"),
    file!("cells.c"),
    file!("reader.c"),
    file!("levels.c"),
    // Comparing.
    file!("ranks.c"),
    file!("short_cuts.c"),
    file!("compare.c"),
    // Keys.
    file!("key_bytes.c"),
    file!("key.c"),
    // Search, and headings.
    file!("clusters.c"),
    file!("stretches.c"),
    file!("match_ends.c"),
    file!("search.c"),
    file!("headings.c"),
    // Choosing a collation while the program runs.
    file!("tags.c"),
    file!("handles.c"),
];

/// What follows the engine in a file that loads packs.
pub static LOADER: &[File] = &[file!("records.c"), file!("parts.c"), file!("pack.c")];
