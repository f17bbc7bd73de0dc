//! The kernel for x86-64 with AVX2. Only [`lanes`] has unsafe code.

mod compare;
mod key;
mod lanes;
mod read;

use self::lanes::{Avx2, Lanes};
use crate::unicode::layout::{Alphabet, Part};
use crate::unicode::setup::Setup;

/// An alphabet, and a processor that can read it.
#[derive(Clone, Copy)]
pub(crate) struct Kernel<'a> {
    avx2: Avx2,
    alphabet: Alphabet<'a>,
}

impl<'a> Kernel<'a> {
    /// The kernel, if there is an alphabet for these settings, and the processor can read it.
    #[inline(always)]
    pub(crate) fn new(setup: &Setup<'a>) -> Option<Self> {
        Some(Self { alphabet: setup.alphabet?, avx2: Avx2::detect()? })
    }

    /// The kernel, if `text` may begin with a character of the alphabet.
    #[inline(always)]
    pub(crate) fn for_text(setup: &Setup<'a>, text: &[u8]) -> Option<Self> {
        let starts = setup.alphabet?.part(Alphabet::STARTS);
        (*starts.get(usize::from(*text.first()?))? != 0).then(|| Self::new(setup))?
    }

    /// The entry for each index in a table of [differences](Alphabet::to_differences), or 0 if it has its
    /// top bit.
    #[inline(always)]
    fn look_up<const N: usize>(self, table: Part<N>, mut indexes: Lanes) -> Lanes {
        let mut found = self.avx2.splat(0);
        for stretch in self.alphabet.part(table).as_chunks().0 {
            found = found ^ self.avx2.table(stretch).at(indexes);
            indexes = indexes.signed_saturating_sub(self.avx2.splat(16));
        }
        found
    }

    #[inline(always)]
    fn has(self, wanted: u8) -> bool {
        self.alphabet.part(Alphabet::TRAITS)[0] & wanted != 0
    }
}
