//! Bitmaps of the next 64 bytes, which cut them into pieces: runs of blanks, runs of word bytes,
//! and lone bytes.
//!
//! Most tokens of source code are one piece. Each of its ends is then a count of zeros, with no
//! load of input, vector compare or branch in the chain from one token to the next.

use super::Cursor;
use super::run::{ByteSet, chunk_at, run, stops};
use super::vector::{Native, Vector, WIDTH};

/// How many bytes the window covers.
const SIZE: usize = 64;

/// How a lexer's input is cut into pieces. The two sets share no byte.
pub trait Windowed {
    /// Whether blanks are passed over. If not, a run of them is a piece.
    const SKIPS_BLANKS: bool;
    /// The blanks.
    type Blank: ByteSet;
    /// The bytes of a word.
    type Word: ByteSet;
}

/// A run, or a byte of neither set.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// Where it starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// Its first byte.
    pub(super) first: u8,
    /// The byte after it, which at the end of input is arbitrary.
    pub(super) next: u8,
    /// The eight bytes from its start. Those after it are arbitrary.
    pub(super) word: u64,
}

/// A bit for each position from `base`. Past the last bit of `lasts` nothing is known, so the
/// default is valid for any input.
#[derive(Clone, Debug)]
pub(super) struct Window {
    base: usize,
    /// The bytes that are not passed over.
    kept: u64,
    /// Those of them that end a piece.
    lasts: u64,
    /// A copy of the input, with room to read a word anywhere in it and check no bounds.
    bytes: [u8; SIZE + 8],
}

impl Default for Window {
    #[inline(always)]
    fn default() -> Self {
        Self { base: 0, kept: 0, lasts: 0, bytes: [0; SIZE + 8] }
    }
}

impl Cursor {
    /// The first piece from `at`. Failing that, where the next token starts: at or past the end of
    /// `bytes` if there is none.
    #[inline(always)]
    pub fn piece<W: Windowed>(&mut self, bytes: &[u8], at: usize) -> Result<Piece, usize> {
        if const { !(W::Word::VECTORS && Native::IS_FAST) } {
            return Err(token_start::<W>(bytes, at));
        }
        let window = &mut self.window;
        let offset = at.wrapping_sub(window.base);
        let mut rest = u64::MAX.wrapping_shl(offset as u32);
        if offset >= SIZE || window.lasts & rest == 0 {
            if at >= bytes.len() {
                return Err(at);
            }
            let start = window.refill::<W>(bytes, at);
            rest = u64::MAX.wrapping_shl(at.wrapping_sub(window.base) as u32);
            if window.lasts & rest == 0 {
                return Err(start);
            }
        }
        let first = (if W::SKIPS_BLANKS { window.kept & rest } else { rest }).trailing_zeros() as usize;
        let end = (window.lasts & rest).trailing_zeros() as usize + 1;
        Ok(Piece {
            start: window.base + first,
            end: window.base + end,
            first: window.bytes[first],
            next: window.bytes[end],
            word: u64::from_le_bytes(*window.bytes[first..].first_chunk().expect("there is room for a word")),
        })
    }

    /// Must be called before a scan of other bytes than the last one's.
    #[inline]
    pub(crate) fn forget_window(&mut self) {
        self.window.lasts = 0;
    }
}

impl Window {
    /// Moves the window over `at`. If no piece from there ends in it, gives where the next token starts.
    #[inline(never)]
    fn refill<W: Windowed>(&mut self, bytes: &[u8], at: usize) -> usize {
        if let Some(block) = chunk_at::<SIZE>(bytes, at) {
            // A run that takes in the last byte may go on, so that byte never counts as an end.
            self.cover::<W>(block, at, u64::MAX >> 1);
        } else if bytes.len() >= WIDTH {
            let base = at.min(bytes.len() - WIDTH);
            self.cover::<W>(&bytes[base..], base, (1 << (bytes.len() - base)) - 1);
        } else {
            self.lasts = 0;
        }
        if self.lasts.wrapping_shr(at.wrapping_sub(self.base) as u32) == 0 {
            token_start::<W>(bytes, at)
        } else {
            at
        }
    }

    /// Covers `block`, which is one to four chunks long. Only the `decided` bytes can end a piece.
    #[inline(always)]
    fn cover<W: Windowed>(&mut self, block: &[u8], base: usize, decided: u64) {
        let (mut blanks, mut words) = (0, 0);
        for index in 0..SIZE / WIDTH {
            // A chunk that would cross the end moves back, and overlaps the one before.
            let offset = (index * WIDTH).min(block.len() - WIDTH);
            let chunk: &[u8; WIDTH] = block[offset..].first_chunk().expect("a chunk remains");
            self.bytes[offset..][..WIDTH].copy_from_slice(chunk);
            blanks |= u64::from(stops::<W::Blank>(chunk) ^ 0xFFFF) << offset;
            words |= u64::from(stops::<W::Word>(chunk) ^ 0xFFFF) << offset;
        }
        let dropped = if W::SKIPS_BLANKS { blanks } else { blanks & blanks >> 1 };
        (self.base, self.kept, self.lasts) = (base, !blanks, decided & !(dropped | words & words >> 1));
    }
}

#[inline(always)]
fn token_start<W: Windowed>(bytes: &[u8], at: usize) -> usize {
    if W::SKIPS_BLANKS { run::<W::Blank>(bytes, at) } else { at }
}
