//! Finding the end of a short string in the window, by a bitmap of its quotes and escapes.
//!
//! The bitmap pays only if it serves several strings, so a window gets one at its second string, or at once if
//! the last had two.

use super::action::Action;
use super::classify::{Baseline, Classifier, SIZE, Windowed, chunks, with_best};
use super::cursor::Cursor;
use super::haystack::Haystack;
use super::refill::Refill;
use super::run::{ByteSet, chunk_at};
use super::vector::{Native, Vector};
use super::window::{DENSE, Piece, Window};
use crate::hint::{cold_path, opaque, reload};

/// How many bytes of a window can be stops. The last is not, since the byte after a stop must be known.
const STRIDE: usize = SIZE - 1;

/// The role of a byte that is not plain, but that this sort of string takes.
const TAKEN: u8 = 1;
/// The role of a byte that makes a whole escape with [`Quotes::escape`].
const ESCAPED: u8 = 2;
/// The role of a byte before which a closing quote may not end the token.
const FOLLOWS: u8 = 4;

/// One or two sorts of string, each of which ends with the byte that it starts with.
#[derive(Debug)]
pub struct Quotes {
    /// Each sort's quote and action. If there is one sort, it is given twice.
    pub sorts: [(u8, Action); 2],
    /// The first byte of an escape.
    pub escape: u8,
    /// Each byte's roles: in the first sort of string, and four bits higher in the second.
    pub roles: [u8; 256],
}

/// A window that finds the ends of strings.
pub trait Quoted: Windowed {
    /// The strings.
    const QUOTES: &'static Quotes;
}

/// What a string's stops in one window come to.
enum Outcome {
    /// It ends at this position.
    Closed(usize),
    /// It is left to the graph.
    Declined,
    /// It goes on past them, and an escape may have taken the first byte of the next window.
    Open { is_escaped: bool },
}

impl Outcome {
    #[inline(always)]
    fn end(self) -> Option<usize> {
        if let Self::Closed(end) = self { Some(end) } else { None }
    }
}

impl Quotes {
    /// Whether `piece` is a quote, on a processor that finds strings in the window.
    #[inline(always)]
    #[must_use]
    pub fn opens(&self, piece: Piece) -> bool {
        Native::HAS_QUICK_MASK && (piece.first == self.sorts[0].0 || piece.first == self.sorts[1].0)
    }

    /// Which sort of string starts with `quote`. It is a constant if there is one sort.
    #[inline(always)]
    fn sort(&self, quote: u8) -> usize {
        usize::from(self.sorts[0].0 != self.sorts[1].0 && quote != self.sorts[0].0)
    }

    /// Goes through `stops`, which lie inside a string that has opened with `quote`.
    #[inline(always)]
    fn follow(&self, window: &Window, mut stops: u64, quote: u8) -> Outcome {
        let (sort, mut is_escaped) = (self.sort(quote), false);
        let quote = self.sorts[sort].0;
        let has_role = |byte: u8, role: u8| self.roles[byte as usize] >> (4 * sort) & role != 0;
        while stops != 0 {
            let at = stops.trailing_zeros() as usize;
            let (byte, next) = (window.bytes[at], window.bytes[at + 1]);
            if byte == quote && !has_role(next, FOLLOWS) {
                // The next token waits for one addition, and not two.
                return Outcome::Closed(opaque(window.base + 1) + at);
            } else if byte == self.escape && has_role(next, ESCAPED) {
                (stops, is_escaped) = (stops & !3 << at, at == STRIDE - 1);
            } else if has_role(byte, TAKEN) {
                stops &= stops - 1;
            } else {
                return Outcome::Declined;
            }
        }
        Outcome::Open { is_escaped }
    }
}

impl Cursor {
    /// The action and the end of the string that `piece` [opens](Quotes::opens), if this window or the next tells.
    #[inline(always)]
    pub fn string<'b, W: Quoted>(
        &mut self,
        input: impl Haystack<'b>,
        piece: Piece,
    ) -> Option<(Action, usize)> {
        if const { !(W::Word::VECTORS && Native::HAS_QUICK_MASK) } {
            return None;
        }
        let quote = piece.first;
        let window = &mut self.window;
        window.strings = window.strings.wrapping_add(1);
        let end = match W::QUOTES.follow(window, window.stops & piece.later, quote) {
            Outcome::Closed(end) => end,
            // These are read again so that they take no register in a string that closes.
            Outcome::Open { .. } if reload(&window.stops) != 0 || reload(&window.strings) >= DENSE => {
                cold_path();
                onward::<W>(window, input.seldom(), piece.start, quote)?
            }
            _ => return None,
        };
        Some((W::QUOTES.sorts[W::QUOTES.sort(quote)].1, end))
    }
}

/// Gives the end of the string at `start`, which has no more stops in the window. The next window is taken a
/// [`STRIDE`] on, and not from the string, so that its load need not wait for the tokens before.
#[inline(never)]
fn onward<W: Quoted>(window: &mut Window, bytes: &[u8], start: usize, quote: u8) -> Option<usize> {
    let next = window.base + STRIDE;
    let may_be_escaped = window.bytes[STRIDE - 1] == W::QUOTES.escape;
    if window.stops == 0 || may_be_escaped || chunk_at::<SIZE>(bytes, next).is_none() {
        return afresh::<W>(window, bytes, start, quote);
    }
    window.strings = DENSE;
    with_best::<Refill<W>>(window, bytes, next);
    window.strings = 1;
    W::QUOTES.follow(window, window.stops, quote).end()
}

/// [`onward`] in its rarer cases: the window has no bitmap yet, ends in an escape, or is one of the last two.
#[inline(never)]
fn afresh<W: Quoted>(window: &mut Window, bytes: &[u8], start: usize, quote: u8) -> Option<usize> {
    let (mut from, next) = (start + 1, window.base + STRIDE);
    for may_go_on in [next < bytes.len(), false] {
        if window.stops == 0 {
            let block = window.bytes.first_chunk().expect("there is room for a block");
            let inside = (1 << bytes.len().saturating_sub(window.base).min(STRIDE)) - 1;
            window.stops = !Baseline.members::<W::Plain>(chunks(block)) & inside;
        }
        match W::QUOTES.follow(window, window.stops & u64::MAX << (from - window.base), quote) {
            Outcome::Open { is_escaped } if may_go_on => from = next + usize::from(is_escaped),
            outcome => return outcome.end(),
        }
        with_best::<Refill<W>>(window, bytes, next);
        window.strings = 1;
    }
    None
}
