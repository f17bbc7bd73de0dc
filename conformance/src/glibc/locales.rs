//! A glibc's own locales, on strings of its own characters and on the corpora.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::CString;
use std::fmt;

use fastrand::Rng;
use system_glibc::{Definition, Glibc, System, read_source, utf8_locales};

use super::{Rivals, ill_formed, pieces_of, seeded_strings};
use crate::Result;
use crate::report::Report;
use crate::run::{CORPORA, Run};

/// Between them these use every statement that any of glibc's locales does.
const QUICK: [&str; 12] = [
    "C",
    "cs_CZ",
    "es_ES",
    "fr_CA",
    "iso14651_t1",
    "iso14651_t1_pinyin",
    "ja_JP",
    "ko_KR",
    "om_ET",
    "sv_SE",
    "th_TH",
    "uz_UZ",
];
/// These list characters by the thousand, so each is tried on every one of them.
const LARGE: [&str; 5] = ["cns11643_stroke", "iso14651_t1", "iso14651_t1_pinyin", "ja_JP", "ko_KR"];

const LATIN: &str = "aAbcChHlLsSzZéÉèåßı";
const DIGITS_AND_PUNCTUATION: &str = "00112９²½٣  \t\u{A0}_--,..!'’(@/·+$€😀";
const MARKS: &str =
    "\u{301}\u{302}\u{306}\u{308}\u{323}\u{653}\u{93C}\u{E48}\u{F71}\u{3099}\u{200D}";
/// Ideographs are ignored at the second level, which changes how a run of digits after one is read.
/// Before glibc 2.28 Greek is backward at that level, and the forms of Arabic letters at three.
const OTHER_SCRIPTS: &str = "一丁中αάИиกเかアبﺏﺐ";
/// The first stands in for the others in most locales.
const UNLISTED: &str = "\u{1}\u{378}가㐀\u{E000}\u{FFFD}\u{FFFF}𠀀🫠\u{10FFFF}";

/// The locales that share one definition. The job is named by that definition's file, as in `2.17/de_DE`
/// for another release than the system's.
pub(super) struct Job {
    version: Option<&'static str>,
    definition: String,
    locales: Vec<String>,
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.version.iter().try_for_each(|version| write!(f, "{version}/"))?;
        f.write_str(&self.definition)
    }
}

/// Every UTF-8 locale of the system.
pub fn run(run: &Run) -> Result<Report> {
    let mut jobs = jobs(&System, utf8_locales()?)?;
    if run.quick {
        jobs.retain(|job| QUICK.contains(&job.definition.as_str()));
        jobs.iter_mut().for_each(|job| job.locales.truncate(3));
    }
    check_all(run, &System, &jobs)
}

pub(super) fn jobs(glibc: &dyn Glibc, locales: Vec<String>) -> Result<Vec<Job>> {
    let mut by_definition: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for locale in locales {
        let definition = Definition::among(&glibc.sources(), &locale)?.name;
        by_definition.entry(definition).or_default().push(locale);
    }
    let job = |(definition, locales)| Job { version: glibc.version(), definition, locales };
    Ok(by_definition.into_iter().map(job).collect())
}

pub(super) fn check_all(run: &Run, glibc: &dyn Glibc, jobs: &[Job]) -> Result<Report> {
    let mut corpora = Vec::new();
    for language in CORPORA {
        let corpus = run.read(format!("corpora/{language}.txt"))?;
        for line in corpus.lines().step_by(if run.quick { 10 } else { 1 }) {
            corpora.push(CString::new(line)?);
        }
    }
    Ok(run.in_parallel(jobs, |job| check(glibc, job, &corpora, run.quick)))
}

fn check(glibc: &dyn Glibc, job: &Job, corpora: &[CString], is_quick: bool) -> Result<Report> {
    let (sources, mut report) = (glibc.sources(), Report::default());
    let rivals_of = |name: &str| Rivals::new(glibc, name, glibc.locale(name)?);
    let source = Definition::among(&sources, &job.definition)?.source;
    let mut rng = Rng::with_seed(source.len() as u64);
    let common = [LATIN, DIGITS_AND_PUNCTUATION, MARKS, OTHER_SCRIPTS, UNLISTED].map(pieces_of);
    let [latin, punctuation, marks, scripts, unlisted] = common.each_ref().map(Vec::as_slice);
    let rare = [unlisted, &ill_formed()].concat();
    report.count("distinct definitions");

    let first = rivals_of(&job.locales[0])?;
    first.check(corpora, &mut report)?;
    let tailored = if job.definition == "iso14651_t1" {
        let base = Definition::among(&sources, "iso14651_t1_common")?.source;
        contractions(&base).map(String::into_bytes).collect()
    } else {
        pieces_in(&source)
    };
    let pools = [&tailored, &tailored, &tailored, latin, punctuation, marks, scripts, &rare];
    let count = if is_quick { 10_000 } else { 40_000 };
    first.check(&seeded_strings(&pools, count, &mut rng), &mut report)?;
    if LARGE.contains(&job.definition.as_str()) {
        first.check(&every_character(if is_quick { 7 } else { 1 })?, &mut report)?;
    }

    for name in &job.locales {
        report.count("locales");
        let rivals = rivals_of(name)?;
        // That is what lets one locale answer for the others on the corpora.
        report.check(rivals.ours.fingerprint() == first.ours.fingerprint(), || {
            format!("{name} has the definition of {}, but not its fingerprint", job.locales[0])
        });
        // The names of its months and days are in its own letters.
        let own = pieces_in(&read_source(&sources.join(name.replace(".UTF-8", "")))?);
        let pools = [&own, &own, &own, latin, punctuation, marks, &rare];
        rivals.check(&seeded_strings(&pools, 3_000, &mut rng), &mut report)?;
    }
    Ok(report)
}

/// Each character alone. Those of the alphabets also come beside a backward one, after which the old
/// `strcoll` reads their weights a level ahead.
fn every_character(step: usize) -> Result<Vec<CString>> {
    let all = ('\u{1}'..'\u{32400}').chain('\u{E0000}'..'\u{E0200}').step_by(step);
    let alphabets = ('\u{1}'..'\u{3000}').step_by(step);
    let beside = alphabets.flat_map(|it| [format!("-{it}"), format!("{it}-"), format!("ﺏ{it}")]);
    all.map(String::from).chain(beside).map(|text| Ok(CString::new(text)?)).collect()
}

/// The characters outside ASCII that a source mentions, and its contractions.
fn pieces_in(source: &str) -> Vec<Vec<u8>> {
    let characters = with_names_spelled_out(source);
    let mut pieces: BTreeSet<String> =
        characters.chars().filter(|it| !it.is_ascii()).map(String::from).collect();
    pieces.extend(contractions(source));
    pieces.into_iter().map(String::into_bytes).collect()
}

/// Each contraction, and each of its characters.
fn contractions(source: &str) -> impl Iterator<Item = String> {
    let lines = source.lines().filter(|line| line.starts_with("collating-element"));
    let texts = lines.filter_map(|line| line.split('"').nth(1)).map(with_names_spelled_out);
    texts.flat_map(|text| Vec::from_iter(text.chars().map(String::from).chain([text.clone()])))
}

/// Replaces each `<U00E5>` with its character.
fn with_names_spelled_out(text: &str) -> String {
    let mut parts = text.split("<U");
    let mut spelled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (digits, rest) = part.split_once('>').unwrap_or(("", part));
        spelled.extend(u32::from_str_radix(digits, 16).ok().and_then(char::from_u32));
        spelled += rest;
    }
    spelled
}
