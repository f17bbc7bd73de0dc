//! Locale names as CLDR spells them, and their inheritance.

use super::Table;

/// A name such as `zh_Hant_TW`, or a single subtag, held without allocation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Name {
    /// Room for a language, a script, a region and a variant. Unused bytes are zero.
    bytes: [u8; 24],
    len: usize,
}

/// How a subtag is spelled.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Case {
    Lower,
    Title,
    Upper,
}

impl Name {
    /// Joins the subtags that are not empty. What does not fit is cut off, and so names nothing.
    pub(super) fn join(subtags: &[&str]) -> Self {
        let subtags = subtags.iter().filter(|subtag| !subtag.is_empty());
        let joined = subtags.flat_map(|subtag| "_".bytes().chain(subtag.bytes())).skip(1);
        let mut name = Self::default();
        for (slot, byte) in name.bytes.iter_mut().zip(joined) {
            *slot = byte;
            name.len += 1;
        }
        name
    }

    pub(super) fn spelled(subtag: &str, case: Case) -> Self {
        let mut name = Self::join(&[subtag]);
        for (index, byte) in name.bytes.iter_mut().enumerate() {
            let is_upper = case == Case::Upper || case == Case::Title && index == 0;
            *byte = if is_upper { byte.to_ascii_uppercase() } else { byte.to_ascii_lowercase() };
        }
        name
    }

    /// The name.
    pub fn as_str(&self) -> &str {
        self.bytes.get(..self.len).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    /// This name and its ancestors up to `root`. A name that `parents` does not list loses its
    /// last subtag.
    pub fn lineage(self, parents: Table) -> impl Iterator<Item = Self> {
        core::iter::successors(Some(self), move |name| {
            let name = name.as_str();
            let shortened = name.rsplit_once('_').map_or("root", |(start, _)| start);
            (name != "root").then(|| Self::join(&[parents.get(name).unwrap_or(shortened)]))
        })
    }
}
