//! [`SqlCollation`], the public face of MySQL's and MariaDB's collations.

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;

use super::bounds::{self, RangeEnd};
use super::layout::{Code, SqlDefinition};
use super::text::Decode;
use super::{case, compare, key, like, weight_string};
use crate::output::{Buffer, BufferTooSmall, Chunks, Start, successor};

/// A collation of MySQL or MariaDB: it compares and weighs text as that server does.
///
/// Text is bytes **in the collation's character set**. A `&str` is therefore right for `utf8mb4`,
/// and for the others only as far as they agree with UTF-8: convert it with
/// [`CollateExt::encode`](crate::CollateExt) or [`Collate::encode_to`](crate::Collate::encode_to). A byte that is no part of a character
/// has a defined weight too, so no input is an error and none panics.
///
/// For any bytes at all, [`compare`](Self::compare) is a total order, [keys](Self::write_key)
/// compare bytewise as their texts do, and equal texts [hash](Self::hash) alike.
///
/// # Examples
///
/// ```
/// # use precollate_codegen::Spec;
/// let unicode_ci = Spec::mysql("utf8mb4_unicode_ci").build_sql()?;
/// assert!(unicode_ci.compare("Straße", "STRASSE  ").is_eq());
/// # Ok::<(), precollate_codegen::Error>(())
/// ```
pub type SqlCollation = SqlView<'static>;

/// A [`SqlCollation`] whose tables are borrowed for `'a`, rather than static.
#[derive(Clone, Copy)]
pub struct SqlView<'a>(#[doc(hidden)] pub SqlDefinition<'a>);

/// The lines that open and close each example below.
macro_rules! example {
    ($name:ident = $vendor:ident $collation:literal; $($line:literal)*) => {
        concat!(
            "\n```\n# use precollate_codegen::Spec;\n",
            "let ", stringify!($name), " = Spec::", stringify!($vendor),
            "(", stringify!($collation), ").build_sql()?;\n",
            $($line, "\n",)*
            "# Ok::<(), Box<dyn std::error::Error>>(())\n```"
        )
    };
}

/// What is said of each method that writes to the caller's buffer.
macro_rules! errors {
    () => {
        "\n# Errors\n\nIf the result does not fit, the error says how much room it needs."
    };
}

impl<'a> SqlView<'a> {
    /// The server's name for the collation.
    #[doc = example!(collation = mysql "255";
        r#"assert_eq!(collation.name(), "utf8mb4_0900_ai_ci");"#)]
    pub const fn name(&self) -> &'a str {
        self.0.name
    }

    /// The server's number for the collation. Only one from an `Index.xml` can lack it.
    #[doc = example!(collation = mariadb "utf8mb4_general_ci";
        "assert_eq!(collation.id(), Some(45));")]
    pub const fn id(&self) -> Option<u32> {
        self.0.id
    }

    /// The server's name for the character set that texts are in.
    #[doc = example!(collation = mysql "utf8_bin";
        r#"assert_eq!(collation.charset(), "utf8mb3");"#)]
    pub const fn charset(&self) -> &'a str {
        self.0.charset
    }

    /// Whether the collation is `PAD SPACE`, under which trailing spaces do not count, rather than
    /// `NO PAD`.
    #[doc = example!(collation = mysql "utf8mb4_0900_ai_ci";
        "assert!(!collation.is_pad_space());"
        r#"assert!(collation.compare("a", "a ").is_lt());"#)]
    pub const fn is_pad_space(&self) -> bool {
        self.0.pad_space
    }

    /// A digest of the order and the key format, to store beside keys. It changes when keys would,
    /// as under another character set, and does not depend on the name or on the version of this crate.
    #[doc = example!(mysql = mysql "utf8mb4_croatian_ci";
        r#"let renamed = Spec::mariadb("utf8mb4_croatian_mysql561_ci").build_sql()?;"#
        r#"let namesake = Spec::mariadb("utf8mb4_croatian_ci").build_sql()?;"#
        "assert_eq!(mysql.fingerprint(), renamed.fingerprint());"
        "assert_ne!(mysql.fingerprint(), namesake.fingerprint());")]
    pub const fn fingerprint(&self) -> u64 {
        self.0.fingerprint
    }

    /// Compares two texts as `STRCMP` does.
    #[doc = example!(czech = mysql "utf8mb4_czech_ci";
        r#"assert!(czech.compare("hrad", "chata").is_lt());"#
        r#"assert!(czech.compare("a\t", "a").is_lt()); // a tab is less than the padding"#)]
    #[inline]
    pub fn compare(&self, a: impl AsRef<[u8]>, b: impl AsRef<[u8]>) -> Ordering {
        compare::compare(&self.0, a.as_ref(), b.as_ref())
    }

    /// Writes a key that compares bytewise exactly as the text does, and returns its length.
    ///
    /// Store this rather than the [weight string](Self::weight_string), which orders wrongly under
    /// `PAD SPACE`. A key can hold any byte, zero included.
    #[doc = errors!()]
    #[doc = example!(collation = mysql "utf8mb4_unicode_ci";
        "let (mut plain, mut spaced) = ([0; 16], [0; 16]);"
        r#"let plain_len = collation.write_key("a", &mut plain)?;"#
        r#"let spaced_len = collation.write_key("A  ", &mut spaced)?;"#
        "assert_eq!(plain[..plain_len], spaced[..spaced_len]);")]
    pub fn write_key(
        &self,
        text: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| key::write_key(&self.0, text.as_ref(), sink))
    }

    /// Hands the key to `output` piece by piece.
    #[doc = example!(collation = mysql "utf8mb4_0900_ai_ci";
        "let mut key = Vec::new();"
        r#"collation.write_key_to("ab", |piece| key.extend_from_slice(piece));"#
        "assert_eq!(key, [0x1C, 0x47, 0x1C, 0x60]);")]
    pub fn write_key_to(&self, text: impl AsRef<[u8]>, mut output: impl FnMut(&[u8])) {
        // Through a pointer, so that the writers are compiled once for all callers.
        let mut chunks = Chunks::new(&mut output as &mut dyn FnMut(&[u8]));
        key::write_key(&self.0, text.as_ref(), &mut chunks);
        chunks.flush();
    }

    /// An upper bound on the length of the key of any text of `len` bytes.
    #[doc = example!(collation = mysql "latin1_swedish_ci";
        "let mut buffer = vec![0; collation.max_key_len(5)];"
        r#"assert!(collation.write_key("a b c", &mut buffer).is_ok());"#)]
    pub const fn max_key_len(&self, len: usize) -> usize {
        key::max_key_len(&self.0, len)
    }

    /// The first eight bytes of the key, filled with zeros. Where two differ, they order as their
    /// texts do. Only as much of the text is read as they need.
    #[doc = example!(collation = mysql "utf8mb4_general_ci";
        r#"assert!(collation.key_prefix("apple") < collation.key_prefix("Banana"));"#)]
    pub fn key_prefix(&self, text: impl AsRef<[u8]>) -> u64 {
        let mut prefix = [0; 8];
        self.write_start(text.as_ref(), &mut prefix);
        u64::from_be_bytes(prefix)
    }

    /// Fills `start` with the key, and then zeros.
    #[inline]
    pub(crate) fn write_start(&self, text: &[u8], start: &mut [u8]) {
        key::write_start(&self.0, text, start.len(), &mut Start::new(start));
    }

    /// Feeds a hasher so that texts that compare equal hash alike.
    #[doc = example!(collation = mysql "utf8mb4_general_ci";
        "use std::hash::{DefaultHasher, Hasher};"
        "let (mut a, mut b) = (DefaultHasher::new(), DefaultHasher::new());"
        r#"collation.hash("café", &mut a);"#
        r#"collation.hash("CAFE ", &mut b);"#
        "assert_eq!(a.finish(), b.finish());")]
    pub fn hash(&self, text: impl AsRef<[u8]>, hasher: &mut impl Hasher) {
        let mut len = 0usize;
        self.write_key_to(text, |piece| {
            len = len.wrapping_add(piece.len());
            hasher.write(piece);
        });
        // Keeps the columns of a row apart.
        hasher.write_usize(len);
    }

    /// Writes the lowest key that a text can have if it is `LIKE` the literal `prefix` followed by
    /// `%`, or a lower one, and returns its length.
    ///
    /// A scan from here to just before [`write_upper_bound`](Self::write_upper_bound) misses no such
    /// text. It can find others too, so test each with [`like`](Self::like).
    #[doc = errors!()]
    #[doc = example!(czech = mysql "utf8mb4_czech_ci";
        "let (mut lower, mut key) = ([0; 16], [0; 16]);"
        r#"let lower_len = czech.write_lower_bound("c", &mut lower)?;"#
        r#"let key_len = czech.write_key("C\t", &mut key)?;"#
        "assert!(lower[..lower_len] <= key[..key_len]);")]
    pub fn write_lower_bound(
        &self,
        prefix: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| bounds::write(&self.0, prefix.as_ref(), RangeEnd::Lower, sink))
    }

    /// Writes a key above that of every text that is `LIKE` the literal `prefix` followed by `%`, and
    /// returns its length. `None` means that the scan has to run to the end of the index.
    #[doc = errors!()]
    #[doc = example!(czech = mysql "utf8mb4_czech_ci";
        "let (mut upper, mut key) = ([0; 16], [0; 16]);"
        r#"let upper_len = czech.write_upper_bound("c", &mut upper)?.unwrap();"#
        r#"let key_len = czech.write_key("chata", &mut key)?; // sorts after h"#
        "assert!(key[..key_len] < upper[..upper_len]);")]
    pub fn write_upper_bound(
        &self,
        prefix: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<Option<usize>, BufferTooSmall> {
        let len = Buffer::fill(buffer, |sink| {
            bounds::write(&self.0, prefix.as_ref(), RangeEnd::Upper, sink)
        })?;
        Ok(successor(buffer, len))
    }

    /// `text` up to its first stray byte or surrogate, either of which may be half a character.
    pub(crate) fn well_formed_start<'t>(&self, text: &'t [u8]) -> &'t [u8] {
        let mut rest = text;
        while let Some((code, after)) = self.0.encoding.decode(rest)
            && code.stray_byte().is_none()
            && !(self.0.encoding.is_unicode() && char::from_u32(code.0).is_none())
        {
            rest = after;
        }
        text.get(..text.len() - rest.len()).unwrap_or_default()
    }

    /// Writes `WEIGHT_STRING(text)` and returns its length.
    #[doc = errors!()]
    #[doc = example!(collation = mysql "utf8mb4_unicode_ci";
        "let mut buffer = [0; 16];"
        r#"let len = collation.weight_string("ß", &mut buffer)?;"#
        "assert_eq!(buffer[..len], [0x0F, 0xEA, 0x0F, 0xEA]);")]
    pub fn weight_string(
        &self,
        text: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| weight_string::write(&self.0, text.as_ref(), None, sink))
    }

    /// Writes `WEIGHT_STRING(text AS CHAR(len))` and returns its length. For MySQL `len` counts
    /// characters, and for MariaDB mostly weights.
    #[doc = errors!()]
    #[doc = example!(collation = mariadb "utf8mb4_unicode_ci";
        "let mut buffer = [0; 16];"
        r#"let len = collation.weight_string_as_char("a", 2, &mut buffer)?;"#
        "assert_eq!(buffer[..len], [0x0E, 0x33, 0x02, 0x09]);")]
    pub fn weight_string_as_char(
        &self,
        text: impl AsRef<[u8]>,
        len: usize,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| weight_string::write(&self.0, text.as_ref(), Some(len), sink))
    }

    /// Evaluates `text LIKE pattern`, with the backslash as the escape character. `swe7` has
    /// none, so there MariaDB takes the question mark.
    ///
    /// One character matches one character, so texts that compare equal need not match. The time is
    /// at worst in proportion to the product of the two lengths.
    #[doc = example!(collation = mysql "utf8mb4_unicode_ci";
        r#"assert!(collation.like("Übung 100%", r"u_ung%\%"));"#
        r#"assert!(!collation.like("ß", "ss"));"#)]
    pub fn like(&self, text: impl AsRef<[u8]>, pattern: impl AsRef<[u8]>) -> bool {
        like::like(&self.0, text.as_ref(), pattern.as_ref(), Code::of_byte(self.0.escapes.default))
    }

    /// Evaluates `text LIKE pattern ESCAPE escape`. The escape is the first character of `escape`.
    ///
    /// In MySQL an empty one stands for U+0000, so that no printable character escapes. In MariaDB it
    /// stands for the backslash, except under `binary`. There, pass `%` for no escape: it stays a wildcard.
    #[doc = example!(collation = mysql "utf8mb4_general_ci";
        r#"assert!(collation.like_with_escape(r"C:\a_b", r"c:\a|_%", "|"));"#)]
    pub fn like_with_escape(
        &self,
        text: impl AsRef<[u8]>,
        pattern: impl AsRef<[u8]>,
        escape: impl AsRef<[u8]>,
    ) -> bool {
        let first = self.0.decoder().decode(escape.as_ref());
        let escape = first.map_or(Code::of_byte(self.0.escapes.empty), |(code, _)| code);
        like::like(&self.0, text.as_ref(), pattern.as_ref(), escape)
    }

    /// Writes `UPPER(text)` and returns its length.
    #[doc = errors!()]
    #[doc = example!(turkish = mysql "utf8mb4_turkish_ci";
        "let mut buffer = [0; 16];"
        r#"let len = turkish.upper("izmir", &mut buffer)?;"#
        r#"assert_eq!(&buffer[..len], "İZMİR".as_bytes());"#)]
    pub fn upper(
        &self,
        text: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| {
            case::convert(self.0.encoding, self.0.upper, text.as_ref(), sink)
        })
    }

    /// Writes `LOWER(text)` and returns its length.
    #[doc = errors!()]
    #[doc = example!(collation = mysql "utf8mb4_unicode_520_ci";
        "let mut buffer = [0; 16];"
        r#"let len = collation.lower("ẞ", &mut buffer)?; // unknown to `unicode_ci`"#
        r#"assert_eq!(&buffer[..len], "ß".as_bytes());"#)]
    pub fn lower(
        &self,
        text: impl AsRef<[u8]>,
        buffer: &mut [u8],
    ) -> Result<usize, BufferTooSmall> {
        Buffer::fill(buffer, |sink| {
            case::convert(self.0.encoding, self.0.lower, text.as_ref(), sink)
        })
    }
}

impl fmt::Debug for SqlView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SqlCollation").field(&self.0.name).finish()
    }
}
