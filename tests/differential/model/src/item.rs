//! What a lexer yields, in a form that does not depend on its token type.

use std::ops::Range;

/// One step of a lexer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    /// The token or the error.
    pub outcome: Outcome,
    /// The bytes that it covers.
    pub span: Range<usize>,
    /// The line and column of its start.
    pub location: (usize, usize),
}

/// A token or an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The token's `Debug` form.
    Token(String),
    /// The `Debug` form of the error's kind, and the span that the error itself holds.
    Error(String, Range<usize>),
}
