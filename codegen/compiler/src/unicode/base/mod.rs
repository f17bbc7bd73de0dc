//! The table that rules are applied to: CLDR's root, or an allkeys file.
//!
//! Its weights leave room between neighbours, so a tailoring only has to describe what it changes,
//! and every tailoring of one base shares that base's packed tables.
//!
//! | Step | Modules |
//! |---|---|
//! | Read a file into a `Raw` table, which has the file's own weights | `cldr`, or `allkeys` with `grouping` and `implicit_pairs`; `characters`; `raw` |
//! | Give those weights the values that keys hold | `primaries` with `codes`, and `minors` |
//! | Tell the tailoring step what lies around a place | `neighbours` |

mod allkeys;
mod characters;
mod cldr;
mod codes;
mod grouping;
mod han;
mod implicit_pairs;
mod minors;
mod neighbours;
mod primaries;
mod raw;

use std::any::Any;
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use precollate_runtime::layout::{Element, Primary};
use precollate_source::{Error, Source};
use precollate_ucd::{AllKeys, Ucd};

pub(crate) use self::codes::{BYTE_VALUES, Width};
use self::han::OwnedImplicit;
use self::minors::Minors;
pub(crate) use self::minors::{SECONDARY_BOUNDARY, TERTIARY_BOUNDARY};
pub(crate) use self::primaries::Group;
use self::primaries::Primaries;
pub(crate) use self::raw::GroupKind;
use self::raw::{Raw, RawElement, RawPrimary};
use crate::inputs::Inputs;
use crate::packed::SHIPPED;
use crate::unicode::model::{Entry, Mappings, Normalization, TakenClasses, elements_of};

/// Which base table a spec asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum BaseChoice {
    #[default]
    CldrRoot,
    Ducet,
    AllKeys(PathBuf),
}

/// A base table with its final weights.
pub(crate) struct Base {
    pub(crate) mappings: Mappings<Element>,
    pub(crate) normalization: Normalization,
    /// Computes the weights of ideographs and of unassigned code points, which have no mappings.
    pub(crate) implicit: OwnedImplicit,
    pub(crate) han_count: u32,
    /// A digest of the ideographs and their order, which are kept only in packed form.
    pub(crate) han_digest: u64,
    pub(crate) groups: Vec<Group>,
    /// The last group that is variable by default.
    pub(crate) last_variable: u8,
    /// The slot of the weights of numbers.
    pub(crate) numbers: Primary,
    /// The decimal digits of all scripts, each with its value.
    pub(crate) digits: Vec<(u32, u8)>,
    pub(crate) taken_classes: TakenClasses,
    /// Elements that mark a place in the order without belonging to a mapping.
    markers: Vec<Element>,
    /// All the distinct elements in order. Only a tailoring needs them.
    sorted: OnceLock<Vec<neighbours::PackedElement>>,
    /// What later steps have made of it, for all its tailorings to share.
    derived: Mutex<Vec<Arc<dyn Any + Send + Sync>>>,
}

impl Base {
    /// Reads a base table, once in a process unless it comes with character data of its own.
    /// `release` is the `common` folder of a release of CLDR, if the root is not the shipped one.
    pub(crate) fn load(
        choice: &BaseChoice,
        release: Option<&Path>,
        ucd: Option<&Ucd>,
        implicit_han: bool,
        inputs: &mut Inputs,
    ) -> Result<Arc<Self>, Error> {
        type Loaded = (Option<Source>, bool, Weak<Base>);
        static LOADED: Mutex<Vec<Loaded>> = Mutex::new(Vec::new());

        let source = match choice {
            BaseChoice::CldrRoot => {
                let path = release.map(|release| cldr::file_in(release, inputs));
                path.map(|path| inputs.read(&path)).transpose()?
            }
            BaseChoice::Ducet => AllKeys::shipped(17),
            BaseChoice::AllKeys(path) => Some(inputs.read(path)?),
        };
        // An allkeys file has no other order of ideographs.
        let implicit_han = implicit_han || *choice != BaseChoice::CldrRoot;
        let read = || -> Result<Arc<Self>, Error> {
            let ucd = ucd.unwrap_or(Ucd::shipped());
            let raw = match (choice, &source) {
                (_, None) => cldr::shipped(implicit_han)?,
                (BaseChoice::CldrRoot, Some(source)) => cldr::read(source, ucd, implicit_han)?,
                (_, Some(source)) => allkeys::read(source, ucd)?,
            };
            Ok(Arc::new(Self::new(raw)?))
        };
        if ucd.is_some() {
            return read();
        }
        let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
        loaded.retain(|(_, _, base)| base.strong_count() > 0);
        let is_same = |(other, han, _): &&Loaded| {
            *han == implicit_han
                && other.as_ref().map(Source::text) == source.as_ref().map(Source::text)
        };
        if let Some(base) = loaded.iter().find(is_same).and_then(|(_, _, base)| base.upgrade()) {
            return Ok(base);
        }
        let base = read()?;
        // A table from a user's file is freed with the last collation that has it.
        if release.is_none() && !matches!(choice, BaseChoice::AllKeys(_)) {
            SHIPPED.keep(Arc::clone(&base));
        }
        loaded.push((source, implicit_han, Arc::downgrade(&base)));
        Ok(base)
    }

    /// The value of type `T` that goes with this base, which starts as the default.
    pub(crate) fn derived<T: Any + Default + Send + Sync>(&self) -> Arc<T> {
        let mut all = self.derived.lock().unwrap_or_else(PoisonError::into_inner);
        all.iter().find_map(|value| Arc::clone(value).downcast().ok()).unwrap_or_else(|| {
            let value = Arc::<T>::default();
            all.push(value.clone());
            value
        })
    }

    fn new(raw: Raw) -> Result<Self, Error> {
        let (primaries, minors) = (Primaries::assign(&raw)?, Minors::assign(&raw)?);
        let han_count = raw.han.iter().map(|range| range.end() - range.start() + 1).sum();
        let implicit = OwnedImplicit::new(
            &raw.han,
            raw.han_order.as_deref(),
            primaries.first_han(han_count)?,
            primaries.first_unassigned(),
        );
        let convert = |element: &RawElement| Element {
            primary: match element.primary {
                RawPrimary::None => Primary::NONE,
                RawPrimary::Listed(weight) => primaries.get(weight),
                RawPrimary::Implicit(code_point) => implicit.primary(code_point),
            },
            minor: minors.get(element),
        };
        let computed = |code_point| Entry::new(vec![Element::common(implicit.primary(code_point))]);

        let numbers = primaries.get(raw.numbers);
        let mut markers: Vec<Element> = primaries.groups[1..]
            .iter()
            .map(|group| group.boundary)
            .chain([numbers])
            .map(Element::common)
            .collect();
        let (mut mappings, mut taken_classes) = (Mappings::default(), TakenClasses::default());
        for entry in &raw.entries {
            let mut elements = Vec::with_capacity(entry.elements.len());
            for element in &entry.elements {
                elements.push(convert(element));
            }
            match entry.text[..] {
                [] => markers.extend(elements),
                [single] if entry.context.is_empty() => {
                    mappings.get_or_insert_with(single, || Entry::new(Vec::new())).elements =
                        elements
                }
                [head, ref suffix @ ..] => {
                    taken_classes.add(&entry.text, &raw.normalization)?;
                    mappings.get_or_insert_with(head, || computed(head)).insert(
                        &entry.context,
                        suffix,
                        elements,
                    );
                }
            }
        }
        // A store keeps a mark's class in its mapping, so every mark needs one.
        for mark in raw.normalization.marks().filter(|&mark| !raw.normalization.decomposes(mark)) {
            mappings.get_or_insert_with(mark, || computed(mark));
        }
        Ok(Self {
            mappings,
            implicit,
            han_count,
            last_variable: primaries.get(raw.first_regular).group() - 1,
            numbers,
            groups: primaries.groups,
            normalization: raw.normalization,
            digits: raw.digits,
            taken_classes,
            markers,
            sorted: OnceLock::new(),
            derived: Mutex::default(),
            han_digest: han::digest(&raw.han, raw.han_order.as_deref()),
        })
    }

    /// The mappings of any code point in NFD.
    pub(crate) fn entry(&self, code_point: u32) -> Cow<'_, Entry<Element>> {
        match self.mappings.get(code_point) {
            Some(entry) => Cow::Borrowed(entry),
            None => {
                Cow::Owned(Entry::new(vec![Element::common(self.implicit.primary(code_point))]))
            }
        }
    }

    /// The elements of a string in NFD.
    pub(crate) fn elements_of(&self, text: &[u32]) -> Vec<Element> {
        elements_of(text, 0, &self.normalization, |code_point| self.entry(code_point))
    }

    /// The number of the last group of a kind.
    pub(crate) fn last_group(&self, kind: &GroupKind) -> u8 {
        self.groups.iter().rposition(|group| group.kind == *kind).unwrap_or(0) as u8
    }
}
