//! Reads a locale's name as any program prints it, in any letter case.
//!
//! | Printed by | Example |
//! |---|---|
//! | BCP 47 | `de-AT-u-co-phonebk`, `zh-yue`, `i-klingon` |
//! | The C library | `sv_SE.UTF-8`, `sr_RS@latin`, `C` |
//! | ICU | `de@collation=phonebook`, `es__TRADITIONAL` |
//! | Java | `zh_CN_#Hans`, `ja_JP_JP_#u-ca-japanese` |
//! | Windows | `de-DE_phoneb` |

use super::name::Case;
use super::subtags::{
    Subtags, is_alphanumeric, is_extlang_shaped, is_language, is_language_shaped, is_region_shaped,
    is_registered, is_script_shaped, is_variant_shaped,
};
use super::{Fault, Keywords, Name, Table, TagError, legacy};

pub(super) const ALIASES: Table = Table(include_str!("../../data/locale/aliases.txt"));
/// The likely script of a language, or of a language in a region.
pub(super) const SCRIPTS: Table = Table(include_str!("../../data/locale/scripts.txt"));

/// A locale and its keywords, with aliases replaced.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tag<'a> {
    pub(super) language: Name,
    pub(super) script: Name,
    pub(super) region: Name,
    /// Whether it is `C` or `POSIX`, which ask for code point order and name no language.
    pub is_c_locale: bool,
    /// What the keywords ask for.
    pub keywords: Keywords<'a>,
    /// The first part that is well-formed but unknown, and may be a slip for one that would change
    /// the order: the `svv` of `svv-SE`.
    pub doubtful: Option<TagError<'a>>,
    /// The first part that is well-formed but unknown, and that no order depends on.
    pub passed_over: Option<TagError<'a>>,
}

impl<'a> Tag<'a> {
    /// Reads a tag. Whatever bears on the order must be known, so that a slip is never taken for a
    /// language that sorts as the root does.
    pub fn parse(text: &'a str) -> Result<Self, TagError<'a>> {
        let mut tag = Self::default();
        let outcome = tag.read(text);
        tag.doubtful.map_or(outcome.map(|()| tag), Err)
    }

    /// Reads any well-formed tag, and like ICU passes over what is [doubtful](Self::doubtful).
    pub fn parse_leniently(text: &'a str) -> Result<Self, TagError<'a>> {
        let mut tag = Self::default();
        tag.read(text).map(|()| tag)
    }

    /// The locale as CLDR names its files: with the script only if it is not the language's usual
    /// one, whether the tag gives it or the region implies it.
    pub fn name(&self) -> Name {
        let (language, region) = (self.language.as_str(), self.region.as_str());
        let script = match self.script.as_str() {
            "" => SCRIPTS.get(Name::join(&[language, region]).as_str()).unwrap_or_default(),
            script => script,
        };
        let script = if SCRIPTS.get(language) == Some(script) { "" } else { script };
        match language {
            "" | "und" => Name::join(&["root"]),
            _ => Name::join(&[language, script, region, self.keywords.variant()]),
        }
    }

    fn read(&mut self, text: &'a str) -> Result<(), TagError<'a>> {
        let text = text.trim_ascii();
        let (name, modifiers) = text.split_once('@').unwrap_or((text, ""));
        let name = name.split_once('.').map_or(name, |(name, _character_set)| name);
        if name.eq_ignore_ascii_case("C") || name.eq_ignore_ascii_case("POSIX") {
            self.is_c_locale = true;
            return if modifiers.is_empty() { Ok(()) } else { Err(Fault::Key.at(modifiers)) };
        }
        if let Some((name, after_hash)) = name.split_once("_#") {
            // Java puts the script and the extensions last, and keeps the place of a missing region.
            self.read_name(name.trim_end_matches('_'))?;
            let mut subtags = Subtags::new(after_hash);
            self.read_script(&mut subtags);
            self.read_extensions(&mut subtags)?;
        } else if !name.is_empty() || !modifiers.contains('=') {
            self.read_name(name)?;
        }
        let mut modifiers = modifiers.split(';').filter(|modifier| !modifier.is_empty());
        modifiers.try_for_each(|modifier| self.read_modifier(modifier))
    }

    fn read_name(&mut self, name: &'a str) -> Result<(), TagError<'a>> {
        let mut subtags = Subtags::new(name);
        if let Some((meaning, rest)) = legacy::split_tag(name) {
            self.take_alias(meaning);
            let Some(rest) = rest else { return Ok(()) };
            subtags = Subtags::new(rest);
        } else if name.len() > 1 && name.starts_with('_') {
            // Java's name for a region without a language.
            subtags.next();
        } else if !matches!(name.as_bytes(), [b'x' | b'X', b'-' | b'_', ..]) {
            self.read_language(&mut subtags)?;
        }
        self.read_script(&mut subtags);
        if name.contains("__") {
            subtags.next_if(&str::is_empty);
        }
        self.read_region(&mut subtags);
        // .NET once put the script here: `az-AZ-Latn`.
        if self.script.as_str().is_empty() {
            self.read_script(&mut subtags);
        }
        while let Some(variant) = subtags.next_if(&|subtag| subtag.len() != 1) {
            self.read_variant(variant, name.contains('_'))?;
        }
        self.read_extensions(&mut subtags)
    }

    fn read_language(&mut self, subtags: &mut Subtags<'a>) -> Result<(), TagError<'a>> {
        let written = subtags.next().unwrap_or_default();
        if !is_language_shaped(written) {
            return Err(Fault::Language.at(written));
        }
        self.language = Name::spelled(written, Case::Lower);
        while let Some(extlang) = subtags.next_if(&is_extlang_shaped) {
            let (prefix, language) = (self.language, Name::spelled(extlang, Case::Lower));
            let both = Name::join(&[prefix.as_str(), language.as_str()]);
            if let Some(alias) = ALIASES.get(both.as_str()) {
                self.take_alias(alias);
                continue;
            }
            // An extended language is a language by itself, and the prefix only names its family.
            self.language = language;
            if !legacy::is_macrolanguage(prefix.as_str()) || !is_language(language.as_str()) {
                self.doubt(Fault::Subtag.at(extlang));
            }
        }
        if let Some(alias) = ALIASES.get(self.language.as_str()) {
            self.take_alias(alias);
        }
        if !is_language(self.language.as_str()) {
            self.doubt(Fault::Language.at(written));
        }
        Ok(())
    }

    fn take_alias(&mut self, alias: &'static str) {
        let mut subtags = Subtags::new(alias);
        self.language = Name::join(&[subtags.next().unwrap_or_default()]);
        self.read_script(&mut subtags);
        self.read_region(&mut subtags);
    }

    fn read_script(&mut self, subtags: &mut Subtags<'a>) {
        let is_script = |it: &str| is_script_shaped(it) && !it.eq_ignore_ascii_case("EURO");
        if let Some(script) = subtags.next_if(&is_script) {
            self.script = self.checked(script, Case::Title);
        }
    }

    fn read_region(&mut self, subtags: &mut Subtags<'a>) {
        if let Some(region) = subtags.next_if(&is_region_shaped) {
            self.region = self.checked(region, Case::Upper);
        }
    }

    fn checked(&mut self, subtag: &'a str, case: Case) -> Name {
        if !is_registered(subtag, case) {
            self.doubt(Fault::Subtag.at(subtag));
        }
        Name::spelled(subtag, case)
    }

    /// In a tag with an underscore, which is not BCP 47, a variant may name a collation type.
    fn read_variant(&mut self, variant: &'a str, has_underscore: bool) -> Result<(), TagError<'a>> {
        let is = |name: &str| name.eq_ignore_ascii_case(variant);
        // Java's `ja_JP_JP`, `th_TH_TH` and `no_NO_NY`, and ICU's `de_DE_EURO`.
        let is_vendors = variant.len() == 2 && is(self.region.as_str()) || is("NY") || is("EURO");
        if is("POSIX") {
            self.keywords.is_posix = true;
        } else if is_registered(variant, Case::Lower) && variant.len() >= 4 || is_vendors {
        } else if let Some(name) = legacy::sort_name(variant).filter(|_| has_underscore) {
            self.keywords.collation_type = Some(name);
        } else if is_variant_shaped(variant) {
            self.note_unknown(Fault::Subtag.at(variant), legacy::resembles_an_order(variant));
        } else {
            return Err(Fault::Subtag.at(variant));
        }
        Ok(())
    }

    fn read_extensions(&mut self, subtags: &mut Subtags<'a>) -> Result<(), TagError<'a>> {
        while let Some(singleton) = subtags.next() {
            let before = *subtags;
            match singleton.as_bytes() {
                [b'u' | b'U'] => self.read_keywords(subtags)?,
                [b'x' | b'X'] => _ = subtags.take_while(&is_alphanumeric),
                [other] if other.is_ascii_alphanumeric() => {
                    subtags.take_while(&|subtag| subtag.len() > 1 && is_alphanumeric(subtag));
                }
                _ => return Err(Fault::Subtag.at(singleton)),
            }
            if *subtags == before {
                return Err(Fault::Key.at(subtags.next().unwrap_or(singleton)));
            }
        }
        Ok(())
    }

    /// Reads what follows `-u-`: attributes, of which none is defined, and then keys with values.
    fn read_keywords(&mut self, subtags: &mut Subtags<'a>) -> Result<(), TagError<'a>> {
        let is_attribute = |subtag: &str| matches!(subtag.len(), 3..=8) && is_alphanumeric(subtag);
        while let Some(attribute) = subtags.next_if(&is_attribute) {
            self.note_unknown(Fault::Key.at(attribute), legacy::resembles_an_order(attribute));
        }
        while let Some(key) = subtags.next_if(&|it| it.len() == 2 && is_alphanumeric(it)) {
            // All the keys of collation settings start with `k`, so any other such key is suspect.
            let value = subtags.take_while(&|subtag| subtag.len() > 2);
            self.read_keyword(key, value, key.starts_with(['k', 'K']))?;
        }
        Ok(())
    }

    fn read_keyword(
        &mut self,
        key: &'a str,
        value: &'a str,
        is_suspect: bool,
    ) -> Result<(), TagError<'a>> {
        match self.keywords.set(key, value) {
            Err(error @ TagError { fault: Fault::Key, .. }) => self.note_unknown(error, is_suspect),
            Err(error @ TagError { fault: Fault::Type, .. }) => self.doubt(error),
            other => return other,
        }
        Ok(())
    }

    /// Reads what follows `@`: a keyword of ICU's, or a modifier of the C library's.
    fn read_modifier(&mut self, modifier: &'a str) -> Result<(), TagError<'a>> {
        if let Some((key, value)) = modifier.split_once('=') {
            // ICU prints the other extensions of a tag as keywords: `en@attribute=abc;x=mine`.
            let key = key.trim_ascii();
            let is_extension = key.len() == 1 || key == "attribute";
            return if is_extension {
                Ok(())
            } else {
                self.read_keyword(key, value.trim_ascii(), true)
            };
        }
        match legacy::script_of_modifier(modifier) {
            Some("") => {}
            Some(script) => self.script = Name::join(&[script]),
            None if modifier.eq_ignore_ascii_case("posix") => self.keywords.is_posix = true,
            None => self.doubt(Fault::Key.at(modifier)),
        }
        Ok(())
    }

    fn note_unknown(&mut self, error: TagError<'a>, is_suspect: bool) {
        if is_suspect { self.doubt(error) } else { _ = self.passed_over.get_or_insert(error) }
    }

    fn doubt(&mut self, error: TagError<'a>) {
        self.doubtful.get_or_insert(error);
    }
}
