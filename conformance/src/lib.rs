//! The suites that check precollate against other implementations and their test files.
//!
//! A suite is a module with a `run` function and a line in [`SUITES`].

pub mod agreement;
mod export;
mod glibc;
mod headings;
mod icu_tests;
mod like;
mod locales;
mod outcome;
mod postgresql;
mod random_rules;
mod releases;
pub mod report;
pub mod run;
mod search;
mod sets;
pub mod setting;
mod sil;
pub mod sql;
pub mod strings;
pub mod subject;
pub mod text;
mod uca;

pub use outcome::Result;
use report::Report;
use run::Run;

pub type Suite = fn(&Run) -> Result<Report>;

/// Every suite with its name, in the order that they run in.
pub const SUITES: &[(&str, Suite)] = &[
    ("uca", uca::run),
    ("icu-tests", icu_tests::run),
    ("locales", locales::run),
    ("random-rules", random_rules::run),
    ("sldr", sil::run),
    ("sets", sets::run),
    ("search", search::run),
    ("like", like::run),
    ("headings", headings::run),
    ("glibc", glibc::locales::run),
    ("glibc-random", glibc::random::run),
    ("glibc-releases", glibc::releases::run),
    ("releases", releases::run),
    ("postgresql", postgresql::run),
    ("postgresql-manual", postgresql::manual::run),
    ("mariadb", sql::strings::run),
    ("mariadb-characters", sql::characters::run),
    ("mariadb-13", sql::characters::run_newest),
    ("index-xml", sql::index_xml::run),
    ("mysql", sql::mysql::library::run),
    ("mysql-releases", sql::mysql::library::run_other_releases),
    ("mysql-server", sql::mysql::server::run),
    ("mysql-5.7", sql::mysql::server::run_older),
    ("mysql-index-xml", sql::mysql::index_xml::run),
    ("mysql-ranks", sql::ranks::run),
    ("export-icu", export::run_icu),
    ("export-postgresql", export::run_postgresql),
    ("export-index-xml", export::run_servers),
];
