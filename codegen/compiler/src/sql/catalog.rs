//! Which collations each server has built in, and what their names mean.

use std::sync::LazyLock;

use precollate_source::{Diagnostic, did_you_mean};

use super::{charset, data};

/// Whose collation is meant: the same name can be two orders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vendor {
    /// MySQL 8.4.
    MySql,
    /// MariaDB 10.11, and the collations that were added up to 13.1.
    MariaDb,
}

/// A collation that a server has built in.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    /// The server.
    pub vendor: Vendor,
    /// The server's number.
    pub id: u32,
    /// The server's name.
    pub name: &'static str,
    /// The same, unless this is an alias of another collation.
    pub(super) original: &'static str,
}

/// A group of collations that share tables, and so a Cargo feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    /// `general` and `bin` of the Unicode character sets.
    General,
    /// UCA 4.0.0 and 5.2.0.
    Unicode,
    /// MariaDB's `uca1400`, and its aliases for those.
    Uca1400,
    /// MySQL's `0900`.
    Uca0900,
    /// The character sets that are not Unicode.
    Legacy,
}

impl Family {
    /// The feature of `precollate` that has these collations.
    pub fn feature(self) -> &'static str {
        match self {
            Self::General => "sql-general",
            Self::Unicode => "sql-unicode",
            Self::Uca1400 => "sql-uca1400",
            Self::Uca0900 => "sql-0900",
            Self::Legacy => "sql-legacy",
        }
    }
}

static MYSQL: LazyLock<Vec<BuiltIn>> =
    LazyLock::new(|| read(Vendor::MySql, data::MYSQL_COLLATIONS));
static MARIADB: LazyLock<Vec<BuiltIn>> =
    LazyLock::new(|| read(Vendor::MariaDb, data::MARIADB_COLLATIONS));

fn read(vendor: Vendor, list: &'static str) -> Vec<BuiltIn> {
    let row = |line: &'static str| {
        let (id, names) = line.split_once(' ')?;
        let (name, original) = names.split_once(' ').unwrap_or((names, names));
        Some(BuiltIn { vendor, id: id.parse().ok()?, name, original })
    };
    list.lines().map(|line| row(line).expect("the list is well-formed")).collect()
}

impl Vendor {
    /// Every collation of the server, by rising id.
    pub fn collations(self) -> &'static [BuiltIn] {
        match self {
            Self::MySql => &MYSQL,
            Self::MariaDb => &MARIADB,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::MySql => "MySQL",
            Self::MariaDb => "MariaDB",
        }
    }

    /// The ids that the server has room for. It passes over a collation with another.
    pub(crate) fn ids(self) -> std::ops::RangeInclusive<u32> {
        match self {
            Self::MySql => 1..=2047,
            Self::MariaDb => 1..=4095,
        }
    }

    /// The collation with this name or id.
    pub(crate) fn find(self, wanted: &str) -> Option<BuiltIn> {
        let (id, name) = (wanted.parse().ok(), canonical(wanted));
        self.collations().iter().copied().find(|found| Some(found.id) == id || found.name == name)
    }

    /// Says why [`Self::find`] found nothing. `others` are further names to suggest.
    pub(super) fn unknown<'a>(
        self,
        wanted: &str,
        others: impl Iterator<Item = &'a str>,
    ) -> Diagnostic {
        let problem = Diagnostic::error(format!("{} has no collation `{wanted}`", self.name()));
        let other = if self == Self::MySql { Self::MariaDb } else { Self::MySql };
        let names = self.collations().iter().map(|collation| collation.name);
        let remedy = if let Some(found) = other.find(wanted) {
            format!("`{}` is a collation of {}: ask for that server's", found.name, other.name())
        } else if let Some(found) = self.find(&format!("utf8mb4_{wanted}")) {
            format!("name the character set too, as in `{}`", found.name)
        } else if let Some(foreign) =
            precollate_ldml::foreign_name(wanted).filter(|it| !it.message().contains("MySQL"))
        {
            return foreign;
        } else {
            did_you_mean(&canonical(wanted), names.map(|name| -> &'a str { name }).chain(others))
                .unwrap_or_else(|| "`precollate list` prints every name".into())
        };
        problem.help(remedy)
    }
}

/// The servers ignore case in names, and take `utf8` for `utf8mb3`.
pub(super) fn canonical(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    match name.strip_prefix("utf8") {
        Some(rest) if rest.is_empty() || rest.starts_with('_') => format!("utf8mb3{rest}"),
        _ => name,
    }
}

impl BuiltIn {
    /// The name of the character set.
    pub fn charset(&self) -> &'static str {
        self.name.split('_').next().unwrap_or(self.name)
    }

    pub(super) fn is_pad_space(&self) -> bool {
        !(self.name.contains("_nopad_") || self.name.contains("_0900_") || self.name == "binary")
    }

    /// The group of collations that it shares tables with.
    pub fn family(&self) -> Family {
        let has = |part| self.original.contains(part);
        if charset::unicode(self.charset()).is_none() {
            Family::Legacy
        } else if has("_0900_") {
            Family::Uca0900
        } else if has("_uca1400_") {
            Family::Uca1400
        } else if has("_general") || has("_tolower_") || self.original.ends_with("_bin") {
            Family::General
        } else {
            Family::Unicode
        }
    }
}
