//! The JSON grammar, written by hand.

use benchmark_grammars::Digest;
use benchmark_grammars::json::direct::Token;

use super::cursor::{Cursor, digest};

/// Lexes JSON.
pub(crate) fn scan(pieces: &[&str]) -> Digest {
    digest(pieces, |cursor| cursor.eat_while(|byte| matches!(byte, b'\t' | b'\n' | b'\r' | b' ')), token)
}

fn token(cursor: &mut Cursor<'_>) -> Option<Token> {
    let punctuation = match cursor.rest().first()? {
        b'"' => return text(cursor),
        b'-' | b'0'..=b'9' => return number(cursor),
        b'f' => return spell(cursor, b"false").then_some(Token::False),
        b'n' => return spell(cursor, b"null").then_some(Token::Null),
        b't' => return spell(cursor, b"true").then_some(Token::True),
        b'[' => Token::OpenBracket,
        b']' => Token::CloseBracket,
        b'{' => Token::OpenBrace,
        b'}' => Token::CloseBrace,
        b',' => Token::Comma,
        b':' => Token::Colon,
        _ => return None,
    };
    cursor.advance(1);
    Some(punctuation)
}

/// Takes as much of `word` as is next, and tells whether that was all of it.
fn spell(cursor: &mut Cursor<'_>, word: &[u8]) -> bool {
    word.iter().all(|byte| cursor.eat(&[*byte]))
}

fn number(cursor: &mut Cursor<'_>) -> Option<Token> {
    cursor.eat(b"-");
    match cursor.rest().first()? {
        b'0' => cursor.advance(1),
        b'1'..=b'9' => cursor.eat_digits(),
        _ => return None,
    }
    if let [b'.', b'0'..=b'9', ..] = cursor.rest() {
        cursor.advance(2);
        cursor.eat_digits();
    }
    cursor.eat_exponent();
    Some(Token::Number)
}

fn text(cursor: &mut Cursor<'_>) -> Option<Token> {
    cursor.advance(1);
    loop {
        cursor.eat_while(|byte| byte >= b' ' && byte != b'"' && byte != b'\\');
        if !cursor.eat(b"\\") {
            return cursor.eat(b"\"").then_some(Token::Text);
        }
        let is_escape = cursor.eat(b"\"/\\bfnrt")
            || cursor.eat(b"u") && (0..4).all(|_| cursor.eat(b"0123456789ABCDEFabcdef"));
        if !is_escape {
            return None;
        }
    }
}
