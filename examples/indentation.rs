//! Turns Python-style indentation into `Indent`, `Dedent` and `Newline` tokens.
//!
//! The lexer finds each line's margin with `^`, and drops line breaks inside brackets with a mode.
//! One margin can close several blocks, so a small layer above it keeps the stack of margins.
//!
//! ```text
//! cargo run --example indentation              # a bundled sample
//! cargo run --example indentation -- FILE      # a file, or `-` for standard input
//! ```

mod support;

use std::io;
use std::process::ExitCode;

use lexer_runtime::Lexer;
use support::Output;

const SAMPLE: &str = "\
def sign(x):
    if x < 0:  # negative
        return -1

    return min(x,
        1)
";

#[derive(Lexer, Debug)]
#[lexer(modes(Line, Brackets))]
#[lexer(skip(r"[ \t]+|#[^\r\n]*|\\(\r\n?|\n)[ \t]*", mode(Line, Brackets)))]
#[lexer(skip(r"[\r\n]+", mode = Brackets))]
enum Token<'s> {
    #[regex(r"(?mR)^[ \t]+", priority = 1)]
    Margin(&'s str),
    #[regex(r"\r\n?|\n")]
    LineBreak,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", mode(Line, Brackets))]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?", mode(Line, Brackets))]
    Number,
    #[regex(r#""([^"\\\r\n]|\\[^\r\n])*"|'([^'\\\r\n]|\\[^\r\n])*'"#, mode(Line, Brackets))]
    String,
    #[regex("[-+*/%<>=]=?|!=|[:,.]", mode(Line, Brackets))]
    Operator,
    #[regex(r"[(\[{]", mode(Line, Brackets), push = Brackets)]
    Open,
    #[regex(r"[)\]}]", mode(Line, Brackets), pop)]
    Close,
    #[lexer(eof)]
    End,
}

/// The margins of the open blocks, outermost first.
///
/// They are compared as text, so tabs and spaces both work and a tab needs no width.
#[derive(Default)]
struct Blocks<'s> {
    margins: Vec<&'s str>,
}

impl<'s> Blocks<'s> {
    /// Moves to a line with this margin, and gives its `Indent` or `Dedent`s. `None` means that the
    /// margin belongs to no block.
    fn enter(&mut self, margin: &'s str) -> Option<Vec<&'static str>> {
        let innermost = self.margins.last().copied().unwrap_or("");
        if margin.len() > innermost.len() && margin.starts_with(innermost) {
            self.margins.push(margin);
            return Some(vec!["Indent"]);
        }
        let kept =
            if margin.is_empty() { 0 } else { self.margins.iter().rposition(|&open| open == margin)? + 1 };
        Some(self.margins.drain(kept..).map(|_| "Dedent").collect())
    }
}

fn print_tokens(text: &str, output: &mut Output) -> io::Result<()> {
    let mut lexer = Token::lexer(text);
    let mut blocks = Blocks::default();
    // The margin of a line that has had no token yet. Blank lines and comments never use theirs.
    let mut pending = Some("");
    while let Some(item) = lexer.next() {
        match item {
            Ok(Token::Margin(margin)) => pending = Some(margin),
            Ok(Token::LineBreak | Token::End) => {
                if pending.replace("").is_none() {
                    output.line("Newline")?;
                }
            }
            Ok(token) => {
                if let Some(margin) = pending.take() {
                    let Some(changes) = blocks.enter(margin) else {
                        return output
                            .error(lexer.location(), "this line's indentation matches no open block");
                    };
                    changes.into_iter().try_for_each(|change| output.line(change))?;
                }
                output.line(format_args!("{token:?} `{}`", lexer.slice()))?;
            }
            Err(error) => output.error(lexer.location(), error)?,
        }
    }
    blocks.margins.iter().try_for_each(|_| output.line("Dedent"))
}

fn main() -> ExitCode {
    support::run(SAMPLE, print_tokens)
}
