//! Changing modes from a callback or a parser.

use super::definition::{Lexer, Rules};
use crate::actions::{Modal, ModeChange, Modes};

impl<'s, Token: Rules<'s> + Modal> Lexer<'s, Token> {
    /// The mode that the next token is matched in.
    #[inline]
    pub fn mode(&self) -> Token::Mode {
        Token::__MODES[usize::from(self.current_mode())]
    }

    /// How many modes are pushed.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.status().modes.depth()
    }

    /// Replaces the current mode. A peeked item is dropped, unless that is the mode already.
    #[inline]
    pub fn set_mode(&mut self, mode: Token::Mode) {
        self.change_mode(ModeChange::Switch(Token::__index(mode)));
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// Past [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH) nothing changes, and the next item is an error.
    #[inline]
    pub fn push_mode(&mut self, mode: Token::Mode) {
        self.change_mode(ModeChange::Push(Token::__index(mode)));
    }

    /// Returns to the mode last saved. If there is none, the next item is an error.
    #[inline]
    pub fn pop_mode(&mut self) {
        self.change_mode(ModeChange::Pop);
    }

    #[inline]
    fn change_mode(&mut self, change: ModeChange) {
        if Self::HAS_JOURNAL {
            self.journal().note(change);
        }
        if matches!(change, ModeChange::Switch(mode) if self.peeked.is_some() && mode == self.current_mode())
        {
            return;
        }
        self.drop_peeked();
        if !self.driver.change_mode(change, self.driver.span().start) {
            self.route();
        }
    }
}
