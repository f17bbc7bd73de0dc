//! Finds the collation of a pack that a locale's tag leads to.
//!
//! CLDR's aliases and parents take more flash than this whole reader. So the generator works out what they
//! mean for the pack at hand, and writes that as *rows*. The first row that fits a tag counts:
//!
//! | Row | Fits | Because |
//! |---|---|---|
//! | `de phonebk` | `de-AT-u-co-phonebk` | It has that language, and the other word somewhere |
//! | `zh tw` | `zh_TW.UTF-8` | Likewise. A word as short as a region counts only before any keyword |
//! | `sr latin` | `sr_RS@latin` | |
//! | `*` | `en-GB` | It fits any language |

use super::PackError;
use crate::unicode::layout::{Facts, Options};
use crate::{Alternate, CaseFirst, Strength};

/// The collation of a row whose tags lead to one that the pack lacks.
pub const MISSING: u16 = u16::MAX;

/// A tag without its character set: the name of a locale, and then its keywords or modifiers.
#[derive(Clone, Copy)]
pub(super) struct Tag<'a>([&'a [u8]; 2]);

impl<'a> Tag<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        let is_singleton = |it: &[u8]| matches!(it, [b'-' | b'_' | b'#', _, b'-' | b'_']);
        let name = text.split(|byte| matches!(byte, b'.' | b'@')).next().unwrap_or_default();
        let extensions = name.windows(3).position(is_singleton);
        let rest = extensions.or_else(|| text.iter().position(|&byte| byte == b'@'));
        let name = extensions.and_then(|end| name.get(..end)).unwrap_or(name);
        Self([name, rest.and_then(|start| text.get(start..)).unwrap_or_default()])
    }

    fn fits(self, mut row: &[u8]) -> bool {
        let Self([mut name, keywords]) = self;
        let has =
            |mut text, word| core::iter::from_fn(|| next_word(&mut text)).any(|it| is(it, word));
        let (Some(wanted), Some(language)) = (next_word(&mut row), next_word(&mut name)) else {
            return false;
        };
        (wanted == b"*" || is(language, wanted))
            && core::iter::from_fn(|| next_word(&mut row))
                .all(|word| has(name, word) || word.len() > 2 && has(keywords, word))
    }

    /// Applies the keywords that change a setting (UTS #35 part 5, "Setting Options").
    pub(super) fn apply(self, facts: &Facts<'_>, options: &mut Options) -> Result<(), PackError> {
        let Self([_, mut rest]) = self;
        while let Some(key) = next_word(&mut rest).filter(|&key| !is(key, b"x")) {
            let value = next_word(&mut { rest }).filter(|value| value.len() > 2).unwrap_or(b"true");
            let among = |mut values: &[u8]| {
                let mut values = core::iter::from_fn(|| next_word(&mut values));
                values.position(|it| is(value, it)).ok_or(PackError::Setting)
            };
            let is_on = || among(b"false true").map(|place| place == 1);
            match *key {
                [b'k' | b'K', letter] => match letter.to_ascii_lowercase() {
                    b'a' if among(b"noignore shifted")? == 0 => {
                        options.alternate = Alternate::NonIgnorable
                    }
                    b'a' => options.alternate = Alternate::Shifted,
                    b'b' => options.backwards = is_on()?,
                    b'c' => options.case_level = is_on()?,
                    b'f' => {
                        options.case_first = CaseFirst::numbered(among(b"false lower upper")? as u8)
                    }
                    b'k' => {}
                    b'n' => options.numeric = is_on()?,
                    b's' => {
                        options.strength =
                            Strength::numbered(among(b"level1 level2 level3 level4 identic")? as u8)
                    }
                    b'v' => {
                        let group =
                            facts.groups.last_variable.get(among(b"space punct symbol currency")?);
                        options.last_variable = *group.ok_or(PackError::Setting)?;
                    }
                    _ => return Err(PackError::Setting),
                },
                // The other settings, and ICU's old names for all, such as `colNumeric`.
                [b'v' | b'V', b't' | b'T'] => return Err(PackError::Setting),
                [b'c' | b'C', b'o' | b'O', b'l' | b'L', ..] if !is(key, b"collation") => {
                    return Err(PackError::Setting);
                }
                _ => {}
            }
        }
        if facts.kept.suffices_for(options) { Ok(()) } else { Err(PackError::Setting) }
    }
}

/// The number of the collation that `tag` leads to. Each row is that number in two bytes, the length of
/// its words in one, and then those.
pub fn find(mut rows: &[u8], tag: &str) -> Option<u16> {
    let (initial, tag) = (tag.bytes().next()?.to_ascii_lowercase(), Tag::new(tag.as_bytes()));
    while let [low, high, len, rest @ ..] = rows {
        let row;
        (row, rows) = rest.split_at_checked(usize::from(*len))?;
        if matches!(row, &[first, ..] if first == initial || first == b'*') && tag.fits(row) {
            return Some(u16::from_le_bytes([*low, *high])).filter(|&number| number != MISSING);
        }
    }
    None
}

/// Whether a tag has a keyword that would change a setting.
pub fn has_settings(tag: &str) -> bool {
    let Tag([_, mut keywords]) = Tag::new(tag.as_bytes());
    let keys = core::iter::from_fn(|| next_word(&mut keywords));
    keys.take_while(|key| !is(key, b"x")).any(|key| match key {
        [b'k' | b'K', _] => !is(key, b"kk"),
        [b'c' | b'C', b'o' | b'O', b'l' | b'L', ..] => !is(key, b"collation"),
        _ => is(key, b"vt") || is(key, b"maxVariable"),
    })
}

/// Takes the next word off a tag or a row.
#[inline(never)]
fn next_word<'a>(text: &mut &'a [u8]) -> Option<&'a [u8]> {
    loop {
        let len =
            text.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'*').count();
        let (word, rest) = text.split_at_checked(len)?;
        if len > 0 {
            *text = rest;
            return Some(word);
        }
        *text = rest.get(1..)?;
    }
}

/// Whether two words or tags are the same, but for case and for `_` against `-`.
#[inline(never)]
pub fn is(a: &[u8], b: &[u8]) -> bool {
    let fold = |&byte: &u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    a.len() == b.len() && a.iter().map(fold).eq(b.iter().map(fold))
}
