use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Invalid {
    #[regex("(ab")]
    Unclosed,
    #[regex("+")]
    MeantAsToken,
    #[regex("[z-a]")]
    Backwards,
    #[regex(r"\p{Klingon}")]
    UnknownScript,
    #[regex(r"(a)\1")]
    Backreference,
    #[regex("a(?=b)")]
    Lookahead,
    #[regex("a(?!b)")]
    NegativeLookahead,
    #[regex("(?<=a)b")]
    Lookbehind,
    #[regex("a", followed_by = "[b")]
    InvalidLookahead,
    #[token("ok")]
    Fine,
}

#[derive(Lexer)]
enum NotText {
    #[token(b"\xFF")]
    Byte,
    #[regex(r"(?-u:[^a])")]
    AnyByte,
}

// Using a lexer that has mistakes adds no errors.
fn main() {
    for token in Invalid::lexer("ok").flatten() {
        println!("{}", token.name());
    }
    let _ = NotText::reader(std::io::stdin());
}
