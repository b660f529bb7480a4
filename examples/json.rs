//! Parses JSON (RFC 8259) by recursive descent, and prints it again on one line.
//!
//! ```text
//! cargo run --example json              # a bundled sample
//! cargo run --example json -- FILE      # a file, or `-` for standard input
//! ```

mod support;

use std::fmt::{self, Display, Write};
use std::io;
use std::process::ExitCode;

use lexer_runtime::Lexer;
use support::Output;

const SAMPLE: &str = r#"{
    "name": "caf\u00e9",
    "open": true,
    "prices": [2.5, 1e3, null]
}"#;

/// How deep a value may nest. The parser recurses, so its input must not choose the depth.
const MAX_DEPTH: usize = 200;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(define(escape = r#"\\(["\\/bfnrt]|u[0-9A-Fa-f]{4})"#))]
#[lexer(skip r"[ \t\r\n]+")]
enum Token<'s> {
    #[token("null")]
    Null,
    #[token("true")]
    #[token("false")]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number(&'s str),
    #[regex(r#""([^"\\\x00-\x1F]|{escape})*""#, |lexer| unquote(lexer.slice()))]
    String(String),
    #[token("[")]
    OpenArray,
    #[token("]")]
    CloseArray,
    #[token("{")]
    OpenObject,
    #[token("}")]
    CloseObject,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[lexer(eof)]
    End,
}

/// A part of a string's content.
#[derive(Lexer)]
enum Piece<'s> {
    #[regex(r"[^\\]+")]
    Plain(&'s str),
    #[regex(r#"\\["\\/]"#, |lexer| u16::from(lexer.slice().as_bytes()[1]))]
    #[token(r"\b", |_| 0x08_u16)]
    #[token(r"\t", |_| 0x09_u16)]
    #[token(r"\n", |_| 0x0a_u16)]
    #[token(r"\f", |_| 0x0c_u16)]
    #[token(r"\r", |_| 0x0d_u16)]
    #[regex(r"\\u[0-9A-Fa-f]{4}", |lexer| u16::from_str_radix(&lexer.slice()[2..], 16))]
    CodeUnit(u16),
}

/// The text that a string literal stands for, or `None` if it holds half of a surrogate pair.
fn unquote(literal: &str) -> Option<String> {
    let mut units = Vec::new();
    for piece in Piece::lexer(&literal[1..literal.len() - 1]) {
        match piece.ok()? {
            Piece::Plain(text) => units.extend(text.encode_utf16()),
            Piece::CodeUnit(unit) => units.push(unit),
        }
    }
    String::from_utf16(&units).ok()
}

enum Value<'s> {
    Null,
    Bool(bool),
    /// Kept as written, so that no digit is lost.
    Number(&'s str),
    String(String),
    Array(Vec<Value<'s>>),
    Object(Vec<(String, Value<'s>)>),
}

/// When a method fails, the lexer's last token is the one to blame.
struct Parser<'s> {
    lexer: Lexer<'s, Token<'s>>,
}

impl<'s> Parser<'s> {
    fn document(&mut self) -> Result<Value<'s>, String> {
        let value = self.value(0)?;
        self.expect(&Token::End)?;
        Ok(value)
    }

    fn value(&mut self, depth: usize) -> Result<Value<'s>, String> {
        match self.take()? {
            _ if depth > MAX_DEPTH => Err(format!("the value nests more than {MAX_DEPTH} deep")),
            Token::Null => Ok(Value::Null),
            Token::Bool(value) => Ok(Value::Bool(value)),
            Token::Number(digits) => Ok(Value::Number(digits)),
            Token::String(text) => Ok(Value::String(text)),
            Token::OpenArray => {
                self.list(&Token::CloseArray, |parser| parser.value(depth + 1)).map(Value::Array)
            }
            Token::OpenObject => {
                self.list(&Token::CloseObject, |parser| parser.member(depth + 1)).map(Value::Object)
            }
            found => Err(mismatch("a value", &found)),
        }
    }

    fn member(&mut self, depth: usize) -> Result<(String, Value<'s>), String> {
        let key = match self.take()? {
            Token::String(key) => key,
            found => return Err(mismatch("a key in double quotes", &found)),
        };
        self.expect(&Token::Colon)?;
        Ok((key, self.value(depth)?))
    }

    /// Parses items with commas between them, and then `close`.
    fn list<T>(
        &mut self,
        close: &Token<'s>,
        item: impl Fn(&mut Self) -> Result<T, String>,
    ) -> Result<Vec<T>, String> {
        let mut items = Vec::new();
        if matches!(self.lexer.peek(), Some(Ok(token)) if token == close) {
            self.lexer.next();
            return Ok(items);
        }
        loop {
            items.push(item(self)?);
            match self.take()? {
                Token::Comma => {}
                found if found == *close => return Ok(items),
                found => return Err(mismatch(&format!("`,` or `{}`", close.name()), &found)),
            }
        }
    }

    fn expect(&mut self, wanted: &Token<'s>) -> Result<(), String> {
        let found = self.take()?;
        if found == *wanted { Ok(()) } else { Err(mismatch(&format!("`{}`", wanted.name()), &found)) }
    }

    fn take(&mut self) -> Result<Token<'s>, String> {
        self.lexer.next().unwrap_or(Ok(Token::End)).map_err(|error| error.to_string())
    }
}

fn mismatch(wanted: &str, found: &Token<'_>) -> String {
    format!("expected {wanted}, found `{}`", found.name())
}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |index: usize| if index == 0 { "" } else { "," };
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(value) => write!(f, "{value}"),
            Self::Number(digits) => f.write_str(digits),
            Self::String(text) => write!(f, "{}", Quoted(text)),
            Self::Array(items) => {
                f.write_char('[')?;
                for (index, item) in items.iter().enumerate() {
                    write!(f, "{}{item}", comma(index))?;
                }
                f.write_char(']')
            }
            Self::Object(members) => {
                f.write_char('{')?;
                for (index, (key, value)) in members.iter().enumerate() {
                    write!(f, "{}{}:{value}", comma(index), Quoted(key))?;
                }
                f.write_char('}')
            }
        }
    }
}

/// Displays text as a string literal.
struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for character in self.0.chars() {
            match character {
                '"' | '\\' | '\t' | '\n' | '\r' => write!(f, "{}", character.escape_default())?,
                '\0'..='\x1f' => write!(f, "\\u{:04x}", u32::from(character))?,
                _ => f.write_char(character)?,
            }
        }
        f.write_char('"')
    }
}

fn reprint(text: &str, output: &mut Output) -> io::Result<()> {
    let mut parser = Parser { lexer: Token::lexer(text) };
    match parser.document() {
        Ok(value) => output.line(value),
        Err(message) => output.error(parser.lexer.location(), message),
    }
}

fn main() -> ExitCode {
    support::run(SAMPLE, reprint)
}
