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
//! | `*` | `en-GB` | It fits any language, but no longer word, which is more likely a mistyped name |

use crate::unicode::layout::{Facts, Options};
use crate::{Alternate, CaseFirst, Strength};

/// The collation of a row whose tags lead to one that the pack lacks.
pub const MISSING: u16 = u16::MAX;

/// The name of a locale in a tag, and its keywords or modifiers. A character set is in neither.
#[inline(never)]
fn split(tag: &[u8]) -> [&[u8]; 2] {
    let (mut name, mut rest) = (None, tag);
    loop {
        let so_far = tag.get(..tag.len() - rest.len()).unwrap_or_default();
        match rest {
            [] | [b'@', ..] => return [name.unwrap_or(so_far), rest],
            [b'-' | b'_' | b'#', _, b'-' | b'_', ..] if name.is_none() => return [so_far, rest],
            [first, later @ ..] => {
                (name, rest) = (name.or((*first == b'.').then_some(so_far)), later)
            }
        }
    }
}

fn fits([mut name, keywords]: [&[u8]; 2], mut row: &[u8]) -> bool {
    let (wanted, language) = (next_word(&mut row), next_word(&mut name));
    let is_language = matches!(language.len(), 2 | 3) || is(language, b"root");
    let mut fits = is_language && is(wanted, b"*") || is(language, wanted);
    while let word @ [_, ..] = next_word(&mut row) {
        fits &= place(word, name).is_some() || word.len() > 2 && place(word, keywords).is_some();
    }
    fits
}

/// Takes the next word off some keywords, past extensions other than `u`. At their end, or where private
/// use begins, it is empty.
#[inline(never)]
fn next_key<'a>(keywords: &mut &'a [u8]) -> &'a [u8] {
    let mut extension = b'u';
    loop {
        match next_word(keywords) {
            [b'x' | b'X'] => return &[],
            [letter] => extension = letter | 0x20,
            word if word.is_empty() || extension == b'u' => return word,
            _ => {}
        }
    }
}

/// The letter after `k`, if this is the key of a setting. It is 0 for `vt`, and for ICU's old names.
fn setting(key: &[u8]) -> Option<u8> {
    if let [b'k' | b'K', letter] = key {
        // `kk` changes nothing, since canonically equivalent strings are always equal.
        return Some(letter.to_ascii_lowercase()).filter(|&letter| letter != b'k');
    }
    let is_known = place(key.get(..3).unwrap_or(key), b"vt col max").is_some();
    (is_known && !is(key, b"collation")).then_some(0)
}

/// Whether a tag has a keyword that would change a setting.
pub fn has_settings(tag: &[u8]) -> bool {
    let [_, mut rest] = split(tag);
    let keys = core::iter::repeat_with(|| next_key(&mut rest));
    keys.take_while(|key| !key.is_empty()).any(|key| setting(key).is_some())
}

/// Applies the keywords that change a setting (UTS #35 part 5, "Setting Options").
#[inline(never)]
pub(super) fn apply(tag: &[u8], facts: &Facts<'_>, options: &mut Options) -> Option<()> {
    let [_, mut rest] = split(tag);
    loop {
        let (key, value) = (next_key(&mut rest), next_word(&mut { rest }));
        if key.is_empty() {
            return facts.kept.suffices_for(options).then_some(());
        }
        let Some(letter) = setting(key) else { continue };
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
            b'h' if number == 0 => {}
            b'n' => options.numeric = number > 0,
            b's' => options.strength = Strength::numbered(number),
            b'v' => options.last_variable = *facts.groups.last_variable.get(usize::from(number))?,
            _ => return None,
        }
    }
}

/// The number of the collation that `tag` leads to. Each row is that number in two bytes, the length of
/// its words in one, and then those.
pub fn find(mut rows: &[u8], tag: &[u8]) -> Option<u16> {
    let (initial, tag) = (tag.first()?.to_ascii_lowercase(), split(tag));
    while let [low, high, len, rest @ ..] = rows {
        let row;
        (row, rows) = rest.split_at_checked(usize::from(*len))?;
        if matches!(row, &[first, ..] if first == initial || first == b'*') && fits(tag, row) {
            return Some(u16::from_le_bytes([*low, *high])).filter(|&number| number != MISSING);
        }
    }
    None
}

/// Takes the next word off a tag or a row. At the end it is empty.
#[inline(never)]
fn next_word<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let (whole, mut len) = (*text, 0);
    while let [byte, rest @ ..] = *text {
        match byte.is_ascii_alphanumeric() || *byte == b'*' {
            true => len += 1,
            false if len > 0 => break,
            false => {}
        }
        *text = rest;
    }
    let end = whole.len() - text.len();
    whole.get(end - len..end).unwrap_or_default()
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
