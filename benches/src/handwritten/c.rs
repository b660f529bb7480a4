//! The C grammar, written by hand.

use benchmark_grammars::Digest;
use benchmark_grammars::c::direct::Token;

use super::cursor::{Cursor, digest};

/// Lexes C.
pub(crate) fn scan(pieces: &[&str]) -> Digest {
    digest(pieces, skip_trivia, token)
}

fn skip_trivia(cursor: &mut Cursor<'_>) {
    loop {
        match cursor.rest() {
            [b'\t'..=b'\r' | b' ', ..] => cursor.eat_while(|byte| matches!(byte, b'\t'..=b'\r' | b' ')),
            [b'/', b'/', ..] => cursor.eat_while(|byte| byte != b'\n'),
            [b'/', b'*', body @ ..] => match body.windows(2).position(|pair| pair == b"*/") {
                Some(length) => cursor.advance(length + "/**/".len()),
                None => return,
            },
            _ => return,
        }
    }
}

fn token(cursor: &mut Cursor<'_>) -> Option<Token> {
    let rest = cursor.rest();
    match rest.first()? {
        b'A'..=b'Z' | b'a'..=b'z' | b'_' => {
            cursor.eat_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            Some(keyword(&rest[..rest.len() - cursor.rest().len()]))
        }
        b'0'..=b'9' => Some(number(cursor)),
        b'"' => quoted(cursor, b'"').map(|()| Token::Text),
        b'\'' => quoted(cursor, b'\'').map(|()| Token::Character),
        _ => {
            let (token, length) = operator(rest)?;
            cursor.advance(length);
            Some(token)
        }
    }
}

fn number(cursor: &mut Cursor<'_>) -> Token {
    cursor.eat_digits();
    if !cursor.eat(b".") {
        cursor.eat_while(|byte| byte.is_ascii_alphanumeric());
        return Token::Integer;
    }
    cursor.eat_digits();
    cursor.eat_exponent();
    cursor.eat(b"FLfl");
    Token::Real
}

fn quoted(cursor: &mut Cursor<'_>, quote: u8) -> Option<()> {
    cursor.advance(1);
    loop {
        cursor.eat_while(|byte| byte != quote && byte != b'\\' && byte != b'\n');
        if !cursor.eat(b"\\") {
            return cursor.eat(&[quote]).then_some(());
        }
        cursor.eat_character();
    }
}

fn keyword(word: &[u8]) -> Token {
    match word {
        b"_Bool" => Token::Bool,
        b"auto" => Token::Auto,
        b"break" => Token::Break,
        b"case" => Token::Case,
        b"char" => Token::Char,
        b"const" => Token::Const,
        b"continue" => Token::Continue,
        b"default" => Token::Default,
        b"do" => Token::Do,
        b"double" => Token::Double,
        b"else" => Token::Else,
        b"enum" => Token::Enum,
        b"extern" => Token::Extern,
        b"float" => Token::Float,
        b"for" => Token::For,
        b"goto" => Token::Goto,
        b"if" => Token::If,
        b"inline" => Token::Inline,
        b"int" => Token::Int,
        b"long" => Token::Long,
        b"register" => Token::Register,
        b"restrict" => Token::Restrict,
        b"return" => Token::Return,
        b"short" => Token::Short,
        b"signed" => Token::Signed,
        b"sizeof" => Token::SizeOf,
        b"static" => Token::Static,
        b"struct" => Token::Struct,
        b"switch" => Token::Switch,
        b"typedef" => Token::Typedef,
        b"union" => Token::Union,
        b"unsigned" => Token::Unsigned,
        b"void" => Token::Void,
        b"volatile" => Token::Volatile,
        b"while" => Token::While,
        _ => Token::Identifier,
    }
}

/// The longest operator at the start of `rest`, and its length.
fn operator(rest: &[u8]) -> Option<(Token, usize)> {
    Some(match rest {
        [b'!', b'=', ..] => (Token::NotEqual, 2),
        [b'!', ..] => (Token::Bang, 1),
        [b'#', b'#', ..] => (Token::Paste, 2),
        [b'#', ..] => (Token::Pound, 1),
        [b'%', b'=', ..] => (Token::PercentEqual, 2),
        [b'%', ..] => (Token::Percent, 1),
        [b'&', b'&', ..] => (Token::LogicalAnd, 2),
        [b'&', b'=', ..] => (Token::AmpersandEqual, 2),
        [b'&', ..] => (Token::Ampersand, 1),
        [b'(', ..] => (Token::OpenParen, 1),
        [b')', ..] => (Token::CloseParen, 1),
        [b'*', b'=', ..] => (Token::StarEqual, 2),
        [b'*', ..] => (Token::Star, 1),
        [b'+', b'+', ..] => (Token::Increment, 2),
        [b'+', b'=', ..] => (Token::PlusEqual, 2),
        [b'+', ..] => (Token::Plus, 1),
        [b',', ..] => (Token::Comma, 1),
        [b'-', b'-', ..] => (Token::Decrement, 2),
        [b'-', b'=', ..] => (Token::MinusEqual, 2),
        [b'-', b'>', ..] => (Token::Arrow, 2),
        [b'-', ..] => (Token::Minus, 1),
        [b'.', b'.', b'.', ..] => (Token::Ellipsis, 3),
        [b'.', ..] => (Token::Dot, 1),
        [b'/', b'=', ..] => (Token::SlashEqual, 2),
        [b'/', ..] => (Token::Slash, 1),
        [b':', ..] => (Token::Colon, 1),
        [b';', ..] => (Token::Semicolon, 1),
        [b'<', b'<', b'=', ..] => (Token::ShiftLeftEqual, 3),
        [b'<', b'=', ..] => (Token::LessEqual, 2),
        [b'<', b'<', ..] => (Token::ShiftLeft, 2),
        [b'<', ..] => (Token::Less, 1),
        [b'=', b'=', ..] => (Token::DoubleEqual, 2),
        [b'=', ..] => (Token::Equal, 1),
        [b'>', b'>', b'=', ..] => (Token::ShiftRightEqual, 3),
        [b'>', b'=', ..] => (Token::GreaterEqual, 2),
        [b'>', b'>', ..] => (Token::ShiftRight, 2),
        [b'>', ..] => (Token::Greater, 1),
        [b'?', ..] => (Token::Question, 1),
        [b'[', ..] => (Token::OpenBracket, 1),
        [b'\\', ..] => (Token::Backslash, 1),
        [b']', ..] => (Token::CloseBracket, 1),
        [b'^', b'=', ..] => (Token::CaretEqual, 2),
        [b'^', ..] => (Token::Caret, 1),
        [b'{', ..] => (Token::OpenBrace, 1),
        [b'|', b'|', ..] => (Token::LogicalOr, 2),
        [b'|', b'=', ..] => (Token::BarEqual, 2),
        [b'|', ..] => (Token::Bar, 1),
        [b'}', ..] => (Token::CloseBrace, 1),
        [b'~', ..] => (Token::Tilde, 1),
        _ => return None,
    })
}
