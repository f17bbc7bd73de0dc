//! Puts decomposed letters back together in lists of characters.
//!
//! Some systems save `å` as `a` and a ring. In a string that changes nothing, but `<* åä` would
//! become four rules. Escaped marks are left alone, since no editor decomposes into those.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::LazyLock;

use precollate_runtime::layout::Syllable;
use precollate_ucd::Ucd;

use crate::text::cursor::Cursor;

/// What may join the character before it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Joining {
    /// Only what ICU refuses in a starred relation, so that no list that it accepts changes meaning.
    Marks,
    /// Also Hangul jamo and the second parts of vowel signs.
    All,
}

static COMPOSITES: LazyLock<BTreeMap<[u32; 2], u32>> = LazyLock::new(|| {
    let pair =
        |(composite, parts): &(u32, Vec<u32>)| Some((parts[..].try_into().ok()?, *composite));
    Ucd::shipped().canonical_decompositions().iter().filter_map(pair).collect()
});

/// `first`, composed with whatever comes next and is a part of the same letter.
pub(crate) fn letter(mut first: char, cursor: &mut Cursor<'_>, joining: Joining) -> char {
    while let Some(composite) = cursor.peek().and_then(|next| compose(first, next, joining)) {
        first = composite;
        cursor.next();
    }
    first
}

/// The first pair of characters in `text` that is one letter, and that letter.
pub(crate) fn find_decomposed(text: &str) -> Option<(Range<usize>, char)> {
    text.char_indices().zip(text.chars().skip(1)).find_map(|((start, first), second)| {
        let letter = compose(first, second, Joining::All)?;
        Some((start..start + first.len_utf8() + second.len_utf8(), letter))
    })
}

fn compose(first: char, second: char, joining: Joining) -> Option<char> {
    let pair = [u32::from(first), u32::from(second)];
    let composite = match pair {
        // Long lists are of ideographs, which need no look-up.
        [_, ..0x300 | 0x3400..0x1_0000 | 0x2_0000..] => return None,
        [first, second] => {
            Syllable::compose(first, second).or_else(|| COMPOSITES.get(&pair).copied())?
        }
    };
    char::from_u32(composite)
        .filter(|_| !is_mark(first) && (joining == Joining::All || is_mark(second)))
}

/// Whether a character has a combining class.
pub(crate) fn is_mark(c: char) -> bool {
    let classes = || Ucd::shipped().combining_classes();
    c >= '\u{300}' && classes().binary_search_by_key(&u32::from(c), |&(mark, _)| mark).is_ok()
}
