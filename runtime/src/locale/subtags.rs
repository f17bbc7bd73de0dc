//! The subtags of a tag: their shapes (RFC 5646, section 2.1), and which of them are registered.

use super::name::Case;
use super::{Name, Table};

/// For each pair of letters, the third letters that make a language, and `.` if the pair is one.
const LANGUAGES: Table = Table(include_str!("../../data/locale/languages.txt"));
/// Every script, region and variant.
const REGISTERED: Table = Table(include_str!("../../data/locale/subtags.txt"));

/// The part of a tag that is still to be read.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Subtags<'a>(Option<&'a str>);

impl<'a> Subtags<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self(Some(text))
    }

    pub(super) fn next(&mut self) -> Option<&'a str> {
        self.next_if(&|_| true)
    }

    pub(super) fn next_if(&mut self, accept: &dyn Fn(&str) -> bool) -> Option<&'a str> {
        let rest = self.0?;
        let (subtag, rest) =
            rest.split_once(['-', '_']).map_or((rest, None), |(a, b)| (a, Some(b)));
        accept(subtag).then(|| {
            self.0 = rest;
            subtag
        })
    }

    /// The subtags that follow and are accepted, as one slice.
    pub(super) fn take_while(&mut self, accept: &dyn Fn(&str) -> bool) -> &'a str {
        let all = self.0.unwrap_or_default();
        let mut length = 0;
        while let Some(subtag) = self.next_if(accept) {
            length += subtag.len() + 1;
        }
        all.get(..length.saturating_sub(1)).unwrap_or_default()
    }
}

pub(super) fn is_alphanumeric(subtag: &str) -> bool {
    !subtag.is_empty() && subtag.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

fn is_alphabetic(subtag: &str) -> bool {
    subtag.bytes().all(|byte| byte.is_ascii_alphabetic())
}

pub(super) fn is_language_shaped(subtag: &str) -> bool {
    matches!(subtag.len(), 2..=8) && is_alphabetic(subtag)
}

pub(super) fn is_extlang_shaped(subtag: &str) -> bool {
    subtag.len() == 3 && is_alphabetic(subtag)
}

pub(super) fn is_script_shaped(subtag: &str) -> bool {
    subtag.len() == 4 && is_alphabetic(subtag)
}

pub(super) fn is_region_shaped(subtag: &str) -> bool {
    matches!(subtag.as_bytes(), [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9'])
        || subtag.len() == 2 && is_alphabetic(subtag)
}

pub(super) fn is_variant_shaped(subtag: &str) -> bool {
    is_alphanumeric(subtag)
        && (matches!(subtag.len(), 5..=8) || matches!(subtag.as_bytes(), [b'0'..=b'9', _, _, _]))
}

/// Whether a subtag in lower case is a language.
pub(super) fn is_language(subtag: &str) -> bool {
    match subtag.split_at_checked(2) {
        Some((pair, "")) => LANGUAGES.get(pair).is_some_and(|ends| ends.contains('.')),
        Some((pair, end)) if end.len() == 1 && is_alphabetic(end) => {
            LANGUAGES.get(pair).is_some_and(|ends| ends.contains(end))
        }
        _ => subtag == "root",
    }
}

/// Whether a subtag is a script, a region or a variant, which `case` tells apart.
pub(super) fn is_registered(subtag: &str, case: Case) -> bool {
    REGISTERED.get(Name::spelled(subtag, case).as_str()).is_some()
}
