//! Why a tag is refused.

use core::fmt;

/// What is wrong with a tag, and the part of it that is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TagError<'a> {
    /// What is wrong.
    pub fault: Fault,
    /// A slice of the tag.
    pub part: &'a str,
}

/// The kinds of mistake in a tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The first subtag is no language.
    Language,
    /// A later subtag is no script, region or variant, or is out of place.
    Subtag,
    /// A keyword's key is unknown.
    Key,
    /// The collation type is unknown.
    Type,
    /// A keyword's value is none of those given.
    Value(&'static [&'static str]),
}

impl Fault {
    pub(super) fn at(self, part: &str) -> TagError<'_> {
        TagError { fault: self, part }
    }
}

impl fmt::Display for TagError<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = match self.fault {
            Fault::Language => "language",
            Fault::Subtag => "script, region or variant",
            Fault::Key => "keyword",
            Fault::Type => "collation type",
            Fault::Value(_) => "keyword value",
        };
        write!(f, "unknown {what} `{}`", self.part)
    }
}
