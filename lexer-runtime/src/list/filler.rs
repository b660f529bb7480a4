//! Gathering items into chunks.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

use super::chunk::{Chunk, Place, Summary};
use super::tree::Node;
use crate::input::Span;
use crate::lexer::State;
use crate::scan::Entry;

/// How many items a chunk may have. Each chunk costs as much to make as thirty items, but an edit lexes a
/// whole one again unless the lexer `is_stateless`.
pub(super) const fn most_items(is_stateless: bool) -> usize {
    if is_stateless { 1536 } else { 256 }
}

/// The chunks that are done, and the one being filled. Positions are in the whole text.
pub(super) struct Filler<Extras> {
    pub(super) leaves: Vec<Node<Extras>>,
    pub(super) entries: Vec<Entry>,
    /// Where the chunk starts.
    pub(super) origin: usize,
    /// The span of the last item, or nothing at the chunk's start.
    pub(super) last: Span,
    pub(super) state: Option<Arc<State<Extras>>>,
    /// As in a summary.
    pub(super) reach: usize,
    pub(super) is_rooted: bool,
}

impl<Extras> Default for Filler<Extras> {
    #[inline(always)]
    fn default() -> Self {
        Self {
            leaves: Vec::new(),
            entries: Vec::new(),
            origin: 0,
            last: 0..0,
            state: None,
            reach: 0,
            is_rooted: false,
        }
    }
}

impl<Extras> Filler<Extras> {
    /// The last position at which an item can end and still be followed by another.
    #[inline(always)]
    pub(super) fn limit(&self) -> usize {
        self.origin.saturating_add(u16::MAX.into())
    }

    /// Whether the chunk must be closed before the next item, if it is to hold at most `capacity`.
    #[inline(always)]
    pub(super) fn is_full(&self, capacity: usize) -> bool {
        self.entries.len() >= capacity || self.last.end > self.limit()
    }

    /// Makes room for the most items that the chunk may have.
    pub(super) fn reserve(&mut self, is_stateless: bool) {
        self.entries.reserve_exact(most_items(is_stateless) - self.entries.len());
    }

    /// The span of the entry at `index`, which ends within the limit.
    #[inline(always)]
    pub(super) fn span(&self, index: usize) -> Span {
        let [start, end, _] = self.entries[index];
        self.origin + usize::from(start)..self.origin + usize::from(end)
    }

    /// Closes the chunk, and starts one in `state`.
    pub(super) fn close(&mut self, state: Option<Arc<State<Extras>>>) {
        let (origin, mut entries) = (self.origin, core::mem::take(&mut self.entries));
        if entries.len() < entries.capacity() / 8 * 7 {
            entries.shrink_to_fit();
        }
        let bytes = self.last.end - origin;
        let rooted = if self.is_rooted { bytes.max(1) } else { 0 };
        let summary =
            Summary { bytes, items: entries.len(), reach: self.reach.saturating_sub(origin), rooted };
        let state = core::mem::replace(&mut self.state, state);
        self.leaves.push(Node::leaf(summary, Chunk { entries, last_start: self.last.start - origin, state }));
        (self.origin, self.reach, self.is_rooted) = (self.last.end, 0, false);
    }

    /// Adds `items` of an old chunk. If they do not fit, two even chunks are made. The second has the state of
    /// the first if the lexer `is_stateless`, and else none.
    pub(super) fn copy(&mut self, from: &Place<'_, Extras>, mut items: Range<usize>, is_stateless: bool) {
        let (total, most) = (self.entries.len() + items.len(), most_items(is_stateless));
        let capacity = if total > most { total.div_ceil(2) } else { most };
        let reach = if from.summary.reach == 0 { 0 } else { from.offset + from.summary.reach };
        while !items.is_empty() {
            if self.is_full(capacity) {
                self.close(self.state.clone().filter(|_| is_stateless && self.reach == 0 && reach == 0));
            }
            self.reach = self.reach.max(reach);
            self.is_rooted |= from.summary.rooted > 0;
            let mut end = items.end.min(items.start + capacity - self.entries.len());
            if from.item(end - 1).1.end > self.limit() {
                end = (items.start..end)
                    .find(|&item| from.item(item).1.end > self.limit())
                    .map_or(end, |item| item + 1);
            }
            self.reserve(is_stateless);
            // An old chunk's last item has the low bits of its place in its entry too, so it needs no care.
            let first = self.entries.len();
            self.entries.extend_from_slice(&from.chunk.entries[items.start..end]);
            shift(&mut self.entries[first..], from.offset.wrapping_sub(self.origin) as u16);
            (self.last, items.start) = (from.item(end - 1).1, end);
        }
    }
}

/// Adds `distance` to each position, with wrapping.
fn shift(entries: &mut [Entry], distance: u16) {
    // Eight entries fill three vectors.
    let distances = [[distance, distance, 0]; 8];
    let add = |entries: &mut [Entry]| {
        let numbers = entries.as_flattened_mut().iter_mut().zip(distances.as_flattened());
        numbers.for_each(|(number, distance)| *number = number.wrapping_add(*distance));
    };
    if distance != 0 {
        let mut groups = entries.chunks_exact_mut(distances.len());
        groups.by_ref().for_each(add);
        add(groups.into_remainder());
    }
}
