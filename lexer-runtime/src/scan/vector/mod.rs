//! Sixteen bytes at once, on whatever the target has.

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(feature = "forbid_unsafe")
))]
#[path = "neon.rs"]
mod native;
#[cfg(all(
    any(target_arch = "x86", target_arch = "x86_64"),
    target_feature = "sse2",
    not(feature = "forbid_unsafe")
))]
#[path = "sse2.rs"]
mod native;
#[cfg(any(
    feature = "forbid_unsafe",
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
    ))
))]
#[path = "portable.rs"]
mod native;

pub(super) use native::Native;

/// How many bytes a vector holds.
pub(super) const WIDTH: usize = 16;

/// Sixteen bytes. A test gives a vector whose lanes are marked or not.
pub trait Vector: Copy {
    /// Whether a test is quicker than sixteen table lookups.
    const IS_FAST: bool;

    /// Hints that the bytes some way after `at` will be read soon.
    #[inline(always)]
    fn prefetch(_bytes: &[u8], _at: usize) {}

    /// The vector of `bytes`.
    fn load(bytes: &[u8; WIDTH]) -> Self;
    /// Marks the lanes that are `byte`.
    fn is(self, byte: u8) -> Self;
    /// Marks the lanes in `low..=high`, which must not be all bytes.
    fn within(self, low: u8, high: u8) -> Self;
    /// Sets `bits` in every lane.
    fn with_bits(self, bits: u8) -> Self;
    /// Marks the lanes that are marked in either.
    fn or(self, other: Self) -> Self;
    /// A bit for each marked lane, the first lane lowest.
    fn mask(self) -> u32;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_test_agrees_with_scalar_code_in_every_lane() {
        for first in 0..=u8::MAX {
            let bytes: [u8; WIDTH] =
                core::array::from_fn(|lane| first.wrapping_add(37u8.wrapping_mul(lane as u8)));
            let expected = |test: &dyn Fn(u8) -> bool| {
                bytes.iter().rev().fold(0, |mask, &byte| mask << 1 | u32::from(test(byte)))
            };
            let vector = Native::load(&bytes);
            for low in [0, 1, 9, b'a', 0x7F, 0x80, 0x81, 0xFE, 0xFF] {
                assert_eq!(vector.is(low).mask(), expected(&|byte| byte == low));
                let either = vector.with_bits(0x20).is(low).or(vector.is(b'_'));
                assert_eq!(either.mask(), expected(&|byte| byte | 0x20 == low || byte == b'_'));
                for high in (low..=u8::MAX).filter(|&high| high - low < u8::MAX) {
                    assert_eq!(
                        vector.within(low, high).mask(),
                        expected(&|byte| (low..=high).contains(&byte))
                    );
                }
            }
        }
    }
}
