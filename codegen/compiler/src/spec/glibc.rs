//! The specs that give a [`GlibcCollation`].

use std::path::PathBuf;

use precollate_runtime::{GlibcCollation, GlibcView};
use precollate_source::{Diagnostic, Error, Source};

use super::{Origin, Spec};
use crate::glibc::{self, Listing, Locale, Version};
use crate::inputs::Inputs;
use crate::packed::Arena;

impl Spec {
    /// The order of glibc's `strcoll` under a locale, for UTF-8, compiled from the locale's source.
    ///
    /// `sv_SE`, `sv_SE.UTF-8` and `sv_SE.utf8` all name the file `sv_SE` in `/usr/share/i18n/locales`
    /// or in the folder of [`glibc_locales`](Self::glibc_locales). A name with a `/` in it is the path
    /// of a source. `C` and `POSIX` need no file.
    ///
    /// # Examples
    ///
    /// ```no_run
    /// let swedish = precollate_codegen::Spec::glibc("sv_SE.UTF-8").build_glibc()?;
    /// assert!(swedish.compare("zebra", "äpple").is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn glibc(name: impl Into<String>) -> Self {
        Self::new(Origin::Glibc(Locale::Named(name.into())))
    }

    pub(crate) fn from_glibc_source(source: Source) -> Self {
        Self::new(Origin::Glibc(Locale::Read(source)))
    }

    /// Takes glibc's locale sources from this folder, such as a copy of a database server's. The order
    /// then does not depend on the machine that builds.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let folder = std::env::temp_dir().join(format!("precollate-glibc-{}", std::process::id()));
    /// # std::fs::create_dir_all(&folder)?;
    /// let source = "LC_COLLATE\norder_start forward\n<U0062>\n<U0061>\norder_end\nEND LC_COLLATE\n";
    /// std::fs::write(folder.join("xx_XX"), source)?;
    /// assert!(Spec::glibc("xx_XX").glibc_locales(&folder).build_glibc()?.compare("b", "a").is_lt());
    /// # std::fs::remove_dir_all(&folder)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn glibc_locales(mut self, folder: impl Into<PathBuf>) -> Self {
        self.glibc_locales = Some(folder.into());
        self
    }

    /// Compares as this release of glibc does, such as `2.17`, the one of CentOS 7. The release's own
    /// sources are needed too, from [`glibc_locales`](Self::glibc_locales).
    ///
    /// Without a version the order is that of 2.28 and later, and the sources of an earlier release are an
    /// error. 2.12, 2.17, 2.28, 2.34, 2.36 and 2.39 have been checked against their own `strcoll`. Any
    /// other gets a warning.
    ///
    /// # Examples
    ///
    /// ```no_run
    /// use precollate_codegen::Spec;
    ///
    /// let centos_7 = Spec::glibc("de_DE").glibc_locales("data/glibc-2.17").glibc_version("2.17");
    /// assert!(centos_7.build_glibc()?.compare("a-", "-a").is_lt());
    /// assert!(Spec::glibc("de_DE").build_glibc()?.compare("a-", "-a").is_gt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    #[must_use]
    pub fn glibc_version(mut self, version: impl Into<String>) -> Self {
        self.glibc_version = Some(version.into());
        self
    }

    /// False for a locale of a release of glibc that could not be run, whose order is a guess.
    pub(crate) fn is_verified(&self) -> bool {
        let is_built_in = matches!(&self.origin, Origin::Glibc(locale) if locale.is_built_in());
        let version = self.glibc_version.as_deref().map(Version::parse);
        is_built_in || version.is_none_or(|version| version.is_ok_and(Version::is_verified))
    }

    /// What [`build`](Self::build) does for the other kinds, for a spec from [`glibc`](Self::glibc).
    /// The tables are never freed.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// use precollate_codegen::Spec;
    ///
    /// assert!(Spec::glibc("C").build_glibc()?.compare("Z", "a").is_lt());
    /// assert!(Spec::glibc("C").numeric(true).build_glibc().is_err());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build_glibc(&self) -> Result<GlibcCollation, crate::Error> {
        self.glibc_locale().map_err(|problem| crate::Error(problem.into()))?;
        Ok(*self.remembered()?.glibc().expect("the spec is of that kind"))
    }

    fn glibc_locale(&self) -> Result<&Locale, Diagnostic> {
        let Origin::Glibc(locale) = &self.origin else {
            let problem = Diagnostic::error("this is not one of glibc's locales");
            return Err(problem.help("call `build` instead, or start from `Spec::glibc`"));
        };
        Ok(locale)
    }

    pub(super) fn compile_glibc<'a>(
        &self,
        arena: &'a Arena,
        inputs: &mut Inputs,
    ) -> Result<(GlibcView<'a>, Option<Listing>), Error> {
        let locale = self.glibc_locale()?;
        let mut unfit = self.unicode_options();
        unfit.extend(self.index_xml.as_ref().map(|_| "an `Index.xml`"));
        unfit.extend(self.lenient.then_some("`lenient`"));
        let problems = unfit.into_iter().map(|option| {
            Diagnostic::error(format!("a glibc locale cannot be given {option}"))
                .help("its source fixes its order: leave that out")
        });
        Error::check(problems.collect())?;
        let version = self.glibc_version.as_deref().map(Version::parse).transpose()?;
        glibc::compile(arena, locale, self.glibc_locales.as_deref(), version, inputs)
    }

    /// For the calls that build another kind of collation.
    pub(super) fn check_not_glibc(&self) -> Result<(), Diagnostic> {
        match (&self.origin, &self.glibc_locales) {
            (Origin::Glibc(_), _) => Err(needs_build_glibc()),
            (_, Some(_)) => {
                let problem = Diagnostic::error("only a glibc locale takes a folder of locales");
                Err(problem.help("name one with `Spec::glibc`, or leave the folder out"))
            }
            (_, None) if self.glibc_version.is_some() => {
                let problem = Diagnostic::error("only a glibc locale takes a version of glibc");
                Err(problem.help("name one with `Spec::glibc`, or leave the version out"))
            }
            (_, None) => Ok(()),
        }
    }
}

fn needs_build_glibc() -> Diagnostic {
    Diagnostic::error("a glibc locale gives a `GlibcCollation`, which this call cannot")
        .help("call `build_glibc`, or add the spec to a `Generator`")
}
