//! The comparisons whose instructions are counted: those that sort the first names of a corpus.

use std::path::PathBuf;

use precollate_codegen::Spec;

use crate::Result;

const NAMES: usize = 300;

/// Names of one language, and the pairs of them that sorting compares.
pub struct Workload {
    pub names: Vec<String>,
    pub pairs: Vec<(usize, usize)>,
}

impl Workload {
    /// The workload of a corpus, which is sorted under its own language.
    pub fn of(language: &str) -> Result<Self> {
        let shared = std::env::var_os("SHARED").ok_or("run conformance/firmware/run")?;
        let path = PathBuf::from(shared).join(format!("corpora/{language}.txt"));
        let corpus = std::fs::read_to_string(&path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        let names: Vec<String> = corpus.lines().take(NAMES).map(str::to_owned).collect();
        let collator = Spec::locale(language).implicit_han().build_collator()?;
        let mut pairs = Vec::new();
        Vec::from_iter(0..names.len()).sort_by(|&a, &b| {
            pairs.push((a, b));
            collator.compare(&names[a], &names[b])
        });
        Ok(Self { names, pairs })
    }

    /// A workload of just these pairs.
    pub fn of_pairs(pairs: impl IntoIterator<Item = [String; 2]>) -> Self {
        let mut names: Vec<String> = Vec::new();
        let mut place = |name| {
            names.iter().position(|other| *other == name).unwrap_or_else(|| {
                names.push(name);
                names.len() - 1
            })
        };
        let pairs = pairs.into_iter().map(|[a, b]| (place(a), place(b))).collect();
        Self { names, pairs }
    }

    /// The strings of each pair.
    pub fn texts(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|&(a, b)| (self.names[a].as_str(), self.names[b].as_str()))
    }

    /// The workload as the probe finds it in memory: the number of pairs, then for each pair the start
    /// and length of both names, all in two bytes each, and then the text.
    pub fn bytes(&self) -> Vec<u8> {
        let (mut text, mut spans) = (String::new(), Vec::new());
        for name in &self.names {
            spans.push([text.len(), name.len()]);
            text.push_str(name);
        }
        let pairs = self.pairs.iter().flat_map(|&(a, b)| [spans[a], spans[b]]).flatten();
        let numbers = [self.pairs.len()].into_iter().chain(pairs);
        numbers.flat_map(|number| (number as u16).to_le_bytes()).chain(text.bytes()).collect()
    }
}
