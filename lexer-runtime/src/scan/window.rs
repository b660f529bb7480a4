//! Bitmaps of the next 64 bytes, in which a run's end is a shift and a count of zeros.
//!
//! That takes the load and the vector compare out of the chain from one token's end to the next.

use super::Cursor;
use super::run::{ByteSet, chunk_at, run, run_bytewise, stops};
use super::vector::{Native, Vector, WIDTH};

/// The two sets that a lexer keeps bitmaps of.
pub trait Windowed {
    /// Set 0.
    type First: ByteSet;
    /// Set 1.
    type Second: ByteSet;
}

/// For each set, a bit for each position from `base` at which a run stops. Where no bit is set
/// nothing is known, so the default is valid for any input.
#[derive(Clone, Debug, Default)]
pub(super) struct Window {
    base: usize,
    stops: [u64; 2],
}

impl Cursor {
    /// [`run`] for `S`, which is set `SLOT` of `W`.
    #[inline(always)]
    pub fn run<W: Windowed, S: ByteSet, const SLOT: usize>(&mut self, bytes: &[u8], at: usize) -> usize {
        if !(S::VECTORS && Native::IS_FAST) {
            return run_bytewise(bytes, at, S::TABLE, S::BIT);
        }
        let offset = at.wrapping_sub(self.window.base);
        if offset < 64 {
            let stops = self.window.stops[SLOT] >> offset;
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
        }
        self.window.refill::<W, S, SLOT>(bytes, at)
    }

    /// Must be called when the bytes at hand move or grow.
    #[cfg(feature = "alloc")]
    pub(crate) fn forget_window(&mut self) {
        self.window = Window::default();
    }
}

impl Window {
    /// Moves the window to `at`, and gives the end of the run from there.
    #[cold]
    #[inline(never)]
    fn refill<W: Windowed, S: ByteSet, const SLOT: usize>(&mut self, bytes: &[u8], at: usize) -> usize {
        let mut found = [0; 2];
        let mut add = |chunk: &[u8; WIDTH], overlap: usize, offset: usize| {
            found[0] |= u64::from(stops::<W::First>(chunk)) >> overlap << offset;
            found[1] |= u64::from(stops::<W::Second>(chunk)) >> overlap << offset;
        };
        if let Some(block) = chunk_at::<64>(bytes, at) {
            for offset in [0, WIDTH, 2 * WIDTH, 3 * WIDTH] {
                add(block[offset..].first_chunk().expect("a block is four chunks"), 0, offset);
            }
        } else if let Some(last) = bytes.len().checked_sub(WIDTH) {
            // A chunk that would cross the end is moved back, and the overlap shifted out.
            for offset in [0, WIDTH, 2 * WIDTH, 3 * WIDTH] {
                let from = last.min(at + offset);
                add(
                    bytes[from..].first_chunk().expect("a chunk remains"),
                    (at + offset - from).min(WIDTH),
                    offset,
                );
            }
            found = found.map(|stops| stops | 1 << (bytes.len() - at));
        } else {
            return run_bytewise(bytes, at, S::TABLE, S::BIT);
        }
        *self = Self { base: at, stops: found };
        match found[SLOT] {
            0 => run::<S>(bytes, at + 64),
            stops => at + stops.trailing_zeros() as usize,
        }
    }
}
