//! The sorts that each kind of collation has as its own methods, with nothing to import.

#[cfg(feature = "alloc")]
use super::Order;
use super::{heap, in_place};
use crate::unicode::compare::small;
use crate::unicode::layout::Cache;
use crate::{CollatorView, GlibcView, SqlView};

/// The sorts of a kind whose texts are `$text`. The tokens in brackets are the generics, the type and
/// the bounds of a text that an item lends, and `$sort` is the body of `sort_by_key`.
macro_rules! sorts {
    ($kind:ty, $text:ty, [$($key:ident)?] [$lent:ty] [$($bounds:tt)*], $sort:path, $example:literal) => {
        impl $kind {
            /// Sorts strings in place. It never allocates, and may reorder strings that compare equal.
            ///
            /// It may use 2.5 KiB of stack for key prefixes. For tables that are optimised for size it is
            /// a heapsort instead, which takes little code and stack at any length, and cannot panic.
            #[doc = example!($example r#"let mut words = ["zebra", "banan", "apa"];"#
                "collation.sort(&mut words);"
                r#"assert_eq!(words, ["apa", "banan", "zebra"]);"#)]
            #[inline(always)]
            pub fn sort<T: AsRef<$text>>(&self, items: &mut [T]) {
                self.sort_by_key(items, T::as_ref);
            }

            /// [`sort`](Self::sort) by a string that each item lends.
            #[doc = example!($example r#"let mut towns = [("Ystad", 1), ("Lund", 3)];"#
                "collation.sort_by_key(&mut towns, |town| town.0);"
                r#"assert_eq!(towns, [("Lund", 3), ("Ystad", 1)]);"#)]
            #[inline(always)]
            pub fn sort_by_key<T $(, $key)?>(&self, items: &mut [T], text: impl Fn(&T) -> &$lent)
            where
                $($bounds)*
            {
                $sort(self, items, |item| text(item).as_ref());
            }

            /// Sorts strings, keeping the order of those that compare equal. It is faster than
            /// [`sort`](Self::sort) for all but short lists, and needs the `alloc` feature.
            #[doc = example!($example r#"let mut words = ["zebra", "banan", "apa"];"#
                "collation.sort_cached(&mut words);"
                r#"assert_eq!(words, ["apa", "banan", "zebra"]);"#)]
            #[cfg(feature = "alloc")]
            pub fn sort_cached<T: AsRef<$text>>(&self, items: &mut [T]) {
                self.sort_cached_by_key(items, T::as_ref);
            }

            /// [`sort_cached`](Self::sort_cached) by a string that each item lends.
            #[doc = example!($example r#"let mut towns = [("Ystad", 2), ("Ystad", 1), ("Lund", 3)];"#
                "collation.sort_cached_by_key(&mut towns, |town| town.0);"
                r#"assert_eq!(towns, [("Lund", 3), ("Ystad", 2), ("Ystad", 1)]);"#)]
            #[cfg(feature = "alloc")]
            pub fn sort_cached_by_key<T $(, $key)?>(
                &self,
                items: &mut [T],
                text: impl Fn(&T) -> &$lent,
            ) where
                $($bounds)*
            {
                Order::sort(self, items, |item| text(item).as_ref());
            }
        }
    };
}

sorts!(CollatorView<'_>, str, [] [str] [], sort_by_layout, "let collation = SWEDISH;");
sorts!(SqlView<'_>, [u8], [K] [K] [K: AsRef<[u8]> + ?Sized + 'static], super::sort,
    r#"let collation = precollate_codegen::Spec::mysql("utf8mb4_swedish_ci").build_sql()?;"#);
sorts!(GlibcView<'_>, [u8], [K] [K] [K: AsRef<[u8]> + ?Sized + 'static], super::sort,
    r#"let collation = precollate_codegen::Spec::glibc("tests/small_en_US").build_glibc()?;"#);

/// What [`super::sort`] does, in a form in which a static collator links only its own layout's code.
#[inline(always)]
fn sort_by_layout<T>(collator: &CollatorView, items: &mut [T], text: impl Fn(&T) -> &[u8]) {
    match collator.0.cache() {
        Cache::Flat(_) => in_place::sort(items, text, collator),
        // Not `compare`: in a closure the compiler loses sight of the layout, and links both.
        Cache::Ranks(ranks) => {
            heap::sort(items, |a, b| small::compare(&collator.0, ranks, text(a), text(b)).is_lt());
        }
    }
}
