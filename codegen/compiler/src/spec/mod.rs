//! [`Spec`]: which collation to compile, and how.

mod compile;
#[cfg(feature = "all")]
mod export;
#[cfg(feature = "all")]
mod glibc;
mod headings;
#[cfg(feature = "all")]
mod in_memory;
mod offer;
#[cfg(feature = "all")]
mod packed;
mod release;
#[cfg(feature = "all")]
mod remembered;
mod rules;
mod settings;
mod sharing;
mod size;
#[cfg(feature = "all")]
mod sql;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use precollate_ldml::Settings;
use precollate_source::Source;

pub(crate) use self::compile::Unpacked;
#[cfg(feature = "all")]
pub use self::packed::PackFiles;
use self::rules::Written;
use self::size::Keep;
use crate::unicode::base::BaseChoice;
use crate::unicode::pack::Layout;

/// Describes one collation. Nothing is read or checked until it is generated or built.
///
/// # Examples
///
/// ```
/// use precollate_codegen::Spec;
///
/// let swedish = Spec::locale("sv").numeric(true).build_collator()?;
/// assert!(swedish.compare("ö9", "ö10").is_lt());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    origin: Origin,
    added_rules: Vec<Written>,
    base: BaseChoice,
    /// The `common` folder of a release of CLDR.
    cldr: Option<PathBuf>,
    ucd: Option<PathBuf>,
    collation_type: Option<String>,
    settings: Settings,
    implicit_han: bool,
    full_han: bool,
    layout: Layout,
    keep: Vec<Keep>,
    /// The kept characters to hold in a base that other specs of the same generator have too.
    shared: Option<precollate_ucd::CodePointSet>,
    index_xml: Option<PathBuf>,
    lenient: bool,
    glibc_locales: Option<PathBuf>,
    glibc_version: Option<String>,
    /// The letters to make headings of, if any are wanted. With none they are the language's.
    headings: Option<Vec<String>>,
    has_latin_headings: bool,
}

/// Where the rules come from.
#[derive(Clone, Debug, PartialEq)]
enum Origin {
    Locale(String),
    Rules(Source),
    RulesFile(PathBuf),
    Alphabet(Written),
    /// A server's name or id.
    #[cfg(feature = "all")]
    Sql(crate::sql::Vendor, String),
    #[cfg(feature = "all")]
    Glibc(crate::glibc::Locale),
    /// A pack, and the name or tag to look for in it.
    #[cfg(feature = "all")]
    Packed(PackFiles, Option<String>),
}

impl Spec {
    fn new(origin: Origin) -> Self {
        Self {
            origin,
            added_rules: Vec::new(),
            base: BaseChoice::default(),
            cldr: None,
            ucd: None,
            collation_type: None,
            settings: Settings::default(),
            implicit_han: false,
            full_han: false,
            layout: Layout::default(),
            keep: Vec::new(),
            shared: None,
            index_xml: None,
            lenient: false,
            glibc_locales: None,
            glibc_version: None,
            headings: None,
            has_latin_headings: false,
        }
    }

    /// CLDR's collation for a BCP 47 tag, with its `-u-` keywords. `sv_SE.UTF-8` and
    /// `de@collation=phonebook` are understood too, as are Java's and Windows' names. `und` is the
    /// root order, and `C` is code point order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let phonebook = Spec::locale("de-u-co-phonebk").build_collator()?;
    /// assert!(phonebook.compare("Müller", "Muffler").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn locale(tag: impl Into<String>) -> Self {
        // The empty locale is the root in ICU and PostgreSQL.
        let tag = Some(tag.into()).filter(|tag| !tag.is_empty());
        Self::new(Origin::Locale(tag.unwrap_or_else(|| "und".to_owned())))
    }

    /// LDML rules, as rule text or XML, applied to CLDR's root order.
    ///
    /// For rules in a file, use [`rules_file`](Self::rules_file) or `include_str!`. Cargo watches
    /// only the files that the generator names, so it would miss a change to one that the build
    /// script read for itself.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::rules("&z < å <<< Å").build_collator()?;
    /// assert!(collator.compare("zebra", "år").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rules(rules: impl Into<String>) -> Self {
        Self::from_source(Source::new("<rules>", rules.into()))
    }

    pub(crate) fn from_source(rules: Source) -> Self {
        Self::new(Origin::Rules(rules))
    }

    /// The rules in a file: rule text, a CLDR collation file, or a `<rules>` fragment. In a build
    /// script, a relative path starts at the package's folder.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let folder = std::env::temp_dir().join(format!("precollate-doc-{}", std::process::id()));
    /// # std::fs::create_dir_all(&folder)?;
    /// # std::env::set_current_dir(&folder)?;
    /// std::fs::write("custom.txt", "&z < a")?;
    /// assert!(Spec::rules_file("custom.txt").build_collator()?.compare("z", "a").is_lt());
    /// # std::fs::remove_dir_all(&folder)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rules_file(path: impl Into<PathBuf>) -> Self {
        Self::new(Origin::RulesFile(path.into()))
    }

    /// The order of an allkeys file of any version from 4.0.0 on. Characters younger than the file
    /// weigh as unassigned; a file newer than Unicode 17 needs [`ucd`](Self::ucd).
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let folder = std::env::temp_dir().join(format!("precollate-doc-{}", std::process::id()));
    /// # std::fs::create_dir_all(&folder)?;
    /// # std::env::set_current_dir(&folder)?;
    /// std::fs::write("allkeys.txt", "@version 17.0.0\n0062 ; [.2000.0020.0002]\n0061 ; [.2001.0020.0002]\n")?;
    /// assert!(Spec::allkeys("allkeys.txt").build_collator()?.compare("b", "a").is_lt());
    /// # std::fs::remove_dir_all(&folder)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn allkeys(path: impl Into<PathBuf>) -> Self {
        Self::rules("").base_allkeys(path)
    }

    /// The order of the DUCET of Unicode 17, in which symbols are variable too.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let ducet = Spec::ducet().alternate(Alternate::Shifted).build_collator()?;
    /// assert!(ducet.compare("a+b", "ab").is_eq());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn ducet() -> Self {
        Self::rules("").base_ducet()
    }

    /// Applies the rules to an allkeys file instead of CLDR's root order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let folder = std::env::temp_dir().join(format!("precollate-doc-{}", std::process::id()));
    /// # std::fs::create_dir_all(&folder)?;
    /// # std::env::set_current_dir(&folder)?;
    /// std::fs::write("allkeys.txt", "@version 17.0.0\n0062 ; [.2000.0020.0002]\n0061 ; [.2001.0020.0002]\n")?;
    /// let collator = Spec::rules("&b < c").base_allkeys("allkeys.txt").build_collator()?;
    /// assert!(collator.compare("c", "a").is_lt());
    /// # std::fs::remove_dir_all(&folder)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn base_allkeys(mut self, path: impl Into<PathBuf>) -> Self {
        self.base = BaseChoice::AllKeys(path.into());
        self
    }

    /// Applies the rules to the DUCET of Unicode 17 instead of CLDR's root order.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("sv-u-ka-shifted").base_ducet().build_collator()?;
    /// assert!(collator.compare("z", "+å").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn base_ducet(mut self) -> Self {
        self.base = BaseChoice::Ducet;
        self
    }

    /// Takes the character data for an allkeys file or a [release of CLDR](Self::cldr) from a folder of
    /// UCD files instead of Unicode 17.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let error = Spec::ducet().ucd("no-such-folder").build().unwrap_err();
    /// assert!(error.to_string().contains("UnicodeData.txt"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn ucd(mut self, folder: impl Into<PathBuf>) -> Self {
        self.ucd = Some(folder.into());
        self
    }

    /// Picks one of the collations of a CLDR file or of a locale, such as `phonebook`.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("es").collation_type("traditional").build_collator()?;
    /// assert!(collator.compare("cuna", "chico").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn collation_type(mut self, name: impl Into<String>) -> Self {
        self.collation_type = Some(name.into());
        self
    }

    /// Orders the ideographs that no rule places by block and code point, as UTS #10 does, instead
    /// of by radical and strokes. That leaves out a table of 212 KiB.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("und").implicit_han().build_collator()?;
    /// assert!(collator.compare("龠", "㐀").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn implicit_han(mut self) -> Self {
        self.implicit_han = true;
        self
    }

    /// Takes the full rules of a Chinese collation instead of the short ones that ICU4C ships.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// let collator = Spec::locale("zh").full_han().build_collator()?;
    /// assert!(collator.compare("𠀀", "做").is_lt());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn full_han(mut self) -> Self {
        self.full_han = true;
        self
    }
}
