//! [`Collate`]: the calls that every kind of collation answers.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt::Debug;
use core::hash::Hasher;

#[cfg(feature = "alloc")]
use crate::output::Tail;
use crate::output::{Sink, Start, field};
use crate::{BufferTooSmall, Direction, EncodeError};

/// Any collation, of whatever kind. Use it as `&dyn Collate` where a catalogue or a user chooses the
/// collation, and as a bound where the type is known.
///
/// Text is bytes in the collation's character set. That is UTF-8, unless a
/// [`SqlCollation`](crate::SqlCollation) names another, for which [`encode_to`](Self::encode_to)
/// converts. Any bytes at all are accepted, and for them:
///
/// - [`compare_bytes`](Self::compare_bytes) is a total order.
/// - Keys and ascending fields compare bytewise as their texts do, and prefixes never contradict them.
/// - Equal texts hash alike.
///
/// Each answer is the one that the collation's own call of a like name gives. The calls that are
/// generic, and so cannot be part of a trait object, are in [`CollateExt`](crate::CollateExt).
///
/// The trait is sealed, so that later releases can add calls to it.
///
/// # Examples
///
/// ```
/// # use precollate_codegen::Spec;
/// # let SWEDISH = Spec::locale("sv").build_collator()?;
/// # let GENERAL_CI = Spec::mysql("utf8mb4_general_ci").build_sql()?;
/// use precollate_runtime::Collate;
///
/// let columns: [&dyn Collate; 2] = [&SWEDISH, &GENERAL_CI];
/// let is_first = columns.map(|kind| kind.compare_bytes("Åsa".as_bytes(), b"Bo").is_lt());
/// assert_eq!(is_first, [false, true]);
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
// No call here has the name of a collation's own call and other arguments. On a `&&Collator`, it
// would be chosen in place of that one in any program that imports the whole crate.
pub trait Collate: Sealed + Debug + Send + Sync {
    /// Compares two texts.
    #[doc = example!(r#"assert!(kind.compare_bytes(b"zebra", "äpple".as_bytes()).is_lt());"#)]
    fn compare_bytes(&self, a: &[u8], b: &[u8]) -> Ordering;

    /// Writes the sort key of `text` to the start of `buffer`, and returns its length.
    ///
    /// # Errors
    ///
    /// If the key does not fit, the error says how long it is.
    #[doc = example!(
        r#"let needed = kind.write_key_bytes(b"word", &mut []).unwrap_err().needed;"#
        r#"assert_eq!(kind.write_key_bytes(b"word", &mut [0; 32]), Ok(needed));"#)]
    fn write_key_bytes(&self, text: &[u8], buffer: &mut [u8]) -> Result<usize, BufferTooSmall>;

    /// Hands the sort key of `text` to `sink` a piece at a time.
    #[doc = example!(
        "let mut key = Vec::new();"
        r#"kind.write_key_bytes_to(b"word", &mut |piece| key.extend_from_slice(piece));"#
        r#"assert_eq!(key, SWEDISH.key("word"));"#)]
    fn write_key_bytes_to(&self, text: &[u8], sink: &mut dyn FnMut(&[u8]));

    /// A length that the key of no text of `len` bytes exceeds.
    #[doc = example!(
        r#"assert!(kind.write_key_bytes(b"word", &mut vec![0; kind.max_key_len(4)]).is_ok());"#)]
    fn max_key_len(&self, len: usize) -> usize;

    /// An integer made from the start of `text`. If two differ, their texts compare the same way.
    #[doc = example!(
        r#"assert!(kind.key_prefix_bytes(b"apa") < kind.key_prefix_bytes(b"Zebra"));"#)]
    fn key_prefix_bytes(&self, text: &[u8]) -> u64;

    /// Feeds a hasher so that texts that compare equal hash alike.
    #[doc = example!(
        "use std::hash::{DefaultHasher, Hasher};"
        "let (mut a, mut b) = (DefaultHasher::new(), DefaultHasher::new());"
        r#"kind.hash_bytes("é".as_bytes(), &mut a);"#
        r#"kind.hash_bytes("e\u{301}".as_bytes(), &mut b);"#
        "assert_eq!(a.finish(), b.finish());")]
    fn hash_bytes(&self, text: &[u8], hasher: &mut dyn Hasher);

    /// A digest of the order and the key format, to store beside keys or fields. It changes when
    /// they would.
    #[doc = example!("assert_eq!(kind.fingerprint(), SWEDISH.fingerprint());")]
    fn fingerprint(&self) -> u64;

    /// Writes a key that is not above that of any text that begins with `prefix`, and returns its length.
    ///
    /// A scan from here to just before [`write_upper_bound_bytes`](Self::write_upper_bound_bytes) misses
    /// no such text. It can find others too, so test each row.
    ///
    /// # Errors
    ///
    /// If the bound does not fit, the error says how much room it needs.
    #[doc = example!(
        "let mut lower = [0; 16];"
        r#"let len = kind.write_lower_bound_bytes(b"Caf", &mut lower)?;"#
        r#"assert!(lower[..len] <= SWEDISH.key("café")[..]);"#)]
    fn write_lower_bound_bytes(
        &self,
        prefix: &[u8],
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        let _ = (prefix, buffer);
        Ok(0)
    }

    /// Writes a key above that of every text that begins with `prefix`, and returns its length. `None`
    /// means that the scan has to run to the end of the index.
    ///
    /// # Errors
    ///
    /// If the bound does not fit, the error says how much room it needs.
    #[doc = example!(
        "let mut upper = [0; 16];"
        r#"let len = kind.write_upper_bound_bytes(b"Caf", &mut upper)?.unwrap();"#
        r#"assert!(SWEDISH.key("café")[..] < upper[..len]);"#)]
    fn write_upper_bound_bytes(
        &self,
        prefix: &[u8],
        buffer: &mut [u8],
    ) -> Result<Option<usize>, BufferTooSmall> {
        let _ = (prefix, buffer);
        Ok(None)
    }

    /// Converts `text` to the collation's character set as a server does, and hands it to `sink` a piece
    /// at a time. Where that is UTF-8, it is handed on as it is.
    ///
    /// # Errors
    ///
    /// If the character set lacks a character. `sink` has then been given what comes before it.
    #[doc = example!(
        "use precollate_runtime::Collate;"
        r#"let latin1 = precollate_codegen::Spec::mysql("latin1_swedish_ci").build_sql()?;"#
        "let mut bytes = Vec::new();"
        r#"latin1.encode_to("Åsa", &mut |piece| bytes.extend_from_slice(piece))?;"#
        r#"assert_eq!(bytes, b"\xC5sa");"#
        r#"assert_eq!(latin1.encode_to("Łukasz", &mut |_| {}).unwrap_err().character, 'Ł');"#)]
    fn encode_to(&self, text: &str, sink: &mut dyn FnMut(&[u8])) -> Result<(), EncodeError> {
        sink(text.as_bytes());
        Ok(())
    }

    /// Adds one column to a key of several. It needs the `alloc` feature.
    ///
    /// A *field* is a key that ends itself: none is the beginning of another. So fields can be joined,
    /// each under its own collation and in its own direction, and the result compares bytewise as
    /// the tuple of texts does. **Plain keys cannot be joined or inverted**: under some collations the
    /// key of `a` is the beginning of that of `ab`, and the next column would decide between them.
    ///
    /// The same spec gives the same fields in every release, so they can be stored.
    #[doc = example!(
        "use precollate_runtime::Direction;"
        "let row = |family: &str, given: &str| {"
        "    let mut key = Vec::new();"
        "    kind.append_field(family.as_bytes(), Direction::Ascending, &mut key);"
        "    kind.append_field(given.as_bytes(), Direction::Descending, &mut key);"
        "    key"
        "};"
        r#"assert!(row("Ek", "Åsa") < row("Ek", "Bo"));"#
        r#"assert!(row("Ek", "Bo") < row("Ekman", "Åsa"));"#)]
    #[cfg(feature = "alloc")]
    fn append_field(&self, text: &[u8], direction: Direction, key: &mut Vec<u8>) {
        let start = key.len();
        Tail::new(key).append(text.len(), |buffer| self.write_key_bytes(text, buffer));
        field::from_key_at(start, direction, key);
    }

    /// Hands the field of `text` to `sink` a piece at a time. These are the bytes that
    /// `append_field` adds, and they need no allocator.
    #[doc = example!(
        "use precollate_runtime::Direction;"
        "let (mut pieces, mut whole) = (Vec::new(), Vec::new());"
        r#"kind.write_field_to(b"Ek", Direction::Descending, &mut |piece| pieces.extend_from_slice(piece));"#
        r#"kind.append_field(b"Ek", Direction::Descending, &mut whole);"#
        "assert_eq!(whole, pieces);")]
    fn write_field_to(&self, text: &[u8], direction: Direction, sink: &mut dyn FnMut(&[u8])) {
        field::write_to(|key_sink| self.write_key_bytes_to(text, key_sink), direction, sink);
    }

    /// For the sorts: a key prefix of any length, in all of `start`.
    #[doc(hidden)]
    fn write_key_start(&self, text: &[u8], start: &mut [u8]) {
        let mut start = Start::new(start);
        self.key_prefix_bytes(text).to_be_bytes().into_iter().for_each(|byte| start.push(byte));
    }

    /// For the sorts: how many bytes of a start that some texts share can be left out of their keys.
    #[doc(hidden)]
    fn skippable_len(&self, _shared: &[u8]) -> usize {
        0
    }

    #[doc(hidden)]
    fn in_place_sort(&self) -> InPlaceSort {
        InPlaceSort::ByComparing
    }
}

/// The best way for a collation to sort without an allocator.
pub enum InPlaceSort {
    /// Key prefixes are cheaper than the comparisons that they save.
    ByPrefixes,
    /// They are not.
    ByComparing,
    /// The size of the code matters most.
    Heapsort,
}

/// Keeps [`Collate`] to the types of this project.
pub trait Sealed {}

/// Makes `$type` a collation that answers as the one that `$target` gives for it.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_collate {
    ([$($generics:tt)*] $type:ty, |$this:ident| $target:expr) => {
        const _: () = {
            use ::core::{cmp::Ordering, hash::Hasher};
            use $crate::layout::{InPlaceSort, Sealed};
            use $crate::{BufferTooSmall, Collate};

            impl<$($generics)*> Sealed for $type {}

            impl<$($generics)*> Collate for $type {
                $crate::forward_collate! { @calls |$this| $target;
                    fn compare_bytes(a: &[u8], b: &[u8]) -> Ordering;
                    fn write_key_bytes(text: &[u8], buffer: &mut [u8]) -> Result<usize, BufferTooSmall>;
                    fn write_key_bytes_to(text: &[u8], sink: &mut dyn FnMut(&[u8]));
                    fn max_key_len(len: usize) -> usize;
                    fn key_prefix_bytes(text: &[u8]) -> u64;
                    fn hash_bytes(text: &[u8], hasher: &mut dyn Hasher);
                    fn fingerprint() -> u64;
                    fn write_lower_bound_bytes(prefix: &[u8], buffer: &mut [u8]) -> Result<usize, BufferTooSmall>;
                    fn write_upper_bound_bytes(prefix: &[u8], buffer: &mut [u8]) -> Result<Option<usize>, BufferTooSmall>;
                    fn encode_to(text: &str, sink: &mut dyn FnMut(&[u8])) -> Result<(), $crate::EncodeError>;
                    fn write_key_start(text: &[u8], start: &mut [u8]);
                    fn skippable_len(shared: &[u8]) -> usize;
                    fn in_place_sort() -> InPlaceSort;
                }
            }
        };
    };
    (@calls |$this:ident| $target:expr;
        $(fn $call:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*
    ) => {$(
        #[inline]
        fn $call(&self, $($argument: $type),*) $(-> $result)? {
            let $this = self;
            $crate::Collate::$call($target, $($argument),*)
        }
    )*};
}
