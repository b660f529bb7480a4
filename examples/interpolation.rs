//! Lexes strings with `${..}` interpolation, and comments that nest, using the mode stack.
//!
//! ```text
//! cargo run --example interpolation              # a bundled sample
//! cargo run --example interpolation -- FILE      # a file, or `-` for standard input
//! ```

mod support;

use std::io;
use std::process::ExitCode;

use lexer_runtime::{ErrorKind, Lexer};
use support::Output;

const SAMPLE: &str = r#"/* Comments /* nest */, and so do strings. */
greeting = "Hello, ${ name + "${ mark }" }: that is $5."
"#;

#[derive(Lexer, Debug)]
#[lexer(modes(Code, Text, Comment))]
#[lexer(skip r"\s+")]
#[lexer(skip(r"/\*", mode(Code, Comment), push = Comment))]
#[lexer(skip(r"\*/", mode = Comment, pop))]
#[lexer(skip(r"[^*/]+|[*/]", mode = Comment))]
enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex("[-+*/=(),;]")]
    Punctuation,
    /// A block pushes too, so that its `}` does not end an interpolation around it.
    #[token("{", push = Code)]
    OpenBrace,
    #[token("}", pop)]
    CloseBrace,
    #[token("\"", push = Text)]
    OpenQuote,

    /// A `$` is text where the longer `${` does not match.
    #[regex(r#"[^"\\$\r\n]+|\$"#, mode = Text)]
    Text,
    #[regex(r#"\\["\\$nrt]"#, mode = Text)]
    Escape,
    #[regex(r"\r\n?|\n", mode = Text)]
    LineBreak,
    #[token("${", mode = Text, push = Code)]
    Interpolate,
    #[token("\"", mode = Text, pop)]
    CloseQuote,
}

fn print_tokens(text: &str, output: &mut Output) -> io::Result<()> {
    let mut lexer = Token::lexer(text);
    while let Some(item) = lexer.next() {
        match item {
            Ok(Token::LineBreak) => output.line("LineBreak")?,
            Ok(token) => output.line(format_args!("{token:?} `{}`", lexer.slice()))?,
            Err(error) if error.kind() == ErrorKind::UnclosedMode => {
                let closer = match lexer.mode() {
                    TokenMode::Code => "}",
                    TokenMode::Text => "\"",
                    TokenMode::Comment => "*/",
                };
                output.error(
                    lexer.location(),
                    format_args!("the input ends where `{closer}` is still missing"),
                )?;
            }
            Err(error) => output.error(lexer.location(), error)?,
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    support::run(SAMPLE, print_tokens)
}
