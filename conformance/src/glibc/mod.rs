//! glibc's locales against `strcoll`: those that it has and random ones, of the system and of other releases.

pub mod locales;
pub mod random;
pub mod releases;

use std::ffi::CString;

use fastrand::Rng;
use precollate_codegen::Spec;
use precollate_runtime::GlibcCollation;
use system_glibc::{Glibc, Strcoll};

use crate::Result;
use crate::report::Report;

/// One locale, ours and glibc's.
struct Rivals<'a> {
    /// What follows `--glibc` in a command that has ours.
    name: String,
    ours: GlibcCollation,
    glibc: Box<dyn Strcoll + 'a>,
}

impl<'a> Rivals<'a> {
    /// `name` is that of a locale of `release`, or the path of a source.
    fn new(release: &dyn Glibc, name: &str, glibc: Box<dyn Strcoll + 'a>) -> Result<Self> {
        let (mut name, mut spec) = (name.to_owned(), Spec::glibc(name));
        if let Some(version) = release.version() {
            name += &format!(
                " --glibc-version {version} --glibc-locales {}",
                release.sources().display()
            );
            spec = spec.glibc_version(version).glibc_locales(release.sources());
        }
        Ok(Self { name, ours: spec.build_glibc()?, glibc })
    }

    /// Sorts `texts` by our keys, and has each compared with the next, which settles the whole order,
    /// and with one far away, since a comparison that ends early takes other paths.
    fn check(&self, texts: &[CString], report: &mut Report) -> Result {
        let mut sorted: Vec<_> = texts.iter().map(|text| (self.key(text, report), text)).collect();
        sorted.sort_by(|a, b| a.0.cmp(&b.0));
        let mut rng = Rng::with_seed(0);
        let neighbours = (1..sorted.len()).map(|index| (index - 1, index));
        let strangers = (0..sorted.len()).map(|index| (index, rng.usize(..sorted.len())));
        let pairs: Vec<_> = neighbours.chain(strangers).collect();
        let asked = pairs.iter().map(|&(a, b)| [a, b].map(|index| sorted[index].1.as_c_str()));
        for (&(a, b), expected) in pairs.iter().zip(self.glibc.compare_all(&Vec::from_iter(asked))?)
        {
            let ((a_key, a), (b_key, b)) = (&sorted[a], &sorted[b]);
            let keys = a_key.cmp(b_key);
            let [x, y] = [a, b].map(|text| text.as_bytes());
            let compared = [self.ours.compare(x, y), self.ours.compare(y, x).reverse()];
            let prefixes = self.ours.key_prefix(x).cmp(&self.ours.key_prefix(y));
            let agrees =
                keys == expected && compared == [expected; 2] && prefixes.then(keys) == keys;
            report.check(agrees, || {
                let ours = format!("keys {keys:?}, compare {compared:?}, prefixes {prefixes:?}");
                format!(
                    "--glibc {} {a:?} {b:?}: strcoll says {expected:?}, and our {ours}",
                    self.name
                )
            });
        }
        self.check_sorts(texts, sorted.iter().map(|(_, text)| text.as_bytes()).collect(), report);
        Ok(())
    }

    fn key(&self, text: &CString, report: &mut Report) -> Vec<u8> {
        let key = self.ours.key(text.as_bytes());
        if key.contains(&0) || key.len() > self.ours.max_key_len(text.count_bytes()) {
            report.fail(format!(
                "--glibc {} {text:?}: the key holds a zero, or is too long",
                self.name
            ));
        }
        key
    }

    fn check_sorts(&self, texts: &[CString], expected: Vec<&[u8]>, report: &mut Report) {
        let mut stable: Vec<&[u8]> = texts.iter().map(CString::as_bytes).collect();
        let mut unstable = stable.clone();
        self.ours.sort_cached(&mut stable);
        self.ours.sort(&mut unstable);
        report
            .check(stable == expected, || format!("--glibc {}: `sort_cached` is wrong", self.name));
        let is_sorted =
            unstable.iter().zip(&expected).all(|(a, b)| self.ours.compare(a, b).is_eq());
        report.check(is_sorted, || format!("--glibc {}: `sort` is wrong", self.name));
    }
}

/// `count` strings, each piece of which is from one of the `pools`. Most are a small change to the last,
/// so that the weaker levels get to decide. A few are long, as gaps and runs then are.
fn seeded_strings(pools: &[&[Vec<u8>]], count: usize, rng: &mut Rng) -> Vec<CString> {
    let pools: Vec<_> = pools.iter().filter(|pool| !pool.is_empty()).collect();
    let piece = |rng: &mut Rng| {
        let pool = pools[rng.usize(..pools.len())];
        &pool[rng.usize(..pool.len())][..]
    };
    let mut pieces: Vec<&[u8]> = Vec::new();
    let next = |_| {
        let at = rng.usize(..=pieces.len());
        match rng.u8(..8) {
            0 | 1 if at < pieces.len() => pieces[at] = piece(rng),
            2 if at < pieces.len() => drop(pieces.remove(at)),
            3 if at + 1 < pieces.len() => pieces.swap(at, at + 1),
            4 if at < pieces.len() && rng.u8(..50) == 0 => {
                pieces.splice(at..at, vec![pieces[at]; rng.usize(245..260)]);
            }
            0..=6 if pieces.len() < 12 => pieces.insert(at, piece(rng)),
            _ => pieces = (0..rng.u8(..5)).map(|_| piece(rng)).collect(),
        }
        CString::new(pieces.concat()).expect("no piece holds a NUL")
    };
    (0..count).map(next).collect()
}

/// Each character as a piece.
fn pieces_of(text: &str) -> Vec<Vec<u8>> {
    text.chars().map(|character| String::from(character).into_bytes()).collect()
}

/// A stray continuation byte, sequences that stop short, an overlong one, and a surrogate.
fn ill_formed() -> Vec<Vec<u8>> {
    let all: [&[u8]; 7] =
        [b"\xA9", b"\xC3", b"\xE4\xB8", b"\xF0\x9F\x98", b"\xFF", b"\xC1\xA1", b"\xED\xA0\x80"];
    all.map(<[u8]>::to_vec).to_vec()
}
