//! Asking a [`Spec`] for the headings of an index.

use precollate_ldml::index_letters;
use precollate_runtime::Headings;
use precollate_source::Error;

use super::{Origin, Spec};
use crate::unicode::headings::Letters;

impl Spec {
    /// Also generates the [`Headings`] of an index, as a static with `_HEADINGS` after the name.
    ///
    /// They are CLDR's index letters for the locale, or the sections that the rules mark for Chinese.
    /// Where there are neither they are A to Z, unless [`heading_letters`](Self::heading_letters)
    /// gives others.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let generated = Generator::new().add("CZECH", Spec::locale("cs").headings()).generate()?;
    /// assert!(generated.source().contains("pub static CZECH_HEADINGS"));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn headings(mut self) -> Self {
        self.headings.get_or_insert_default();
        self
    }

    /// [`headings`](Self::headings) from these letters, in any order. Several characters count as a
    /// letter if the collation takes them for one, or if `*` follows them. What is no letter is
    /// left out with a warning.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let headings = Spec::locale("de").heading_letters(["S", "Sch*", "T"]).build_headings()?;
    /// assert_eq!((headings.of("Schiller"), headings.of("Seiler")), ("Sch", "S"));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn heading_letters(mut self, letters: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.headings = Some(letters.into_iter().map(Into::into).collect());
        self
    }

    /// [`headings`](Self::headings) with A to Z beside the other letters, so that names in the Latin
    /// script do not all go under `…`. They stand where the collation puts that script.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let headings = Spec::locale("el").latin_headings().build_headings()?;
    /// assert_eq!((headings.of("ABBA"), headings.of("Ωμέγα")), ("A", "Ω"));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn latin_headings(mut self) -> Self {
        self.has_latin_headings = true;
        self.headings()
    }

    /// Compiles the headings in memory, as [`build`](Self::build) does the collation.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let headings = precollate_codegen::Spec::locale("sv").build_headings()?;
    /// assert_eq!(headings.labels()[26..], ["Z", "Å", "Ä", "Ö", "…"]);
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[cfg(feature = "all")]
    pub fn build_headings(&self) -> Result<Headings, crate::Error> {
        Ok(self.clone().headings().built_collator()?.headings().expect("headings were asked for"))
    }

    /// Only a `Collator` has headings.
    #[cfg(feature = "all")]
    pub(crate) fn can_have_headings(&self) -> bool {
        !matches!(self.origin, Origin::Sql(..) | Origin::Glibc(_))
    }

    pub(crate) fn has_headings(&self) -> bool {
        self.headings.is_some()
    }

    /// The letters to make headings of, if any are asked for.
    pub(super) fn index_letters(&self) -> Result<Option<Letters>, Error> {
        let Some(given) = self.headings.clone() else { return Ok(None) };
        let listed = match &self.origin {
            Origin::Locale(tag) if given.is_empty() => index_letters(tag, self.cldr.as_deref())?,
            _ => Vec::new(),
        };
        Ok(Some(Letters { given, listed, with_latin: self.has_latin_headings }))
    }
}
