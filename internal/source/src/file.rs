//! Makes a [`Source`] of a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

#[cfg(feature = "decode")]
use crate::decode::decode;
use crate::{Diagnostic, Error, Source};

/// The size in bytes of the largest file that is read. Unicode's largest tables take under 3 MiB.
pub const MAX_FILE_SIZE: usize = 16 << 20;

impl Source {
    /// Reads a file and [decodes](Self::decode) it.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
        Self::read_from(&name, file)
    }

    /// Reads a stream to its end, and [decodes](Self::decode) it.
    pub fn read_from(name: &str, stream: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        // One byte past the limit is enough to refuse a file, even an endless one.
        let read = stream.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes);
        read.map_err(|error| unreadable(name, &error))?;
        Self::decode(name, &bytes)
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or the encoding that an XML
    /// declaration names. Every line ending becomes a line feed.
    pub fn decode(name: impl Into<String>, bytes: &[u8]) -> Result<Self, Error> {
        let name = name.into();
        if bytes.len() > MAX_FILE_SIZE {
            let limit = MAX_FILE_SIZE >> 20;
            let message = format!("`{name}` is larger than the limit of {limit} MiB");
            return Err(Diagnostic::error(message).help("check that it is the right file").into());
        }
        let text = decode(&name, bytes)?;
        Ok(Self::new(name, text))
    }
}

#[cfg(not(feature = "decode"))]
fn decode(name: &str, _: &[u8]) -> Result<String, Diagnostic> {
    Err(Diagnostic::error(format!("cannot read `{name}` without the feature `decode`")))
}

fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{name}`: {error}"))
}
