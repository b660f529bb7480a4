//! The stream that does no I/O.

use super::buffer::Buffer;
use super::common::stream_methods;
use super::limit::TooLong;
use super::scanner::{Scanner, TOO_LONG};
use super::streamable::{ErrorOf, Streamable};
use crate::input::Span;
use crate::scan::{END, STARVED};

/// A lexer that is given its input in chunks, made by `Token::feeder`. It suits async code and
/// `no_std`.
///
/// However the input is cut, it gives the tokens, spans and locations that `Token::lexer` gives on
/// the whole, each as soon as no further input could change it.
///
/// ```
/// use lexer_runtime::{Lexer, Next};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut feeder = Token::feeder();
/// feeder.feed(b"one tw");
/// assert_eq!(feeder.next(), Next::Token(Ok(Token::Word("one"))));
/// assert_eq!(feeder.next(), Next::NeedMore);
/// feeder.feed(b"o");
/// feeder.finish();
/// assert_eq!(feeder.next(), Next::Token(Ok(Token::Word("two"))));
/// assert_eq!(feeder.span(), 4..7);
/// assert_eq!(feeder.next(), Next::End);
/// ```
///
/// # Text that is not UTF-8
///
/// A text lexer matches each invalid sequence as the U+FFFD of `String::from_utf8_lossy`. A token, a skip or
/// an error that holds one becomes one [`InvalidUtf8`](crate::ErrorKind::InvalidUtf8) error with that whole
/// span: its change of mode happens, and its callback does not run. A leading UTF-16 mark is an error that
/// names the encoding.
///
/// # Callbacks
///
/// A callback either does what it would do on the whole input, or its result is dropped and the
/// stream ends with [`NeedsWholeInput`](crate::ErrorKind::NeedsWholeInput). That can happen if it:
///
/// - calls `remainder`, `source` or `clone` before [`finish`](Self::finish), or ahead of invalid UTF-8;
/// - calls `bump`, `next` or `peek` for text that has not arrived;
/// - calls `source` after the start of the input, or its byte-order mark, has been dropped;
/// - leaves an item peeked, in a lexer that has extras.
///
/// Such a callback still runs to its end, on the text at hand, so it must allow for input that
/// stops short. Its bumps then do nothing, and after a million of them one panics, to end what would
/// be an endless loop. If a callback panics, the stream's extras are lost and later callbacks panic too.
pub struct Feeder<T: Streamable> {
    scanner: Scanner<T>,
    buffer: Buffer<T::Source>,
}

/// What [`Feeder::next`] gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Next<Token, Error> {
    /// The item that a lexer would give.
    Token(Result<Token, Error>),
    /// The next item depends on input that has not arrived: call `feed` or `finish`.
    NeedMore,
    /// The next token is longer than the limit.
    TooLong(TooLong),
    /// No items are left.
    End,
}

stream_methods!(Feeder<T>);

impl<T: Streamable<Extras: Default>> Default for Feeder<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Streamable> Feeder<T> {
    /// A feeder with no input yet, and default extras.
    #[must_use]
    pub fn new() -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(Default::default())
    }

    /// A feeder with no input yet, and the given extras.
    pub fn with_extras(extras: T::Extras) -> Self {
        let (scanner, buffer) = Scanner::new(extras);
        Self { scanner, buffer }
    }

    /// Adds a copy of `chunk` to the input. It may start and end anywhere, even inside a character.
    ///
    /// All that is fed is held until it is lexed, so to bound memory, feed only on [`Next::NeedMore`].
    ///
    /// # Panics
    ///
    /// After [`finish`](Self::finish).
    #[track_caller]
    pub fn feed(&mut self, chunk: &[u8]) {
        assert!(!self.buffer.is_finished(), "cannot feed a stream after `finish`");
        if !self.scanner.has_given_up() {
            self.scanner.compact(&mut self.buffer);
            self.buffer.append(chunk);
        }
    }

    /// Marks the end of the input.
    pub fn finish(&mut self) {
        self.buffer.finish();
    }

    /// The next item, which may borrow from the feeder.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(clippy::should_implement_trait, reason = "an iterator can neither lend nor ask for more")]
    pub fn next(&mut self) -> Next<T::Token<'_>, ErrorOf<'_, T>> {
        self.next_spanned().0
    }

    /// What [`next`](Self::next) gives, and the [`span`](Self::span) after it, which a borrowed item keeps you
    /// from asking for.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_spanned(&mut self) -> (Next<T::Token<'_>, ErrorOf<'_, T>>, Span) {
        let Self { scanner, buffer } = self;
        let next = loop {
            let mut action = scanner.scan(buffer);
            if action >= STARVED {
                action = match scanner.walk(buffer) {
                    STARVED => break Next::NeedMore,
                    TOO_LONG => break Next::TooLong(scanner.too_long(buffer)),
                    END => break Next::End,
                    action => action,
                };
            }
            if let Some(item) = scanner.act(buffer, action, core::convert::identity) {
                break Next::Token(item);
            }
        };
        (next, scanner.span())
    }

    #[inline(always)]
    fn buffer(&self) -> &Buffer<T::Source> {
        &self.buffer
    }
}

/// As `bytes_examined`, for a feeder.
pub fn stream_bytes_examined<T: Streamable>(feeder: &Feeder<T>) -> usize {
    feeder.scanner.driver.matcher.ledger.examined
}
