//! Prints the tokens of a program in C-, a small teaching subset of C, one a line.
//!
//! ```text
//! cargo run --example cminus              # a bundled sample
//! cargo run --example cminus -- FILE      # a file, or `-` for standard input
//! ```

mod support;

use std::io;
use std::process::ExitCode;

use lexer_runtime::Lexer;
use support::Output;

const SAMPLE: &str = "\
/* Euclid's algorithm. */
int gcd(int u, int v) {
    if (v == 0) return u;
    else return gcd(v, u - u / v * v);
}
";

#[derive(Lexer, Debug)]
#[lexer(define(letter = "[A-Za-z]", digit = "[0-9]"))]
#[lexer(skip r"[ \t\r\n\f\v]+")]
#[lexer(skip r"/\*(?s:.*?)\*/")]
#[allow(non_camel_case_types, clippy::upper_case_acronyms, reason = "the names are printed as they stand")]
enum Token {
    #[token("if")]
    IF,
    #[token("else")]
    ELSE,
    #[token("int")]
    INT,
    #[token("float")]
    FLOAT,
    #[token("return")]
    RETURN,
    #[token("void")]
    VOID,
    #[token("while")]
    WHILE,

    #[token("+")]
    PLUS,
    #[token("-")]
    MINUS,
    #[token("*")]
    TIMES,
    #[token("/")]
    DIVIDE,

    #[token("<")]
    LESS,
    #[token("<=")]
    LESS_EQUAL,
    #[token(">")]
    GREATER,
    #[token(">=")]
    GREATER_EQUAL,
    #[token("==")]
    EQUALS,
    #[token("!=")]
    DIFFERENT,

    #[token("(")]
    LPAREN,
    #[token(")")]
    RPAREN,
    #[token("[")]
    LBRACKETS,
    #[token("]")]
    RBRACKETS,
    #[token("{")]
    LBRACES,
    #[token("}")]
    RBRACES,

    #[token("=")]
    ATTRIBUTION,
    #[token(";")]
    SEMICOLON,
    #[token(",")]
    COMMA,

    #[regex("{letter}({letter}|{digit})*")]
    ID,
    #[regex("-?{digit}+")]
    NUMBER,

    /// A whole comment is a longer match, so this is left only where `*/` never comes.
    #[token("/*")]
    UNCLOSED_COMMENT,
}

fn print_tokens(text: &str, output: &mut Output) -> io::Result<()> {
    let mut lexer = Token::lexer(text);
    while let Some(item) = lexer.next() {
        match item {
            Ok(Token::UNCLOSED_COMMENT) => {
                return output.error(lexer.location(), "this comment is never closed: add `*/`");
            }
            Ok(token) => output.line(format_args!("{token:?}"))?,
            Err(error) => output.error(lexer.location(), error)?,
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    support::run(SAMPLE, print_tokens)
}
