//! Up to some 1,500 items, at six bytes each.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::input::Span;
use crate::lexer::State;
use crate::scan::{Entry, LONG_ROLLBACK};

/// No text from this far past an item's end has had a say in it, unless its chunk has a `reach`.
pub(super) const MARGIN: usize = LONG_ROLLBACK + 8;

/// The text from the end of one item to the end of a later one.
pub(super) struct Chunk<Extras> {
    /// Positions count from the chunk's start. Those of the last item, which may not fit, are kept apart.
    pub(super) entries: Vec<Entry>,
    pub(super) last_start: usize,
    /// The lexer's state at the start, if a run can start or stop there.
    pub(super) state: Option<Arc<State<Extras>>>,
}

impl<Extras> Clone for Chunk<Extras> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), state: self.state.clone(), ..*self }
    }
}

/// What is known of some chunks without a look inside. Positions count from their start.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Summary {
    pub(super) bytes: usize,
    pub(super) items: usize,
    /// The end of the text that has had a say in an item from further than the margin, or zero.
    pub(super) reach: usize,
    /// The end of the last chunk that any earlier text has had a say in, through a callback, or zero.
    pub(super) rooted: usize,
}

impl Summary {
    /// That of these chunks and then `next`.
    #[inline]
    pub(super) fn then(self, next: &Self) -> Self {
        let moved = |position: usize| if position == 0 { 0 } else { self.bytes + position };
        Self {
            bytes: self.bytes + next.bytes,
            items: self.items + next.items,
            reach: self.reach.max(moved(next.reach)),
            rooted: self.rooted.max(moved(next.rooted)),
        }
    }
}

/// A chunk in its place.
pub(super) struct Place<'l, Extras> {
    pub(super) chunk: &'l Chunk<Extras>,
    pub(super) summary: &'l Summary,
    /// Where it starts in the text.
    pub(super) offset: usize,
    /// The index of its first item.
    pub(super) index: usize,
}

impl<Extras> Place<'_, Extras> {
    /// The code and the span of its item number `item`.
    #[inline(always)]
    pub(super) fn item(&self, item: usize) -> (u16, Span) {
        let [start, end, code] = self.chunk.entries[item];
        let (start, end) = match item + 1 == self.summary.items {
            true => (self.chunk.last_start, self.summary.bytes),
            false => (start.into(), end.into()),
        };
        (code, self.offset.wrapping_add(start)..self.offset.wrapping_add(end))
    }

    /// How many of its items, but for the last, end before `position`.
    #[inline]
    pub(super) fn count_before(&self, position: usize) -> usize {
        self.chunk.entries[..self.summary.items - 1]
            .partition_point(|&[_, end, _]| self.offset + usize::from(end) < position)
    }
}
