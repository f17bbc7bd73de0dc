//! The perfect hash behind contractions.
//!
//! Keys fall into small buckets, and each bucket has a one-byte pilot that the generator chose so
//! that no two keys share a slot. The keys are fixed at build time, so nothing is gained from a
//! keyed hash such as `phf`'s SipHash, which costs more than a whole comparison and whose lookup
//! can panic.

/// Maps each key that it was built from to a slot of its own, and any other key to some slot. The
/// caller stores the keys by slot and checks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PerfectHash<'a> {
    /// Varied by the generator until every bucket has a pilot.
    pub seed: u32,
    /// The number of slots, a little above the number of keys.
    pub slots: u32,
    /// One byte for each bucket.
    pub pilots: &'a [u8],
}

/// A key after mixing. The generator and the runtime both place keys through this type.
#[derive(Clone, Copy, Debug)]
pub struct Mixed(u64);

impl Mixed {
    /// Mixes `key`.
    #[inline]
    pub fn new(key: u64, seed: u32) -> Self {
        let product = key.wrapping_mul(0x9E37_79B9_7F4A_7C15 ^ (u64::from(seed) << 17));
        Self(product ^ (product >> 32))
    }

    /// The key's bucket.
    #[inline]
    pub fn bucket(self, buckets: usize) -> usize {
        scale((self.0 >> 32) as u32, buckets as u32)
    }

    /// The key's slot if its bucket has `pilot`.
    #[inline]
    pub fn slot(self, pilot: u8, slots: u32) -> usize {
        let steered = self.0 as u32 ^ u32::from(pilot).wrapping_mul(0x85EB_CA6B);
        scale(steered.wrapping_mul(0xC2B2_AE35), slots)
    }
}

/// Maps all of `u32` onto `0..len` without a division.
#[inline]
fn scale(hash: u32, len: u32) -> usize {
    ((u64::from(hash) * u64::from(len)) >> 32) as usize
}

impl PerfectHash<'_> {
    /// The only slot that can hold `key`, or `None` if there are no keys.
    #[inline]
    pub fn slot(&self, key: u64) -> Option<usize> {
        let mixed = Mixed::new(key, self.seed);
        let pilot = *self.pilots.get(mixed.bucket(self.pilots.len()))?;
        Some(mixed.slot(pilot, self.slots))
    }
}
