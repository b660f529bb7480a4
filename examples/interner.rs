//! Interns identifiers while lexing, in a symbol table that the lexer holds as its `extras`.
//!
//! Tokens stay small and `Copy`, borrow nothing, and compare names as integers. The program prints
//! the table: each name's number, the name, and how often it is used.
//!
//! ```text
//! cargo run --example interner              # a bundled sample
//! cargo run --example interner -- FILE      # a file, or `-` for standard input
//! ```

mod support;

use std::collections::HashMap;
use std::io;
use std::process::ExitCode;

use lexer_runtime::Lexer;
use string_interner::{DefaultStringInterner, DefaultSymbol, Symbol};
use support::Output;

const SAMPLE: &str = "\
let rate = 60;
let position = initial + rate * rate; // Each name is stored once.
";

#[derive(Lexer, Clone, Copy)]
#[lexer(extras = DefaultStringInterner)]
#[lexer(skip r"\s+|//[^\r\n]*")]
enum Token {
    #[token("let")]
    Let,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*", intern)]
    Name(DefaultSymbol),
    #[regex("[0-9]+")]
    Number,
    #[regex("[-+*/=();]")]
    Punctuation,
}

fn intern(lexer: &mut Lexer<'_, Token>) -> DefaultSymbol {
    let name = lexer.slice();
    lexer.extras.get_or_intern(name)
}

fn print_symbols(text: &str, output: &mut Output) -> io::Result<()> {
    let mut lexer = Token::lexer_with_extras(text, DefaultStringInterner::new());
    let mut uses: HashMap<DefaultSymbol, usize> = HashMap::new();
    while let Some(item) = lexer.next() {
        match item {
            Ok(Token::Name(symbol)) => *uses.entry(symbol).or_default() += 1,
            Ok(_) => {}
            Err(error) => output.error(lexer.location(), error)?,
        }
    }
    for (symbol, name) in &lexer.extras {
        output.line(format_args!("#{} {name} x{}", symbol.to_usize(), uses[&symbol]))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    support::run(SAMPLE, print_symbols)
}
