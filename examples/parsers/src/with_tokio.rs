//! A feeder does no I/O, so a few lines join it to an `AsyncRead`.

use lexer_runtime::{Feeder, LexError, Lexer, Location, Next, ReadError};
use tokio::io::{AsyncRead, AsyncReadExt};

/// The longest token that a peer may send, in bytes.
pub const TOKEN_LIMIT: usize = 64 * 1024;

/// A token of a line protocol, such as `set x 7`. It owns its data, so it can outlive the buffer.
#[derive(Lexer, Debug, PartialEq, Eq)]
#[lexer(skip "[ \t]+")]
pub enum Token {
    /// A command or a key.
    #[regex(r"\p{L}+")]
    Word(String),
    /// A value.
    #[regex("-?[0-9]+")]
    Number(i64),
    /// The end of a request.
    #[regex("\r?\n")]
    Newline,
}

/// The tokens of an asynchronous input.
pub struct AsyncLexer<R> {
    input: R,
    feeder: Feeder<Token>,
}

impl<R: AsyncRead + Unpin> AsyncLexer<R> {
    /// Starts lexing `input`.
    pub fn new(input: R) -> Self {
        Self { input, feeder: Token::feeder().with_limit(TOKEN_LIMIT) }
    }

    /// The next token, as soon as no more input could change it.
    ///
    /// It is cancel safe: what has been read is in the feeder before the next `await`.
    pub async fn next(&mut self) -> Option<Result<Token, ReadError<LexError>>> {
        loop {
            match self.feeder.next() {
                Next::Token(item) => return Some(item.map_err(ReadError::Lex)),
                Next::TooLong(error) => return Some(Err(ReadError::TooLong(error))),
                Next::End => return None,
                Next::NeedMore => {}
            }
            let mut block = [0; 4096];
            match self.input.read(&mut block).await {
                Ok(0) => self.feeder.finish(),
                Ok(count) => self.feeder.feed(&block[..count]),
                Err(error) => return Some(Err(ReadError::Io(error))),
            }
        }
    }

    /// Where the last token starts.
    pub fn location(&self) -> Location {
        self.feeder.location()
    }
}
