//! The lists of strings that are measured, each with the collation it is sorted under.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use precollate_runtime::Collator;

use crate::Result;
use crate::trials::Pairs;

include!(concat!(env!("OUT_DIR"), "/collations.rs"));

#[derive(Clone, Copy)]
pub struct Workload {
    pub name: &'static str,
    pub tag: &'static str,
    pub ours: &'static Collator,
    /// The corpus that the strings are made from, and how.
    corpus: &'static str,
    make: fn(Vec<String>, &mut Rng) -> Vec<String>,
    pub pairs: Pairs,
}

/// Each corpus as it is, under its own locale.
const fn corpus(tag: &'static str, ours: &'static Collator) -> Workload {
    Workload { name: tag, tag, ours, corpus: tag, make: |words, _| words, pairs: Pairs::OfASort }
}

/// Debian keeps its lists of words here.
const DICTIONARIES: &str = "/usr/share/dict";

const fn dictionary(name: &'static str, tag: &'static str, ours: &'static Collator) -> Workload {
    Workload { name, corpus: DICTIONARIES, make: sample, ..corpus(tag, ours) }
}

pub static WORKLOADS: [Workload; 31] = [
    corpus("ar", &AR),
    corpus("cs", &CS),
    corpus("de", &DE),
    corpus("el", &EL),
    corpus("en", &EN),
    corpus("fr", &FR),
    corpus("hi", &HI),
    corpus("ja", &JA),
    corpus("ko", &KO),
    corpus("ru", &RU),
    corpus("sv", &SV),
    corpus("th", &TH),
    corpus("vi", &VI),
    corpus("zh", &ZH),
    dictionary("american-english", "en", &EN),
    dictionary("french", "fr", &FR),
    dictionary("ngerman", "de", &DE),
    dictionary("swedish", "sv", &SV),
    dictionary("ukrainian", "uk", &UK),
    Workload { name: "ru-root", corpus: "ru", ..corpus("und", &UND) },
    Workload { name: "decomposed-fr", make: decomposed, ..corpus("fr", &FR) },
    Workload { name: "decomposed-vi", make: decomposed, ..corpus("vi", &VI) },
    Workload { name: "shifted", corpus: "en", ..corpus("en-u-ka-shifted", &EN_U_KA_SHIFTED) },
    Workload { name: "numeric", corpus: "en", make: file_names, ..corpus("en-u-kn", &EN_U_KN) },
    Workload { name: "case-accent", make: cases_and_accents, ..corpus("en", &EN) },
    Workload { name: "ties", make: ties, ..corpus("en", &EN) },
    Workload { name: "equal", make: twice, pairs: Pairs::Equal, ..corpus("en", &EN) },
    Workload { name: "paths", make: paths, ..corpus("en", &EN) },
    Workload { name: "nearly-sorted", make: nearly_sorted, ..corpus("en", &EN) },
    Workload { name: "100k", make: pairs::<100_000>, ..corpus("en", &EN) },
    Workload { name: "million", make: pairs::<1_000_000>, ..corpus("en", &EN) },
];

impl Workload {
    pub fn is_corpus(&self) -> bool {
        self.name == self.corpus
    }

    pub fn is_dictionary(&self) -> bool {
        self.corpus == DICTIONARIES
    }

    /// Whether its strings are as people wrote them. The means are taken over these.
    pub fn is_real(&self) -> bool {
        self.is_corpus() || self.is_dictionary()
    }

    pub fn strings(&self, shared: &Path) -> Result<Vec<String>> {
        let path = match self.is_dictionary() {
            true => Path::new(DICTIONARIES).join(self.name),
            false => shared.join(format!("corpora/{}.txt", self.corpus)),
        };
        let bytes = fs::read(&path)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        // The Swedish dictionary is in Latin-1.
        let text = String::from_utf8(bytes)
            .unwrap_or_else(|error| error.into_bytes().into_iter().map(char::from).collect());
        Ok((self.make)(text.lines().map(str::to_owned).collect(), &mut Rng::with_seed(1)))
    }
}

/// Shuffled, and copied so that they lie in memory in that order, as those of a corpus do.
fn sample(mut words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    rng.shuffle(&mut words);
    words[..words.len().min(50_000)].to_vec()
}

fn any<'a>(words: &'a [String], rng: &mut Rng) -> &'a str {
    &words[rng.usize(..words.len())]
}

fn decomposed(words: Vec<String>, _: &mut Rng) -> Vec<String> {
    let nfd = |word: &String| icu4c::nfd(&word.encode_utf16().collect::<Vec<_>>());
    words.iter().map(|word| String::from_utf16_lossy(&nfd(word))).collect()
}

/// A few dozen stems, so that most comparisons are decided by a number.
fn file_names(words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    let name = |_| {
        let (stem, limit) = (any(&words[..30], rng), 10u32.pow(rng.u32(1..=5)));
        format!("{stem} {}-{}.jpg", rng.u32(..limit), rng.u8(1..=12))
    };
    (0..words.len()).map(name).collect()
}

/// Fifty words in many spellings, so that about half of all comparisons tie on the first level.
fn cases_and_accents(words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    let spelling = |_| {
        let word = any(&words[..50], rng).chars();
        word.map(|letter| match (rng.u8(..4), "aeiou".find(letter)) {
            (0, _) => letter.to_ascii_uppercase(),
            (1, Some(vowel)) => ['á', 'è', 'î', 'ö', 'ú'][vowel],
            _ => letter,
        })
        .collect()
    };
    (0..words.len()).map(spelling).collect()
}

/// Eighty words in random case, with one of several accents on most vowels.
fn ties(words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    const ACCENTED: [&str; 5] = ["áàâäã", "éèêë", "íìîï", "óòôöõ", "úùûü"];
    let spelling = |_| {
        let word = any(&words[..80], rng).to_lowercase();
        let letters = word.chars().map(|plain| {
            let accents = "aeiou".find(plain).filter(|_| rng.u8(..4) > 0);
            let accented = accents.and_then(|it| rng.choice(Vec::from_iter(ACCENTED[it].chars())));
            let letter = accented.unwrap_or(plain);
            if rng.bool() { letter.to_uppercase().next().unwrap_or(letter) } else { letter }
        });
        letters.collect()
    };
    (0..12_000).map(spelling).collect()
}

fn twice(words: Vec<String>, _: &mut Rng) -> Vec<String> {
    [words.clone(), words].concat()
}

fn paths(words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    let root = "/home/archive/projects/catalogue/2024/originals/scanned-documents";
    words.iter().map(|word| format!("{root}/{}/{word}.pdf", any(&words[..8], rng))).collect()
}

/// Sorted, but for one string in a hundred.
fn nearly_sorted(mut words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    EN.sort(&mut words);
    let count = words.len();
    for _ in 0..count / 200 {
        words.swap(rng.usize(..count), rng.usize(..count));
    }
    words
}

fn pairs<const COUNT: usize>(words: Vec<String>, rng: &mut Rng) -> Vec<String> {
    (0..COUNT).map(|_| format!("{}, {}", any(&words, rng), any(&words, rng))).collect()
}
