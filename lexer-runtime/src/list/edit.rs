//! Mending a list after its text has changed.

use alloc::vec::Vec;
use core::ops::Range;

use super::chunk::{MARGIN, Place};
use super::iter::Items;
use super::listable::{Extras, LAST, Listable, Text};
use super::run::{Run, Watch};
use super::tree::Node;
use crate::hint::prefetch_all;
use crate::input::Span;
use crate::scan::SLACK;
use crate::stream::Streamable;

/// How long a character can be. An item depends on the one before it.
const LONGEST_CHARACTER: usize = 4;

/// The items that an [edit](crate::TokenList::edit) has changed. Those before them are as they were, and those
/// after them have only moved.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Change {
    /// The indices that they had in the old list.
    pub removed: Range<usize>,
    /// The indices of those in their place. It starts where `removed` does.
    pub added: Range<usize>,
}

/// The bytes `replaced` of the old text have become `inserted` bytes.
pub(super) struct Edit {
    pub(super) replaced: Span,
    pub(super) inserted: usize,
}

/// A place between two items at which a run can start or stop: before item number `item` of a chunk.
pub(super) struct Point<'l, Extras> {
    pub(super) place: Place<'l, Extras>,
    pub(super) item: usize,
}

impl<'l, Extras> Point<'l, Extras> {
    /// The first at or after `position`. It is inside a chunk only if the lexer `is_stateless`.
    pub(super) fn from(tree: &'l Node<Extras>, position: usize, is_stateless: bool) -> Option<Self> {
        let mut place = tree.reaching(position);
        if is_stateless && is_plain(&place) {
            let item = place.count_before(position) + 1;
            if item < place.summary.items {
                return Some(Self { place, item });
            }
        }
        while place.offset < position || place.chunk.state.is_none() {
            let next = place.index + place.summary.items;
            place = (next < tree.summary.items).then(|| tree.holding(next))?;
        }
        Some(Self { place, item: 0 })
    }

    /// The last before which nothing has depended on the text from `position` on.
    fn before(tree: &'l Node<Extras>, position: usize, is_stateless: bool) -> Self {
        let mut place =
            tree.seek(|summary, offset, _| offset + summary.reach.max(summary.bytes + MARGIN) > position);
        // It is seldom in the cache, and each step of a search would wait for the last.
        prefetch_all(&place.chunk.entries);
        if is_stateless && is_plain(&place) {
            return Self { item: place.count_before(position.saturating_sub(MARGIN)), place };
        }
        while place.chunk.state.is_none() && place.index > 0 {
            place = tree.holding(place.index - 1);
        }
        Self { place, item: 0 }
    }

    pub(super) fn position(&self) -> usize {
        self.item.checked_sub(1).map_or(self.place.offset, |last| self.place.item(last).1.end)
    }

    fn index(&self) -> usize {
        self.place.index + self.item
    }
}

/// Whether each item of a chunk depends on nothing but the state and the text near it.
fn is_plain<Extras>(place: &Place<'_, Extras>) -> bool {
    place.summary.reach == 0 && place.summary.rooted == 0 && place.chunk.state.is_some()
}

impl Edit {
    /// Mends `tree`, which is unchanged if a callback panics. Also gives the work that it took.
    pub(super) fn apply<K>(&self, tree: &mut Node<Extras<K>>, text: &Text<K>) -> (Change, usize)
    where
        K: Listable<Token: Streamable<Extras: Default>>,
    {
        let (watch, is_stateless) = (Watch::default(), Run::<K>::IS_STATELESS);
        let mut run = Run::<K>::new(text, &watch);
        run.filler.reserve(is_stateless);
        prefetch_all(run.filler.entries.spare_capacity_mut());
        let start = Point::before(tree, self.replaced.start, is_stateless);
        run.go_to(start.place.offset, start.position(), start.place.chunk.state.clone());
        run.filler.copy(&start.place, 0..start.item, is_stateless);

        let total = tree.summary.items;
        let (mut stop, mut end) = (total, total);
        if let Some(Point { place, item }) = self.relex(&mut run, tree) {
            // A chunk is copied if the run has stopped inside it, or so as not to leave a small one behind.
            (stop, end) = (place.index + item, place.index);
            let mut next = Some((place, item));
            while let Some((place, item)) =
                next.filter(|&(_, item)| item > 0 || run.filler.entries.len() < SLACK)
            {
                end += place.summary.items;
                let moved = Place { offset: self.moved(place.offset), ..place };
                run.filler.copy(&moved, item..place.summary.items, is_stateless);
                next = (item > 0 && end < total).then(|| (tree.holding(end), 0));
            }
        }
        run.filler.close(None);

        let (first, work) = (start.index(), run.work());
        let old: Vec<_> = Items::new(tree, first..stop).collect();
        tree.replace(start.place.index..end, core::mem::take(&mut run.filler.leaves));
        (self.narrow(&old, tree, first..stop + tree.summary.items - total), work)
    }

    /// Lexes until the run meets the old items, and gives where.
    fn relex<'l, K>(&self, run: &mut Run<'_, K>, tree: &'l Node<Extras<K>>) -> Option<Point<'l, Extras<K>>>
    where
        K: Listable<Token: Streamable<Extras: Default>>,
    {
        let earliest = tree.summary.rooted.max(self.replaced.end + LONGEST_CHARACTER);
        let mut from = earliest;
        while let Some(point) = Point::from(tree, from, Run::<K>::IS_STATELESS) {
            let position = self.moved(point.position());
            run.fill(position);
            if run.has_met(position, &point.place.chunk.state) {
                return Some(point);
            }
            // Each miss lengthens the stride, so a long run is seldom interrupted.
            let reached = point.position() + run.filler.last.end - position;
            from = (reached + (reached - earliest) / 4).max(point.position() + 1);
        }
        run.fill(usize::MAX);
        None
    }

    /// Where a position of the old text is in the new, with wrapping, if it is after the edit.
    fn moved(&self, position: usize) -> usize {
        (position + self.inserted).wrapping_sub(self.replaced.len())
    }

    /// The change from `old` to the items at `new`, without those at either end that are the same.
    fn narrow<Extras>(&self, mut old: &[(u16, Span)], tree: &Node<Extras>, mut new: Range<usize>) -> Change {
        if let [others @ .., (LAST, _)] = old {
            (old, new.end) = (others, new.end - 1);
        }
        let stays =
            |(old, new): &(&(u16, Span), (u16, Span))| *old == new && old.1.end <= self.replaced.start;
        let front = old.iter().zip(Items::new(tree, new.clone())).take_while(stays).count();
        let (old, new) = (&old[front..], new.start + front..new.end);
        let moves = |((code, span), new): &(&(u16, Span), (u16, Span))| {
            span.start >= self.replaced.end && (*code, self.moved(span.start)..self.moved(span.end)) == *new
        };
        let back = old.iter().rev().zip(Items::new(tree, new.clone()).rev()).take_while(moves).count();
        Change { removed: new.start..new.start + old.len() - back, added: new.start..new.end - back }
    }
}
