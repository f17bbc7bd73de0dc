//! Whole LDML files from SIL's repository against ICU, which is given only their rules.

mod alphabet;
mod file;

use std::fs;

use fastrand::Rng;
use precollate_codegen::Spec;

use self::alphabet::Alphabet;
use self::file::Published;
use crate::agreement::Rivals;
use crate::report::Report;
use crate::run::Run;
use crate::subject::Subject;
use crate::text::Text;
use crate::{Result, strings};

pub const FOLDER: &str = "conformance/sldr";

/// A job is named by its file, without `.xml`.
pub fn run(run: &Run) -> Result<Report> {
    let names = run.names_in(FOLDER, ".xml")?;
    let count = if run.quick { 300 } else { 5_000 };
    Ok(run.in_parallel(&names, |name| {
        let path = run.shared.join(format!("{FOLDER}/{name}.xml"));
        let mut check = Check { report: Report::default(), rng: Rng::with_seed(0), count, name };
        let mut collations = file::collations(&fs::read_to_string(&path)?)?;
        if collations.is_empty() {
            collations.push(Published::default());
        }
        for (index, published) in collations.iter().enumerate() {
            // In these files the first collation is the default, which needs no type.
            let spec = Spec::rules_file(&path);
            let spec =
                if index == 0 { spec } else { spec.collation_type(&published.collation_type) };
            check.collation(spec, published)?;
        }
        check.report.count("files");
        Ok(check.report)
    }))
}

struct Check<'a> {
    report: Report,
    rng: Rng,
    /// Strings for each comparison of two orders.
    count: usize,
    name: &'a str,
}

impl Check<'_> {
    fn collation(&mut self, spec: Spec, published: &Published) -> Result {
        let alphabet = Alphabet::new(&published.alphabet);
        let has_alphabet = alphabet.letters().next().is_some();
        if has_alphabet && published.rules.trim().is_empty() {
            self.report.count("collations that have only an alphabet");
            return self.against_chain(&spec, &alphabet);
        }
        let Ok(icu) = icu4c::Collator::from_rules(&published.rules) else {
            self.report.count_with_example("collations that ICU refuses", || self.name.into());
            let is_refused = spec.lenient().build().is_err();
            self.report.check(is_refused, || format!("{}: only ICU refuses it", self.name));
            return Ok(());
        };
        let mut pieces = icu.tailored()?;
        pieces.extend(alphabet.letters().cloned());
        let texts = strings::mixed(&pieces, 20, self.count, &mut self.rng);
        let ours = match Subject::build(&spec, &[]) {
            Err(error) if error.to_string().contains("--lenient") => {
                self.report
                    .count_with_example("collations that need `lenient`", || self.name.into());
                Subject::build(&spec.lenient(), &[])
            }
            built => built,
        };
        self.compare("its rules", ours?, icu, &texts);

        if has_alphabet {
            let spec = Spec::alphabet(&published.alphabet);
            self.against_chain(&spec, &alphabet)?;
            if !alphabet.is_given_by(&published.rules)? {
                self.report.count("alphabets that differ from the rules beside them");
                return Ok(());
            }
            self.report.count("alphabets checked against the rules beside them");
            let mut texts = self.words(&Vec::from_iter(alphabet.letters()), true);
            // Where a slip pairs `â` with `Ȃ`, lower case makes `ȃ`, of which the file says nothing.
            texts.retain(|text| text.utf8.as_ref().is_some_and(|word| alphabet.spells(word)));
            let icu = icu4c::Collator::from_rules(&published.rules)?;
            self.compare("its alphabet, and its rules", Subject::build(&spec, &[])?, icu, &texts);
        }
        Ok(())
    }

    /// The chain knows no cases but those listed, so it is asked only about small letters. It also
    /// leaves behind the root's contractions of a Thai vowel with the consonant after it.
    fn against_chain(&mut self, spec: &Spec, alphabet: &Alphabet) -> Result {
        let vowels = icu4c::set_ranges("[:Logical_Order_Exception:]")?;
        let is_vowel = |c: char| vowels.iter().any(|range| range.contains(&c.into()));
        let is_fair =
            |letter: &&String| letter.to_lowercase() == **letter && !letter.contains(is_vowel);
        let mut texts = self.words(&Vec::from_iter(alphabet.letters().filter(is_fair)), false);
        texts.retain(|text| text.utf8.as_ref().is_some_and(|word| alphabet.spells(word)));
        texts.extend(alphabet.letters().map(|letter| Text::new(letter)));
        let icu = icu4c::Collator::from_rules(&alphabet.chain())?;
        self.compare("its alphabet as one chain", Subject::build(spec, &[])?, icu, &texts);
        Ok(())
    }

    /// Words of `letters`. Each is drawn from a few neighbours, so that the weaker levels decide.
    fn words(&mut self, letters: &[&String], with_capitals: bool) -> Vec<Text> {
        let rng = &mut self.rng;
        let word = |_| {
            let near = &letters[rng.usize(..letters.len())..];
            let len = rng.usize(1..=3);
            let parts: Vec<_> =
                (0..len).map(|_| near[rng.usize(..near.len().min(8))].as_str()).collect();
            // A capital inside a word could make a case of a digraph that only one side has.
            let rest = parts[1..].concat().to_lowercase();
            Text::new(&if with_capitals { parts[0].to_owned() + &rest } else { parts.concat() })
        };
        (0..self.count).map(word).collect()
    }

    fn compare(&mut self, what: &str, ours: Subject, icu: icu4c::Collator, texts: &[Text]) {
        let rivals = Rivals { name: format!("{}, by {what}:", self.name), ours, icu };
        for difference in rivals.differences(texts, &mut self.report) {
            self.report.fail(format!("{} {difference}", rivals.name));
        }
    }
}
