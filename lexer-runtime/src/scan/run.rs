//! Finding the end of a run of bytes from a set.

use super::vector::{Native, Vector, WIDTH};
use crate::hint::{cold_path, opaque, prefetch_ahead};

/// A set of bytes that a state loops on.
pub trait ByteSet {
    /// Whether to use [`test`](Self::test). If not, bytes are looked up one at a time.
    const VECTORS: bool;
    /// The members are the bytes whose entry has [`BIT`](Self::BIT).
    const TABLE: &'static [u8; 256];
    /// This set's bit in a table that it shares with others.
    const BIT: u8;
    /// Whether `test` marks the members, and not the rest.
    const MARKS_MEMBERS: bool = false;
    /// How many bytes to look up before the first vector. A well-predicted lookup costs no time,
    /// where a vector's result takes a dozen cycles, so this pays if runs are often short.
    const PEELED: usize = 0;

    /// Marks either the members among `bytes`, or the rest.
    #[inline(always)]
    fn test<V: Vector>(bytes: V) -> V {
        bytes
    }
}

/// Where a run ends, and the byte there unless the input ends too. Giving the byte saves the caller
/// a check of bounds.
pub type Stop = (usize, Option<u8>);

/// Passes over the bytes of `S` from `at`, which is at most the end.
#[inline(always)]
#[must_use]
pub fn run<S: ByteSet>(bytes: &[u8], mut at: usize) -> Stop {
    if const { S::VECTORS } {
        if let Some(chunk) = chunk_at::<WIDTH>(bytes, at).filter(|_| S::PEELED > 0) {
            for (length, &byte) in chunk[..S::PEELED].iter().enumerate() {
                if S::TABLE[byte as usize] & S::BIT == 0 {
                    return (at + length, Some(byte));
                }
            }
        }
        while let Some(chunk) = chunk_at(bytes, at) {
            if let Some(length) = Native::find([S::test(Native::load(chunk))], !S::MARKS_MEMBERS) {
                return (at + length, Some(chunk[length % WIDTH]));
            }
            prefetch_ahead(bytes, at);
            at += WIDTH;
        }
    }
    run_bytewise(bytes, at, S::TABLE, S::BIT)
}

/// Like [`run`] over all bytes but `first`, except that it may go on past a `first` that `second`
/// does not follow.
#[inline(always)]
#[must_use]
pub fn run_to_pair<S: ByteSet>(bytes: &[u8], mut at: usize, first: u8, second: u8) -> Stop {
    if const { S::VECTORS } {
        while let Some(block) = chunk_at::<{ 2 * WIDTH + 1 }>(bytes, at) {
            prefetch_ahead(bytes, at);
            let pairs = [
                marks(block, 0, first).and(marks(block, 1, second)),
                marks(block, WIDTH, first).and(marks(block, WIDTH + 1, second)),
            ];
            if let Some(length) = Native::find(pairs, true) {
                return (at + length, Some(first));
            }
            at += 2 * WIDTH;
        }
    }
    run_bytewise(bytes, at, S::TABLE, S::BIT)
}

/// Like [`run`], except that once it reaches `end` it may stop anywhere.
#[inline(always)]
#[must_use]
pub fn run_until<S: ByteSet>(bytes: &[u8], mut at: usize, end: usize) -> usize {
    if const { S::VECTORS } {
        while let Some(chunk) = chunk_at(bytes, at) {
            match Native::find([S::test(Native::load(chunk))], !S::MARKS_MEMBERS) {
                Some(length) => return at + length,
                None if at + WIDTH >= end => return end,
                // Most runs end in their first vector, so a loop of several counters would not pay.
                None => at = opaque(at + WIDTH),
            }
            cold_path();
        }
    }
    run_bytewise(&bytes[..end.min(bytes.len())], at, S::TABLE, S::BIT).0
}

/// Passes back over the bytes of `S` from `at`. Once it reaches `start` it may stop anywhere.
#[inline(always)]
#[must_use]
pub fn run_back<S: ByteSet>(bytes: &[u8], start: usize, mut at: usize) -> usize {
    if const { S::VECTORS } {
        while let Some(chunk) = bytes[..at].last_chunk().filter(|_| at > start) {
            let marks = S::test(Native::load(chunk)).mask() as u16;
            match if S::MARKS_MEMBERS { !marks } else { marks } {
                0 => at -= WIDTH,
                stops => return at - stops.leading_zeros() as usize,
            }
        }
    }
    while at > start && S::TABLE[bytes[at - 1] as usize] & S::BIT != 0 {
        at -= 1;
    }
    at
}

/// Marks each `byte` in the chunk of `block` at `offset`.
#[inline(always)]
fn marks<const N: usize>(block: &[u8; N], offset: usize, byte: u8) -> Native {
    load(block, offset).is(byte)
}

/// The chunk of `block` at `offset`.
#[inline(always)]
pub(super) fn load<const N: usize>(block: &[u8; N], offset: usize) -> Native {
    Native::load(block[offset..].first_chunk().expect("the block holds each chunk"))
}

/// The `N` bytes from `at`.
#[inline(always)]
pub(super) fn chunk_at<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    if at.checked_add(N).is_none_or(|end| end > bytes.len()) {
        cold_path();
        return None;
    }
    // The safe form takes a second comparison, which the compiler does not always remove.
    #[cfg(feature = "forbid_unsafe")]
    return bytes[at..at + N].first_chunk();
    #[cfg(not(feature = "forbid_unsafe"))]
    // SAFETY: `at + N` is at most the length, and an array of bytes needs no alignment.
    Some(unsafe { &*bytes.as_ptr().add(at).cast() })
}

#[inline]
pub(super) fn run_bytewise(bytes: &[u8], mut at: usize, table: &[u8; 256], bit: u8) -> Stop {
    let length = bytes.len();
    while at < length {
        let byte = bytes[at];
        if table[byte as usize] & bit == 0 {
            return (at, Some(byte));
        }
        at += 1;
    }
    (at, None)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All bytes but zero, of which the test marks either the members or the rest.
    struct NonZero<const MARKS_MEMBERS: bool>;

    impl<const MARKS_MEMBERS: bool> ByteSet for NonZero<MARKS_MEMBERS> {
        const VECTORS: bool = true;
        const TABLE: &'static [u8; 256] = &{
            let mut table = [1; 256];
            table[0] = 0;
            table
        };
        const BIT: u8 = 1;
        const MARKS_MEMBERS: bool = MARKS_MEMBERS;

        fn test<V: Vector>(bytes: V) -> V {
            if MARKS_MEMBERS { bytes.within(1, u8::MAX) } else { bytes.is(0) }
        }
    }

    #[test]
    fn a_bounded_run_stops_at_its_stop_or_soon_after_its_bound() {
        fn check<S: ByteSet>(bytes: &[u8], start: usize, end: usize, stop: usize) {
            let (ahead, back) = (run_until::<S>(bytes, start, end), run_back::<S>(bytes, start, end));
            if (start..end).contains(&stop) {
                assert_eq!((ahead, back), (stop, stop + 1));
            } else {
                assert!((end..=end + WIDTH).contains(&ahead) && back <= start && start <= back + WIDTH);
            }
        }
        for stop in 0..50 {
            let bytes: [u8; 50] = core::array::from_fn(|at| u8::from(at != stop));
            for (start, end) in (0..=50).flat_map(|end| (0..=end).step_by(3).map(move |start| (start, end))) {
                check::<NonZero<true>>(&bytes, start, end, stop);
                check::<NonZero<false>>(&bytes, start, end, stop);
            }
        }
    }

    #[test]
    fn no_chunk_is_given_past_the_end() {
        let bytes = [1, 2, 3];
        assert_eq!(chunk_at(&bytes, 1), Some(&[2, 3]));
        for at in [2, 3, 4, usize::MAX - 1, usize::MAX] {
            assert_eq!(chunk_at::<2>(&bytes, at), None);
        }
    }
}
