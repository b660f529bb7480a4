//! The tokens and trees of a language of expressions, such as `1 + 2 * x != 7`.

use std::fmt;

use lexer_runtime::{LexError, Lexer, Span};

/// A token of an expression.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    /// A whole number.
    #[regex("[0-9]+")]
    Number(u32),
    /// A variable.
    #[regex(r"\p{L}+")]
    Name(&'s str),
    /// `!=`, which binds least and does not chain.
    #[token("!=")]
    Differs,
    /// `+`
    #[token("+")]
    Plus,
    /// `*`, which binds most.
    #[token("*")]
    Times,
    /// `(`
    #[token("(")]
    Open,
    /// `)`
    #[token(")")]
    Close,
}

/// A parsed expression. It displays with every operation in parentheses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression<'s> {
    /// A whole number.
    Number(u32),
    /// A variable.
    Name(&'s str),
    /// An operator between two operands.
    Binary(Box<Self>, Token<'s>, Box<Self>),
}

impl<'s> Expression<'s> {
    /// Joins two operands.
    pub fn binary(left: Self, (operator, right): (Token<'s>, Self)) -> Self {
        Self::Binary(Box::new(left), operator, Box::new(right))
    }
}

impl fmt::Display for Expression<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(value) => write!(f, "{value}"),
            Self::Name(name) => f.write_str(name),
            Self::Binary(left, operator, right) => write!(f, "({left} {} {right})", operator.name()),
        }
    }
}

/// Why some text is not an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// Some text is not a token.
    Lexical(LexError),
    /// The token here does not fit. The span is empty if the input ended too soon.
    Syntax(Span),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lexical(error) => error.fmt(f),
            Self::Syntax(span) if span.is_empty() => f.write_str("the expression ends too soon"),
            Self::Syntax(span) => write!(f, "unexpected token at bytes {span:?}"),
        }
    }
}

impl std::error::Error for Error {}

/// All the tokens of `text` with their spans, for parsers that backtrack over a slice.
pub fn tokenize(text: &str) -> Result<Vec<(Token<'_>, Span)>, Error> {
    Token::lexer(text).spanned().map(|(item, span)| Ok((item.map_err(Error::Lexical)?, span))).collect()
}
