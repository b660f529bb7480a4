//! Vectors on 64-bit ARM. This file is compiled only for little-endian targets that have NEON.

use core::arch::aarch64::{
    uint8x16_t, vandq_u8, vceqq_u8, vcleq_u8, vdupq_n_u8, vgetq_lane_u16, vld1q_u8, vorrq_u8, vpaddq_u8,
    vreinterpretq_u16_u8, vsubq_u8,
};

use super::lanes::{Vector, WIDTH};

#[derive(Clone, Copy)]
pub struct Native(uint8x16_t);

impl Vector for Native {
    #[inline(always)]
    fn load(bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: the target has NEON, `bytes` is 16 readable bytes, and the load needs no alignment.
        Self(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vceqq_u8(self.0, vdupq_n_u8(byte)) })
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(high.wrapping_sub(low))) })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { vandq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        // Each lane keeps its own bit, and three pairwise sums gather each half into a byte.
        let weights = Self::load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        // SAFETY: the target has NEON.
        unsafe {
            let bits = vandq_u8(self.0, weights.0);
            let pairs = vpaddq_u8(bits, bits);
            let quads = vpaddq_u8(pairs, pairs);
            u32::from(vgetq_lane_u16::<0>(vreinterpretq_u16_u8(vpaddq_u8(quads, quads))))
        }
    }
}
