//! Lexing into chunks, with a record of what each depends on.

use core::ops::ControlFlow::{Break, Continue};
use core::ops::Range;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use super::chunk::MARGIN;
use super::filler::{Filler, most_items};
use super::listable::{AutomatonOf, Extras, LAST, Listable, Text, encode};
use super::scans::Scans;
use super::states::{LexerOf, Saved, States, is_in};
use crate::actions::{Effects, Looping, Modes};
use crate::input::Source;
use crate::lexer::{Horizon, Lexer, Need};
use crate::matching::Automaton;
use crate::scan::classify::with_bit_counts;
use crate::scan::{Action, Batch, SLACK, append};
use crate::table::Edge;

/// How many items found in bulk make up for one that has to be matched again.
const REMATCH_COST: usize = 6;
/// After a batch that has not paid, at most two to this power of chunks are filled without one.
const MOST_LOSSES: u32 = 6;

/// A bit for each [`Need`] that callbacks have had.
#[derive(Default)]
pub(super) struct Watch(AtomicU8);

impl Horizon for Watch {
    fn edge(&self) -> Edge {
        Edge::End
    }

    fn note(&self, need: Need) {
        self.0.store(self.0.load(Relaxed) | need as u8, Relaxed);
    }
}

/// A lexer, and the chunks that it has filled.
pub(super) struct Run<'s, K: Listable> {
    lexer: LexerOf<'s, K>,
    watch: &'s Watch,
    states: States<K>,
    pub(super) filler: Filler<Extras<K>>,
    /// Whether the item that follows all others has been added.
    pub(super) is_over: bool,
    /// How many bytes it has moved over.
    covered: usize,
    /// How many batches in a row have not paid, and how many chunks are still to be filled without one.
    losses: u32,
    rest: usize,
}

impl<'s, K: Listable<Token: crate::stream::Streamable<Extras: Default>>> Run<'s, K> {
    /// Whether the lexer is in the same state after every item.
    pub(super) const IS_STATELESS: bool =
        !<AutomatonOf<K> as Effects>::Modes::ENABLED && size_of::<Extras<K>>() == 0;
    /// How many items a chunk is given at least when they are lexed. The rest is for a last block, and for edits.
    const USUAL: usize = most_items(Self::IS_STATELESS) - SLACK;

    /// A run from the start of `text`.
    #[inline(always)]
    pub(super) fn new(text: &'s Text<K>, watch: &'s Watch) -> Self {
        let mut lexer = Lexer::new(text);
        lexer.horizon = Some(watch);
        Self {
            lexer,
            watch,
            states: States::new(),
            filler: Filler::default(),
            is_over: false,
            covered: 0,
            losses: 0,
            rest: 0,
        }
    }

    /// Starts a chunk at `start` in `state`, or with none in the lexer's own. It is to get the items up to
    /// `position` from elsewhere, and the lexer goes on from there.
    pub(super) fn go_to(&mut self, start: usize, position: usize, state: Saved<K>) {
        let state = state.or_else(|| self.states.save(&self.lexer, &None));
        match &state {
            Some(state) => {
                self.lexer.extras = K::__copy(&state.extras).expect("extras that were copied can be again");
                self.lexer.go_to(position, state.modes.clone(), state.fault);
            }
            None => self.lexer.go_to(position, Default::default(), None),
        }
        (self.filler.origin, self.filler.last, self.filler.state) = (start, start..start, state);
    }

    /// Whether the run has got to exactly `position`, in `state`.
    pub(super) fn has_met(&self, position: usize, state: &Saved<K>) -> bool {
        self.filler.last.end == position && state.as_ref().is_some_and(|state| is_in::<K>(&self.lexer, state))
    }

    /// How many bytes it has read, counting what the slow paths have read again.
    pub(super) fn work(&self) -> usize {
        self.covered + self.lexer.driver.matcher.ledger.examined
    }

    /// Closes the chunk, which has items, and starts one in the lexer's state if that can be saved.
    pub(super) fn cut(&mut self) {
        let state = self.states.save(&self.lexer, &self.filler.state);
        self.filler.close(state);
    }

    /// Lexes until an item ends at or after `position`, or none is left.
    pub(super) fn fill(&mut self, position: usize) {
        while !self.is_over && self.filler.last.end < position {
            if self.filler.is_full(Self::USUAL) {
                self.cut();
            }
            self.filler.reserve(Self::IS_STATELESS);
            let matcher = &self.lexer.driver.matcher;
            let (before, was_wary, from) = (matcher.ledger, matcher.cursor.is_wary, matcher.cursor.end);
            let was_peeked = self.lexer.peeked.is_some();
            let limit = self.filler.limit().min(position - 1);
            // A batch needs a token before it in its chunk.
            if self.filler.entries.is_empty() {
                self.lex(1, limit);
            }
            self.lex_in_bulk(limit);
            if !self.is_over && self.filler.entries.len() < Self::USUAL && self.filler.last.end <= limit {
                self.lex(Self::USUAL, limit);
            }
            self.covered += self.filler.last.end - from;

            // With the memo, a scan relies on what an earlier one has read.
            let (ledger, needs) = (self.lexer.driver.matcher.ledger, self.watch.0.load(Relaxed));
            if was_wary || (ledger.frontier, ledger.overlaps) != (before.frontier, before.overlaps) {
                self.filler.reach = self.filler.reach.max(ledger.frontier.max(self.filler.last.end) + MARGIN);
            }
            if was_peeked || needs & (Need::Rest as u8 | Need::Ahead as u8) != 0 {
                self.filler.reach = self.lexer.text.len() + MARGIN;
            }
            self.filler.is_rooted |= needs & (Need::Start as u8 | Need::Place as u8) != 0;
            self.watch.0.store(0, Relaxed);
        }
    }

    /// Adds as many items as can be found in bulk. The last may end after `limit`.
    #[inline(always)]
    fn lex_in_bulk(&mut self, limit: usize) {
        let (first, at) = (self.filler.entries.len(), self.lexer.driver.span().end);
        if self.rest > 0 || self.is_over || at <= self.filler.origin || at > limit || !self.is_at_ease() {
            self.rest = self.rest.saturating_sub(1);
            return;
        }
        let (skip, stop) = (AutomatonOf::<K>::SKIP, AutomatonOf::<K>::FIRST_EFFECT);
        let (entries, origin) = (core::mem::take(&mut self.filler.entries), self.filler.origin);
        let mut batch = Batch { entries, origin, limit, skip, stop };
        if !AutomatonOf::<K>::find_batch(&mut batch, self.lexer.direct, at) {
            with_bit_counts::<Scans<AutomatonOf<K>>>(&mut batch, self.lexer.direct, at);
        }
        self.filler.entries = batch.entries;
        // `perform` needs room for one more.
        self.filler.entries.truncate(most_items(Self::IS_STATELESS) - 1);
        let count = self.filler.entries.len();
        if count == first {
            return;
        }
        self.filler.last = self.filler.span(count - 1);
        self.lexer.driver.set_span(self.filler.last.clone());
        let are_all_plain = stop == skip + 1 && AutomatonOf::<K>::EFFECTS.is_empty();
        let cost = if are_all_plain { 0 } else { self.perform(first..count, limit) };
        self.losses = if cost > count - first { MOST_LOSSES.min(self.losses + 1) } else { 0 };
        self.rest = (1 << self.losses) - 1;
    }

    /// Whether the next item is one that the direct code of the first mode would try.
    #[inline(always)]
    fn is_at_ease(&self) -> bool {
        let driver = &self.lexer.driver;
        let is_pending = self.lexer.peeked.is_some() || driver.matcher.cursor.is_wary;
        driver.status.modes.current() == 0 && !is_pending && !self.lexer.direct.is_empty()
    }

    /// Turns the actions of the items at `indices` into codes, and drops the rest if one of them does more than
    /// the batch has assumed. Gives the cost, in what the batch has saved on one item.
    #[inline(never)]
    fn perform(&mut self, indices: Range<usize>, limit: usize) -> usize {
        let (last, mut cost) = (self.filler.last.clone(), 0);
        for index in indices.clone() {
            let [.., action] = &mut self.filler.entries[index];
            if let Some(code) = Self::sure_code((*action).into()) {
                *action = code;
                continue;
            }
            let span = self.filler.span(index);
            self.lexer.driver.set_span(span.start..span.start);
            self.lex(indices.end + 1, limit);
            self.filler.entries.swap_remove(index);
            cost += REMATCH_COST;
            if self.filler.last != span || !self.is_at_ease() {
                self.filler.entries.truncate(index + 1);
                return cost + 2 * (indices.end - index);
            }
        }
        self.lexer.driver.set_span(last.clone());
        self.filler.last = last;
        cost
    }

    /// Adds items until the chunk has `capacity`, one ends after `limit`, or none is left.
    #[inline(never)]
    fn lex(&mut self, capacity: usize, limit: usize) {
        let (origin, mut entries) = (self.filler.origin, core::mem::take(&mut self.filler.entries));
        while entries.len() < capacity {
            let (code, span) = (self.next_code(), self.lexer.driver.span());
            append(&mut entries, span.start - origin..span.end - origin, code.unwrap_or(LAST).into());
            if code.is_none() {
                self.is_over = true;
                break;
            } else if span.end > limit {
                break;
            }
        }
        (self.filler.entries, self.filler.last) = (entries, self.lexer.driver.span());
    }

    /// The code of the token of `action`, if that takes nothing to make.
    #[inline(always)]
    fn sure_code(action: Action) -> Option<u16> {
        if action < AutomatonOf::<K>::SKIP {
            return Some(action as u16);
        }
        K::__MADE.get(action.wrapping_sub(AutomatonOf::<K>::SKIP + 1) as usize).copied().flatten()
    }

    /// As the lexer's `next`, but it makes a token only if that can fail.
    #[inline(always)]
    fn next_code(&mut self) -> Option<u16> {
        let item = loop {
            if AutomatonOf::<K>::CALLS_BACK && self.lexer.peeked.is_some() {
                break self.lexer.take_peeked();
            }
            let action = self.lexer.match_directly::<Looping>();
            if let Some(code) = Self::sure_code(action) {
                return Some(code);
            }
            match self.lexer.conclude(action) {
                Break(item) => break item,
                Continue(()) => {}
            }
        };
        Some(match item? {
            Ok(token) => K::__code(&token),
            Err(_) => encode(self.lexer.driver.error(0..0).kind),
        })
    }
}
