//! The order in which `localedef` stores the weights of elements. It shows wherever `strcoll` reads
//! weights that are not the element's own.
//!
//! Elements go by their first byte, with none for NUL. Among those with the same, the longest come first,
//! and of these the highest. But a series whose last bytes rise by one is stored from its lowest up.

/// The first that is stored. In all of glibc's own locales that list it, this is U+0001.
pub(super) fn first(elements: &[&str]) -> Option<usize> {
    let first_bytes = elements.iter().map(|element| element.as_bytes()[0]);
    let lowest = first_bytes.filter(|&byte| byte != 0).min()?;
    in_order(elements, |byte| byte == lowest).first().copied()
}

/// For each element, the one that is stored after it.
pub(super) fn successors(elements: &[&str]) -> Vec<Option<usize>> {
    let mut successors = vec![None; elements.len()];
    for pair in in_order(elements, |byte| byte != 0).windows(2) {
        successors[pair[0]] = Some(pair[1]);
    }
    successors
}

/// The indexes of the elements whose first byte is wanted.
fn in_order(elements: &[&str], is_wanted: impl Fn(u8) -> bool) -> Vec<usize> {
    let bytes = |index: usize| elements[index].as_bytes();
    let mut all = Vec::from_iter((0..elements.len()).filter(|&index| is_wanted(bytes(index)[0])));
    all.sort_by_key(|&index| (!bytes(index)[0], bytes(index).len(), bytes(index)));
    let is_series = |&lower: &usize, &higher: &usize| {
        let (lower, higher) = (bytes(lower).split_last(), bytes(higher).split_last());
        lower.zip(higher).is_some_and(|((a, before_a), (b, before_b))| {
            !before_a.is_empty() && before_a == before_b && a.wrapping_add(1) == *b
        })
    };
    all.chunk_by(is_series).rev().flatten().copied().collect()
}
