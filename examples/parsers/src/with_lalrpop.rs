//! LALRPOP takes `triples()` as it is. `grammar.lalrpop` names the tokens in its `extern` block.

use lalrpop_util::{ParseError, lalrpop_mod};

use crate::language::{Error, Expression, Token};

lalrpop_mod!(grammar);

/// Parses `text` as one expression.
pub fn parse(text: &str) -> Result<Expression<'_>, Error> {
    grammar::ComparisonParser::new().parse(Token::lexer(text).triples()).map_err(|error| match error {
        ParseError::User { error } => Error::Lexical(error),
        ParseError::UnrecognizedToken { token: (start, _, end), .. }
        | ParseError::ExtraToken { token: (start, _, end) } => Error::Syntax(start..end),
        ParseError::InvalidToken { location } => Error::Syntax(location..location),
        ParseError::UnrecognizedEof { .. } => Error::Syntax(text.len()..text.len()),
    })
}
