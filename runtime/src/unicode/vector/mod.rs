//! The vector path: compares and makes keys with hardly a branch that depends on the text.
//!
//! Scalar code spends most of its time on wrong guesses: whether the next letter has an accent, is a
//! capital, or takes two bytes. A kernel looks all the characters of a stretch of UTF-8 up at once, in
//! the tables of the collation's [`Alphabet`](super::layout::Alphabet). It gives up on any character
//! that those lack, and the scalar path then starts again.

pub(crate) use self::kernel::Kernel;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(any(miri, target_env = "sgx"))))]
#[path = "avx2/mod.rs"]
mod kernel;
#[cfg(not(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(any(miri, target_env = "sgx"))
)))]
#[path = "absent.rs"]
mod kernel;
