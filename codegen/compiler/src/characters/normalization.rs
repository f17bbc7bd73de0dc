//! Canonical decomposition and ordering (UAX #15), for the generator's own use.

use precollate_runtime::layout::{Class, Syllable, Traits};
use precollate_source::{Diagnostic, Error};
use precollate_ucd::Ucd;

use super::map::CodePointMap;

/// The most parts that the bound on a key's length allows a character to have.
const MAX_PARTS: usize = 4;

/// The normalisation data of one version of Unicode.
pub(crate) struct Normalization {
    classes: CodePointMap<Class>,
    /// Full decompositions, without Hangul syllables.
    pub(crate) decompositions: CodePointMap<Vec<u32>>,
}

impl Normalization {
    /// The data of the characters that `is_assigned` accepts. Normalisation is stable, so that of an
    /// older version of Unicode is a part of the current one.
    pub(crate) fn new(ucd: &Ucd, is_assigned: impl Fn(u32) -> bool) -> Result<Self, Error> {
        let marks = || ucd.combining_classes().iter().filter(|&&(mark, _)| is_assigned(mark));
        let mut used: Vec<u8> = marks().map(|&(_, class)| class).collect();
        used.sort_unstable();
        used.dedup();
        if used.len() > usize::from(Traits::MAX_CLASS) {
            return Err(unsupported(format!("{} combining classes", used.len())));
        }
        let renumber = |class| used.partition_point(|&other| other <= class) as Class;
        let classes = marks().map(|&(mark, class)| (mark, renumber(class))).collect();

        let steps =
            ucd.canonical_decompositions().iter().filter(|(composite, _)| is_assigned(*composite));
        let steps = Self { classes, decompositions: steps.cloned().collect() };
        let mut decompositions = CodePointMap::default();
        for (composite, _) in steps.decompositions.entries() {
            let parts = decompositions.get_or_insert_with(composite, || steps.nfd([composite]));
            if parts.len() > MAX_PARTS || composite < 0x80 {
                return Err(unsupported(format!(
                    "a decomposition of U+{composite:04X} into {} parts",
                    parts.len()
                )));
            }
        }
        Ok(Self { classes: steps.classes, decompositions })
    }

    pub(crate) fn class(&self, code_point: u32) -> Class {
        match self.classes.get(code_point) {
            Some(class) => *class,
            None => 0,
        }
    }

    /// The characters whose class is not 0.
    pub(crate) fn marks(&self) -> impl Iterator<Item = u32> {
        self.classes.entries().into_iter().map(|(mark, _)| mark)
    }

    pub(crate) fn decomposes(&self, code_point: u32) -> bool {
        self.decompositions.get(code_point).is_some() || Syllable::new(code_point).is_some()
    }

    pub(crate) fn nfd(&self, text: impl IntoIterator<Item = u32>) -> Vec<u32> {
        let mut nfd = Vec::new();
        for code_point in text {
            self.decompose(code_point, &mut nfd);
        }
        if nfd.len() > 1 {
            for run in nfd.split_mut(|&code_point| self.class(code_point) == 0) {
                run.sort_by_key(|&mark| self.class(mark));
            }
        }
        nfd
    }

    fn decompose(&self, code_point: u32, parts: &mut Vec<u32>) {
        if let Some(syllable) = Syllable::new(code_point) {
            parts.extend(syllable.jamo().into_iter().filter(|&jamo| jamo != 0));
        } else if let Some(decomposition) = self.decompositions.get(code_point) {
            decomposition.iter().for_each(|&part| self.decompose(part, parts));
        } else {
            parts.push(code_point);
        }
    }
}

fn unsupported(what: String) -> Error {
    Diagnostic::error(format!("the character data has {what}, which the tables cannot hold"))
        .help("pass a folder of files as Unicode publishes them")
        .into()
}
