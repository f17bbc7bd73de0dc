//! Stands in for the kernel on a target that has none, so that its callers compile to nothing.

use core::cmp::Ordering;
use core::convert::Infallible;
use core::marker::PhantomData;

use crate::Strength;
use crate::unicode::setup::Setup;

#[derive(Clone, Copy)]
pub(crate) struct Kernel<'a>(Infallible, PhantomData<&'a ()>);

impl Kernel<'_> {
    #[inline(always)]
    pub(crate) fn new(setup: &Setup) -> Option<Self> {
        setup.alphabet.and(None)
    }

    #[inline(always)]
    pub(crate) fn for_text(setup: &Setup, _: &[u8]) -> Option<Self> {
        Self::new(setup)
    }

    pub(crate) fn glance(self, _: &[u8], _: &[u8]) -> Option<Ordering> {
        match self.0 {}
    }

    pub(crate) fn write_key(self, _: Strength, _: &[u8], _: &mut [u8]) -> Option<usize> {
        match self.0 {}
    }

    pub(crate) fn write_start(self, _: &[u8], _: &mut [u8]) -> Option<()> {
        match self.0 {}
    }
}
