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
        let (wanted, language) = (next_word(&mut row), next_word(&mut name));
        let mut fits = is(wanted, b"*") || is(language, wanted);
        while let word @ [_, ..] = next_word(&mut row) {
            fits &= place(word, name).is_some() || word.len() > 2 && place(word, keywords).is_some();
        }
        fits
    }

    /// Applies the keywords that change a setting (UTS #35 part 5, "Setting Options").
    #[inline(never)]
    pub(super) fn apply(self, facts: &Facts<'_>, options: &mut Options) -> Option<()> {
        let Self([_, mut rest]) = self;
        loop {
            let (key, value) = (next_word(&mut rest), next_word(&mut { rest }));
            let letter = match *key {
                [] | [b'x' | b'X'] => return facts.kept.suffices_for(options).then_some(()),
                [b'k' | b'K', letter] => letter.to_ascii_lowercase(),
                // The variable top, and ICU's old names, such as `colNumeric`.
                _ if is(key, b"vt") => return None,
                _ if is(key.get(..3).unwrap_or(key), b"col") && !is(key, b"collation") => return None,
                _ => continue,
            };
            let values: &[u8] = match letter {
                b'a' => b"noignore shifted",
                b'f' => b"false lower upper",
                b's' => b"level1 level2 level3 level4 identic",
                b'v' => b"space punct symbol currency",
                _ => b"false true",
            };
            let number = place(if value.len() > 2 { value } else { b"true" }, values)?;
            match letter {
                b'a' => options.alternate = Alternate::numbered(number),
                b'b' => options.backwards = number > 0,
                b'c' => options.case_level = number > 0,
                b'f' => options.case_first = CaseFirst::numbered(number),
                b'k' => {}
                b'n' => options.numeric = number > 0,
                b's' => options.strength = Strength::numbered(number),
                b'v' => options.last_variable = *facts.groups.last_variable.get(usize::from(number))?,
                _ => return None,
            }
        }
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

/// Takes the next word off a tag or a row. At the end it is empty.
#[inline(never)]
fn next_word<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let is_in_word = |&byte: &u8| byte.is_ascii_alphanumeric() || byte == b'*';
    let rest = text.get(text.iter().take_while(|it| !is_in_word(it)).count()..).unwrap_or_default();
    let word;
    (word, *text) = rest.split_at_checked(rest.iter().take_while(|it| is_in_word(it)).count()).unwrap_or_default();
    word
}

/// The number of the words of `text` that come before `word`.
#[inline(never)]
fn place(word: &[u8], mut text: &[u8]) -> Option<u8> {
    let words = core::iter::repeat_with(|| next_word(&mut text));
    words.take_while(|it| !it.is_empty()).position(|it| is(it, word)).map(|place| place as u8)
}

/// Whether two words or tags are the same, but for case and for `_` against `-`.
#[inline(never)]
pub fn is(a: &[u8], b: &[u8]) -> bool {
    let fold = |&byte: &u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    a.len() == b.len() && a.iter().map(fold).eq(b.iter().map(fold))
}
