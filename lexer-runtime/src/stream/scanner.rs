//! Finding and making tokens in a buffer that may end anywhere.
//!
//! The direct code runs as it does on a slice. A token that touches the buffer's edge goes to the
//! table walker, which can pause there and resume when more has arrived, so nothing is read a
//! third time however the input is cut.

use core::mem;

use super::buffer::{Buffer, REPLACEMENT};
use super::limit::{DEFAULT_TOKEN_LIMIT, TooLong};
use super::streamable::{ErrorOf, Streamable};
use crate::actions::{Driver, Effects, ModeChange, Paused, Streaming};
use crate::errors::{ErrorKind, LexError};
use crate::input::{BOM, Input, Location, Source, Span};
use crate::lexer::{Lexer, Rules, plain_token};
use crate::matching::{Automaton, View};
use crate::scan::{Action, END, FAILED, Locator, STARVED, WALK};
use crate::table::Repairs;

/// What [`Scanner::walk`] gives for a token that passes the limit.
pub(super) const TOO_LONG: Action = WALK;

/// Why a stream has ended before its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Halt {
    TooLong,
    Overreach,
}

/// All of a stream but its bytes. Positions count from the start of the buffer.
pub(super) struct Scanner<T: Streamable> {
    pub(super) driver: Driver<T::Automaton>,
    /// How many bytes the direct code may read. It is zero when the next item needs the walker.
    ///
    /// Invariant: that many are ready in the scanner's buffer, which is the one that callers must pass.
    /// Only `walk` raises it. `compact` and `carry_over`, which alone drop bytes, zero it first.
    direct: usize,
    /// What to add to each end of the span, with wrapping, for its offset in the whole input.
    origins: [usize; 2],
    paused: Paused,
    locator: Locator,
    /// `None` while a callback has them, and so after one has panicked.
    extras: Option<T::Extras>,
    limit: usize,
    halt: Option<Halt>,
}

const POISONED: &str = "a stream cannot be used after one of its callbacks has panicked";

impl<T: Streamable> Scanner<T> {
    /// A scanner at the start of input, and its buffer.
    pub(super) fn new(extras: T::Extras) -> (Self, Buffer<T::Source>) {
        let scanner = Self {
            driver: Driver::default(),
            direct: 0,
            origins: [0; 2],
            paused: Paused::default(),
            locator: Locator::default(),
            extras: Some(extras),
            limit: DEFAULT_TOKEN_LIMIT,
            halt: None,
        };
        (scanner, Buffer::new(if T::Automaton::DROPS_BOM { BOM } else { &[] }))
    }

    /// The next action, if the direct code can find it and it ends before the edge. Otherwise it is
    /// [`STARVED`] or above.
    #[inline(always)]
    pub(super) fn scan(&mut self, buffer: &Buffer<T::Source>) -> Action {
        #[cfg(feature = "forbid_unsafe")]
        let bytes = &buffer.text().raw()[..self.direct];
        #[cfg(not(feature = "forbid_unsafe"))]
        // SAFETY: this is the invariant of `direct`. A check would cost short tokens a tenth of their speed.
        let bytes = unsafe { buffer.head(self.direct) };
        self.driver.scan::<Streaming>(bytes, self.origins[1])
    }

    /// The next action, where [`scan`](Self::scan) gave none: one to [perform](Self::act), or else
    /// [`STARVED`], [`END`] or [`TOO_LONG`].
    #[cold]
    #[inline(never)]
    pub(super) fn walk(&mut self, buffer: &Buffer<T::Source>) -> Action {
        self.require_walk();
        let (text, kept) = (buffer.text(), self.driver.span());
        let anchor = if self.driver.status.is_keeping { kept.start } else { kept.end };
        // One symbol past the limit is visible, to end a token that is exactly as long.
        let limit = anchor.saturating_add(self.limit);
        let visible = if text.len() > limit { text.find_boundary(limit + 1) } else { text.len() };
        let edge = buffer.edge(if text.len() > limit { usize::MAX } else { visible });
        let gap = buffer.next_gap(anchor);
        let fence = gap.map_or(usize::MAX, |gap| gap.at);
        let mut action = match gap {
            _ if self.halt.is_some() => self.driver.matcher.cursor.found(anchor, kept.end, END),
            Some(mark) if mark.kind != ErrorKind::InvalidUtf8 => {
                self.driver.matcher.cursor.found(0, REPLACEMENT.len(), FAILED)
            }
            _ => {
                let (bytes, origin) = (&text.raw()[..visible], buffer.origin(kept.end));
                let view = View { bytes, edge, origin, was_whole: false, fence, limit };
                self.driver.walk(&view, &mut self.paused)
            }
        };
        let Span { start, end } = self.driver.span();
        self.origins = [buffer.origin(start), buffer.origin(end)];
        match gap.filter(|_| end > fence) {
            _ if action == END => {}
            _ if action == STARVED && text.len() > limit && start > anchor => action = T::Automaton::SKIP,
            _ if action == STARVED && text.len() > limit => {
                (self.halt, action) = (Some(Halt::TooLong), TOO_LONG)
            }
            _ if action == STARVED => {}
            // What holds invalid UTF-8 runs no callback, and is an error once it is complete.
            Some(_) if self.driver.status.is_keeping => action = T::Automaton::SKIP,
            Some(gap) => {
                self.driver.status.attempt = Default::default();
                action = self.driver.fail(gap.kind, buffer.origin(fence).wrapping_add(fence));
            }
            None if self.driver.status.fault.is_none() => self.direct = visible.min(fence),
            None => {}
        }
        action
    }

    /// Keeps the direct code from reading anything, even in its window, until the next walk.
    #[inline]
    fn require_walk(&mut self) {
        self.direct = 0;
        self.driver.matcher.cursor.forget_window();
    }

    /// Performs an action that [`scan`](Self::scan) or [`walk`](Self::walk) gave.
    ///
    /// Errors go through `wrap`. Were the item converted afterwards, each token would be copied from one
    /// `Result` to another, by loads that stall.
    #[inline(always)]
    pub(super) fn act<'b, E>(
        &mut self,
        buffer: &'b Buffer<T::Source>,
        action: Action,
        wrap: impl FnOnce(ErrorOf<'b, T>) -> E,
    ) -> Option<Result<T::Token<'b>, E>> {
        let (skip, first_callback) = (T::Automaton::SKIP, T::Automaton::FIRST_CALLBACK);
        if action < skip {
            return Some(Ok(plain_token(action, || self.slice(buffer))));
        }
        if (first_callback..T::Automaton::FIRST_EFFECT).contains(&action) {
            let outcome = self.lend(
                buffer,
                #[inline(always)]
                |lexer| lexer.call(action),
            );
            return match outcome {
                Some(outcome) => outcome.map(|item| item.map_err(wrap)),
                None => Some(Err(wrap(self.give_up(buffer)))),
            };
        }
        if (skip + 1..first_callback).contains(&action) {
            match T::Token::__make(action, self.driver.matched(buffer.text(), self.driver.span())) {
                Some(token) => return Some(Ok(token)),
                None => self.driver.fail(ErrorKind::Unparsable, 0),
            };
        }
        (action != skip).then(|| Err(wrap(self.report(buffer))))
    }

    /// The user's error for the driver's.
    #[cold]
    #[inline(never)]
    fn report<'b>(&mut self, buffer: &'b Buffer<T::Source>) -> ErrorOf<'b, T> {
        let error = self.driver.error(self.span());
        self.lend(buffer, |lexer| T::Token::__error(lexer, error)).unwrap_or_else(|| self.give_up(buffer))
    }

    /// Ends the stream, because a callback has looked beyond the buffer.
    #[cold]
    #[inline(never)]
    fn give_up<'b>(&mut self, buffer: &'b Buffer<T::Source>) -> ErrorOf<'b, T> {
        let error = LexError { span: self.span(), ..LexError::new(ErrorKind::NeedsWholeInput, 0) };
        let mut made = None;
        self.lend(buffer, |lexer| made = Some(T::Token::__error(lexer, error)));
        (self.halt, self.driver.status.is_keeping) = (Some(Halt::Overreach), false);
        self.require_walk();
        made.expect("the closure has run")
    }

    /// Runs `callback` on a lexer at the current item, which has the stream's modes, locator and extras.
    /// Gives its result if it has done what it would have done on the whole input.
    #[inline(always)]
    fn lend<'b, R>(
        &mut self,
        buffer: &'b Buffer<T::Source>,
        callback: impl FnOnce(&mut Lexer<'b, T::Token<'b>>) -> R,
    ) -> Option<R> {
        let text = buffer.up_to_gap(self.driver.matcher.cursor.end);
        let mut lexer = Lexer::<T::Token<'b>>::over(text, self.extras.take().expect(POISONED));
        lexer.horizon = Some(buffer.loan.offer(buffer.has_start(), buffer.edge(text.len())));
        (lexer.origins, lexer.locator) = (self.origins, self.locator.copy());
        // The window and the memo stay behind: they describe what the stream's own scan can see.
        lexer.driver.status = mem::take(&mut self.driver.status);
        lexer.driver.set_span(self.span());

        let result = callback(&mut lexer);

        // A peeked item is lexed again, which would repeat its callback's effect on the extras. And a
        // callback could put another lexer in the place of its own.
        let repeats_effects = lexer.peeked.as_ref().is_some_and(|peeked| peeked.may_have_called())
            && size_of::<T::Extras>() > 0;
        let is_faithful = !buffer.loan.is_overdrawn() && !repeats_effects && core::ptr::eq(text, lexer.text);
        lexer.drop_peeked();
        if is_faithful {
            self.driver.set_span(lexer.span_in_text());
            (self.origins, self.locator) = (lexer.origins, lexer.locator.copy());
        }
        (self.driver.status, self.extras) = (lexer.driver.status, Some(lexer.extras));
        if self.driver.status.fault.is_some() || self.driver.matcher.cursor.end > self.direct {
            self.require_walk();
        }
        is_faithful.then_some(result)
    }

    /// Drops what is no longer needed from the buffer, if that is at least half of it.
    pub(super) fn compact(&mut self, buffer: &mut Buffer<T::Source>) {
        let spent = self.spent(buffer);
        if spent > 0 && spent >= buffer.len() - spent {
            self.rebase(buffer, spent);
            buffer.discard(spent);
        }
    }

    /// Moves to a copy of what is still needed from `buffer`.
    #[cfg(all(feature = "std", feature = "forbid_unsafe"))]
    pub(super) fn carry_over(&mut self, buffer: &Buffer<T::Source>) -> Buffer<T::Source> {
        let spent = self.spent(buffer);
        self.rebase(buffer, spent);
        buffer.tail(spent)
    }

    /// How many bytes precede the current token and the symbol before it, which assertions see.
    fn spent(&self, buffer: &Buffer<T::Source>) -> usize {
        let text = buffer.text();
        (0..self.driver.matcher.cursor.start).rfind(|&at| text.is_boundary(at)).unwrap_or(0)
    }

    /// Counts positions from byte `count` of the buffer.
    fn rebase(&mut self, buffer: &Buffer<T::Source>, count: usize) {
        self.locator.discard(buffer.text(), count);
        self.driver.matcher.discard(count);
        self.origins = self.origins.map(|origin| origin.wrapping_add(count));
        self.require_walk();
    }

    #[inline(always)]
    pub(super) fn span(&self) -> Span {
        let Span { start, end } = self.driver.span();
        self.origins[0].wrapping_add(start)..self.origins[1].wrapping_add(end)
    }

    #[inline(always)]
    pub(super) fn slice<'b>(&self, buffer: &'b Buffer<T::Source>) -> <T::Source as Source>::Slice<'b> {
        buffer.text().piece(self.driver.span())
    }

    #[inline(always)]
    pub(super) fn location(&self, buffer: &Buffer<T::Source>) -> Location {
        self.locator.locate(buffer.text(), self.driver.span().start)
    }

    pub(super) fn repairs<'b>(&self, buffer: &'b Buffer<T::Source>) -> Repairs<'b> {
        let bytes = buffer.up_to_gap(self.driver.span().end).raw();
        Repairs::new::<<T::Automaton as Automaton>::Memory>(
            T::Automaton::TABLES,
            &self.driver.status.attempt,
            self.span(),
            (bytes, self.origins[1], buffer.edge(bytes.len())),
        )
    }

    /// What [`TOO_LONG`] stands for.
    #[cold]
    pub(super) fn too_long(&self, buffer: &Buffer<T::Source>) -> TooLong {
        TooLong { offset: self.span().start, location: self.location(buffer), limit: self.limit }
    }

    pub(super) fn set_limit(&mut self, limit: usize) {
        if self.halt == Some(Halt::TooLong) && limit > self.limit {
            self.halt = None;
        }
        if limit < self.limit {
            self.paused = Paused::default();
        }
        self.limit = limit;
        self.require_walk();
    }

    /// Whether no further input can give an item.
    pub(super) fn has_given_up(&self) -> bool {
        self.halt == Some(Halt::Overreach)
    }

    pub(super) fn extras(&self) -> &T::Extras {
        self.extras.as_ref().expect(POISONED)
    }

    pub(super) fn extras_mut(&mut self) -> &mut T::Extras {
        self.extras.as_mut().expect(POISONED)
    }

    /// Changes the mode of the next token, even if part of it has been read.
    pub(super) fn change_mode(&mut self, change: ModeChange) {
        self.paused = Paused::default();
        if !self.driver.change_mode(change, self.span().start) {
            self.require_walk();
        }
    }
}
