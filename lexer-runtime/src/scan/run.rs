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
    // The safe form takes a second comparison, which costs JSON a twentieth more instructions.
    #[cfg(feature = "forbid_unsafe")]
    return bytes.get(at..)?.first_chunk();
    #[cfg(not(feature = "forbid_unsafe"))]
    if at.checked_add(N).is_some_and(|end| end <= bytes.len()) {
        // SAFETY: `at + N` is at most the length, and an array of bytes needs no alignment.
        Some(unsafe { &*bytes.as_ptr().add(at).cast() })
    } else {
        cold_path();
        None
    }
}

#[inline]
pub(super) fn run_bytewise(bytes: &[u8], mut at: usize, table: &[u8; 256], bit: u8) -> usize {
    let length = bytes.len();
    while at < length && table[bytes[at] as usize] & bit != 0 {
        at += 1;
    }
    at
}
