//! JSON, as kinds and spans.

grammar! {
    [skip r"[\t\n\r ]+"]
    enum Token {
        #[regex(r#""(\\u[[:xdigit:]]{4}|\\["/\\bfnrt]|[^\x00-\x1f"\\])*""#)] Text,
        #[regex(r"-?([1-9][0-9]*|0)(\.[0-9]+)?([Ee][+-]?[0-9]+)?")] Number,

        #[token("false")] False,
        #[token("null")] Null,
        #[token("true")] True,

        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token(",")] Comma,
        #[token(":")] Colon,
    }
}
