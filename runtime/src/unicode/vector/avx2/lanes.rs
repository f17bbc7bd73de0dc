//! Thirty-two bytes at a time, with AVX2, behind an interface that is safe.
//!
//! An [`Avx2`] can only be had on a processor with those instructions, and [`Lanes`] only from an
//! `Avx2`. That is the proof for each block here that touches no memory. The others give their own.

#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr, BitXor};
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Proves that the processor has AVX2, BMI1, BMI2 and POPCNT.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

/// A byte in each of 32 lanes. In a *mask* each is all ones or all zeros.
#[derive(Clone, Copy)]
pub(super) struct Lanes(__m256i);

const UNASKED: u8 = 0;
const PRESENT: u8 = 1;
const ABSENT: u8 = 2;
static SUPPORT: AtomicU8 = AtomicU8::new(UNASKED);

/// Asks as section 14.7.1 of Intel's manual, volume 1, says. `std` has a macro for it, and `core` none.
#[cold]
#[allow(unused_unsafe, reason = "`__cpuid` is safe in later versions of Rust")]
fn ask() -> bool {
    let has = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 == 1);
    let [popcnt, osxsave, avx, bmi1, avx2, bmi2, saves_xmm, saves_ymm] =
        [23, 27, 28, 3, 5, 8, 1, 2];
    // SAFETY: Every x86-64 has `cpuid`, and `xgetbv` is only reached if `osxsave` allows it.
    let is_present = unsafe {
        __cpuid(0).eax >= 7
            && has(__cpuid(1).ecx, &[popcnt, osxsave, avx])
            && has(__cpuid_count(7, 0).ebx, &[bmi1, avx2, bmi2])
            && has(_xgetbv(0) as u32, &[saves_xmm, saves_ymm])
    };
    SUPPORT.store(if is_present { PRESENT } else { ABSENT }, Relaxed);
    is_present
}

impl Avx2 {
    #[inline(always)]
    pub(super) fn detect() -> Option<Self> {
        let support = SUPPORT.load(Relaxed);
        (support == PRESENT || support == UNASKED && ask()).then_some(Self(()))
    }

    /// Calls `kernel` in a function that may use these instructions, into which it must be inlined.
    /// Only a closure that is `#[inline(always)]` is sure to be, and any other is twenty times as slow.
    /// The arguments are separate, since those of a closure would go through memory.
    #[inline(always)]
    pub(super) fn run<A, B, C, R>(self, kernel: impl Fn(A, B, C) -> R, (a, b, c): (A, B, C)) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn call<A, B, C, R>(kernel: impl Fn(A, B, C) -> R, a: A, b: B, c: C) -> R {
            kernel(a, b, c)
        }
        unsafe { call(kernel, a, b, c) }
    }

    #[inline(always)]
    pub(super) fn splat(self, byte: u8) -> Lanes {
        Lanes(unsafe { _mm256_set1_epi8(byte as i8) })
    }

    /// The same sixteen bytes in each half.
    #[inline(always)]
    pub(super) fn table(self, bytes: &[u8; 16]) -> Lanes {
        // SAFETY: The load reads exactly `bytes`.
        Lanes(unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast())) })
    }

    /// The first 32 bytes of `text`, with zeros after its end.
    #[inline(always)]
    pub(super) fn start_of(self, text: &[u8]) -> Lanes {
        let text = text.get(..32).unwrap_or(text);
        // SAFETY: The first load reads exactly an array. The second reads each group of four bytes
        // whose last is set in `within`, and so lies in `text`. It neither reads nor faults on others.
        unsafe {
            let within = _mm256_loadu_si256(ones::<32>(text.len()).as_ptr().cast());
            let groups = Lanes(_mm256_maskload_epi32(text.as_ptr().cast(), within));
            groups.completed(Lanes(_mm256_set1_epi32(last_group(text))), Lanes(within))
        }
    }

    /// The first 16 bytes of each text in a half, with zeros after its end, and a mask of those before.
    #[inline(always)]
    pub(super) fn starts_of(self, a: &[u8], b: &[u8]) -> (Lanes, Lanes) {
        let (a, b) = (a.get(..16).unwrap_or(a), b.get(..16).unwrap_or(b));
        // SAFETY: As in `start_of`.
        unsafe {
            let within_a = _mm_loadu_si128(ones::<16>(a.len()).as_ptr().cast());
            let within_b = _mm_loadu_si128(ones::<16>(b.len()).as_ptr().cast());
            let groups = _mm256_set_m128i(
                _mm_maskload_epi32(b.as_ptr().cast(), within_b),
                _mm_maskload_epi32(a.as_ptr().cast(), within_a),
            );
            let last =
                _mm256_set_m128i(_mm_set1_epi32(last_group(b)), _mm_set1_epi32(last_group(a)));
            let within = Lanes(_mm256_set_m128i(within_b, within_a));
            (Lanes(groups).completed(Lanes(last), within), within)
        }
    }
}

/// Bytes of which the first `len` are all ones, and the rest zero.
#[inline(always)]
fn ones<const N: usize>(len: usize) -> &'static [u8; N] {
    static EDGE: [[u8; 32]; 2] = [[0xFF; 32], [0; 32]];
    let from_there = EDGE.as_flattened().get(32usize.wrapping_sub(len)..);
    from_there.and_then(<[u8]>::first_chunk).unwrap_or(&[0; N])
}

/// The one to three bytes of `text` after its whole groups of four, and then any others of its bytes.
#[inline(always)]
fn last_group(text: &[u8]) -> i32 {
    let Some(last) = text.len().checked_sub(1) else { return 0 };
    // SAFETY: No index is above `last`. The second is below it only if that is at least 2.
    let byte = |index: usize| i32::from(unsafe { *text.get_unchecked(index) });
    byte(last & !3) | byte(last - (last >> 1 & 1)) << 8 | byte(last) << 16
}

/// Defines methods that are one instruction on two vectors.
macro_rules! lanewise {
    ($($(#[$doc:meta])* $visibility:vis $name:ident = $instruction:ident;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name(self, other: Self) -> Self {
            Self(unsafe { $instruction(self.0, other.0) })
        }
    )*};
}

impl BitAnd for Lanes {
    type Output = Self;
    lanewise!(bitand = _mm256_and_si256;);
}

impl BitOr for Lanes {
    type Output = Self;
    lanewise!(bitor = _mm256_or_si256;);
}

impl BitXor for Lanes {
    type Output = Self;
    lanewise!(bitxor = _mm256_xor_si256;);
}

impl Lanes {
    lanewise! {
        pub(super) wrapping_add = _mm256_add_epi8;
        pub(super) wrapping_sub = _mm256_sub_epi8;
        pub(super) saturating_sub = _mm256_subs_epu8;
        pub(super) signed_saturating_sub = _mm256_subs_epi8;
        min = _mm256_min_epu8;
        pub(super) equals = _mm256_cmpeq_epi8;
        /// The bits of `other` that this lacks.
        clears = _mm256_andnot_si256;
        /// For each lane of `other`, the lane of this half that its low four bits name, or zero if it
        /// has its top bit.
        pub(super) at = _mm256_shuffle_epi8;
    }

    #[inline(always)]
    pub(super) fn is_at_most(self, other: Self) -> Self {
        self.min(other).equals(self)
    }

    /// `set` in the lanes that have their top bit, and `clear` in the others.
    #[inline(always)]
    pub(super) fn select(self, set: Self, clear: Self) -> Self {
        Self(unsafe { _mm256_blendv_epi8(clear.0, set.0, self.0) })
    }

    /// The top bit of each lane, the first lowest.
    #[inline(always)]
    pub(super) fn bits(self) -> u32 {
        (unsafe { _mm256_movemask_epi8(self.0) }) as u32
    }

    /// Each lane's high four bits in its low four, under four that mean nothing.
    #[inline(always)]
    pub(super) fn high_nibbles(self) -> Self {
        Self(unsafe { _mm256_srli_epi16::<4>(self.0) })
    }

    /// In each half, sixteen lanes from lane `FIRST` on, where those of `next` follow the last.
    #[inline(always)]
    pub(super) fn starting_at<const FIRST: i32>(self, next: Self) -> Self {
        Self(unsafe { _mm256_alignr_epi8::<FIRST>(next.0, self.0) })
    }

    /// Two halves. Each hexadecimal digit of `WHICH` is 0 for the low one, 1 for the high, 8 for zeros.
    #[inline(always)]
    pub(super) fn of_halves<const WHICH: i32>(self) -> Self {
        Self(unsafe { _mm256_permute2x128_si256::<WHICH>(self.0, self.0) })
    }

    /// In each lane, the one `16 - REST` before it, or zero.
    #[inline(always)]
    pub(super) fn earlier<const REST: i32>(self) -> Self {
        self.of_halves::<0x08>().starting_at::<REST>(self)
    }

    /// In each lane, the one `BY` after it, or zero.
    #[inline(always)]
    pub(super) fn later<const BY: i32>(self) -> Self {
        self.starting_at::<BY>(self.of_halves::<0x81>())
    }

    #[inline(always)]
    pub(super) fn to_array(self) -> [u8; 32] {
        // SAFETY: Both are 32 bytes, any of which are valid.
        unsafe { core::mem::transmute(self.0) }
    }

    /// These whole groups of four bytes and then `last`, as far as `within` goes.
    #[inline(always)]
    fn completed(self, last: Self, within: Self) -> Self {
        let is_whole = Self(unsafe { _mm256_srai_epi32::<31>(within.0) });
        self | is_whole.clears(within) & last
    }
}
