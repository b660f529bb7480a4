//! Copying a lexer's place, and going back to it.

use core::fmt;

use super::definition::{Item, Lexer, ModesOf, Peeked, Rules};
use super::horizon::Need;
use super::journal::Journal;
use super::lexicon::Lexicon;
use crate::actions::{Modes, Status};
use crate::input::Span;
use crate::scan::Locator;

type Journals<'s, Token> = <ModesOf<'s, Token> as Modes>::IfEnabled<Journal<Item<'s, Token>>>;

/// A lexer's position, modes and extras, to [`rewind`](Lexer::rewind) to.
pub struct Checkpoint<'s, Token: Rules<'s>> {
    text: &'s Token::LexerSource,
    origins: [usize; 2],
    span: Span,
    extras: Token::LexerExtras,
    locator: Locator,
    ahead: Ahead<'s, Token>,
}

/// A lexer's status, and what it has lexed past its current token.
struct Ahead<'s, Token: Rules<'s>> {
    status: Status<ModesOf<'s, Token>>,
    peeked: Option<Peeked<'s, Token>>,
    journal: Journals<'s, Token>,
}

impl<'s, Token: Rules<'s>> Ahead<'s, Token> {
    /// A copy of these parts. A peeked item that cannot be copied is left to be lexed again.
    #[inline(always)]
    fn copy(
        status: &Status<ModesOf<'s, Token>>,
        peeked: Option<&Peeked<'s, Token>>,
        journal: &Journals<'s, Token>,
    ) -> Self {
        let mut copy = Self { status: status.clone(), peeked: None, journal: Default::default() };
        if let Some(Peeked { item, span, mode, before }) = peeked {
            let (span, mode, before) = (span.clone(), *mode, before.clone());
            match item.as_ref().map(Token::__duplicate) {
                Some(None) => {
                    copy.status = before.unwrap_or(copy.status);
                    copy.status.modes.switch(mode);
                }
                item => copy.peeked = Some(Peeked { item: item.flatten(), span, mode, before }),
            }
        }
        if Lexer::<Token>::HAS_JOURNAL {
            copy.journal.as_mut()[0] = journal.as_ref()[0]
                .duplicate(copy.peeked.as_ref().is_some_and(Peeked::may_have_called), Token::__duplicate);
        }
        copy
    }
}

impl<'s, Token: Rules<'s, LexerExtras: Clone>> Clone for Checkpoint<'s, Token> {
    fn clone(&self) -> Self {
        let ahead = Ahead::copy(&self.ahead.status, self.ahead.peeked.as_ref(), &self.ahead.journal);
        Self {
            span: self.span.clone(),
            extras: self.extras.clone(),
            locator: self.locator.clone(),
            ahead,
            ..*self
        }
    }
}

impl<'s, Token: Rules<'s>> fmt::Debug for Checkpoint<'s, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").finish_non_exhaustive()
    }
}

impl<'s, Token: Lexicon<'s>> Lexer<'s, Token> {
    /// Saves the position, the modes and the extras.
    ///
    /// A peeked item is saved too if its fields are `Clone`. If not, it is lexed again after a rewind.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s, Token>
    where
        Token::LexerExtras: Clone,
    {
        Checkpoint {
            text: self.text,
            origins: self.origins,
            span: self.driver.span(),
            extras: self.extras.clone(),
            locator: self.locator.clone(),
            ahead: Ahead::copy(&self.driver.status, self.peeked.as_ref(), &self.journal),
        }
    }

    /// Returns to `checkpoint`.
    ///
    /// # Panics
    ///
    /// If the checkpoint comes from a lexer over another input.
    #[inline]
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, Token>) {
        let is_own = core::ptr::eq(self.text, checkpoint.text) && self.origins[1] == checkpoint.origins[1];
        assert!(is_own, "the checkpoint belongs to another input");
        self.note_for_list(Need::Ahead);
        self.driver.set_span(checkpoint.span);
        (self.origins, self.extras, self.locator) =
            (checkpoint.origins, checkpoint.extras, checkpoint.locator);
        self.restore(checkpoint.ahead);
    }
}

impl<'s, Token: Rules<'s>> Lexer<'s, Token> {
    #[inline(always)]
    fn restore(&mut self, ahead: Ahead<'s, Token>) {
        (self.driver.status, self.peeked, self.journal) = (ahead.status, ahead.peeked, ahead.journal);
        self.route();
    }
}

/// A peeked token whose fields are not `Clone` is left behind, and the clone lexes it again.
impl<'s, Token: Rules<'s, LexerExtras: Clone>> Clone for Lexer<'s, Token> {
    fn clone(&self) -> Self {
        self.note(Need::Rest);
        self.note_for_list(Need::Place);
        let (extras, locator) = (self.extras.clone(), self.locator.clone());
        let mut clone = Self {
            extras,
            locator,
            driver: Default::default(),
            peeked: None,
            journal: Default::default(),
            ..*self
        };
        clone.driver.matcher = self.driver.matcher.clone();
        clone.restore(Ahead::copy(&self.driver.status, self.peeked.as_ref(), &self.journal));
        clone
    }
}
