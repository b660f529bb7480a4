//! Counts the tokens on standard input, in memory that does not grow with the input.
//!
//! ```text
//! cargo run --release --example stream < FILE
//! yes 'total = price * 1.2; # with tax' | head -c 1G | cargo run --release --example stream
//! ```

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use lexer_runtime::{ErrorKind, Lexer, ReadError};

/// Errors past this many are only counted.
const SHOWN_ERRORS: u64 = 10;

/// Tokens loose enough for prose, logs and most source code.
#[derive(Lexer, Clone, Copy)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Word,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    Quoted,
    #[regex(r"[^\s\p{Control}]")]
    Symbol,
}

fn main() -> ExitCode {
    if std::env::args_os().skip(1).any(|argument| argument != "-") {
        tell("usage: stream < FILE");
        return ExitCode::from(2);
    }
    if io::stdin().is_terminal() {
        tell("reading standard input: end it with Ctrl-D (Ctrl-Z on Windows)");
    }

    let mut reader = Token::reader(io::stdin().lock());
    let (mut counts, mut errors) = ([0u64; 4], 0);
    while let Some(item) = reader.next() {
        match item {
            Ok(token) => counts[token as usize] += 1,
            Err(ReadError::Lex(error))
                if !matches!(error.kind(), ErrorKind::Utf16Le | ErrorKind::Utf16Be) =>
            {
                errors += 1;
                if errors <= SHOWN_ERRORS {
                    tell(format_args!("<stdin>:{}: error: {error}", reader.location()));
                }
            }
            Err(error) => {
                tell(format_args!("<stdin>:{}: error: {error}", reader.location()));
                return ExitCode::FAILURE;
            }
        }
    }
    if errors > SHOWN_ERRORS {
        tell(format_args!("<stdin>: {errors} errors in all"));
    }

    let [words, numbers, quoted, symbols] = counts;
    let (tokens, bytes) = (counts.iter().sum::<u64>(), reader.span().end);
    let kinds = format!("words: {words}\nnumbers: {numbers}\nquoted: {quoted}\nsymbols: {symbols}");
    match writeln!(io::stdout(), "tokens: {tokens}\n{kinds}\nbytes: {bytes}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            tell(format_args!("error: cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        _ if errors > 0 => ExitCode::FAILURE,
        _ => ExitCode::SUCCESS,
    }
}

/// Like `eprintln!`, but does not panic if standard error is closed.
fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
