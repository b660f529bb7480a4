//! From one item to the next.

use core::iter::FusedIterator;
use core::ops::ControlFlow::{self, Break, Continue};
use core::ops::Range;

use super::definition::{Item, Lexer, Outcome, Rules, plain_token};
use super::horizon::Need;
use crate::actions::{Effects, Looping, Manner, Paused};
use crate::errors::{ErrorKind, LexError};
use crate::hint::cold_path;
use crate::input::{Input, Source, Span};
use crate::matching::{Automaton, View};
use crate::scan::{Action, END, FAILED, Field, STARVED};
use crate::table::Edge;

/// What `next` gives, or the action that is to make it.
type Step<'s, Token> = ControlFlow<Option<Item<'s, Token>>, Action>;

impl<'s, Token: Rules<'s>> Iterator for Lexer<'s, Token> {
    type Item = Result<Token, Token::LexerError>;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        // With this apart, a peeked item is taken before the loop's constants are loaded.
        if self.peeked.is_none() {
            loop {
                let action = self.match_directly::<Looping>();
                // With this, the test above is compiled out of a loop that never peeks.
                #[cfg(not(any(feature = "forbid_unsafe", debug_assertions)))]
                // SAFETY: it has just been tested, and a scan can change only the driver.
                unsafe {
                    core::hint::assert_unchecked(self.peeked.is_none());
                }
                #[cfg(feature = "forbid_unsafe")]
                self.set_peeked(None);
                if action < Token::LexerAutomaton::SKIP {
                    return Some(Ok(plain_token(action, || self.source.piece(self.driver.span()))));
                }
                if let Break(item) = self.conclude(action) {
                    return item;
                }
                // A skip's callback may have peeked.
                if self.peeked.is_some() {
                    break;
                }
            }
        }
        self.take_and_glance()
    }
}

impl<'s, Token: Rules<'s>> FusedIterator for Lexer<'s, Token> {}

impl<'s, Token: Rules<'s>> Lexer<'s, Token> {
    /// The actions whose tokens are made from the match, and whether there are any.
    const MADE: Range<Action> = Token::LexerAutomaton::SKIP + 1..Token::LexerAutomaton::FIRST_CALLBACK;
    const MAKES: bool = Self::MADE.start < Self::MADE.end;
    /// Whether every item is a plain token or an error. `next` then has no loop, so a function that holds one
    /// call of it loads no constants ahead.
    const IS_PLAIN: bool = !Self::MAKES && !Token::LexerAutomaton::CALLS_BACK;

    /// The same as `next`, with all but a glance out of line. An iterator adapter that held all of it would
    /// not be inlined, and would then save every register and pass every item through memory.
    #[inline(always)]
    pub(super) fn next_leanly(&mut self) -> Option<Item<'s, Token>> {
        if !Token::LexerAutomaton::GLANCES {
            return self.next();
        }
        match if self.peeked.is_none() { self.glance::<true>() } else { None } {
            Some((action, span)) => {
                self.driver.set_span(span.clone());
                Some(Ok(plain_token(action, || self.source.piece(span))))
            }
            None => self.next_apart(),
        }
    }

    #[inline(never)]
    fn next_apart(&mut self) -> Option<Item<'s, Token>> {
        self.next()
    }

    /// The action and the span of the token after the cursor, if it is plain and seen at a glance.
    #[inline(always)]
    pub(super) fn glance<const IS_LEAN: bool>(&self) -> Option<(Action, Span)> {
        self.driver.glance::<IS_LEAN>(Field(&self.direct))
    }

    /// The driver's fast path.
    #[inline(always)]
    pub(crate) fn match_directly<M: Manner>(&mut self) -> Action {
        self.driver.scan::<M>(Field(&self.direct), 0)
    }

    /// Goes on from a scan that has given no plain token, to what `next` gives or to the next scan.
    #[inline(always)]
    pub(crate) fn conclude(&mut self, mut action: Action) -> ControlFlow<Option<Item<'s, Token>>> {
        if Self::IS_PLAIN || action >= STARVED {
            // Saves short inputs a call.
            if action == END && !self.direct.is_empty() {
                action = self.driver.reach_end(self.direct.len());
                if action == END {
                    return Break(None);
                }
            }
            let (step, span, direct) = self.step_slowly(action == FAILED);
            // This changes nothing. With a store on every path, the compiler can hand these to the
            // caller and to the next scan in registers.
            self.driver.set_span(span);
            self.direct = direct;
            if !Token::LexerAutomaton::REPORTS_BY_CALLBACK {
                self.set_peeked(None);
            }
            match step {
                Break(item) => return Break(item),
                Continue(found) if Self::IS_PLAIN => not_plain(found),
                Continue(found) => action = found,
            }
        }
        self.act(action).map_or(Continue(()), |item| Break(Some(item)))
    }

    /// Performs an action from the plain skip up.
    #[inline(always)]
    pub(super) fn act(&mut self, action: Action) -> Outcome<'s, Token> {
        if Token::LexerAutomaton::CALLS_BACK
            && (Token::LexerAutomaton::FIRST_CALLBACK..Token::LexerAutomaton::FIRST_EFFECT).contains(&action)
        {
            return self.once(
                action,
                #[inline(always)]
                |lexer| lexer.call(action),
            );
        }
        if Self::MAKES && Self::MADE.contains(&action) {
            return Some(self.make(action).ok_or_else(|| self.unparsable()));
        }
        None
    }

    /// The token of `action`, if that is made from the match with no callback, and its fields parse.
    #[inline(always)]
    pub(super) fn make(&self, action: Action) -> Option<Token> {
        if !Self::MAKES || !Self::MADE.contains(&action) {
            return None;
        }
        Token::__make(action, self.driver.matched(self.text, self.span_in_text()))
    }

    /// Runs the callback of `action`.
    #[inline(always)]
    pub(crate) fn call(&mut self, action: Action) -> Outcome<'s, Token> {
        let outcome = Token::__call(self, action);
        if Token::LexerAutomaton::KEEPS && outcome.is_some() {
            self.driver.status.is_keeping = false;
        }
        if Token::LexerAutomaton::HAS_KINDS && matches!(outcome, Some(Err(_))) {
            self.driver.fail(ErrorKind::Rejected, 0);
        }
        outcome
    }

    /// The user's error for the current match.
    #[cold]
    pub(super) fn raise(&mut self, kind: ErrorKind) -> Token::LexerError {
        Token::__error(self, LexError { span: self.driver.span(), ..LexError::new(kind, 0) })
    }

    #[inline(always)]
    fn unparsable(&mut self) -> Token::LexerError {
        cold_path();
        self.driver.fail(ErrorKind::Unparsable, 0);
        self.report()
    }

    /// The user's error for the driver's.
    #[inline]
    fn report(&mut self) -> Token::LexerError {
        let error = self.driver.error(self.driver.span());
        if !Token::LexerAutomaton::REPORTS_BY_CALLBACK {
            return Token::__error(self, error);
        }
        let outcome = self.once(FAILED, |lexer| Some(Err(Token::__error(lexer, error.clone()))));
        // The callback may have lexed on, and a list asks for the kind of this error.
        self.driver.fail(error.kind, 0);
        outcome.and_then(Result::err).expect("an error was recorded")
    }

    /// Walks, unless the driver `has_failed` already, and in a plain lexer goes on past skips.
    /// Also gives the new span and `direct`.
    #[cold]
    #[inline(never)]
    fn step_slowly(&mut self, has_failed: bool) -> (Step<'s, Token>, Span, &'s [u8]) {
        let mut action = if has_failed { FAILED } else { self.walk() };
        while Self::IS_PLAIN && action == Token::LexerAutomaton::SKIP {
            action = self.walk();
        }
        let step = match action {
            END => Break(None),
            STARVED => {
                self.note(Need::Rest);
                Break(None)
            }
            FAILED => Break(Some(Err(self.report()))),
            action if action < Token::LexerAutomaton::SKIP => {
                Break(Some(Ok(plain_token(action, || self.slice()))))
            }
            action => Continue(action),
        };
        (step, self.driver.span(), self.direct)
    }

    /// The driver's walk, which counts from the start of `text`.
    #[inline]
    fn walk(&mut self) -> Action {
        let (bytes, origin, unbounded) = (self.text.raw(), self.origins[1], usize::MAX);
        let view =
            View { bytes, edge: self.edge(), origin, was_whole: true, fence: unbounded, limit: unbounded };
        self.driver.set_span(self.span_in_text());
        let action = self.driver.walk(&view, &mut Paused::default());
        let Span { start, end } = self.driver.span();
        self.driver.set_span(origin.wrapping_add(start)..origin.wrapping_add(end));
        self.origins[0] = origin;
        self.route();
        action
    }

    /// Sends the next item down the fast path if it may go there, and else down the slow one.
    #[inline]
    pub(crate) fn route(&mut self) {
        let (origin, cursor) = (self.source.len() - self.text.len(), &self.driver.matcher.cursor);
        // The direct code would mistake a byte-order mark for the character before the first token.
        let follows_bom = origin > 0 && cursor.end == origin;
        let is_whole = self.origins == [origin; 2] && self.edge() == Edge::End;
        if is_whole && !follows_bom && self.driver.status.fault.is_none() {
            self.direct = self.source.raw();
        } else {
            self.direct = &[];
            self.driver.matcher.cursor.forget_window();
        }
    }
}

/// Stands where a lexer of plain tokens would act. Unless `action` is read, the compiler moves the padding of a token
/// with fields through the stack, by stores that overlap, and the next load stalls.
#[cold]
#[inline(never)]
fn not_plain(action: Action) -> ! {
    unreachable!("a lexer of plain tokens has no action {action}")
}

/// How many bytes have been read by table walks, by the memo and by direct scans that were
/// abandoned. A direct scan that succeeds reads a bounded distance past its token.
pub fn bytes_examined<'s, T: Rules<'s>>(lexer: &Lexer<'s, T>) -> usize {
    lexer.driver.matcher.ledger.examined
}
