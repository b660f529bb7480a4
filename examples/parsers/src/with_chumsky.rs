//! chumsky reads a slice of `(token, span)` pairs, and reports errors in the lexer's byte offsets.

use chumsky::input::ValueInput;
use chumsky::prelude::*;
use lexer_runtime::Span;

use crate::language::{Error, Expression, Token, tokenize};

/// Parses `text` as one expression.
pub fn parse(text: &str) -> Result<Expression<'_>, Error> {
    let tokens = tokenize(text)?;
    let end = text.len()..text.len();
    let parsed = comparison().parse(tokens.as_slice().split_token_span(end.clone())).into_result();
    parsed.map_err(|errors| Error::Syntax(errors[0].found().map_or(end, |_| errors[0].span().clone())))
}

fn comparison<'t, 's: 't, I>() -> impl Parser<'t, I, Expression<'s>, extra::Err<Simple<'t, Token<'s>, Span>>>
where
    I: ValueInput<'t, Token = Token<'s>, Span = Span>,
{
    recursive(|comparison| {
        let operand = select! {
            Token::Number(value) => Expression::Number(value),
            Token::Name(name) => Expression::Name(name),
        }
        .or(comparison.delimited_by(just(Token::Open), just(Token::Close)));
        let product = operand.clone().foldl(just(Token::Times).then(operand).repeated(), Expression::binary);
        let sum = product.clone().foldl(just(Token::Plus).then(product).repeated(), Expression::binary);
        sum.clone().foldl(just(Token::Differs).then(sum).repeated().at_most(1), Expression::binary)
    })
}
