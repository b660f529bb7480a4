//! Finding hundreds of tokens at once.
//!
//! A block's bitmaps stay in registers while each of its pieces is written out, with no branch on
//! its kind and no test of the lexer's state. What is not a whole token goes to the graph, whose
//! result masks the bits that it covers.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::action::Action;
use super::classify::{Classifier, Pass, SIZE, Windowed, with_bit_counts};
use super::cut::token_start;
use super::refill::Refill;
use super::run::{ByteSet, chunk_at};
use super::window::{Bounds, Piece, Window};
use crate::hint::prefetch_ahead;
use crate::input::Span;

/// How many tokens one block can add.
pub(crate) const SLACK: usize = SIZE;

/// The parts of the direct code of a lexer's first mode.
pub trait Bulk {
    /// How the input is cut into pieces.
    type Window: Windowed;
    /// Whether the action of a piece can be the plain skip.
    const HAS_SKIPS: bool;

    /// The action of `piece`, if it is sure to be a whole token.
    fn action(bytes: &[u8], piece: Piece) -> Option<Action>;
    /// The action of the token of two marks that starts with `piece`, if there is sure to be one.
    fn operator(bytes: &[u8], piece: Piece) -> Option<Action>;

    /// Whether the graph must read the blanks before this byte too.
    fn resumes(byte: u8) -> bool;

    /// The graph: the action and the end of the token at `start`, whose first byte is given.
    fn token(bytes: &[u8], start: usize, byte: u8) -> (Action, usize);
}

/// A token's start, its end and its code. The positions count from some origin.
pub(crate) type Entry = [u16; 3];

/// Adds the entry for a `span` that counts from the origin.
#[inline(always)]
pub(crate) fn append(entries: &mut Vec<Entry>, span: Span, code: Action) {
    // If the numbers were pushed, they would first be packed into a register.
    let index = entries.len();
    entries.push([0; 3]);
    let entry = &mut entries[index];
    (entry[0], entry[1], entry[2]) = (span.start as u16, span.end as u16, code as u16);
}

/// What to find.
pub struct Batch {
    /// They never outgrow their capacity, so a loop that owns them keeps their length in a register.
    pub(crate) entries: Vec<Entry>,
    pub(crate) origin: usize,
    /// No token may end after this, which is at most `u16::MAX` past the origin.
    pub(crate) limit: usize,
    /// The action of the plain skip.
    pub(crate) skip: Action,
    /// The least action of the graph that the batch must end before. A piece may have any.
    pub(crate) stop: Action,
}

impl Batch {
    /// Adds tokens from `at`, with their actions for codes, until another block's might not fit. It may end
    /// before that.
    #[inline(always)]
    pub fn find<B: Bulk>(&mut self, bytes: &[u8], at: usize) {
        if const { <B::Window as Windowed>::Word::VECTORS } {
            with_bit_counts::<Blocks<B>>(self, bytes, at);
        }
    }
}

struct Blocks<B>(PhantomData<B>);

impl<B: Bulk> Pass for Blocks<B> {
    type State = Batch;
    type Output = ();

    #[inline(always)]
    fn run(batch: &mut Batch, bytes: &[u8], mut at: usize, with: impl Classifier) {
        let Batch { origin, limit, skip, stop, .. } = *batch;
        let (mut entries, text) = (core::mem::take(&mut batch.entries), &bytes[..limit.min(bytes.len())]);
        'blocks: while entries.len() + SLACK < entries.capacity() {
            let Some(block) = chunk_at::<{ SIZE + 8 }>(text, at) else { break };
            let base = at;
            prefetch_ahead(&entries, entries.len());
            let Bounds { mut firsts, mut lasts } =
                Refill::<B::Window>::run(&mut Window::default(), block, 0, with);
            // A block with no whole piece starts with long blanks or a long word.
            let mut start = if lasts == 0 { token_start::<B::Window>(bytes, at) } else { at };
            loop {
                let mut operator = None;
                while lasts != 0 {
                    let piece = Piece::new(block, base, Bounds { firsts, lasts });
                    start = piece.start;
                    operator = B::operator(bytes, piece);
                    if operator.is_some() {
                        break;
                    }
                    let Some(action) = B::action(bytes, piece) else { break };
                    // There is room. The test shows the compiler that the entries do not grow.
                    if entries.len() == entries.capacity() {
                        break 'blocks;
                    }
                    append(&mut entries, start - origin..piece.end - origin, action);
                    entries.truncate(entries.len() - usize::from(B::HAS_SKIPS && action == skip));
                    (at, firsts, lasts) = (piece.end, firsts & !(lasts ^ (lasts - 1)), lasts & (lasts - 1));
                    if lasts == 0 {
                        continue 'blocks;
                    }
                }
                let Some(&byte) = text.get(start) else { break 'blocks };
                let (start, byte) = if B::resumes(byte) { (at, bytes[at]) } else { (start, byte) };
                let (action, end) = match operator {
                    Some(action) => (action, start + 2),
                    None => B::token(bytes, start, byte),
                };
                if action >= stop || end > text.len() || entries.len() == entries.capacity() {
                    break 'blocks;
                }
                append(&mut entries, start - origin..end - origin, action);
                entries.truncate(entries.len() - usize::from(action == skip));
                at = end;
                let rest = u64::MAX.checked_shl((end - base).min(SIZE) as u32).unwrap_or(0);
                (firsts, lasts) = (firsts & rest, lasts & rest);
                if lasts == 0 {
                    continue 'blocks;
                }
            }
        }
        batch.entries = entries;
    }
}
