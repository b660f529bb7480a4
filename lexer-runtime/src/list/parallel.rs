//! Building a list on threads.
//!
//! Each part of the text is lexed from a guess: that a line starts in the state in which the text does. One
//! run goes over the seams as the parts come in, and takes a part's chunks from where it meets them.

use alloc::vec::Vec;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, PoisonError};

use super::chunk::MARGIN;
use super::edit::Point;
use super::listable::{AutomatonOf, Extras, Listable, Text};
use super::run::{Run, Watch};
use super::tree::Node;
use crate::actions::Effects;
use crate::input::{Input, Source, Span};
use crate::scan::find_byte;
use crate::stream::Streamable;

/// How much text it takes to be worth one more part.
const TEXT_PER_PART: usize = 32 << 10;
/// How many parts each thread gets, so that one which is slow holds up no other.
const PARTS_PER_THREAD: usize = 8;
/// How many bytes a guess is given to fall into step with the text's own tokens.
const LEAD: usize = 512;

/// How many parts suit a text of this length.
pub(super) fn parts_for(length: usize) -> usize {
    match rayon::current_num_threads() {
        1 => 1,
        threads => (length / TEXT_PER_PART).min(threads * PARTS_PER_THREAD),
    }
}

/// The chunks of `text`, lexed in `parts`, and the work that they took.
pub(super) fn build<K>(text: &Text<K>, parts: usize) -> (Vec<Node<Extras<K>>>, usize)
where
    K: Listable<Token: Streamable<Extras: Default + Send + Sync, Source: Sync>>,
{
    let next = AtomicUsize::new(0);
    // A slot is filled when its part is done, with nothing if the guess has failed.
    let slots: Vec<_> = (0..parts).map(|_| Mutex::new(None)).collect();
    let slot = |part: usize| Some(slots.get(part)?.lock().unwrap_or_else(PoisonError::into_inner));
    let guess_next = || {
        let part = Some(next.fetch_add(1, Relaxed)).filter(|&part| part < parts)?;
        let guess = guess::<K>(text, seam::<K>(text, part, parts)..seam::<K>(text, part + 1, parts));
        *slot(part)? = Some(guess);
        Some(())
    };

    let watch = Watch::default();
    let (mut run, mut work, mut joined) = (Run::<K>::new(text, &watch), 0, 0);
    run.go_to(0, 0, None);
    let mut join_those_done = || {
        while let Some(guess) = slot(joined).and_then(|mut slot| slot.take()) {
            joined += 1;
            if let Some(guess) = guess {
                work += guess.work;
                adopt(&mut run, guess);
            }
        }
    };
    // This thread is one of the workers, since another takes as long to wake as 100 KiB do to lex.
    rayon::in_place_scope(|scope| {
        for _ in 1..rayon::current_num_threads().min(parts) {
            scope.spawn(|_| while guess_next().is_some() {});
        }
        while guess_next().is_some() {
            join_those_done();
        }
    });
    join_those_done();
    run.fill(usize::MAX);
    run.filler.close(None);
    work += run.work();
    (run.filler.leaves, work)
}

/// Where `part` starts: at a line, if one starts in it. Parts get shorter, so that threads finish together.
fn seam<K: Listable>(text: &Text<K>, part: usize, parts: usize) -> usize {
    let start = |part: usize| {
        let (left, all) = (parts.saturating_sub(part) as u128, parts as u128);
        text.len() - (text.len() as u128 * left / all * left / all) as usize
    };
    let (from, to) = (start(part), start(part + 1));
    let line = find_byte(&text.raw()[..to], from, b'\n') + 1;
    text.find_boundary(if part > 0 && line < to { line } else { from })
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
