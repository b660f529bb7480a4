//! JSON whose callbacks parse the numbers and copy the strings.

grammar! {
    [skip r"[\t\n\r ]+"]
    enum Token {
        #[regex("-?[0-9]+", |lexer| lexer.slice().parse::<i64>().ok())]
        Integer(i64),
        /// The bits of an `f64`, which itself cannot be hashed.
        #[regex(
            r"-?[0-9]+(\.[0-9]+|(\.[0-9]+)?[Ee][+-]?[0-9]+)",
            |lexer| lexer.slice().parse().ok().map(f64::to_bits)
        )]
        Real(u64),
        #[regex(r#""(\\.|[^"\\])*""#, |lexer| super::unquote(lexer.slice()))]
        Text(String),
        #[token("false", |_| false)]
        #[token("true", |_| true)]
        Boolean(bool),

        #[token("null")] Null,

        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token(",")] Comma,
        #[token(":")] Colon,
    }
}

/// Copies what is between a string's quotes.
#[inline]
pub fn unquote(lexeme: &str) -> String {
    lexeme[1..lexeme.len() - 1].to_owned()
}
