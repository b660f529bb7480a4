//! Runs a lexer on a slice, a feeder or a reader, and records what each gives in one form.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::io::{self, Read};

use lexer_runtime::{Location, Span};

/// One item, and what its lexer said of it.
#[derive(Debug, PartialEq)]
pub struct Record {
    pub item: String,
    pub span: Span,
    pub slice: String,
    pub location: Location,
}

impl Record {
    pub fn new(item: &dyn Debug, span: Span, slice: &dyn Debug, location: Location) -> Self {
        Self { item: format!("{item:?}"), span, slice: format!("{slice:?}"), location }
    }
}

/// A source that gives each of its results in turn, and then the end of input.
pub struct Script(pub VecDeque<io::Result<Vec<u8>>>);

impl Script {
    pub fn of(chunks: &[&[u8]]) -> Self {
        Self(chunks.iter().filter(|chunk| !chunk.is_empty()).map(|chunk| Ok(chunk.to_vec())).collect())
    }
}

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut chunk = self.0.pop_front().transpose()?.unwrap_or_default();
        if chunk.len() > buffer.len() {
            self.0.push_front(Ok(chunk.split_off(buffer.len())));
        }
        buffer[..chunk.len()].copy_from_slice(&chunk);
        Ok(chunk.len())
    }
}

/// `input` whole, cut once at every place, and cut into pieces of a few sizes.
pub fn cuts(input: &[u8]) -> impl Iterator<Item = Vec<&[u8]>> {
    let once = (0..=input.len()).map(|at| vec![&input[..at], &input[at..]]);
    once.chain([1, 2, 3, 5, 17, 64].map(|size| input.chunks(size).collect()))
}

/// The records of a lexer on a slice.
macro_rules! sliced {
    ($lexer:expr) => {{
        let (mut lexer, mut records) = ($lexer, Vec::new());
        while let Some(item) = lexer.next() {
            records.push($crate::drive::Record::new(&item, lexer.span(), &lexer.slice(), lexer.location()));
        }
        records
    }};
}

/// The records of a feeder that is given `chunks`, each when it asks for more.
macro_rules! fed {
    ($feeder:expr, $chunks:expr) => {{
        let (mut feeder, mut chunks, mut records) = ($feeder, IntoIterator::into_iter($chunks), Vec::new());
        loop {
            let item = match feeder.next() {
                lexer_runtime::Next::Token(item) => format!("{item:?}"),
                lexer_runtime::Next::TooLong(error) => format!("{error:?}"),
                lexer_runtime::Next::End => break records,
                lexer_runtime::Next::NeedMore => {
                    match chunks.next() {
                        Some(chunk) => feeder.feed(chunk),
                        None => feeder.finish(),
                    }
                    continue;
                }
            };
            let (span, location) = (feeder.span(), feeder.location());
            records.push($crate::drive::Record::new(
                &format_args!("{item}"),
                span,
                &feeder.slice(),
                location,
            ));
        }
    }};
}

/// The records of a reader, none of whose reads may fail.
macro_rules! read {
    ($reader:expr) => {{
        let (mut reader, mut records) = ($reader, Vec::new());
        while let Some(item) = reader.next() {
            let item = match item {
                Ok(token) => format!("{:?}", Ok::<_, ()>(token)),
                Err(lexer_runtime::ReadError::Lex(error)) => format!("{:?}", Err::<(), _>(error)),
                Err(lexer_runtime::ReadError::TooLong(error)) => format!("{error:?}"),
                Err(lexer_runtime::ReadError::Io(error)) => panic!("{error}"),
            };
            let (span, location) = (reader.span(), reader.location());
            records.push($crate::drive::Record::new(
                &format_args!("{item}"),
                span,
                &reader.slice(),
                location,
            ));
        }
        records
    }};
}

/// Checks that both streams of `$token` give what its lexer gives, however `$input` is cut.
macro_rules! assert_streams_agree {
    ($token:ident, $input:expr) => {{
        let input = $input;
        let expected = $crate::drive::sliced!($token::lexer(input));
        assert!(!expected.is_empty());
        for chunks in $crate::drive::cuts(AsRef::<[u8]>::as_ref(input)) {
            let lengths: Vec<usize> = chunks.iter().map(|chunk| chunk.len()).collect();
            assert_eq!($crate::drive::fed!($token::feeder(), &chunks), expected, "fed {lengths:?}");
            let source = $crate::drive::Script::of(&chunks);
            assert_eq!($crate::drive::read!($token::reader(source)), expected, "read {lengths:?}");
        }
    }};
}

pub(crate) use {assert_streams_agree, fed, read, sliced};
