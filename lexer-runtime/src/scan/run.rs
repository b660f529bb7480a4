//! Finding the end of a run of bytes from a set.

use super::vector::{Native, Vector, WIDTH};
use crate::hint::cold_path;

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

/// A bit for each byte of `chunk` that is not in `S`.
#[inline(always)]
pub(super) fn stops<S: ByteSet>(chunk: &[u8; WIDTH]) -> u32 {
    let marked = S::test(Native::load(chunk)).mask();
    if S::MARKS_MEMBERS { marked ^ 0xFFFF } else { marked }
}

/// The first position from `at` whose byte is not in `S`, or the end. `at` is at most the end.
#[inline(always)]
pub fn run<S: ByteSet>(bytes: &[u8], mut at: usize) -> usize {
    if const { S::VECTORS && Native::IS_FAST } {
        if let Some(chunk) = chunk_at::<WIDTH>(bytes, at).filter(|_| S::PEELED > 0) {
            let is_stop = |&byte: &u8| S::TABLE[byte as usize] & S::BIT == 0;
            if let Some(length) = chunk[..S::PEELED].iter().position(is_stop) {
                return at + length;
            }
        }
        while let Some(chunk) = chunk_at(bytes, at) {
            let stops = stops::<S>(chunk);
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
            Native::prefetch(bytes, at);
            at += WIDTH;
        }
    }
    run_bytewise(bytes, at, S::TABLE, S::BIT)
}

/// [`run`] over blanks. A long run of them is most often spaces alone, which are quicker to test.
#[inline(always)]
pub fn run_of_blanks<S: ByteSet>(bytes: &[u8], mut at: usize) -> usize {
    if const { S::VECTORS && Native::IS_FAST && S::TABLE[b' ' as usize] & S::BIT != 0 } {
        if bytes.get(at) == Some(&b' ') {
            while let Some(chunk) = chunk_at(bytes, at) {
                let others = Native::load(chunk).is(b' ').mask() ^ 0xFFFF;
                if others != 0 {
                    at += others.trailing_zeros() as usize;
                    break;
                }
                Native::prefetch(bytes, at);
                at += WIDTH;
            }
        }
        if bytes.get(at).is_none_or(|&byte| S::TABLE[byte as usize] & S::BIT == 0) {
            return at;
        }
    }
    run::<S>(bytes, at)
}

/// Like [`run`] over all bytes but `first`, except that it may go on past a `first` that `second`
/// does not follow.
#[inline(always)]
pub fn run_to_pair<S: ByteSet>(bytes: &[u8], mut at: usize, first: u8, second: u8) -> usize {
    if const { S::VECTORS && Native::IS_FAST } {
        while let Some(block) = chunk_at::<{ 2 * WIDTH + 1 }>(bytes, at) {
            Native::prefetch(bytes, at);
            let marks = |offset: usize, byte: u8| {
                Native::load(block[offset..].first_chunk().expect("the block holds each chunk"))
                    .is(byte)
                    .mask()
            };
            let pairs = marks(0, first) & marks(1, second)
                | (marks(WIDTH, first) & marks(WIDTH + 1, second)) << WIDTH;
            if pairs != 0 {
                return at + pairs.trailing_zeros() as usize;
            }
            at += 2 * WIDTH;
        }
    }
    run_bytewise(bytes, at, S::TABLE, S::BIT)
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
    return bytes[at..].first_chunk();
    #[cfg(not(feature = "forbid_unsafe"))]
    // SAFETY: `at + N` is at most the length, and an array of bytes needs no alignment.
    Some(unsafe { &*bytes.as_ptr().add(at).cast() })
}

#[inline]
pub(super) fn run_bytewise(bytes: &[u8], mut at: usize, table: &[u8; 256], bit: u8) -> usize {
    let length = bytes.len();
    while at < length && table[bytes[at] as usize] & bit != 0 {
        at += 1;
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Blanks;

    impl ByteSet for Blanks {
        const VECTORS: bool = true;
        const TABLE: &'static [u8; 256] = &{
            let mut table = [0; 256];
            (table[b' ' as usize], table[b'\t' as usize]) = (1, 1);
            table
        };
        const BIT: u8 = 1;
        const MARKS_MEMBERS: bool = true;
        const PEELED: usize = 1;

        fn test<V: Vector>(bytes: V) -> V {
            bytes.is(b' ').or(bytes.is(b'\t'))
        }
    }

    #[test]
    fn a_run_of_blanks_goes_on_past_a_tab_at_any_place() {
        for (length, after) in (0..50).flat_map(|length| [0, 1, 40].map(|after| (length, after))) {
            for tab in 0..=length {
                let mut bytes = [b'x'; 91];
                bytes[1..=length].fill(b' ');
                bytes[tab] = b'\t';
                assert_eq!(run_of_blanks::<Blanks>(&bytes[..1 + length + after], 1), 1 + length);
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
