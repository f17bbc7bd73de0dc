//! Lets the compiler drop from a device's image what only two things together need.
//!
//! A linker keeps whatever can be reached. But the code of the default layout is needed only if there
//! is a call *and* a collator of that layout, and the cells only if there is a collator with cells *and*
//! a call that reads them. So one of the two must show a pass, which only the other can get:
//!
//! | Pass | Got by | Shown by |
//! |---|---|---|
//! | [`FlatPass`] | A function that only flat tables point to | Each call, before it goes into that layout's code |
//! | [`CellsPass`] | The reader of cells | The function that gives a generated collator's cells, and the look-up of ideographs |
//!
//! Getting a pass writes to a byte, and showing it reads that byte. Under LTO the compiler sees whether
//! anything writes to it. If nothing does, the code behind the read cannot run, and is dropped. Otherwise
//! the byte can have only one value, and is dropped itself. `conformance/firmware` checks both.

/// Proof that an image has both of two things.
#[derive(Clone, Copy, Debug)]
pub struct Pass<const IS_FLAT: bool>(());

/// The pass to the default layout's code.
pub type FlatPass = Pass<true>;
/// The pass to the small layout's cells.
pub type CellsPass = Pass<false>;

#[cfg(not(target_os = "none"))]
impl<const IS_FLAT: bool> Pass<IS_FLAT> {
    #[inline(always)]
    pub(crate) fn get() -> Self {
        Self(())
    }

    #[inline(always)]
    pub(crate) fn show(self) {}
}

#[cfg(target_os = "none")]
#[allow(unsafe_code)]
mod device {
    use core::mem::MaybeUninit;
    use core::sync::atomic::AtomicU8;
    use core::sync::atomic::Ordering::Relaxed;

    // They have no first value. With one they would have two, and so take RAM.
    static FLAT: MaybeUninit<AtomicU8> = MaybeUninit::uninit();
    static CELLS: MaybeUninit<AtomicU8> = MaybeUninit::uninit();

    impl<const IS_FLAT: bool> super::Pass<IS_FLAT> {
        #[inline(always)]
        fn byte() -> &'static AtomicU8 {
            // SAFETY: the byte is in a cell of a static, and is only read after it has been written.
            unsafe { &*if IS_FLAT { FLAT.as_ptr() } else { CELLS.as_ptr() } }
        }

        #[inline(always)]
        pub(crate) fn get() -> Self {
            Self::byte().store(1, Relaxed);
            Self(())
        }

        #[inline(always)]
        pub(crate) fn show(self) {
            // SAFETY: only `get` makes a pass, so its write happened before. Nothing else is written.
            unsafe { core::hint::assert_unchecked(Self::byte().load(Relaxed) == 1) }
        }
    }
}
