//! Maps a short string to its elements under mappings that are not packed yet (UTS #10, step 2).
//!
//! Each rule builds on the state that the rules before it left, so the generator needs this long
//! before there are tables for the runtime to read.

use std::borrow::Cow;

use super::{Entry, Normalization};

/// The elements of `text[start..]`, for which the rest of `text` is context. All of it is in NFD.
pub(crate) fn elements_of<'a, E: Clone + 'a>(
    text: &[u32],
    start: usize,
    normalization: &Normalization,
    entry_of: impl Fn(u32) -> Cow<'a, Entry<E>>,
) -> Vec<E> {
    let mut elements = Vec::new();
    // The places of the characters that no match has taken.
    let mut left: Vec<usize> = (start..text.len()).collect();
    while !left.is_empty() {
        let head = left.remove(0);
        let entry = entry_of(text[head]);
        if entry.variants.is_empty() {
            elements.extend_from_slice(&entry.elements);
            continue;
        }
        let following: Vec<u32> = left.iter().take(entry.reach).map(|&place| text[place]).collect();
        let (context, mut suffix) = longest_contiguous(&entry, &text[..head], &following);
        left.drain(..suffix.len());

        let (mut index, mut blocked_class) = (0, 0);
        while let Some(mark) =
            left.get(index).map(|&place| text[place]).filter(|&mark| normalization.class(mark) != 0)
        {
            suffix.push(mark);
            if normalization.class(mark) > blocked_class && entry.get(context, &suffix).is_some() {
                left.remove(index);
            } else {
                suffix.pop();
                (index, blocked_class) = (index + 1, normalization.class(mark));
            }
        }
        elements.extend_from_slice(entry.get(context, &suffix).unwrap_or_default());
    }
    elements
}

/// The longest context under which something matches, and the longest suffix under that.
fn longest_contiguous<'a, E>(
    entry: &Entry<E>,
    before: &'a [u32],
    following: &[u32],
) -> (&'a [u32], Vec<u32>) {
    for start in before.len().saturating_sub(entry.reach)..=before.len() {
        let context = &before[start..];
        let Some(suffixes) = entry.variants.get(context) else { continue };
        if let Some(len) =
            (0..=following.len()).rfind(|&len| suffixes.contains_key(&following[..len]))
        {
            return (context, following[..len].to_vec());
        }
    }
    (&[], Vec::new())
}
