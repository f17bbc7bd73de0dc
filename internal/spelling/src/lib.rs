//! Finds the name that a misspelt one was meant to be.
//!
//! Build scripts and look-ups at run time both make such suggestions, so this needs neither `std`
//! nor an allocator. It is internal to [precollate](https://docs.rs/precollate), which pins its
//! exact version. Any release may change anything here.

#![no_std]

/// The characters of a word that are compared. No name that could be suggested is longer.
const LONGEST_WORD: usize = 64;

/// The first of the candidates nearest to `word`, if at most a third of `word` has to change.
/// Letter case does not count.
pub fn nearest<'a>(
    word: impl IntoIterator<Item = char>,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let (mut letters, mut len) = (['\0'; LONGEST_WORD], 0_usize);
    for (slot, letter) in letters.iter_mut().zip(word.into_iter().flat_map(char::to_lowercase)) {
        *slot = letter;
        len += 1;
    }
    let most = len.div_ceil(3);
    let (distance, nearest) = candidates
        .into_iter()
        // A name from the user's file may be endless.
        .filter(|candidate| candidate.chars().nth(len + most).is_none())
        .map(|candidate| (edit_distance(&letters[..len], candidate), candidate))
        .min_by_key(|&(distance, _)| distance)?;
    (distance <= most).then_some(nearest)
}

/// The characters to add, drop or replace. Two that changed places count as one slip.
fn edit_distance(word: &[char], other: &str) -> usize {
    // A row holds the distances from each beginning of `word` to one beginning of `other`, and
    // follows from the two rows before it.
    let mut row: [usize; LONGEST_WORD + 1] = core::array::from_fn(|len| len);
    let (mut last_row, mut last_of_other) = (row, None);
    for theirs in other.chars().flat_map(char::to_lowercase) {
        let row_before_last = core::mem::replace(&mut last_row, row);
        row[0] += 1;
        for (at, &ours) in word.iter().enumerate() {
            let replaced = last_row[at] + usize::from(ours != theirs);
            row[at + 1] = replaced.min(last_row[at + 1] + 1).min(row[at] + 1);
            if at > 0 && word[at - 1] == theirs && Some(ours) == last_of_other {
                row[at + 1] = row[at + 1].min(row_before_last[at - 1] + 1);
            }
        }
        last_of_other = Some(theirs);
    }
    row[word.len()]
}

#[test]
fn the_nearest_word_is_the_fewest_slips_away() {
    assert_eq!(edit_distance(&['k', 'i', 't', 't', 'e', 'n'], "sitting"), 3);
    assert_eq!(nearest("Gerk".chars(), ["Berf", "Grek"]), Some("Grek"));
    assert_eq!(nearest("Latin".chars(), ["Grek"]), None);
}
