//! Vectors on x86. This file is compiled only for targets that have SSE2.

#[cfg(target_arch = "x86")]
use core::arch::x86 as arch;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64 as arch;

use arch::{
    __m128i, _mm_add_epi8, _mm_and_si128, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8,
    _mm_or_si128, _mm_set1_epi8,
};

use super::lanes::{Vector, WIDTH};

#[derive(Clone, Copy)]
pub struct Native(__m128i);

impl Vector for Native {
    #[inline(always)]
    fn load(bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: the target has SSE2, `bytes` is 16 readable bytes, and the load needs no alignment.
        Self(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8)) })
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // SSE2 compares signed bytes only, so the range is moved to the top of them.
        let shift = 0x7Fu8.wrapping_sub(high);
        let below = low.wrapping_add(shift).wrapping_sub(1);
        // SAFETY: the target has SSE2.
        Self(unsafe {
            _mm_cmpgt_epi8(_mm_add_epi8(self.0, _mm_set1_epi8(shift as i8)), _mm_set1_epi8(below as i8))
        })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: the target has SSE2.
        Self(unsafe { _mm_and_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn count_leading([low, high]: [Self; 2], byte: u8) -> usize {
        // The carry runs through the leading lanes.
        (u64::from(low.is(byte).mask() | high.is(byte).mask() << WIDTH) + 1).trailing_zeros() as usize
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        // SAFETY: the target has SSE2.
        (unsafe { _mm_movemask_epi8(self.0) }) as u32
    }
}
