//! A string that compares and hashes by a collation, to be the key of a map.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::{AsText, Collate};
use crate::{Collator, CollatorView, GlibcView, SqlView};

/// A text with [`Ord`], [`Eq`] and [`Hash`] by a collation.
///
/// Under a [`Collator`] the text is anything that lends a `str`, under a [`SqlCollation`](crate::SqlCollation) anything
/// that lends bytes, and under another kind or `dyn Collate` any [`AsText`]. All the values that meet
/// in one map must have the same collation.
///
/// It allocates nothing, and suits maps of borrowed texts. For a map that owns its texts or has to
/// outlive its collation, there is `Keyed`.
///
/// # Examples
///
/// ```
/// # let ROOT = precollate_codegen::Spec::locale("und-u-ks-level2").build_collator()?;
/// use std::collections::HashMap;
///
/// use precollate_runtime::Collated;
///
/// let mut ages = HashMap::new();
/// ages.insert(Collated::new(&ROOT, "Zoë"), 7);
/// assert_eq!(ages.get(&Collated::new(&ROOT, "ZOË")), Some(&7));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Collated<'a, T, C: ?Sized = Collator> {
    collation: &'a C,
    text: T,
}

/// A collation that can order texts of type `T`. It is sealed, by being out of users' reach.
pub trait Orders<T> {
    fn order(&self, a: &T, b: &T) -> Ordering;

    fn feed(&self, text: &T, hasher: &mut impl Hasher);
}

impl<T: AsRef<str>> Orders<T> for CollatorView<'_> {
    #[inline]
    fn order(&self, a: &T, b: &T) -> Ordering {
        self.compare(a.as_ref(), b.as_ref())
    }

    fn feed(&self, text: &T, hasher: &mut impl Hasher) {
        self.hash(text.as_ref(), hasher);
    }
}

impl<T: AsRef<[u8]>> Orders<T> for SqlView<'_> {
    #[inline]
    fn order(&self, a: &T, b: &T) -> Ordering {
        self.compare(a, b)
    }

    fn feed(&self, text: &T, hasher: &mut impl Hasher) {
        self.hash(text, hasher);
    }
}

macro_rules! orders_any_text {
    ($($collation:ty),*) => {$(
        impl<T: AsText> Orders<T> for $collation {
            #[inline]
            fn order(&self, a: &T, b: &T) -> Ordering {
                self.compare_bytes(a.as_text(), b.as_text())
            }

            fn feed(&self, text: &T, hasher: &mut impl Hasher) {
                self.hash_bytes(text.as_text(), hasher);
            }
        }
    )*};
}

orders_any_text!(GlibcView<'_>, dyn Collate + '_);

impl<'a, T, C: ?Sized> Collated<'a, T, C> {
    /// Pairs a text with its collation.
    ///
    /// # Examples
    ///
    /// ```
    /// # let GENERAL_CI = precollate_codegen::Spec::mysql("utf8mb4_general_ci").build_sql()?;
    /// # use precollate_runtime::Collated;
    /// assert_eq!(Collated::new(&GENERAL_CI, "café"), Collated::new(&GENERAL_CI, "CAFE "));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn new(collation: &'a C, text: T) -> Self {
        Self { collation, text }
    }

    /// The text, as it was given.
    ///
    /// # Examples
    ///
    /// ```
    /// # let SWEDISH = precollate_codegen::Spec::locale("sv").build_collator()?;
    /// # use precollate_runtime::Collated;
    /// let towns = ["Örebro", "Ystad", "Åre"].map(|town| Collated::new(&SWEDISH, town));
    /// let towns = std::collections::BTreeSet::from(towns);
    /// assert!(towns.iter().map(|town| *town.text()).eq(["Ystad", "Åre", "Örebro"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn text(&self) -> &T {
        &self.text
    }

    /// Gives the text back.
    ///
    /// # Examples
    ///
    /// ```
    /// # let ROOT = precollate_codegen::Spec::locale("und").build_collator()?;
    /// assert_eq!(precollate_runtime::Collated::new(&ROOT, String::from("é")).into_text(), "é");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn into_text(self) -> T {
        self.text
    }
}

// Deriving these would ask the same of the collation, of which only a reference is held.
impl<T: Clone, C: ?Sized> Clone for Collated<'_, T, C> {
    fn clone(&self) -> Self {
        Self { collation: self.collation, text: self.text.clone() }
    }
}

impl<T: Copy, C: ?Sized> Copy for Collated<'_, T, C> {}

impl<T, C: Orders<T> + ?Sized> Ord for Collated<'_, T, C> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.collation.order(&self.text, &other.text)
    }
}

impl<T, C: Orders<T> + ?Sized> PartialOrd for Collated<'_, T, C> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, C: Orders<T> + ?Sized> PartialEq for Collated<'_, T, C> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T, C: Orders<T> + ?Sized> Eq for Collated<'_, T, C> {}

impl<T, C: Orders<T> + ?Sized> Hash for Collated<'_, T, C> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.collation.feed(&self.text, hasher);
    }
}

impl<T: fmt::Debug, C: ?Sized> fmt::Debug for Collated<'_, T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Collated").field(&self.text).finish()
    }
}

impl<T: fmt::Display, C: ?Sized> fmt::Display for Collated<'_, T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
