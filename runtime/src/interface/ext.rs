//! [`CollateExt`]: the generic calls, written once for every kind of collation.

#[cfg(feature = "alloc")]
use {alloc::borrow::Cow, alloc::vec::Vec, core::ops::Bound};

use super::sort::sort;
use super::{AsText, Collate};
#[cfg(feature = "alloc")]
use super::{ColumnError, Fields, column, sort::Order};
#[cfg(feature = "alloc")]
use crate::output::Tail;

/// Keys and sorts for anything that is [bytes or text](AsText). Every [`Collate`] has these calls,
/// `dyn Collate` included, once the trait is imported.
#[doc = example!(
    "use precollate_runtime::CollateExt;"
    r#"let mut names = [&b"Z"[..], "Å".as_bytes(), b"a"];"#
    "kind.sort_texts(&mut names);"
    r#"assert_eq!(names, [b"a", b"Z", "Å".as_bytes()]);"#)]
pub trait CollateExt: Collate {
    /// `text` in the collation's character set, which is what every other call takes. Where that is
    /// UTF-8, nothing is copied. It needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// If the character set lacks a character.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let latin1 = precollate_codegen::Spec::mysql("latin1_swedish_ci").build_sql()?;"#
        r#"assert!(latin1.compare(latin1.encode("Åsa")?, latin1.encode("Zoë")?).is_gt());"#)]
    #[cfg(feature = "alloc")]
    fn encode<'t>(&self, text: &'t str) -> Result<Cow<'t, [u8]>, crate::EncodeError> {
        let mut encoded = Cow::Borrowed(&[][..]);
        self.encode_to(text, &mut |piece| match core::ptr::eq(piece, text.as_bytes()) {
            true => encoded = Cow::Borrowed(text.as_bytes()),
            false => encoded.to_mut().extend_from_slice(piece),
        })?;
        Ok(encoded)
    }

    /// The sort key of `text`. It needs the `alloc` feature.
    ///
    /// Keys compare as their texts do, so they serve wherever Rust wants something `Ord`.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut towns = [("Åre", 2), ("Ystad", 2), ("Visby", 9)];"#
        "towns.sort_by_cached_key(|&(name, size)| (std::cmp::Reverse(size), kind.key(name)));"
        r#"assert_eq!(towns.map(|town| town.0), ["Visby", "Ystad", "Åre"]);"#)]
    #[cfg(feature = "alloc")]
    fn key(&self, text: impl AsText) -> Vec<u8> {
        let text = text.as_text();
        // Most keys fit on the stack, and then take one allocation of just their size.
        let mut buffer = [0; 256];
        if text.len() < buffer.len()
            && let Ok(len) = self.write_key_bytes(text, &mut buffer)
            && let Some(key) = buffer.get(..len)
        {
            return key.to_vec();
        }
        let mut key = Vec::new();
        self.write_key_bytes_to(text, &mut |piece| key.extend_from_slice(piece));
        key
    }

    /// Writes as much of the sort key of `text` as fits, and returns how much that is. The rest of
    /// `buffer` stays as it was.
    ///
    /// This is for an index that limits its keys. Where two keys that were cut to the same limit
    /// differ, their texts compare the same way. Where they are equal and fill the buffer, compare the
    /// texts.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        "let mut start = [0; 5];"
        r#"assert_eq!(kind.write_truncated_key("Ångström", &mut start), 5);"#
        r#"assert_eq!(start, kind.key("Ångström")[..5]);"#)]
    fn write_truncated_key(&self, text: impl AsText, buffer: &mut [u8]) -> usize {
        let limit = buffer.len();
        let mut room = buffer.iter_mut();
        self.write_key_bytes_to(text.as_text(), &mut |piece| {
            piece.iter().zip(&mut room).for_each(|(byte, slot)| *slot = *byte);
        });
        limit - room.len()
    }

    /// The keys to scan for the texts that begin with `prefix`, as a map's `range` takes them: from the
    /// [lower bound](Collate::write_lower_bound_bytes) to the upper. It needs the `alloc` feature.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let index = std::collections::BTreeSet::from(["Café", "cage"].map(|it| kind.key(it)));"#
        r#"assert!(index.range(kind.key_range("caf")).eq([&kind.key("Café")]));"#)]
    #[cfg(feature = "alloc")]
    fn key_range(&self, prefix: impl AsText) -> (Bound<Vec<u8>>, Bound<Vec<u8>>) {
        let (prefix, mut lower, mut upper) = (prefix.as_text(), Vec::new(), Vec::new());
        Tail::new(&mut lower).append(prefix.len(), |to| self.write_lower_bound_bytes(prefix, to));
        Tail::new(&mut upper).append(prefix.len(), |to| {
            self.write_upper_bound_bytes(prefix, to).map(Option::unwrap_or_default)
        });
        let upper = if upper.is_empty() { Bound::Unbounded } else { Bound::Excluded(upper) };
        (Bound::Included(lower), upper)
    }

    /// Sorts paths, bytes or any other texts in place. It never allocates, may use 2.5 KiB of stack,
    /// and may reorder texts that compare equal.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut files = ["år.txt", "Zoo.txt", "apa.txt"].map(std::path::PathBuf::from);"#
        "kind.sort_texts(&mut files);"
        r#"assert_eq!(files.map(|file| file.into_os_string()), ["apa.txt", "Zoo.txt", "år.txt"]);"#)]
    fn sort_texts<T: AsText>(&self, items: &mut [T]) {
        sort(self, items, T::as_text);
    }

    /// [`sort_texts`](Self::sort_texts) by a text that each item lends. For a text that has to be
    /// made, such as a `Cow`, there is `sort_by_fields`.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut files = ["a/år.txt", "b/Zoo.txt"].map(std::path::Path::new);"#
        "kind.sort_by_text(&mut files, |file| file.file_name().unwrap_or_default());"
        r#"assert!(files[0].ends_with("Zoo.txt"));"#)]
    fn sort_by_text<T, K>(&self, items: &mut [T], text: impl Fn(&T) -> &K)
    where
        K: AsText + ?Sized + 'static,
    {
        sort(self, items, |item| text(item).as_text());
    }

    /// Sorts texts, keeping the order of those that compare equal. It is faster than
    /// [`sort_texts`](Self::sort_texts) for all but short lists, and needs the `alloc` feature.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut words = ["äpple", "zebra", "a\u{308}pple"];"#
        "kind.sort_texts_cached(&mut words);"
        r#"assert_eq!(words, ["zebra", "äpple", "a\u{308}pple"]);"#)]
    #[cfg(feature = "alloc")]
    fn sort_texts_cached<T: AsText>(&self, items: &mut [T]) {
        Order::sort(self, items, T::as_text);
    }

    /// [`sort_texts_cached`](Self::sort_texts_cached) by a text that each item lends.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut towns = [("Örebro", 3), ("Ystad", 2), ("Ystad", 1)];"#
        "kind.sort_by_text_cached(&mut towns, |town| town.0);"
        "assert_eq!(towns.map(|town| town.1), [2, 1, 3]);")]
    #[cfg(feature = "alloc")]
    fn sort_by_text_cached<T, K>(&self, items: &mut [T], text: impl Fn(&T) -> &K)
    where
        K: AsText + ?Sized + 'static,
    {
        Order::sort(self, items, |item| text(item).as_text());
    }

    /// The indexes of `texts` in the order that [`sort_texts_cached`](Self::sort_texts_cached) would
    /// leave them in: first that of the lowest. It needs the `alloc` feature.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"assert_eq!(kind.sorted_indexes(["Åre", "Lund", "Ystad"]), [1, 2, 0]);"#)]
    #[cfg(feature = "alloc")]
    fn sorted_indexes<'a, T>(&self, texts: impl IntoIterator<Item = &'a T>) -> Vec<usize>
    where
        T: AsText + ?Sized + 'a,
    {
        Order::of_texts(self, &Vec::from_iter(texts.into_iter().map(T::as_text))).into_indexes()
    }

    /// [`sorted_indexes`](Self::sorted_indexes) for a column in Apache Arrow's layout, in which text `i`
    /// is `values[offsets[i]..offsets[i + 1]]`. A null sorts as whatever its slot holds.
    ///
    /// # Errors
    ///
    /// If two offsets are no range of `values`.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"assert_eq!(kind.sorted_column_indexes("ÅreYstad".as_bytes(), &[0, 4, 9])?, [1, 0]);"#)]
    #[cfg(feature = "alloc")]
    fn sorted_column_indexes<I: Copy + TryInto<usize>>(
        &self,
        values: &[u8],
        offsets: &[I],
    ) -> Result<Vec<usize>, ColumnError> {
        let texts: Result<Vec<_>, _> = column::texts(values, offsets).collect();
        Ok(Order::of_texts(self, &texts?).into_indexes())
    }

    /// Sorts by one text or several, each ascending or descending, and each lent or made on the spot.
    /// It calls `fields` at most once for each item, keeps the order of items that tie, and needs the
    /// `alloc` feature.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        r#"let mut people = [("Öst", "Bo"), ("Ek", "Bo"), ("Ek", "Åsa")];"#
        "kind.sort_by_fields(&mut people, |person, by| by.ascending(person.0).descending(person.1));"
        r#"assert_eq!(people, [("Ek", "Åsa"), ("Ek", "Bo"), ("Öst", "Bo")]);"#)]
    #[cfg(feature = "alloc")]
    fn sort_by_fields<T>(
        &self,
        items: &mut [T],
        fields: impl for<'k> FnMut(&T, Fields<'k>) -> Fields<'k>,
    ) {
        Fields::sort(&self, items, fields);
    }

    /// Adds the key of each text to a column in Apache Arrow's layout. It needs the `alloc` feature.
    ///
    /// The keys are added to `keys` one after the other, and the place where each ends to
    /// `key_offsets`. If that is empty, it first gets the place where the first key starts. So key
    /// `i` is `keys[key_offsets[i]..key_offsets[i + 1]]`, however many calls have filled the two.
    ///
    /// # Errors
    ///
    /// If the keys outgrow the type of their offsets. Both vectors are then as they were.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        "let (mut keys, mut offsets) = (Vec::new(), Vec::<usize>::new());"
        r#"kind.append_keys(["Åre", "Ystad"], &mut keys, &mut offsets)?;"#
        r#"assert_eq!(keys[offsets[1]..offsets[2]], kind.key("Ystad"));"#)]
    #[cfg(feature = "alloc")]
    fn append_keys<O: TryFrom<usize>>(
        &self,
        texts: impl IntoIterator<Item: AsText>,
        keys: &mut Vec<u8>,
        key_offsets: &mut Vec<O>,
    ) -> Result<(), ColumnError> {
        column::append_keys(self, texts.into_iter().map(Ok), keys, key_offsets)
    }

    /// [`append_keys`](Self::append_keys) for texts that are in Arrow's layout too: text `i` is
    /// `values[offsets[i]..offsets[i + 1]]`. The offsets need not start at zero, as those of a slice
    /// do not.
    ///
    /// A null gets the key of whatever its slot holds, so give the keys the nulls of the texts.
    ///
    /// # Errors
    ///
    /// If two offsets are no range of `values`, or the keys outgrow the type of their offsets. Both
    /// vectors are then as they were.
    #[doc = example!(
        "use precollate_runtime::CollateExt;"
        "let (mut keys, mut offsets) = (Vec::new(), Vec::<i32>::new());"
        r#"kind.append_column_keys("ÅreYstad".as_bytes(), &[0, 4, 9], &mut keys, &mut offsets)?;"#
        r#"assert_eq!(keys[..offsets[1] as usize], kind.key("Åre"));"#)]
    #[cfg(feature = "alloc")]
    fn append_column_keys<I: Copy + TryInto<usize>, O: TryFrom<usize>>(
        &self,
        values: &[u8],
        offsets: &[I],
        keys: &mut Vec<u8>,
        key_offsets: &mut Vec<O>,
    ) -> Result<(), ColumnError> {
        column::append_column_keys(self, values, offsets, keys, key_offsets)
    }
}

impl<C: Collate + ?Sized> CollateExt for C {}
