//! Filling fields from a lexeme and from its capture groups.

use core::str::FromStr;

use crate::generated::{Lexeme, Rules};
use crate::input::Input;
use crate::{Lexer, Span};

/// The text of each group of the current match, as `find` places them.
#[inline]
pub fn groups<'s, T: Rules<'s>, const N: usize>(
    lexer: &Lexer<'s, T>,
    find: fn(&[u8], Span) -> [Option<Span>; N],
) -> [Option<Lexeme<'s, T>>; N] {
    let text = lexer.text;
    find(text.raw(), lexer.matcher.cursor.span()).map(|span| span.map(|span| text.piece(span)))
}

/// The value that `lexeme` spells, if it is text and parses.
#[inline]
pub fn parse<T: FromStr>(lexeme: &(impl Input + ?Sized)) -> Option<T> {
    lexeme.as_text()?.parse().ok()
}
