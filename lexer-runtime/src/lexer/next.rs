//! From one item to the next.

use core::iter::FusedIterator;

use super::Lexer;
use crate::generated::{Action, Automaton, END, FAILED, PEEKED, Rules, STARVED, plain_token};
use crate::input::Input;
use crate::matcher::Matcher;
use crate::modes::Modes;

impl<'s, Token: Rules<'s>> Iterator for Lexer<'s, Token> {
    type Item = Result<Token, Token::LexerError>;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mode = self.matcher.status.modes.current();
            let mut action = Token::LexerAutomaton::scan(self.direct, &mut self.matcher.cursor, mode);
            if action < Token::LexerAutomaton::SKIP {
                return Some(Ok(plain_token(action, || self.slice())));
            }
            if action >= PEEKED {
                // Saves short inputs a call.
                if action == END && !Matcher::<Token::LexerAutomaton>::HAS_ENDING && self.scans_all() {
                    self.matcher.cursor.found(self.direct.len(), self.direct.len(), END);
                    return None;
                }
                let (start, end);
                (action, start, end) = self.next_action_slowly();
                // This changes nothing. With a store on every path, the compiler can hand the span to
                // the caller and to the next scan in registers.
                self.matcher.cursor.found(start, end, action);
                match action {
                    END | STARVED => return None,
                    PEEKED => return self.take_peeked(),
                    FAILED => return Some(Err(Token::__error(self, self.matcher.error(self.origin)))),
                    _ => {}
                }
            }
            if action < Token::LexerAutomaton::SKIP {
                return Some(Ok(plain_token(action, || self.slice())));
            }
            if let Some(item) = Token::__act(self, action) {
                return Some(item);
            }
        }
    }
}

impl<'s, Token: Rules<'s>> FusedIterator for Lexer<'s, Token> {}

impl<'s, Token: Rules<'s>> Lexer<'s, Token> {
    /// Whether the end of what the direct code reads is the end of input, with no item pending.
    #[inline(always)]
    fn scans_all(&self) -> bool {
        !self.direct.is_empty() || (self.text.raw().is_empty() && self.may_scan())
    }

    #[cold]
    #[inline(never)]
    fn next_action_slowly(&mut self) -> (Action, usize, usize) {
        let mut action = PEEKED;
        if self.peeked.is_none() {
            action = self.matcher.walk(self.text.raw(), self.edge, &mut None);
            if action == STARVED {
                self.overreach();
            }
            self.route();
        }
        (action, self.matcher.cursor.start, self.matcher.cursor.end)
    }
}
