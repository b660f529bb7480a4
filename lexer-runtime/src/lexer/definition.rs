//! The lexer, and what the derive tells of its token type. Each names the other.

use super::horizon::Horizon;
use super::journal::Journal;
use crate::actions::{Driver, Effects, Matched, Modes, Status};
use crate::errors::LexError;
use crate::input::{Input, Source, Span};
use crate::matching::Automaton;
use crate::scan::{Action, Locator};

/// A piece of `T`'s input.
pub type Lexeme<'s, T> = <<T as Rules<'s>>::LexerSource as Source>::Slice<'s>;

/// A token or an error.
pub(super) type Item<'s, T> = Result<T, <T as Rules<'s>>::LexerError>;

/// A token, an error, or `None` for text that is skipped.
pub type Outcome<'s, T> = Option<Item<'s, T>>;

pub(super) type ModesOf<'s, T> = <<T as Rules<'s>>::LexerAutomaton as Effects>::Modes;

/// An iterator of `Result<Token, Error>` over an input in memory, made by `Token::lexer`.
///
/// Callbacks get one too, positioned on their match. It is fused, cheap to create and to clone,
/// and allocates nothing for a token.
pub struct Lexer<'s, Token: Rules<'s>> {
    /// The user's state, of the type given by `#[lexer(extras = T)]`.
    pub extras: Token::LexerExtras,
    pub(super) source: &'s Token::LexerSource,
    /// The source without its byte-order mark.
    pub(crate) text: &'s Token::LexerSource,
    /// What to take from each end of the span, with wrapping, for its place in `text`. The cursor counts
    /// from the start of the whole input, so a span costs no addition.
    pub(crate) origins: [usize; 2],
    /// What the direct code reads: all of `source`, or nothing when the next item needs the slow
    /// path. That way the fast path has no flag to test.
    pub(crate) direct: &'s [u8],
    /// Whoever has more to say of the input than `source` does.
    pub(crate) horizon: Option<&'s dyn Horizon>,
    /// After a peek, all of it but the span has moved past the peeked item.
    pub(crate) driver: Driver<Token::LexerAutomaton>,
    pub(crate) locator: Locator,
    pub(crate) peeked: Option<Peeked<'s, Token>>,
    pub(super) journal: <ModesOf<'s, Token> as Modes>::IfEnabled<Journal<Item<'s, Token>>>,
}

/// The next item.
pub(crate) struct Peeked<'s, Token: Rules<'s>> {
    pub(super) item: Option<Item<'s, Token>>,
    pub(super) span: Span,
    /// The mode before it.
    pub(super) mode: u8,
    /// The rest of the status before it, unless that is unchanged and no callback has run.
    pub(super) before: Option<Status<ModesOf<'s, Token>>>,
}

impl<'s, Token: Rules<'s>> Peeked<'s, Token> {
    /// Whether a callback may have run for it.
    #[inline(always)]
    pub(crate) fn may_have_called(&self) -> bool {
        self.before.is_some()
    }
}

/// The part of a lexer that makes tokens. The names are long so that they do not collide with
/// those of other traits in a user's bounds.
pub trait Rules<'s>: Sized {
    /// `str` or `[u8]`.
    type LexerSource: Input + ?Sized;
    /// The user's state.
    type LexerExtras;
    /// The error type.
    type LexerError;
    /// The other parts.
    type LexerAutomaton: Effects;

    /// The token for an action below [`Automaton::UNITS`].
    fn __unit(_action: Action) -> Self {
        no_action()
    }

    /// The token for an action from [`Automaton::UNITS`] up to [`Automaton::SKIP`].
    fn __with_lexeme(_action: Action, _lexeme: Lexeme<'s, Self>) -> Self {
        no_action()
    }

    /// The token for an action between that and [`Effects::FIRST_CALLBACK`], if its fields parse.
    fn __make(_action: Action, _matched: Matched<'s, Self::LexerSource>) -> Option<Self> {
        no_action()
    }

    /// Runs the callback of an action from [`Effects::FIRST_CALLBACK`] up to [`Effects::FIRST_EFFECT`].
    fn __call(_lexer: &mut Lexer<'s, Self>, _action: Action) -> Outcome<'s, Self> {
        no_action()
    }

    /// Builds the user's error type.
    fn __error(lexer: &mut Lexer<'s, Self>, error: LexError) -> Self::LexerError;

    /// Copies a peeked item, if its payload is `Clone`.
    fn __duplicate(_item: &Result<Self, Self::LexerError>) -> Outcome<'s, Self> {
        None
    }
}

/// Stands where no action's number leads.
#[cold]
pub fn no_action() -> ! {
    unreachable!("the automaton gave an action that the lexer does not have")
}

/// The token for an action below [`Automaton::SKIP`].
#[inline(always)]
pub(crate) fn plain_token<'s, T: Rules<'s>>(action: Action, lexeme: impl FnOnce() -> Lexeme<'s, T>) -> T {
    if action < T::LexerAutomaton::UNITS { T::__unit(action) } else { T::__with_lexeme(action, lexeme()) }
}
