//! Runs one of the integrations, on an expression or on standard input.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use parser_examples::with_tokio::AsyncLexer;
use parser_examples::{with_ariadne, with_chumsky, with_lalrpop, with_rowan, with_winnow};

const USAGE: &str = "usage: parser-examples (lalrpop | chumsky | winnow | rowan | ariadne) EXPRESSION
       parser-examples tokio < FILE";

/// The parsers and their trees recurse, so an expression's length bounds their depth.
const MAX_LENGTH: usize = 300;

fn run(arguments: &[&str]) -> Result<(), Box<dyn Error>> {
    let mut stdout = io::stdout();
    match *arguments {
        [_, text] if text.len() > MAX_LENGTH => return Err(format!("give at most {MAX_LENGTH} bytes").into()),
        ["lalrpop", text] => writeln!(stdout, "{}", with_lalrpop::parse(text)?)?,
        ["chumsky", text] => writeln!(stdout, "{}", with_chumsky::parse(text)?)?,
        ["winnow", text] => writeln!(stdout, "{}", with_winnow::parse(text)?)?,
        ["rowan", text] => write!(stdout, "{:#?}", with_rowan::parse(text))?,
        ["ariadne", text] => match with_ariadne::report("<argument>", text, io::stderr())? {
            0 => writeln!(stdout, "no lexical errors")?,
            count => return Err(format!("lexical errors: {count}").into()),
        },
        ["tokio"] => tokio::runtime::Builder::new_current_thread().build()?.block_on(print_tokens())?,
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

async fn print_tokens() -> Result<(), Box<dyn Error>> {
    let mut lexer = AsyncLexer::new(tokio::io::stdin());
    while let Some(item) = lexer.next().await {
        let token = item.map_err(|error| format!("<stdin>:{}: error: {error}", lexer.location()))?;
        writeln!(io::stdout(), "{} {token:?}", lexer.location())?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let is_closed_pipe = |error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe;
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Err(error) if !error.downcast_ref().is_some_and(is_closed_pipe) => {
            let _ = writeln!(io::stderr(), "{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
