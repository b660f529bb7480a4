//! What a reader does with its source, and the `stream` example.

use std::io::{self, ErrorKind};

use lexer_runtime::{Lexer, Next, ReadError};

use crate::drive::Script;
use crate::example::pipe;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", skip("#", lexer_runtime::skip))]
enum Token {
    #[regex(r"\w+")]
    Word(String),
    #[token(";")]
    End,
}

fn word(text: &str) -> Token {
    Token::Word(text.to_owned())
}

fn script<const N: usize>(results: [Result<&[u8], ErrorKind>; N]) -> Script {
    Script(results.into_iter().map(|result| result.map(<[u8]>::to_vec).map_err(io::Error::from)).collect())
}

#[test]
fn owned_tokens_make_an_iterator() {
    let tokens: Result<Vec<Token>, ReadError> = Token::reader("one two;".as_bytes()).collect();
    assert_eq!(tokens.unwrap(), [word("one"), word("two"), Token::End]);
}

#[test]
fn interrupted_reads_are_retried() {
    let source = script([Err(ErrorKind::Interrupted), Ok(b"a"), Err(ErrorKind::Interrupted), Ok(b"b")]);
    assert_eq!(Token::reader(source).map(Result::unwrap).collect::<Vec<_>>(), [word("ab")]);
}

#[test]
fn other_errors_lose_nothing() {
    let (blocked, broken) = (ErrorKind::WouldBlock, ErrorKind::ConnectionReset);
    let source = script([Ok(b"x #"), Err(blocked), Ok(b"caf\xC3"), Err(blocked), Err(broken), Ok(b"\xA9;")]);
    let kind = |error| match error {
        ReadError::Io(error) => error.kind(),
        other => panic!("{other}"),
    };
    let items: Vec<_> = Token::reader(source).map(|item| item.map_err(kind)).collect();
    assert_eq!(
        items,
        [Ok(word("x")), Err(blocked), Err(blocked), Err(broken), Ok(word("café")), Ok(Token::End)]
    );
}

#[test]
fn nothing_is_read_while_a_token_is_certain() {
    let mut reader = Token::reader(script([Ok(b"a;"), Ok(b"b")]));
    assert_eq!(reader.by_ref().take(2).count(), 2);
    assert_eq!(reader.get_ref().0.len(), 1);
}

#[test]
fn nothing_is_read_after_the_end() {
    let mut reader = Token::reader(script([Ok(b"a"), Ok(b""), Ok(b"b")]));
    assert_eq!(reader.by_ref().count(), 1);
    assert!(reader.next().is_none());
    assert_eq!(reader.into_inner().0.len(), 1);
}

#[test]
fn callbacks_may_skip_across_any_number_of_reads() {
    let hashes = vec![&b"#"[..]; 50_000];
    let source = io::Read::chain(Script::of(&hashes), &b"a"[..]);
    let mut reader = Token::reader(source);
    assert_eq!(reader.next().unwrap().unwrap(), word("a"));
    assert_eq!((reader.span(), reader.slice(), reader.location().column), (50_000..50_001, "a", 50_001));
}

#[test]
fn streams_can_move_between_threads() {
    let mut feeder = Token::feeder();
    feeder.feed(b";");
    assert_eq!(std::thread::spawn(move || feeder.next()).join().unwrap(), Next::Token(Ok(Token::End)));
}

#[test]
#[should_panic(expected = "cannot feed a stream after `finish`")]
fn feeding_after_the_end_is_a_bug() {
    let mut feeder = Token::feeder();
    feeder.finish();
    feeder.feed(b"a");
}

#[test]
fn the_example_counts_tokens() {
    let counts = "tokens: 6 words: 2 numbers: 1 quoted: 1 symbols: 2 bytes: 21";
    assert_eq!(pipe("stream", "say(\"a b\") é   1.5\n\n").result(), counts);
    let message = "<stdin>:2:2: error: invalid UTF-8 at byte 3: convert the input to UTF-8";
    assert_eq!(pipe("stream", b"a\nb\xFF").failure(), message);
    assert!(
        pipe("stream", b"\xFF\xFEa\0b\0").failure().ends_with("UTF-16 (little-endian): convert it to UTF-8")
    );
}
