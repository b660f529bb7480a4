//! What every back end can do.

/// How many bytes a vector holds.
pub(crate) const WIDTH: usize = 16;

/// Sixteen bytes. A test gives a vector whose lanes are marked or not.
pub trait Vector: Copy {
    /// Whether testing two sets and taking their masks is quicker than sixteen table lookups.
    const HAS_QUICK_MASK: bool = true;

    /// The vector of `bytes`.
    fn load(bytes: &[u8; WIDTH]) -> Self;
    /// Marks the lanes that are `byte`.
    fn is(self, byte: u8) -> Self;
    /// Marks the lanes from `low` up to `high`, going round from 255 to 0 if need be. They must not be all bytes.
    fn within(self, low: u8, high: u8) -> Self;
    /// The bits that are set in either, and so the lanes that are marked in either.
    fn or(self, other: Self) -> Self;
    /// Marks the lanes that are marked in both.
    fn and(self, other: Self) -> Self;
    /// A bit for each marked lane, the first lane lowest.
    fn mask(self) -> u32;

    /// Sets `bits` in every lane.
    #[inline(always)]
    fn with_bits(self, bits: u8) -> Self {
        self.or(Self::load(&[bits; WIDTH]))
    }

    /// How many lanes of two vectors are `byte`, before one is not.
    #[inline(always)]
    fn count_leading([low, high]: [Self; 2], byte: u8) -> usize {
        Self::find([low.is(byte), high.is(byte)], false).unwrap_or(2 * WIDTH)
    }

    /// The first lane that `is_marked`, or that is not, in one or two vectors.
    #[inline(always)]
    fn find<const N: usize>(vectors: [Self; N], is_marked: bool) -> Option<usize> {
        let marks =
            if N == 1 { vectors[0].mask() } else { vectors[0].mask() | vectors[N - 1].mask() << WIDTH };
        let found = if is_marked { marks } else { marks ^ u32::MAX >> (32 - N * WIDTH) };
        if found == 0 { None } else { Some(found.trailing_zeros() as usize) }
    }
}

/// `bytes` as two little-endian numbers. As one `u128`, they would be copied to the stack and read from there.
#[allow(dead_code, reason = "it serves the back ends that have no `unsafe`")]
#[inline(always)]
pub(super) fn words(bytes: &[u8; WIDTH]) -> [u64; 2] {
    let word = |at: usize| u64::from_le_bytes(*bytes[at..].first_chunk().expect("a word remains"));
    [word(0), word(8)]
}
