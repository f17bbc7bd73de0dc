//! [`Compiled`]: a collation that owns its tables.

use std::fmt;

use precollate_runtime::layout::Parts;
use precollate_runtime::{Collate, CollatorView, GlibcView, Headings, SqlView};

use crate::packed::Arena;
use crate::unicode::pack::Records;

/// A collation of any kind, from [`Spec::compile`](crate::Spec::compile). It owns its tables, and frees
/// them when it is dropped. Threads can share it.
///
/// It is a [`Collate`]. The calls that only one kind has are on [`collator`](Self::collator),
/// [`sql`](Self::sql) and [`glibc`](Self::glibc).
///
/// # Examples
///
/// ```
/// use precollate_codegen::Spec;
/// use precollate_runtime::CollateExt;
///
/// let mut words = ["ä", "z", "A"];
/// Spec::locale("sv").compile()?.sort_texts(&mut words);
/// assert_eq!(words, ["A", "z", "ä"]);
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
pub struct Compiled {
    tables: Owned,
    pub(crate) warnings: Vec<String>,
}

self_cell::self_cell!(
    struct Owned {
        owner: Arena,
        #[covariant]
        dependent: Borrowed,
    }
);

/// What a collation has in its arena.
pub(crate) struct Borrowed<'a> {
    collation: AnyCollation<'a>,
    /// Only a collator has these.
    unicode: Option<Unicode<'a>>,
}

struct Unicode<'a> {
    records: &'a Records,
    parts: &'a Parts<'a>,
    labels: &'a [&'a str],
}

/// A view of a collation of any kind. It is for the generator and the command, and so can grow.
#[derive(Clone, Copy, Debug)]
pub enum AnyCollation<'a> {
    /// From a locale, rules or an allkeys file.
    Unicode(CollatorView<'a>),
    /// From MySQL or MariaDB.
    Sql(SqlView<'a>),
    /// From the source of a glibc locale.
    Glibc(GlibcView<'a>),
}

precollate_runtime::forward_collate!([] AnyCollation<'_>, |collation| collation.kind());
precollate_runtime::forward_collate!([] Compiled, |compiled| compiled.collation().kind());

impl AnyCollation<'_> {
    fn kind(&self) -> &dyn Collate {
        match self {
            Self::Unicode(collator) => collator,
            Self::Sql(collation) => collation,
            Self::Glibc(collation) => collation,
        }
    }
}

impl<'a> From<AnyCollation<'a>> for Borrowed<'a> {
    fn from(collation: AnyCollation<'a>) -> Self {
        Self { collation, unicode: None }
    }
}

impl<'a> Borrowed<'a> {
    /// Reads a collator from its records, just as from a pack.
    pub(crate) fn collator(arena: &'a Arena, records: Records) -> Self {
        let records = arena.keep(records);
        let parts = arena.place(Parts::read(b"", &mut records.joined().view(arena)));
        let labels = records.headings.iter().flat_map(|headings| &headings.labels);
        let labels = arena.list(labels.map(String::as_str).collect());
        let collation = AnyCollation::Unicode(parts.collator());
        Self { collation, unicode: Some(Unicode { records, parts, labels }) }
    }
}

impl Compiled {
    /// Keeps what `build` puts in an arena.
    pub(crate) fn new<E>(
        build: impl for<'a> FnOnce(&'a Arena) -> Result<Borrowed<'a>, E>,
    ) -> Result<Self, E> {
        Ok(Self { tables: Owned::try_new(Arena::default(), build)?, warnings: Vec::new() })
    }

    /// The collator, if the spec was a locale, rules, an alphabet or an allkeys file.
    ///
    /// # Examples
    ///
    /// ```
    /// let root = precollate_codegen::Spec::locale("und-u-ks-level1").compile()?;
    /// assert!(root.collator().unwrap().contains("Crème", "EME"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn collator(&self) -> Option<&CollatorView<'_>> {
        if let AnyCollation::Unicode(collator) = self.collation() { Some(collator) } else { None }
    }

    /// The collation, if it is one of MySQL or MariaDB.
    ///
    /// # Examples
    ///
    /// ```
    /// let server = precollate_codegen::Spec::mysql("utf8mb4_general_ci").compile()?;
    /// assert!(server.sql().unwrap().like("Crème", "cre%"));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn sql(&self) -> Option<&SqlView<'_>> {
        if let AnyCollation::Sql(collation) = self.collation() { Some(collation) } else { None }
    }

    /// The collation, if it is a locale of glibc.
    ///
    /// # Examples
    ///
    /// ```
    /// let posix = precollate_codegen::Spec::glibc("C").compile()?;
    /// assert!(posix.glibc().unwrap().compare("Z", "a").is_lt());
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn glibc(&self) -> Option<&GlibcView<'_>> {
        if let AnyCollation::Glibc(collation) = self.collation() { Some(collation) } else { None }
    }

    /// The warnings that a build script would print.
    ///
    /// # Examples
    ///
    /// ```
    /// let compiled = precollate_codegen::Spec::rules("[reorder Brai]").compile()?;
    /// assert!(compiled.warnings().any(|warning| warning.contains("moves nothing")));
    /// # Ok::<(), precollate_codegen::Error>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }

    #[doc(hidden)]
    pub fn collation(&self) -> &AnyCollation<'_> {
        &self.tables.borrow_dependent().collation
    }

    /// What a collator is read from.
    #[cfg(feature = "all")]
    pub(crate) fn parts(&self) -> Option<&Parts<'_>> {
        Some(self.tables.borrow_dependent().unicode.as_ref()?.parts)
    }

    pub(crate) fn records(&self) -> Option<&Records> {
        Some(self.tables.borrow_dependent().unicode.as_ref()?.records)
    }

    /// Gives up freeing the tables, for a caller that has to have them for `'static`.
    pub(crate) fn leak(self) -> &'static Self {
        Box::leak(Box::new(self))
    }

    pub(crate) fn headings(&'static self) -> Option<Headings> {
        let Unicode { parts, labels, .. } = self.tables.borrow_dependent().unicode.as_ref()?;
        (!labels.is_empty())
            .then(|| Headings::from_layout(parts.collator(), labels, parts.sections))
    }
}

impl fmt::Debug for Compiled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Compiled").field(&self.collation().kind()).finish()
    }
}
