//! Makes the corpora of the suites and the benchmarks: real names and words from a release of CLDR.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use rand_mt::Mt;

use crate::{Result, cldr};

pub const ARGUMENTS: &[&str] = &["CLDR_COMMON_DIR", "CORPORA_DIR"];

const LANGUAGES: [&str; 14] =
    ["ar", "cs", "de", "el", "en", "fr", "hi", "ja", "ko", "ru", "sv", "th", "vi", "zh"];

/// The elements that hold names and words, and no patterns.
const ELEMENTS: [&str; 9] = [
    "annotation",
    "day",
    "displayName",
    "exemplarCity",
    "language",
    "month",
    "script",
    "subdivision",
    "territory",
];

pub fn run(arguments: &[PathBuf]) -> Result {
    let (common, corpora) = (&arguments[0], &arguments[1]);
    for language in LANGUAGES {
        let mut lines = Vec::from_iter(texts(common, language)?);
        shuffle(&mut lines, language);
        let path = corpora.join(format!("{language}.txt"));
        fs::create_dir_all(corpora)
            .and_then(|()| fs::write(&path, lines.join("\n") + "\n"))
            .map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(())
}

fn texts(common: &Path, language: &str) -> Result<BTreeSet<String>> {
    let mut texts = BTreeSet::new();
    for folder in ["annotations", "main", "subdivisions"] {
        for element in cldr::read(&common.join(format!("{folder}/{language}.xml")))? {
            if ELEMENTS.contains(&element.name.as_str()) {
                // An annotation is a list of keywords.
                let parts = element.text.split('|').map(str::trim);
                texts.extend(parts.filter(|part| !part.is_empty()).map(str::to_owned));
            }
        }
    }
    Ok(texts)
}

/// Shuffles exactly as Python's `random.Random(seed).shuffle` does. The published figures and the
/// pinned counts of instructions are of the lines in that order, so another shuffle would not do.
fn shuffle<T>(items: &mut [T], seed: &str) {
    // The key is the seed and its digest as one big-endian number, in words from the lowest.
    let number = [seed.as_bytes(), &hmac_sha512::Hash::hash(seed)].concat();
    let word = |bytes: &[u8]| bytes.iter().fold(0, |word, &byte| word << 8 | u32::from(byte));
    let mut random = Mt::new_with_key(number.rchunks(4).map(word));
    for last in (1..items.len()).rev() {
        let bits = (last + 1).ilog2() + 1;
        let chosen = loop {
            let draw = (random.next_u32() >> (32 - bits)) as usize;
            if draw <= last {
                break draw;
            }
        };
        items.swap(last, chosen);
    }
}

#[test]
fn shuffles_as_python_does() {
    let mut items = Vec::from_iter(0..10);
    shuffle(&mut items, "sv");
    assert_eq!(items, [7, 2, 6, 3, 5, 8, 4, 9, 0, 1]);
}
