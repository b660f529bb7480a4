//! Vectors in WebAssembly, for targets that have `simd128`. They need no `unsafe`.

use core::arch::wasm32::{
    u8x16_bitmask, u8x16_eq, u8x16_le, u8x16_splat, u8x16_sub, u64x2, v128, v128_and, v128_or,
};

use super::lanes::{Vector, WIDTH, words};

#[derive(Clone, Copy)]
pub struct Native(v128);

impl Vector for Native {
    #[inline(always)]
    fn load(bytes: &[u8; WIDTH]) -> Self {
        let [low, high] = words(bytes);
        Self(u64x2(low, high))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(u8x16_eq(self.0, u8x16_splat(byte)))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        Self(u8x16_le(u8x16_sub(self.0, u8x16_splat(low)), u8x16_splat(high.wrapping_sub(low))))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(v128_and(self.0, other.0))
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        u8x16_bitmask(self.0).into()
    }
}
