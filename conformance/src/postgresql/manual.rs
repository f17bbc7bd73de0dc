//! Does as `docs/postgresql.md` says, on PostgreSQL 15 to 18: runs its queries, turns their rows into a
//! spec by its table, and checks that this has the server's order.

use std::fmt;
use std::path::Path;

use precollate_codegen::Spec;
use precollate_runtime::{Collate, Strength};
use private_postgresql::Server;
use system_glibc::{Definition, Glibc, System};

use super::{CLDR, Ordered, create_table, seeded_texts};
use crate::Result;
use crate::releases::Release;
use crate::report::Report;
use crate::run::Run;

const MANUAL: &str = include_str!("../../../docs/postgresql.md");
const LIBC_LOCALE: &str = "sv_SE.UTF-8";

/// How a column gets its collation.
#[derive(Clone, Copy)]
enum Given {
    /// From a database that was created with these options.
    Database(&'static str),
    /// From `CREATE COLLATION` with these options.
    Created(&'static str),
    /// By the name of one that the server has.
    Named(&'static str),
}
use Given::{Created, Database, Named};

/// Each with the first version that has it.
const CASES: [(u32, Given); 22] = [
    (15, Database("LC_COLLATE 'sv_SE.UTF-8'")),
    (15, Database("LOCALE_PROVIDER icu ICU_LOCALE 'sv-SE'")),
    (16, Database("LOCALE_PROVIDER icu ICU_LOCALE 'da' ICU_RULES '&a < z'")),
    (17, Database("LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8' LC_COLLATE 'sv_SE.UTF-8'")),
    (15, Created("provider = libc, lc_collate = 'sv_SE.UTF-8', lc_ctype = 'C'")),
    (15, Created("provider = libc, locale = 'C.UTF-8'")),
    (15, Created("provider = icu, locale = 'C'")),
    (15, Created("provider = icu, locale = 'POSIX'")),
    (15, Created("provider = icu, locale = 'C.UTF-8'")),
    (15, Created("provider = icu, locale = ''")),
    (15, Created("provider = icu, locale = 'en-US-u-va-posix'")),
    (15, Created("provider = icu, locale = 'sv_SE.UTF-8'")),
    (15, Created("provider = icu, locale = 'de@collation=phonebook;colNumeric=yes'")),
    (15, Created("provider = icu, locale = 'und-u-ks-level2', deterministic = false")),
    (16, Created("provider = icu, locale = 'de-u-co-phonebk-kf-upper-kn', rules = '&a < z'")),
    (
        16,
        Created(
            "provider = icu, locale = 'sv-u-ks-level1', rules = '&a < z', deterministic = false",
        ),
    ),
    (
        16,
        Created(
            "provider = icu, locale = 'sv', rules = '[strength 1][numericOrdering on]', deterministic = false",
        ),
    ),
    (17, Created("provider = builtin, locale = 'C'")),
    (15, Named("sv-x-icu")),
    (17, Named("pg_c_utf8")),
    (17, Named("ucs_basic")),
    (18, Named("pg_unicode_fast")),
];

/// It is named as in `18/3`, by the server's version and the index in [`CASES`].
struct Job {
    version: u32,
    number: usize,
    given: Given,
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.version, self.number)
    }
}

pub fn run(run: &Run) -> Result<Report> {
    let source = Definition::of(LIBC_LOCALE)?.source;
    let locale = System.compile(LIBC_LOCALE, &source, Path::new("UTF-8"))?;
    let (texts, mut report) = (seeded_texts(2_000)?, Report::default());
    for &version in if run.quick { &[15, 18][..] } else { &[15, 16, 17, 18] } {
        let server = Server::start(version, &[locale.folder()])?;
        // conda-forge builds 16 without ICU.
        let can_run = |&(since, Database(text) | Created(text) | Named(text)): &(u32, Given)| {
            since <= version && (version != 16 || !text.contains("icu"))
        };
        let cases = CASES.into_iter().enumerate().filter(|(_, case)| can_run(case));
        let jobs = Vec::from_iter(cases.map(|(number, (_, given))| Job { version, number, given }));
        report.merge(run.in_parallel(&jobs, |job| check(job, &server, &texts)));
    }
    Ok(report)
}

fn check(job: &Job, server: &Server, texts: &[String]) -> Result<Report> {
    let (database_options, creation, collation) = match job.given {
        Database(options) => (options, String::new(), "default"),
        Created(options) => ("", format!("CREATE COLLATION own ({options});"), "own"),
        Named(name) => ("", String::new(), name),
    };
    let connect = format!("\\connect case_{}\n", job.number);
    server.query(&format!(
        "CREATE DATABASE case_{} TEMPLATE template0 {database_options};
         {connect} {creation} {};
         CREATE INDEX wanted ON texts (text COLLATE \"{collation}\");",
        job.number,
        create_table(texts),
    ))?;

    let [of_database, of_indexes] =
        queries()?.map(|query| server.query(&(connect.clone() + query)));
    let (of_database, of_indexes) = (of_database?, of_indexes?);
    let row = of_indexes.lines().find_map(|row| row.strip_prefix("wanted|"));
    let (row, is_deterministic) =
        row.and_then(|it| it.rsplit_once('|')).ok_or("no index is listed")?;
    let row =
        if row.starts_with("d|") { of_database.trim_end().trim_end_matches("|UTF8") } else { row };

    let ours = same_order(row, job.version)?;
    let is_deterministic = is_deterministic == "t";
    let name = format!("{job} ({row})");
    Ordered { name, session: connect, collation, is_deterministic }.check(&*ours, server, texts)
}

/// The manual's query for the database, and the one for its indexes.
fn queries() -> Result<[&'static str; 2]> {
    let blocks = MANUAL.split("```sql").skip(1).filter_map(|rest| rest.split("```").next());
    Vec::from_iter(blocks).try_into().map_err(|_| "the manual does not have two queries".into())
}

/// What the manual's table gives for a row.
fn same_order(row: &str, server: u32) -> Result<Box<dyn Collate>> {
    let [provider, locale, rules, version] = Vec::from_iter(row.split('|'))[..] else {
        return Err(format!("`{row}` does not have the manual's columns").into());
    };
    match provider {
        "b" => return Ok(Box::new(Spec::glibc("C").build_glibc()?)),
        "c" if version.is_empty() => return Ok(Box::new(Spec::glibc(locale).build_glibc()?)),
        "c" => return Ok(Box::new(Spec::glibc(locale).glibc_version(version).build_glibc()?)),
        _ => {}
    }
    let is_root = ["c", "posix", "c.utf-8"].contains(&locale.to_lowercase().as_str());
    let tag = if is_root { "und" } else { locale };
    let tag = if rules.is_empty() { tag.to_owned() } else { without_settings(tag) };
    // The others come with the ICU whose data is built in.
    let spec = if server == 15 { Release::fetch(CLDR)?.spec(&tag) } else { Spec::locale(&tag) };
    let spec =
        if rules.is_empty() { spec } else { spec.add_rules(rules).strength(Strength::Tertiary) };
    Ok(Box::new(spec.build_collator()?))
}

/// A tag with none of its keywords but `co`.
fn without_settings(tag: &str) -> String {
    let Some((language, keywords)) = tag.split_once("-u-") else { return tag.to_owned() };
    match keywords.split('-').skip_while(|&part| part != "co").nth(1) {
        Some(kind) => format!("{language}-u-co-{kind}"),
        None => language.to_owned(),
    }
}
