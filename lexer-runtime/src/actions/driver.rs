//! From one item's action to the next's, for slices, streams and lists alike.
//!
//! [`Driver::scan`] is the fast path. Whatever it cannot settle it leaves untouched, and its caller then
//! turns to [`Driver::walk`], which can settle anything.

use super::effects::{Effect, Effects};
use super::fields::{Matched, Parts};
use super::manner::Manner;
use super::modes::{ModeChange, Modes};
use crate::errors::{ErrorKind, LexError};
use crate::hint::cold_path;
use crate::input::Span;
use crate::matching::{EMPTY, Failure, Matcher, Reach, Search, View};
use crate::scan::{Action, END, FAILED, Haystack, STARVED, WALK};
use crate::table::{Attempt, Edge, Walk};

/// Matches, and performs the effects of what it matches. The cursor is around the current item.
pub(crate) struct Driver<A: Effects> {
    pub(crate) matcher: Matcher<A>,
    pub(crate) status: Status<A::Modes>,
    /// What the last [`FAILED`] stands for.
    error: Option<LexError>,
    parts: Parts,
}

/// What going back to an item must restore, besides its span.
#[derive(Clone)]
pub(crate) struct Status<M> {
    pub(crate) modes: M,
    /// The latest walk that found nothing.
    pub(crate) attempt: Attempt,
    /// A mode fault that is to be the next item.
    pub(crate) fault: Option<ErrorKind>,
    /// Whether the cursor is around text that starts the next item.
    pub(crate) is_keeping: bool,
    ending: Ending,
}

/// How far the items that come at the end of input have been given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    Ahead,
    ModesChecked,
    Over,
}

/// The work on a token that waits for input.
#[derive(Default)]
pub(crate) struct Paused {
    walk: Option<Walk>,
    tail: Option<(Action, Search)>,
}

impl<M: Default> Default for Status<M> {
    /// Unless this is inlined early, a new lexer copies the status, and waits for the stores that made it.
    #[inline(always)]
    fn default() -> Self {
        let attempt = Attempt::default();
        Self { modes: M::default(), attempt, fault: None, is_keeping: false, ending: Ending::Ahead }
    }
}

impl<A: Effects> Default for Driver<A> {
    #[inline(always)]
    fn default() -> Self {
        Self { matcher: Matcher::default(), status: Status::default(), error: None, parts: Parts::default() }
    }
}

impl<A: Effects> Driver<A> {
    // Code that these guard is not compiled for other lexers, even in an unoptimized build.
    const HAS_EFFECTS: bool = !A::EFFECTS.is_empty();
    const HAS_OTHERWISE: bool = !A::OTHERWISE.is_empty();

    #[inline(always)]
    pub(crate) fn span(&self) -> Span {
        self.matcher.cursor.span()
    }

    #[inline(always)]
    pub(crate) fn set_span(&mut self, span: Span) {
        self.matcher.cursor.set_span(span);
    }

    /// The action and the span of the next item, if it is a plain token that is seen at a glance.
    #[inline(always)]
    pub(crate) fn glance<'b, const IS_LEAN: bool>(&self, input: impl Haystack<'b>) -> Option<(Action, Span)> {
        let found = A::glance::<IS_LEAN>(input, &self.matcher.cursor, self.status.modes.current());
        found.filter(|&(action, _)| action < A::SKIP && !(A::KEEPS && self.status.is_keeping))
    }

    /// The action that makes the next item, found by the direct code in `input`, which lies at `origin`.
    /// From [`STARVED`] up, it needs a walk.
    #[inline(always)]
    pub(crate) fn scan<'b, M: Manner>(&mut self, input: impl Haystack<'b>, origin: usize) -> Action {
        loop {
            let kept = self.span();
            let mut action = A::scan(input, &mut self.matcher.cursor, self.status.modes.current());
            let is_sure = !M::IS_OPEN || self.matcher.cursor.end < input.bytes().len();
            // The commonest case comes first, so that it takes no other test.
            if action < A::SKIP && is_sure && !(A::KEEPS && self.status.is_keeping) {
                return action;
            }
            if action < STARVED {
                if is_sure && !(M::IS_LIGHT && Self::is_heavy(action)) && self.extend_quickly(action, input) {
                    match self.perform(action, kept, origin) {
                        action if Self::HAS_EFFECTS && action == A::SKIP => continue,
                        action => return action,
                    }
                }
                cold_path();
                (self.matcher.cursor.end, action) = (self.matcher.cursor.start, WALK);
            }
            if A::KEEPS {
                self.hold(kept);
            }
            if M::IS_LIGHT || !Self::HAS_OTHERWISE || action != WALK || !self.falls_through(input.bytes()) {
                return action;
            }
        }
    }

    /// The action of the next match in `view`, found by table. It is the plain skip if there is no item yet.
    /// On [`STARVED`] the cursor is around the kept text, if any, and ends where the undecided match starts.
    pub(crate) fn walk(&mut self, view: &View<'_>, paused: &mut Paused) -> Action {
        let kept = self.span();
        self.matcher.cursor.start = kept.end;
        let otherwise = self.otherwise();
        let (mut action, mut attempt) = (FAILED, None);
        if let Some(fault) = self.status.fault.take() {
            self.fail(fault, 0);
        } else if let (true, Some((paused, search))) = (A::HAS_TAILS, &paused.tail) {
            action = self.matcher.cursor.found(kept.end, kept.end + search.head, *paused);
        } else {
            match self.matcher.find(view, self.status.modes.current(), otherwise.is_some(), &mut paused.walk)
            {
                Ok(found) => action = found,
                Err(Failure { error, attempt: failed }) => {
                    (self.error, attempt, action) = (Some(error), Some(failed), A::UNMATCHED);
                }
            }
        }
        if A::HAS_TAILS && Self::effect(action).is_some_and(|effect| effect.has_tail) {
            action = self.extend(action, view, &mut paused.tail);
        }
        let Span { start, end } = self.span();
        if action == STARVED || end > view.limit {
            self.matcher.cursor.end = start;
            self.hold(kept);
            return STARVED;
        }
        if Self::HAS_OTHERWISE {
            if let (Some(change), EMPTY | END) = (otherwise, action) {
                self.hold(kept);
                self.change_mode(change, 0);
                return A::SKIP;
            }
        }
        let joins = self.status.is_keeping && kept.end == start;
        if action == END {
            action = if joins { self.fail(ErrorKind::UnexpectedEnd, 0) } else { self.finish() };
        }
        let is_error = action == FAILED || attempt.is_some();
        if joins
            && is_error
            && self.error.as_ref().is_some_and(|error| error.kind == ErrorKind::UnexpectedEnd)
        {
            self.status.ending = Ending::ModesChecked;
        }
        if let Some(attempt) = attempt {
            self.status.attempt = attempt;
        }
        if !A::KEEPS && A::Modes::ENABLED {
            // Only a fault's own match can be kept.
            self.join(kept.clone());
            self.status.is_keeping = false;
        }
        match self.perform(action, kept, view.origin) {
            WALK => A::SKIP,
            action => action,
        }
    }

    /// Passes over the skips that a scan has found to last until `end`, where the input ends. Gives [`END`],
    /// [`FAILED`] or [`WALK`].
    #[inline(always)]
    pub(crate) fn reach_end(&mut self, end: usize) -> Action {
        if A::KEEPS && self.status.is_keeping {
            return WALK;
        }
        self.set_span(end..end);
        if self.otherwise().is_some() || (A::EOF != END && self.status.ending != Ending::Over) {
            return WALK;
        }
        if A::Modes::ENABLED { self.finish() } else { END }
    }

    /// Makes the current item an error.
    #[inline]
    pub(crate) fn fail(&mut self, kind: ErrorKind, detail: usize) -> Action {
        self.error = Some(LexError::new(kind, detail));
        FAILED
    }

    /// The error that the last [`FAILED`] stands for, which is at `span` in the whole input.
    #[inline]
    pub(crate) fn error(&self, span: Span) -> LexError {
        LexError { span, ..self.error.clone().expect("an error is recorded before it is reported") }
    }

    /// The current token, which is at `span` in `text`.
    #[inline(always)]
    pub(crate) fn matched<'s, I: ?Sized>(&self, text: &'s I, span: Span) -> Matched<'s, I> {
        Matched {
            text,
            span,
            parts: Parts { kept: if A::KEEPS { self.parts.kept } else { 0 }, ..self.parts },
        }
    }

    /// Changes the mode for a match at `offset`. A fault becomes the next item, which needs a walk.
    #[inline(always)]
    pub(crate) fn change_mode(&mut self, change: ModeChange, offset: usize) -> bool {
        let fault = self.status.modes.stack_mut().and_then(|stack| stack.change(change, offset).err());
        if fault.is_some() {
            cold_path();
            self.status.fault = fault;
        }
        fault.is_none()
    }

    #[inline(always)]
    fn effect(action: Action) -> Option<&'static Effect> {
        A::EFFECTS.get(action.wrapping_sub(A::FIRST_EFFECT) as usize)
    }

    /// Whether `action` changes more of the status than the current mode.
    #[inline(always)]
    fn is_heavy(action: Action) -> bool {
        Self::effect(action).is_some_and(|effect| effect.keeps || !effect.changes.is_empty())
    }

    /// Performs the effect of the match at the cursor, if it has one, and gives the action that follows.
    /// That is [`WALK`] after a fault.
    #[inline(always)]
    fn perform(&mut self, action: Action, kept: Span, origin: usize) -> Action {
        if !Self::HAS_EFFECTS {
            return action;
        }
        let start = self.matcher.cursor.start;
        let effect = Self::effect(action);
        if A::KEEPS {
            self.join(kept);
            self.parts.kept = start - self.matcher.cursor.start;
            self.status.is_keeping = effect.is_some_and(|effect| effect.keeps);
        }
        let Some(effect) = effect else { return action };
        let Some(stack) = self.status.modes.stack_mut() else { return effect.then };
        if A::USES_STACK {
            if stack.shift(&effect.shift, origin.wrapping_add(start)) {
                return effect.then;
            }
            cold_path();
        }
        stack.switch(effect.shift.switched(stack.current()));
        for &change in if A::USES_STACK { effect.changes } else { &[] } {
            if !self.change_mode(change, origin.wrapping_add(start)) {
                // The error then covers the match.
                self.status.is_keeping = true;
                return WALK;
            }
        }
        effect.then
    }

    /// Moves the cursor's start back over `kept`, unless a skip has come between and dropped it.
    #[inline(always)]
    fn join(&mut self, kept: Span) {
        self.status.is_keeping &= kept.end == self.matcher.cursor.start;
        if self.status.is_keeping {
            self.matcher.cursor.start = kept.start;
        }
    }

    /// Leaves the cursor around what is still kept, since no match has been made.
    #[inline(always)]
    fn hold(&mut self, kept: Span) {
        self.matcher.cursor.start = self.matcher.cursor.end;
        self.join(kept);
    }

    /// Moves the cursor's end over the tail of `action`. Gives `false` if that needs a walk.
    #[inline(always)]
    fn extend_quickly<'b>(&mut self, action: Action, input: impl Haystack<'b>) -> bool {
        if !A::HAS_TAILS || !Self::effect(action).is_some_and(|effect| effect.has_tail) {
            return true;
        }
        let (bytes, span) = (input.bytes(), self.span());
        let tail = A::tail(action, bytes, span.clone());
        self.reach_to(tail.reach(&bytes[span.start..], span.len(), A::TABLES.alphabet.is_text()))
    }

    /// Moves the cursor's end over the tail of `action`, and gives that action or why it cannot stand.
    fn extend(&mut self, action: Action, view: &View<'_>, paused: &mut Option<(Action, Search)>) -> Action {
        let span = self.span();
        let text = &view.bytes[span.start..];
        let begin = || Search::new(A::tail(action, view.bytes, span.clone()), text, span.len());
        let mut search = paused.take().map_or_else(begin, |(_, search)| search);
        let ledger = &mut self.matcher.ledger;
        match search.resume(text, A::TABLES.alphabet.is_text(), &mut ledger.examined) {
            Reach::Unparsable(read) => {
                ledger.charge(span.start, span.end, span.start + read);
                self.fail(ErrorKind::Unparsable, 0)
            }
            reach if self.reach_to(reach) => action,
            _ if view.edge == Edge::Open => {
                *paused = Some((action, search));
                STARVED
            }
            _ => {
                self.matcher.cursor.end = view.bytes.len();
                self.fail(ErrorKind::UnexpectedEnd, 0)
            }
        }
    }

    #[inline(always)]
    fn reach_to(&mut self, reach: Reach) -> bool {
        let Reach::Found { end, closer } = reach else { return false };
        let cursor = &mut self.matcher.cursor;
        (self.parts.tail, self.parts.closer) = (cursor.start + end - cursor.end, closer);
        cursor.end = cursor.start + end;
        true
    }

    /// The change to make if no rule matches.
    #[inline(always)]
    fn otherwise(&self) -> Option<ModeChange> {
        if !Self::HAS_OTHERWISE {
            return None;
        }
        let change = (*A::OTHERWISE.get(usize::from(self.status.modes.current()))?)?;
        (matches!(change, ModeChange::Switch(_)) || self.status.modes.depth() > 0).then_some(change)
    }

    /// Makes the change of `otherwise`, if the next byte alone shows that no rule matches.
    #[inline(always)]
    fn falls_through(&mut self, bytes: &[u8]) -> bool {
        let (mode, at) = (self.status.modes.current(), self.matcher.cursor.end);
        let change = self.otherwise().filter(|_| A::TABLES.starts_nothing(mode, bytes, at));
        change.is_some_and(|change| self.change_mode(change, 0))
    }

    /// The next of the items that come at the end of input.
    #[inline(always)]
    fn finish(&mut self) -> Action {
        let open = self.status.modes.stack().filter(|stack| stack.depth() > 0);
        if let (Some(stack), Ending::Ahead) = (open, self.status.ending) {
            self.status.ending = Ending::ModesChecked;
            return self.fail(ErrorKind::UnclosedMode, stack.opened_at);
        }
        match core::mem::replace(&mut self.status.ending, Ending::Over) {
            Ending::Over => END,
            Ending::Ahead | Ending::ModesChecked => A::EOF,
        }
    }
}
