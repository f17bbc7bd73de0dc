//! Compares the first sixteen bytes of two texts in an alphabet of two bytes, both in one vector.
//!
//! Each character's rank stands in its first lane. Characters with equal ranks are equally long, so the
//! ranks of the two texts line up as far as they are equal:
//!
//! ```text
//! a    Ε     λ     λ     ά     δ     α         ε . λ . λ . α . δ . α .
//! b    ε     λ     λ     α     ς               ε . λ . λ . α . σ . . .    `δ` and `ς` decide
//! ```
//!
//! A character without a rank may contract with the one before it. So a difference counts only if the
//! next characters have ranks too.

use core::cmp::Ordering;

use super::Kernel;
use crate::unicode::layout::Alphabet;

impl Kernel<'_> {
    /// The order of two texts, if it is decided among letters of the page and signs.
    #[inline(always)]
    pub(crate) fn glance(self, a: &[u8], b: &[u8]) -> Option<Ordering> {
        self.avx2.run(
            #[inline(always)]
            |kernel: Self, a, b| kernel.by_ranks(a, b),
            (self, a, b),
        )
    }

    #[inline(always)]
    fn by_ranks(self, a: &[u8], b: &[u8]) -> Option<Ordering> {
        let (avx2, (bytes, within)) = (self.avx2, self.avx2.starts_of(a, b));
        let zero = avx2.splat(0);
        let low_bits = bytes.starting_at::<1>(zero) ^ avx2.splat(0x80);
        let high_bit = bytes ^ avx2.splat(self.alphabet.part(Alphabet::PAGE)[0]);
        let is_letter = high_bit.is_at_most(avx2.splat(1)) & low_bits.is_at_most(avx2.splat(63));
        let letter = low_bits | high_bit.equals(avx2.splat(1)) & avx2.splat(64);
        let sign = bytes.wrapping_sub(avx2.splat(b' '));
        // The second byte of a letter, and whatever is after the end, is below every rank.
        let is_filler = zero.starting_at::<15>(is_letter) | within.equals(zero);
        let ranks = self.look_up(Alphabet::PAGE_RANKS, letter) & is_letter
            | self.look_up(Alphabet::SIGN_RANKS, sign) & sign.is_at_most(avx2.splat(31))
            | is_filler & avx2.splat(Alphabet::FIRST_RANK - 1);

        let others = ranks.of_halves::<0x01>();
        let (unequal, lower) = (!ranks.equals(others).bits(), ranks.is_at_most(others).bits());
        let unknown = ranks.equals(zero).bits();
        let up_to_the_next = (unequal ^ unequal.wrapping_sub(1)) << 2 | 3;
        let first = unequal & unequal.wrapping_neg();
        ((unknown | unknown >> 16 | 1 << 16) & up_to_the_next == 0)
            .then(|| (first & !lower).cmp(&(first & lower)))
    }
}
