//! Locale sources, as far as is needed to compile each distinct collation only once.

use std::fs;
use std::path::Path;

use crate::Result;

pub const SOURCES: &str = "/usr/share/i18n/locales";
const SUPPORTED: &str = "/usr/share/i18n/SUPPORTED";

/// The name of every UTF-8 locale that the system offers, such as `ca_ES@valencia` and `sv_SE.UTF-8`.
pub fn utf8_locales() -> Result<Vec<String>> {
    let list = read_source(Path::new(SUPPORTED))?;
    Ok(list.lines().filter_map(|line| line.strip_suffix(" UTF-8")).map(str::to_owned).collect())
}

/// The `LC_COLLATE` of one file.
pub struct Definition {
    /// The file's name.
    pub name: String,
    /// A source with that category alone, which compiles in half the time of a whole one.
    pub source: String,
}

impl Definition {
    /// The definition behind a locale: its own, unless that does nothing but copy another.
    pub fn of(locale: &str) -> Result<Self> {
        Self::among(Path::new(SOURCES), locale)
    }

    /// [`of`](Self::of), for other sources than the system's.
    pub fn among(sources: &Path, locale: &str) -> Result<Self> {
        let name = locale.replace(".UTF-8", "");
        let text = read_source(&sources.join(&name))?;
        let is_setting =
            |line: &&str| line.starts_with("comment_char") || line.starts_with("escape_char");
        let category = text.lines().skip_while(|line| !line.starts_with("LC_COLLATE"));
        let body = category.skip(1).take_while(|line| !line.starts_with("END LC_COLLATE"));

        let statements =
            body.clone().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with(['%', '#']));
        if let [only] = statements.take(2).collect::<Vec<_>>()[..]
            && let Some(copied) = only.strip_prefix("copy")
        {
            return Self::among(sources, copied.split('"').nth(1).ok_or("`copy` names no file")?);
        }
        let lines = text.lines().filter(is_setting).chain(["LC_COLLATE"]).chain(body);
        let source = lines.chain(["END LC_COLLATE\n"]).collect::<Vec<_>>().join("\n");
        Ok(Self { name, source })
    }
}

/// Older sources have Latin-1 in their comments.
pub fn read_source(path: &Path) -> Result<String> {
    fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned()).map_err(|error| {
        format!("cannot read `{}` (install the package `locales`): {error}", path.display()).into()
    })
}
