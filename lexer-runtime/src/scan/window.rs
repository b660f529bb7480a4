//! Bitmaps of the next 64 bytes, which cut them into pieces: runs of blanks, runs of word bytes,
//! runs of two-byte letters, and lone bytes.
//!
//! Most tokens of source code are one piece. Each of its ends is then a count of zeros, with no
//! load of input, vector compare or branch in the chain from one token to the next.

use super::classify::{SIZE, Windowed};
use crate::hint::opaque;

/// So many strings in a window make it likely that more follow.
pub(super) const DENSE: usize = 2;

/// A run, or a byte that is in none.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// Where it starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// Its first byte.
    pub first: u8,
    /// A bit for each position in the window that comes after its first byte.
    pub(super) later: u64,
    /// The byte after it, which at the end of input is arbitrary.
    pub(super) next: u8,
    /// The eight bytes from its start. Those after it are arbitrary.
    pub(super) word: u64,
    /// Its length plus 64, which the compiler can see is at most 128.
    pub(super) raised_length: usize,
}

/// A bit for each position from `base`. Past the last bit of `lasts` nothing is known, so the
/// default is valid for any input.
#[derive(Clone, Debug)]
pub(super) struct Window {
    pub(super) base: usize,
    /// The bytes that are not passed over.
    pub(super) kept: u64,
    /// Those of them that end a piece. It must have no other bit.
    pub(super) lasts: u64,
    /// The bytes that are not plain in a string, or none unless strings have been [`DENSE`].
    pub(super) stops: u64,
    /// How many strings have been seen to start here.
    pub(super) strings: usize,
    /// A copy of the input, with room to read a word anywhere in it and check no bounds.
    pub(super) bytes: [u8; SIZE + 8],
}

/// Where a piece lies in the window.
pub(super) struct Bounds {
    /// The lowest bit is for its first byte.
    pub(super) firsts: u64,
    /// The lowest bit is for its last byte. There is none if it does not end in the window.
    pub(super) lasts: u64,
}

impl Piece {
    /// The piece at `bounds` in `bytes`, which lie at `base`.
    #[inline(always)]
    pub(super) fn new(bytes: &[u8; SIZE + 8], base: usize, Bounds { firsts, lasts }: Bounds) -> Self {
        let (first, last) = (firsts.trailing_zeros() as usize, lasts.trailing_zeros() as usize);
        Self {
            start: base + first,
            // The next token waits for one addition, and not two.
            end: opaque(base + 1) + last,
            first: bytes[first],
            later: firsts ^ firsts.wrapping_neg(),
            next: bytes[last + 1],
            word: u64::from_le_bytes(*bytes[first..].first_chunk().expect("there is room for a word")),
            // As an unsigned difference, it would take one more instruction to scale.
            raised_length: (SIZE + 1).wrapping_add_signed(last as isize - first as isize),
        }
    }
}

impl Default for Window {
    #[inline(always)]
    fn default() -> Self {
        Self { base: 0, kept: 0, lasts: 0, stops: 0, strings: 0, bytes: [0; SIZE + 8] }
    }
}

impl Window {
    /// The piece at `bounds`, which ends in the window.
    #[inline(always)]
    pub(super) fn piece(&self, Bounds { firsts, lasts }: Bounds) -> Piece {
        // Saves an instruction on processors whose count of zeros is undefined for zero.
        #[cfg(not(any(feature = "forbid_unsafe", debug_assertions)))]
        // SAFETY: bounds come from `Self::bounds`, and each bit of the window's `lasts` is in `kept`.
        unsafe {
            core::hint::assert_unchecked(lasts == 0 || firsts != 0);
        }
        Piece::new(&self.bytes, self.base, Bounds { firsts, lasts })
    }

    /// The first piece from `offset`, which is inside the window.
    #[inline(always)]
    pub(super) fn bounds<W: Windowed>(&self, offset: usize) -> Bounds {
        let rest = u64::MAX << offset;
        Bounds { firsts: if W::SKIPS_BLANKS { self.kept & rest } else { rest }, lasts: self.lasts & rest }
    }
}
