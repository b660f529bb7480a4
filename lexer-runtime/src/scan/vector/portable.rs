//! Vectors in plain Rust, eight lanes to a `u64`, for other targets and for `forbid_unsafe`.
//!
//! A lane's mark is its top bit, and its other bits are arbitrary. Sums leave out the top bits of their
//! operands, so that no lane carries into the next.

use super::lanes::{Vector, WIDTH, words};

const TOPS: u64 = splat(0x80);

/// Lanes are little-endian on every target.
#[derive(Clone, Copy)]
pub struct Native([u64; 2]);

impl Vector for Native {
    const HAS_QUICK_MASK: bool = false;

    #[inline(always)]
    fn load(bytes: &[u8; WIDTH]) -> Self {
        Self(words(bytes))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        self.each(self, |word, _| !((word & !TOPS ^ splat(byte & 0x7F)) + !TOPS) & beside(word, byte))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        self.each(self, |word, _| {
            let from_low = (word & !TOPS) + splat(0x80 - (low & 0x7F));
            let to_high = !((word & !TOPS) + splat(0x7F - (high & 0x7F)));
            if (low ^ high) < 0x80 && low > high {
                from_low | to_high | !beside(word, low)
            } else if (low ^ high) < 0x80 {
                (if low & 0x7F == 0 { to_high } else { from_low & to_high }) & beside(word, low)
            } else {
                from_low & beside(word, low) | to_high & beside(word, high)
            }
        })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self.each(other, |word, other| word | other)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.each(other, |word, other| word & other)
    }

    #[inline(always)]
    fn mask(self) -> u32 {
        // The product has each lane's top bit at a place of its own in the last byte.
        let gather = |word: u64| ((word & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32;
        gather(self.0[0]) | gather(self.0[1]) << 8
    }

    #[inline(always)]
    fn count_leading(vectors: [Self; 2], byte: u8) -> usize {
        for index in 0..4 {
            let differences = vectors[index / 2].0[index % 2] ^ splat(byte);
            if differences != 0 {
                return 8 * index + differences.trailing_zeros() as usize / 8;
            }
        }
        2 * WIDTH
    }

    /// Stops at the first word that has one, which lets the compiler put off the work on the others.
    #[inline(always)]
    fn find<const N: usize>(vectors: [Self; N], is_marked: bool) -> Option<usize> {
        for index in 0..2 * N {
            let word = vectors[index / 2].0[index % 2];
            let found = if is_marked { word } else { !word } & TOPS;
            if found != 0 {
                return Some(8 * index + found.trailing_zeros() as usize / 8);
            }
        }
        None
    }
}

impl Native {
    #[inline(always)]
    fn each(self, other: Self, join: impl Fn(u64, u64) -> u64) -> Self {
        Self([join(self.0[0], other.0[0]), join(self.0[1], other.0[1])])
    }
}

#[inline(always)]
const fn splat(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// Marks the lanes that have the same top bit as `byte`.
#[inline(always)]
fn beside(word: u64, byte: u8) -> u64 {
    if byte < 0x80 { !word } else { word }
}
