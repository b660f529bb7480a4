//! Finding the end of a run of bytes from a set.

use super::vector::{Native, Vector, WIDTH};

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
    if !(S::VECTORS && Native::IS_FAST) {
        return run_bytewise(bytes, at, S::TABLE, S::BIT);
    }
    while let Some(chunk) = chunk_at(bytes, at) {
        let stops = stops::<S>(chunk);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += WIDTH;
    }
    run_tail::<S>(bytes, at)
}

/// The `N` bytes from `at`, in the form that costs one comparison.
#[inline(always)]
pub(super) fn chunk_at<const N: usize>(bytes: &[u8], at: usize) -> Option<&[u8; N]> {
    // No slice is longer than `isize::MAX`. Saying so spares the test for overflow.
    let at = at & isize::MAX as usize;
    bytes.get(at..at + N)?.first_chunk()
}

/// [`run`], where less than a vector remains.
#[cold]
#[inline(never)]
fn run_tail<S: ByteSet>(bytes: &[u8], at: usize) -> usize {
    let Some(chunk) = bytes.last_chunk() else {
        return run_bytewise(bytes, at, S::TABLE, S::BIT);
    };
    let stops = (stops::<S>(chunk) | 1 << WIDTH) >> (at + WIDTH - bytes.len());
    at + stops.trailing_zeros() as usize
}

#[inline]
pub(super) fn run_bytewise(bytes: &[u8], mut at: usize, table: &[u8; 256], bit: u8) -> usize {
    let length = bytes.len();
    while at < length && table[bytes[at] as usize] & bit != 0 {
        at += 1;
    }
    at
}
