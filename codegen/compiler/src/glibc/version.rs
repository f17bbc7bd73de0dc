//! The releases of glibc, as far as they differ in the order that they give.

use std::fmt;

use precollate_source::{Diagnostic, Source};

/// The file that nearly every locale copies. It was replaced in [`Version::NEW_TABLE`].
pub(super) const COMMON_TABLE: &str = "iso14651_t1_common";

/// A release, by the number after `2.`.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Version(u16);

/// How a release compares, given the weights.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strcoll {
    /// As 2.12 and 2.17 do. The runtime's module `old` describes it.
    Old,
    /// As 2.28 and later do.
    New,
}

impl Version {
    /// Those whose own `strcoll` the suites compare ours with.
    const VERIFIED: [Self; 6] = [Self(12), Self(17), Self(28), Self(34), Self(36), Self(39)];
    /// It stopped keeping what it had looked up from one level to the next, which is where the old one
    /// goes wrong. No release from 2.18 to 2.27 could be run to confirm that.
    const NEW_STRCOLL: Self = Self(21);
    const NEW_TABLE: Self = Self(28);
    /// The first that is known to put what follows a range in the right place.
    const SOUND_RANGES: Self = Self(34);

    /// Reads `2.17`, which the revision of a package may follow, as in `2.17-326.el7_9`.
    pub(crate) fn parse(text: &str) -> Result<Self, Diagnostic> {
        let minor = text.trim().strip_prefix("2.").and_then(|rest| rest.split(['-', '.']).next());
        let minor = minor.filter(|minor| minor.bytes().all(|byte| byte.is_ascii_digit()));
        minor.and_then(|minor| minor.parse().ok()).map(Self).ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a version of glibc"))
                .help("write it as in `2.17`: `ldd --version` prints it")
        })
    }

    pub(crate) fn is_verified(self) -> bool {
        Self::VERIFIED.contains(&self)
    }

    pub(super) fn strcoll(self) -> Strcoll {
        if self < Self::NEW_STRCOLL { Strcoll::Old } else { Strcoll::New }
    }

    /// Whether its `localedef` puts the lines that follow a range before the range's last character.
    pub(super) fn strands_ends_of_ranges(self) -> bool {
        self < Self::SOUND_RANGES
    }

    /// Says that this release was never run, unless it was.
    pub(super) fn warning(self) -> Option<Diagnostic> {
        let alike = Self::VERIFIED.into_iter().filter(|it| it.strcoll() == self.strcoll());
        let nearest = alike.min_by_key(|it| it.0.abs_diff(self.0)).filter(|&it| it != self)?;
        let problem = format!(
            "glibc {self} could not be run to check this order: its `strcoll` is taken to be that \
             of {nearest}"
        );
        let remedy = "check your own data: `precollate sort -c` takes the output of an `ORDER BY`";
        Some(Diagnostic::warning(problem).help(remedy))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "2.{}", self.0)
    }
}

/// The problem, if the [`COMMON_TABLE`] is not of the version given. `is_chosen` says whether the user
/// named its folder.
pub(super) fn check_table(
    table: &Source,
    version: Option<Version>,
    is_chosen: bool,
) -> Option<Diagnostic> {
    // The two tables spell the weight of a letter without accents differently.
    let is_old = table.text().lines().find_map(|line| {
        match line.strip_prefix("collating-symbol")?.split_whitespace().next()? {
            "<BAS>" => Some(true),
            "<BASE>" => Some(false),
            _ => None,
        }
    })?;
    let (name, new) = (table.name(), Version::NEW_TABLE);
    let Some(version) = version else {
        let problem =
            format!("`{name}` is from a glibc before {new}, whose order needs its version");
        let remedy = "give it with `glibc_version`, which is `--glibc-version` on the command line: \
                      2.17 for CentOS 7, or what `ldd --version` prints on that system";
        return is_old.then(|| Diagnostic::error(problem).help(remedy));
    };
    if is_old == (version < new) {
        return None;
    }
    let age =
        if is_old { format!("a glibc before {new}") } else { format!("glibc {new} or later") };
    let problem = Diagnostic::error(format!("`{name}` is from {age}, and not from {version}")).help(
        "name a copy of that system's sources with `glibc_locales`, which is `--glibc-locales` on the \
         command line",
    );
    // One release's `localedef` can be run on the sources of another.
    Some(if is_chosen { problem.into_warning() } else { problem })
}
