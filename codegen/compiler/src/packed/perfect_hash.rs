//! Finds the pilots of a [`PerfectHash`].

use precollate_runtime::layout::{Mixed, PerfectHash};

use super::Arena;

/// A perfect hash of `keys`, which must be distinct. [`PerfectHash::slot`] then places each.
pub(crate) fn perfect_hash<'a>(arena: &'a Arena, keys: &[u64]) -> PerfectHash<'a> {
    let len = u32::try_from(keys.len()).expect("the limit on file size bounds the number of keys");
    // A first seed nearly always works. Each failure adds a little room, so that the search ends.
    (0..1024)
        .find_map(|seed| {
            let slots = len + len / 24 + seed * (1 + len / 64);
            let pilots = find_pilots(keys, seed, slots)?;
            Some(PerfectHash { seed, slots, pilots: arena.list(pilots) })
        })
        .expect("the keys are distinct")
}

fn find_pilots(keys: &[u64], seed: u32, slots: u32) -> Option<Vec<u8>> {
    let bucket_count = keys.len().div_ceil(2);
    let mut buckets = vec![Vec::new(); bucket_count];
    for &key in keys {
        let mixed = Mixed::new(key, seed);
        buckets[mixed.bucket(bucket_count)].push(mixed);
    }
    // Large buckets are the hardest to place, so they go while most slots are free.
    let mut order: Vec<usize> = (0..bucket_count).collect();
    order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));

    let mut taken = vec![false; slots as usize];
    let mut pilots = vec![0; bucket_count];
    for bucket in order {
        pilots[bucket] =
            (0..=u8::MAX).find(|&pilot| claim(&buckets[bucket], pilot, slots, &mut taken))?;
    }
    Some(pilots)
}

/// Takes a slot for every key of `bucket`, or for none.
fn claim(bucket: &[Mixed], pilot: u8, slots: u32, taken: &mut [bool]) -> bool {
    for (placed, key) in bucket.iter().enumerate() {
        if std::mem::replace(&mut taken[key.slot(pilot, slots)], true) {
            for earlier in &bucket[..placed] {
                taken[earlier.slot(pilot, slots)] = false;
            }
            return false;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::{Arena, perfect_hash};

    #[test]
    fn every_key_gets_a_slot_of_its_own_with_little_waste() {
        for len in (0..70).chain([1000, 50_000]) {
            let keys: Vec<u64> =
                (0..len).map(|index| (0xE40 + index / 46) << 32 | (0xE01 + index % 46)).collect();
            let arena = Arena::default();
            let hash = perfect_hash(&arena, &keys);
            let slots: BTreeSet<usize> = keys.iter().filter_map(|&key| hash.slot(key)).collect();
            assert_eq!(slots.len(), keys.len());
            assert!(slots.iter().all(|&slot| slot < hash.slots as usize));
            assert!(
                u64::from(hash.slots) <= len + len / 8 + 4,
                "{} slots for {len} keys",
                hash.slots
            );
        }
    }
}
