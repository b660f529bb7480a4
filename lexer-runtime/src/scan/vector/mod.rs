//! Sixteen bytes at once, on whatever the target has.

mod lanes;
// A target that has vectors compiles its own file in place of `portable.rs`.
#[cfg_attr(all(target_feature = "sse2", not(feature = "forbid_unsafe")), path = "sse2.rs")]
#[cfg_attr(
    all(
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little",
        not(feature = "forbid_unsafe")
    ),
    path = "neon.rs"
)]
#[cfg_attr(all(target_arch = "wasm32", target_feature = "simd128"), path = "simd128.rs")]
mod portable;

pub use lanes::Vector;
pub(super) use lanes::WIDTH;
pub(super) use portable::Native;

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
                let both = vector.within(0x20, 0x9F).and(vector.with_bits(low).within(0x60, 0xDF));
                assert_eq!(
                    both.mask(),
                    expected(&|byte| matches!((byte, byte | low), (0x20..=0x9F, 0x60..=0xDF)))
                );
                for high in (0..=u8::MAX).filter(|&high| high.wrapping_sub(low) < u8::MAX) {
                    let is_within = |byte: u8| byte.wrapping_sub(low) <= high.wrapping_sub(low);
                    assert_eq!(vector.within(low, high).mask(), expected(&is_within));
                }
            }
        }
    }

    #[test]
    fn the_first_of_two_odd_lanes_is_found_wherever_they_are() {
        for (first, second) in
            (0..=2 * WIDTH).flat_map(|first| (first..=2 * WIDTH).map(move |second| (first, second)))
        {
            for (usual, odd) in [(0, 1), (1, 0), (0xFF, 0x7F), (0x7F, 0x80), (b' ', b'!')] {
                let byte = |at: usize| if at == first || at == second { odd } else { usual };
                let halves =
                    [0, WIDTH].map(|from| Native::load(&core::array::from_fn(|lane| byte(from + lane))));
                assert_eq!(Native::count_leading(halves, usual), first);
                for (tested, is_marked) in [(odd, true), (usual, false)] {
                    let marks = halves.map(|half| half.is(tested));
                    assert_eq!(Native::find(marks, is_marked), (first < 2 * WIDTH).then_some(first));
                    assert_eq!(Native::find([marks[0]], is_marked), (first < WIDTH).then_some(first));
                }
            }
        }
    }
}
