//! Evaluates arithmetic by precedence climbing, with `peek()` as the parser's lookahead.
//!
//! ```text
//! cargo run --example calculator -- '2 * (3 + 4) ^ 2'
//! ```

use std::env;
use std::io::{self, Write};
use std::process::ExitCode;

use lexer_runtime::Lexer;

const SAMPLE: &str = "2 * (3 + 4) ^ 2";

/// How deep an expression may nest. The parser recurses, so its input must not choose the depth.
const MAX_DEPTH: usize = 200;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    Number(f64),
    #[token("+", |_| Operator::Add)]
    #[token("-", |_| Operator::Subtract)]
    #[token("*", |_| Operator::Multiply)]
    #[token("/", |_| Operator::Divide)]
    #[token("^", |_| Operator::Raise)]
    Operator(Operator),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[lexer(eof)]
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Raise,
}

/// How tightly a leading minus binds: `-2 ^ 2` is `-(2 ^ 2)`.
const NEGATION: u8 = 5;

impl Operator {
    /// How tightly the operator binds its left and its right operand.
    fn binding(self) -> (u8, u8) {
        match self {
            Self::Add | Self::Subtract => (1, 2),
            Self::Multiply | Self::Divide => (3, 4),
            Self::Raise => (7, 6),
        }
    }

    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Raise => left.powf(right),
        }
    }
}

struct Parser<'s> {
    lexer: Lexer<'s, Token>,
}

impl Parser<'_> {
    /// Evaluates up to the first operator that binds less tightly than `minimum`.
    fn expression(&mut self, minimum: u8, depth: usize) -> Result<f64, String> {
        let mut value = self.operand(depth)?;
        while let Some(&Ok(Token::Operator(operator))) = self.lexer.peek() {
            let (left, right) = operator.binding();
            if left < minimum {
                break;
            }
            self.lexer.next();
            value = operator.apply(value, self.expression(right, depth + 1)?);
        }
        Ok(value)
    }

    fn operand(&mut self, depth: usize) -> Result<f64, String> {
        match self.take()? {
            _ if depth > MAX_DEPTH => Err(format!("the expression nests more than {MAX_DEPTH} deep")),
            Token::Number(value) => Ok(value),
            Token::Operator(Operator::Subtract) => Ok(-self.expression(NEGATION, depth + 1)?),
            Token::Open => self.ending_with(Token::Close, depth + 1),
            _ => Err("expected a number or `(`".to_owned()),
        }
    }

    fn ending_with(&mut self, last: Token, depth: usize) -> Result<f64, String> {
        let value = self.expression(0, depth)?;
        if self.take()? == last {
            Ok(value)
        } else {
            Err(format!("expected an operator or `{}`", last.name()))
        }
    }

    fn take(&mut self) -> Result<Token, String> {
        self.lexer.next().unwrap_or(Ok(Token::End)).map_err(|error| error.to_string())
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let text = if arguments.is_empty() { SAMPLE.to_owned() } else { arguments.join(" ") };
    let mut parser = Parser { lexer: Token::lexer(&text) };
    let message = match parser.ending_with(Token::End, 0) {
        Ok(value) => match writeln!(io::stdout(), "{text} = {value}") {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                format!("error: cannot write: {error}")
            }
            _ => return ExitCode::SUCCESS,
        },
        Err(message) => format!("{}: error: {message}", parser.lexer.location()),
    };
    let _ = writeln!(io::stderr(), "{message}");
    ExitCode::FAILURE
}
