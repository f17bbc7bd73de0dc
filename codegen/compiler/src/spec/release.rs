//! Asking a [`Spec`] for another release of CLDR.

use std::path::PathBuf;

use precollate_source::Diagnostic;

use super::Spec;
use crate::inputs::Inputs;

/// What is read of a `common` folder. The base table watches its own file in `uca`.
const PARTS: [&str; 3] = ["collation", "supplemental/supplementalData.xml", "main"];

impl Spec {
    /// Takes the root order, the order of ideographs, the locales' rules and what rules import from the
    /// `common` folder of a release of CLDR, instead of CLDR 48. That gives the order of the ICU that was
    /// built from the release: 32 for ICU 60, 42 for ICU 72, 46 for ICU 76.
    ///
    /// The folder needs only `collation` and `uca`. Characters that are younger than the release weigh as
    /// unassigned, and a release for a Unicode newer than 17 needs [`ucd`](Self::ucd).
    ///
    /// # Examples
    ///
    /// ```no_run
    /// # use precollate_codegen::*;
    /// let swedish = Spec::locale("sv-u-co-standard").cldr("cldr-32/common").build_collator()?;
    /// assert!(swedish.compare("wa", "vb").is_lt());
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let error = Spec::locale("sv").cldr("no-such-folder").build().unwrap_err();
    /// assert!(error.to_string().contains("`common` folder"));
    /// ```
    #[must_use]
    pub fn cldr(mut self, folder: impl Into<PathBuf>) -> Self {
        self.cldr = Some(folder.into());
        self
    }

    /// A locale without a file has the root order, so a wrong folder would give wrong orders in silence.
    pub(super) fn check_release(&self, inputs: &mut Inputs) -> Result<(), Diagnostic> {
        let Some(folder) = &self.cldr else { return Ok(()) };
        // `main` is many times the size of the rest, and only headings come from it.
        let is_read = |part: &&str| *part != "main" || self.has_headings();
        PARTS.into_iter().filter(is_read).for_each(|part| inputs.note(&folder.join(part)));
        // Cargo would run the build script every time if it were told to watch what is not there.
        inputs
            .files
            .extend(PARTS.iter().map(|part| folder.join(part)).filter(|path| path.exists()));
        if folder.join("collation/root.xml").is_file() {
            return Ok(());
        }
        let within = folder.join("common");
        let remedy = if within.is_dir() {
            format!("did you mean `{}`?", within.display())
        } else {
            "name the `common` folder of a release of CLDR".to_owned()
        };
        let message = format!("`{}` has no `collation/root.xml`", folder.display());
        Err(Diagnostic::error(message).help(remedy))
    }
}
