//! Takes a [`Spec`] through the pipeline: parse, tailor, pack.

use std::borrow::Cow;
use std::sync::Arc;

use precollate_ldml::{LocaleOptions, Rule, Tailoring, resolve_locale};
use precollate_runtime::layout::{Groups, Options};
use precollate_source::{Diagnostic, Error};
use precollate_ucd::Ucd;

use super::rules::PartlyRead;
use super::{Origin, Spec};
use crate::compiled::{AnyCollation, Borrowed, Compiled};
use crate::inputs::Inputs;
use crate::packed::Arena;
use crate::unicode::base::{Base, BaseChoice};
use crate::unicode::headings::headings;
use crate::unicode::pack::Records;
use crate::unicode::tailor::{self, Tailored};

/// What a collation was made from, for explaining where its weights come from.
pub(crate) enum Unpacked {
    Unicode(Tailored),
    /// The rules, which are all that its tables do not show.
    Sql(Cow<'static, [Rule]>),
    /// `None` for the order of code points.
    #[cfg(feature = "all")]
    Glibc(Option<crate::glibc::Listing>),
    /// It came from a pack.
    Unknown,
}

impl Spec {
    pub(crate) fn compile_with(&self, inputs: &mut Inputs) -> Result<(Compiled, Unpacked), Error> {
        let mut unpacked = None;
        let compiled = Compiled::new(|arena| {
            let (borrowed, source) = match &self.origin {
                #[cfg(feature = "all")]
                Origin::Packed(files, name) => {
                    let collator = self.load(arena, files, name.as_deref(), inputs)?;
                    (AnyCollation::Unicode(collator).into(), Unpacked::Unknown)
                }
                #[cfg(feature = "all")]
                Origin::Sql(..) => {
                    let (collation, rules) = self.sql(arena, inputs)?;
                    (AnyCollation::Sql(collation).into(), Unpacked::Sql(rules))
                }
                #[cfg(feature = "all")]
                Origin::Glibc(_) => {
                    let (collation, listing) = self.compile_glibc(arena, inputs)?;
                    (AnyCollation::Glibc(collation).into(), Unpacked::Glibc(listing))
                }
                _ => {
                    let (records, tailored) = self.unicode(inputs)?;
                    // So that other specs find the base already read, while this one is in use.
                    arena.keep(Arc::clone(&tailored.base));
                    (Borrowed::collator(arena, records), Unpacked::Unicode(tailored))
                }
            };
            unpacked = Some(source);
            Ok::<_, Error>(borrowed)
        })?;
        Ok((compiled, unpacked.expect("it was set with the tables")))
    }

    fn unicode(&self, inputs: &mut Inputs) -> Result<(Records, Tailored), Error> {
        let arena = Arena::default();
        let ((tailored, groups, options), keep) =
            Error::both(self.tailor(&arena, inputs), self.kept_characters(inputs))?;
        let records = self.pack(&tailored, &groups, &options, keep, inputs)?;
        let headings = self
            .index_letters()?
            .map(|letters| headings(&tailored, &groups, letters, &mut inputs.warnings));
        Ok((Records { headings, ..records }, tailored))
    }

    /// The tag of its locale, with the type that was chosen apart from that.
    pub(crate) fn full_tag(&self) -> Option<String> {
        let Origin::Locale(tag) = &self.origin else { return None };
        let separator = if tag.contains('@') { ';' } else { '@' };
        let chosen = self.collation_type.iter().map(|name| format!("{separator}collation={name}"));
        Some(String::from_iter([tag.clone()].into_iter().chain(chosen)))
    }

    /// The collation before it is packed.
    pub(crate) fn tailor<'a>(
        &self,
        arena: &'a Arena,
        inputs: &mut Inputs,
    ) -> Result<(Tailored, Groups<'a>, Options), Error> {
        self.apply(self.read(inputs)?, arena, inputs)
    }

    /// All the rules, with the settings that have the last word.
    pub(crate) fn read(&self, inputs: &mut Inputs) -> Result<PartlyRead, Error> {
        self.check_code_point_order()?;
        self.check_release(inputs)?;
        let own =
            self.read_rules(inputs).unwrap_or_else(|error| (Tailoring::default(), Err(error)));
        let (mut tailoring, parsed) = self.with_added_rules(own, inputs);
        tailoring.settings = tailoring.settings.overridden_by(self.settings.clone());
        Ok((tailoring, parsed))
    }

    /// Applies what was [read](Self::read) to the base table.
    pub(crate) fn apply<'a>(
        &self,
        (tailoring, parsed): PartlyRead,
        arena: &'a Arena,
        inputs: &mut Inputs,
    ) -> Result<(Tailored, Groups<'a>, Options), Error> {
        let Tailoring { alphabet, mut rules, settings, mut warnings, .. } = tailoring;
        let with_parsed = |error: Error| error.after(parsed.clone().err());
        let own_ucd = self.read_ucd(inputs).map_err(with_parsed)?;
        let base = &Base::load(
            &self.base,
            self.cldr.as_deref(),
            own_ucd.as_ref(),
            self.implicit_han,
            inputs,
        )
        .map_err(with_parsed)?;
        let ucd = own_ucd.as_ref().unwrap_or(Ucd::shipped());

        let groups = tailor::groups(
            arena,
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
        #[cfg(feature = "all")]
        self.check_is_collator().and(self.check_not_packed())?;
        let collation_type = self.collation_type.as_deref();
        match &self.origin {
            #[cfg(feature = "all")]
            Origin::Sql(..) | Origin::Glibc(_) | Origin::Packed(..) => unreachable!("it has rules"),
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
