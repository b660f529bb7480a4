//! Each integration, on good input and on bad.

use std::pin::pin;
use std::process::Command;
use std::task::{Context, Poll, Waker};

use lexer_runtime::{ErrorKind, ReadError};
use parser_examples::language::{Error, Expression};
use parser_examples::with_rowan::{Kind, Node};
use parser_examples::with_tokio::{AsyncLexer, TOKEN_LIMIT, Token};
use parser_examples::{with_ariadne, with_chumsky, with_lalrpop, with_rowan, with_winnow};
use rowan::NodeOrToken;
use tokio::io::AsyncWriteExt;

type Parse = fn(&str) -> Result<Expression<'_>, Error>;

const PARSERS: [(&str, Parse); 3] =
    [("lalrpop", with_lalrpop::parse), ("chumsky", with_chumsky::parse), ("winnow", with_winnow::parse)];

#[test]
fn the_parsers_build_the_same_trees() {
    let cases = [
        ("7", "7"),
        ("1 + 2 * x != 7", "((1 + (2 * x)) != 7)"),
        ("a+b+c*d*é", "((a + b) + ((c * d) * é))"),
        ("\u{feff}((1 != 2) + 3) * 4\r\n", "(((1 != 2) + 3) * 4)"),
    ];
    for (name, parse) in PARSERS {
        for (text, tree) in cases {
            assert_eq!(parse(text).unwrap().to_string(), tree, "{name}");
        }
    }
}

#[test]
fn syntax_errors_have_the_lexers_spans() {
    let cases = [
        ("é + * 2", 5..6),
        ("1 22", 2..4),
        ("1 != 2 != 3", 7..9),
        ("(1 x", 3..4),
        ("(1 + ", 5..5),
        ("", 0..0),
    ];
    for (name, parse) in PARSERS {
        for (text, span) in cases.clone() {
            assert_eq!(parse(text), Err(Error::Syntax(span)), "{name} on {text:?}");
        }
    }
}

#[test]
fn lexical_errors_pass_through_the_parsers() {
    let cases =
        [("1 ! 2", ErrorKind::UnexpectedCharacter, 2..3), ("1+4294967296", ErrorKind::Unparsable, 2..12)];
    for (name, parse) in PARSERS {
        for (text, kind, span) in cases.clone() {
            let Err(Error::Lexical(error)) = parse(text) else { panic!("{name} took {text:?}") };
            assert_eq!((error.kind(), error.span()), (kind, span), "{name}");
        }
    }
}

/// The tree's shape, without its blanks.
fn outline(node: &Node) -> String {
    let children =
        node.children_with_tokens().filter(|child| child.kind() != Kind::Blank).map(|child| match child {
            NodeOrToken::Node(node) => outline(&node),
            NodeOrToken::Token(token) => token.text().to_owned(),
        });
    format!("{:?}[{}]", node.kind(), children.collect::<Vec<_>>().join(" "))
}

#[test]
fn rowan_nests_operations_and_marks_mistakes() {
    let parsed = |text| outline(&with_rowan::parse(text));
    assert_eq!(parsed(" (1 + x) * 2 != 3"), "Root[Binary[Binary[Group[( Binary[1 + x] )] * 2] != 3]]");
    assert_eq!(parsed("(€ + "), "Root[Group[( Binary[Error[€] + Error[]] Error[]]]");
    assert_eq!(parsed("1 ! )"), "Root[1 Error[!] Error[)]]");
}

#[test]
fn rowan_keeps_every_byte_of_every_short_input() {
    let alphabet = ['\u{feff}', '\r', '(', ')', '!', '=', '1', '€'];
    for number in 0..8_usize.pow(4) {
        let text: String = (0..4).map(|place| alphabet[number / 8_usize.pow(place) % 8]).collect();
        assert_eq!(with_rowan::parse(&text).to_string(), text);
    }
}

/// The reports on `text`, without trailing spaces.
fn reports(text: &str) -> String {
    let mut output = Vec::new();
    let count = with_ariadne::report("sum.txt", text, &mut output).unwrap();
    let output = String::from_utf8(output).unwrap();
    assert_eq!(output.matches("Error: ").count(), count);
    output.lines().map(str::trim_end).collect::<Vec<_>>().join("\n")
}

#[test]
fn ariadne_shows_the_line_the_place_and_the_repairs() {
    let first = "\
Error: unexpected character ' ' at byte 11: the token begun at byte 10 cannot go on with it
   ,-[ sum.txt:2:5 ]
   |
 2 | été ! = 7
   |     |
   |     `-- this is not a valid token
   |
   | Help 1: delete ' ' at byte 11
   |
   | Help 2: insert '=' at byte 11
---'
";
    let all = reports("1 +\nété ! = 7");
    assert!(all.starts_with(first), "{all}");
    assert!(all.contains("sum.txt:2:7"), "{all}");
}

#[test]
fn ariadne_puts_carets_under_a_whole_value_that_no_repair_mends() {
    let all = reports("é * 99999999999");
    assert!(all.contains(" 1 | é * 99999999999\n   |     ^^^^^|^^^^^\n"), "{all}");
    assert!(!all.contains("Help"), "{all}");
    assert_eq!(reports("é != 7"), "");
}

/// Polls `future` once. Reads and writes in memory need no runtime.
fn poll<T>(future: impl Future<Output = T>) -> Poll<T> {
    pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}

#[test]
fn tokio_delivers_each_token_once_it_is_certain() {
    let (mut peer, connection) = tokio::io::duplex(64);
    let mut lexer = AsyncLexer::new(connection);
    let mut send = |bytes: &[u8]| {
        assert!(poll(peer.write_all(bytes)).is_ready());
        let ready = || match poll(lexer.next()) {
            Poll::Ready(item) => item.map(Result::unwrap),
            Poll::Pending => None,
        };
        std::iter::from_fn(ready).collect::<Vec<_>>()
    };
    assert_eq!(send(b"set caf\xc3"), [Token::Word("set".into())]);
    assert_eq!(send(b"\xa9 -1"), [Token::Word("café".into())]);
    assert_eq!(send(b"2\r"), [Token::Number(-12)]);
    assert_eq!(send(b"\n"), [Token::Newline]);
    assert_eq!(send(b" 3"), []);

    drop(peer);
    assert!(matches!(poll(lexer.next()), Poll::Ready(Some(Ok(Token::Number(3))))));
    assert_eq!(lexer.location().to_string(), "2:2");
    assert!(matches!(poll(lexer.next()), Poll::Ready(None)));
}

#[test]
fn tokio_lexes_in_a_spawned_task_and_refuses_an_endless_token() {
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let task = runtime.spawn(async { AsyncLexer::new(tokio::io::repeat(b'a')).next().await });
    let item = runtime.block_on(task).unwrap();
    assert!(matches!(item, Some(Err(ReadError::TooLong(_)))), "{item:?} with a limit of {TOKEN_LIMIT}");
}

#[test]
fn the_program_takes_the_deepest_expression_that_it_allows() {
    for name in ["lalrpop", "chumsky", "winnow", "rowan"] {
        let code = |depth| {
            let text = format!("{}12{}", "(".repeat(depth), ")".repeat(depth));
            Command::new(env!("CARGO_BIN_EXE_parser-examples"))
                .args([name, &text])
                .output()
                .unwrap()
                .status
                .code()
        };
        assert_eq!((code(149), code(150)), (Some(0), Some(1)), "{name}");
    }
}
