//! What the fuzz targets share: the laws of both kinds of collation, and ways to feed the generator.

pub mod collator;
pub mod pack;
pub mod sql;

use std::path::PathBuf;
use std::{env, fs, process};

use precollate_source::Source;

/// The bytes as the text of a file, with U+FFFD for what is not UTF-8.
pub fn source(bytes: &[u8]) -> Source {
    Source::new("input", String::from_utf8_lossy(bytes).into_owned())
}

/// A file that holds `bytes` until the next call.
pub fn file(bytes: &[u8]) -> PathBuf {
    let path = env::temp_dir().join(format!("precollate-fuzz-{}", process::id()));
    fs::write(&path, bytes).unwrap();
    path
}

/// The value, if there is one. A refusal must print, and briefly.
pub fn accepted<T>(result: Result<T, impl std::error::Error>) -> Option<T> {
    let check = |message: String| {
        assert!(!message.is_empty() && message.len() < 1 << 20, "{message}");
    };
    result.map_err(|error| check(error.to_string())).ok()
}

/// Short strings made of the characters of some rules, so that they meet what the rules changed.
pub fn words(rules: &str) -> Vec<String> {
    let strings = rules.split(|c: char| c.is_whitespace() || "&<>=|/*[]'".contains(c));
    let mut words: Vec<String> = strings.map(|word| word.chars().take(8).collect()).collect();
    words.retain(|word| !word.is_empty());
    words.drain(..words.len().saturating_sub(12));
    let joined: Vec<String> = words.windows(2).map(<[String]>::concat).collect();
    words.extend(joined);
    words.push(String::new());
    words
}

/// Cuts bytes into at most four strings. Each after the first also comes with the first before it,
/// since what follows an equal start takes other paths.
pub fn texts(bytes: &[u8]) -> Vec<Vec<u8>> {
    let mut parts = bytes.splitn(4, |&byte| byte == b'\n');
    let start = parts.next().unwrap_or_default();
    let rest = parts.flat_map(|part| [part.to_vec(), [start, part].concat()]);
    rest.chain([start.to_vec()]).collect()
}

fn hash_of(write: impl FnOnce(&mut std::hash::DefaultHasher)) -> u64 {
    let mut hasher = std::hash::DefaultHasher::new();
    write(&mut hasher);
    std::hash::Hasher::finish(&hasher)
}
