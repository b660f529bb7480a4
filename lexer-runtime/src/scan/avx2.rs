//! Filling the window with AVX2, which takes a third of the instructions that SSE2 does.
//!
//! A refill is a call in any case, so it can be chosen at run time and needs no build flags.

use core::arch::x86_64::{
    __m256i, _mm_loadu_si128, _mm256_and_si256, _mm256_broadcastsi128_si256, _mm256_cmpeq_epi8,
    _mm256_loadu2_m128i, _mm256_movemask_epi8, _mm256_set1_epi8, _mm256_set1_epi64x, _mm256_shuffle_epi8,
    _mm256_srli_epi16,
};

use super::run::ByteSet;
use super::window::{Chunks, Window, Windowed};

/// A set in the form that a byte shuffle can look up.
#[derive(Clone, Copy)]
struct Nibbles {
    /// For each low nibble, a bit for each high nibble that makes an ASCII member with it.
    ascii: [u8; 16],
    /// How many of the other bytes are members. The form holds only none or all.
    others: usize,
}

impl Nibbles {
    const fn of<S: ByteSet>() -> Self {
        let (mut set, mut byte) = (Self { ascii: [0; 16], others: 0 }, 0);
        while byte < 256 {
            match S::TABLE[byte] & S::BIT {
                0 => {}
                _ if byte < 128 => set.ascii[byte % 16] |= 1 << (byte / 16),
                _ => set.others += 1,
            }
            byte += 1;
        }
        set
    }
}

/// [`Window::refill_with`] AVX2, if the processor has it and the sets suit it.
#[inline(always)]
pub(super) fn refill<W: Windowed>(window: &mut Window, bytes: &[u8], at: usize) -> Option<usize> {
    let suits = const { Nibbles::of::<W::Blank>().others % 128 + Nibbles::of::<W::Word>().others % 128 == 0 };
    #[cfg(feature = "std")]
    let has_avx2 = std::is_x86_feature_detected!("avx2");
    #[cfg(not(feature = "std"))]
    let has_avx2 = cfg!(target_feature = "avx2");
    // SAFETY: the processor has AVX2.
    (suits && has_avx2).then(|| unsafe { refill_unchecked::<W>(window, bytes, at) })
}

/// # Safety
///
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn refill_unchecked<W: Windowed>(window: &mut Window, bytes: &[u8], at: usize) -> usize {
    let sets = const { [Nibbles::of::<W::Blank>(), Nibbles::of::<W::Word>()] };
    window.refill_with::<W>(bytes, at, |chunks| {
        // SAFETY: this is the caller's promise.
        unsafe { [members(chunks, &sets[0]), members(chunks, &sets[1])] }
    })
}

/// A bit for each byte of `chunks` that is in `set`.
///
/// # Safety
///
/// The processor must have AVX2.
#[inline(always)]
unsafe fn members(chunks: Chunks<'_>, set: &Nibbles) -> u64 {
    let mut members = 0;
    for half in 0..2 {
        // SAFETY: the processor has AVX2, and each load is of a 16-byte array and needs no alignment.
        let marks = unsafe {
            let bytes: __m256i =
                _mm256_loadu2_m128i(chunks[2 * half + 1].as_ptr().cast(), chunks[2 * half].as_ptr().cast());
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(bytes), _mm256_set1_epi8(0x0F));
            let bit = _mm256_shuffle_epi8(
                _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128])),
                high,
            );
            // The shuffle gives zero for a byte beyond ASCII.
            let row = _mm256_shuffle_epi8(
                _mm256_broadcastsi128_si256(_mm_loadu_si128(set.ascii.as_ptr().cast())),
                bytes,
            );
            let ascii = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_and_si256(row, bit), bit));
            if set.others == 0 { ascii } else { ascii | _mm256_movemask_epi8(bytes) }
        };
        members |= u64::from(marks as u32) << (32 * half);
    }
    members
}
