//! CSS: hyphenated names, and tokens whose kind is known only at their end.

grammar! {
    [skip r"[\t\n\f\r ]+"]
    [skip r"/\*[^*]*\*+([^/*][^*]*\*+)*/"]
    enum Token {
        #[regex(r"(--|-?[a-zA-Z_\u{80}-\u{10FFFF}])[a-zA-Z0-9_\u{80}-\u{10FFFF}-]*")] Identifier,
        #[regex(r"(--|-?[a-zA-Z_\u{80}-\u{10FFFF}])[a-zA-Z0-9_\u{80}-\u{10FFFF}-]*\(")] Function,
        #[regex(r"@[a-zA-Z-]+")] AtKeyword,
        #[regex(r"#[a-zA-Z0-9_-]+")] Hash,
        #[regex(r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)")] Number,
        #[regex(r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)%")] Percentage,
        #[regex(r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)[a-zA-Z]+")] Dimension,
        #[regex(r#""([^"\\\n]|\\(?s:.))*""#)]
        #[regex(r"'([^'\\\n]|\\(?s:.))*'")] Text,
        #[regex(r#"url\([^"'() \n]*\)"#)] Url,
        #[regex(r"! *important")] Important,

        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token("[")] OpenBracket,
        #[token("]")] CloseBracket,
        #[token("{")] OpenBrace,
        #[token("}")] CloseBrace,
        #[token(";")] Semicolon,
        #[token(",")] Comma,
        #[token(":")] Colon,
        #[token("::")] DoubleColon,
        #[token(".")] Dot,
        #[token(">")] Greater,
        #[token("+")] Plus,
        #[token("-")] Minus,
        #[token("~")] Tilde,
        #[token("*")] Star,
        #[token("/")] Slash,
        #[token("=")] Equal,
        #[token("~=")] TildeEqual,
        #[token("|=")] BarEqual,
        #[token("^=")] CaretEqual,
        #[token("$=")] DollarEqual,
        #[token("*=")] StarEqual,
        #[token("%")] Percent,
        #[token("&")] Ampersand,
    }
}
