//! Finds or compiles the tables of a collation, and keeps them.

use precollate_codegen::tooling::AnyCollation;
use precollate_codegen::{Compiled, Generator, Spec};
use precollate_runtime::layout::locale::{CollationId, Keywords, Tag};
use precollate_runtime::{Collate, Loaded, Pack, PackHeadings, Setting};
use pyo3::PyResult;
use self_cell::self_cell;

use crate::error::error;
use crate::options::Locale;
use crate::pack_name::pack_name;

/// A pack is read at any alignment, but more quickly where its entries lie within lines of the cache.
#[repr(align(64))]
struct Aligned<T: ?Sized>(T);

static READY_MADE: &Aligned<[u8]> =
    &Aligned(*include_bytes!(concat!(env!("OUT_DIR"), "/locales.pack")));

self_cell!(
    /// A collation, with whatever holds its tables.
    pub struct Tables {
        owner: Owner,
        #[covariant]
        dependent: AnyCollation,
    }
);

enum Owner {
    ReadyMade(Box<Loaded<'static>>),
    Compiled(Compiled),
}

self_cell!(
    /// The headings of a collation, in a pack of their own.
    pub struct Headings {
        owner: Vec<u8>,
        #[covariant]
        dependent: Loaded,
    }
);

impl Tables {
    /// The tables of a locale, if the library has them. Whatever is amiss with a tag, it is left to
    /// [`compile`](Self::compile) to say.
    pub fn ready_made(locale: &Locale) -> Option<Self> {
        let tag = Tag::parse(&locale.tag).ok()?;
        let id = tag.collation();
        let has_settings = tag.keywords.has_settings() || !locale.settings.is_empty();
        let lacks_type = tag.keywords.collation_type.is_some_and(|it| it != id.collation_type);
        if lacks_type || id == CollationId::C && has_settings {
            return None;
        }
        let loaded = Pack::without_checksum(&READY_MADE.0).ok()?.load(&pack_name(id)).ok()?;
        let owner = Owner::ReadyMade(Box::new(loaded));
        Self::try_new(owner, |owner| owner.with(tag.keywords, &locale.settings)).ok()
    }

    pub fn compile(spec: &Spec) -> PyResult<Self> {
        Ok(Self::new(Owner::Compiled(spec.compile().map_err(error)?), Owner::collation))
    }

    pub fn collation(&self) -> &AnyCollation<'_> {
        self.borrow_dependent()
    }

    /// The collation's own type, so that a call is not forwarded once more for each text.
    pub fn collate(&self) -> &dyn Collate {
        match self.collation() {
            AnyCollation::Unicode(collator) => collator,
            AnyCollation::Sql(collation) => collation,
            AnyCollation::Glibc(collation) => collation,
        }
    }

    pub fn warnings(&self) -> Vec<&str> {
        match self.borrow_owner() {
            Owner::Compiled(compiled) => compiled.warnings().collect(),
            Owner::ReadyMade(_) => Vec::new(),
        }
    }
}

impl Owner {
    fn collation(&self) -> AnyCollation<'_> {
        match self {
            Self::ReadyMade(loaded) => AnyCollation::Unicode(loaded.collator()),
            Self::Compiled(compiled) => *compiled.collation(),
        }
    }

    /// The collation with the settings of a tag's keywords, and then with others.
    fn with(&self, keywords: Keywords<'_>, settings: &[Setting]) -> PyResult<AnyCollation<'_>> {
        let AnyCollation::Unicode(collator) = self.collation() else { return Ok(self.collation()) };
        let collator = keywords.apply(collator).map_err(error)?;
        let collator = settings.iter().try_fold(collator, |it, &setting| it.try_with(setting));
        collator.map(AnyCollation::Unicode).map_err(error)
    }
}

impl Headings {
    pub fn compile(spec: &Spec) -> PyResult<Self> {
        let bytes = Generator::new().add("X", spec.clone().headings()).pack().map_err(error)?;
        Self::try_new(bytes, |bytes| Pack::without_checksum(bytes)?.load("X")).map_err(error)
    }

    pub fn get(&self) -> PyResult<PackHeadings<'_>> {
        self.borrow_dependent().headings().ok_or_else(|| error("this collation has no headings"))
    }
}
