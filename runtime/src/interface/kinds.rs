//! Each kind of collation as a [`Collate`], and the pointers to one.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::cmp::Ordering;
use core::hash::Hasher;

use super::{AsText, Collate, CollateExt, InPlaceSort, Sealed};
use crate::output::{Chunks, Sink};
use crate::{BufferTooSmall, CollatorView, EncodeError, GlibcView, SqlView, forward_collate};

/// Joins a kind to the interface by its own calls, given the names of the two that compare bytes and
/// write their key, what turns bytes into the prefix of its bounds, and the calls that only it has. It
/// also gets the most wanted calls of [`CollateExt`], so that they need no import.
macro_rules! kind {
    ($kind:ty, $compare:ident, $write_key:ident, $prefix:path, { $($own:item)* }) => {
        impl Sealed for $kind {}

        impl Collate for $kind {
            #[inline(always)]
            fn compare_bytes(&self, a: &[u8], b: &[u8]) -> Ordering {
                self.$compare(a, b)
            }

            #[inline]
            fn write_key_bytes(
                &self,
                text: &[u8],
                buffer: &mut [u8],
            ) -> Result<usize, BufferTooSmall> {
                self.$write_key(text, buffer)
            }

            #[inline(always)]
            fn write_key_bytes_to(&self, text: &[u8], sink: &mut dyn FnMut(&[u8])) {
                self.write_key_to(text, sink);
            }

            #[inline]
            fn max_key_len(&self, len: usize) -> usize {
                <$kind>::max_key_len(self, len)
            }

            #[inline]
            fn key_prefix_bytes(&self, text: &[u8]) -> u64 {
                self.key_prefix(text)
            }

            #[inline]
            fn hash_bytes(&self, text: &[u8], mut hasher: &mut dyn Hasher) {
                self.hash(text, &mut hasher);
            }

            #[inline]
            fn fingerprint(&self) -> u64 {
                <$kind>::fingerprint(self)
            }

            #[inline]
            fn write_lower_bound_bytes(
                &self,
                prefix: &[u8],
                buffer: &mut [u8],
            ) -> Result<usize, BufferTooSmall> {
                self.write_lower_bound($prefix(self, prefix), buffer)
            }

            #[inline]
            fn write_upper_bound_bytes(
                &self,
                prefix: &[u8],
                buffer: &mut [u8],
            ) -> Result<Option<usize>, BufferTooSmall> {
                self.write_upper_bound($prefix(self, prefix), buffer)
            }

            #[inline]
            fn write_key_start(&self, text: &[u8], start: &mut [u8]) {
                self.write_start(text, start);
            }

            $(#[inline] $own)*
        }

        impl $kind {
            /// The sort key of `text`: [`CollateExt::key`], with nothing to import. It needs the
            /// `alloc` feature.
            #[doc = example!(r#"assert!(SWEDISH.key("zebra") < SWEDISH.key("äpple"));"#)]
            #[cfg(feature = "alloc")]
            pub fn key(&self, text: impl AsText) -> Vec<u8> {
                CollateExt::key(self, text)
            }

            /// Writes as much of the sort key of `text` as fits, and returns how much that is:
            /// [`CollateExt::write_truncated_key`], with nothing to import.
            #[doc = example!(
                        r#"assert_eq!(SWEDISH.write_truncated_key("Ångström", &mut [0; 5]), 5);"#)]
            pub fn write_truncated_key(&self, text: impl AsText, buffer: &mut [u8]) -> usize {
                CollateExt::write_truncated_key(self, text, buffer)
            }
        }
    };
}

kind!(CollatorView<'_>, compare_utf8, write_key_utf8, well_formed_start, {
    fn skippable_len(&self, shared: &[u8]) -> usize {
        self.skippable(shared)
    }

    fn in_place_sort(&self) -> InPlaceSort {
        if self.0.flat().is_some() { InPlaceSort::ByPrefixes } else { InPlaceSort::Heapsort }
    }
});

kind!(SqlView<'_>, compare, write_key, SqlView::well_formed_start, {
    fn encode_to(&self, text: &str, sink: &mut dyn FnMut(&[u8])) -> Result<(), EncodeError> {
        if self.0.takes_utf8() {
            sink(text.as_bytes());
            return Ok(());
        }
        let mut chunks = Chunks::new(sink);
        let result = text.char_indices().try_for_each(|(offset, character)| {
            let bytes = self.0.encode(character.into()).ok_or(EncodeError { character, offset })?;
            bytes.for_each(|byte| chunks.push(byte));
            Ok(())
        });
        chunks.flush();
        result
    }
});

kind!(GlibcView<'_>, compare, write_key, well_formed_start, {
    fn skippable_len(&self, shared: &[u8]) -> usize {
        self.skippable(shared)
    }

    fn in_place_sort(&self) -> InPlaceSort {
        InPlaceSort::ByPrefixes
    }
});

/// A prefix may stop within a character. The range of a shorter one holds all that its own would.
fn well_formed_start<'a>(_: &impl Collate, prefix: &'a [u8]) -> &'a str {
    prefix.utf8_chunks().next().map_or("", |chunk| chunk.valid())
}

forward_collate!([C: Collate + ?Sized] &C, |pointer| &**pointer);
#[cfg(feature = "alloc")]
forward_collate!([C: Collate + ?Sized] Box<C>, |pointer| &**pointer);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
forward_collate!([C: Collate + ?Sized] alloc::sync::Arc<C>, |pointer| &**pointer);
