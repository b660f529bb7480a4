//! Looking one item ahead, and taking that back.

use super::definition::{Item, Lexer, ModesOf, Outcome, Peeked, Rules, plain_token};
use super::horizon::Need;
use super::journal::{Journal, Key};
use super::lexicon::Lexicon;
use crate::actions::{Effects, Modes, Peeking, Status};
use crate::hint::cold_path;
use crate::input::{Input, Span};
use crate::matching::Automaton;
use crate::scan::{Action, STARVED};

impl<'s, Token: Lexicon<'s>> Lexer<'s, Token> {
    /// The next item, without taking it.
    ///
    /// Its callback runs now, and not again when it is taken. The span and the modes stay those of
    /// the current token. `bump`, `morph` and a change of mode drop the item, so that it is lexed anew. If
    /// after a change of mode the same rule matches the same span, its callback does not run again, and
    /// neither do those of the skips before it.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&mut self) -> Option<&Item<'s, Token>> {
        if self.peeked.is_none() {
            self.note_for_list(Need::Ahead);
            self.peek_further();
        }
        self.peeked.as_ref()?.item.as_ref()
    }

    /// The span of the item that [`peek`](Self::peek) gives.
    #[inline]
    pub fn peek_span(&mut self) -> Option<Span> {
        self.peek()?;
        self.note_for_list(Need::Place);
        self.peeked.as_ref().map(|peeked| peeked.span.clone())
    }
}

impl<'s, Token: Rules<'s>> Lexer<'s, Token> {
    /// Code that this guards is not compiled for other lexers, even in an unoptimized build.
    pub(super) const HAS_JOURNAL: bool = Token::LexerAutomaton::CALLS_BACK && ModesOf::<'s, Token>::ENABLED;

    /// It is out of line so that a parser's own `peek` is inlined.
    #[inline(never)]
    fn peek_further(&mut self) {
        let (current, mode) = (self.driver.span(), self.driver.status.modes.current());
        let action = self.match_directly::<Peeking>();
        if action < Token::LexerAutomaton::UNITS {
            let span = self.step_back(current);
            self.keep(Some(Ok(Token::__unit(action))), span, mode, None);
        } else if action < Token::LexerAutomaton::SKIP {
            // With the cursor back before anything can panic, the scan need not move it at all.
            let span = self.step_back(current);
            self.keep(
                Some(Ok(Token::__with_lexeme(action, self.source.piece(span.clone())))),
                span,
                mode,
                None,
            );
        } else if let Some(token) = self.make(action) {
            let span = self.step_back(current);
            self.keep(Some(Ok(token)), span, mode, None);
        } else {
            self.peek_slowly(action, current, mode);
        }
    }

    /// Goes on with a peek from `current`, whose scan has given `action`.
    #[inline(never)]
    fn peek_slowly(&mut self, action: Action, current: Span, mode: u8) {
        let before = self.driver.status.clone();
        let was_peeking = Self::HAS_JOURNAL && self.journal().begin_peek(current.end);
        // What the scan has declined may need no walk.
        let found = if action < STARVED { self.act(action) } else { None };
        let item = found.or_else(|| self.next());
        // The item's callback may have peeked too.
        self.drop_peeked();
        if Self::HAS_JOURNAL {
            self.journal().is_peeking = was_peeking;
        }
        let span = self.step_back(current);
        self.keep(item, span, mode, Some(before));
    }

    /// Moves the cursor back to `current`, and gives the span that it was around.
    #[inline(always)]
    fn step_back(&mut self, current: Span) -> Span {
        let span = self.driver.span();
        self.driver.set_span(current);
        span
    }

    #[inline(always)]
    fn keep(
        &mut self,
        item: Outcome<'s, Token>,
        span: Span,
        mode: u8,
        before: Option<Status<ModesOf<'s, Token>>>,
    ) {
        self.set_peeked(Some(Peeked { item, span, mode, before }));
    }

    /// For when nothing is peeked, which the compiler cannot always see.
    #[inline(always)]
    pub(super) fn set_peeked(&mut self, peeked: Option<Peeked<'s, Token>>) {
        core::mem::forget(core::mem::replace(&mut self.peeked, peeked));
    }

    #[inline(always)]
    pub(crate) fn take_peeked(&mut self) -> Option<Item<'s, Token>> {
        let Peeked { item, span, .. } = self.peeked.take()?;
        self.driver.set_span(span);
        item
    }

    /// Takes the peeked item, and peeks at the next if a glance shows it. A parser that peeks once is likely to
    /// again, and the work then overlaps its branch on this item. A glance reads no more than the window, so
    /// little is lost if it is dropped.
    #[inline(always)]
    pub(super) fn take_and_glance(&mut self) -> Option<Item<'s, Token>> {
        if !Token::LexerAutomaton::GLANCES {
            return self.take_peeked();
        }
        self.driver.set_span(self.peeked.as_ref()?.span.clone());
        let (Some((action, span)), Some(peeked)) = (self.glance::<false>(), &mut self.peeked) else {
            cold_path();
            return self.peeked.take()?.item;
        };
        let token = plain_token(action, || self.source.piece(span.clone()));
        (peeked.span, peeked.before) = (span, None);
        if ModesOf::<Token>::ENABLED {
            peeked.mode = self.driver.status.modes.current();
        }
        peeked.item.replace(Ok(token))
    }

    /// Undoes a peek, if there has been one.
    #[inline(always)]
    pub(crate) fn drop_peeked(&mut self) {
        if self.peeked.is_some() {
            self.undo_peek();
        }
    }

    #[inline]
    fn undo_peek(&mut self) {
        let Some(Peeked { item, span, mode, before }) = self.peeked.take() else { return };
        if let Some(before) = before {
            self.driver.status = before;
            if Self::HAS_JOURNAL {
                self.journal().settle(item, span.end);
            }
            self.route();
        }
        self.driver.status.modes.switch(mode);
    }

    /// The mode after the item last taken.
    #[inline(always)]
    pub(super) fn current_mode(&self) -> u8 {
        self.peeked.as_ref().map_or(self.driver.status.modes.current(), |peeked| peeked.mode)
    }

    /// The rest of the status then.
    #[inline(always)]
    pub(super) fn status(&self) -> &Status<ModesOf<'s, Token>> {
        self.peeked.as_ref().and_then(|peeked| peeked.before.as_ref()).unwrap_or(&self.driver.status)
    }

    /// The journal, in a lexer that has one.
    #[inline(always)]
    pub(super) fn journal(&mut self) -> &mut Journal<Item<'s, Token>> {
        &mut self.journal.as_mut()[0]
    }

    /// Runs the `callback` of `action`, unless it has run on this match for a peek that was dropped.
    #[inline(always)]
    pub(super) fn once(
        &mut self,
        action: Action,
        callback: impl FnOnce(&mut Self) -> Outcome<'s, Token>,
    ) -> Outcome<'s, Token> {
        let mut is_recorded = false;
        if Self::HAS_JOURNAL && self.journal().is_active() {
            match self.recall(action) {
                Ok(outcome) => return outcome,
                Err(has_begun) => is_recorded = has_begun,
            }
        }
        let outcome = callback(self);
        if Self::HAS_JOURNAL && is_recorded {
            self.record(outcome.is_some());
        }
        outcome
    }

    /// Repeats what the callback did, or else gives whether a record of it has been begun.
    fn recall(&mut self, action: Action) -> Result<Outcome<'s, Token>, bool> {
        let Span { start, end } = self.driver.span();
        let (Some(journal), Some(modes)) =
            (self.journal.as_mut().first_mut(), self.driver.status.modes.stack())
        else {
            return Err(false);
        };
        let Some(deed) = journal.recall(Key { start, end, action }, modes) else {
            return Err(journal.is_peeking);
        };
        for &change in deed.changes() {
            self.driver.change_mode(change, start);
        }
        self.driver.matcher.cursor.end = deed.end;
        self.driver.status.is_keeping &= deed.item.is_none();
        self.route();
        Ok(deed.item)
    }

    fn record(&mut self, gave_item: bool) {
        self.drop_peeked();
        if let (Some(journal), Some(modes)) =
            (self.journal.as_mut().first_mut(), self.driver.status.modes.stack())
        {
            journal.record(self.driver.matcher.cursor.end, gave_item, modes);
        }
    }
}
