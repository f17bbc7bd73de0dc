//! `ORDER BY` in a private PostgreSQL 15, under both of its providers.

pub mod manual;

use std::fmt;

use fastrand::Rng;
use precollate_codegen::Spec;
use precollate_runtime::Collate;
use private_postgresql::Server;
use system_glibc::Locale;

use crate::releases::Release;
use crate::report::Report;
use crate::run::{CORPORA, Run};
use crate::{Result, strings};

/// The release of CLDR in ICU 72, which Debian 12 builds PostgreSQL with.
const CLDR: u32 = 42;
const ICU: u32 = 72;

const LIBC_LOCALES: [&str; 7] = ["C.UTF-8", "cs_CZ", "en_US", "fr_CA", "ja_JP", "sv_SE", "th_TH"];
/// Each is tried both deterministic and not. PostgreSQL lets only ICU's collations be the latter.
const ICU_LOCALES: [&str; 9] = [
    "cs",
    "de-u-co-phonebk",
    "en-US",
    "en-u-ka-shifted-kn",
    "fr-CA",
    "ja",
    "sv-u-ks-level1",
    "und-u-ks-level2",
    "zh",
];

const PIECES: &str = "aAbcChHeEéÉèôöÖåÅäüÜßzZ0129  --_.'一丁中かカ가กเ😀🫠";

enum Job {
    Libc(&'static str, Locale),
    Icu { tag: &'static str, is_deterministic: bool },
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Libc(name, _) => write!(f, "libc/{name}"),
            Self::Icu { tag, is_deterministic: true } => write!(f, "icu/{tag}"),
            Self::Icu { tag, is_deterministic: false } => write!(f, "icu/{tag}/nondeterministic"),
        }
    }
}

pub fn run(run: &Run) -> Result<Report> {
    let release = Release::fetch(CLDR)?;
    let mut jobs = Vec::new();
    for name in LIBC_LOCALES {
        jobs.push(Job::Libc(name, Locale::named(name)?));
    }
    for tag in ICU_LOCALES {
        jobs.extend([true, false].map(|is_deterministic| Job::Icu { tag, is_deterministic }));
    }
    let folders = jobs.iter().filter_map(|job| match job {
        Job::Libc(_, locale) => Some(locale.folder()),
        Job::Icu { .. } => None,
    });
    let server = Server::start(15, &folders.collect::<Vec<_>>())?;
    check_icu_version(&server)?;
    let texts = texts(run)?;
    server.query(&create_table(&texts))?;
    Ok(run.in_parallel(&jobs, |job| check(job, &server, &release, &texts)))
}

/// The manual has users find their ICU in this way: the root collation's version tells the releases apart.
fn check_icu_version(server: &Server) -> Result {
    let version =
        server.query("SELECT collversion FROM pg_collation WHERE collname = 'und-x-icu'")?;
    match version.trim() {
        "153.120" => Ok(()),
        other => {
            Err(format!("the server's ICU is not {ICU}: its root has the version {other}").into())
        }
    }
}

fn create_table(texts: &[String]) -> String {
    let row = |(id, text): (usize, &String)| format!("({id}, '{}')", text.replace('\'', "''"));
    let rows = Vec::from_iter(texts.iter().enumerate().map(row)).join(",\n");
    format!("CREATE TABLE texts (id int, text text); INSERT INTO texts VALUES {rows}")
}

/// The corpora and seeded strings.
fn texts(run: &Run) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for language in CORPORA {
        let corpus = run.read(format!("corpora/{language}.txt"))?;
        texts.extend(corpus.lines().step_by(if run.quick { 25 } else { 4 }).map(str::to_owned));
    }
    texts.extend(seeded_texts(if run.quick { 5_000 } else { 20_000 })?);
    Ok(texts)
}

/// They are in NFC. PostgreSQL leaves ICU's normalization off, and ICU then makes no promise for marks that
/// are out of order.
fn seeded_texts(count: usize) -> Result<Vec<String>> {
    let texts = strings::mixed(&strings::characters(PIECES), 0, count, &mut Rng::with_seed(0));
    texts.into_iter().map(|text| Ok(String::from_utf16(&icu4c::nfc(&text.utf16))?)).collect()
}

fn check(job: &Job, server: &Server, release: &Release, texts: &[String]) -> Result<Report> {
    let (ours, options, is_deterministic): (Box<dyn Collate>, _, _) = match job {
        Job::Libc(name, locale) => {
            let compiled = locale.folder().file_name().unwrap_or_default().display();
            let options = format!("provider = libc, lc_collate = '{compiled}', lc_ctype = 'C'");
            (Box::new(Spec::glibc(*name).build_glibc()?), options, true)
        }
        &Job::Icu { tag, is_deterministic } => {
            let options =
                format!("provider = icu, locale = '{tag}', deterministic = {is_deterministic}");
            (Box::new(release.spec(tag).build_collator()?), options, is_deterministic)
        }
    };
    let name = job.to_string();
    let session = format!("CREATE COLLATION \"{name}\" ({options});");
    Ordered { name: name.clone(), session, collation: &name, is_deterministic }
        .check(&*ours, server, texts)
}

/// The table `texts` under one collation of the server.
struct Ordered<'a> {
    name: String,
    /// What the session runs first.
    session: String,
    collation: &'a str,
    is_deterministic: bool,
}

impl Ordered<'_> {
    fn check(self, ours: &dyn Collate, server: &Server, texts: &[String]) -> Result<Report> {
        let Self { name, session, collation, is_deterministic } = self;
        // The rank tells where the server sees a tie, as well as its order.
        let order = format!("ORDER BY text COLLATE \"{collation}\"");
        let rows = server
            .query(&format!("{session} SELECT id, rank() OVER ({order}) FROM texts {order}"))?;
        let row = |line: &str| -> Result<(&String, usize)> {
            let (id, rank) = line.split_once('|').ok_or("a row has one field")?;
            Ok((&texts[id.parse::<usize>()?], rank.parse()?))
        };
        let rows = rows.lines().map(row).collect::<Result<Vec<_>>>()?;

        let mut report = Report::default();
        report.count("collations");
        report.check(rows.len() == texts.len(), || format!("{name}: rows are missing"));
        for ((a, a_rank), (b, b_rank)) in rows.iter().zip(&rows[1..]) {
            let order = ours.compare_bytes(a.as_bytes(), b.as_bytes());
            if order.is_eq() && a != b {
                report.count("pairs of different strings that the collation holds equal");
            }
            let order = if is_deterministic { order.then_with(|| a.cmp(b)) } else { order };
            report.check(order == a_rank.cmp(b_rank), || {
                format!("{name}: {a:?} has rank {a_rank} and {b:?} {b_rank}, but we say {order:?}")
            });
        }
        Ok(report)
    }
}
