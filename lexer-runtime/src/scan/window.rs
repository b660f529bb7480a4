//! Bitmaps of the next 64 bytes, which cut them into pieces: runs of blanks, runs of word bytes,
//! runs of two-byte letters, and lone bytes.
//!
//! Most tokens of source code are one piece. Each of its ends is then a count of zeros, with no
//! load of input, vector compare or branch in the chain from one token to the next.

use super::letters::Letters;
use super::run::{ByteSet, run};
use super::vector::{Native, Vector};
use super::{Cursor, Haystack};
use crate::hint::cold_path;

/// How many bytes the window covers.
pub(super) const SIZE: usize = 64;

/// How a lexer's input is cut into pieces. The two sets share no byte.
pub trait Windowed {
    /// Whether blanks are passed over. If not, a run of them is a piece.
    const SKIPS_BLANKS: bool;
    /// Characters of two bytes, a run of which is a piece too. The sets then hold only ASCII.
    const LETTERS: Option<&'static Letters> = None;
    /// The blanks.
    type Blank: ByteSet;
    /// The bytes of a word.
    type Word: ByteSet;
}

/// A run, or a byte that is in none.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// Where it starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// Its first byte.
    pub first: u8,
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
    /// Those of them that end a piece.
    pub(super) lasts: u64,
    /// `lasts`, while the window is hidden.
    hidden: u64,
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

impl Default for Window {
    #[inline(always)]
    fn default() -> Self {
        Self { base: 0, kept: 0, lasts: 0, hidden: 0, bytes: [0; SIZE + 8] }
    }
}

impl Cursor {
    /// The first piece from `at`. Failing that, where the next token starts: at or past the end of
    /// `input` if there is none.
    #[inline(always)]
    pub fn piece<'b, W: Windowed>(&mut self, input: impl Haystack<'b>, at: usize) -> Result<Piece, usize> {
        if const { !(W::Word::VECTORS && Native::IS_FAST) } {
            return Err(token_start::<W>(input.bytes(), at));
        }
        let window = &mut self.window;
        let offset = at.wrapping_sub(window.base);
        let Bounds { firsts, lasts } = if offset < SIZE && window.bounds::<W>(offset).lasts != 0 {
            window.bounds::<W>(offset)
        } else {
            cold_path();
            let bytes = input.seldom();
            if at >= bytes.len() {
                return Err(at);
            }
            let bounds = window.refill::<W>(bytes, at);
            if bounds.lasts == 0 {
                return Err(distant_start::<W>(bytes, at));
            }
            bounds
        };
        let (first, end) = (firsts.trailing_zeros() as usize, lasts.trailing_zeros() as usize + 1);
        Ok(Piece {
            start: window.base + first,
            end: window.base + end,
            first: window.bytes[first],
            next: window.bytes[end],
            word: u64::from_le_bytes(*window.bytes[first..].first_chunk().expect("there is room for a word")),
            raised_length: SIZE + end - first,
        })
    }

    /// Must be called before a scan of other bytes than the last one's.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn forget_window(&mut self) {
        self.window.lasts = 0;
    }

    /// Makes the window give no piece, for scans of no bytes.
    #[inline]
    pub(crate) fn hide_window(&mut self) {
        self.window.hidden |= core::mem::take(&mut self.window.lasts);
    }

    /// Undoes [`hide_window`](Self::hide_window).
    #[inline]
    pub(crate) fn show_window(&mut self) {
        self.window.lasts |= core::mem::take(&mut self.window.hidden);
    }
}

impl Window {
    /// The first piece from `offset`, which is inside the window.
    #[inline(always)]
    pub(super) fn bounds<W: Windowed>(&self, offset: usize) -> Bounds {
        let rest = u64::MAX << offset;
        Bounds { firsts: if W::SKIPS_BLANKS { self.kept & rest } else { rest }, lasts: self.lasts & rest }
    }
}

#[inline(always)]
fn token_start<W: Windowed>(bytes: &[u8], at: usize) -> usize {
    if W::SKIPS_BLANKS { run::<W::Blank>(bytes, at).0 } else { at }
}

/// [`token_start`] out of line, which keeps the caller of `next` small.
#[cold]
#[inline(never)]
fn distant_start<W: Windowed>(bytes: &[u8], at: usize) -> usize {
    token_start::<W>(bytes, at)
}
