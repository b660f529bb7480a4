//! Bitmaps of the next 64 bytes, which cut them into pieces: runs of blanks, runs of word bytes,
//! and lone bytes.
//!
//! Most tokens of source code are one piece. Each of its ends is then a count of zeros, with no
//! load of input, vector compare or branch in the chain from one token to the next.

use super::run::{ByteSet, chunk_at, run, stops};
use super::vector::{Native, Vector, WIDTH};
use super::{Cursor, Haystack};
use crate::hint::cold_path;

/// How many bytes the window covers.
const SIZE: usize = 64;

/// The window's bytes.
pub(super) type Chunks<'b> = [&'b [u8; WIDTH]; SIZE / WIDTH];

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
    base: usize,
    /// The bytes that are not passed over.
    kept: u64,
    /// Those of them that end a piece.
    lasts: u64,
    /// `lasts`, while the window is hidden.
    hidden: u64,
    /// A copy of the input, with room to read a word anywhere in it and check no bounds.
    bytes: [u8; SIZE + 8],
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
        let mut rest = u64::MAX.wrapping_shl(offset as u32);
        if offset >= SIZE || window.lasts & rest == 0 {
            cold_path();
            let bytes = input.seldom();
            if at >= bytes.len() {
                return Err(at);
            }
            let start = window.refill::<W>(bytes, at);
            rest = u64::MAX.wrapping_shl(at.wrapping_sub(window.base) as u32);
            if window.lasts & rest == 0 {
                return Err(start);
            }
        }
        let first = match W::SKIPS_BLANKS {
            true => (window.kept & rest).trailing_zeros() as usize,
            false => at.wrapping_sub(window.base) % SIZE,
        };
        let end = (window.lasts & rest).trailing_zeros() as usize + 1;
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
    /// Moves the window over `at`. If no piece from there ends in it, gives where the next token starts.
    #[inline(always)]
    fn refill<W: Windowed>(&mut self, bytes: &[u8], at: usize) -> usize {
        #[cfg(all(target_arch = "x86_64", not(feature = "forbid_unsafe")))]
        if let Some(start) = super::avx2::refill::<W>(self, bytes, at) {
            return start;
        }
        self.refill_natively::<W>(bytes, at)
    }

    #[inline(never)]
    fn refill_natively<W: Windowed>(&mut self, bytes: &[u8], at: usize) -> usize {
        self.refill_with::<W>(bytes, at, |chunks| [members::<W::Blank>(chunks), members::<W::Word>(chunks)])
    }

    /// [`refill`](Self::refill), where `classify` gives a bit for each blank and for each word byte.
    #[inline(always)]
    pub(super) fn refill_with<W: Windowed>(
        &mut self,
        bytes: &[u8],
        at: usize,
        classify: impl Fn(Chunks<'_>) -> [u64; 2],
    ) -> usize {
        let (base, [blanks, words], decided) = if let Some(block) = chunk_at::<SIZE>(bytes, at) {
            Native::prefetch(bytes, at);
            // A run that takes in the last byte may go on, so that byte never counts as an end.
            self.bytes[..SIZE].copy_from_slice(block);
            let chunk = |index: usize| block[index * WIDTH..].first_chunk().expect("a chunk remains");
            (at, classify([chunk(0), chunk(1), chunk(2), chunk(3)]), u64::MAX >> 1)
        } else if bytes.len() >= WIDTH {
            let base = at.min(bytes.len() - WIDTH);
            (base, self.copy(&bytes[base..], classify), (1 << (bytes.len() - base)) - 1)
        } else {
            let inside = (1 << bytes.len()) - 1;
            let [blanks, words] = self.copy(&padded(bytes).to_le_bytes(), classify);
            (0, [blanks & inside, words & inside], inside)
        };
        let dropped = if W::SKIPS_BLANKS { blanks } else { blanks & blanks >> 1 };
        (self.base, self.kept, self.lasts) = (base, !blanks, decided & !(dropped | words & words >> 1));
        if self.lasts >> (at - base) == 0 { distant_start::<W>(bytes, at) } else { at }
    }

    /// Copies and classifies `block`, which is one to four chunks long.
    #[inline(always)]
    fn copy(&mut self, block: &[u8], classify: impl Fn(Chunks<'_>) -> [u64; 2]) -> [u64; 2] {
        // A chunk that would cross the end moves back, and overlaps the one before.
        let offset = |index: usize| (index * WIDTH).min(block.len() - WIDTH);
        let mut chunk = |index: usize| {
            let chunk: &[u8; WIDTH] = block[offset(index)..].first_chunk().expect("a chunk remains");
            self.bytes[offset(index)..][..WIDTH].copy_from_slice(chunk);
            chunk
        };
        let [blanks, words] = classify([chunk(0), chunk(1), chunk(2), chunk(3)]);
        // Whatever the length, the chunks that have not moved and the last one cover the block.
        let unmoved = u64::MAX >> (SIZE - block.len() / WIDTH * WIDTH);
        let place = |bits: u64| bits & unmoved | bits >> (SIZE - WIDTH) << offset(3);
        [place(blanks), place(words)]
    }
}

/// Fewer than sixteen bytes as a little-endian number. Loads that overlap take the place of a loop.
#[inline(always)]
fn padded(bytes: &[u8]) -> u128 {
    let length = bytes.len();
    if let (Some(&low), Some(&high)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let high = u64::from_le_bytes(high) >> 8 >> (8 * (15 - length));
        u128::from(u64::from_le_bytes(low)) | u128::from(high) << 64
    } else if let (Some(&low), Some(&high)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let [low, high] = [low, high].map(|half| u64::from(u32::from_le_bytes(half)));
        u128::from(low | high << (8 * (length - 4)))
    } else {
        let byte = |at: usize| bytes.get(at).map_or(0, |&byte| u32::from(byte) << (8 * at));
        u128::from(byte(0) | byte(length / 2) | byte(length.wrapping_sub(1)))
    }
}

/// A bit for each byte of `chunks` that is in `S`.
#[inline(always)]
fn members<S: ByteSet>(chunks: Chunks<'_>) -> u64 {
    let bits = |index: usize| u64::from(stops::<S>(chunks[index]) ^ 0xFFFF) << (index * WIDTH);
    bits(0) | bits(1) | bits(2) | bits(3)
}

#[inline(always)]
fn token_start<W: Windowed>(bytes: &[u8], at: usize) -> usize {
    if W::SKIPS_BLANKS { run::<W::Blank>(bytes, at).0 } else { at }
}

/// [`token_start`] out of line, which spares each refill the saving of registers.
#[cold]
#[inline(never)]
fn distant_start<W: Windowed>(bytes: &[u8], at: usize) -> usize {
    token_start::<W>(bytes, at)
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    const CLASSES: [u8; 256] = {
        let (mut classes, mut byte) = ([0; 256], 0);
        while byte < 256 {
            classes[byte] = matches!(byte as u8, b' ' | b'\n') as u8
                | (matches!(byte as u8, b'a'..=b'z' | 0x80..) as u8) << 1;
            byte += 1;
        }
        classes
    };

    struct Set<const BIT: u8>;

    impl<const BIT: u8> ByteSet for Set<BIT> {
        const VECTORS: bool = true;
        const TABLE: &'static [u8; 256] = &CLASSES;
        const BIT: u8 = BIT;
        const MARKS_MEMBERS: bool = true;

        fn test<V: Vector>(bytes: V) -> V {
            if BIT == 1 {
                bytes.is(b' ').or(bytes.is(b'\n'))
            } else {
                bytes.within(b'a', b'z').or(bytes.within(0x80, 0xFF))
            }
        }
    }

    struct Words;

    impl Windowed for Words {
        const SKIPS_BLANKS: bool = true;
        type Blank = Set<1>;
        type Word = Set<2>;
    }

    #[test]
    fn each_way_to_refill_marks_the_ends_of_pieces_at_every_place() {
        let text: Vec<u8> =
            (0..=u8::MAX).flat_map(|byte| [byte, b"a z\n\xE9"[usize::from(byte) % 5]]).collect();
        let class = |byte: u8| CLASSES[usize::from(byte)];
        for (from, length) in
            (0..text.len() - 90).step_by(7).flat_map(|from| (1..90).map(move |length| (from, length)))
        {
            let bytes = &text[from..][..length];
            for at in (0..length).step_by(5) {
                for refill in [Window::refill::<Words>, Window::refill_natively::<Words>] {
                    let mut window = Window::default();
                    refill(&mut window, bytes, at);
                    for position in at..length.min(window.base + SIZE - 1) {
                        let (byte, bit) = (bytes[position], position - window.base);
                        let goes_on =
                            class(byte) == 2 && bytes.get(position + 1).is_some_and(|&next| class(next) == 2);
                        assert_eq!(window.bytes[bit], byte);
                        assert_eq!(window.kept >> bit & 1 == 1, class(byte) != 1);
                        assert_eq!(window.lasts >> bit & 1 == 1, class(byte) != 1 && !goes_on);
                    }
                    assert_eq!(window.lasts >> (length - window.base).min(SIZE - 1), 0);
                }
            }
        }
    }
}
