//! Runs a generated lexer in each way that a user can.
//!
//! The macros expand once for each spec, so they leave all that they can to plain functions.

use std::fmt::Debug;
use std::io::{self, ErrorKind, Read};

use differential_model::{Item, Outcome, Rng};
use lexer_runtime::{LexError, Location, Span};

pub(crate) type Slice = fn(&[u8]) -> Lexed;
pub(crate) type Stream = fn(&[&[u8]]) -> Vec<Item>;
pub(crate) type Parse = fn(&[u8], &mut Rng) -> Vec<Item>;

/// What the generated modules use.
pub(crate) mod prelude {
    pub(crate) use lexer_runtime::{Filter, Lexer, Next, ReadError};

    pub(crate) use super::{FromBytes, Lexed, Log, Pieces, ascii_ahead};
    pub(crate) use crate::Subject;
}

/// The result of lexing a whole input.
pub struct Lexed {
    /// The tokens and errors.
    pub items: Vec<Item>,
    /// How many bytes the slow paths examined.
    pub steps: usize,
}

/// A lexer's input type.
pub trait FromBytes {
    /// A copy of `bytes` in an allocation of just that size, so that a memory checker sees any read
    /// beyond them.
    fn boxed(bytes: &[u8]) -> Box<Self>;
}

impl FromBytes for [u8] {
    fn boxed(bytes: &[u8]) -> Box<Self> {
        bytes.into()
    }
}

impl FromBytes for str {
    fn boxed(bytes: &[u8]) -> Box<Self> {
        str::from_utf8(bytes).expect("a text lexer's input is UTF-8").into()
    }
}

/// 1 if `rest` starts with an ASCII character, and otherwise 0.
pub fn ascii_ahead(rest: impl AsRef<[u8]>) -> usize {
    usize::from(rest.as_ref().first().is_some_and(u8::is_ascii))
}

/// The items of one run.
pub(crate) struct Log {
    pub(crate) items: Vec<Item>,
    most: usize,
}

impl Log {
    pub(crate) fn new(pieces: &[&[u8]]) -> Self {
        // Only an unclosed mode and the `eof` token are empty.
        Self { items: Vec::new(), most: pieces.iter().map(|piece| piece.len()).sum::<usize>() + 2 }
    }

    pub(crate) fn token(&mut self, token: &dyn Debug) -> &mut Self {
        self.push(Outcome::Token(format!("{token:?}")))
    }

    pub(crate) fn error(&mut self, error: &LexError) -> &mut Self {
        self.push(Outcome::Error(format!("{:?}", error.kind()), error.span()))
    }

    /// Says where the last item is.
    pub(crate) fn at(&mut self, span: Span, Location { line, column }: Location) {
        let item = self.items.last_mut().expect("an item was just logged");
        (item.span, item.location) = (span, (line, column));
    }

    fn push(&mut self, outcome: Outcome) -> &mut Self {
        assert!(self.items.len() < self.most, "the lexer yields more items than there are bytes");
        self.items.push(Item { outcome, span: 0..0, location: (0, 0) });
        self
    }
}

/// A reader that gives one piece at a time, and fails in passing before some of them.
pub(crate) struct Pieces<'a> {
    current: &'a [u8],
    rest: &'a [&'a [u8]],
}

impl<'a> Pieces<'a> {
    pub(crate) fn new(pieces: &'a [&'a [u8]]) -> Self {
        Self { current: &[], rest: pieces }
    }
}

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.current.is_empty() {
            let Some((&next, rest)) = self.rest.split_first() else { break };
            (self.current, self.rest) = (next, rest);
            match rest.len() % 5 {
                1 => return Err(ErrorKind::Interrupted.into()),
                3 => return Err(ErrorKind::WouldBlock.into()),
                _ => {}
            }
        }
        self.current.read(buffer)
    }
}

macro_rules! log {
    ($log:ident, $item:expr) => {
        match &$item {
            Ok(token) => $log.token(token),
            Err(error) => $log.error(error),
        }
    };
}

macro_rules! slice {
    ($input:ty) => {
        |input| {
            let (source, mut log) = (<$input>::boxed(input), Log::new(&[input]));
            let mut lexer = Token::lexer(&source);
            while let Some(item) = lexer.next() {
                log!(log, item).at(lexer.span(), lexer.location());
            }
            assert!(lexer.next().is_none(), "the lexer goes on after its end");
            Lexed { items: log.items, steps: lexer_runtime::__private::bytes_examined(&lexer) }
        }
    };
}

macro_rules! parser {
    ($input:ty) => {
        |input, rng| {
            let (source, mut log) = (<$input>::boxed(input), Log::new(&[input]));
            let mut lexer = Token::lexer(&source);
            let (mut checkpoint, mut logged) = (lexer.checkpoint(), 0);
            loop {
                match rng.u8(..24) {
                    0..4 => _ = lexer.peek(),
                    4..7 => (checkpoint, logged) = (lexer.checkpoint(), log.items.len()),
                    7 => lexer = lexer.clone(),
                    8 => {
                        lexer.rewind(checkpoint);
                        log.items.truncate(logged);
                        checkpoint = lexer.checkpoint();
                    }
                    _ => match lexer.next() {
                        Some(item) => log!(log, item).at(lexer.span(), lexer.location()),
                        None => return log.items,
                    },
                }
            }
        }
    };
}

macro_rules! feeder {
    () => {
        |pieces| {
            let (mut feeder, mut log, mut fed) = (Token::feeder(), Log::new(pieces), 0);
            loop {
                match feeder.next() {
                    Next::Token(item) => log!(log, item),
                    Next::NeedMore => {
                        assert!(fed <= pieces.len(), "a finished feeder needs more");
                        match pieces.get(fed) {
                            Some(piece) => feeder.feed(piece),
                            None => feeder.finish(),
                        }
                        fed += 1;
                        continue;
                    }
                    Next::TooLong(_) => panic!("a short token is too long"),
                    Next::End => return log.items,
                }
                .at(feeder.span(), feeder.location());
            }
        }
    };
}

macro_rules! reader {
    () => {
        |pieces| {
            let (mut reader, mut log) = (Token::reader(Pieces::new(pieces)), Log::new(pieces));
            loop {
                match reader.next() {
                    Some(Ok(token)) => log.token(&token),
                    Some(Err(ReadError::Lex(error))) => log.error(&error),
                    Some(Err(ReadError::Io(error))) if error.kind() == std::io::ErrorKind::WouldBlock => {
                        continue;
                    }
                    Some(Err(error)) => panic!("the reader fails: {error:?}"),
                    None => return log.items,
                }
                .at(reader.span(), reader.location());
            }
        }
    };
}
