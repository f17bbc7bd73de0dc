//! Takes a [`Spec`] through the pipeline: parse, tailor, pack.

use std::borrow::Cow;

use precollate_ldml::{LocaleOptions, Rule, Tailoring, resolve_locale};
use precollate_runtime::layout::{Groups, Options};
use precollate_runtime::{Collator, GlibcCollation, Headings, SqlCollation};
use precollate_source::{Diagnostic, Error};
use precollate_ucd::Ucd;

use super::glibc::needs_build_glibc;
use super::memory::InMemory;
use super::rules::PartlyRead;
use super::{Origin, Spec};
use crate::Collation;
use crate::collation::AnyCollation;
use crate::glibc::Listing;
use crate::inputs::Inputs;
use crate::unicode::base::{Base, BaseChoice};
use crate::unicode::headings::headings;
use crate::unicode::tailor::{self, Tailored};

/// All that a spec gives.
pub(crate) struct Compiled {
    pub(crate) collation: AnyCollation,
    pub(crate) headings: Option<Headings>,
    pub(crate) unpacked: Unpacked,
}

/// A collation with what it was made from, for explaining where its weights come from.
pub(crate) enum Unpacked {
    Unicode(Collator, Tailored),
    /// The rules, which are all that its tables do not show.
    Sql(SqlCollation, Cow<'static, [Rule]>),
    /// `None` for the order of code points.
    Glibc(GlibcCollation, Option<Listing>),
}

impl Spec {
    /// Compiles the collation in memory, into the very tables that generated code would hold.
    ///
    /// The tables are never freed, but they are made only once: building the same spec again, from files
    /// with the same contents, gives the same tables and costs no more memory. Those of the base are
    /// shared by all specs, and a new tailoring adds some tens of KiB.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names. A glibc locale needs
    /// [`build_glibc`](Self::build_glibc).
    ///
    /// # Examples
    ///
    /// ```
    /// use precollate_codegen::{Collation, Spec};
    ///
    /// assert!(matches!(Spec::locale("sv").build()?, Collation::Unicode(_)));
    /// assert!(Spec::rules("&a <").build().is_err());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build(&self) -> Result<Collation, crate::Error> {
        Ok(self.build_with_warnings()?.0)
    }

    /// [`build`](Self::build) for a spec that gives a [`Collator`].
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let czech = precollate_codegen::Spec::locale("cs").build_collator()?;
    /// assert!(czech.compare("hrad", "chata").is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build_collator(&self) -> Result<Collator, crate::Error> {
        let ((collator, _), _) = self.unicode_in_memory()?;
        usable_here(collator).map_err(crate::Error)
    }

    /// [`build`](Self::build), with the warnings that a build script would print.
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let (_, warnings) = precollate_codegen::Spec::rules("[reorder Brai]").build_with_warnings()?;
    /// assert!(warnings[0].contains("moves nothing"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn build_with_warnings(&self) -> Result<(Collation, Vec<String>), crate::Error> {
        if let Origin::Sql(..) = self.origin {
            let (collation, warnings) = self.sql_in_memory()?;
            return Ok((Collation::Sql(collation), warnings));
        }
        let ((collator, _), warnings) = self.unicode_in_memory()?;
        Ok((Collation::Unicode(usable_here(collator).map_err(crate::Error)?), warnings))
    }

    pub(super) fn unicode_in_memory(&self) -> InMemory<(Collator, Option<Headings>)> {
        self.remembered(|inputs| {
            self.unicode(inputs).map(|(collator, headings, _)| (collator, headings))
        })
    }

    pub(crate) fn compile(&self, inputs: &mut Inputs) -> Result<Compiled, Error> {
        let (collation, headings, unpacked) = match self.origin {
            Origin::Sql(..) => {
                let (collation, rules) = self.sql(inputs)?;
                (AnyCollation::Sql(collation), None, Unpacked::Sql(collation, rules))
            }
            Origin::Glibc(_) => {
                let (collation, listing) = self.compile_glibc(inputs)?;
                (AnyCollation::Glibc(collation), None, Unpacked::Glibc(collation, listing))
            }
            _ => {
                let (collator, headings, tailored) = self.unicode(inputs)?;
                (AnyCollation::Unicode(collator), headings, Unpacked::Unicode(collator, tailored))
            }
        };
        Ok(Compiled { collation, headings, unpacked })
    }

    pub(super) fn unicode(
        &self,
        inputs: &mut Inputs,
    ) -> Result<(Collator, Option<Headings>, Tailored), Error> {
        let ((tailored, groups, options), keep) =
            Error::both(self.tailor(inputs), self.kept_characters(inputs))?;
        let tables = self.pack(&tailored, groups, &options, keep, inputs)?;
        let collator = Collator::from_layout(tables, options);
        let headings = self
            .index_letters()?
            .map(|letters| headings(collator, &tailored, &groups, letters, &mut inputs.warnings));
        Ok((collator, headings, tailored))
    }

    /// The collation before it is packed.
    pub(crate) fn tailor(
        &self,
        inputs: &mut Inputs,
    ) -> Result<(Tailored, Groups<'static>, Options), Error> {
        self.check_code_point_order()?;
        self.check_release(inputs)?;
        let own =
            self.read_rules(inputs).unwrap_or_else(|error| (Tailoring::default(), Err(error)));
        let (Tailoring { alphabet, mut rules, settings, mut warnings }, parsed) =
            self.with_added_rules(own, inputs);
        let settings = settings.overridden_by(self.settings.clone());
        let with_parsed = |error: Error| error.after(parsed.clone().err());
        let own_ucd = self.read_ucd(inputs).map_err(with_parsed)?;
        let base = Base::load(
            &self.base,
            self.cldr.as_deref(),
            own_ucd.as_ref(),
            self.implicit_han,
            inputs,
        )
        .map_err(with_parsed)?;
        let ucd = own_ucd.as_ref().unwrap_or(Ucd::shipped());

        let groups = tailor::groups(
            base,
            settings.reorder.as_deref().unwrap_or_default(),
            ucd,
            &mut warnings,
        );
        rules.splice(..0, tailor::rules_for(base, alphabet, &mut warnings));
        inputs.warnings.extend(Error::check(warnings)?);
        // Rules with a gap in them would give errors that are none.
        let tailored = parsed.and_then(|()| tailor::tailor(base, rules));
        let (groups, mut tailored) = Error::both(groups, tailored)?;
        let options = tailored.options(&settings, &groups)?;
        if settings.hiragana_quaternary == Some(true) {
            tailored.lower_hiragana(ucd);
        }
        Ok((tailored, groups, options))
    }

    /// What could be read of the rules, and whether that is all of them.
    fn read_rules(&self, inputs: &mut Inputs) -> Result<PartlyRead, Error> {
        self.check_not_glibc()?;
        let collation_type = self.collation_type.as_deref();
        match &self.origin {
            Origin::Sql(_, name) => {
                let problem = Diagnostic::error(format!("`{name}` is a SQL collation"));
                Err(problem.help("this needs a locale or rules; `build_sql` builds it").into())
            }
            Origin::Glibc(_) => Err(needs_build_glibc().into()),
            _ if self.index_xml.is_some() => {
                let message = "only a MySQL or MariaDB collation takes an `Index.xml`";
                Err(Diagnostic::error(message).help("name one, or leave that out").into())
            }
            Origin::Locale(tag) => {
                let options = LocaleOptions {
                    full_han: self.full_han,
                    collation_type,
                    lenient: self.lenient,
                    release: self.cldr.as_deref(),
                };
                Ok((resolve_locale(tag, options)?, Ok(())))
            }
            Origin::Rules(source) => Ok(self.read_text(source, collation_type)),
            Origin::RulesFile(path) => self.read_file(path, collation_type, inputs),
            Origin::Alphabet(alphabet) => Ok((self.read_alphabet(alphabet, inputs)?, Ok(()))),
        }
    }

    pub(super) fn read_ucd(&self, inputs: &mut Inputs) -> Result<Option<Ucd>, Error> {
        let Some(folder) = &self.ucd else { return Ok(None) };
        if self.base == BaseChoice::CldrRoot && self.cldr.is_none() {
            let help = "give an allkeys file or a release of CLDR as well, or leave the character data out";
            return Err(Diagnostic::error("CLDR's root order has its own character data")
                .help(help)
                .into());
        }
        Ucd::all_files().for_each(|name| inputs.note(&folder.join(name)));
        // Cargo would run the build script every time if it were told to watch what is not there.
        let paths = Ucd::all_files().map(|name| folder.join(name));
        inputs.files.extend(paths.filter(|path| path.exists()));
        Ucd::from_dir(folder).map(Some)
    }
}

/// Generated code is checked against the runtime that it is compiled with, which is another build.
fn usable_here(collator: Collator) -> Result<Collator, Error> {
    if collator.layout().1.match_boundaries.is_available() {
        return Ok(collator);
    }
    let problem = Diagnostic::error("matching whole words is not compiled in");
    Err(problem.help("turn on the `whole-word` feature of precollate-runtime").into())
}
