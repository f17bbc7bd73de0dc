//! Each kind of collation as a [`Collate`], and the pointers to one.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::cmp::Ordering;
use core::hash::Hasher;

use super::{AsText, Collate, CollateExt, Sealed};
use crate::{BufferTooSmall, CollatorView, GlibcView, SqlView, forward_collate};

/// Joins a kind to the interface by its own calls, given the names of the two that compare bytes and
/// write their key. It also gets the most wanted calls of [`CollateExt`], so that they need no import.
macro_rules! kind {
    ($kind:ty, $compare:ident, $write_key:ident) => {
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

kind!(CollatorView<'_>, compare_utf8, write_key_utf8);
kind!(SqlView<'_>, compare, write_key);
kind!(GlibcView<'_>, compare, write_key);

impl Sealed for CollatorView<'_> {
    #[inline]
    fn as_collator(&self) -> Option<&CollatorView<'_>> {
        Some(self)
    }
}

impl Sealed for SqlView<'_> {}

impl Sealed for GlibcView<'_> {}

forward_collate!([C: Collate + ?Sized] &C, |pointer| &**pointer);
#[cfg(feature = "alloc")]
forward_collate!([C: Collate + ?Sized] Box<C>, |pointer| &**pointer);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
forward_collate!([C: Collate + ?Sized] alloc::sync::Arc<C>, |pointer| &**pointer);
