//! The specs that give a [`SqlCollation`].

use std::path::PathBuf;

use precollate_ldml::Settings;
use precollate_runtime::SqlCollation;
use precollate_source::{Diagnostic, Error};

use super::{Origin, Spec};
use crate::inputs::Inputs;
use crate::packed::Arena;
use crate::sql::{self, Request, Vendor};
use crate::unicode::base::BaseChoice;
use crate::unicode::pack::Layout;

impl Spec {
    /// The collation that MySQL 8.4 has under this name or id.
    ///
    /// # Examples
    ///
    /// ```
    /// let collation = precollate_codegen::Spec::mysql("utf8mb4_0900_ai_ci").build_sql()?;
    /// assert!(collation.compare("résumé", "RESUME").is_eq());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn mysql(name: impl Into<String>) -> Self {
        Self::new(Origin::Sql(Vendor::MySql, name.into()))
    }

    /// The collation that MariaDB has under this name or id. Its `0900` names are aliases of its
    /// `uca1400` collations, and not the orders that MySQL has under them.
    ///
    /// # Examples
    ///
    /// ```
    /// let collation = precollate_codegen::Spec::mariadb("utf8mb4_uca1400_as_ci").build_sql()?;
    /// assert!(collation.compare("résumé", "RESUME").is_gt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn mariadb(name: impl Into<String>) -> Self {
        Self::new(Origin::Sql(Vendor::MariaDb, name.into()))
    }

    /// Looks for the collation in a server's `Index.xml` before those that are built in. The maps of
    /// an 8-bit collation may be in the file beside it that is named after the character set.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let path = std::env::temp_dir().join(format!("precollate-index-{}.xml", std::process::id()));
    /// std::fs::write(&path, r#"<charsets><charset name="utf8mb4">
    ///   <collation name="utf8mb4_phone_ci" id="1029">
    ///     <rules><reset>\u0000</reset><ic>()+-</ic></rules>
    ///   </collation>
    /// </charset></charsets>"#)?;
    /// let phone = Spec::mariadb("utf8mb4_phone_ci").index_xml(&path).build_sql()?;
    /// assert!(phone.compare("+7(912)800-80-02", "79128008002").is_eq());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn index_xml(mut self, path: impl Into<PathBuf>) -> Self {
        self.index_xml = Some(path.into());
        self
    }

    /// Skips unknown tags and attributes of an `Index.xml` with a warning, as the servers do. Without
    /// this they make their collation an error.
    ///
    /// In rules and locale tags, takes whatever ICU takes and gives ICU's order. What looks like a
    /// slip, such as a typographic quote or an unknown language, is then only a warning.
    ///
    /// # Examples
    ///
    /// ```
    /// # use precollate_codegen::*;
    /// # let path = std::env::temp_dir().join(format!("precollate-lenient-{}.xml", std::process::id()));
    /// std::fs::write(&path, r#"<charsets><charset name="utf8mb4">
    ///   <collation name="utf8mb4_test_ci" id="1029">
    ///     <rules><reset>a</reset><i>b</i><note/></rules>
    ///   </collation>
    /// </charset></charsets>"#)?;
    /// let spec = Spec::mariadb("utf8mb4_test_ci").index_xml(&path);
    /// assert!(spec.build_sql().is_err());
    /// assert!(spec.lenient().build_sql()?.compare("a", "b").is_eq());
    /// # std::fs::remove_file(&path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn lenient(mut self) -> Self {
        self.lenient = true;
        self
    }

    /// [`build`](Self::build) for a spec that gives a [`SqlCollation`].
    ///
    /// # Errors
    ///
    /// Every problem in the spec and in the files that it names.
    ///
    /// # Examples
    ///
    /// ```
    /// let error = precollate_codegen::Spec::mysql("utf8mb4_unicod_ci").build_sql().unwrap_err();
    /// assert!(error.to_string().contains("did you mean `utf8mb4_unicode_ci`?"));
    /// ```
    pub fn build_sql(&self) -> Result<SqlCollation, crate::Error> {
        self.sql_name().map_err(|problem| crate::Error(problem.into()))?;
        Ok(*self.remembered()?.sql().expect("the spec is of that kind"))
    }

    fn sql_name(&self) -> Result<(Vendor, &str), Diagnostic> {
        self.check_not_glibc()?;
        let Origin::Sql(vendor, name) = &self.origin else {
            let problem = Diagnostic::error("this is not a collation of MySQL or MariaDB");
            return Err(problem.help("call `build_collator` instead"));
        };
        Ok((*vendor, name))
    }

    pub(super) fn sql<'a>(
        &self,
        arena: &'a Arena,
        inputs: &mut Inputs,
    ) -> Result<sql::WithRules<'a>, Error> {
        let (vendor, name) = self.sql_name()?;
        let unfit = self.unicode_options().into_iter().map(|option| {
            Diagnostic::error(format!("`{name}` cannot be given {option}"))
                .help("a server's collation is fixed by its name: leave that out, or pick another")
        });
        Error::check(unfit.collect())?;
        let (index_xml, lenient) = (self.index_xml.as_deref(), self.lenient);
        sql::compile(arena, &Request { vendor, name, index_xml, lenient }, inputs)
    }

    /// The options given that only a `Collator` can have. A new field has to be sorted in here.
    pub(super) fn unicode_options(&self) -> Vec<&'static str> {
        let Self {
            origin: _,
            added_rules,
            index_xml: _,
            lenient: _,
            glibc_locales: _,
            glibc_version: _,
            base,
            cldr,
            ucd,
            collation_type,
            settings,
            implicit_han,
            full_han,
            layout,
            keep,
            headings,
            has_latin_headings: _,
            shared: _,
        } = self;
        let options = [
            (*base != BaseChoice::default(), "a base table"),
            (!added_rules.is_empty(), "rules"),
            (cldr.is_some(), "a release of CLDR"),
            (ucd.is_some(), "character data"),
            (collation_type.is_some(), "a collation type"),
            (*implicit_han || *full_han, "an order of ideographs"),
            (*layout != Layout::default(), "smaller tables"),
            (!keep.is_empty(), "a set of characters to keep"),
            (headings.is_some(), "headings"),
        ];
        let all = options.into_iter().chain(given_settings(settings));
        all.filter(|(is_given, _)| *is_given).map(|(_, option)| option).collect()
    }
}

fn given_settings(settings: &Settings) -> [(bool, &'static str); 10] {
    let Settings {
        strength,
        alternate,
        max_variable,
        variable_top,
        backwards,
        case_level,
        case_first,
        numeric,
        hiragana_quaternary,
        reorder,
        match_boundaries,
        match_style,
    } = settings;
    [
        (strength.is_some(), "a strength"),
        (alternate.is_some(), "`alternate`"),
        (max_variable.is_some() || variable_top.is_some(), "a variable top"),
        (backwards.is_some(), "backward accents"),
        (case_level.is_some(), "a case level"),
        (case_first.is_some(), "a case to come first"),
        (numeric.is_some(), "numeric ordering"),
        (hiragana_quaternary.is_some(), "a level for Hiragana"),
        (reorder.is_some(), "an order of scripts"),
        (match_boundaries.is_some() || match_style.is_some(), "search settings"),
    ]
}
