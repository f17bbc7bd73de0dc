//! [`Fields`]: sorting by several texts.

use alloc::vec::Vec;

use super::sort::Order;
use super::{AsText, Collate};
use crate::Direction;

/// What [`sort_by_fields`](crate::CollateExt::sort_by_fields) sorts one item by. Each call adds a
/// text, which decides where those before it tie.
#[doc = example!(
    "use precollate_runtime::CollateExt;"
    r#"let mut bands = ["The Who", "Åska", "Toto"];"#
    r#"kind.sort_by_fields(&mut bands, |band, by| by.ascending(band.replace("The ", "")));"#
    r#"assert_eq!(bands, ["Toto", "The Who", "Åska"]);"#)]
#[derive(Debug)]
#[must_use = "return this from the closure"]
pub struct Fields<'k> {
    collation: &'k dyn Collate,
    key: &'k mut Vec<u8>,
}

impl Fields<'_> {
    /// Adds a text, by which the lowest comes first.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut towns = ["Åre", "Ystad"];"#
        "kind.sort_by_fields(&mut towns, |town, by| by.ascending(town));"
        r#"assert_eq!(towns, ["Ystad", "Åre"]);"#)]
    pub fn ascending(self, text: impl AsText) -> Self {
        self.field(text, Direction::Ascending)
    }

    /// Adds a text, by which the highest comes first.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut towns = ["Ystad", "Åre"];"#
        "kind.sort_by_fields(&mut towns, |town, by| by.descending(town));"
        r#"assert_eq!(towns, ["Åre", "Ystad"]);"#)]
    pub fn descending(self, text: impl AsText) -> Self {
        self.field(text, Direction::Descending)
    }

    /// Adds a text, in a direction that is chosen at run time.
    #[doc = example!(
        "use precollate_runtime::{CollateExt, Direction};"
        r#"let (mut towns, clicked) = (["Ystad", "Åre"], Direction::Descending);"#
        "kind.sort_by_fields(&mut towns, |town, by| by.field(town, clicked));"
        r#"assert_eq!(towns, ["Åre", "Ystad"]);"#)]
    pub fn field(self, text: impl AsText, direction: Direction) -> Self {
        self.collation.append_field(text.as_text(), direction, self.key);
        self
    }

    pub(super) fn sort<T>(
        collation: &dyn Collate,
        items: &mut [T],
        mut fields: impl for<'k> FnMut(&T, Fields<'k>) -> Fields<'k>,
    ) {
        let mut keys = Vec::new();
        let ends =
            items.iter().map(|item| fields(item, Fields { collation, key: &mut keys }).key.len());
        let offsets = Vec::from_iter(core::iter::once(0).chain(ends));
        Order::of_keys(&keys, &offsets).apply(items);
    }
}
