use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip " *")]
enum Empty {
    #[token("")]
    Nothing,
    #[regex("[0-9]*")]
    Digits,
}

#[derive(Lexer)]
enum Hidden {
    #[regex("[a-z]+")]
    Word,
    #[regex("[0-9]+")]
    Number,
    #[regex("if|0")]
    ByTwoRules,
    #[token("else", priority = -1)]
    ByPriority,
    #[token("+")]
    Plus,
    #[token("+")]
    Twin,
    #[regex("(")]
    Independent,
}

#[derive(Lexer)]
#[lexer(define(rest = until(r"\bend")))]
enum AssertionInOperator {
    #[regex("begin{rest}")]
    Block,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum UnicodeBoundaryOnBytes {
    #[regex(r"if\b")]
    If,
}

#[derive(Lexer)]
enum NoRules {
    Plain,
}

#[derive(Lexer)]
struct NotAnEnum;

fn main() {}
