//! Other releases of glibc than the system's, on their own locales and on random ones.

use std::fs;

use system_glibc::{Glibc, Release, SOURCES};

use super::{locales, random};
use crate::Result;
use crate::report::Report;
use crate::run::Run;

/// The locales of a release to check.
#[derive(Clone, Copy)]
enum Share {
    All,
    These(&'static [&'static str]),
}

/// Between them these have each kind of old source: accents forwards and backwards, a contraction that
/// overlaps itself, a table of their own, `reorder-sections-after`, and an item that `localedef` loses.
const OLD: &[&str] = &["am_ET", "cs_CZ", "da_DK", "de_DE", "en_US", "ja_JP", "sv_SE", "szl_PL"];
const OLDEST: &[&str] = &[
    "am_ET", "ber_MA", "cs_CZ", "da_DK", "de_DE", "en_US", "es_ES", "fr_CA", "hu_HU", "ja_JP",
    "ko_KR", "pl_PL", "ru_RU", "sv_SE", "th_TH", "tr_TR", "zh_CN",
];
/// The later releases come without sources, so these are locales whose `LC_COLLATE` is that of 2.36.
/// `th_TH` is not one: 2.39 compiled it from another source.
const NEW: &[&str] =
    &["cs_CZ", "da_DK", "de_DE", "en_US", "es_ES", "fr_CA", "ja_JP", "ru_RU", "zh_CN"];

/// Each version, with its share of a full run and of a quick one.
const RELEASES: [(&str, Share, Option<Share>); 5] = [
    ("2.12", Share::These(OLDEST), Some(Share::These(&["de_DE"]))),
    ("2.17", Share::All, Some(Share::These(OLD))),
    ("2.28", Share::These(NEW), Some(Share::These(&["en_US"]))),
    ("2.34", Share::These(NEW), None),
    ("2.39", Share::These(NEW), Some(Share::These(&["en_US"]))),
];

pub fn run(run: &Run) -> Result<Report> {
    let mut report = Report::default();
    for (version, full, quick) in RELEASES {
        let Some(share) = (if run.quick { quick } else { Some(full) }) else { continue };
        let release = Release::fetch(version)?;
        let names = match share {
            Share::All => all_locales(&release)?,
            Share::These(names) => names.iter().map(|&name| name.to_owned()).collect(),
        };
        report.merge(locales::check_all(run, &release, &locales::jobs(&release, names)?)?);
        report.merge(random::check_all(run, &release, if run.quick { 40 } else { 500 })?);
    }
    Ok(report)
}

/// Every source that is a locale. `POSIX` is built into glibc, whatever its source says, and `localedef`
/// cannot compile the `LC_COLLATE` of `i18n`.
fn all_locales(release: &Release) -> Result<Vec<String>> {
    assert_ne!(release.sources().as_os_str(), SOURCES, "the release has no sources of its own");
    let mut names = Vec::new();
    for entry in fs::read_dir(release.sources())? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    let others = ["translit_", "iso14651_", "i18n", "POSIX"];
    names.retain(|name| !others.iter().any(|it| name.starts_with(it)));
    names.sort();
    Ok(names)
}
