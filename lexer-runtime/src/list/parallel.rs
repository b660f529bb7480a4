//! Building a list on threads.
//!
//! Each part of the text is lexed from a guess: that a line starts in the state in which the text does. One
//! run then goes over the seams, and takes a part's chunks from where it meets them.

use alloc::vec::Vec;
use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::chunk::MARGIN;
use super::edit::Point;
use super::listable::{AutomatonOf, Extras, Listable, Text};
use super::run::{Run, Watch};
use super::tree::Node;
use crate::actions::Effects;
use crate::input::{Input, Source, Span};
use crate::scan::find_byte;
use crate::stream::Streamable;

/// The least text that is worth a part of its own.
const SMALLEST_PART: usize = 32 << 10;
/// How many parts each thread gets, so that one which is slow holds up no other.
const PARTS_PER_THREAD: usize = 8;
/// How many bytes a guess is given to fall into step with the text's own tokens.
const LEAD: usize = 512;

/// How many parts suit a text of this length.
pub(super) fn parts_for(length: usize) -> usize {
    match rayon::current_num_threads() {
        1 => 1,
        threads => (length / SMALLEST_PART).min(threads * PARTS_PER_THREAD),
    }
}

/// The chunks of `text`, lexed in `parts`, and the work that they took.
pub(super) fn build<K>(text: &Text<K>, parts: usize) -> (Vec<Node<Extras<K>>>, usize)
where
    K: Listable<Token: Streamable<Extras: Default + Send + Sync, Source: Sync>>,
{
    let size = text.len().div_ceil(parts);
    let seam = |part: usize| {
        let (from, to) = (text.len().min(part * size), text.len().min((part + 1) * size));
        let line = find_byte(&text.raw()[..to], from, b'\n') + 1;
        text.find_boundary(if part > 0 && line < to { line } else { from })
    };
    let guesses: Vec<_> =
        (0..parts).into_par_iter().map(|part| guess::<K>(text, seam(part)..seam(part + 1))).collect();

    let watch = Watch::default();
    let (mut run, mut work) = (Run::<K>::new(text, &watch), 0);
    run.go_to(0, 0, None);
    for guess in guesses.into_iter().flatten() {
        work += guess.work;
        adopt(&mut run, guess);
    }
    run.fill(usize::MAX);
    run.filler.close(None);
    work += run.work();
    (run.filler.leaves, work)
}

/// What a part would be, if the guess were right.
struct Guess<Extras> {
    start: usize,
    tree: Node<Extras>,
    /// No chunk may depend on the text from here on.
    horizon: usize,
    work: usize,
}

fn guess<K>(text: &Text<K>, part: Span) -> Option<Guess<Extras<K>>>
where
    K: Listable<Token: Streamable<Extras: Default>>,
{
    // If every part could read to the end, hostile input would cost that much for each. But a callback must see it all.
    let seen = text.find_boundary(text.len().min(part.end + part.len() + 2 * MARGIN));
    let is_whole = AutomatonOf::<K>::CALLS_BACK || seen == text.len();
    let (text, horizon) = if is_whole { (text, usize::MAX) } else { (text.part(0..seen), seen) };
    let lex = || {
        let watch = Watch::default();
        let mut run = Run::<K>::new(text, &watch);
        run.go_to(part.start, part.start, None);
        run.filler.state.as_ref().filter(|_| !part.is_empty())?;
        // The first chunk and the last are lexed again, so they are kept short.
        for position in [part.end.min(part.start + LEAD), part.end] {
            run.fill(position);
            if !run.is_over && !run.filler.entries.is_empty() {
                run.cut();
            }
        }
        run.fill(run.filler.last.end + 1);
        run.filler.close(None);
        Some(Guess { start: part.start, horizon, work: run.work(), tree: Node::root(run.filler.leaves) })
    };
    // After a wrong guess, a callback may meet what it never does otherwise.
    catch_unwind(AssertUnwindSafe(lex)).ok().flatten()
}

/// Lexes until the run meets a chunk of `guess`, and moves it on to the last one that it can resume from.
fn adopt<K>(run: &mut Run<'_, K>, Guess { start, tree, horizon, .. }: Guess<Extras<K>>)
where
    K: Listable<Token: Streamable<Extras: Default>>,
{
    let mut last =
        tree.seek(|summary, offset, _| start + offset + summary.reach.max(summary.bytes + MARGIN) >= horizon);
    while last.chunk.state.is_none() {
        last = tree.holding(last.index - 1);
    }
    let mut from = run.filler.last.end.saturating_sub(start);
    while let Some(Point { place, .. }) =
        Point::from(&tree, from, false).filter(|point| point.place.index < last.index)
    {
        run.fill(start + place.offset);
        if run.has_met(start + place.offset, &place.chunk.state) {
            if !run.filler.entries.is_empty() {
                run.filler.close(None);
            }
            run.go_to(start + last.offset, start + last.offset, last.chunk.state.clone());
            let (wanted, mut index) = (place.index..last.index, 0);
            let is_wanted = |leaf: &Node<_>| {
                index += leaf.summary.items;
                wanted.contains(&(index - 1))
            };
            return run.filler.leaves.extend(tree.into_leaves().filter(is_wanted));
        }
        from = (run.filler.last.end - start).max(place.offset + 1);
    }
}
