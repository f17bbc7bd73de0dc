//! Compares, weighs and sorts strings under any kind of collation.

use std::borrow::Cow;
use std::cmp::Ordering;

use precollate_codegen::tooling::AnyCollation;
use precollate_runtime::BufferTooSmall;

/// A string in the form that its collation takes.
pub enum Text<'a> {
    /// For a `Collator`.
    Unicode(Cow<'a, str>),
    /// For a `Collator`, when the string holds a lone surrogate.
    Utf16(Box<WithSurrogates>),
    /// For a SQL collation, in its character set. For a glibc locale, bytes that may not be UTF-8.
    Encoded(Cow<'a, [u8]>),
}

/// A string that only UTF-16 can hold.
pub struct WithSurrogates {
    units: Vec<u16>,
    /// With U+FFFD for each lone surrogate.
    lossy: String,
}

impl Text<'_> {
    pub fn with_surrogates(units: Vec<u16>) -> Self {
        Self::Utf16(Box::new(WithSurrogates { lossy: String::from_utf16_lossy(&units), units }))
    }

    /// The string's bytes. A lone surrogate has those of U+FFFD.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Unicode(text) => text.as_bytes(),
            Self::Utf16(text) => text.lossy.as_bytes(),
            Self::Encoded(bytes) => bytes,
        }
    }

    fn as_str(&self) -> Option<&str> {
        if let Self::Unicode(text) = self { Some(text) } else { None }
    }

    fn units(&self) -> Cow<'_, [u16]> {
        match self {
            Self::Utf16(text) => Cow::Borrowed(&text.units),
            _ => String::from_utf8_lossy(self.bytes()).encode_utf16().collect(),
        }
    }
}

pub fn compare(collation: &AnyCollation, a: &Text<'_>, b: &Text<'_>) -> Ordering {
    match (collation, a, b) {
        (AnyCollation::Sql(sql), ..) => sql.compare(a.bytes(), b.bytes()),
        (AnyCollation::Glibc(glibc), ..) => glibc.compare(a.bytes(), b.bytes()),
        (AnyCollation::Unicode(collator), Text::Unicode(a), Text::Unicode(b)) => {
            collator.compare(a, b)
        }
        (AnyCollation::Unicode(collator), ..) => collator.compare_utf16(&a.units(), &b.units()),
    }
}

/// Writes the key, or for a SQL collation the weight string, into `buffer`, which grows to fit.
pub fn key<'b>(collation: &AnyCollation, text: &Text<'_>, buffer: &'b mut Vec<u8>) -> &'b [u8] {
    match collation {
        AnyCollation::Sql(sql) => written(buffer, |buffer| sql.weight_string(text.bytes(), buffer)),
        _ => sort_key(collation, text, buffer),
    }
}

/// The same, but always the key whose bytes compare as the text does.
pub fn sort_key<'b>(
    collation: &AnyCollation,
    text: &Text<'_>,
    buffer: &'b mut Vec<u8>,
) -> &'b [u8] {
    written(buffer, |buffer| match (collation, text) {
        (AnyCollation::Sql(sql), _) => sql.write_key(text.bytes(), buffer),
        (AnyCollation::Glibc(glibc), _) => glibc.write_key(text.bytes(), buffer),
        (AnyCollation::Unicode(it), Text::Utf16(text)) => it.write_key_utf16(&text.units, buffer),
        (AnyCollation::Unicode(it), _) => it.write_key_utf8(text.bytes(), buffer),
    })
}

fn written(
    buffer: &mut Vec<u8>,
    write: impl Fn(&mut [u8]) -> Result<usize, BufferTooSmall>,
) -> &[u8] {
    loop {
        match write(buffer) {
            Ok(length) => return &buffer[..length],
            Err(short) => buffer.resize(short.needed, 0),
        }
    }
}

/// What becomes of strings that a collation holds equal.
#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Ties {
    /// They are equal, as in MySQL and under PostgreSQL's nondeterministic collations
    #[default]
    Equal,
    /// Their bytes decide, as under PostgreSQL's other collations
    Bytes,
}

impl Ties {
    /// The order of two strings that tie, given their bytes.
    pub fn order(self, a: &[u8], b: &[u8]) -> Ordering {
        if self == Self::Bytes { a.cmp(b) } else { Ordering::Equal }
    }

    /// Puts in order, stably, the items that [`sort`] has left side by side as equal.
    pub fn break_among<T>(
        self,
        collation: &AnyCollation,
        items: &mut [T],
        text: impl Fn(&T) -> &Text<'_>,
        bytes: impl Fn(&T) -> &[u8],
    ) {
        if self == Self::Bytes {
            let tied = items.chunk_by_mut(|a, b| compare(collation, text(a), text(b)).is_eq());
            tied.for_each(|tied| tied.sort_by(|a, b| bytes(a).cmp(bytes(b))));
        }
    }
}

/// Sorts stably on one core.
pub fn sort<T: Copy>(collation: &AnyCollation, items: &mut [T], text: impl Fn(&T) -> &Text<'_>) {
    match collation {
        AnyCollation::Unicode(collator) if items.iter().all(|it| text(it).as_str().is_some()) => {
            collator.sort_cached_by_key(items, |item| text(item).as_str().unwrap_or_default());
        }
        AnyCollation::Unicode(_) => items.sort_by(|a, b| compare(collation, text(a), text(b))),
        AnyCollation::Glibc(glibc) => glibc.sort_cached_by_key(items, |item| text(item).bytes()),
        AnyCollation::Sql(sql) => {
            sql.sort_cached_by_key(items, |item| text(item).bytes());
        }
    }
}
