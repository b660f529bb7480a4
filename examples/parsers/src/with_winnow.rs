//! winnow reads a `TokenSlice`. Its errors count tokens, and the token there has the byte offsets.

use lexer_runtime::Span;
use winnow::combinator::{alt, cut_err, opt, preceded, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

use crate::language::{Error, Expression, Token, tokenize};

type Input<'t, 's> = TokenSlice<'t, (Token<'s>, Span)>;

/// Parses `text` as one expression.
pub fn parse(text: &str) -> Result<Expression<'_>, Error> {
    let tokens = tokenize(text)?;
    comparison.parse(TokenSlice::new(&tokens)).map_err(|error| {
        Error::Syntax(tokens.get(error.offset()).map_or(text.len()..text.len(), |(_, span)| span.clone()))
    })
}

fn comparison<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expression<'s>> {
    let left = sum(input)?;
    let rest = opt((token(Token::Differs), cut_err(sum))).parse_next(input)?;
    Ok(rest.into_iter().fold(left, Expression::binary))
}

fn sum<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expression<'s>> {
    chain(input, Token::Plus, |input| chain(input, Token::Times, operand))
}

/// One or more of `part` with `operator` between them, grouped from the left.
fn chain<'t, 's>(
    input: &mut Input<'t, 's>,
    operator: Token<'s>,
    part: fn(&mut Input<'t, 's>) -> ModalResult<Expression<'s>>,
) -> ModalResult<Expression<'s>> {
    let mut left = part(input)?;
    while let Some(rest) = opt((token(operator), cut_err(part))).parse_next(input)? {
        left = Expression::binary(left, rest);
    }
    Ok(left)
}

fn operand<'s>(input: &mut Input<'_, 's>) -> ModalResult<Expression<'s>> {
    let atom = any.verify_map(|(token, _): &(Token<'s>, Span)| match *token {
        Token::Number(value) => Some(Expression::Number(value)),
        Token::Name(name) => Some(Expression::Name(name)),
        _ => None,
    });
    let group = preceded(token(Token::Open), cut_err(terminated(comparison, token(Token::Close))));
    alt((atom, group)).parse_next(input)
}

fn token<'t, 's: 't>(wanted: Token<'s>) -> impl Parser<Input<'t, 's>, Token<'s>, ErrMode<ContextError>> {
    any.verify(move |(token, _): &&(Token<'s>, Span)| *token == wanted).value(wanted)
}
