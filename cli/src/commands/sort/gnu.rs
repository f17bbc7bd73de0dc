//! What is written for GNU sort: how to read it, or what to write instead.

use std::error::Error;
use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use precollate_source::Diagnostic;

use crate::table::KeyError;

/// The flags whose remedy is a setting or a rule, which only the Unicode collations take.
const SETTINGS: &[(&[&str], &str)] = &[
    (
        &["-d", "--dictionary-order"],
        "use `--alternate shifted`, which ignores punctuation and spaces",
    ),
    (&["-i", "--ignore-nonprinting"], "leave it out: a locale ignores control characters already"),
    (&["-V", "--version-sort"], "use `--numeric`, which puts `v1.9` before `v1.10`"),
    (
        &["-g", "--general-numeric-sort", "--human-numeric-sort", "--numeric-sort", "--sort"],
        "`--numeric` compares runs of digits as numbers; for signs, fractions or units, use GNU sort",
    ),
    (&["-M", "--month-sort"], "list the months in a rule file, and name it with `--rules`"),
];

const WITHOUT_SETTINGS: &str = "a glibc or SQL collation takes no settings, so leave that key to \
    GNU sort; with `-s` it is stable, as this sort is, and a pipe can sort by the last key first";

const OTHERS: &[(&[&str], &str)] = &[
    (&["-b", "--ignore-leading-blanks"], "use `-k1`: without `-t`, no key starts with a blank"),
    (&["-m", "--merge"], "leave it out: sorting the files together gives the same lines"),
    (&["-R", "--random-sort", "--random-source"], "use `shuf`"),
    (&["--debug"], "`precollate explain A B` shows what decides between two strings"),
    (&["--files0-from"], "name the files as arguments, or pipe in their lines"),
    (&["--parallel"], "leave it out: all cores are used"),
    (
        &[
            "-S",
            "--buffer-size",
            "-T",
            "--temporary-directory",
            "--batch-size",
            "--compress-program",
        ],
        "leave it out: lines are sorted in memory",
    ),
];

/// The command's arguments, with `-t=` as two. Clap would take that `=` for no part of the value.
pub fn arguments(given: &[OsString]) -> impl Iterator<Item = OsString> {
    let has_fields = given.get(1).is_some_and(|it| it == "sort" || it == "diff");
    let mut are_flags = has_fields;
    given.iter().cloned().flat_map(move |argument| {
        are_flags &= argument != "--";
        let switches = argument.to_str().and_then(|it| it.strip_prefix('-')?.strip_suffix("t="));
        match switches.filter(|it| are_flags && it.chars().all(|it| "cCfnrsuz".contains(it))) {
            Some(switches) => vec![format!("-{switches}t").into(), "=".into()],
            None => vec![argument],
        }
    })
}

/// A better message than `error`, if that is about giving `sort` what only GNU's takes.
pub fn advice_on_gnu_flag(given: &[OsString], error: &clap::Error) -> Option<Diagnostic> {
    given.get(1).filter(|&command| command == "sort")?;
    let takes_settings = !given.iter().any(|argument| {
        let flag = argument.to_str().and_then(|it| it.split('=').next());
        matches!(flag, Some("--glibc" | "--mysql" | "--mariadb"))
    });
    if let Some(KeyError::Setting(_)) = error.source().and_then(|it| it.downcast_ref()) {
        let problem = Diagnostic::error("only `r` can follow a field's number in `-k`");
        return (!takes_settings).then(|| problem.help(WITHOUT_SETTINGS));
    }
    let (ErrorKind::UnknownArgument, Some(ContextValue::String(flag))) =
        (error.kind(), error.get(ContextKind::InvalidArg))
    else {
        return None;
    };
    let find = |table: &[(&[&str], &'static str)]| {
        table.iter().find(|(flags, _)| flags.contains(&flag.as_str())).map(|&(_, advice)| advice)
    };
    let setting = find(SETTINGS).map(|it| if takes_settings { it } else { WITHOUT_SETTINGS });
    let problem = Diagnostic::error(format!("`{flag}` is a flag of GNU sort, and not of this one"));
    Some(problem.help(setting.or(find(OTHERS))?))
}
