//! An unstable sort for devices: a heapsort, which needs no recursion and no buffer, and cannot panic.
//!
//! Comparing costs far more than moving, so it is the bottom-up kind, which makes about `n log n`
//! comparisons where the usual one makes twice as many.

pub(super) fn sort<T>(items: &mut [T], is_less: impl Fn(&T, &T) -> bool) {
    let len = items.len();
    // The first `len / 2` steps build the heap, and each of the others takes its greatest item out.
    for step in (0..len + len / 2).rev() {
        let root = step.checked_sub(len).unwrap_or_else(|| {
            swap(items, 0, step);
            0
        });
        sift(items.get_mut(..step.min(len)).unwrap_or_default(), root, &is_less);
    }
}

/// Makes a heap of the tree at `root`, whose subtrees are heaps.
fn sift<T>(heap: &mut [T], root: usize, is_less: &impl Fn(&T, &T) -> bool) {
    let is_below =
        |heap: &[T], i, j| heap.get(i).zip(heap.get(j)).is_some_and(|(x, y)| is_less(x, y));
    // The root's item most likely belongs near the bottom. So it first sinks all the way, past the
    // greater child each time, and then rises as far as it must.
    let mut at = root;
    while at < heap.len() / 2 {
        let left = 2 * at + 1;
        let greater = left + usize::from(is_below(heap, left, left + 1));
        swap(heap, at, greater);
        at = greater;
    }
    while at > root && is_below(heap, (at - 1) / 2, at) {
        swap(heap, (at - 1) / 2, at);
        at = (at - 1) / 2;
    }
}

/// `slice::swap` without its panic.
fn swap<T>(items: &mut [T], i: usize, j: usize) {
    if let Ok([x, y]) = items.get_disjoint_mut([i, j]) {
        core::mem::swap(x, y);
    }
}

/// Sorts what is mostly a few items, or equal ones. The standard library's sorts may panic on an order that
/// contradicts itself, as that of a damaged pack can.
pub(super) fn sort_few<T>(items: &mut [T], is_less: impl Fn(&T, &T) -> bool) {
    /// Up to this many are sorted by insertion.
    const FEW: usize = 16;
    if items.len() > FEW {
        if !items.is_sorted_by(|a, b| !is_less(b, a)) {
            sort(items, is_less);
        }
        return;
    }
    for mut at in 1..items.len() {
        while let Some([.., before, item]) = items.get_mut(..=at)
            && is_less(item, before)
        {
            core::mem::swap(before, item);
            at -= 1;
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_list_of_up_to_six_items_is_sorted() {
        for len in 0..=6 {
            for number in 0..6u32.pow(len) {
                let mut items: [u32; 6] =
                    core::array::from_fn(|at| number / 6u32.pow(at as u32) % 6);
                let mut expected = items;
                expected[..len as usize].sort_unstable();
                super::sort(&mut items[..len as usize], |a, b| a < b);
                assert_eq!(items, expected);
            }
        }
    }
}
